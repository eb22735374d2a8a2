// The pressures that breathing and the leg muscles put on the vessels. Every figure here is ours.
import {
  ALVEOLAR_OVER_PLEURAL,
  breathStrength,
  confinement,
  MMHG_PER_CMH2O,
  PULSE_SHARE,
  trappedPressure,
} from '../../vocabulary/pleura.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import type { Drive } from '../solver/network.js';
import type { Rhythm, Surround } from './circuit.js';
import type { Given } from './patient.js';

/** Contractions of the leg muscles in each breath. */
export const STRIDES = 3;

/** The descending diaphragm raises abdominal pressure by this share of the pleural swing. */
const ABDOMINAL_SHARE = 0.25;
/** In exercise the abdominal wall pushes breath out and relaxes to let it in, which turns that swing round. */
const ABDOMINAL_REVERSAL = 0.9;
/** The squeeze of working muscle on the leg veins at full effort, in mmHg. Their valves make it a pump. */
const LEG_SQUEEZE = 12;

export const PEAK_MET = 10;

/** From 0 at rest towards 1. One ventricle has used 63 % of its reserve by 3.8 MET, so output levels off. */
export function effortOf({ met }: Inputs): number {
  return 1 - Math.exp(-(met - 1) / 2.8);
}

/** mmHg of pleural swing in quiet breathing. */
const NATURAL_SWING = -4;

/** Exercise starts from the baseline's own breathing, whatever the run sets, and off any ventilator. */
export function breathsOf({ baseline, inputs }: Given): {
  rr: number;
  swing: number;
  lift: number;
  peep: number;
} {
  const above = inputs.met - 1;
  // Breaths that move less than half of the usual air also move the chest less.
  const depth = Math.min(1, 2 * inputs.ventilation);
  if (above === 0)
    return {
      rr: inputs.rr,
      swing: depth * inputs.respAmplitude,
      lift: 0,
      peep: MMHG_PER_CMH2O * inputs.peep,
    };
  const resting = baseline.respAmplitude < 0 ? baseline.respAmplitude : NATURAL_SWING;
  const swing = resting * (1 + 0.3 * above);
  // Hard breathing pushes out as well as pulling in, so mean pleural pressure stays as it was at rest.
  return {
    rr: baseline.rr + (30 * above) / (PEAK_MET - 1),
    swing,
    lift: ((resting - swing) * PULSE_SHARE) / 2,
    peep: 0,
  };
}

/** The breathing rate moves to the nearest at which two breaths hold whole beats. */
export function beatsInTwoBreaths(given: Given, hr: number): number {
  const { rr } = breathsOf(given);
  const fewer = Math.max(1, Math.floor((2 * hr) / rr));
  const missBy = (beats: number): number => Math.abs((2 * hr) / beats - rr);
  return missBy(fewer) <= missBy(fewer + 1) ? fewer : fewer + 1;
}

export function breathingOf(given: Given): Pick<Rhythm, 'lift' | 'peep' | 'swing'> {
  const { inputs } = given;
  const { swing: asked, lift, peep } = breathsOf(given);
  const [effort, confined, trapped] = [effortOf(inputs), confinement(inputs), trappedPressure(inputs)];
  const swing = asked * breathStrength(inputs);
  const pleural = (confined * peep) / ALVEOLAR_OVER_PLEURAL + trapped;
  return {
    lift,
    peep: {
      air: 0,
      chest: pleural,
      alveoli: peep + trapped,
      abdomen: ABDOMINAL_SHARE * pleural,
      legMuscle: 0,
    },
    swing: {
      air: 0,
      chest: confined * swing,
      alveoli: swing * (swing > 0 ? ALVEOLAR_OVER_PLEURAL : 1),
      abdomen: Math.abs(swing) * (ABDOMINAL_SHARE - ABDOMINAL_REVERSAL * effort),
      legMuscle: LEG_SQUEEZE * effort,
    },
  };
}

/** Seconds. */
export function breathLength({ beat, beatsInTwoBreaths }: Rhythm): number {
  return (beat * beatsInTwoBreaths) / 2;
}

/** A surround's pressure as a share of its swing. `phase` runs from 0 to 1 over a breath. */
function surroundShape(surround: Surround, phase: number): number {
  if (surround === 'legMuscle') return Math.sin(Math.PI * STRIDES * phase) ** 2;
  return phase < PULSE_SHARE ? Math.sin((Math.PI * phase) / PULSE_SHARE) ** 2 : 0;
}

/** mmHg. `phase` runs from 0 to 1 over a breath. */
export function surroundPressure({ swing, lift, peep }: Rhythm, surround: Surround, phase: number): number {
  const inTrunk = surround !== 'air' && surround !== 'legMuscle';
  return swing[surround] * surroundShape(surround, phase) + peep[surround] + (inTrunk ? lift : 0);
}

export function surrounds(rhythm: Rhythm): Drive[] {
  return (['chest', 'alveoli', 'abdomen', 'legMuscle'] as const).map((name) => ({
    name,
    follows: 'breath',
    at: (phase) => surroundPressure(rhythm, name, phase),
    parameters: [rhythm.swing[name], rhythm.peep[name], rhythm.lift],
  }));
}

/** Over a breath, in mmHg. */
export function meanPleuralPressure({ swing, lift, peep }: Pick<Rhythm, 'lift' | 'peep' | 'swing'>): number {
  return (swing.chest * PULSE_SHARE) / 2 + lift + peep.chest;
}

export function isInspiration(phase: number): boolean {
  return phase < PULSE_SHARE / 2;
}
