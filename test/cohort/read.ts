import { csvText } from '../../src/base/csv.js';
import { InputError } from '../../src/base/errors.js';
import { openCohort } from '../../src/cohort/cohort.js';
import type { CohortOptions } from '../../src/cohort/cohort.js';
import { outputColumns } from '../../src/cohort/output-columns.js';
import type { Shape } from '../../src/cohort/output-columns.js';
import type { Patient } from '../../src/cohort/rows/patient.js';

export function inChunks(file: string | Buffer, size = 65_536) {
  const bytes = Buffer.from(file);
  return async function* () {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  };
}

/** The output's header and rows, with no results. */
export function recordsOf(shape: Shape, patients: readonly Patient[]): string[] {
  const columns = outputColumns(shape);
  const rows = patients.map((each) => columns.map(({ cell }) => cell({ ...each, runs: [] })));
  return [columns.map(({ name }) => name), ...rows].map((row) => csvText([row]));
}

/** Reads a cohort without simulating it. */
export async function read(file: string | Buffer, options: CohortOptions = {}, chunkSize?: number) {
  const notes: string[] = [];
  const cohort = await openCohort(inChunks(file, chunkSize), {
    ...options,
    notify: (note) => notes.push(note),
  });
  const patients: Patient[] = [];
  for await (const patient of cohort.patients()) patients.push(patient);
  return {
    cohort,
    patients,
    notes: notes.join('\n'),
    inputs: patients.map((patient) => patient.planned[0]?.inputs),
    faults: patients.flatMap((patient) => patient.faults).join('\n'),
    remarks: patients.flatMap((patient) => patient.remarks).join('\n'),
    columns: outputColumns(cohort).map(({ name }) => name),
    csv: recordsOf(cohort, patients).join(''),
  };
}

/** The message with which a whole file is refused. */
export async function refusal(file: string | Buffer, options?: CohortOptions): Promise<string> {
  try {
    await read(file, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The file was accepted.');
}
