import { createReadStream, statSync } from 'node:fs';
import { parse } from 'node:path';
import type { ArchivedCase } from '../../archive/archive.js';
import { archivePath } from '../../archive/location.js';
import { caseFromJson, caseToJson, readCase } from '../../case/case-file.js';
import type { ReadOptions } from '../../case/case-file.js';
import {
  CIRCULATION_KEYS,
  CIRCULATIONS,
  findCirculation,
  likelyCirculations,
} from '../../vocabulary/circulations.js';
import { findReadyPatient, READY_KEYS, READY_PATIENTS } from '../../vocabulary/ready-patients.js';
import { codeOf, fileFault, InputError } from '../../base/errors.js';
import { checkRunCount, nextRunName, runNames } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { parseChanges, splitAssignment } from '../../case/settings.js';
import { listOf, nearest, oneLine, quote } from '../../base/text.js';
import type { GlobalOptions } from './options.js';
import { tell, warn } from '../printing/output.js';

export interface LoadedCase {
  readonly patientCase: PatientCase;
  /** Set when CASE is an archived ID: the case as it was saved, without any overrides. */
  readonly archived?: ArchivedCase;
}

/** Reads a case file, or standard input for "-". Errors name the file. */
export async function readCaseFile(path: string, options: ReadOptions = {}): Promise<PatientCase> {
  const piped = path === '-';
  try {
    const id = piped ? undefined : parse(path).name.slice(0, 100);
    return await readCase(piped ? process.stdin : createReadStream(path), { id, ...options });
  } catch (error) {
    const place = piped ? 'standard input' : oneLine(path);
    if (error instanceof InputError) throw new InputError(`${place}: ${error.message}`, error.keys);
    throw codeOf(error) ? new InputError(`Cannot read ${place}: ${fileFault(error)}.`) : error;
  }
}

function kindOfPath(path: string): 'file' | 'folder' | 'nothing' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    // A file that is there but out of reach should fail as a file, with that reason.
    return codeOf(error) === 'EACCES' && /[\\/]/.test(path) ? 'file' : 'nothing';
  }
}

/** Finds CASE: a file, standard input, a circulation's default patient, an archived ID or a ready patient, in that order. */
export async function findCase(
  name: string,
  global: GlobalOptions,
  assignments: readonly string[] = [],
): Promise<LoadedCase> {
  const options: ReadOptions = { overrides: assignments.map(splitAssignment), notify: tell };
  const kind = kindOfPath(name);
  if (name === '-' || kind === 'file') return { patientCase: await readCaseFile(name, options) };
  if (findCirculation(name)) {
    const patientCase = caseFromJson({ baseline: { circulation: name } }, options);
    return {
      patientCase: { ...patientCase, id: `${CIRCULATIONS[patientCase.baseline.circulation].label} patient` },
    };
  }
  const { fileArchive } = await import('../../archive/file-archive.js');
  const archive = fileArchive(archivePath(global.archive));
  const archived = await archive.load(name);
  if (archived) return { patientCase: caseFromJson(caseToJson(archived.patientCase), options), archived };
  const ready = findReadyPatient(name);
  if (ready) return { patientCase: caseFromJson(READY_PATIENTS[ready], options) };
  const ids = (await archive.list()).cases.map((each) => each.id);
  const slip = nearest(name, [...CIRCULATION_KEYS, 'fontan', ...READY_KEYS, ...ids]);
  const likely = likelyCirculations(name);
  // By its letters, "pre-Fontan" is nearest to the one circulation that it cannot be.
  const near = likely.length > 0 ? likely : slip ? [slip] : [];
  throw new InputError(
    `${quote(name)} is ${kind === 'folder' ? 'a folder, ' : ''}not a case file, a circulation or an archived ID. ` +
      `${
        near.length > 0
          ? `Did you mean ${listOf(
              near.map((each) => `"${oneLine(each)}"`),
              'or',
            )}? `
          : ''
      }The circulations are ${listOf(CIRCULATION_KEYS)}. The ready patients are ${listOf(READY_KEYS)}.`,
  );
}

/** The same, for a command that computes its results afresh. */
export async function loadCase(
  name: string,
  global: GlobalOptions,
  assignments: readonly string[] = [],
): Promise<LoadedCase> {
  const loaded = await findCase(name, global, assignments);
  const outdated =
    loaded.archived && (await import('../../archive/outdated.js')).whyOutdated(loaded.archived);
  if (outdated) tell(`${outdated} They are computed again here; svsim archive show prints them as saved.`);
  return loaded;
}

/** The case with one more modified run, made of all the `--change` flags together. */
export function withChanges(
  patientCase: PatientCase,
  assignments: readonly string[] | undefined,
): PatientCase {
  if (!assignments) return patientCase;
  checkRunCount(patientCase.runs.length + 1);
  const changes = parseChanges(
    assignments.map(splitAssignment),
    uncheckedBaseline(patientCase.baseline),
    tell,
  );
  return {
    ...patientCase,
    runs: [...patientCase.runs, { name: nextRunName(runNames(patientCase)), changes }],
  };
}

/** Warns of an archived ID that `findCase` would never get as far as. */
export function warnIfHidden(id: string): void {
  const rival = id === '-' ? 'standard input' : findCirculation(id) && 'a circulation';
  if (rival)
    warn(`${quote(id)} also names ${rival}, which "svsim run" takes first. Rename it to run it by ID.`);
}
