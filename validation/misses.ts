// Findings that simple models of this kind tend to miss, and where this one stands on each.
import type { Baseline, Changes } from '../src/case/inputs.js';
import { inspiratoryDominance } from './bands.js';
import { ADULT, change, CHILD, FENESTRATED, GLENN, MBT, ratio, value } from './row.js';
import type { Band, Check } from './row.js';
import { run } from './scenarios.js';

export interface Miss extends Check {
  readonly measured: string;
  readonly why: string;
  /** A run that must carry a "Model limit" warning with these words in it. */
  readonly warned?: readonly [Baseline, Changes, words: string];
}

const UNSOURCED = 'clinical expectation';
const HEAL = 'Heal, Congenit Heart Dis 2017;12:399';
const TO_GLENN: Changes = { circulation: 'glenn' };
const OPEN: Baseline = { ...CHILD, fenestration: 4 };
const pulsePressure = (baseline: Baseline) => (): number => run(baseline).aortaSys - run(baseline).aortaDia;

export const MISSES: readonly Miss[] = [
  {
    subject: 'Closing 4 mm at 0.7 m²',
    quantity: 'fall in output, %',
    simulated: () => 100 * (1 - ratio('coi', FENESTRATED, { fenestration: 0 })()),
    measured: '21',
    source: 'PMID 9704694',
    why: 'Closure takes about 1 mmHg from the atrium. A ventricle stiff enough to match the response to a fluid bolus loses little stroke volume for that.',
    warned: [FENESTRATED, { fenestration: 0 }, 'fenestration'],
  },
  {
    subject: 'TCPC child, amplitude −8 against +8',
    quantity: 'gain in output, %',
    simulated: () => 100 * (run(CHILD, { respAmplitude: -8 }).coi / run(CHILD, { respAmplitude: 8 }).coi - 1),
    measured: '46',
    source: 'PMID 8901719',
    why: 'Lung resistance follows airway pressure, but the 11 children measured were just out of surgery, and their systemic resistance fell too.',
    warned: [CHILD, { respAmplitude: 8 }, 'ventilation'],
  },
  {
    subject: 'TCPC child, no fenestration, 7 MET',
    quantity: 'saturation, change in points',
    simulated: change('aortaSat', CHILD, { met: 7 }),
    measured: '−3 ± 3.5 at peak',
    source: HEAL,
    why: 'Blood leaves the lungs at a fixed saturation, however blue it arrives.',
    warned: [CHILD, { met: 7 }, 'saturation'],
  },
  {
    subject: 'mB-T to Glenn',
    quantity: 'MAP, change in mmHg',
    simulated: change('aortaMean', MBT, TO_GLENN),
    measured: 'a smaller rise',
    source: UNSOURCED,
    why: 'A run keeps its SVRI as typed, so nothing relaxes the arteries once the shunt no longer drains them.',
    warned: [MBT, TO_GLENN, 'MAP comes out too high'],
  },
  {
    subject: 'mB-T to Glenn',
    quantity: 'EF, change in points',
    simulated: change('ef', MBT, TO_GLENN),
    measured: 'EF is kept',
    source: UNSOURCED,
    why: 'The same heart meets that higher pressure, and does not remodel.',
    warned: [MBT, TO_GLENN, 'EF too low'],
  },
  {
    subject: 'Glenn at 2 MET',
    quantity: 'saturation, change in points',
    simulated: change('aortaSat', GLENN, { met: 2 }),
    measured: 'a moderate fall',
    source: UNSOURCED,
    why: "The upper body shares in the extra flow, but all that the legs use still comes out of the SVC's share.",
    warned: [GLENN, { met: 2 }, 'falls too far'],
  },
  {
    subject: 'TCPC child',
    quantity: 'EDV, ml/m²',
    simulated: value('edv', { ...CHILD, bsa: 1 }),
    measured: 'larger on MRI',
    source: UNSOURCED,
    why: 'EDV follows from output, rate and EF. The default patient has none of the collaterals or valve leak that load most real ventricles; entering them enlarges it.',
  },
];

/** Held by tests, within bands of our own choosing. */
// prettier-ignore
export const NARROWED: readonly Band[] = [
  { subject: 'TCPC child, 4 mm open, 7 MET', quantity: 'saturation, change in points', simulated: change('aortaSat', OPEN, { met: 7 }), band: [-9, -3], measured: '−4.9 ± 3.8 at peak', source: HEAL },
  { subject: 'TCPC child at 3 MET', quantity: 'IVC flow, inspiration over mean', simulated: () => inspiratoryDominance(CHILD, { met: 3 }), band: [1.2, 1.6], measured: '1.4', source: 'PMID 12939218' },
  { subject: 'mB-T to Glenn', quantity: 'saturation, change in points', simulated: change('aortaSat', MBT, TO_GLENN), band: [3, 10], source: UNSOURCED },
  { subject: 'TCPC adult at 10 MET', quantity: 'cardiac index, ratio', simulated: ratio('coi', ADULT, { met: 10 }), band: [1.8, 2.6], source: UNSOURCED },
  { subject: 'TCPC adult, 8 to 10 MET', quantity: 'cardiac index, ratio', simulated: () => run(ADULT, { met: 10 }).coi / run(ADULT, { met: 8 }).coi, band: [1, 1.08], source: UNSOURCED },
  { subject: 'TCPC child sped up to 200 bpm', quantity: 'cardiac index, ratio', simulated: ratio('coi', CHILD, { hr: 200 }), band: [0.5, 0.95], source: UNSOURCED },
  { subject: 'TCPC child sped up to 200 bpm', quantity: 'atrial pressure, change in mmHg', simulated: change('atriumMean', CHILD, { hr: 200 }), band: [0.5, 8], source: UNSOURCED },
  { subject: 'TCPC adult at 10 MET', quantity: 'atrial pressure, change in mmHg', simulated: change('atriumMean', ADULT, { met: 10 }), band: [1, 10], source: UNSOURCED },
  { subject: 'TCPC child of 0.7 m² at 3 MET', quantity: 'SVC flow, ratio', simulated: ratio('svcFlow', { ...CHILD, bsa: 0.7 }, { met: 3 }), band: [0.8, 1.2], source: UNSOURCED },
  { subject: 'TCPC child', quantity: 'pulse pressure, mmHg', simulated: pulsePressure(CHILD), band: [30, 40], source: UNSOURCED },
  { subject: 'TCPC adult', quantity: 'pulse pressure, mmHg', simulated: pulsePressure(ADULT), band: [30, 40], source: UNSOURCED },
];
