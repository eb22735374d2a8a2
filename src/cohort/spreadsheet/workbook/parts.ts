// A workbook is a zip archive of XML parts. Each is checked as it is parsed, and one that is not needed is never unpacked.
import { promisify } from 'node:util';
import { getHeapStatistics } from 'node:v8';
import { crc32 } from 'node:zlib';
import sax from 'sax';
import yauzl from 'yauzl';
import { wideEncoding } from '../../../base/decode.js';
import { InputError } from '../../../base/errors.js';
import type { Bytes } from '../source.js';

/** Of XML: 25 MB, or less where the heap is capped, since the cells take several times as much. */
const MOST_MB = Math.max(1, Math.min(25, Math.floor((getHeapStatistics().heap_size_limit / 1e6 - 70) / 8)));
/** The file itself, which may hold pictures. */
const MOST_PACKED_MB = 100;
const MOST_PARTS = 10_000;
/** No spreadsheet comes near these, and the parser holds all of either in memory. */
const DEEPEST = 100;
const MOST_ATTRIBUTES = 500;

export function damaged(): InputError {
  return new InputError(
    'This workbook is damaged or incomplete. Open it in a spreadsheet and save it again.',
  );
}

export function tooLarge(fault: string): InputError {
  return new InputError(`${fault}, the limit for .xlsx. Save the sheet as CSV, which can be far larger.`);
}

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Is told of a part's elements, by their names without any prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface Parts {
  has(path: string): boolean;
  /** Refuses at once if these parts could not all be read. */
  checkRoom(paths: readonly string[]): void;
  walk(path: string, visitor: Visitor): Promise<void>;
}

async function wholeFile(bytes: Bytes): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytes()) {
    size += chunk.length;
    if (size > MOST_PACKED_MB * 1e6) throw tooLarge(`The workbook is over ${MOST_PACKED_MB} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function parserFor(visitor: Visitor): sax.SAXParser {
  const parser = sax.parser(true);
  const path: string[] = [];
  let attributes = 0;
  const refuse = (): never => {
    throw damaged();
  };
  parser.onerror = refuse;
  parser.onattribute = () => void (++attributes > MOST_ATTRIBUTES && refuse());
  parser.onopentag = (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    attributes = 0;
    visitor.open?.(name, (tag as sax.Tag).attributes, path.at(-1));
    if (path.push(name) > DEEPEST) refuse();
  };
  parser.onclosetag = () => {
    const name = path.pop() ?? '';
    visitor.close?.(name);
  };
  parser.ontext = parser.oncdata = (text) => visitor.text?.(text);
  return parser;
}

async function parsePart(zip: yauzl.ZipFile, entry: yauzl.Entry, visitor: Visitor): Promise<void> {
  const unpack = promisify<yauzl.Entry, AsyncIterable<Buffer>>(zip.openReadStream.bind(zip));
  const parser = parserFor(visitor);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let sum = 0;
  // The stream fails if a part outgrows the size that it declared.
  for await (const chunk of await unpack(entry)) {
    sum = crc32(chunk, sum);
    decoder ??= new TextDecoder(wideEncoding(chunk));
    parser.write(decoder.decode(chunk, { stream: true }));
  }
  parser.close();
  if (sum !== entry.crc32) throw damaged();
}

async function entriesOf(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  if (zip.entryCount > MOST_PARTS)
    throw tooLarge(`The workbook has over ${MOST_PARTS.toLocaleString('en')} parts`);
  const entries = new Map<string, yauzl.Entry>();
  await new Promise((resolve, reject) => {
    zip.on('end', resolve).on('error', reject);
    zip.on('entry', (entry: yauzl.Entry) => {
      const path = entry.fileName.toLowerCase();
      // Two programs might each choose a different one.
      if (entries.has(path) && !path.endsWith('/')) return reject(damaged());
      entries.set(path, entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
  return entries;
}

function asDamage(error: unknown): never {
  throw error instanceof InputError ? error : damaged();
}

export async function openParts(bytes: Bytes): Promise<Parts> {
  const open = promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer);
  const zip = await open(await wholeFile(bytes), { lazyEntries: true }).catch(asDamage);
  const entries = await entriesOf(zip).catch(asDamage);
  const entryAt = (path: string): yauzl.Entry => entries.get(path.toLowerCase()) ?? asDamage(path);
  let unpacked = 0;
  const checkRoom = (paths: readonly string[]): void => {
    if (paths.reduce((size, path) => size + entryAt(path).uncompressedSize, unpacked) > MOST_MB * 1e6)
      throw tooLarge(`The workbook unpacks to over ${MOST_MB} MB`);
  };
  return {
    has: (path) => entries.has(path.toLowerCase()),
    checkRoom,
    async walk(path, visitor) {
      checkRoom([path]);
      unpacked += entryAt(path).uncompressedSize;
      await parsePart(zip, entryAt(path), visitor).catch(asDamage);
    },
  };
}
