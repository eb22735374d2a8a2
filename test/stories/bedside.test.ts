// No step waits for real time to pass: the clock is paused, and moved by skips.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, svsim } from '../support/cli.js';
import { quit } from '../support/story.js';
import { onTerminal } from '../support/terminal.js';

/** Checks the course that a story has saved: without the rescue the baby arrests, and with it recovers. */
async function expectRescue(file) {
  const follow = async (...args) =>
    JSON.parse((await svsim(['course', ...args, '--format', 'json'])).stdout).course;
  const { events } = JSON.parse(readFileSync(file, 'utf8')).courses[0];
  const [rescued, left] = [
    await follow(file, '--for', '20min'),
    await follow('mbt', '--for', '1h', '--at', '10s shunt=0'),
  ];
  expect([events.length, rescued.outcome, left.outcome]).toEqual([3, 'alive', 'arrest']);
  expect(rescued.samples.at(-1).aortaSat).toBeGreaterThan(70);
  return events;
}

test('a shunt blocks and the baby is rescued, with the same course in both modes', async () => {
  const [first, second] = ['screen.json', 'lines.json'].map((name) => join(scratch(), name));
  const screen = onTerminal(['bedside', 'mbt', '--no-motion']);
  await screen.sees(/0:00 +PAUSED[^]*No alarms[^]*ECG \(schematic\)/);
  await screen.press('s10s\r', /0:10 +PAUSED/);
  await screen.press('e\r', 'Running: Shunt blocked');
  await screen.press('s5min\r', /! SpO2 LOW[^]*Stopped after/);
  await screen.press('Toxygen\r100\r', /Running: FiO2 100/);
  await screen.press('Treopen\r', 'Shunt reopened');
  await screen.press(`E${first}\r`, /Saved/);
  await quit(screen, 'q');

  const lines = onTerminal(['bedside', 'mbt', '--screen-reader']);
  lines.type('wait 10 s\rblock the shunt\rwait 5 min\r');
  await lines.hears(/larm: saturation low/);
  lines.type(`give oxygen 100\ropen the shunt\rexport ${second}\r`);
  await lines.hears('Saved');
  lines.type('wait 1 min\r'.repeat(8));
  await lines.hears(/Saturation up to \d+/);
  await quit(lines, 'quit\ry\r');
  expect(lines.raw()).toMatch(/^[ -~\r\n]*$/);
  expect(lines.raw()).not.toMatch(/arrest|Error/);

  expect(await expectRescue(first)).toEqual(JSON.parse(readFileSync(second, 'utf8')).courses[0].events);
});

test('the monitor runs by itself, follows a resize, and is silent once paused', async () => {
  const terminal = onTerminal(['bedside', 'glenn'], { env: { NO_COLOR: '1' } });
  await terminal.sees(/▶ ×1/);
  await terminal.loses(/0:00 /);
  terminal.resize(140, 40);
  await terminal.sees(/Atrium[^]*Space pause/);
  await terminal.press(' ', 'PAUSED');
  await terminal.quiet();
  const sent = terminal.raw().length;
  await terminal.quiet(1000);
  expect(terminal.raw()).toHaveLength(sent);
  await quit(terminal, 'q');
});

test('SVSIM_NO_MOTION starts it paused, and a course that the case lacks is refused', async () => {
  await onTerminal(['bedside', 'mbt'], { env: { SVSIM_NO_MOTION: '1' } }).sees(/0:00 +PAUSED[^]*Space run/);
  const { code, stderr } = await svsim(['bedside', 'mbt', '--course', 'Night']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('not a course of this case')]);
});
