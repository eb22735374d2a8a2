// Each rhythm and each mode of pacing is one row. The figures are ours.
import { typicalValue } from './defaults.js';
import type { Inputs } from './inputs.js';

/** What the atrium does: it beats ahead of the ventricle, just behind it, at a rate of its own, or flutters. */
export type AtrialBeat = 'ahead' | 'behind' | 'free' | 'flutter';

interface RhythmSpec {
  /** The ventricle's usual rate in bpm, in a patient of this sinus rate. */
  readonly rate: (sinus: number) => number;
  /** How much of the nerves' drive that rate follows. */
  readonly answers: number;
  readonly atrium: AtrialBeat;
}

export const RHYTHMS: Record<Inputs['rhythm'], RhythmSpec> = {
  sinus: { rate: (sinus) => sinus, answers: 1, atrium: 'ahead' },
  junctional: { rate: (sinus) => 0.85 * sinus, answers: 0.3, atrium: 'behind' },
  jet: { rate: (sinus) => 120 + 0.55 * sinus, answers: 0.15, atrium: 'behind' },
  flutter: { rate: (sinus) => 45 + 1.3 * sinus, answers: 0.1, atrium: 'flutter' },
  block: { rate: (sinus) => 14 + 0.38 * sinus, answers: 0.2, atrium: 'free' },
};

type Paced = Pick<Inputs, 'rhythm' | 'pacing'>;

/** Whether a paced beat reaches the ventricle. */
export function captures({ rhythm, pacing }: Paced): boolean {
  return pacing === 'aai' ? rhythm !== 'block' && rhythm !== 'flutter' : pacing === 'vvi' || pacing === 'ddd';
}

/** In block, DDD passes each sinus beat on to the ventricle. */
export const tracks = ({ rhythm, pacing }: Paced): boolean => rhythm === 'block' && pacing === 'ddd';

/** Whether the ventricle itself is paced, and so contracts out of step with itself. */
export function pacesVentricle({ rhythm, pacing }: Paced): boolean {
  return pacing === 'vvi' || (pacing === 'ddd' && (rhythm === 'block' || rhythm === 'flutter'));
}

export function pacedAtrium({ rhythm, pacing }: Paced): AtrialBeat {
  if (rhythm === 'flutter') return 'flutter';
  return pacing !== 'vvi' ? 'ahead' : rhythm === 'block' ? 'free' : 'behind';
}

/** bpm. Where the ventricle's own rate tells nothing of it, it is the typical one. */
export function sinusRate({ rhythm, hr, circulation, bsa }: Inputs): number {
  if (rhythm === 'sinus' || rhythm === 'junctional') return hr / RHYTHMS[rhythm].rate(1);
  return typicalValue('hr', circulation, bsa) ?? hr;
}
