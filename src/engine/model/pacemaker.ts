// Which pacemaker has the heart: the rhythm's own, or the box.
import { clamp, saturating } from '../../base/maths.js';
import { typicalValue } from '../../vocabulary/defaults.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import {
  captures,
  pacedAtrium,
  pacesVentricle,
  RHYTHMS,
  sinusRate,
  tracks,
} from '../../vocabulary/rhythms.js';
import type { Conduction } from './circuit.js';
import type { Given, Patient } from './patient.js';

/** bpm by which the heart must outrun the box before every beat is its own, since no rate is quite even (ours). */
const HANDOVER = 10;

/** bpm. However many causes drive the sinus node, it goes only this much faster than that (ours). */
const [EASY_RATE, LAST_RESERVE] = [190, 20];

export const atRest = (baseline: Inputs): Given => ({ baseline, inputs: baseline, held: [] });

/** bpm, before nerves, drugs or the box's own rate. A new rhythm brings its usual rate, unless the run sets one. */
export function ownRate({ baseline, inputs, held }: Given): number {
  const isTyped = held.includes('hr') || inputs.rhythm === baseline.rhythm;
  if (isTyped && !tracks(inputs)) return inputs.hr;
  const sinus = sinusRate({ ...inputs, rhythm: isTyped ? inputs.rhythm : baseline.rhythm });
  return tracks(inputs) ? sinus : RHYTHMS[inputs.rhythm].rate(sinus);
}

/** bpm that the box lets the ventricle fall no lower than. */
export function lowestRate(given: Given): number {
  const { inputs } = given;
  if (!captures(inputs)) return 0;
  const usual = typicalValue('hr', inputs.circulation, inputs.bsa) ?? 0;
  return (
    inputs.pacedRate ?? Math.round(Math.max(usual, inputs.rhythm === 'block' ? 0 : 1.05 * ownRate(given)))
  );
}

/** bpm with no nerves or drugs at work. */
export const drivenRate = (given: Given): number => Math.max(ownRate(given), lowestRate(given));

type Beating = Given & Pick<Patient, 'factors'>;

/** bpm, were the box to let it be. */
export function unpacedRate({ baseline, inputs, factors }: Beating): number {
  const asked = inputs.hr * factors.rate * (tracks(baseline) ? sinusRate(baseline) / baseline.hr : 1);
  const easy = Math.max(EASY_RATE, inputs.hr);
  return asked > easy && inputs.rhythm === 'sinus' ? easy + saturating(asked - easy, LAST_RESERVE) : asked;
}

export const heartRateOf = (patient: Beating): number => Math.max(unpacedRate(patient), lowestRate(patient));

/** The share of the nerves' drive that the rate follows. */
export const rateAnswers = (inputs: Inputs): number => (tracks(inputs) ? 1 : RHYTHMS[inputs.rhythm].answers);

export function conductionOf(patient: Beating): Conduction {
  const { inputs } = patient;
  const ahead = clamp((unpacedRate(patient) - lowestRate(patient)) / HANDOVER, 0, 1);
  const paced = 1 - ahead ** 2 * (3 - 2 * ahead);
  const led = tracks(inputs) ? 1 : paced;
  const atrium = { ahead: 0, behind: 0, free: 0, flutter: 0 };
  atrium[RHYTHMS[inputs.rhythm].atrium] += 1 - led;
  atrium[pacedAtrium(inputs)] += led;
  return {
    atrium,
    pacedAtrium: pacedAtrium(inputs) === 'ahead' ? paced : 0,
    pacedVentricle: pacesVentricle(inputs) ? led : 0,
  };
}
