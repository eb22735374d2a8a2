// The further anatomies and lesions, and growth. Every band is a clinical expectation.
import type { Baseline, Changes } from '../src/vocabulary/inputs.js';
import { change, EXPECTED, GLENN, MBT, ratio, RESPONSE_KEYS, RISES, row, value } from './row.js';
import type { Band } from './row.js';
import { run } from './scenarios.js';

const HLHS: Baseline = { circulation: 'hlhs' };
const KAWASHIMA: Baseline = { circulation: 'kawashima' };
const NEONATE: Baseline = { ...MBT, weight: 3.2, height: 50, shunt: 3.5 };
const paPulse = (changes?: Changes): number => run(GLENN, changes).paMax - run(GLENN, changes).paMin;

// prettier-ignore
export const ANATOMY: readonly Band[] = [
  row('HLHS', 'Qp/Qs', value('qpQs', HLHS), [1.5, Infinity], EXPECTED),
  row('HLHS, PVRI falling to 4', 'Qp/Qs, change', change('qpQs', HLHS, { pvri: 4 }), RISES, EXPECTED),
  row('PA band', 'Qp/Qs', value('qpQs', { circulation: 'pa-band' }), [0.8, 1.6], EXPECTED),
  row('mB-T, atrial septum 8 mmHg', 'PA pressure, change in mmHg', change('paMean', MBT, { atrialSeptum: 8 }), RISES, EXPECTED),
  row('mB-T, atrial septum 8 mmHg', 'saturation, change in points', change('aortaSat', MBT, { atrialSeptum: 8 }), [-15, -2], EXPECTED),
  row('Glenn, antegrade flow 30%', 'saturation, change in points', change('aortaSat', GLENN, { antegradeFlow: 30 }), [2, 9], EXPECTED),
  row('Glenn, antegrade flow 30%', 'ventricular output, change', change('coi', GLENN, { antegradeFlow: 30 }), RISES, EXPECTED),
  row('Glenn, antegrade flow 30%', 'PA pulse pressure, change in mmHg', () => paPulse({ antegradeFlow: 30 }) - paPulse(), RISES, EXPECTED),
  row('Glenn, caval collateral 30%', 'saturation, change in points', change('aortaSat', GLENN, { cavalCollateral: 30 }), [-14, -3], EXPECTED),
  row('Glenn, caval collateral 30%', 'RPV saturation, change in points', change('rpvSat', GLENN, { cavalCollateral: 30 }), [-0.5, 0.5], EXPECTED),
  row('Glenn, caval collateral 30%', 'LPV saturation, change in points', change('lpvSat', GLENN, { cavalCollateral: 30 }), [-0.5, 0.5], EXPECTED),
  row('Kawashima', 'Qp/Qs', value('qpQs', KAWASHIMA), [0.7, 0.9], EXPECTED),
  row('Kawashima', 'saturation, %', value('aortaSat', KAWASHIMA), [85, 94], EXPECTED),
  ...RESPONSE_KEYS.filter((response) => response !== 'reflex').flatMap((response) => [
    row(`mB-T of 3.2 kg, 5 months on, ${response}`, 'saturation, change in points', change('aortaSat', NEONATE, { grow: 5, response }), [-14, -4], EXPECTED),
    row(`mB-T of 3.2 kg, 5 months on, ${response}`, 'Qp/Qs, ratio', ratio('qpQs', NEONATE, { grow: 5, response }), [0, 0.8], EXPECTED),
    row(`Glenn of 2.5 years, 5 years on, ${response}`, 'saturation, change in points', change('aortaSat', { ...GLENN, age: 2.5 }, { grow: 60, response }), [-15, -3], EXPECTED),
  ]),
];
