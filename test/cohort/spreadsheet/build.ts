// Workbooks written by hand, for the forms that no one library writes.
import { crc32, deflateRawSync } from 'node:zlib';

const fields = (...pairs: [bytes: number, value: number][]) =>
  Buffer.concat(
    pairs.map(([bytes, value]) => {
      const field = Buffer.alloc(8);
      field.writeBigUInt64LE(BigInt(value));
      return field.subarray(0, bytes);
    }),
  );

/** A streamed archive gives each size only after its part, in zip64's eight bytes. */
// prettier-ignore
export function zip(parts: [name: string, content: string | Buffer][], streamed = false): Buffer {
  const [body, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, content] of parts) {
    const [name, raw] = [Buffer.from(path), Buffer.from(content)];
    const [packed, sum] = [deflateRawSync(raw, { level: 1 }), crc32(raw)];
    const start = fields([2, 45], [2, streamed ? 8 : 0], [2, 8], [4, 0x210000]);
    const sizes = fields([4, sum], [4, packed.length], [4, raw.length]);
    const extra = streamed ? fields([2, 1], [2, 16], [8, 0], [8, 0]) : Buffer.alloc(0);
    const entry = Buffer.concat([
      fields([4, 0x04034b50]), start, streamed ? fields([4, 0], [4, 0xffffffff], [4, 0xffffffff]) : sizes,
      fields([2, name.length], [2, extra.length]), name, extra, packed,
      streamed ? fields([4, 0x08074b50], [4, sum], [8, packed.length], [8, raw.length]) : Buffer.alloc(0),
    ]);
    directory.push(fields([4, 0x02014b50], [2, 45]), start, sizes, fields([2, name.length], [8, 0], [4, 0], [4, offset]), name);
    body.push(entry);
    offset += entry.length;
  }
  const list = Buffer.concat(directory);
  const end = fields([4, 0x06054b50], [4, 0], [2, parts.length], [2, parts.length], [4, list.length], [4, offset], [2, 0]);
  return Buffer.concat([...body, list, end]);
}

export const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A row with no references. A cell is a number, a text, null for none, or its own XML. */
export function row(...cells: (string | number | null)[]): string {
  const xml = (cell: string | number | null) => {
    if (typeof cell !== 'string') return cell === null ? '<c/>' : `<c><v>${cell}</v></c>`;
    return cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  };
  return `<row>${cells.map(xml).join('')}</row>`;
}

export const merged = (...ranges: string[]) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;

/** `after` follows the cells. Style N has `formats[N - 1]`, which is a built-in number or a code. */
export function partsOf(
  rows: string,
  { after = '', settings = '', strings = '', formats = [] as (number | string)[] } = {},
): [string, string][] {
  const link = (id: string, path: string) => `<Relationship Id="${id}" Type="x/${id}" Target="${path}"/>`;
  const codes = formats.map(
    (code, at) => `<numFmt numFmtId="${200 + at}" formatCode="${escaped(String(code))}"/>`,
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${typeof code === 'number' ? code : 200 + at}"/>`);
  return [
    ['_rels/.rels', `<Relationships>${link('officeDocument', 'xl/workbook.xml')}</Relationships>`],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${link('worksheet', '/xl/data.xml')}</Relationships>`],
    [
      'xl/workbook.xml',
      `<workbook><sheets><sheet name="Data" r:id="worksheet"/></sheets>${settings}</workbook>`,
    ],
    ['xl/sharedStrings.xml', `<sst>${strings}</sst>`],
    [
      'xl/styles.xml',
      `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
    ],
    ['xl/data.xml', `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`],
  ];
}

export const book = (...args: Parameters<typeof partsOf>) => zip(partsOf(...args));
