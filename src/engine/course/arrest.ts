// When a circulation has stopped, and what began it. The thresholds are ours.
import { isDuctFed, isParallel } from '../../vocabulary/circulations.js';
import type { Arrest } from '../../vocabulary/course.js';
import { LITRES_A_MINUTE } from '../model/circuit.js';
import { LEAST_RESERVE } from '../model/control/signals.js';
import { bloodVolume, haemoglobinOf } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import { typicalPressure } from '../model/readings.js';
import type { Readings } from '../model/readings.js';
import type { CourseState } from './state.js';

/** The share of the typical pressure, across the body, below which there is no pulse to feel. */
const PULSELESS = 0.22;
/** s that it must last. */
const FOR = 12;

function flowIn({ circuit, flows }: Readings, ...names: string[]): number {
  return circuit.branches.reduce((total, { name }, j) => total + (names.includes(name) ? flows[j] : 0), 0);
}

/** Near the end every patient is blue and has no pressure, so this is asked as they begin to fail. The first that fits is named. */
function causeOf(
  { signals, setPoint, atRest, stores, added }: CourseState,
  readings: Readings,
  patient: Patient,
): Arrest['cause'] {
  const { baseline, inputs } = patient;
  const { arch, peak, filling, lungFlow: lungs } = readings.figures;
  const body = flowIn(
    readings,
    'upperBed',
    'descendingAorta',
    'renalArteries',
    'mesentericArteries',
    'hepaticArtery',
  );
  const isBlue = signals.saturation < Math.min(55, 0.8 * setPoint.saturation);
  const leaving = stores.oxygen[readings.circuit.nodes.findIndex(({ name }) => name === 'leftLung')];
  if (added < -0.08 * bloodVolume(inputs)) return 'hypovolaemia';
  if (
    peak > 1.25 * (atRest.peak / atRest.arch) * arch + 15 ||
    (isDuctFed(inputs.circulation) && lungs > 6 * body && arch < 0.7 * peak)
  )
    return 'systemic obstruction';
  if (isBlue && stores.alveoli.po2 < 50) return 'asphyxia';
  if (signals.paco2 > 100) return 'respiratory acidosis';
  if (haemoglobinOf(patient) < 0.6 * baseline.hb) return 'anaemia';
  if (isBlue && leaving < 75) return 'hypoxaemia';
  if (isBlue && lungs < 0.4 * body) return 'lack of lung blood flow';
  if (isParallel(inputs.circulation) && lungs > 2.5 * body) return 'pulmonary overcirculation';
  if ((LITRES_A_MINUTE * body * baseline.svri) / baseline.bsa > 1.6 * arch) return 'vasoplegia';
  return filling < 0.7 * atRest.filling ? 'low venous return' : 'pump failure';
}

/** Follows the patient through one more beat. Gives the arrest, once there is one. */
export function watch(
  state: CourseState,
  readings: Readings,
  patient: Patient,
  seconds: number,
): Arrest | undefined {
  const { signals, setPoint, decline, atRest } = state;
  const { arch, atrium, ejected } = readings.figures;
  const usual = Math.min(typicalPressure(patient.baseline), atRest.arch);
  const isGone =
    arch - Math.max(0, atrium) < PULSELESS * usual || (LITRES_A_MINUTE * ejected) / patient.inputs.bsa < 0.4;
  const isFailing =
    isGone ||
    arch < 0.6 * usual ||
    signals.heartReserve < Math.min(0.9 + LEAST_RESERVE, 0.8 * setPoint.heartReserve);
  decline.cause = isFailing ? (decline.cause ?? causeOf(state, readings, patient)) : undefined;
  decline.pulseless = isGone ? decline.pulseless + seconds : 0;
  return decline.pulseless >= FOR && decline.cause ? { time: state.time, cause: decline.cause } : undefined;
}
