// What --column says: a column is read as if it had another heading, and keeps the unit and the codes in its own.
import { InputError, within } from '../../base/errors.js';
import { nearest, quote } from '../../base/text.js';
import { INPUT_KEYS } from '../../vocabulary/inputs.js';
import { RESULT_KEYS } from '../../vocabulary/results.js';
import { cleanCell } from '../spreadsheet/sheet.js';
import { splitUnitHeading } from '../units/unit-heading.js';
import { isUnit } from '../units/unit-text.js';
import { splitLegend } from './codes.js';
import type { Column } from './column.js';
import { bracketed, readHeading, splitsOf } from './heading.js';
import type { Heading } from './heading.js';
import { ownInput, ownMeasurement } from './own-columns.js';

export interface Renaming {
  readonly heading: string;
  readonly meaning: string;
}

export const tidyHeading = (text: string): string => cleanCell(text).replace(/\s+/g, ' ');

/** How a column with this heading would be read, if it is an input or a measurement. */
function unitsUnder(heading: string): Omit<Heading, 'key'> | undefined {
  const column = { at: 0, heading };
  return readHeading(heading) ?? ownInput(column, []) ?? ownMeasurement(column, []);
}

function checkMeaning(meaning: string): void {
  const found = unitsUnder(meaning);
  if (found?.unknownUnit !== undefined)
    throw new InputError(`in ${quote(meaning)}, ${quote(found.unknownUnit)} is not one of its units.`);
  if (found ?? unitsUnder(splitUnitHeading(meaning)?.name.trim() ?? '')) return;
  const near = nearest(meaning, ['id', 'circulation', ...INPUT_KEYS, ...RESULT_KEYS]);
  throw new InputError(
    `${quote(meaning)} is not id, circulation, an input or a result.${near ? ` Did you mean "${near}"?` : ''} To leave a column unread, use --pass-through.`,
  );
}

export function parseRenamings(options: readonly string[]): Renaming[] {
  const parse = (option: string): Renaming => {
    // The last sign, since a heading may hold a legend.
    const at = option.lastIndexOf('=');
    const [heading, meaning] = [option.slice(0, Math.max(0, at)), option.slice(at + 1)].map(tidyHeading);
    if (!heading || !meaning)
      throw new InputError(`${quote(option)} should have the form HEADING=key, such as "SAP=aortaSys".`);
    checkMeaning(meaning);
    return { heading, meaning };
  };
  return within('--column', () => options.map(parse));
}

/** The columns that a flag names. Letter case counts only where it tells two apart. */
export function columnsHeaded(flag: string, name: string, columns: readonly Column[]): Column[] {
  const wanted = tidyHeading(name);
  const alike = columns.filter(({ heading }) => heading.toLowerCase() === wanted.toLowerCase());
  if (alike.length === 0) {
    const headings = columns.flatMap(({ heading }) => heading.slice(0, 100) || []);
    const near = nearest(wanted, headings);
    throw new InputError(
      `${flag}: no column is headed ${quote(name)}.${near ? ` Did you mean ${quote(near)}?` : ''}`,
    );
  }
  const exact = alike.filter(({ heading }) => heading === wanted);
  return exact.length > 0 ? exact : alike;
}

/** "Mass (lb)" as a weight is "weight (lb)", unless the meaning has a unit of its own. */
function withOwnUnit(heading: string, meaning: string): string {
  if (splitUnitHeading(meaning)?.isSpelledOut) return meaning;
  const endings = [
    heading,
    ...splitsOf(heading)
      .map(([, rest]) => rest)
      .reverse(),
  ]
    .map((rest) => bracketed(rest) ?? rest)
    .filter((ending) => ending !== '' && ending !== 'a');
  const unit = endings.find((ending) => {
    const found = unitsUnder(`${meaning} (${ending})`);
    return found?.unit && found.unknownUnit === undefined;
  });
  // A unit of something else is carried over too, to be refused.
  const carried = unit ?? (unitsUnder(meaning)?.unit ? undefined : endings.slice(1).find(isUnit));
  return carried === undefined ? meaning : `${meaning} (${carried})`;
}

export function renamed(
  columns: readonly Column[],
  renamings: readonly Renaming[],
  forced: readonly Column[],
): Column[] {
  const all = [...columns];
  for (const { heading, meaning } of renamings) {
    const [column, twin] = columnsHeaded('--column', heading, columns);
    const refuse = (fault: string): never => {
      throw new InputError(`--column: ${quote(heading)} ${fault}.`);
    };
    if (twin) refuse('heads two columns. Rename one');
    if (forced.includes(column)) refuse('is given to --pass-through too. Keep one');
    const { name, codes } = splitLegend(column.heading);
    const legend = [...(codes ?? [])].map(([code, each]) => `${code}=${each}`).join(', ');
    const readAs = withOwnUnit(name, meaning) + (legend && ` (${legend})`);
    if ((all[column.at].readAs ?? readAs) !== readAs) refuse('is given twice. Keep one');
    all[column.at] = { ...column, readAs };
  }
  return all;
}
