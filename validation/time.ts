// The patient in time.
import { planCourse } from '../src/case/plan-course.js';
import { resolveBaseline } from '../src/case/resolve.js';
import { march } from '../src/engine/course/march.js';
import type { Stretch, TimedEvent } from '../src/vocabulary/course.js';
import type { Baseline } from '../src/vocabulary/inputs.js';
import type { ResultKey } from '../src/vocabulary/results.js';
import { ADULT, CHILD, EXPECTED, MBT, row, SANO } from './row.js';
import type { Band } from './row.js';
import { figuresOf, run } from './scenarios.js';
import type { Figures } from './scenarios.js';

export function course(baseline: Baseline, events: readonly TimedEvent[], times: readonly number[]): Stretch {
  return march({ plan: planCourse(resolveBaseline(baseline).inputs, events), times });
}

export const every = (step: number, end: number): number[] =>
  Array.from({ length: end / step + 1 }, (_, n) => n * step);

/** Marched when first asked for, and once. */
function lazily(...asked: Parameters<typeof course>): () => (Figures & { time: number })[] {
  let samples: (Figures & { time: number })[] | undefined;
  return () =>
    (samples ??= course(...asked).samples.map(({ time, results }) => ({ time, ...figuresOf(results) })));
}

const between = (samples: () => Figures[], key: ResultKey, from: number, to: number) => (): number =>
  samples()[to][key] - samples()[from][key];
const gain = (samples: () => Figures[], to: number) => (): number =>
  100 * (samples()[to].qsi / samples()[0].qsi - 1);

const VENTILATED = { respAmplitude: 4, peep: 4 };
const apnoea = lazily(
  { ...ADULT, ...VENTILATED, fio2: 100 },
  [{ at: 0, changes: { ventilation: 0 } }],
  [0, 60, 240],
);
const saline = lazily(CHILD, [{ at: 0, over: 300, changes: { bolus: 20 } }], [0, 600, 3900]);
const walking = lazily(ADULT, [{ at: 0, changes: { met: 3 } }], every(1, 240));
// A baby who needs a band has lungs that are still tight.
const banding = lazily(
  { circulation: 'pa-band', band: 10, pvri: 5, ...VENTILATED },
  [{ at: 0, changes: { band: 4.6 } }],
  [0, 60],
);
const BLOCKED: TimedEvent = { at: 0, changes: { shunt: 0 } };
const blocked = lazily(MBT, [BLOCKED], [0, 15, 150]);
const rescued = lazily(MBT, [BLOCKED, { at: 120, changes: { shunt: 3.5 } }], [0, 1800]);

/** Bypass stuns the muscle and tightens the vessels, worst at 9 hours. That is what befalls this sedated baby; the rest follows. */
const firstNight = lazily(
  { ...SANO, bsa: 0.21, vo2: 120, ...VENTILATED },
  [
    { at: 0, over: 9 * 3600, changes: { contractility: 0.55, svri: 23 } },
    { at: 9 * 3600, over: 9 * 3600, changes: { contractility: 1, svri: 16 } },
  ],
  every(1800, 14 * 3600),
);
const nadir = (): Figures & { time: number } => firstNight().reduce((a, b) => (b.svcSat < a.svcSat ? b : a));

/** s for oxygen uptake to make 63 % of its rise. */
function uptakeTime(): number {
  const [rest, ...later] = walking();
  const level =
    rest.o2Consumption + (1 - 1 / Math.E) * (later[later.length - 1].o2Consumption - rest.o2Consumption);
  return later.find(({ o2Consumption }) => o2Consumption >= level)?.time ?? NaN;
}

/** The venous saturation at which lactate passes 2 mmol/l, as a Norwood's oxygen demand is raised. */
function anaerobicThreshold(): number {
  for (let vo2 = 160; vo2 < 400; vo2 += 4) {
    const { lactate, svcSat } = run(MBT, { vo2, response: 'reflex' });
    if (lactate > 2) return svcSat;
  }
  return NaN;
}

const ABSTRACT = 'an abstract';

// prettier-ignore
export const TIME: readonly Band[] = [
  row('TCPC adult, ventilated, apnoea', 'PaCO2 in the first minute, rise in mmHg', between(apnoea, 'paco2Reached', 0, 1), [7.9, 11.7], 'PMID 7933492, normal hearts', '9.8 ± 1.9'),
  row('TCPC adult, ventilated, apnoea', 'PaCO2 after that, rise in mmHg a minute', () => between(apnoea, 'paco2Reached', 1, 2)() / 3, [3.4, 4.4], 'PMID 7933492, normal hearts', '3.4 to 4.4'),
  row('TCPC child, 20 ml/kg of saline', 'index at 5 minutes, change in %', gain(saline, 1), [13, 23], 'doi 10.1097/PCC.0000000000001534, sepsis', '+18'),
  row('TCPC child, 20 ml/kg of saline', 'index at 60 minutes, change in %', gain(saline, 2), [-3, 3], 'doi 10.1097/PCC.0000000000001534, sepsis', 'gone'),
  row('TCPC adult, starting to walk', "oxygen uptake's time constant, s", uptakeTime, [28, 42], ABSTRACT, 'about 35'),
  row('Banding, 10 to 4.6 mm', 'end-tidal CO2, change in mmHg', between(banding, 'etco2', 0, 1), [-5.3, -2.3], 'Smolinsky, Ann Thorac Surg 1995', '-3.8'),
  row('Banding, 10 to 4.6 mm', 'systolic pressure, change in mmHg', between(banding, 'aortaSys', 0, 1), [9, 20], 'Smolinsky, Ann Thorac Surg 1995', '+14'),
  row('mB-T blocks', 'end-tidal CO2 at 15 s, change in mmHg', between(blocked, 'etco2', 0, 1), [-35, -15], EXPECTED),
  row('mB-T blocks', 'saturation at 15 s, change in points', between(blocked, 'aortaSat', 0, 1), [-50, -15], EXPECTED),
  row('mB-T blocks', 'lactate at 150 s, rise in mmol/l', between(blocked, 'lactate', 0, 2), [1.5, 6], EXPECTED),
  row('mB-T blocks', 'heart rate at 150 s, change in bpm', between(blocked, 'hr', 0, 2), [-80, -20], EXPECTED),
  row('mB-T blocks', 'arrest, minutes', () => (course(MBT, [BLOCKED], [900]).arrest?.time ?? NaN) / 60, [2.5, 10], EXPECTED),
  row('mB-T blocks, and is opened at 2 minutes', 'MAP at 30 minutes, change in mmHg', between(rescued, 'aortaMean', 0, 1), [-1, 1], EXPECTED),
  row('First night after a Norwood', 'lowest venous saturation, hours', () => nadir().time / 3600, [6, 12], ABSTRACT, '6 to 12'),
  row('First night after a Norwood', 'cerebral NIRS at its lowest, %', () => nadir().cerebralNirs, [30, 54], ABSTRACT, '42 ± 12'),
  row('First night after a Norwood', 'cerebral NIRS before, %', () => firstNight()[0].cerebralNirs, [54, 68], ABSTRACT, '61 ± 7'),
  row('mB-T, rising oxygen demand', 'SVC saturation at which lactate passes 2, %', anaerobicThreshold, [22, 33], ABSTRACT, '30'),
];
