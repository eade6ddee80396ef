import { readFile, stat } from 'node:fs/promises';
import { checkBytes } from '../limits';
import { ExportError, fileFault } from '../problems';

export const isUrl = (path: string): boolean => /^(https?|data|file):/i.test(path);

function unreadable(error: unknown): never {
  throw new ExportError(`It cannot be read: ${fileFault(error)}.`, { cause: error });
}

/** The bytes of a file, or the bytes given, if there are no more than `limit`. */
export async function readBytes(source: string | Uint8Array, limit: number): Promise<Buffer> {
  if (typeof source !== 'string') {
    checkBytes(source.length, limit);
    return Buffer.from(source.buffer, source.byteOffset, source.length);
  }
  if (isUrl(source)) {
    throw new ExportError('It is a URL. The exporter fetches nothing: give the path of a file.');
  }
  const file = await stat(source).catch(unreadable);
  if (file.isDirectory()) throw new ExportError('It is a folder. Name its files, as in "icons/*.svg".');
  if (!file.isFile()) throw new ExportError('It is a device or a pipe. Give the path of a file.');
  checkBytes(file.size, limit);
  return readFile(source).catch(unreadable);
}
