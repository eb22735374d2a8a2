// The order in which explanations that fit equally well are offered.
import { isFontan, isParallel } from '../../vocabulary/circulations.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import type { Explanation } from './alternatives.js';
import { CAUSES } from './causes.js';
import { missedTargets, unusualInputs } from './diagnosis.js';
import type { FitContext } from './context.js';

/**
 * The one to give first: one that matches, then one that the user chose before, then one with usual values.
 * A worksheet assumes healthy pulmonary veins, so after one the lungs come last, and a hole that nobody mentioned just before them.
 * Lungs that get none of the liver's blood grow arteriovenous malformations, so there a shunt comes before disease.
 */
export function inOrder(
  { guide, patientCase }: FitContext,
  equal: readonly Explanation[],
  chosenBefore: readonly InputKey[],
): Explanation[] {
  const { circulation } = patientCase.baseline;
  const lacksLiverBlood = !isParallel(circulation) && !isFontan(circulation);
  const rank = ({ causes, optimum }: Explanation): number[] => {
    const unusual = unusualInputs(optimum, circulation);
    return [
      missedTargets(optimum).length,
      -causes.filter((key) => CAUSES[key] && chosenBefore.includes(key)).length,
      causes.some((key) => unusual.includes(key) && (CAUSES[key] ?? !guide)) ||
        unusual.includes('apCollateral'),
      guide && (causes.includes('lungSat') || causes.includes('lungShunt')),
      guide && causes.includes('fenestration'),
      guide && lacksLiverBlood && causes.includes('lungSat'),
    ].map((each) => Number(each ?? 0));
  };
  return equal.toSorted((a, b) => {
    const other = rank(b);
    return (
      rank(a)
        .map((value, at) => value - other[at])
        .find((difference) => difference !== 0) ?? 0
    );
  });
}
