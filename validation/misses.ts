// Where the model still differs from patients, and further checks within bands of our own.
import type { Baseline, Changes } from '../src/vocabulary/inputs.js';
import { inspiratoryDominance, NORWOOD_A } from './bands.js';
import { ADULT, change, CHILD, EXPECTED, FENESTRATED, MBT, percent, ratio, reflex, value } from './row.js';
import type { Band, Check } from './row.js';
import { run } from './scenarios.js';

export interface Miss extends Check {
  readonly measured: string;
  readonly why: string;
  /** A run that must carry a "Model limit" warning with these words in it. */
  readonly warned?: readonly [Baseline, Changes, words: string];
}

const HEAL = 'Heal, Congenit Heart Dis 2017;12:399';
const TO_GLENN: Changes = { circulation: 'glenn' };
const OPEN: Baseline = { ...CHILD, fenestration: 4 };
const pulsePressure = (baseline: Baseline) => (): number => run(baseline).aortaSys - run(baseline).aortaDia;

export const MISSES: readonly Miss[] = [
  {
    subject: 'TCPC child, amplitude −8 against +8',
    quantity: 'gain in output, %',
    simulated: () => 100 * (run(CHILD, { respAmplitude: -8 }).coi / run(CHILD, { respAmplitude: 8 }).coi - 1),
    measured: '46',
    source: 'PMID 8901719',
    why: 'Lung resistance follows airway pressure in both directions. The 11 children measured were just out of surgery, and their systemic resistance fell too, which no mechanism here gives.',
    warned: [CHILD, { respAmplitude: 8 }, 'ventilation'],
  },
  {
    subject: 'TCPC child',
    quantity: 'EDV, ml/m²',
    simulated: value('edvi', CHILD),
    measured: 'larger on MRI',
    source: EXPECTED,
    why: 'EDV is output over rate and EF. The default patient has none of the collaterals or valve leak that load most real ventricles; see the row with collaterals under further checks.',
  },
  {
    subject: 'Closing 4 mm at 0.7 m², reflex',
    quantity: 'O2 delivery, change in %',
    simulated: percent('o2Delivery', FENESTRATED, reflex({ fenestration: 0 })),
    measured: '−13',
    source: 'PMID 9704694',
    why: 'It is within its band, and short of the study. A stronger answer to oxygen closes the gap, but makes a cyanotic patient gain delivery from lung disease.',
  },
  {
    subject: 'Norwood A',
    quantity: 'PA max − min, mmHg',
    simulated: () => run(NORWOOD_A).paMax - run(NORWOOD_A).paMin,
    measured: '13.4',
    source: 'desResLab/tulip',
    why: 'It is within its band, and short of the trace. Flow in a shunt varies too little to give more, and enough inertance to do so makes the arteries ring.',
  },
];

/** Held by tests, within bands of our own choosing. */
// prettier-ignore
export const NARROWED: readonly Band[] = [
  { subject: 'TCPC child, 4 mm open, 7 MET', quantity: 'saturation, change in points', simulated: change('aortaSat', OPEN, { met: 7 }), band: [-9, -3], measured: '−4.9 ± 3.8 at peak', source: HEAL },
  { subject: 'TCPC child at 3 MET', quantity: 'IVC flow, inspiration over mean', simulated: () => inspiratoryDominance(CHILD, { met: 3 }), band: [1.2, 1.6], measured: '1.4', source: 'PMID 12939218' },
  { subject: 'mB-T to Glenn', quantity: 'saturation, change in points', simulated: change('aortaSat', MBT, TO_GLENN), band: [3, 10], source: EXPECTED },
  { subject: 'TCPC adult at 10 MET', quantity: 'cardiac index, ratio', simulated: ratio('coi', ADULT, { met: 10 }), band: [1.8, 2.6], source: EXPECTED },
  { subject: 'TCPC adult, 8 to 10 MET', quantity: 'cardiac index, ratio', simulated: () => run(ADULT, { met: 10 }).coi / run(ADULT, { met: 8 }).coi, band: [1, 1.08], source: EXPECTED },
  { subject: 'TCPC child sped up to 200 bpm', quantity: 'cardiac index, ratio', simulated: ratio('coi', CHILD, { hr: 200 }), band: [0.5, 0.95], source: EXPECTED },
  { subject: 'TCPC child sped up to 200 bpm', quantity: 'atrial pressure, change in mmHg', simulated: change('atriumMean', CHILD, { hr: 200 }), band: [0.5, 8], source: EXPECTED },
  { subject: 'TCPC adult at 10 MET', quantity: 'atrial pressure, change in mmHg', simulated: change('atriumMean', ADULT, { met: 10 }), band: [1, 10], source: EXPECTED },
  { subject: 'TCPC child of 0.7 m² at 3 MET', quantity: 'SVC flow, ratio', simulated: ratio('svcFlow', { ...CHILD, bsa: 0.7 }, { met: 3 }), band: [0.8, 1.2], source: EXPECTED },
  { subject: 'TCPC child with A-P collaterals of 25%', quantity: 'EDV, ml/m²', simulated: value('edvi', { ...CHILD, apCollateral: 25 }), band: [75, 110], source: EXPECTED },
  { subject: 'TCPC child', quantity: 'pulse pressure, mmHg', simulated: pulsePressure(CHILD), band: [30, 40], source: EXPECTED },
  { subject: 'TCPC adult', quantity: 'pulse pressure, mmHg', simulated: pulsePressure(ADULT), band: [30, 40], source: EXPECTED },
];
