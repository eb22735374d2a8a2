// The states, lesions, rhythms and drugs of intensive care, minutes later.
import { simulate } from '../src/engine/simulate.js';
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
  SANO,
  value,
} from './row.js';
import type { Band } from './row.js';
import { run, scenarioOf } from './scenarios.js';

const ABSTRACT = 'an abstract';
const ALPHA = 'doi 10.1016/S0003-4975(98)01266-1';
const VENTILATED = { respAmplitude: 4, peep: 5 };
const FEVER = reflex({ temperature: 38 });
const SQUEEZED: Baseline = { ...ADULT, tamponade: 14, sap: 16, hr: 100, map: 75, svri: 28 };
const DRAINED = reflex({ tamponade: 0 });
const CLOSING: Baseline = { circulation: 'hlhs', shunt: 3 };
const COLLAPSED: Baseline = { ...GLENN, ...VENTILATED, peep: 3, rightCollapse: 60 };
const TIGHT: Baseline = { ...MBT, svri: 22 };
const ASLEEP: Baseline = { ...MBT, ...VENTILATED, arousal: 'sedated' };
const usual = (drug: keyof Changes): Changes => reflex({ [drug]: 1 });

/** The factor that one cause puts on a channel, as a percentage. */
function factorOf(
  baseline: Baseline,
  changes: Changes,
  cause: string,
  channel: 'contractility' | 'ductWidth',
): number {
  const { effects } = simulate(scenarioOf(baseline, changes));
  return 100 * ((effects?.find((each) => each.cause === cause)?.factors[channel] ?? 1) - 1);
}

/** The cmH2O that leave the veins with the most oxygen. */
function bestPeep(): number {
  const delivered = (peep: number): number => run(COLLAPSED, reflex({ peep })).mixedVenousSat;
  return [0, 2, 4, 6, 8, 10, 12, 16].reduce((best, each) =>
    delivered(each) > delivered(best) ? each : best,
  );
}

// prettier-ignore
export const INTENSIVE_CARE: readonly Band[] = [
  row('TCPC child, 1 °C of fever', 'oxygen consumption, change in %', percent('o2Consumption', CHILD, FEVER), [7, 10], 'Manthous 1995', '8.5'),
  row('TCPC child, 1 °C of fever', 'heart rate, change in bpm', change('hr', CHILD, FEVER), [8, 12], 'doi 10.1136/emj.2008.061598', '10'),
  row('mB-T, 1 °C of fever', 'heart rate, change in bpm', change('hr', MBT, FEVER), [8, 12], 'doi 10.1136/emj.2008.061598', '10'),
  row('Glenn, sedated', 'oxygen consumption, ratio', ratio('o2Consumption', GLENN, reflex({ arousal: 'sedated' })), [0.55, 0.68], 'Arch Dis Child 1993;68:658, asleep', '0.6'),
  row('mB-T, sedated, then paralysed', 'oxygen consumption, ratio', ratio('o2Consumption', ASLEEP, reflex({ arousal: 'paralysed' })), [0.97, 1.01], 'doi 10.1007/s00134-008-1252-z', '1'),
  row('mB-T, crying', 'saturation, change in points', change('aortaSat', MBT, reflex({ arousal: 'crying' })), [-15, -4], EXPECTED),
  row('A sedated Sano at 150 bpm starts to cry', 'heart rate, bpm', value('hr', { ...SANO, hr: 150, arousal: 'sedated' }, reflex({ arousal: 'crying' })), [170, 210], EXPECTED),
  row('TCPC child in complete block at baseline', 'cardiac index, l/min/m²', value('coi', { ...CHILD, rhythm: 'block' }), [1.8, 2.5], EXPECTED),
  row('TCPC adult, PaCO2 30 to 50', 'PVRI, change in %', percent('totalPvri', { ...ADULT, paco2: 30 }, reflex({ paco2: 50 })), [34, 54], `${ABSTRACT}, after bypass`, '+44'),
  row('TCPC adult, ventilated to a pH of 6.98', "acid's effect on contractility, %", () => factorOf({ ...ADULT, ...VENTILATED, fio2: 50 }, reflex({ ventilation: 0.2 }), 'acid', 'contractility'), [-55, -35], `${ABSTRACT}, in dogs`, '-45'),
  row('TCPC child, base excess -10', 'contractility, change in %', percent('contractility', CHILD, { baseExcess: -10 }), [-8, 0], `${ABSTRACT}, in cats`, 'little'),
  row('TCPC adult, tamponade drained', 'atrial pressure, from 16 mmHg', value('atriumMean', SQUEEZED, DRAINED), [5, 10], 'PMID 668074, two ventricles', '7'),
  row('TCPC adult, tamponade drained', 'output, ratio', ratio('coi', SQUEEZED, DRAINED), [1.4, 2.1], 'PMID 668074, two ventricles', '1.8'),
  row('TCPC adult, DDD against VVI at 90', 'output, change in %', percent('coi', { ...ADULT, pacing: 'vvi', pacedRate: 90 }, reflex({ pacing: 'ddd' })), [15, 30], 'Am J Cardiol 2011;107:92, two ventricles', '+23'),
  row('TCPC child in JET, paced AAI', 'output, change in %', percent('coi', { ...CHILD, rhythm: 'jet' }, reflex({ pacing: 'aai' })), [8, 30], EXPECTED),
  row('mB-T, paced at 220', 'systemic flow, change in %', percent('qsi', MBT, reflex({ hr: 220 })), [-45, -15], EXPECTED),
  row('mB-T', "the heart's oxygen supply over its demand", value('myocardialO2', MBT), [1.4, 2.3], 'JTCVS 1998;115:103, as flow reserve', '1.6'),
  row('mB-T against Sano', "the heart's oxygen supply over its demand, ratio", () => run(MBT).myocardialO2 / run(SANO).myocardialO2, [0.5, 0.95], EXPECTED),
  row('mB-T, phenylephrine', 'MAP, change in %', percent('aortaMean', MBT, usual('phenylephrine')), [20, 45], 'Tanaka, in Fallot', '+35'),
  row('mB-T, phenylephrine', 'lung flow, change in %', percent('qp', MBT, usual('phenylephrine')), [8, 24], 'Tanaka, in Fallot', '+16'),
  row('mB-T, phenylephrine', 'saturation, change in points', change('aortaSat', MBT, usual('phenylephrine')), [1.5, 4.5], 'Tanaka, in Fallot', '+3'),
  row('HLHS, a duct of 3 mm, prostaglandin', 'diameter, change in %', () => factorOf(CLOSING, usual('prostaglandin'), 'prostaglandin', 'ductWidth'), [75, 100], 'Heymann, Pediatrics 1977', 'nearly doubles'),
  row('HLHS, a duct of 3 mm, prostaglandin', 'Qp/Qs, change in %', percent('qpQs', CLOSING, usual('prostaglandin')), FALLS, EXPECTED),
  row('mB-T with a high SVRI, phentolamine', 'venous saturation, change', change('mixedVenousSat', TIGHT, usual('phentolamine')), RISES, ALPHA),
  row('mB-T with a high SVRI, phentolamine', 'SVRI, change', change('totalSvri', TIGHT, usual('phentolamine')), FALLS, ALPHA),
  row('mB-T with a high SVRI, phentolamine', 'Qp/Qs, change', change('qpQs', TIGHT, usual('phentolamine')), FALLS, ALPHA),
  row('mB-T with a high SVRI, phentolamine', 'A-V difference, change', change('avDifference', TIGHT, usual('phentolamine')), FALLS, ALPHA),
  row('mB-T, furosemide', 'urine, ml/kg/h', value('urineOutput', MBT, usual('furosemide')), [2.5, 3.3], 'PMID 9354540', '2.5 to 3.3'),
  row('TCPC adult, 32 weeks pregnant', 'output, change in %', percent('coi', ADULT, reflex({ pregnancy: 32 })), [23, 39], 'Heart 2016;102:518, normal hearts', '+31'),
  row('mB-T, 15 ml/kg of packed cells', 'Hb, change in g/dl', change('hbReached', { ...MBT, hb: 11 }, reflex({ transfuse: 15 })), [2, 4], EXPECTED),
  row('TCPC adult, sildenafil', 'Fontan pressure, change in %', percent('cavalPressure', ADULT, usual('sildenafil')), [-14, -6], 'PMID 24201857', '-10'),
  row('Glenn, one lung at 70%', 'flow to that lung, change in %', percent('rpaFlow', GLENN, reflex({ rightLungSat: 70 })), [-45, -10], EXPECTED),
  row('Glenn with a collapsed lung', 'the best PEEP, cmH2O', bestPeep, [4, 10], EXPECTED),
  row('mB-T, sedated, SVRI up by half', 'MAP, change in mmHg', change('aortaMean', ASLEEP, reflex({ svri: 24 })), [3, 15], EXPECTED),
  row('TCPC adult at 5 MET', 'EDV, change in %', percent('edv', ADULT, reflex({ met: 5 })), [-15, 0], EXPECTED, 'falls'),
  row('HLHS, a severely restrictive septum', 'saturation, %', value('aortaSat', { circulation: 'hlhs' }, reflex({ atrialSeptum: 'severe' })), [45, 72], EXPECTED),
];
