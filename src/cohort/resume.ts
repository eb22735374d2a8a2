// The output is its own record of progress: each row repeats its patient's inputs and the model's version,
// so it can be checked against the job with no second file to lose.
import { parse } from 'csv-parse/sync';
import { csvText } from '../base/csv.js';
import { InputError } from '../base/errors.js';
import type { ResultKey } from '../vocabulary/results.js';
import { MODEL_VERSION } from '../vocabulary/run.js';
import { quote } from '../base/text.js';
import { measuredText, settingsIn } from './fit-columns.js';
import { headColumns, outputColumns } from './output-columns.js';
import type { OutputColumn, Shape } from './output-columns.js';
import type { Patient } from './rows/patient.js';
import { FAILURES } from './run-cohort.js';

const [QUOTE, NEWLINE] = [0x22, 0x0a];
const LONGEST_RECORD = 10_000_000;
const FAILURE = new RegExp(`(?:${Object.values(FAILURES).join('|')}):`);

export interface FinishedRow {
  readonly patient: Patient;
  readonly isBad: boolean;
  readonly isFlagged: boolean;
  readonly isSettled: boolean;
  /** Undefined if it was not fitted. */
  readonly isMatched?: boolean;
  /** A result of its baseline. */
  result(key: ResultKey): number | null;
}

function mismatch(reason: string): InputError {
  return new InputError(
    `${reason}. Resume with the same file and options as before, or leave out --resume to start afresh.`,
  );
}

function otherRelease(): InputError {
  return new InputError(
    'It was begun by another version of svsim, whose model and columns are not these, so its rows cannot be mixed with new ones. It is left as it is. Finish it with that version, or leave out --resume to start afresh.',
  );
}

/** Each record of our own CSV, with its line end. The last is what a kill left of one, and may be empty. */
async function* recordsOf(
  output: AsyncIterable<Buffer>,
): AsyncGenerator<{ bytes: Buffer; isWhole: boolean }> {
  let rest: Buffer = Buffer.alloc(0);
  let quoted = false;
  for await (const chunk of output) {
    const bytes = Buffer.concat([rest, chunk]);
    let start = 0;
    for (let at = rest.length; at < bytes.length; at++) {
      if (bytes[at] === QUOTE) quoted = !quoted;
      if (bytes[at] !== NEWLINE || quoted) continue;
      yield { bytes: bytes.subarray(start, at + 1), isWhole: true };
      start = at + 1;
    }
    rest = bytes.subarray(start);
    if (rest.length > LONGEST_RECORD) throw mismatch('It is not the output of a cohort');
  }
  yield { bytes: rest, isWhole: false };
}

function cellsOf(record: Buffer | string): string[] {
  try {
    return parse(record, { bom: true, record_delimiter: '\n' })[0] ?? [];
  } catch {
    return [];
  }
}

const headerOf = (columns: readonly OutputColumn[]): string => csvText([columns.map(({ name }) => name)]);

function checkHeader(bytes: Buffer, shape: Shape): void {
  const startsAs = (columns: readonly OutputColumn[]): boolean =>
    ['', '\ufeff'].some((mark) =>
      Buffer.from(mark + headerOf(columns))
        .subarray(0, bytes.length)
        .equals(bytes),
    );
  if (startsAs(outputColumns(shape))) return;
  if (startsAs(headColumns(shape))) throw otherRelease();
  const names = cellsOf(bytes);
  const flag = [
    names.includes('fitMatched') !== shape.isFitted && '--fit',
    names.includes('fitFree') !== (shape.free !== undefined) && '--free',
  ].find(Boolean);
  const cause = flag && names.includes('modelVersion') ? `, since only one of the two has ${flag}` : '';
  throw mismatch(`Its columns are not this job's${cause}`);
}

/** Two versions of Node can differ in the last digit of a BSA. */
function isSame(a: string, b: string): boolean {
  return a === b || (/\.\d{12}/.test(a + b) && Math.abs(Number(a) / Number(b) - 1) < 1e-12);
}

/** Checks the cells of row `count` against its patient. */
function rowChecker(
  shape: Shape,
  written: (error: string) => string,
): (cells: string[], patient: Patient, count: number) => FinishedRow {
  const columns = outputColumns(shape);
  // By the names that they have unless one of the user's columns took them.
  const usual = outputColumns({ ...shape, extraNames: shape.extraNames.map(() => '') });
  const places = new Map(usual.map(({ name }, at) => [name, at]));
  return (cells, unfitted, count) => {
    if (cells.length !== columns.length) throw mismatch(`Its row ${count} is damaged`);
    const cell = (name: string): string => cells[places.get(name) ?? -1] ?? '';
    if (cell('modelVersion') !== String(MODEL_VERSION)) throw otherRelease();
    const patient = unfitted.toFit?.with(settingsIn(cell('fitInputs'))) ?? unfitted;
    const blank = { ...patient, runs: [] };
    const wanted = cellsOf(csvText([columns.map((column) => (column.isGiven ? column.cell(blank) : ''))]));
    const at = columns.findIndex(({ isGiven }, index) => isGiven && !isSame(wanted[index], cells[index]));
    const differs = (name: string, kept: string, ours: string): InputError =>
      mismatch(`Its row ${count} has ${quote(kept)} under ${quote(name)}, where this job has ${quote(ours)}`);
    if (at >= 0) throw differs(columns[at].name, cells[at], wanted[at]);
    // A change that a row refused leaves no trace but its error.
    const [refusal, failure] = cell('error').split(FAILURE);
    const [error = ''] = cellsOf(csvText([[written(patient.error)]]));
    if (refusal.trim() !== error) throw differs('error', refusal, error);
    const measured = measuredText(unfitted.toFit?.measured ?? {});
    if (cell('fitMeasured') !== measured && !(failure && measured && cell('fitMeasured') === ''))
      throw differs('fitMeasured', cell('fitMeasured'), measured);
    const both = (name: string): string[] => [name, `${name}Modified`].map(cell);
    return {
      patient,
      isBad: cell('error') !== '',
      isFlagged: both('flag').some(Boolean),
      isSettled: !both('settled').includes('false'),
      isMatched: cell('fitMatched') === '' ? undefined : cell('fitMatched') === 'true',
      result: (key) => (cell(key) === '' ? null : Number(cell(key))),
    };
  };
}

/**
 * Checks an earlier output against the job, taking one of `patients` for each row that is finished.
 * `written` gives an error as the output words it. Returns how many bytes to keep: 0 if not even the header is whole.
 */
export async function checkFinished(
  output: AsyncIterable<Buffer>,
  shape: Shape,
  patients: AsyncIterator<Patient, void>,
  onRow: (row: FinishedRow) => void,
  written = (error: string): string => error,
): Promise<number> {
  const checkRow = rowChecker(shape, written);
  let [kept, count] = [0, 0];
  for await (const { bytes, isWhole } of recordsOf(output)) {
    if (kept === 0) checkHeader(bytes, shape);
    else if (isWhole) {
      const { value: patient } = await patients.next();
      if (!patient) throw mismatch('It has more rows than this job has patients');
      onRow(checkRow(cellsOf(bytes), patient, ++count));
    }
    if (isWhole) kept += bytes.length;
  }
  return kept;
}
