import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fileArchive } from '../../src/archive/file-archive.js';
import { BIN, scratch, svsim } from '../support/cli.js';
import { quit, reopenInLines, reopenOnScreen, tellInLines, tellOnScreen } from '../support/story.js';
import { KEY, onTerminal } from '../support/terminal.js';

test('an mB-T patient goes to Glenn, and both loops are overlaid', async () => {
  const terminal = onTerminal([], { cols: 140, rows: 40, env: { NO_COLOR: '1', CI: 'true' } });
  await terminal.sees('Type of circulation');
  await terminal.press('\r\r\r', /Aorta\D+\d+\/\d+ \(55\)/);
  await terminal.press('\r\r\rg\r', /Glenn, weeks later/);
  await terminal.sees(/ratio falls from/);
  await terminal.press(`${KEY.tab}v`, /1\W+Baseline[^]*2\W+Glenn/);
  expect(terminal.text()).toMatch(/Pressure-volume loop[^]*Volume \(ml\)/);
  await terminal.press('q', 'Quit without saving?');
  await quit(terminal, 'y');
});

test('one story gives the same numbers in both modes', async () => {
  const env = { SVSIM_ARCHIVE: join(scratch(), 'archive.json') };
  const screen = onTerminal([], { env });
  await tellOnScreen(screen, 'Screen');
  await quit(screen, 'q');
  const lines = onTerminal(['--screen-reader'], { env });
  await tellInLines(lines, 'Lines');
  await quit(lines, 'quit\r');
  expect(lines.raw()).toMatch(/^[ -~\r\n]*$/);

  const archive = fileArchive(env.SVSIM_ARCHIVE);
  const [first, second] = [await archive.load('Screen'), await archive.load('Lines')];
  expect(first.runs.map(({ inputs }) => [inputs.circulation, inputs.hr])).toEqual([
    ['mbt', 130],
    ['glenn', 130],
  ]);
  expect(second.runs).toEqual(first.runs);
  const expected = first.runs.map(({ results }) => results.coi.toFixed(2));
  expect(await reopenOnScreen(onTerminal([], { env }), 'Lines')).toEqual(expected);
  expect(
    await reopenInLines(onTerminal([], { env: { ...env, SVSIM_SCREEN_READER: '1' } }), 'Screen'),
  ).toEqual(expected);
});

test('a case piped in opens on its results, and the keys still work', async () => {
  const command = `echo '{"id":"Piped","baseline":{"circulation":"glenn"}}' | "${process.execPath}" "${BIN}" -`;
  const terminal = onTerminal(['-c', command], { file: 'sh' });
  await terminal.sees(/Piped[^]*Aorta\D+\d+\/\d+ \(63\)/);
  await quit(terminal, 'q');
});

test('with no terminal, plain svsim points to the line mode and to svsim run', async () => {
  const { code, stdout, stderr } = await svsim([]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/--screen-reader.*svsim run/);
  expect((await svsim(['--help'])).stdout.split('\n').slice(0, 4).join(' ')).toContain('--screen-reader');
});

test.each([{ TERM: 'dumb' }, { INK_SCREEN_READER: 'true' }])(
  "%j gets the line mode, with the terminal's own line editing",
  async (env) => {
    const terminal = onTerminal([], { env });
    await terminal.hears('Type, Enter for 1');
    terminal.type(`nonsense${KEY.ctrl('u')}set hr 139${KEY.backspace}5\r`);
    await terminal.hears('Heart rate is 135');
    expect(terminal.raw()).not.toContain('\x1b');
  },
);

test('the line mode works through a pipe, and ends with its input', async () => {
  const { code, stdout } = await svsim(['--screen-reader', 'glenn'], { input: '\ufeffshow liver\r\n' });
  expect(code).toBe(0);
  expect(stdout).toMatch(/show liver\nLiver: pressure \d/);
});
