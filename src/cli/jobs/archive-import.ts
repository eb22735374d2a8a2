// `svsim archive import`: a bad file stops no other.
import type { FileArchive } from '../../archive/file-archive.js';
import { idKey } from '../../archive/id.js';
import { InputError, within } from '../../base/errors.js';
import { planCase } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { flaggedName } from '../../vocabulary/run.js';
import { oneLine, quote } from '../../base/text.js';
import type { Engine } from '../../engine/host/engine.js';
import { runCase } from '../../engine/host/run-case.js';
import { readCaseFile, warnIfHidden } from '../arguments/load-case.js';
import { EXIT, print, tell, warn } from '../printing/output.js';

/** Each write copies the whole archive, so files are saved this many at a time. */
const FILES_PER_WRITE = 100;
/** Fewer files than this do not repay starting workers. */
const FILES_FOR_WORKERS = 10;

function refuse(message: string): void {
  tell(`svsim: ${message}`);
  process.exitCode = EXIT.badInput;
}

async function engineFor(files: number): Promise<Engine> {
  if (files < FILES_FOR_WORKERS) return (await import('../../engine/host/local.js')).localEngine;
  return (await import('../../engine/host/pool.js')).workerEngine();
}

export async function importFiles(
  archive: FileArchive,
  paths: readonly string[],
  replace: boolean,
): Promise<void> {
  const archived = new Set((await archive.list()).cases.map((each) => idKey(each.id)));
  const sources = new Map<string, string>();
  const placeOf = (path: string): string => (path === '-' ? 'standard input' : oneLine(path));
  const clash = (id: string): string =>
    `Patient ID ${quote(id)} is already in the archive. Add --replace, or first rename the archived case.`;

  async function read(path: string): Promise<PatientCase> {
    const patientCase = await readCaseFile(path, { notify: (note) => tell(`${placeOf(path)}: ${note}`) });
    const { id } = patientCase;
    within(placeOf(path), () => {
      planCase(patientCase);
      // Even --replace does not let one file of a command silently undo another.
      if (sources.has(idKey(id)))
        throw new InputError(
          `Patient ID ${quote(id)} is also in ${sources.get(idKey(id))}. Give each file its own ID.`,
        );
      if (archived.has(idKey(id)) && !replace) throw new InputError(clash(id));
    });
    sources.set(idKey(id), placeOf(path));
    return patientCase;
  }

  async function save(engine: Engine, cases: readonly PatientCase[]): Promise<void> {
    const computed = await Promise.all(cases.map((patientCase) => runCase(engine, patientCase)));
    const answers = await archive.saveAll(computed, replace);
    computed.forEach(({ patientCase: { id }, runs }, at) => {
      const answer = answers[at];
      if (answer instanceof InputError) return refuse(`${sources.get(idKey(id))}: ${answer.message}`);
      print(`${archived.has(idKey(id)) ? 'Replaced' : 'Imported'} ${quote(id)}.`);
      warnIfHidden(id);
      for (const run of runs)
        for (const warning of run.warnings) warn(`${oneLine(`${id}, ${flaggedName(run)}`)}: ${warning}`);
      if (runs.some((run) => !run.settled)) process.exitCode ||= EXIT.failed;
    });
  }

  const engine = await engineFor(paths.length);
  try {
    for (let start = 0; start < paths.length; start += FILES_PER_WRITE) {
      const cases: PatientCase[] = [];
      for (const path of paths.slice(start, start + FILES_PER_WRITE)) {
        try {
          cases.push(await read(path));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          refuse(error.message);
        }
      }
      if (cases.length > 0) await save(engine, cases);
    }
  } finally {
    await engine.close();
  }
}
