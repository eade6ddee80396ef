import { isUtf8 } from 'node:buffer';
import { ExportError } from '../problems';

/** The encoding that the first bytes give away. XML and JSON start with an ASCII character. */
function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return name && !/^utf-?(8|16)/i.test(name) ? name : undefined;
}

function decode(bytes: Buffer, encoding: string): string {
  let decoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new ExportError(`Its encoding, "${encoding}", is unknown. Save it as UTF-8.`);
  }
  // Unless it streams, Node 20 decodes Windows-1252 as ISO 8859-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;

/**
 * Decodes XML or JSON by its byte-order mark or declaration, else as UTF-8, with `\n` for every line end.
 * @param onUnmarked Gets the first line that is not UTF-8 in a file that names no other encoding. If it returns, the
 * file is read as Windows-1252.
 */
export function decodeText(bytes: Buffer, onUnmarked: (line: number) => void): string {
  const read = (encoding: string): string => decode(bytes, encoding).replace(/\r\n?/g, '\n');
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes);
  const text = read(encoding ?? 'utf-8');
  if (encoding || isUtf8(bytes)) return text;
  onUnmarked(lineAt(text, text.indexOf('\uFFFD')));
  return read('windows-1252');
}
