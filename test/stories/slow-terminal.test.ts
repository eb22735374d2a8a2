import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEY, onTerminal, pause } from '../support/terminal.js';

const LABELLED = /Aorta\D+\d+\/\d+/;

/** The bytes written in answer to a key. */
async function cost(terminal, key) {
  await terminal.quiet(150);
  const before = terminal.raw().length;
  terminal.type(key);
  await terminal.hears(/./s, before);
  await terminal.quiet(150);
  return Buffer.byteLength(terminal.raw().slice(before));
}

test.each([
  [80, 24],
  [140, 40],
])('at %i x %i a key that moves the focus writes under 1.5 kB', async (cols, rows) => {
  const terminal = onTerminal(['glenn'], { cols, rows, env: { COLORTERM: 'truecolor' } });
  await terminal.sees(LABELLED);
  await terminal.press('n', /Modified1 +same as|Change/);
  const costs = [];
  for (const key of [...Array(8).fill(KEY.down), KEY.right, ...Array(14).fill(KEY.down)]) {
    const bytes = await cost(terminal, key);
    // The one step that unfolds More inputs moves no focus.
    if (key === KEY.down) costs.push(bytes);
  }
  await terminal.press(KEY.tab, 'label');
  for (const key of [KEY.down, KEY.down, KEY.down, KEY.up]) costs.push(await cost(terminal, key));
  await terminal.press('v', 'Volume (ml)');
  await terminal.sees(/2\W+Modified1/);
  for (const key of [KEY.right, KEY.down]) costs.push(await cost(terminal, key));
  await terminal.press('/', 'Menu');
  for (const key of Array(16).fill(KEY.down)) costs.push(await cost(terminal, key));
  expect(costs.filter((bytes) => bytes >= 1500)).toEqual([]);
});

test.skipIf(process.platform !== 'linux')('an idle app writes nothing, and goes to sleep', async () => {
  const terminal = onTerminal(['glenn']);
  await terminal.sees(LABELLED);
  await terminal.quiet();
  const written = terminal.raw().length;
  const tasks = `/proc/${terminal.pty.pid}/task`;
  const wakings = () =>
    readdirSync(tasks)
      .map(
        (task) =>
          /voluntary_ctxt_switches:\s*(\d+)/.exec(readFileSync(`${tasks}/${task}/status`, 'utf8'))?.[1],
      )
      .join();
  const ticks = () => readFileSync(`/proc/${terminal.pty.pid}/stat`, 'utf8').split(' ').slice(13, 15).join();
  // The garbage collector tidies up once or twice at first, so this waits for a spell with no work at all.
  const sleeps = async () => {
    const before = wakings() + ticks();
    await pause(1500);
    return wakings() + ticks() === before;
  };
  await expect.poll(sleeps, { timeout: 60_000 }).toBe(true);
  expect(terminal.raw().length).toBe(written);
});

test('no key is lost in a burst, a split sequence or a paste', async () => {
  const terminal = onTerminal();
  await terminal.sees('Type of circulation');
  await terminal.press(`\r\r1${KEY.backspace}131\r60`, /HR +131[^]*MAP +60/);
  terminal.type('\x1b[');
  await pause(400);
  await terminal.press('B7\r', /SAP +7/);
  await terminal.press(`\x1b[200~1600 dyn\r\x1b[201~`, /SVRI +20/);
  await terminal.press(KEY.esc, '[BSA]');
});

test.each([
  ['true colour', [], { COLORTERM: 'truecolor' }, /[[;]38;2;/, /[[;]38;5;/],
  ['256 colours', [], {}, /[[;]38;5;/, /[[;]38;2;/],
  ['16 colours', [], { TERM: 'xterm' }, /[[;]3[1-6][;m]/, /[[;][34]8;/],
  ['NO_COLOR', [], { NO_COLOR: '1' }, /./, /\[[\d;]*\b([34]\d|9\d)(;[\d;]*)?m/],
  ['--no-color', ['--no-color'], {}, /./, /\[[\d;]*\b([34]\d|9\d)(;[\d;]*)?m/],
  ['--ascii', ['--ascii'], {}, /./, /\P{ASCII}/u],
  ['a locale that is not UTF-8', [], { LANG: 'C' }, /./, /\P{ASCII}/u],
])('%s gives a labelled heart and a plot in what the terminal has', async (_, flags, env, used, unused) => {
  const terminal = onTerminal(['tcpc-child', ...flags], { env });
  await terminal.sees(LABELLED);
  await terminal.press('v', 'Volume (ml)');
  await terminal.press('?', 'Keys');
  expect(terminal.raw()).toMatch(used);
  expect(terminal.raw()).not.toMatch(unused);
});

test('it follows a resize down to 60 x 20, and says so below that', async () => {
  const terminal = onTerminal(['glenn'], { cols: 140, rows: 40 });
  await terminal.sees(LABELLED);
  await terminal.press(KEY.tab, 'label');
  terminal.resize(60, 20);
  await terminal.sees(/^svsim.*not archived$[^]*Aorta[^]*\? keys$/m);
  terminal.resize(40, 10);
  await terminal.sees(/^The window is too small: 40 x 10[^]*Ctrl-C\squits\.\s*$/);
  terminal.resize(80, 24);
  await terminal.sees(LABELLED);
});

test('wide characters in an ID leave the layout in place', async () => {
  const terminal = onTerminal([], { cols: 140, rows: 40 });
  await terminal.sees('Type of circulation');
  await terminal.press(`\r\r${KEY.up}${'山田太郎'.repeat(12)}\r\r`, LABELLED);
  const { active } = terminal.screen.buffer;
  for (let y = 1; y < 38; y++) expect(active.getLine(y).getCell(35).getChars(), `row ${y}`).toBe('│');
  expect(active.getLine(0).translateToString(true, 128)).toBe('not archived');
});
