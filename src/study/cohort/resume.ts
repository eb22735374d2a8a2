// The output is its own record of progress: each row repeats its patient's inputs and the model's version,
// so it can be checked against the job with no second file to lose.
import { parse } from 'csv-parse/sync';
import { csvText } from '../../case/csv.js';
import { InputError } from '../../case/errors.js';
import { quote } from '../../case/text.js';
import { givenCells, outputColumns } from './output-columns.js';
import type { Shape } from './output-columns.js';
import type { Patient } from './rows/patient.js';

const [QUOTE, NEWLINE] = [0x22, 0x0a];
const LONGEST_RECORD = 10_000_000;

export interface FinishedRow {
  readonly patient: Patient;
  readonly isBad: boolean;
  readonly isFlagged: boolean;
  readonly isSettled: boolean;
}

function mismatch(reason: string): InputError {
  return new InputError(
    `${reason}. Resume with the same file, --change and --shard as before, or leave out --resume to start afresh.`,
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

/**
 * Checks an earlier output against the job, taking one of `patients` for each row that is finished.
 * Returns how many of its bytes to keep: 0 if not even the header is whole.
 */
export async function checkFinished(
  output: AsyncIterable<Buffer>,
  shape: Shape,
  patients: AsyncIterator<Patient, void>,
  onRow: (row: FinishedRow) => void,
): Promise<number> {
  const columns = outputColumns(shape);
  const header = csvText([columns]);
  let [kept, count] = [0, 0];
  for await (const { bytes, isWhole } of recordsOf(output)) {
    if (kept === 0) {
      const startsAlike = (text: string): boolean =>
        Buffer.from(text).subarray(0, bytes.length).equals(bytes);
      if (![header, `\ufeff${header}`].some(startsAlike)) throw mismatch("Its columns are not this job's");
    } else if (isWhole) {
      count++;
      const { value: patient } = await patients.next();
      if (!patient) throw mismatch('It has more rows than this job has patients');
      const cells = cellsOf(bytes);
      if (cells.length !== columns.length) throw mismatch(`Its row ${count} is damaged`);
      const wanted = cellsOf(csvText([givenCells(shape, patient)]));
      const at = wanted.findIndex((cell, index) => cell !== cells[index]);
      if (at >= 0)
        throw mismatch(
          `Its row ${count} has ${quote(cells[at])} under ${quote(columns[at])}, where this job has ${quote(wanted[at])}`,
        );
      const both = (name: string): string[] =>
        [name, `${name}Modified`].map((each) => cells[columns.indexOf(each)]);
      onRow({
        patient,
        isBad: both('error').some(Boolean),
        isFlagged: both('flag').some(Boolean),
        isSettled: !both('settled').includes('false'),
      });
    }
    if (isWhole) kept += bytes.length;
  }
  return kept;
}
