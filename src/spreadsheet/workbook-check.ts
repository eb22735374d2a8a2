// A workbook is loaded whole, so it is first unpacked into nothing, to learn its true size and that it is sound.
import { promisify } from 'node:util';
import { getHeapStatistics } from 'node:v8';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { InputError } from '../case/errors.js';
import type { Bytes } from './source.js';

/** Packed or unpacked: 25 MB, or less where the heap is capped, since loading takes several times as much. */
const MOST_MB = Math.max(1, Math.min(25, Math.floor((getHeapStatistics().heap_size_limit / 1e6 - 70) / 8)));

export const DAMAGED = 'This workbook is damaged or incomplete. Open it in a spreadsheet and save it again.';

function checkSize(size: number): void {
  if (size <= MOST_MB * 1e6) return;
  throw new InputError(
    `The workbook unpacks to over ${MOST_MB} MB, the limit for .xlsx. Save the sheet as CSV, which can be far larger.`,
  );
}

async function partNames(packed: Buffer): Promise<string[]> {
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(packed, {});
  const entries: yauzl.Entry[] = [];
  await new Promise((resolve, reject) => {
    zip.on('entry', (entry: yauzl.Entry) => entries.push(entry));
    zip.on('end', resolve).on('error', reject);
  });
  checkSize(entries.reduce((size, entry) => size + entry.uncompressedSize, 0));
  const unpack = promisify<yauzl.Entry, AsyncIterable<Buffer>>(zip.openReadStream.bind(zip));
  for (const entry of entries) {
    // The stream fails if a part outgrows the size that it declared.
    let sum = 0;
    for await (const chunk of await unpack(entry)) sum = crc32(chunk, sum);
    if (sum !== entry.crc32) throw new InputError(DAMAGED);
  }
  return entries.map((entry) => entry.fileName);
}

/** The bytes of a sound .xlsx workbook that fits in memory. */
export async function checkedWorkbook(bytes: Bytes): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytes()) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  const packed = Buffer.concat(chunks);
  const names = await partNames(packed).catch((error: unknown) => {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  });
  if (names.some((name) => /^xl\/workbook\d*\.xml$/i.test(name))) return packed;
  throw new InputError(
    'This is a zip archive or a document such as .ods, .numbers or .docx, not an .xlsx workbook. Save the sheet as .xlsx or CSV.',
  );
}
