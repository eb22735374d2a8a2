import { randomLcg } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../src/base/maths.js';
import { planCourse } from '../../../src/case/plan-course.js';
import { resolveBaseline } from '../../../src/case/resolve.js';
import { march } from '../../../src/engine/course/march.js';
import { storedIn, tissueOf } from '../../../src/engine/course/stores.js';
import { workerEngine } from '../../../src/engine/host/pool.js';
import { bloodVolume } from '../../../src/engine/model/patient.js';
import { CIRCULATION_KEYS } from '../../../src/vocabulary/circulations.js';
import { WAVE_RATE } from '../../../src/vocabulary/course.js';
import { ADULT, CHILD, GLENN, HYBRID, MBT, reflex, SANO } from '../../../validation/row.js';
import { drawCourse, drawIntensiveCourse, run } from '../../../validation/scenarios.js';
import { course, every } from '../../../validation/time.js';

const planOf = (baseline, events) => planCourse(resolveBaseline(baseline).inputs, events);
const at = (time, changes, over?) => ({ at: time, changes, over });
const resultsAt = (baseline, events, times) =>
  course(baseline, events, times).samples.map(({ results }) => results);
const HLHS = { circulation: 'hlhs' };

function expectNear(results, steady, within) {
  for (const key of ['aortaMean', 'aortaSat', 'svcSat', 'paMean', 'atriumMean', 'paco2Reached'])
    expect(Math.abs(results[key] - steady[key]), key).toBeLessThan(within);
}

test.each(CIRCULATION_KEYS)('left alone for an hour, %s stays at its baseline', (circulation) => {
  for (const results of resultsAt({ circulation }, [], [0, 7, 60, 600, 3600]))
    expectNear(results, run({ circulation }), 0.15);
});

// prettier-ignore
test.each([
  [MBT, { milrinone: 1 }], [MBT, { shunt: 2.8 }], [MBT, { svri: 24 }], [MBT, { hr: 170 }], [MBT, { coarctation: 15 }], [SANO, { fio2: 60 }],
  [HYBRID, { noradrenaline: 1 }], [HLHS, { shunt: 3 }], [GLENN, { paco2: 55 }], [GLENN, { ventilation: 1.3 }], [GLENN, { lpaStenosis: 3, lungSat: 90 }],
  [GLENN, { circulation: 'tcpc-child' }], [CHILD, { fenestration: 4 }], [CHILD, { pvri: 5 }], [CHILD, { respAmplitude: 6, peep: 8 }],
  [CHILD, { contractility: 0.6 }], [CHILD, { rhythm: 'junctional' }], [ADULT, { addBlood: -500 }], [ADULT, { met: 4 }], [ADULT, { tilt: 60 }], [ADULT, { pumpRpm: 3000 }],
  [MBT, { arousal: 'sedated' }], [GLENN, { temperature: 39, sepsis: 1 }], [CHILD, { tamponade: 8 }], [GLENN, { rightCollapse: 60, leftEffusion: 2 }],
  [CHILD, { rhythm: 'jet' }], [MBT, { rhythm: 'block', pacing: 'vvi' }], [CHILD, { rhythm: 'block' }], [{ ...CHILD, rhythm: 'block' }, { pacing: 'ddd' }],
  [{ ...MBT, adrenaline: 1 }, { adrenaline: 0 }], [{ ...HLHS, shunt: 3 }, { prostaglandin: 1 }], [MBT, { baseExcess: -10, calcium: 0.9 }],
])('%j with %j ends at the reflex run', (baseline, changes) => {
  expectNear(resultsAt(baseline, [at(30, changes)], [2400])[0], run(baseline, reflex(changes)), 1);
});

describe('the pace of things', () => {
  test('the heart answers a bleed before the veins do', () => {
    const [{ samples }, times] = [
      march({ plan: planOf(ADULT, [at(0, { addBlood: -500 })]), times: [8, 120], detailed: true }),
      [0, 1],
    ];
    const [early, late] = times.map(
      (n) => samples[n].effects.find(({ cause }) => cause === 'baroreflex').factors,
    );
    const share = (channel) => Math.log(early[channel]) / Math.log(late[channel]);
    expect(share('rate')).toBeGreaterThan(2 * share('venousTone'));
  });

  test('adrenaline is gone long before milrinone', () => {
    const left = (drug) =>
      march({ plan: planOf(MBT, [at(0, { [drug]: 1 }), at(1800, { [drug]: 0 })]), times: [3600] }).last
        .inputs[drug];
    expect(left('adrenaline')).toBeLessThan(0.01);
    expect(left('milrinone')).toBeCloseTo(0.88, 1);
  });

  test('nitric oxide acts within minutes, and rebounds when it is stopped after hours', () => {
    const stop = 8 * 3600;
    const [before, on, settled, after, later] = resultsAt(
      GLENN,
      [at(0, { ino: 1 }), at(stop, { ino: 0 })],
      [0, 180, stop, stop + 480, stop + 7200],
    ).map((each) => each.totalPvri);
    expect(on / settled).toBeCloseTo(1, 1);
    expect(after / before).toBeGreaterThan(1.12);
    expect(later / before).toBeCloseTo(1, 1);
  });

  test('a change over a time is half made half way, and doses add up', () => {
    const plan = planOf(CHILD, [at(0, { fenestration: 4, bolus: 10 }, 600), at(100, { bolus: 5 })]);
    const [half, whole] = march({ plan, times: [300, 700], detailed: true }).samples.map(({ inputs }) => [
      inputs.fenestration,
      inputs.bolus,
    ]);
    expect(half).toEqual([expect.closeTo(2, 1), expect.closeTo(10, 1)]);
    expect(whole).toEqual([4, 15]);
  });

  test('the body answers what comes after an event has set a level', () => {
    const [set, bled] = resultsAt(
      MBT,
      [at(0, { hr: 130, svri: 18 }), at(300, { addBlood: -40 })],
      [300, 500],
    );
    expect([set.hr, set.totalSvri]).toEqual([expect.closeTo(130, 0), expect.closeTo(18, 0)]);
    expect(bled.hr).toBeGreaterThan(140);
    expect(bled.totalSvri).toBeGreaterThan(19);
  });

  test('"baseline" undoes an event', () => {
    const events = [
      at(0, { svri: 26, lpaStenosis: 2 }),
      at(200, { svri: 'baseline', lpaStenosis: 'baseline' }),
    ];
    expectNear(resultsAt(MBT, events, [900])[0], run(MBT), 0.3);
  });

  test('over hours the kidneys and the tissues make good a bleed, and the blood thins', () => {
    const [before, bled, later] = resultsAt(
      CHILD,
      [at(0, { bleed: 60 }), at(900, { bleed: 0 })],
      [0, 960, 12 * 3600],
    );
    expect(later.volumeRetained).toBeGreaterThan(30);
    expect(before.aortaMean - later.aortaMean).toBeLessThan(0.5 * (before.aortaMean - bled.aortaMean));
    expect(later.hbReached).toBeLessThan(bled.hbReached - 0.8);
  });
});

test.each([
  [MBT, { shunt: 0 }, 'lack of lung blood flow'],
  [MBT, { ventilation: 0 }, 'asphyxia'],
  [CHILD, { bleed: 300 }, 'hypovolaemia'],
  [HLHS, { shunt: 0 }, 'systemic obstruction'],
  [MBT, { contractility: 0.2, stiffness: 3 }, 'pump failure'],
  [MBT, { tamponade: 22 }, 'tamponade'],
])('%j with %j arrests from %s', (baseline, changes, cause) => {
  const { arrest, samples, last } = course(baseline, [at(10, changes)], every(60, 7200));
  expect(arrest).toMatchObject({ cause, time: last.time });
  expect(samples.at(-1).time).toBeLessThanOrEqual(arrest.time);
});

test('a baby who is very blue loses pressure and rate, and a late rescue is too late', () => {
  const [before, blue] = resultsAt(MBT, [at(0, { shunt: 0 })], [0, 100]);
  expect(blue.aortaSat).toBeLessThan(25);
  expect(blue.aortaMean).toBeLessThan(before.aortaMean - 5);
  expect(course(MBT, [at(0, { shunt: 0 }), at(600, { shunt: 3.5 })], [900]).arrest).toBeDefined();
});

test('the same events give the same numbers, however the course is cut up and whenever it learns of them', () => {
  const events = [
    at(20, { dopamine: 1 }),
    at(700.3, { lpaStenosis: 2, bolus: 10 }, 60),
    at(1900, { circulation: 'glenn' }),
  ];
  const times = every(10, 2400);
  const whole = march({ plan: planOf(MBT, events), times, wavesFrom: 0 });
  const [random, samples, arterial] = [randomLcg(5), [], []];
  for (let [from, resume] = [0, undefined]; from < times.length;) {
    const part = times.slice(from, (from += 1 + Math.floor(random() * 12)));
    const plan = planOf(
      MBT,
      events.filter((event) => event.at < part.at(-1)),
    );
    const stretch = march({ plan, times: part, resume, wavesFrom: samples.at(-1)?.time ?? 0 });
    resume = stretch.checkpoint;
    samples.push(...stretch.samples);
    arterial.push(...stretch.waves.arterial);
  }
  expect(samples).toEqual(whole.samples);
  expect(arterial.findIndex((value, n) => value !== whole.waves.arterial[n])).toBe(-1);
  expect(arterial).toHaveLength(2400 * WAVE_RATE);
});

test('the waves agree with the numbers', () => {
  const { waves, last } = march({ plan: planOf(GLENN, []), times: [320], wavesFrom: 300 });
  const { hr, aortaMean, svcPressure, etco2 } = last.results;
  const mean = (wave) => sum([...wave]) / wave.length;
  expect(waves.ecg.filter((mV, n) => mV > 0.6 && !(waves.ecg[n - 1] > 0.6)).length).toBeCloseTo(hr / 3, -0.5);
  expect([mean(waves.arterial), mean(waves.venous), Math.max(...waves.co2)]).toEqual(
    [aortaMean, svcPressure, etco2].map((value) => expect.closeTo(value, 0)),
  );
});

test.each([
  ['on the ward', drawCourse],
  ['in intensive care', drawIntensiveCourse],
])(
  'seeded random courses %s keep their blood and gases, and end alive or in a named arrest',
  (_, drawing) => {
    const random = randomLcg(21);
    const outcomes = Array.from({ length: 27 }, (_, n) => {
      const { baseline, events } = drawing(random, CIRCULATION_KEYS[n % CIRCULATION_KEYS.length], 240);
      const plan = planOf(baseline, events);
      const { samples, arrest, checkpoint } = march({ plan, times: every(20, 360) });
      const about = JSON.stringify([baseline, events]);
      for (const { results } of samples)
        expect(
          [results.aortaMean, results.aortaSat, results.ph, results.qs].every(Number.isFinite),
          about,
        ).toBe(true);
      // An early arrest leaves no checkpoint, so the last moment before it is asked for.
      const { stores, flow, added } = (checkpoint ?? march({ plan, times: [arrest.time - 1] }).checkpoint)
        .state;
      const stored = storedIn(stores, tissueOf({ nodes: flow.nodes.map((name) => ({ name })) }, plan));
      for (const gas of ['oxygen', 'co2'])
        expect(stored[gas] / stores.ledger[gas], `${gas} ${about}`).toBeCloseTo(1, 2);
      expect(sum([...stores.blood]) / (bloodVolume(plan.baseline) + added), about).toBeCloseTo(1, 2);
      return arrest ? 'arrest' : 'alive';
    });
    expect(outcomes).toContain('arrest');
    expect(outcomes.filter((each) => each === 'alive').length).toBeGreaterThan(12);
  },
);

test('a worker gives the same stretch, and refuses a baseline that is not sound', async () => {
  const engine = workerEngine(1);
  try {
    const request = { plan: planOf(GLENN, [at(5, { fio2: 50 })]), times: [30] };
    expect((await engine.course(request)).samples).toEqual(march(request).samples);
    await expect(
      engine.course({ plan: planOf({ ...HLHS, shunt: 0 }, []), times: [1] }),
    ).rejects.toMatchObject({ name: 'InputError', message: expect.stringContaining('sound baseline') });
  } finally {
    await engine.close();
  }
});
