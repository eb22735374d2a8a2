// From one row to the runs of one patient. A bad row gives faults, and never throws.
import { InputError, within } from '../../base/errors.js';
import type { Baseline, InputKey, Settings } from '../../vocabulary/inputs.js';
import { nextRunName, parseName, planBaseline, planRun } from '../../case/patient-case.js';
import type { PlannedRun } from '../../case/patient-case.js';
import type { Measured } from '../../vocabulary/results.js';
import { BASELINE_NAME } from '../../vocabulary/run.js';
import type { Run } from '../../vocabulary/run.js';
import { parseChanges } from '../../case/settings.js';
import type { Row } from '../spreadsheet/sheet.js';
import type { Fit } from '../../study/fit/fit.js';
import { readInputs } from './inputs.js';
import type { Given, RowInputs } from './inputs.js';
import { readMeasured } from './measured.js';
import { isCommaNumber } from './own-numbers.js';
import { rowLog } from './row-log.js';
import type { Findings, RowLog } from './row-log.js';
import type { RowRules } from './rules.js';

export interface Patient extends Findings {
  readonly line: number;
  readonly id: string;
  /** The cells that pass through. */
  readonly extra: readonly string[];
  /** What the row set, with a refused value as it was written, so that a bad row can be mended in the output. */
  readonly given: Given;
  /** The baseline and any modified run, as far as the row allows them. */
  readonly planned: readonly PlannedRun[];
  /** Set if the cohort is to be fitted, and this row has measurements. */
  readonly toFit?: {
    readonly baseline: Baseline;
    readonly measured: Measured;
    /** The same patient, with what a fit found. */
    with(fitted: Settings): Patient;
  };
}

export interface ComputedPatient extends Patient {
  /** The baseline first. Fewer than were planned only if the engine failed, which is then a fault. */
  readonly runs: readonly Run[];
  readonly fit?: Fit;
}

const RUN_NAME = nextRunName([BASELINE_NAME]);

/** Plans with `settings`. A value from a column of the user's own is dropped sooner than spoil the row. */
function planLeniently<T>(settings: Settings, { optional }: RowInputs, log: RowLog, plan: () => T): T {
  for (;;) {
    try {
      return plan();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const blamed = [...optional].filter(([key]) => key in settings && error.keys.includes(key));
      if (blamed.length === 0) throw error;
      for (const [key] of blamed) Reflect.deleteProperty(settings, key);
      log.unused(blamed[0][1], error);
    }
  }
}

/** `number` counts patients from 1, and is the ID in a file that has none. */
export function readPatient(
  row: Row,
  cells: readonly string[],
  number: number,
  rules: RowRules,
  fitted?: Settings,
): Patient {
  const idColumn = rules.known.get('id');
  const id = idColumn ? (cells[idColumn.at] ?? '') : String(number);
  const extra = rules.extras.map((column) => {
    const cell = cells[column.at] ?? '';
    return rules.decimalCommas.has(column) && isCommaNumber(cell) ? cell.replace(',', '.') : cell;
  });
  const log = rowLog(row.line, idColumn && id, rules);
  const planned: PlannedRun[] = [];
  const patient = (given: Given, toFit?: Patient['toFit']): Patient => {
    const { error, faults, remarks } = log.findings();
    return { line: row.line, id, extra, given, planned, toFit, error, faults, remarks };
  };

  const misfit = row.fault ? { message: row.fault, refused: true } : rules.misfit(cells);
  if (misfit?.refused) {
    log.fault([], misfit.message, "The row's cells cannot be matched to the headings.");
    return patient({});
  }
  for (const remark of [row.doubt, misfit?.message]) if (remark) log.remark([], remark);

  if (id !== '') log.attempt(() => parseName('Patient ID', id));
  const values = rules.withoutMissing(cells);
  const read = readInputs(values, rules, log);
  const { given, circulation, settings } = read;
  if (!circulation || log.findings().error) return patient(given);

  const baseline = (): Baseline => ({ circulation, ...settings.baseline, ...fitted });
  log.attempt(() => {
    planned.push(planLeniently(settings.baseline, read, log, () => planBaseline(baseline())));
    const { inputs } = planned[0];
    const planModified = (): PlannedRun[] => {
      const entries = [...(Object.entries(settings.run) as [InputKey, unknown][]), ...rules.changes];
      return entries.length > 0
        ? [planRun(inputs, { name: RUN_NAME, changes: parseChanges(entries, inputs) })]
        : [];
    };
    planned.push(...within('The modified run', () => planLeniently(settings.run, read, log, planModified)));
  });
  const measured = planned[0] && readMeasured(values, rules.measured, planned[0].inputs, log);
  return patient(
    given,
    measured && {
      baseline: baseline(),
      measured,
      with: (found) => readPatient(row, cells, number, rules, found),
    },
  );
}
