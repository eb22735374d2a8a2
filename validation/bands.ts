// Patients at rest, and what a change does at once.
import type { Baseline, Changes } from '../src/vocabulary/inputs.js';
import type { ResultKey } from '../src/vocabulary/results.js';
import { simulate } from '../src/engine/simulate.js';
import {
  ADULT,
  change,
  CHILD,
  FALLS,
  FENESTRATED,
  GLENN,
  HYBRID,
  MBT,
  ratio,
  RISES,
  row,
  SANO,
  value,
} from './row.js';
import type { Band } from './row.js';
import { run, scenarioOf } from './scenarios.js';

/** IVC flow during inspiration, over its mean. */
export function inspiratoryDominance(baseline: Baseline, changes?: Changes): number {
  const { traces } = simulate(scenarioOf(baseline, changes), { traces: true });
  const flow = [...(traces?.series.ivcFlow ?? [])];
  const mean = (values: number[]): number => values.reduce((total, each) => total + each, 0) / values.length;
  return mean(flow.filter((_, n) => traces?.inspiration[n])) / mean(flow);
}

const SHUNTS = Array.from({ length: 26 }, (_, n) => 2.5 + n / 10);

/** The least change from one mB-T size to the next, in the given direction. */
function leastStep(key: ResultKey, sign: 1 | -1): number {
  const values = SHUNTS.map((shunt) => run(MBT, { shunt })[key]);
  return sign * Math.min(...values.slice(1).map((each, n) => sign * (each - values[n])));
}

function bestShunt(): number {
  const deliveries = SHUNTS.map((shunt) => run(MBT, { shunt }).o2Delivery);
  return SHUNTS[deliveries.indexOf(Math.max(...deliveries))];
}

const PHYSIOLOGY = 'physiology';
const INTENDED = 'intended behaviour';
const AVERIN = 'Averin, Heart 2016;102:1109';

const STAGE_1 = Object.entries({ 'mB-T': MBT, Sano: SANO, Hybrid: HYBRID });

// prettier-ignore
export const DEFAULT_PATIENTS: readonly Band[] = [
  row('mB-T', 'Qp/Qs', value('qpQs', MBT), [0.9, 1.4], 'PMID 24332668', '1.1'),
  row('Sano', 'Qp/Qs', value('qpQs', SANO), [0.8, 1.2], 'PMID 24332668', '1.0'),
  row('Sano less mB-T', 'aortic diastolic, mmHg', () => run(SANO).aortaDia - run(MBT).aortaDia, [5, 16], 'PMID 14529990', '11.1'),
  row('mB-T at 150 bpm', 'EDP, mmHg', value('ventricleEdp', { ...MBT, hr: 150 }), [4, 10], PHYSIOLOGY),
  row('mB-T sped up to 150 bpm', 'EDP, mmHg', value('ventricleEdp', MBT, { hr: 150 }), [4, 10], PHYSIOLOGY),
  ...STAGE_1.map(([name, patient]) => row(name, 'aortic saturation, %', value('aortaSat', patient), [70, 85], 'usual clinical range')),
  row('Glenn', 'Qp/Qs', value('qpQs', GLENN), [0.46, 0.62], 'PMID 7860922', '0.53 ± 0.07'),
  row('Glenn', 'aortic saturation, %', value('aortaSat', GLENN), [76, 88], 'PMID 7860922', '82 ± 4'),
  row('TCPC child', 'Fontan pressure, mmHg', value('cavalPressure', CHILD), [10.2, 14.6], AVERIN, '12.4 ± 2.2'),
  row('TCPC child', 'EDP, mmHg', value('ventricleEdp', CHILD), [6.4, 10.6], AVERIN, '8.5 ± 2.1'),
  row('TCPC child', 'cardiac index, l/min/m²', value('coi', CHILD), [2.4, 3.6], 'PMID 12939218', '2.99 ± 0.83'),
  row('TCPC child', 'IVC flow index, l/min/m²', () => run(CHILD).ivcFlow / scenarioOf(CHILD).baseline.bsa, [1.1, 2.1], 'PMID 12939218', '1.60 ± 0.52'),
  row('TCPC child', 'IVC flow, inspiration over mean', () => inspiratoryDominance(CHILD), [1.4, 2.4], 'PMID 12939218', '1.9 ± 0.5'),
  row('TCPC adult', 'cardiac index, l/min/m²', value('coi', ADULT), [2.2, 3.3], 'PMID 24075283', '2.7 ± 0.8'),
];

const SWEEP = 'mB-T from 2.5 to 5 mm';
const CLOSURE = 'Closing 4 mm at 0.7 m²';
const TO_GLENN: Changes = { circulation: 'glenn' };

// prettier-ignore
export const RESPONSES: readonly Band[] = [
  row(SWEEP, 'Qp/Qs, least change for 0.1 mm', () => leastStep('qpQs', 1), RISES, PHYSIOLOGY),
  row(SWEEP, 'saturation, least change for 0.1 mm', () => leastStep('aortaSat', 1), RISES, PHYSIOLOGY),
  row(SWEEP, 'diastolic, least change for 0.1 mm', () => leastStep('aortaDia', -1), FALLS, PHYSIOLOGY),
  row(SWEEP, 'diameter of peak O2 delivery, mm', bestShunt, [2.6, 4.9], PHYSIOLOGY),
  row(SWEEP, 'Qp/Qs at peak O2 delivery', () => run(MBT, { shunt: bestShunt() }).qpQs, [0.6, 1.3], PHYSIOLOGY),
  ...STAGE_1.flatMap(([name, patient]) => [
    row(`${name} to Glenn`, 'ventricular output, ratio', ratio('coi', patient, TO_GLENN), [-Infinity, 0.8], PHYSIOLOGY),
    row(`${name} to Glenn`, 'PA pressure, change in mmHg', change('paMean', patient, TO_GLENN), FALLS, PHYSIOLOGY),
  ]),
  row('Glenn with A-P collaterals of 20%', 'saturation, points above one without', () => run({ ...GLENN, apCollateral: 20 }).aortaSat - run(GLENN).aortaSat, [2, 9], 'PMID 7860922', '6'),
  row('Glenn given A-P collaterals of 20%', 'saturation, change in points', change('aortaSat', GLENN, { apCollateral: 20 }), [2, 9], 'PMID 7860922', '6'),
  row(CLOSURE, 'saturation, change in points', change('aortaSat', FENESTRATED, { fenestration: 0 }), [5, 13], 'PMID 9704694', '9'),
  row(CLOSURE, 'cardiac index, change', change('coi', FENESTRATED, { fenestration: 0 }), FALLS, 'PMID 9704694'),
  row(CLOSURE, 'Fontan pressure, change in mmHg', change('cavalPressure', FENESTRATED, { fenestration: 0 }), [0, 3], 'PMID 9704694', '1'),
  row('TCPC child at 3 MET', 'cardiac index, ratio', ratio('coi', CHILD, { met: 3 }), [1.3, 1.9], 'PMID 12939218', '1.55'),
  row('TCPC child at 3 MET', 'IVC flow, ratio', ratio('ivcFlow', CHILD, { met: 3 }), [1.6, 2.4], 'PMID 12939218', '2.03'),
  row('TCPC child at 3 MET', 'SVC flow, ratio', ratio('svcFlow', CHILD, { met: 3 }), [0.8, 1.2], 'PMID 12939218', 'unchanged'),
  row('TCPC adult at 10 MET', 'inferior O2, %', value('inferiorO2', ADULT, { met: 10 }), [-Infinity, 100], INTENDED),
  row('TCPC adult at 10 MET', 'superior O2, %', value('superiorO2', ADULT, { met: 10 }), [100, 100], INTENDED),
  row('TCPC child, 150 ml added', 'Fontan pressure, change in mmHg', change('cavalPressure', CHILD, { addBlood: 150 }), [1.5, 5], AVERIN, '2.8'),
  row('TCPC child, 150 ml added', 'EDP, change in mmHg', change('ventricleEdp', CHILD, { addBlood: 150 }), [2, 6.5], AVERIN, '4.2'),
  row('TCPC child, amplitude +8', 'cardiac index, change', change('coi', CHILD, { respAmplitude: 8 }), FALLS, PHYSIOLOGY),
  row('TCPC adult, amplitude +8', 'cardiac index, change', change('coi', ADULT, { respAmplitude: 8 }), FALLS, PHYSIOLOGY),
  row('mB-T to Hybrid', 'Qp/Qs', value('qpQs', MBT, { circulation: 'hybrid' }), [0.8, 1.6], PHYSIOLOGY),
  row('TCPC adult, pump at 1,000', 'TCPC gradient, mmHg', value('tcpcGradient', ADULT, { pumpRpm: 1000 }), [0, 2], INTENDED),
  row('TCPC adult, pump at 5,000', 'TCPC gradient, mmHg', value('tcpcGradient', ADULT, { pumpRpm: 5000 }), RISES, INTENDED),
  row('TCPC adult, pump at 5,000', 'caval pressure, change in mmHg', change('cavalPressure', ADULT, { pumpRpm: 5000 }), FALLS, INTENDED),
  row('TCPC adult, pump at 5,000', 'liver pressure, change in mmHg', change('liverPressure', ADULT, { pumpRpm: 5000 }), FALLS, INTENDED),
  row('TCPC adult, pump at 5,000', 'cardiac index, change', change('coi', ADULT, { pumpRpm: 5000 }), RISES, INTENDED),
];

type Catheter = Record<'qpQs' | 'paMean' | 'aortaSys' | 'aortaDia' | 'edv', number>;

function catheterized(name: string, baseline: Baseline, measured: Catheter): Band[] {
  const near = (key: keyof Catheter, quantity: string, within: number): Band =>
    row(
      name,
      quantity,
      value(key, baseline),
      [measured[key] - within, measured[key] + within],
      'desResLab/tulip',
      String(measured[key]),
    );
  return [
    near('qpQs', 'Qp/Qs', 0.15),
    near('paMean', 'PA mean, mmHg', 2),
    near('aortaSys', 'aortic systolic, mmHg', 10),
    near('aortaDia', 'aortic diastolic, mmHg', 10),
    near('edv', 'EDV, ml', 0.2 * measured.edv),
  ];
}

// prettier-ignore
export const NORWOOD_A: Baseline = { circulation: 'mbt', bsa: 0.3, hr: 118, map: 53, sap: 7, svri: 15.35, pvri: 3.75, shunt: 3.1 };

/** From the single-ventricle models of the public repository desResLab/tulip. BSA is assumed, and each shunt inferred. */
// prettier-ignore
export const REAL_PATIENTS: readonly Band[] = [
  ...catheterized('Norwood A',
    NORWOOD_A,
    { aortaSys: 80, aortaDia: 30, paMean: 16, qpQs: 0.8, edv: 29 }),
  ...catheterized('Norwood B',
    { circulation: 'mbt', bsa: 0.3, hr: 116, map: 51, sap: 6, svri: 15.75, pvri: 1.5, shunt: 3.5 },
    { aortaSys: 78, aortaDia: 31, paMean: 11, qpQs: 1.16, edv: 31 }),
  ...catheterized('Glenn A',
    { circulation: 'glenn', bsa: 0.55, hr: 110, map: 56, sap: 7, svri: 17.5, pvri: 1.09, apCollateral: 50, quQl: 0.97 },
    { aortaSys: 70, aortaDia: 45, paMean: 10, qpQs: 0.98, edv: 42 }),
];
