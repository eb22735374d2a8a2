import { expect, test } from 'vitest';
import { simulateCase } from '../../../src/library.js';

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

test('anaemia is warned of by degrees before it is fatal', () => {
  const [, mild, severe] = runsOf({ circulation: 'mbt' }, { hb: 9 }, { hb: 6 });
  expect([mild.flag, severe.flag]).toEqual([null, 'unsurvivable']);
  expect(mild.warnings.join()).toMatch(/brain may be short of oxygen.*anaemic patient would raise output/);
});

test('a ventricle of implausible size is named', () => {
  const [{ warnings }] = runsOf({ circulation: 'mbt', ef: 30, avRegurgitation: 50 });
  expect(warnings.join()).toMatch(/End-diastolic volume is 3\d\d ml/);
});

test.each([{ bsa: 1.4 }, { bsa: 2.3 }, { svri: 18 }, { svri: 35, pvri: 3 }])(
  'at 1,000 rpm the pump just makes up for the junction, in an adult with %j',
  (inputs) => {
    const { tcpcGradient } = runsOf({ circulation: 'tcpc-adult', ...inputs }, { pumpRpm: 1000 })[1].results;
    expect(tcpcGradient).toBeGreaterThan(0);
    expect(tcpcGradient).toBeLessThan(2);
  },
);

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
  ['glenn', { circulation: 'tcpc-child', addBlood: 100 }, 'retains fluid', false],
  ['glenn', { circulation: 'tcpc-child', fenestration: 0 }, 'on closure', true],
  ['glenn', { circulation: 'tcpc-child' }, 'on closure', false],
  ['mbt', { circulation: 'tcpc-child' }, 'on closure', false],
  ['mbt', { circulation: 'tcpc-child', fenestration: 4 }, 'on closure', true],
  ['tcpc-child', { fenestration: 4 }, 'on closure', true],
  ['mbt', { lungSat: 100 }, 'do not act on the vessels', true],
  ['glenn', { rr: 60 }, 'do not act on the vessels', true],
  ['glenn', { met: 2 }, 'do not act on the vessels', false],
  ['glenn', { svcStenosis: 4 }, 'Superior vena cava pressure is 22', true],
  ['tcpc-adult', { addBlood: 1500 }, 'pulmonary oedema', true],
  ['tcpc-adult', { addBlood: -1000 }, 'marked hypotension', true],
  ['tcpc-adult', { met: 8 }, 'congestion', false],
  ['tcpc-child', { pvri: 8 }, 'low-output', true],
  ['mbt', { hb: 10 }, 'no oxygen in reserve', true],
])('%s with %j warns of "%s": %s', (circulation, changes, words, warns) => {
  expect(told({ circulation }, changes).includes(words)).toBe(warns);
});
