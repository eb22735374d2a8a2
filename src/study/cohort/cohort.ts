import { findCirculation } from '../../case/circulations.js';
import { InputError, within } from '../../case/errors.js';
import { INPUT_KEYS, INPUTS } from '../../case/inputs.js';
import { findInputKey } from '../../case/names.js';
import { inputName } from '../../case/parse.js';
import type { Entries, Notify } from '../../case/settings.js';
import { listOf, plural, quote } from '../../case/text.js';
import { UNITS } from '../../case/units.js';
import { columnName } from './header/column.js';
import type { Column, KnownColumn } from './header/column.js';
import { isInput } from './header/heading.js';
import { readLayout } from './header/layout.js';
import type { Layout } from './header/layout.js';
import { misfitRule } from './rows/misfit.js';
import { factorOf } from './units/unit-text.js';
import { mentionedInput } from './header/near-miss.js';
import { openSheet } from '../../spreadsheet/open-sheet.js';
import type { SheetOptions } from '../../spreadsheet/sheet.js';
import { findHeader } from './header/find-header.js';
import { freeColumnNames } from './output-columns.js';
import type { Shape } from './output-columns.js';
import { readPatient } from './rows/patient.js';
import type { Patient, RowRules } from './rows/patient.js';
import type { Bytes } from '../../spreadsheet/source.js';
import { patientRows, surveyCohort } from './rows/survey.js';
import type { Survey } from './rows/survey.js';

export interface CohortOptions extends Pick<SheetOptions, 'encoding' | 'sheet'> {
  /** One what-if for everyone. */
  readonly changes?: Entries;
  /** Headings of columns that are the user's own, however much they look like inputs. */
  readonly passThrough?: readonly string[];
  readonly notify?: Notify;
}

/** Patients `from` up to but not including `to`, counting from 0. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A file whose header and size have been checked. Its rows are read as they are needed. */
export interface Cohort extends Shape, Pick<Survey, 'size' | 'isAscii' | 'longestId'> {
  patients(span?: Span): AsyncGenerator<Patient, void>;
}

/** Shard `index` (from 1) of `count`. Shards are consecutive, so their outputs join up in order. */
export function shardSpan(size: number, index: number, count: number): Span {
  return { from: Math.ceil((size * (index - 1)) / count), to: Math.ceil((size * index) / count) };
}

function runOnlyColumns({ known }: Layout): KnownColumn[] {
  return [...known.values()].filter(({ key }) => isInput(key) && INPUTS[key].only === 'run');
}

function checkChanges(layout: Layout, changes: Entries): void {
  for (const [name] of changes) {
    const column = runOnlyColumns(layout).find(({ key }) => key === findInputKey(name));
    if (column)
      throw new InputError(
        `${columnName(column)} and --change both set ${column.key}. Leave one out, or add --pass-through ${quote(column.heading)}.`,
      );
  }
}

/** Whatever was decided about the columns that the user might not expect. */
function remarksOn(layout: Layout, extras: readonly Column[], names: readonly string[]): string[] {
  const { known, stale } = layout;
  const passed = extras.map(({ heading }, at) =>
    heading === names[at]
      ? quote(heading)
      : `${heading ? quote(heading) : columnName(extras[at])} as ${quote(names[at])}`,
  );
  const unread = extras.flatMap((column) => {
    const key = mentionedInput(column.heading);
    return key && !known.has(key)
      ? `To use ${columnName(column)} as an input, head it "${key}"; for now ${key} takes its default.`
      : [];
  });
  const converted = [...known.values()].flatMap(({ key, unit, heading }) =>
    isInput(key) && unit && factorOf(key, unit) !== 1
      ? `Column ${quote(heading)} is converted from ${unit} to ${UNITS[INPUTS[key].unit].symbol}.`
      : [],
  );
  const runOnly = runOnlyColumns(layout).flatMap(({ key }) => (isInput(key) ? inputName(key) : []));
  return [
    passed.length > 0 && `Passed through, not used as inputs: ${passed.join(', ')}.`,
    ...unread,
    ...converted,
    runOnly.length > 0 &&
      `A baseline cannot set ${listOf(runOnly, 'or')}, so each patient's value goes into a modified run.`,
    stale.length > 0 &&
      `This is earlier output of svsim; its ${plural(stale.length, 'column')} of results are left out.`,
  ].filter((remark) => remark !== false);
}

/** Reads a cohort from CSV or .xlsx. Throws if the file as a whole cannot be used; a bad row is only a bad patient. */
export async function openCohort(bytes: Bytes, options: CohortOptions = {}): Promise<Cohort> {
  const { passThrough = [], notify = () => {} } = options;
  const changes = [...(options.changes ?? [])];
  const sheet = await openSheet(bytes, { ...options, notify, findHeader, marksRecord: findCirculation });
  const layout = readLayout(sheet.top, passThrough);
  within(`line ${layout.header.line}`, () => checkChanges(layout, changes));
  const { extras, decimalCommas, doubtfulCommas, unitColumns, unitDoubts, ...survey } = await surveyCohort(
    sheet,
    layout,
  );
  const extraNames = freeColumnNames(extras.map(({ heading }) => heading || 'unnamed'));
  if (layout.header !== sheet.top[0])
    notify(
      `The header is on line ${layout.header.line}; what stands above it is skipped${layout.hasUnitsAbove ? ', except for units' : ''}.`,
    );
  for (const remark of remarksOn(layout, extras, extraNames)) notify(remark);
  for (const [key, { column }] of unitColumns)
    notify(`The units in ${columnName(column)} are applied to ${key}.`);
  for (const doubt of unitDoubts) notify(doubt);
  if (doubtfulCommas.length > 0)
    notify(
      `The commas in ${listOf(doubtfulCommas.map(columnName))} may not be decimal marks, so they are kept.`,
    );

  const order: string[] = INPUT_KEYS;
  const known = new Map([...layout.known].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)));
  const rules: RowRules = {
    known,
    extras,
    unitColumns,
    changes,
    decimalCommas,
    misfit: misfitRule(sheet, layout),
  };
  return {
    ...survey,
    extraNames,
    hasModifiedRun: changes.length + runOnlyColumns(layout).length > 0,
    async *patients({ from, to } = { from: 0, to: survey.size }) {
      let count = 0;
      for await (const [row, cells] of patientRows(sheet, layout)) {
        if (++count > to) return;
        if (count > from) yield readPatient(row, cells, count, rules);
      }
    },
  };
}
