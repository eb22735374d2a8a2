import { DRUG_KEYS, DRUGS } from '../../../vocabulary/drugs.js';
import type { DrugKey } from '../../../vocabulary/drugs.js';
import type { Channel, Effect, Factors } from '../../../vocabulary/effects.js';
import { power } from '../../../base/maths.js';
import type { Inputs } from '../../../vocabulary/inputs.js';
import type { Given } from '../patient.js';
import { between, effectOf, raised } from './cause.js';

/** On a curve that saturates, and is 1 at the usual dose. */
export function strengthOf(key: DrugKey, dose: number): number {
  const { halfDose } = DRUGS[key];
  return (dose * (1 + halfDose)) / (dose + halfDose);
}

const BLOCKERS = DRUG_KEYS.filter((key) => DRUGS[key].blocks);

/** The share of the nerves' hold on this part that the drugs leave. */
export function unblocked(inputs: Inputs, part: 'heart' | 'arteries'): number {
  return BLOCKERS.reduce(
    (left, key) => left * power(DRUGS[key].blocks?.[part] ?? 1, strengthOf(key, inputs[key])),
    1,
  );
}

function factorsAt(key: DrugKey, dose: number, pvri: number): Partial<Factors> {
  const { usual, high = {} } = DRUGS[key];
  const factors = { ...raised(usual, strengthOf(key, dose)) };
  const beyond = Math.tanh(Math.max(0, dose - 1) ** 2) / Math.tanh(1);
  for (const [channel, factor] of Object.entries(raised(high, beyond)) as [Channel, number][])
    factors[channel] = (factors[channel] ?? 1) * factor;
  // The tighter the lungs' vessels are, the more a dilator has to relax (ours).
  if (factors.lungResistance !== undefined && factors.lungResistance < 1)
    factors.lungResistance = power(factors.lungResistance, Math.sqrt(pvri / 2));
  return factors;
}

/** Each drug's factors, from the baseline's dose to the run's. */
export function drugs({ baseline, inputs }: Given): Effect[] {
  return DRUG_KEYS.filter((key) => inputs[key] !== baseline[key]).flatMap((key) =>
    effectOf(
      key,
      between(factorsAt(key, baseline[key], inputs.pvri), factorsAt(key, inputs[key], inputs.pvri)),
    ),
  );
}
