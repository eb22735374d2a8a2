// From one row to the runs of one patient. A bad row gives faults, and never throws.
import { findCirculation, parseCirculation } from '../../../case/circulations.js';
import { InputError, within } from '../../../case/errors.js';
import { INPUTS } from '../../../case/inputs.js';
import type { InputKey, Settings } from '../../../case/inputs.js';
import { parseInput } from '../../../case/parse.js';
import { nextRunName, parseName, planBaseline, planRun } from '../../../case/patient-case.js';
import type { PlannedRun } from '../../../case/patient-case.js';
import { statedBsa } from '../../../case/resolve.js';
import { BASELINE_NAME } from '../../../case/run.js';
import { isSameAsBaseline, parseChanges } from '../../../case/settings.js';
import type { Entries } from '../../../case/settings.js';
import { listOf, quote } from '../../../case/text.js';
import { withColumnUnit, withRowUnit } from '../units/cell-unit.js';
import { columnName } from '../header/column.js';
import type { Column, KnownColumn } from '../header/column.js';
import { isInput } from '../header/heading.js';
import type { ColumnKey } from '../header/heading.js';
import { isCommaNumber } from './own-numbers.js';
import type { Row } from '../../../spreadsheet/sheet.js';
import type { UnitColumn } from '../units/unit-columns.js';

export interface Patient {
  readonly line: number;
  readonly id: string;
  /** The cells that pass through. */
  readonly extra: readonly string[];
  /** What the row set, with a refused value as it was written, so that a bad row can be mended in the output. */
  readonly given: Partial<Record<ColumnKey, string | number>>;
  /** The baseline and any modified run, as far as the row allows them. */
  readonly planned: readonly PlannedRun[];
  /** What is wrong, in words that do not depend on how the file was saved. Empty for a good row. */
  readonly error: string;
  /** The same, one message a fault, each with its line, column and value. */
  readonly faults: readonly string[];
  /** How a doubtful or converted cell was read, with its place. */
  readonly remarks: readonly string[];
}

/** What holds for every row of a cohort. */
export interface RowRules {
  readonly known: ReadonlyMap<ColumnKey, KnownColumn>;
  readonly extras: readonly Column[];
  readonly unitColumns: ReadonlyMap<InputKey, UnitColumn>;
  /** The `--change` flags. */
  readonly changes: Entries;
  /** The extras in which 3,5 is surely 3.5. */
  readonly decimalCommas: ReadonlySet<Column>;
  /** Why a row's cells may not lie under their headings, and whether that is bad enough to refuse it. */
  misfit(cells: readonly string[]): { message: string; refused: boolean } | undefined;
}

const CELL_HINTS: readonly [pattern: RegExp, hint: string][] = [
  [/^(#[\p{L}/0_ ]+[!?]?|Err:\d+)$/u, 'It is an error left by a spreadsheet formula.'],
  [/^=/, 'It is a formula without its value; open the file in a spreadsheet and save it again.'],
  [
    /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}( [\d:]+)?|\d\d?[-. ]+\p{L}{3,4}\.?([- ]\d+)?|\p{L}{3,4}[-.] ?\d\d)$/u,
    'If a spreadsheet turned a number into this date, type the number again.',
  ],
  [/^(n\/?a|nan|null|unknown|missing|[-?.–—]+)$/i, 'For the default, leave the cell empty.'],
];

function hintFor(cell: string): string {
  const hint = CELL_HINTS.find(([pattern]) => pattern.test(cell))?.[1];
  return hint ? ` ${hint}` : '';
}

/** 99,5 as 99.5. With three digits the comma might mark thousands, so it stays. */
function withPoint(text: string): string {
  return text.replace(/^([+-]?\d+),(?!\d{3}(?!\d))(?=\d+(?![\d.,]))/, '$1.');
}

/** `number` counts patients from 1, and is the ID in a file that has none. */
export function readPatient(row: Row, cells: readonly string[], number: number, rules: RowRules): Patient {
  const { known } = rules;
  const cellOf = (key: ColumnKey): string => cells[known.get(key)?.at ?? -1] ?? '';
  const id = known.has('id') ? cellOf('id') : String(number);
  const extra = rules.extras.map((column) => {
    const cell = cells[column.at] ?? '';
    return rules.decimalCommas.has(column) && isCommaNumber(cell) ? cell.replace(',', '.') : cell;
  });
  const given: Patient['given'] = {};
  const planned: PlannedRun[] = [];
  const [errors, faults, remarks]: string[][] = [[], [], []];
  const patient = (): Patient => ({
    line: row.line,
    id,
    extra,
    given,
    planned,
    error: errors.join(' '),
    faults,
    remarks,
  });

  const placeOf = (keys: readonly string[]): string => {
    const columns = keys
      .flatMap((key) => [known.get(key as ColumnKey), rules.unitColumns.get(key as InputKey)?.column])
      .flatMap((column) => (column ? columnName(column) : []));
    const who = known.has('id') && id !== '' ? ` (patient ${quote(id)})` : '';
    return `line ${row.line}${who}${columns.length > 0 ? `, ${listOf(columns)}` : ''}`;
  };
  const attempt = <T>(work: () => T, written = ''): T | undefined => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`${placeOf(error.keys)}: ${error.message}${hintFor(written)}`);
      errors.push(error.message.replace(quote(written), () => quote(withPoint(written))));
      return undefined;
    }
  };

  const misfit = row.fault ? { message: row.fault, refused: true } : rules.misfit(cells);
  if (misfit) (misfit.refused ? faults : remarks).push(`${placeOf([])}: ${misfit.message}`);
  if (misfit?.refused) {
    errors.push("The row's cells cannot be matched to the headings.");
    return patient();
  }

  if (id !== '') attempt(() => parseName('Patient ID', id));
  const settings: Record<'baseline' | 'run', Settings> = { baseline: {}, run: {} };
  // In the order of the input table, so that the error does not depend on the order of the columns.
  for (const [key, { unit }] of known) {
    const cell = cellOf(key);
    if (!isInput(key) || cell === '') continue;
    const scope = INPUTS[key].only ?? 'baseline';
    if (scope === 'run' && isSameAsBaseline(cell)) continue;
    const beside = rules.unitColumns.get(key);
    const rowUnit = beside?.unitIn(cells[beside.column.at] ?? '');
    const written = attempt(() =>
      rowUnit ? withRowUnit(cell, key, rowUnit, unit) : withColumnUnit(cell, key, unit),
    );
    if (written === undefined) {
      // In brackets, so that the row stays bad if the output is fed back in unmended.
      given[key] = `${withPoint(cell)} [${rowUnit}]`;
      continue;
    }
    const parsed = attempt(() => parseInput(key, written, scope), written);
    given[key] = parsed?.value ?? withPoint(written);
    if (parsed) settings[scope][key] = parsed.value;
    if (parsed?.note && written === cell) remarks.push(`${placeOf([key])}: ${parsed.note}.`);
  }
  const circulation = attempt(() => parseCirculation(cellOf('circulation'), statedBsa(settings.baseline)));
  // A plain "Fontan" stays plain in a bad row, since its size may be the very cell that was refused.
  const [small, large] = [0, Infinity].map((bsa) => findCirculation(cellOf('circulation'), bsa));
  given.circulation = small === large ? (small ?? cellOf('circulation')) : 'tcpc';
  if (!circulation || errors.length > 0) return patient();

  attempt(() => {
    const baseline = planBaseline({ circulation, ...settings.baseline });
    planned.push(baseline);
    const isAsked = [...rules.changes].length + Object.keys(settings.run).length > 0;
    const changes = { ...settings.run, ...parseChanges(rules.changes, baseline.inputs.bsa) };
    const name = nextRunName([BASELINE_NAME]);
    if (isAsked) planned.push(within('The modified run', () => planRun(baseline.inputs, { name, changes })));
  });
  return patient();
}
