// All that the gases and the body's sensors need to know of some beats. Each is a mean, so readings can be averaged.
import { typicalValue } from '../../vocabulary/defaults.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { endDiastolicPressure, meanPeak } from './beats.js';
import { meanPleuralPressure } from './breathing.js';
import type { Circuit, Recording } from './circuit.js';

/** mmHg. That of a usual patient of this size. */
export function typicalPressure({ bsa }: Inputs): number {
  return typicalValue('map', 'mbt', bsa) ?? NaN;
}

/** Below this share of the typical pressure, the coronaries close (ours). */
const CLOSING_SHARE = 0.17;
/** The share of the ventricle's pressure that squeezes the vessels in its wall (ours). */
const SQUEEZE = 0.7;

/** The heart feeds itself mostly in diastole, from whatever the aorta has above the squeeze of its own wall. */
function coronaryDrive(recording: Recording, ventricle: Float64Array, inputs: Inputs): number {
  const aorta = recording.pressure('arch');
  const least = Math.max(CLOSING_SHARE * typicalPressure(inputs), recording.meanPressure('atrium'));
  let total = 0;
  for (let n = 0; n < aorta.length; n++)
    total += Math.max(0, aorta[n] - Math.max(least, SQUEEZE * ventricle[n]));
  return total / aorta.length;
}

/** Pressures are in mmHg and flows in ml/s. Those in the chest, from `wedge` to `peak`, are above the pleura's. */
// prettier-ignore
export type Figures = Record<
  | 'arch' | 'descendingAorta' | 'svc' | 'atrium' | 'coronaryDrive'
  | 'wedge' | 'rightCapillaries' | 'leftCapillaries' | 'filling' | 'peak'
  | 'rate' | 'ejected' | 'renalFlow' | 'lungFlow',
  number
>;

export interface Readings {
  readonly circuit: Circuit;
  /** Of each branch. */
  readonly flows: Float64Array;
  readonly figures: Figures;
}

export function readingsOf(recording: Recording, inputs: Inputs): Readings {
  const circuit = recording.network;
  const pleural = meanPleuralPressure(circuit.rhythm);
  const wedge = recording.meanPressure('leftAtrium') - pleural;
  const ventricle = recording.pressure('ventricle');
  return {
    circuit,
    flows: recording.meanFlows(),
    figures: {
      arch: recording.meanPressure('arch'),
      descendingAorta: recording.meanPressure('thoracicAorta'),
      svc: recording.meanPressure('svc'),
      atrium: recording.meanPressure('atrium'),
      coronaryDrive: coronaryDrive(recording, ventricle, inputs),
      wedge,
      rightCapillaries: wedge + recording.meanJetGradient('rightVeins'),
      leftCapillaries: wedge + recording.meanJetGradient('leftVeins'),
      filling: endDiastolicPressure(recording) - pleural,
      peak: meanPeak(ventricle, recording) - pleural,
      rate: 60 / circuit.rhythm.beat,
      ejected: recording.meanFlow('inflow', 'aorticLeak'),
      lungFlow: recording.meanFlow('rightArteries', 'leftArteries'),
      renalFlow: recording.meanFlow('renalArteries'),
    },
  };
}
