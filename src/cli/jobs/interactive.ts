// Starts the full-screen app or the line mode, and ends either one cleanly.
import { openSync } from 'node:fs';
import { constants } from 'node:os';
import { ReadStream } from 'node:tty';
import { setFlagsFromString } from 'node:v8';
import { backgroundArchive } from '../../archive/background.js';
import { archivePath } from '../../archive/location.js';
import { InputError, messageOf } from '../../base/errors.js';
import type { Engine } from '../../engine/host/engine.js';
import { detectTheme } from '../../tui/detect-theme.js';
import { openFromArchive, openFromFile } from '../../workflow/open.js';
import { Session } from '../../workflow/session.js';
import type { Ui } from '../../workflow/ui.js';
import { createEffects } from './effects.js';
import type { LoadedCase } from '../arguments/load-case.js';
import { wantsNoMotion, wantsPlainLines } from '../arguments/options.js';
import type { GlobalOptions } from '../arguments/options.js';
import { EXIT, tell } from '../printing/output.js';

const NO_TERMINAL =
  'The full-screen app needs a terminal. For plain lines, which also work through a pipe, use svsim --screen-reader. For results alone, use svsim run CASE, such as svsim run glenn.';

/** Changing a V8 flag voids Node's cached code, so it waits until start-up is over. */
const STARTED_MS = 1000;

/** Each frame leaves garbage, and V8 would let the heap grow to four times what is in use before collecting it. */
function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

/** Where keys come from. When the case came through standard input, that is the terminal itself. */
function keyboard(caseWasPiped: boolean): ReadStream | undefined {
  if (!caseWasPiped) return process.stdin.isTTY ? process.stdin : undefined;
  try {
    return new ReadStream(openSync(process.platform === 'win32' ? 'CONIN$' : '/dev/tty', 'r+'));
  } catch {
    return undefined;
  }
}

/** Makes every way of ending save first, and returns the function that ends the program. `asksFirst` may take a Ctrl-C. */
function endCleanly(
  session: Session,
  giveBack: () => void,
  asksFirst: () => boolean,
): (code: number, message?: string) => void {
  let ending = false;
  const end = (code: number, message?: string): void => {
    // A second Ctrl-C does not wait for the save.
    if (ending && code === 128 + constants.signals.SIGINT) process.exit(code);
    if (ending) return;
    ending = true;
    giveBack();
    if (message) tell(`svsim: ${message}`);
    void session.close().then((failure) => {
      if (failure) tell(`svsim: The last changes were not saved. ${failure}`);
      process.exit(failure ? EXIT.failed : code);
    });
  };
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const)
    process.on(signal, () => {
      if (ending || signal !== 'SIGINT' || !asksFirst()) end(128 + constants.signals[signal]);
    });
  process.on('uncaughtException', (error) =>
    end(EXIT.failed, `An internal error stopped the program: ${messageOf(error)}`),
  );
  return end;
}

export async function runInteractive(
  startEngine: () => Promise<Engine>,
  options: GlobalOptions,
  loaded?: LoadedCase & { readonly piped: boolean },
  begin?: (session: Session, ui: Ui) => Promise<void>,
): Promise<void> {
  const plain = wantsPlainLines(options);
  const input = keyboard(loaded?.piped ?? false);
  if (!plain && (!input || !process.stdout.isTTY)) throw new InputError(NO_TERMINAL);

  const session = new Session(
    createEffects(await startEngine(), backgroundArchive(archivePath(options.archive))),
  );
  let giveBack = (): void => {};
  let asksFirst = (): boolean => false;
  const end = endCleanly(
    session,
    () => giveBack(),
    () => asksFirst(),
  );
  const quit = (): void => end(EXIT.done);
  const hangUp = (): void => end(128 + constants.signals.SIGHUP);
  if (process.stdout.isTTY) process.stdout.on('error', hangUp);
  input?.on('error', hangUp);
  try {
    if (loaded)
      session.update((state) =>
        loaded.archived ? openFromArchive(state, loaded.archived) : openFromFile(state, loaded.patientCase),
      );
  } catch (error) {
    await session.close();
    throw error;
  }

  if (plain || !input) {
    const { runLineMode } = await import('../../reader/line-mode.js');
    // A script that pipes its lines cannot be asked anything, so it ends as it is told to.
    const atTerminal = input && {
      reopen: () => keyboard(true)?.on('error', hangUp),
      onInterrupt: (handler: () => boolean) => void (asksFirst = handler),
    };
    await runLineMode(
      session,
      { input: input ?? process.stdin, output: process.stdout, echo: !input, ...atTerminal },
      begin,
    );
    quit();
  } else {
    const { startFullScreen } = await import('../../screens/start.js');
    input.on('end', hangUp);
    session.motion = wantsNoMotion(options) ? 'paused' : 'live';
    giveBack = startFullScreen(session, { input, theme: detectTheme(options), quit, begin });
    setTimeout(keepHeapSmall, STARTED_MS).unref();
  }
}
