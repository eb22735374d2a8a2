// The archive file as a whole: one JSON object, laid out with a case on each line.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import * as z from 'zod/mini';
import packageJson from '../../package.json' with { type: 'json' };
import { wideEncoding } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { checkedEntryOf, entryOf, isFields } from './entry.js';
import type { Entry } from './entry.js';

/** Raised only for a change that earlier releases would misread. New fields need no new version. */
const ARCHIVE_VERSION = 1;
const FORMAT = 'svsim-archive';

const headSchema = z.looseObject({
  format: z.literal(FORMAT),
  version: z.literal(ARCHIVE_VERSION),
  hiddenExamples: z.array(z.string()),
  seal: z.optional(z.unknown()),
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

function readHead(data: unknown): { contents: Contents; seal: unknown; cases: unknown[] } {
  if (isFields(data) && typeof data.version === 'number' && data.version > ARCHIVE_VERSION) {
    throw new FormatError(
      'newer',
      `was written by a newer svsim, in format ${data.version}; this one reads format ${ARCHIVE_VERSION}`,
    );
  }
  const checked = headSchema.safeParse(data);
  if (!checked.success) throw damaged('it is JSON, but not an svsim archive');
  const unknown = Object.entries(data as object).filter(([key]) => !Object.hasOwn(headSchema.shape, key));
  const { hiddenExamples, seal, cases } = checked.data;
  return { contents: { hiddenExamples, entries: [], unknown: Object.fromEntries(unknown) }, seal, cases };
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
function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError && error.kind === 'damaged') return undefined;
    throw error;
  }
}

function readFirstLine(line: Buffer | undefined): ReturnType<typeof readHead> | undefined {
  if (line?.subarray(-CASES_START.length).toString() !== CASES_START) return undefined;
  return unlessDamaged(() => readHead(parse(Buffer.concat([line, Buffer.from(CASES_END)]))));
}

function readLine(line: Buffer): Entry {
  return entryOf(line, parse(line, line.length < SHORT_BYTES));
}

/** Says that this release checked exactly these lines and found each good, so that it need not again. */
function sealOf(lines: readonly Buffer[]): string {
  const hash = createHash('sha256').update(packageJson.version);
  for (const line of lines) hash.update('\n').update(line);
  return hash.digest('hex').slice(0, 32);
}

/** The quick way, for a file as svsim lays it out. */
function readByLine(bytes: Buffer): Contents | undefined {
  const lines = linesOf(bytes);
  const head = readFirstLine(lines.next().value);
  if (!head) return undefined;
  const cases: Buffer[] = [];
  let line = lines.next().value;
  for (let more = line?.[0] === OPEN_OBJECT; more; line = lines.next().value) {
    if (line?.[0] !== OPEN_OBJECT) return undefined;
    more = line.at(-1) === COMMA;
    cases.push(more ? line.subarray(0, -1) : line);
  }
  if (!line?.equals(Buffer.from(CASES_END)) || !lines.next().done) return undefined;
  return { ...head.contents, entries: cases.map(head.seal === sealOf(cases) ? checkedEntryOf : readLine) };
}

/** Null for a blank file. Throws a FormatError. */
export function readContents(file: Buffer): Contents | null {
  const bytes = plainBytes(file);
  if (bytes.length < SHORT_BYTES && bytes.toString().trim() === '') return null;
  const byLine = unlessDamaged(() => readByLine(bytes));
  if (byLine) return byLine;
  const { contents, cases } = readHead(parse(bytes));
  return { ...contents, entries: cases.map((data) => entryOf(Buffer.from(JSON.stringify(data)), data)) };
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
  return { ...(readFirstLine(linesOf(bytes).next().value)?.contents ?? EMPTY), entries };
}

/** The file's bytes, in pieces, since joining them would copy the whole archive at each save. */
export function writeContents({ hiddenExamples, entries, unknown }: Contents): Buffer[] {
  const lines = entries.map((entry) => entry.bytes);
  const seal = entries.every((entry) => entry.summary) ? sealOf(lines) : undefined;
  const head = JSON.stringify({ format: FORMAT, version: ARCHIVE_VERSION, hiddenExamples, seal, ...unknown });
  const [first, later] = [Buffer.from('\n'), Buffer.from(',\n')];
  return [
    Buffer.from(`${head.slice(0, -1)},${CASES_START}`),
    ...lines.flatMap((line, at) => [at === 0 ? first : later, line]),
    Buffer.from(`\n${CASES_END}\n`),
  ];
}
