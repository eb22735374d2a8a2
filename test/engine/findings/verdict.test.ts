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
  ['glenn', { circulation: 'tcpc-child' }, 'choose the response adapted', true],
  ['glenn', { circulation: 'tcpc-child', response: 'adapted' }, 'response', false],
  ['mbt', { circulation: 'sano' }, 'response', false],
  ['tcpc-child', { fenestration: 4 }, 'choose the response reflex', true],
  ['tcpc-child', { svri: 40 }, 'choose the response reflex', true],
  ['tcpc-child', { svri: 40, response: 'reflex' }, 'response', false],
  ['tcpc-child', { svri: 22, met: 3 }, 'response', false],
  ['tcpc-adult', { hr: 100 }, 'tachyarrhythmia', false],
  ['tcpc-adult', { hr: 150 }, 'tachyarrhythmia', true],
  ['sano', { hr: 160 }, 'leak back', true],
  ['glenn', { rr: 60 }, 'does not move PaCO2', true],
  ['glenn', { rr: 60, paco2: 30 }, 'does not move PaCO2', false],
  ['glenn', { met: 2 }, 'does not move PaCO2', false],
  ['glenn', { svcStenosis: 4 }, 'severe venous congestion', true],
  ['tcpc-child', { outflowStenosis: 80, contractility: 2.5 }, 'severe pressure load', true],
  ['tcpc-adult', { addBlood: 1500 }, 'pulmonary oedema', true],
  ['tcpc-adult', { addBlood: -1000 }, 'marked hypotension', true],
  ['tcpc-adult', { met: 8 }, 'congestion', false],
  ['tcpc-child', { pvri: 9 }, 'low-output', true],
  ['mbt', { hb: 10.8 }, 'no oxygen in reserve', true],
])('%s with %j warns of "%s": %s', (circulation, changes, words, warns) => {
  expect(told({ circulation }, changes).includes(words)).toBe(warns);
});

test.each([
  [
    { circulation: 'mbt', shunt: 5 },
    /^Tuning built a heart that pumps 1.5 times .* Shunt Dia 5 mm\. .* as a change/,
  ],
  [{ circulation: 'glenn', avRegurgitation: 'severe' }, /^Tuning built a heart that pumps 2.0 times/],
  [{ circulation: 'glenn', outflowStenosis: 30 }, /^Tuning built a heart that raises 30 mmHg/],
  [{ circulation: 'tcpc-child', ivcStenosis: 5 }, /^Tuning built a patient who holds enough blood/],
  [{ circulation: 'mbt', shunt: 3.7 }, /^$/],
  [{ circulation: 'tcpc-child', fenestration: 4 }, /^$/],
])('a baseline of %j says what tuning built round it', (baseline, warning) => {
  expect(runsOf(baseline)[0].warnings.join(' ')).toMatch(warning);
});

test.each([
  ['tcpc-adult', { addBlood: -1900, response: 'reflex' }, /^The baroreflex has given out/],
  ['tcpc-adult', { stiffness: 3, contractility: 0.25, response: 'adapted' }, /has given out|have given out/],
])('%s with %j is flagged, and says what gave out', (circulation, changes, reason) => {
  const [, { flag, settled, warnings }] = runsOf({ circulation }, changes);
  expect([flag, settled]).toEqual(['decompensated', true]);
  expect(warnings[0]).toMatch(reason);
});

test.each([
  ['hlhs', { pvri: 3 }, /flooded with flow.*heart muscle may be short of blood/],
  ['hlhs', { shunt: 2.8 }, /The duct is restrictive/],
  ['glenn', { pvri: 6 }, /Model limit: .* opens veins that bypass the lungs/],
])('%s with %j is warned of', (circulation, changes, warning) => {
  expect(told({ circulation }, { ...changes, response: 'reflex' })).toMatch(warning);
});
