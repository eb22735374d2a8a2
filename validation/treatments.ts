// Each treatment, minutes later and at the usual dose, against a study.
import type { Baseline, Changes } from '../src/vocabulary/inputs.js';
import {
  ADULT,
  change,
  CHILD,
  EXPECTED,
  FALLS,
  GLENN,
  MBT,
  percent,
  ratio,
  reflex,
  RISES,
  row,
} from './row.js';
import type { Band } from './row.js';
import { run } from './scenarios.js';
import { meanBeat } from './waves.js';

const HYPOCAPNIC: Baseline = { ...GLENN, bsa: 0.35, paco2: 35 };
const CO2 = reflex({ paco2: 55 });
const SICK_LUNGS: Baseline = { ...MBT, lungSat: 90, fio2: 29 };
const OXYGEN = reflex({ fio2: 100 });
const TIGHT: Baseline = { ...MBT, svri: 22 };
const VENTILATED: Baseline = { ...CHILD, respAmplitude: 5 };
const JUNCTIONAL = reflex({ rhythm: 'junctional' });
const usual = (drug: keyof Changes): Changes => reflex({ [drug]: 1 });

/** What oxygen adds to a Glenn whose blood passes by the air, over what it adds to one as blue from lung disease. */
function shuntOverDisease(): number {
  const shunted = { ...GLENN, lungShunt: 30 };
  const diseased = { ...GLENN, lungSat: run(shunted).lpvSat };
  return change('aortaSat', shunted, OXYGEN)() / change('aortaSat', diseased, OXYGEN)();
}

/** How far the atrium's pressure rises above its mean while the ventricle contracts, in mmHg. */
function cannonWave(): number {
  const { beat } = meanBeat('atriumPressure', { ...CHILD, rhythm: 'junctional' });
  return (
    Math.max(...beat.slice(0, beat.length / 3)) - beat.reduce((total, each) => total + each) / beat.length
  );
}

// prettier-ignore
export const TREATMENTS: readonly Band[] = [
  row('Glenn of 0.35 m², PaCO2 35 to 55', 'saturation, change in points', change('aortaSat', HYPOCAPNIC, CO2), [4, 12], 'PMID 15891325', '72 to 80'),
  row('Glenn of 0.35 m², PaCO2 35 to 55', 'PaO2, change in mmHg', change('pao2', HYPOCAPNIC, CO2), [7, 20], 'PMID 15891325', '36 to 50'),
  row('Glenn of 0.35 m², PaCO2 35 to 55', 'SVC flow, change in %', percent('svcFlow', HYPOCAPNIC, CO2), RISES, 'PMID 15891325', 'up'),
  row('mB-T, lungs at 90%, FiO2 29 to 100', 'aortic saturation, change in points', change('aortaSat', SICK_LUNGS, OXYGEN), [4, 16], 'PMID 14762357', '80 to 90'),
  row('mB-T, lungs at 90%, FiO2 29 to 100', 'SVC saturation, change in points', change('svcSat', SICK_LUNGS, OXYGEN), [4, 16], 'PMID 14762357', '44 to 54'),
  row('Glenn, FiO2 100', 'gain with a lung shunt, over that with lung disease', shuntOverDisease, [0, 0.6], EXPECTED),
  row('TCPC child, nitric oxide', 'PVRI, ratio', ratio('totalPvri', CHILD, usual('ino')), [0.68, 0.88], 'PMID 12821557', '0.76'),
  row('TCPC child, nitric oxide', 'SVRI, change in %', percent('totalSvri', CHILD, usual('ino')), [-5, 5], 'PMID 12821557'),
  row('TCPC child with PVRI 6, nitric oxide', 'TPG, change in %', percent('tpg', { ...CHILD, pvri: 6 }, usual('ino')), [-58, -26], 'PMID 9081087', '−42 ± 8'),
  row('TCPC child, sildenafil', 'PVRI, ratio', ratio('totalPvri', CHILD, usual('sildenafil')), [0.7, 0.9], 'PMID 24201857', '0.79'),
  row('TCPC child, sildenafil', 'SVRI, change in %', percent('totalSvri', CHILD, usual('sildenafil')), [-24, -6], 'PMID 24201857', '−16'),
  row('mB-T with SVRI 22, milrinone', 'Qp/Qs, change', change('qpQs', TIGHT, usual('milrinone')), FALLS, 'PMC5210357', 'SVR falls'),
  row('mB-T with SVRI 22, milrinone', 'A-V difference, change in points', change('avDifference', TIGHT, usual('milrinone')), FALLS, 'PMC5210357', 'falls'),
  row('mB-T with SVRI 22, milrinone', 'MAP, change in mmHg', change('aortaMean', TIGHT, usual('milrinone')), [-12, -1], 'PMID 7587268', '−7 with two ventricles'),
  row('TCPC child, dobutamine', 'cardiac index, change in %', percent('coi', CHILD, usual('dobutamine')), [5, 45], 'PMID 28043677'),
  row('TCPC child, dobutamine', 'elastance, change in %', percent('contractility', CHILD, usual('dobutamine')), [46, 74], 'PMID 28043677', '46 to 74'),
  row('mB-T, dopamine', 'O2 consumption, change in %', percent('o2Consumption', MBT, usual('dopamine')), [10, 35], 'doi 10.1016/j.jacc.2006.07.038', '−20 on stopping'),
  row('TCPC child, vasopressin', 'systolic, change in mmHg', change('aortaSys', CHILD, usual('vasopressin')), [8, 25], 'NCT04463394', '17.5'),
  row('TCPC child, vasopressin', 'PVRI, change', change('totalPvri', CHILD, usual('vasopressin')), FALLS, 'NCT04463394', '−0.4'),
  row('Glenn, nitroprusside', 'MAP, change in mmHg', change('aortaMean', GLENN, usual('nitroprusside')), [-16, -6], 'PMID 12878954', '−11'),
  row('Glenn, ACE inhibitor', 'SVRI, change in %', percent('totalSvri', GLENN, usual('aceInhibitor')), [-45, -15], 'PMID 21646245', '−42'),
  row('TCPC child, junctional rhythm', 'cardiac index, ratio', ratio('coi', CHILD, JUNCTIONAL), [0.65, 0.92], 'PMID 34661729', '0.77'),
  row('TCPC child, junctional rhythm', 'atrial pressure, change in mmHg', change('atriumMean', CHILD, JUNCTIONAL), [1, 6], 'PMID 34661729', '3.3'),
  row('TCPC child, junctional rhythm', 'cannon wave above the mean, mmHg', cannonWave, [4, Infinity], 'PMID 34661729'),
  row('TCPC adult, tilt 60°', 'output, change in %', percent('coi', ADULT, reflex({ tilt: 60 })), [-35, -10], 'PMID 22525342', '−28'),
  row('TCPC child, ventilated, PEEP 0 to 12', 'cardiac index, change in %', percent('coi', VENTILATED, reflex({ peep: 12 })), [-30, -8], EXPECTED),
  row('TCPC child, ventilated, PEEP 0 to 12', 'Fontan pressure, change in mmHg', change('cavalPressure', VENTILATED, reflex({ peep: 12 })), RISES, EXPECTED),
];
