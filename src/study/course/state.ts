// Whether a patient in a course is failing. The thresholds are ours.
import type { ResultKey, Results } from '../../vocabulary/results.js';

/** "Stable" says only that the patient is not failing. */
export type PatientState = 'stable' | 'failing' | 'arrest';

/** Each is below its bound, and below that share of where it started, since some patients live near the bound. */
const SIGNS: readonly [key: ResultKey, bound: number, share: number, says: string][] = [
  ['myocardialO2', 1, 0.9, 'the heart muscle is short of oxygen'],
  ['aortaMean', Infinity, 0.6, 'blood pressure has collapsed'],
  ['aortaSat', 45, 0.9, 'saturation is too low to live on'],
  ['superiorO2', 75, 0.9, 'the brain is short of oxygen'],
  ['ph', 7.05, 1, 'the blood is very acid'],
];

/** The first sign that the patient is failing, as a clause. */
export function signOfFailure(now: Results, start: Results): string | undefined {
  return SIGNS.find(
    ([key, bound, share]) => (now[key] ?? Infinity) < Math.min(bound, share * (start[key] ?? 0)),
  )?.[3];
}
