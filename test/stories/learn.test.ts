// A learner at a real terminal of 80 x 24 takes one lesson, and solves one mystery.
import { expect, test } from 'vitest';
import { secretOf } from '../../src/teach/mystery.js';
import { quit } from '../support/story.js';
import { KEY, onTerminal } from '../support/terminal.js';

const down = (count) => KEY.down.repeat(count);
const SEED = Array.from({ length: 100 }, (_, seed) => seed).find(
  (seed) => secretOf(seed).cause.label === 'A narrowed shunt',
);

test('a lesson: predict, see, stop to try something, come back and finish', async () => {
  const terminal = onTerminal();
  await terminal.sees('Type of circulation');
  await terminal.press('G\r', /Too pink.*\n.*This baby has had a Norwood/);
  await terminal.press('\r', 'Predict, 1 of 5');
  await terminal.press(`${down(1)}\r`, /You were right.*Ventricle/s);
  await terminal.press(`\r${down(1)}\r`, 'Not so: you said');
  await terminal.press(`${down(1)}\r`, /Your turn.*Paused/s);
  await terminal.press('G\r', 'Not so: you said');
  await terminal.press('\r\r', /Aorta pressure.*diastolic pressure/s);
  await terminal.press('\r\r\r\r\r', /To take away.*1 of 2 right/s);
  await terminal.press('\r', 'The lesson is over');
  await quit(terminal, 'q');
});

test('a mystery: measure, try a treatment, be wrong once, and solve it', async () => {
  const terminal = onTerminal(['learn', 'mystery', '--seed', String(SEED)]);
  await terminal.sees(/A blue Norwood.*Saturation \d+% \(was \d+%\)/s);
  // Only the aorta has a saturation on the heart, beside the legend's, and the keys of the tables do nothing.
  const onHeart = () =>
    terminal
      .text()
      .replace(/^.{35}/gm, '')
      .match(/\d+%/g);
  await terminal.press(`${KEY.tab}tis${KEY.tab}\r`, 'Blood gas');
  expect(onHeart()).toHaveLength(2);
  await terminal.press(`${down(3)}\r`, /Qp\/Qs 0\.\d+ \(was 1\.\d+\)/);
  expect(onHeart()).toHaveLength(3);
  await terminal.press(`${down(1)}\r${down(2)}\r`, /Transfuse.*undone/s);
  await terminal.press(`${down(2)}\r${down(1)}\r`, /Not that.*Lung disease\?/s);
  await terminal.press(`${down(2)}\r${down(2)}\r`, /Solved.*A narrowed shunt/s);
  await terminal.press(`${down(1)}\r`, /Ill .*Shunt Dia/);
  await quit(terminal, 'q');
});
