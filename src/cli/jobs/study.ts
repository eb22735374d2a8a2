// What the studies share as commands.
import { InputError, within } from '../../base/errors.js';
import type { Changes, InputKey } from '../../vocabulary/inputs.js';
import { findInputKey, parseInputKey } from '../../grammar/names.js';
import { inputName } from '../../grammar/parse.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { parseChanges, splitAssignment } from '../../case/settings.js';
import { fold } from '../../base/text.js';
import type { Engine } from '../../engine/host/engine.js';
import type { Control } from '../../study/control.js';
import { wantsPlainLines } from '../arguments/options.js';
import type { GlobalOptions } from '../arguments/options.js';
import { tell } from '../printing/output.js';
import { progressBar } from '../progress/progress.js';
import { STUDIES } from '../../answers/index.js';
import type { FoundBy, RequestOf, StudyKind } from '../../answers/index.js';
import type { StudyOutput } from '../printing/sheet.js';

/** All the `--change` flags together. */
export function changesOf({ baseline }: PatientCase, assignments: readonly string[] = []): Changes {
  const inputs = uncheckedBaseline(baseline);
  return within('--change', () => parseChanges(assignments.map(splitAssignment), inputs, tell));
}

/** Refuses a `--change` to an input that the study varies. `how` completes "is both …". */
export function refuseVaried(changes: Changes, varied: readonly InputKey[], how: string): void {
  const clash = varied.find((key) => changes[key] !== undefined);
  if (clash)
    throw new InputError(`${inputName(clash)} is both ${how} and set by --change. Leave one out.`, [clash]);
}

/** Runs a study on a pool of workers, with a progress bar that Ctrl-C wipes. */
async function onWorkers<Answer>(
  label: string,
  jobs: number,
  global: GlobalOptions,
  study: (engine: Engine, control: Control) => Promise<Answer>,
): Promise<Answer> {
  const engine = (await import('../../engine/host/pool.js')).workerEngine(jobs);
  const bar = progressBar(label, wantsPlainLines(global));
  const stop = (): void => {
    bar.clear();
    tell('Stopped.');
    // Dying by the signal tells a shell loop to stop too.
    process.kill(process.pid, 'SIGINT');
  };
  process.once('SIGINT', stop);
  const ended = new AbortController();
  try {
    return await study(engine, { signal: ended.signal, onProgress: (share) => bar.update(share) });
  } finally {
    // After an error, runs still under way would start the pool again.
    ended.abort();
    process.off('SIGINT', stop);
    await engine.close();
    bar.clear();
  }
}

/** Does a study, and gives what it found and what to print. With no `jobs`, it is too short to repay starting a worker. */
export async function answerTo<Kind extends StudyKind>(
  kind: Kind,
  patientCase: PatientCase,
  request: RequestOf<Kind>,
  global: GlobalOptions,
  jobs?: number,
): Promise<StudyOutput & { found: FoundBy<Kind> }> {
  const study = await STUDIES[kind]();
  const run = (engine: Engine, control: Control): Promise<FoundBy<Kind>> =>
    study.run(engine, patientCase, request, control);
  const found = await (jobs === undefined
    ? run((await import('../../engine/host/local.js')).localEngine, {})
    : onWorkers(study.doing, jobs, global, run));
  const sheet = study.sheet(found);
  return { id: patientCase.id, found, sheet, ...study.output(found, sheet, patientCase) };
}

/** The input that a sweep or a solve varies. The study itself says why a known one cannot be varied. */
export function parseVariedKey(name: string): InputKey {
  if (fold(name) === 'circulation') {
    throw new InputError(
      'circulation is not a number, so it cannot be varied. Set it with --change circulation=NAME.',
      ['circulation'],
    );
  }
  return findInputKey(name) ?? parseInputKey(name, 'run');
}

export { loadCase, withChanges } from '../arguments/load-case.js';
export { printStudy } from '../printing/sheet.js';
