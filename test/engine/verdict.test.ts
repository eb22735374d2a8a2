import { expect, test } from 'vitest';
import { simulateCase } from '../../src/library.js';

const runsOf = (baseline, ...changes) =>
  simulateCase({ baseline, runs: changes.map((each) => ({ changes: each })) }).runs;
const told = (baseline, changes) => runsOf(baseline, changes)[1].warnings.join(' ');

test('exercise does not clear the flag of a lower body that is starved at rest', () => {
  const runs = runsOf({ circulation: 'mbt', coarctation: 35 }, { met: 1.1 }, { met: 2 });
  expect(runs.map(({ flag }) => flag)).toEqual(['unsurvivable', 'unsurvivable', 'unsurvivable']);
  expect(runsOf({ circulation: 'tcpc-adult' }, { met: 10 })[1].flag).toBeNull();
});

test("a coarctation starves a Hybrid's upper body in a baseline too, and the run says where MAP is taken", () => {
  const [[open], [narrowed]] = [
    runsOf({ circulation: 'hybrid' }),
    runsOf({ circulation: 'hybrid', coarctation: 20 }),
  ];
  expect(narrowed.results.svcFlow).toBeLessThan(0.8 * open.results.svcFlow);
  expect(narrowed.results.svcSat).toBeLessThan(open.results.svcSat);
  expect(narrowed.warnings.join()).toContain('lower body are at about 60 mmHg');
});

test('a gravely low saturation is named', () => {
  expect(told({ circulation: 'mbt' }, { shunt: 2.5 })).toMatch(/saturation is 5\d% at rest/);
});

test.each([
  ['mbt', { circulation: 'tcpc-child' }, 'retains fluid', true],
  ['glenn', { circulation: 'tcpc-child', addBlood: 1 }, 'retains fluid', true],
  ['glenn', { circulation: 'tcpc-child', pumpRpm: 5000 }, 'retains fluid', false],
  ['tcpc-child', { circulation: 'glenn', hb: 18 }, 'takedown', true],
  ['tcpc-adult', { hr: 100 }, 'tachyarrhythmia', false],
  ['tcpc-adult', { hr: 150 }, 'tachyarrhythmia', true],
  ['sano', { hr: 160 }, 'leak back', true],
])('%s with %j warns of "%s": %s', (circulation, changes, words, warns) => {
  expect(told({ circulation }, changes).includes(words)).toBe(warns);
});
