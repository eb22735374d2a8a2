import { findCirculation } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey } from '../vocabulary/inputs.js';
import { LIMITS } from '../base/limits.js';
import { findInput, unitIn } from '../grammar/names.js';
import type { Entries, Notify } from '../case/settings.js';
import { findConversion } from '../vocabulary/units.js';
import { openSheet } from './spreadsheet/open-sheet.js';
import type { Row, SheetOptions } from './spreadsheet/sheet.js';
import type { Bytes } from './spreadsheet/source.js';
import { columnName, passHint, setsInput } from './header/column.js';
import type { InputColumn, KnownColumn } from './header/column.js';
import { everyRowColumns } from './every-row.js';
import { parseRenamings } from './header/column-options.js';
import { findHeader } from './header/find-header.js';
import { isInput } from './header/heading.js';
import { readLayout } from './header/layout.js';
import type { Layout, LayoutOptions } from './header/layout.js';
import { freeColumnNames } from './output-columns.js';
import type { Shape } from './output-columns.js';
import { remarksOn } from './remarks.js';
import { missingRule, parseMissing } from './rows/missing.js';
import { misfitRule } from './rows/misfit.js';
import { readPatient } from './rows/patient.js';
import type { Patient } from './rows/patient.js';
import type { RowRules } from './rows/rules.js';
import { patientRows, surveyCohort } from './rows/survey.js';
import type { Survey } from './rows/survey.js';

export interface CohortOptions
  extends Pick<SheetOptions, 'encoding' | 'sheet'>, Pick<LayoutOptions, 'passThrough' | 'codes'> {
  /** What a column is: "SAP=aortaSys". */
  readonly column?: readonly string[];
  /** Lists of the codes for "not known": "-8,-9". */
  readonly missing?: readonly string[];
  /** Values for every patient's baseline. */
  readonly values?: Entries;
  /** One what-if for everyone. */
  readonly changes?: Entries;
  /** Reads the columns of measurements, for a fit. */
  readonly fit?: boolean;
  /** The inputs that the fit may adjust, if they are not left to it. */
  readonly free?: readonly InputKey[];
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

/** Size first, since other values may depend on it. Then as in the table, so that an error does not depend on the file's order. */
function rankOf(key: InputKey): number {
  return INPUT_KEYS.indexOf(key) + (['size', 'age'].includes(INPUTS[key].section) ? 0 : INPUT_KEYS.length);
}

/** The columns that set inputs. One of the user's own gives way to any other column, and to --change. */
function inputColumns(
  { known, ownInputs, header }: Layout,
  everyRow: readonly KnownColumn[],
  changes: RowRules['changes'],
): InputColumn[] {
  const changed = changes.map(([name, raw]) => findInput(name, unitIn(raw))?.key);
  const columns: InputColumn[] = [];
  const estimated = ({ key, unit = '' }: KnownColumn): number =>
    Number(isInput(key) && findConversion(INPUTS[key].unit, unit)?.by !== undefined);
  // A haemoglobin comes before a haematocrit.
  const own = ownInputs.toSorted((a, b) => estimated(a) - estimated(b));
  for (const column of [...everyRow, ...known.values(), ...own].filter(setsInput)) {
    const { key, scope, isOwn, unknownUnit } = column;
    const isChanged = scope === 'run' && changed.includes(key);
    if (isChanged && !isOwn)
      throw new InputError(
        `line ${header.line}: ${columnName(column)} and --change both set ${key}. Leave one out, or add ${passHint(column)}.`,
      );
    const isTaken = columns.some((other) => other.key === key && other.scope === scope);
    if (!isChanged && !isTaken && unknownUnit === undefined) columns.push(column);
  }
  return columns.sort((a, b) => a.scope.localeCompare(b.scope) || rankOf(a.key) - rankOf(b.key));
}

function measuredColumns({ measured }: Layout): RowRules['measured'] {
  const usable = measured.filter(({ unknownUnit }) => unknownUnit === undefined);
  if (usable.length > 0) return usable;
  throw new InputError(
    '--fit has nothing to fit to. Head a column with a result that was measured, such as "SaO2 (%)", "paMean" or "CI (l/min/m2)", or name one, as in --column "HEADING=aortaSat".',
  );
}

/** Reads a cohort from CSV or .xlsx. Throws if the file as a whole cannot be used; a bad row is only a bad patient. */
export async function openCohort(bytes: Bytes, options: CohortOptions = {}): Promise<Cohort> {
  const { fit = false, notify = () => {} } = options;
  const changes = [...(options.changes ?? [])];
  const everyRow = everyRowColumns(options.values ?? [], notify);
  const renamings = parseRenamings(options.column ?? []);
  const missing = parseMissing(options.missing ?? []);
  const table = {
    findHeader: (top: readonly Row[]) => findHeader(top, renamings),
    marksRecord: findCirculation,
    mostRows: LIMITS.cohortRows,
  };
  const sheet = await openSheet(bytes, { ...options, ...table, notify });
  const layout = readLayout(sheet.top, { ...options, renamings, everyRow });
  const withoutMissing = missingRule(layout, missing);
  const inputs = inputColumns(layout, everyRow, changes);
  const measured = fit ? measuredColumns(layout) : [];
  const survey = await surveyCohort(sheet, layout, inputs, withoutMissing);
  const { size, isAscii, longestId } = survey;
  const { known, pressures } = layout;
  const misfit = misfitRule(sheet, layout);
  const circulation = known.get('circulation') ?? everyRow.find(({ key }) => key === 'circulation');
  const rules: RowRules = {
    ...survey,
    known,
    circulation,
    withoutMissing,
    pressures,
    inputs,
    measured,
    changes,
    misfit,
  };
  const extraNames = freeColumnNames(survey.extras.map(({ heading }) => heading || 'unnamed'));
  for (const remark of remarksOn(layout, survey, rules, extraNames)) notify(remark);

  const ofRun = inputs.filter(({ scope }) => scope === 'run');
  const isAsked = changes.length > 0 || ofRun.some(({ isOwn }) => !isOwn);
  return {
    size,
    isAscii,
    longestId,
    extraNames,
    modifiedRun: isAsked ? 'beside' : ofRun.length > 0 ? 'last' : 'none',
    isFitted: fit,
    free: fit ? options.free : undefined,
    async *patients({ from, to } = { from: 0, to: size }) {
      let count = 0;
      for await (const rows of patientRows(sheet, layout)) {
        for (const [row, cells] of rows) {
          if (++count > to) return;
          if (count > from) yield readPatient(row, cells, count, rules);
        }
      }
    },
  };
}
