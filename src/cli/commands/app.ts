import type { EventEmitter } from 'node:events';
import type { Command } from 'commander';
import { InputError } from '../../base/errors.js';
import { nearest } from '../../base/text.js';
import type { LoadedCase } from '../arguments/load-case.js';
import { CASE_HELP, globalOptions, jobsOption } from '../arguments/options.js';
import { deferredEngine } from '../start/deferred-engine.js';
import { STARTED } from '../start/started.js';

/** After the first frame, and before the app changes a flag of V8, which would void the code that is kept. */
const FIRST_FRAME_MS = 500;

async function load(name: string, assignments: string[], program: Command): Promise<LoadedCase> {
  try {
    const loaded = await (
      await import('../arguments/load-case.js')
    ).findCase(name, globalOptions(program), assignments);
    // Overrides make it another case, which must not save over the archived one.
    return assignments.length > 0 ? { patientCase: loaded.patientCase } : loaded;
  } catch (error) {
    const meant = nearest(
      name,
      program.commands.map((command) => command.name()),
    );
    throw meant && error instanceof InputError
      ? new InputError(`${error.message} Did you mean the command "svsim ${meant}"?`)
      : error;
  }
}

async function app(
  name: string | undefined,
  assignments: string[],
  _: unknown,
  program: Command,
): Promise<void> {
  const loaded =
    name === undefined ? undefined : { ...(await load(name, assignments, program)), piped: name === '-' };
  const engine = deferredEngine(program.opts<{ jobs: number }>().jobs);
  const { runInteractive } = await import('../jobs/interactive.js');
  await runInteractive(async () => engine, globalOptions(program), loaded);
  // The app has queued its first frame, so this comes just after it.
  setImmediate(engine.prepare);
  setTimeout(() => (process as EventEmitter).emit(STARTED), FIRST_FRAME_MS).unref();
}

/** `svsim [CASE]`, with no command. */
export function addAppCommand(program: Command): void {
  program
    .argument('[case]', CASE_HELP)
    .argument('[key=value...]', 'override baseline inputs')
    .addOption(jobsOption())
    .action(app);
}
