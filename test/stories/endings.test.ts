import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fileArchive } from '../../src/archive/file-archive.js';
import { BIN, scratch } from '../support/cli.js';
import { tellInLines, tellOnScreen } from '../support/story.js';
import { KEY, onTerminal } from '../support/terminal.js';

/** svsim started from a shell that has something in its scrollback. SIGUSR2 raises an internal error in it. */
async function inShell() {
  const fault = join(scratch(), 'fault.cjs');
  writeFileSync(
    fault,
    "require('fs').writeFileSync(__filename + '.pid', String(process.pid)); process.on('SIGUSR2', () => { throw new Error('planted'); });",
  );
  const terminal = onTerminal(['--norc', '--noediting', '-i'], { file: 'bash', env: { PS1: 'ready> ' } });
  await terminal.sees('ready>');
  await terminal.press(`seq 101 160; "${process.execPath}" -r ${fault} "${BIN}" glenn\r`, /Aorta\D+\d+\/\d+/);
  const pid = Number(readFileSync(`${fault}.pid`, 'utf8'));
  return { terminal, pid };
}

async function expectGivenBack(terminal, status) {
  await terminal.sees(/ready> \s*$/);
  await terminal.press(
    'echo status $?; stty -a | grep -oE -- "-?(icanon|echo) " | xargs\r',
    new RegExp(`status ${status}\\nicanon echo\\nready> \\s*$`),
  );

  const { active } = terminal.screen.buffer;
  expect(active.type).toBe('normal');
  expect(
    Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString(true)),
  ).toContain('101');
  expect(terminal.raw().lastIndexOf('\x1b[?25h')).toBeGreaterThan(terminal.raw().lastIndexOf('\x1b[?25l'));
  expect(terminal.screen.modes).toMatchObject({ wraparoundMode: true, bracketedPasteMode: false });
}

test.each([
  ['q', 'q'],
  ['Ctrl-C', KEY.ctrl('c')],
  ['Ctrl-C in a popup', `e${KEY.ctrl('c')}`],
])('%s gives the terminal back', async (_, keys) => {
  const { terminal } = await inShell();
  terminal.type(keys);
  await expectGivenBack(terminal, 0);
});

test('Ctrl-C asks before it drops work, and a second one quits', async () => {
  const { terminal } = await inShell();
  await terminal.press(`n${KEY.down}99${KEY.ctrl('c')}`, 'Save and quit');
  terminal.type(KEY.ctrl('c'));
  await expectGivenBack(terminal, 0);
});

test('SIGTERM gives the terminal back', async () => {
  const { terminal, pid } = await inShell();
  process.kill(pid, 'SIGTERM');
  await expectGivenBack(terminal, 143);
});

test('an internal error gives the terminal back, with a message and no stack trace', async () => {
  const { terminal, pid } = await inShell();
  process.kill(pid, 'SIGUSR2');
  await expectGivenBack(terminal, 1);
  expect(terminal.text()).toContain('An internal error stopped the program: planted');
  expect(terminal.text()).not.toMatch(/\bat .*:\d+/);
});

test('Ctrl-Z gives the terminal back, and fg takes up where it left off', async () => {
  const { terminal } = await inShell();
  terminal.type(KEY.ctrl('z'));
  await expectGivenBack(terminal, 148);
  terminal.resize(100, 30);
  await terminal.press('fg\r', /^svsim.{83}not archived$[^]*Aorta/m);
  await terminal.press('t', 'Full Results');
  terminal.type('q');
  await expectGivenBack(terminal, 0);
});

test.each([
  ['the full-screen app', [], tellOnScreen, `elast words${KEY.ctrl('s')}`],
  ['the line mode', ['--screen-reader'], tellInLines, 'notes\rlast words\rsave\r'],
])('a dropped connection ends %s and loses no archived edit', async (_, flags, tell, edit) => {
  const env = { SVSIM_ARCHIVE: join(scratch(), 'archive.json') };
  const terminal = onTerminal(flags, { env });
  await tell(terminal, 'Ana');
  await terminal.press(edit, 'The notes are kept');
  terminal.pty.destroy();
  await terminal.exit;
  expect((await fileArchive(env.SVSIM_ARCHIVE).load('Ana')).patientCase.notes).toBe('last words');
});

test('a keypad that was left in application mode types its characters, and is asked to go back', async () => {
  const terminal = onTerminal(['-c', `printf '\\033='; exec "${process.execPath}" "${BIN}"`], { file: 'sh' });
  await terminal.sees(/\[Type\]/);
  expect(terminal.screen.modes.applicationKeypadMode).toBe(false);
  terminal.type('q');
  await expect.poll(() => terminal.raw()).toContain('\x1b[?66r');
  expect(terminal.raw()).toContain('\x1b[?66s\x1b>');
});
