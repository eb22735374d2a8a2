// How the patient answers a change, minutes and weeks later.
import { CIRCULATION_KEYS } from '../src/vocabulary/circulations.js';
import type { Baseline, Changes, Response } from '../src/vocabulary/inputs.js';
import { largestDifference, MEANS } from './laws.js';
import {
  adapted,
  ADULT,
  change,
  CHILD,
  EXPECTED,
  FALLS,
  FENESTRATED,
  GLENN,
  MBT,
  percent,
  ratio,
  reflex,
  RESPONSE_KEYS,
  RISES,
  row,
  value,
} from './row.js';
import type { Band } from './row.js';
import { run, scenarioOf } from './scenarios.js';
import { simulate } from '../src/engine/simulate.js';

function driftWithNoChange(response: Response): number {
  const drifts = CIRCULATION_KEYS.map((circulation) => {
    const [before, after] = [undefined, { response }].map(
      (changes) => simulate(scenarioOf({ circulation }, changes)).results,
    );
    return largestDifference(before, after, MEANS);
  });
  return 100 * Math.max(...drifts);
}

/** The most that saturation rises from one MET to the next. */
function greatestRise(baseline: Baseline, response: Response): number {
  const sats = Array.from({ length: 10 }, (_, n) => run(baseline, { met: n + 1, response }).aortaSat);
  return Math.max(...sats.slice(1).map((each, n) => each - sats[n]));
}

/** The gain in delivery over the last 4 g/dl, as a share of that over the first. */
function deliveryFlattening(): number {
  const [a, b, c, d] = [10, 14, 20, 24].map((hb) => run(MBT, reflex({ hb })).o2Delivery);
  return (d - c) / (b - a);
}

const BLED: Changes = { addBlood: -500 };
const TO_GLENN = adapted({ circulation: 'glenn' });
const TO_FONTAN = adapted({ circulation: 'tcpc-child', fenestration: 0 });
const STIFF = adapted({ stiffness: 2 });
const WEAK = adapted({ contractility: 0.5 });
const CLOSED = reflex({ fenestration: 0 });
const HEAL = 'Heal, Congenit Heart Dis 2017;12:399';
const CIRC_J = 'Circ J 2012;76:195';

// prettier-ignore
export const COMPENSATION: readonly Band[] = [
  ...RESPONSE_KEYS.map((response) => row(`Any patient, no change, ${response}`, 'largest change in a mean, %', () => driftWithNoChange(response), [0, 0.5], 'intended behaviour')),
  row('TCPC adult, 500 ml bled, reflex', 'fall in MAP, as a share of fixed', () => change('aortaMean', ADULT, reflex(BLED))() / change('aortaMean', ADULT, BLED)(), [0, 0.5], EXPECTED),
  row('TCPC adult, 500 ml bled, reflex', 'HR, change', change('hr', ADULT, reflex(BLED)), [4, 30], EXPECTED),
  row('mB-T to Glenn, adapted', 'MAP, change in mmHg', change('aortaMean', MBT, TO_GLENN), [-3, 12], EXPECTED),
  row('mB-T to Glenn, adapted', 'EF, change in points', change('ef', MBT, TO_GLENN), [-4, Infinity], EXPECTED),
  row('mB-T to Glenn, adapted', 'saturation, %', value('aortaSat', MBT, TO_GLENN), [76, 86], EXPECTED),
  row('mB-T to Glenn, adapted', 'EDV, ratio', ratio('edv', MBT, TO_GLENN), [0.6, 0.9], 'doi 10.1016/0003-4975(93)91099-9', '0.67 in the first week'),
  row('mB-T to Glenn, adapted', 'SVC pressure, mmHg', value('svcPressure', MBT, TO_GLENN), [9, 16], 'PMID 25440622', '14 ± 4 on day 1'),
  row('Glenn to closed Fontan, adapted', 'Fontan pressure, mmHg', value('cavalPressure', GLENN, TO_FONTAN), [10, 15], CIRC_J, '9.0 at a year, 11.3 at five'),
  row('Glenn to closed Fontan, adapted', 'cardiac index, l/min/m²', value('coi', GLENN, TO_FONTAN), [2.5, 3.6], CIRC_J, '3.1'),
  row('TCPC child, PVRI 5, adapted', 'Fontan pressure, mmHg', value('cavalPressure', CHILD, adapted({ pvri: 5 })), [16, 23], EXPECTED),
  row('TCPC adult, stiffness 2, adapted', 'MAP, change in mmHg', change('aortaMean', ADULT, STIFF), [-12, 12], EXPECTED),
  row('TCPC adult, stiffness 2, adapted', 'Fontan pressure, change in mmHg', change('cavalPressure', ADULT, STIFF), [3, 10], EXPECTED),
  row('TCPC adult, contractility 0.5, adapted', 'EF, change in points', change('ef', ADULT, WEAK), [-Infinity, -10], EXPECTED),
  row('TCPC adult, contractility 0.5, adapted', 'EDV, change in ml', change('edv', ADULT, WEAK), RISES, EXPECTED),
  row('TCPC adult, contractility 0.5, adapted', 'Fontan pressure, change in mmHg', change('cavalPressure', ADULT, WEAK), [1.5, Infinity], EXPECTED),
  row('Closing 4 mm at 0.7 m², reflex', 'output, change in %', percent('coi', FENESTRATED, CLOSED), [-25, -10], 'PMID 9704694', '−21'),
  row('Closing 4 mm at 0.7 m², reflex', 'O2 delivery, change in %', percent('o2Delivery', FENESTRATED, CLOSED), [-20, 1], 'PMID 9704694', '−13'),
  row('Closing 4 mm at 0.7 m², reflex', 'Fontan pressure, change in mmHg', change('cavalPressure', FENESTRATED, CLOSED), [0, 3], 'PMID 9704694', '1'),
  row('mB-T, lungs falling to 86%, reflex', 'O2 delivery, change in %', percent('o2Delivery', MBT, reflex({ lungSat: 86 })), FALLS, EXPECTED),
  row('TCPC adult, 1,000 ml bled, reflex', 'HR', value('hr', ADULT, reflex({ addBlood: -1000 })), [90, 125], EXPECTED),
  row('TCPC child, paced at 120, reflex', 'output, change in %', percent('coi', CHILD, reflex({ hr: 120 })), [-10, 10], EXPECTED),
  row('TCPC child, junctional at 170, reflex', 'output, change in %', percent('coi', CHILD, reflex({ hr: 170, rhythm: 'junctional' })), [-50, -20], EXPECTED),
  row('mB-T, coarctation of 25 mmHg, adapted', 'systemic flow, change in %', percent('qs', MBT, adapted({ coarctation: 25 })), FALLS, EXPECTED),
  row('mB-T, Hb 10, reflex', 'A-V difference, change in points', change('avDifference', MBT, reflex({ hb: 10 })), RISES, EXPECTED),
  row('TCPC adult, stiffness 2, adapted', 'EF, change in points', change('ef', ADULT, STIFF), [-5, 5], EXPECTED),
  ...RESPONSE_KEYS.flatMap((response) => [
    row(`TCPC child at 7 MET, ${response}`, 'saturation, change in points', change('aortaSat', CHILD, { met: 7, response }), [-6, -1], HEAL, '−3 ± 3.5'),
    row(`TCPC child, 4 mm open, 1 to 10 MET, ${response}`, 'saturation, greatest step', () => greatestRise({ ...CHILD, fenestration: 4 }, response), FALLS, EXPECTED),
    row(`Glenn at 2 MET, ${response}`, 'saturation, change in points', change('aortaSat', GLENN, { met: 2, response }), [-12, -3], EXPECTED),
  ]),
  row('mB-T, Hb 10 to 24, reflex', 'O2 delivery, last 4 g/dl over first', deliveryFlattening, [-Infinity, 0.5], EXPECTED),
];
