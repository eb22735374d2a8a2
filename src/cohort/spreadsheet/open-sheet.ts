import { InputError } from '../../base/errors.js';
import { csvSheet } from './csv-sheet.js';
import { checkEncoding } from './lines.js';
import type { Sheet, SheetOptions } from './sheet.js';
import type { Bytes } from './source.js';

const HEAD_BYTES = 64;

/** Files that get mistaken for a cohort, by how they start. */
const OTHER_KINDS: readonly [start: RegExp, kind: string][] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or one with a password'],
  [/^%PDF-/, 'a PDF'],
  [/^.\x8b/, 'a compressed file (gzip)'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, 'a web page or XML'],
  [/^\{\\rtf/, 'rich text (RTF)'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, 'JSON, such as a case file for "svsim run"'],
];

async function headOf(bytes: Bytes): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of bytes()) {
    head = Buffer.concat([head, chunk.subarray(0, HEAD_BYTES)]);
    if (head.length >= HEAD_BYTES) break;
  }
  return head;
}

/** Opens a file by what it holds, whatever its name says. */
export async function openSheet(bytes: Bytes, options: SheetOptions): Promise<Sheet> {
  const { encoding, sheet, notify } = options;
  if (encoding !== undefined) checkEncoding(encoding);
  const head = await headOf(bytes);
  const start = head.toString('latin1');
  if (start.startsWith('PK\x03\x04'))
    return (await import('./workbook/workbook-sheet.js')).workbookSheet(bytes, options);
  const other = OTHER_KINDS.find(([pattern]) => pattern.test(start));
  if (other)
    throw new InputError(`This is ${other[1]}. Save the cohort as CSV or as a plain .xlsx workbook.`);
  if (sheet !== undefined) throw new InputError('--sheet is for .xlsx workbooks, and this file is text.');

  let guessed = false;
  const onGuess = (): void => {
    if (!guessed)
      notify(
        'The file is not UTF-8, so it is read as Windows-1252. If names look wrong, give its --encoding.',
      );
    guessed = true;
  };
  return csvSheet(bytes, head, { ...options, onGuess });
}
