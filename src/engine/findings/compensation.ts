// The limits of compensation, and what gave out. The thresholds are ours.
import type { Results } from '../../vocabulary/results.js';
import { fixed } from '../../base/text.js';
import { bloodVolume } from '../model/patient.js';
import { MOST_DILATATION, MOST_RETAINED } from '../model/control/adaptation.js';
import { BAROREFLEX_RANGE } from '../model/control/reflexes.js';
import type { Patient } from '../model/patient.js';

/** The share of its range at which a response has nothing more to give. */
const SPENT = 0.92;

/** A sentence for each response that is at its limit and has not made the change good. */
export function exhausted(
  { aortaMean, volumeRetained, edvi }: Results,
  { baseline, inputs, factors }: Patient,
): string[] {
  if (inputs.response === 'fixed' || aortaMean === null) return [];
  // In exercise the body asks for more pressure than it needs.
  const needed =
    baseline.map * (aortaMean < baseline.map ? Math.min(1, factors.setPressure) : factors.setPressure);
  const drive = Math.tanh(Math.log(needed / Math.max(aortaMean, 1)) / BAROREFLEX_RANGE);
  const map = `MAP is still ${fixed(aortaMean, 0)} mmHg against ${fixed(baseline.map, 0)}`;
  return [
    drive > SPENT && `The baroreflex has given out: it has little more to give, and ${map}.`,
    drive < -SPENT &&
      inputs.met === 1 &&
      inputs.response === 'reflex' &&
      `The baroreflex has given out: it has eased heart, arteries and veins as far as it can, and ${map}.`,
    factors.bloodVolume - 1 + inputs.addBlood / bloodVolume(inputs) > SPENT * MOST_RETAINED &&
      `The kidneys have given out: they have retained ${fixed(volumeRetained ?? 0, 0)} ml, nearly all that they can, and ${map}.`,
    Math.log(factors.ventricleSize) > SPENT * MOST_DILATATION &&
      aortaMean < 0.9 * needed &&
      `The ventricle has given out: at ${fixed(edvi ?? 0, 0)} ml/m² it can dilate no further, and ${map}.`,
  ].filter((sentence) => sentence !== false);
}
