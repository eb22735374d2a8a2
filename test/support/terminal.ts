import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { expect, onTestFinished, vi } from 'vitest';
import { BIN, cleanEnv } from './cli.js';

export const KEY = {
  enter: '\r',
  esc: '\x1b',
  tab: '\t',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  delete: '\x1b[3~',
  backspace: '\x7f',
  ctrl: (letter) => String.fromCharCode(letter.charCodeAt(0) - 96),
};

const PATIENCE = { timeout: Number(process.env.PATIENCE_MS ?? 60_000), interval: 20 };

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A program on a real pseudo-terminal, watched through a terminal emulator. By default it is the built svsim. */
export function onTerminal(
  args = [],
  { cols = 80, rows = 24, env = {}, file = undefined, cwd = undefined } = {},
) {
  const fullEnv = cleanEnv(env);
  const screen = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const pty = spawn(file ?? process.execPath, file ? args : [BIN, ...args], {
    cols,
    rows,
    cwd,
    env: fullEnv,
    name: fullEnv.TERM,
  });
  let raw = '';
  let lastOutputAt = Date.now();
  let ended = false;
  pty.onData((data) => {
    raw += data;
    lastOutputAt = Date.now();
    screen.write(data);
  });
  const exit = new Promise((resolve) => pty.onExit(resolve)).finally(() => (ended = true));
  onTestFinished(() => void (ended || pty.kill('SIGKILL')));

  const lines = (from, count) =>
    Array.from(
      { length: count },
      (_, y) => screen.buffer.active.getLine(from + y)?.translateToString(true) ?? '',
    );
  const terminal = {
    pty,
    screen,
    exit,
    raw: () => raw,
    text: () => lines(screen.buffer.active.baseY, screen.rows).join('\n'),
    type: (...keys) => pty.write(keys.join('')),
    /** Waits until the screen shows this. */
    sees: (wanted) => vi.waitFor(() => expect(terminal.text()).toMatch(wanted), PATIENCE),
    loses: (unwanted) => vi.waitFor(() => expect(terminal.text()).not.toMatch(unwanted), PATIENCE),
    /** Waits until this has been written, whether or not it is still on the screen. */
    hears: (wanted, from = 0) => vi.waitFor(() => expect(raw.slice(from)).toMatch(wanted), PATIENCE),
    /** Types, and waits for what should follow. */
    async press(keys, wanted) {
      terminal.type(keys);
      await terminal.sees(wanted);
    },
    async quiet(ms = 400) {
      while (Date.now() - lastOutputAt < ms) await pause(50);
    },
    resize(width, height) {
      screen.resize(width, height);
      pty.resize(width, height);
    },
  };
  return terminal;
}
