// What a workbook's sheets share: their names, their texts and their number formats.
import { posix } from 'node:path';
import { InputError } from '../../../base/errors.js';
import { memo } from '../../../base/memo.js';
import { textGatherer, unescaped } from './cell-text.js';
import { builtInFormat, formatter } from './number-format.js';
import type { Formatter } from './number-format.js';
import { damaged, tooLarge } from './parts.js';
import type { Parts } from './parts.js';

const MOST_SHEETS = 1000;
/** Excel's own limit is 255 characters. */
const LONGEST_FORMAT = 1000;

export interface SheetEntry {
  readonly name: string;
  readonly path: string | undefined;
  readonly isHidden: boolean;
}

export interface Book {
  readonly sheets: readonly SheetEntry[];
  /** The parts that `readShared` needs. */
  readonly stringsPath?: string;
  readonly stylesPath?: string;
  readonly date1904: boolean;
  /** Its writer left the formulas for a spreadsheet to compute on opening. */
  readonly isUncomputed: boolean;
  /** Its formulas are computed only on request. */
  readonly isManual: boolean;
}

export interface Shared {
  readonly strings: readonly string[];
  formatterOf(style: number): Formatter;
}

interface Link {
  readonly kind: string;
  readonly path: string;
}

const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** The parts that the part at `path` refers to, by ID. */
async function linksOf(parts: Parts, path: string): Promise<Map<string, Link>> {
  const links = new Map<string, Link>();
  const list = posix.join(posix.dirname(path), '_rels', `${posix.basename(path)}.rels`);
  if (!parts.has(list)) return links;
  await parts.walk(list, {
    open(_, { Id = '', Type = '', Target }) {
      if (Target === undefined) return;
      const target = posix.resolve('/', posix.dirname(path), Target.replaceAll('\\', '/')).slice(1);
      if (parts.has(target)) links.set(Id, { kind: posix.basename(Type), path: target });
    },
  });
  return links;
}

function pathOf(links: ReadonlyMap<string, Link>, kind: string): string | undefined {
  return [...links.values()].find((link) => link.kind === kind)?.path;
}

export async function readBook(parts: Parts): Promise<Book> {
  const path = pathOf(await linksOf(parts, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!/workbook\d*\.xml$/i.test(path) || !parts.has(path))
    throw new InputError(
      'This is a zip archive or a document such as .ods, .xlsb, .numbers or .docx, not an .xlsx workbook. Save the sheet as .xlsx or CSV.',
    );
  const links = await linksOf(parts, path);
  const sheets: SheetEntry[] = [];
  const flags = { date1904: false, isUncomputed: false, isManual: false };
  await parts.walk(path, {
    open(element, attributes, parent) {
      if (element === 'workbookPr' && parent === 'workbook') flags.date1904 = isTrue(attributes.date1904);
      if (element === 'calcPr') {
        flags.isUncomputed = isTrue(attributes.fullCalcOnLoad);
        flags.isManual = attributes.calcMode === 'manual';
      }
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      const sheet = { name: unescaped(name), path: links.get(id)?.path, isHidden: state !== 'visible' };
      if (sheets.push(sheet) > MOST_SHEETS)
        throw tooLarge(`The workbook has over ${MOST_SHEETS.toLocaleString('en')} sheets`);
    },
  });
  const orUsual = (kind: string): string | undefined =>
    pathOf(links, kind) ?? [`xl/${kind}.xml`].find(parts.has);
  return { sheets, stringsPath: orUsual('sharedStrings'), stylesPath: orUsual('styles'), ...flags };
}

export async function readShared(parts: Parts, { stringsPath, stylesPath, date1904 }: Book): Promise<Shared> {
  const strings: string[] = [];
  const gatherer = textGatherer('t');
  if (stringsPath)
    await parts.walk(stringsPath, {
      ...gatherer,
      close(name) {
        gatherer.close(name);
        if (name === 'si') strings.push(gatherer.take());
      },
    });

  const formatIds: number[] = [];
  const codes = new Map<number, string>();
  if (stylesPath)
    await parts.walk(stylesPath, {
      open(_, { numFmtId = '0', formatCode = '' }, parent) {
        if (parent === 'cellXfs') formatIds.push(Number(numFmtId));
        if (parent !== 'numFmts') return;
        if (formatCode.length > LONGEST_FORMAT) throw damaged();
        codes.set(Number(numFmtId), formatCode);
      },
    });
  const formatters = memo((id: number) => formatter(codes.get(id) ?? builtInFormat(id), date1904));
  return { strings, formatterOf: (style) => formatters(formatIds[style] ?? 0) };
}
