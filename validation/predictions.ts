// Studies that played no part in setting the model. Each band was written down before its row was first run.
import type { Baseline } from '../src/vocabulary/inputs.js';
import { ADULT, change, FALLS, MBT, percent, ratio, reflex, RISES, row, SANO } from './row.js';
import type { Band } from './row.js';
import { run } from './scenarios.js';

const PARALYSED_NEWBORN: Baseline = { circulation: 'hlhs', respAmplitude: 5 };
const VENTILATED_SANO: Baseline = { ...SANO, bsa: 0.22, respAmplitude: 5 };
const HYPOXIA = reflex({ fio2: 17 });
/** The abstract gives the inspired CO2 and not the PaCO2, so this is assumed. */
const HYPERCARBIA = reflex({ paco2: 53 });
const OXYGEN = reflex({ fio2: 90 });
const TRANSFUSED = reflex({ hb: 14.5 });
const TABBUTT = 'Tabbutt, Circulation 2001;104:I159';
const ARONSSON = 'Aronsson, PMC12873426';
const STAEMPFLI = 'Staempfli, Heart 2016;102:1296';
const KUO = 'Kuo, PMID 21331517';

const narrowing = (): number =>
  change('aortaSat', PARALYSED_NEWBORN, HYPERCARBIA)() - change('svcSat', PARALYSED_NEWBORN, HYPERCARBIA)();
const exerciseAt = (altitude: number): number => run(ADULT, reflex({ altitude, met: 4 })).qp;

// prettier-ignore
export const PREDICTIONS: readonly Band[] = [
  row('HLHS, 17% oxygen', 'aortic saturation, change in points', change('aortaSat', PARALYSED_NEWBORN, HYPOXIA), [-8.5, -2], TABBUTT, '−5.2 ± 1.1'),
  row('HLHS, 17% oxygen', 'SVC saturation, change in points', change('svcSat', PARALYSED_NEWBORN, HYPOXIA), [-10.5, -0.5], TABBUTT, '−5.6 ± 1.7'),
  row('HLHS, 17% oxygen', 'Qp/Qs, change', change('qpQs', PARALYSED_NEWBORN, HYPOXIA), FALLS, TABBUTT, 'falls'),
  row('HLHS, inspired CO2', 'aortic saturation, change in points', change('aortaSat', PARALYSED_NEWBORN, HYPERCARBIA), [-4.5, -0.8], TABBUTT, '−2.6 ± 0.6'),
  row('HLHS, inspired CO2', 'SVC saturation, change in points', change('svcSat', PARALYSED_NEWBORN, HYPERCARBIA), [0, 12.5], TABBUTT, '6 ± 2.2'),
  row('HLHS, inspired CO2', 'aorta less SVC, change in points', narrowing, [-15.5, -1.5], TABBUTT, '−8.5 ± 2.3'),
  row('Sano, FiO2 21 to 90', 'Qp/Qs, ratio', ratio('qpQs', VENTILATED_SANO, OXYGEN), [1.1, 1.55], ARONSSON, '1.33'),
  row('Sano, FiO2 21 to 90', 'Qp, change in %', percent('qp', VENTILATED_SANO, OXYGEN), [-10, 10], ARONSSON, 'unchanged'),
  row('Sano, FiO2 21 to 90', 'MAP, change in %', percent('aortaMean', VENTILATED_SANO, OXYGEN), [-7, 7], ARONSSON, 'unchanged'),
  row('TCPC adult at 3,454 m', 'Qp at rest, change in %', percent('qp', ADULT, reflex({ altitude: 3454 })), [-10, 10], STAEMPFLI, 'unchanged'),
  row('TCPC adult at 3,454 m', 'Qp at 4 MET, change in %', () => 100 * (exerciseAt(3454) / exerciseAt(540) - 1), [-10, 10], STAEMPFLI, 'unchanged'),
  row('mB-T, Hb 11.5 to 14.5', 'aortic saturation, change in points', change('aortaSat', { ...MBT, hb: 11.5 }, TRANSFUSED), RISES, KUO, 'rises'),
  row('mB-T, Hb 11.5 to 14.5', 'diastolic, change in mmHg', change('aortaDia', { ...MBT, hb: 11.5 }, TRANSFUSED), RISES, KUO, 'rises'),
];
