// From bytes to lines of text, a chunk at a time.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeMixed, wideEncoding } from '../../base/decode.js';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import type { Bytes } from './source.js';

const LONGEST_LINE = 1_000_000;

export interface TextOptions {
  /** Overrules detection, for a code page such as windows-1251. */
  readonly encoding?: string;
  /** Called when bytes that are not UTF-8 are taken as Windows-1252. */
  readonly onGuess?: () => void;
}

interface Decoder {
  write(chunk: Buffer): string | Promise<string>;
  end(): string | undefined | Promise<string>;
}

function detectingDecoder(onGuess?: () => void): Decoder {
  let held: Buffer = Buffer.alloc(0);
  const decode = (bytes: Buffer): string | Promise<string> => {
    if (isUtf8(bytes)) return bytes.toString();
    onGuess?.();
    return decodeMixed(bytes);
  };
  return {
    write(chunk) {
      const bytes = Buffer.concat([held, chunk]);
      // Only after an ASCII byte is a character sure to be whole.
      const end =
        bytes.length > 4 * LONGEST_LINE ? bytes.length : bytes.findLastIndex((byte) => byte < 0x80) + 1;
      held = bytes.subarray(end);
      return decode(bytes.subarray(0, end));
    },
    end: () => decode(held),
  };
}

async function* textOf(
  bytes: Bytes,
  head: Buffer,
  { encoding, onGuess }: TextOptions,
): AsyncGenerator<string> {
  // A byte-order mark is surer than an option that may have been meant for another file.
  const marked = head.subarray(0, 3).toString() === '\ufeff';
  const name = wideEncoding(head) ?? (marked ? undefined : encoding);
  const decoder: Decoder =
    name === undefined ? detectingDecoder(onGuess) : iconv.getDecoder(name as iconv.Encoding);
  for await (const chunk of bytes()) yield decoder.write(chunk);
  yield (await decoder.end()) ?? '';
}

export function checkEncoding(encoding: string): void {
  if (iconv.encodingExists(encoding) && !/^(base64|hex|binary)$/i.test(encoding)) return;
  throw new InputError(
    `--encoding: ${quote(encoding)} is not known. Allowed: a name such as utf-8, windows-1250, macintosh, gbk or shift_jis.`,
  );
}

/** The lines of a file that starts with `head`, in batches, whichever way they end. */
export async function* linesOf(bytes: Bytes, head: Buffer, options: TextOptions): AsyncGenerator<string[]> {
  let rest = '';
  let count = 0;
  let afterReturn = false;
  for await (const text of textOf(bytes, head, options)) {
    if (text === '') continue;
    const lines: string[] = text.slice(afterReturn && text[0] === '\n' ? 1 : 0).split(/\r\n|[\n\r]/);
    afterReturn = text.endsWith('\r');
    lines[0] = rest + lines[0];
    if (text.includes('\0')) {
      const line = count + lines.findIndex((each) => each.includes('\0')) + 1;
      throw new InputError(
        `Line ${line} holds a zero byte (NUL), so this is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV or .xlsx.`,
      );
    }
    if (lines[0].length > LONGEST_LINE)
      throw new InputError(`Line ${count + 1} is over ${LONGEST_LINE.toLocaleString('en')} characters long.`);
    rest = lines.pop() ?? '';
    count += lines.length;
    yield lines;
  }
  // Old DOS programs end a file with Ctrl-Z.
  if (rest !== '' && rest !== '\x1a') yield [rest];
}
