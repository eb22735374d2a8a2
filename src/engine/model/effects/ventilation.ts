// A ventilator stretches the lung and narrows its capillaries. Its pressures act through breathing.ts. The figures are ours.
import type { Effect } from '../../../vocabulary/effects.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import type { Given } from '../patient.js';
import { effectOf } from './cause.js';

/** Deeper natural breaths open a little more of the lung, as a cuirass does. */
function byBreaths({ met, respAmplitude }: Inputs): number {
  if (met > 1) return 1;
  return (1 + 0.1 * Math.max(0, respAmplitude)) * (1 - 0.15 * Math.tanh(Math.max(0, -4 - respAmplitude) / 5));
}

/** A little PEEP keeps the lung open and costs nothing; more overdistends it. */
const byPeep = ({ met, peep }: Inputs): number => (met > 1 ? 1 : 1 + 0.002 * peep ** 2);

export function ventilation({ baseline, inputs }: Given): Effect[] {
  return [
    ...effectOf('respAmplitude', { lungResistance: byBreaths(inputs) / byBreaths(baseline) }),
    ...effectOf('peep', { lungResistance: byPeep(inputs) / byPeep(baseline) }),
  ];
}
