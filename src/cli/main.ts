import { CommanderError } from 'commander';
import { codeOf, fileFault, InputError, messageOf } from '../base/errors.js';
import { mendArguments } from './arguments/stray-words.js';
import { EXIT, tell } from './printing/output.js';
import { createProgram } from './program.js';

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed its help or its message.
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    return;
  }
  tell(`svsim: ${messageOf(error)}`);
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failed;
}

process.stdout.on('error', (error) => {
  // A dropped terminal is handled as a hang-up, which has edits to save first.
  if (process.stdout.isTTY) return;
  // A reader that has had enough, such as `head`, is no fault.
  if (codeOf(error) !== 'EPIPE') fail(new Error(`Cannot write the output: ${fileFault(error)}.`));
  process.exit();
});
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => {
  // An interactive mode adds a handler of its own, to save and to restore the terminal first.
  if (process.listenerCount('uncaughtException') > 1) return;
  fail(error);
  process.exit();
});

async function main(): Promise<void> {
  const program = createProgram();
  await program.parseAsync(mendArguments(program, process.argv.slice(2), tell), { from: 'user' });
}

main().catch(fail);
