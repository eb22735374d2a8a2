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

/** A ventilated lung is at its best near 4 cmH2O: with less its vessels kink, and with more they are stretched. */
function byPeep({ met, peep }: Inputs, isVentilated: boolean): number {
  return met > 1 ? 1 : (1 + 0.0035 * peep ** 2) * (1 + (isVentilated ? 0.2 * Math.exp(-peep / 3) : 0));
}

export function ventilation({ baseline, inputs }: Given): Effect[] {
  const isVentilated = baseline.respAmplitude > 0 && inputs.respAmplitude > 0;
  return [
    ...effectOf('respAmplitude', { lungResistance: byBreaths(inputs) / byBreaths(baseline) }),
    ...effectOf('peep', { lungResistance: byPeep(inputs, isVentilated) / byPeep(baseline, isVentilated) }),
  ];
}
