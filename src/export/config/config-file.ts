import { dirname, isAbsolute, join } from 'node:path';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { decodeText, lineAt } from '../input/decode-text';
import { isUrl, readBytes } from '../input/read-bytes';
import { LIMITS } from '../limits';
import { ExportError, about } from '../problems';
import type { ExportConfig } from '../types';
import { checkConfig } from './check';
import { mapPaths } from './paths';

/** JSON, with the comments and trailing commas that editors allow. `JSON.parse` often cannot say where a fault is. */
function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch (cause) {
    throw new ExportError('It is nested too deeply to be a config.', { cause });
  }
  if (!errors.length) return value;
  const [{ error, offset }] = errors;
  const reason = printParseErrorCode(error)
    .replace(/(?<!^)[A-Z]/g, ' $&')
    .toLowerCase();
  const hint = reason.includes('escape') ? ' Write the folders of a path with /.' : '';
  throw new ExportError(`Its JSON is broken at line ${lineAt(text, offset)}: ${reason}.${hint}`);
}

/** A checked config, with its paths made relative to the working folder. */
export function readConfigFile(file: string): Promise<ExportConfig> {
  return about(file, async () => {
    const text = decodeText(await readBytes(file, LIMITS.textBytes), (line) => {
      throw new ExportError(`Line ${line} is not UTF-8, and its code page cannot be told. Save the file as UTF-8.`);
    });
    return mapPaths(checkConfig(parseJson(text)), (written) => {
      // A config written on Windows works everywhere.
      const path = written.replaceAll('\\', '/');
      return isAbsolute(path) || isUrl(path) ? path : join(dirname(file), path);
    });
  });
}
