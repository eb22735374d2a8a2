import { isUtf8 } from 'node:buffer';
import { InputError } from './errors.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** UTF-16 shows in its byte-order mark or, without one, in the zero bytes beside Latin letters. */
export function wideEncoding(head: Uint8Array): Encoding | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (head[0] !== 0 && head[1] === 0) return 'utf-16le';
  if (head[0] === 0 && head[1] !== 0) return 'utf-16be';
  return undefined;
}

/** The text of a file, however it was saved. Bytes that are not UTF-8 or UTF-16 are taken as Windows-1252. */
export async function decodeText(bytes: Uint8Array, notify?: (note: string) => void): Promise<string> {
  if (Buffer.from(bytes.subarray(0, 4)).toString() === 'PK\x03\x04')
    throw new InputError('This is a workbook or a zip archive, not text. For a cohort, use "svsim batch".');
  const text = await decode(bytes);
  if (text.includes('\0')) throw new InputError('This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  if (!wideEncoding(bytes) && !isUtf8(bytes))
    notify?.('The file is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.');
  return text.replace(/^\ufeff+/, '');
}

async function decode(bytes: Uint8Array): Promise<string> {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : decodeMixed(bytes);
}

/** Windows-1252, keeping whatever is plainly UTF-8: a file that two programs have edited may hold both. */
export async function decodeMixed(bytes: Uint8Array): Promise<string> {
  // Node 20's own decoder reads Windows-1252 as Latin-1, which garbles quotes and dashes.
  const { default: iconv } = await import('iconv-lite');
  const decodeRun = (run: string): string => {
    const raw = Buffer.from(run, 'latin1');
    // A lone pair such as ß“ is valid UTF-8 only by chance, unless it makes a Latin letter or sign.
    const isPlainlyUtf8 = raw.length > 1 && (raw.length > 2 || raw[0] <= 0xc5) && isUtf8(raw);
    return isPlainlyUtf8 ? raw.toString() : iconv.decode(raw, 'windows-1252');
  };
  // Piece by piece, since `replace` holds all its matches at once.
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[^]{1,16384}[\x80-\xff]*/g, (piece) =>
      /[\xc2-\xf4][\x80-\xbf]/.test(piece)
        ? piece.replace(/[\x80-\xff]+/g, decodeRun)
        : iconv.decode(Buffer.from(piece, 'latin1'), 'windows-1252'),
    );
}
