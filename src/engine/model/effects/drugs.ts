import { DRUG_KEYS, DRUGS } from '../../../vocabulary/drugs.js';
import type { Effect } from '../../../vocabulary/effects.js';
import { power } from '../../../base/maths.js';
import { effectOf } from './cause.js';
import type { Inputs } from '../../../vocabulary/inputs.js';

/** Each drug's factors at its dose, on a curve that saturates and gives the row's own at the usual dose. */
export function drugs(inputs: Inputs): Effect[] {
  return DRUG_KEYS.filter((key) => inputs[key] > 0).flatMap((key) => {
    const { usual, high = {}, halfDose } = DRUGS[key];
    const strength = (inputs[key] * (1 + halfDose)) / (inputs[key] + halfDose);
    const factors = Object.fromEntries(
      Object.entries(usual).map(([channel, factor]) => [channel, power(factor, strength)]),
    );
    const beyond = Math.tanh(Math.max(0, inputs[key] - 1) ** 2) / Math.tanh(1);
    for (const [channel, factor] of Object.entries(high))
      factors[channel] = (factors[channel] ?? 1) * power(factor, beyond);
    // The tighter the lungs' vessels are, the more a dilator has to relax (ours).
    if (factors.lungResistance < 1)
      factors.lungResistance = power(factors.lungResistance, Math.sqrt(inputs.pvri / 2));
    return effectOf(key, factors);
  });
}
