import { expect, test } from 'vitest';
import { toAscii } from '../../src/tui/ascii.js';
import { vitalsOf } from '../../src/vocabulary/vitals.js';
import { newApp } from '../support/app.js';

async function onMonitor(options = {}) {
  const made = newApp(options);
  made.session.motion = 'paused';
  await made.press('enter', 'enter', 'enter', '/');
  await made.type('bedside');
  await made.press('enter');
  const { app, session } = made;
  const picture = (theme = app.theme) =>
    app.model.bedside.draw({ ...app.scene, theme }, { ...made.size, height: made.size.height - 2 });
  return { ...made, picture, clock: session.clock };
}

test.each([
  [60, 20],
  [80, 24],
  [120, 30],
  [140, 40],
  [250, 70],
])('at %i x %i it has every trace, limit and key', async (width, height) => {
  const { frame, picture } = await onMonitor({ width, height });
  const lines = frame().split('\n');
  expect(lines).toHaveLength(height);
  for (const text of [
    'ECG (schematic)',
    'HR 90-170',
    'SpO2 70-90',
    'MAP (55) 45-80',
    'CVP 2-14',
    'EtCO2',
    'flank',
    'PAUSED',
    'Space run',
    'Esc leave',
    '? keys',
  ])
    expect(frame()).toContain(text);
  expect(frame().includes('Ventricle') || frame().includes('Vent ')).toBe(width >= 120);
  expect(frame()).not.toMatch(/lactate|pH/i);
  expect(toAscii(String(picture({ colors: 0, ascii: true })))).not.toContain('?');
});

test('a frame changes only the cells at the erase bars', async () => {
  const { clock, picture, press } = await onMonitor();
  await press('space');
  clock.advance(0.5);
  const before = picture().rows.flat();
  clock.advance(0.1);
  const changed = picture()
    .rows.flat()
    .filter(({ char }, at) => char !== before[at].char);
  expect(changed.length).toBeGreaterThan(4);
  expect(changed.length).toBeLessThan(before.length / 25);
});

test('an alarm is marked without colour, a question keeps the numbers in sight, and an arrest names its cause', async () => {
  const { clock, frame, press, type } = await onMonitor();
  await press('e', 'enter', 's', 'enter');
  await clock.settled();
  expect(frame()).toMatch(/! SpO2 LOW[^]*SpO2↓[^]*Running: Shunt blocked/);
  await press('T');
  expect(frame().split('\n')[0]).toContain(`SpO2 ${vitalsOf(clock.monitor.moment).aortaSat}`);
  await press('esc');
  while (!clock.monitor.arrest) {
    await press('s');
    await type('1h');
    await press('enter');
  }
  expect(frame()).toContain(`CARDIAC ARREST: ${clock.monitor.arrest.cause}`);
  expect(frame()).toMatch(/go back/);
  expect(frame()).not.toMatch(/Space|T treat/);
});

test('fast play sweeps trends, Esc comes back from a sheet, and no stray letter leaves the bedside', async () => {
  const { app, clock, frame, press } = await onMonitor();
  await press('s', 'enter', '+', '+', 'n', 'p');
  await clock.settled();
  expect(frame()).toMatch(/×10[^]*HR and SpO2, 5min across/);
  await press('f');
  expect(frame()).toMatch(/Flowsheet: Attempt 1[^]*Esc monitor/);
  await press('esc', 'esc');
  expect([app.state.bedside, app.state.view.kind]).toEqual([undefined, 'heart']);
});
