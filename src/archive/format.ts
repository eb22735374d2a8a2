// The archive file as a whole: one JSON object, laid out with a case on each line.
import { isUtf8 } from 'node:buffer';
import * as z from 'zod/mini';
import { wideEncoding } from '../case/decode.js';
import { LIMITS } from '../case/limits.js';
import { entryOf, isFields } from './entry.js';
import type { Entry } from './entry.js';

/** Raised only for a change that earlier releases would misread. New fields need no new version. */
const ARCHIVE_VERSION = 1;
const FORMAT = 'svsim-archive';

const headSchema = z.looseObject({
  format: z.literal(FORMAT),
  version: z.literal(ARCHIVE_VERSION),
  hiddenExamples: z.array(z.string()),
  cases: z.array(z.unknown()),
});

export interface Contents {
  /** Keys of the bundled examples that were edited or deleted. */
  readonly hiddenExamples: readonly string[];
  readonly entries: readonly Entry[];
  /** Fields that a later release added. */
  readonly unknown: Readonly<Record<string, unknown>>;
}

export const EMPTY: Contents = { hiddenExamples: [], entries: [], unknown: {} };

/** Why bytes cannot be used as an archive. The message completes "The archive…". */
export class FormatError extends Error {
  readonly kind: 'damaged' | 'newer';

  constructor(kind: 'damaged' | 'newer', message: string) {
    super(message);
    this.kind = kind;
  }
}

const [NEWLINE, QUOTE, COMMA, BACKSLASH] = Buffer.from('\n",\\');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');
const CASES_START = '"cases":[';
const CASES_END = ']}';
/** Text shorter than this cannot nest deeply enough to strain memory. */
const SHORT_BYTES = 100_000;

function damaged(reason: string): FormatError {
  return new FormatError('damaged', `is damaged: ${reason}`);
}

function checkDepth(bytes: Buffer): void {
  let depth = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE)
      for (at++; at < bytes.length && bytes[at] !== QUOTE;) at += bytes[at] === BACKSLASH ? 2 : 1;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if ((byte === OPEN_LIST || byte === OPEN_OBJECT) && ++depth > LIMITS.jsonDepth)
      throw damaged(`it is nested more than ${LIMITS.jsonDepth} levels deep`);
  }
}

function parse(bytes: Buffer, trusted = false): unknown {
  if (!trusted) checkDepth(bytes);
  if (!isUtf8(bytes)) throw damaged('it holds bytes that are not text');
  try {
    return JSON.parse(bytes.toString());
  } catch {
    throw damaged('it is cut short, or is not valid JSON');
  }
}

function readHead(data: unknown): Omit<Contents, 'entries'> & { cases: unknown[] } {
  if (isFields(data) && typeof data.version === 'number' && data.version > ARCHIVE_VERSION) {
    throw new FormatError(
      'newer',
      `was written by a newer svsim, in format ${data.version}; this one reads format ${ARCHIVE_VERSION}`,
    );
  }
  const checked = headSchema.safeParse(data);
  if (!checked.success) throw damaged('it is JSON, but not an svsim archive');
  const unknown = Object.entries(data as object).filter(([key]) => !Object.hasOwn(headSchema.shape, key));
  const { hiddenExamples, cases } = checked.data;
  return { hiddenExamples, cases, unknown: Object.fromEntries(unknown) };
}

/** As UTF-8 with no byte-order mark, however an editor saved it. */
function plainBytes(bytes: Buffer): Buffer {
  const wide = wideEncoding(bytes);
  if (wide) return Buffer.from(new TextDecoder(wide).decode(bytes));
  return bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? bytes.subarray(3) : bytes;
}

function* linesOf(bytes: Buffer): Generator<Buffer, undefined> {
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(NEWLINE, start);
    const end = found < 0 ? bytes.length : found;
    yield bytes.subarray(start, end);
    start = end + 1;
  }
}

/** What `read` gives, or nothing if the bytes are damaged. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError && error.kind === 'damaged') return undefined;
    throw error;
  }
}

function readFirstLine(line: Buffer | undefined): Omit<Contents, 'entries'> | undefined {
  if (line?.subarray(-CASES_START.length).toString() !== CASES_START) return undefined;
  const head = unlessDamaged(() => readHead(parse(Buffer.concat([line, Buffer.from(CASES_END)]))));
  return head && { hiddenExamples: head.hiddenExamples, unknown: head.unknown };
}

function readLine(line: Buffer): Entry {
  return entryOf(line, parse(line, line.length < SHORT_BYTES));
}

/** The quick way, for a file as svsim lays it out. A line that is among the `known` is not parsed again. */
function readByLine(bytes: Buffer, known: readonly Entry[]): Contents | undefined {
  const lines = linesOf(bytes);
  const head = readFirstLine(lines.next().value);
  if (!head) return undefined;
  const keyOf = (line: Buffer): string => `${line.length} ${line.toString('latin1', 0, 256)}`;
  const earlier = new Map(known.map((entry) => [keyOf(entry.bytes), entry]));
  const entries: Entry[] = [];
  for (let line = lines.next().value, more = true; line; line = lines.next().value) {
    if (line.length === CASES_END.length && line.toString() === CASES_END)
      return (!more || entries.length === 0) && lines.next().done ? { ...head, entries } : undefined;
    if (!more) break;
    more = line.at(-1) === COMMA;
    const own = more ? line.subarray(0, -1) : line;
    const same = earlier.size > 0 ? earlier.get(keyOf(own)) : undefined;
    entries.push(same?.bytes.equals(own) ? { ...same, bytes: own } : readLine(own));
  }
  return undefined;
}

/** Null for a blank file. Throws a FormatError. */
export function readContents(file: Buffer, known: readonly Entry[] = []): Contents | null {
  const bytes = plainBytes(file);
  if (bytes.length < SHORT_BYTES && bytes.toString().trim() === '') return null;
  const byLine = unlessDamaged(() => readByLine(bytes, known));
  if (byLine) return byLine;
  const { cases, ...head } = readHead(parse(bytes));
  return { ...head, entries: cases.map((data) => entryOf(Buffer.from(JSON.stringify(data)), data)) };
}

/** The cases whose lines are still whole in a damaged file. */
export function salvage(file: Buffer): Contents {
  const bytes = plainBytes(file);
  const entries: Entry[] = [];
  for (const line of linesOf(bytes)) {
    if (line[0] !== OPEN_OBJECT) continue;
    const entry = unlessDamaged(() => readLine(line.subarray(0, line.lastIndexOf(CLOSE_OBJECT) + 1)));
    if (entry?.summary) entries.push(entry);
  }
  return { ...EMPTY, ...readFirstLine(linesOf(bytes).next().value), entries };
}

export function writeContents({ hiddenExamples, entries, unknown }: Contents): Buffer {
  const head = JSON.stringify({ format: FORMAT, version: ARCHIVE_VERSION, hiddenExamples, ...unknown });
  const [first, later] = [Buffer.from('\n'), Buffer.from(',\n')];
  return Buffer.concat([
    Buffer.from(`${head.slice(0, -1)},${CASES_START}`),
    ...entries.flatMap((entry, at) => [at === 0 ? first : later, entry.bytes]),
    Buffer.from(`\n${CASES_END}\n`),
  ]);
}
