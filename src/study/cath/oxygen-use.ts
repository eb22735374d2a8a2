// Oxygen consumption where it was not measured, in ml/min/m².
import { ageOf, weightOf } from '../../vocabulary/growth.js';
import type { Baseline, InputKey, Inputs } from '../../vocabulary/inputs.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { compact, listOf } from '../../base/text.js';

export interface Estimate {
  readonly value: number;
  /** A sentence that names the formula, and shows its working. */
  readonly words: string;
  /** Another, for where a flow rests on it. */
  readonly caveat?: string;
}

/** The share by which either formula can be out. */
export const VO2_ERROR = 1 / 3;

/** Years. Below this LaFarge's formula is too high by about half (PMID 20598980). */
const LAFARGE_FROM = 3;
/** Years. Its oldest patients were of this age, and both formulas take a logarithm. */
const AGES = [1 / 365, 40];
const LAFARGE_AGE_TERM = { male: 11.49, female: 17.04, unknown: 14.27 };

const short = (value: number): string => compact(Number(value.toPrecision(value < 1 ? 2 : 3)));

/** `baseline` says what was typed. */
export function estimatedVo2(inputs: Inputs, baseline: Baseline): Estimate {
  const age = Math.min(Math.max(ageOf(inputs), AGES[0]), AGES[1]);
  const estimate = (
    formula: string,
    working: string,
    value: number,
    uses: ('age' | 'weight' | 'sex' | 'hr')[],
  ): Estimate => {
    const guessed = uses
      .filter((key) => baseline[key] === undefined)
      .map((key) => (key === 'hr' ? 'heart rate' : key));
    const guesses = guessed.length > 0 ? `, with ${listOf(guessed)} taken as typical` : '';
    return {
      value: Math.round(value),
      words: `VO2 is assumed, by ${formula}${guesses}: ${working} = ${Math.round(value)} ml/min/m².`,
      caveat: 'VO2 by a formula can be a third out, and the flows and resistances with it.',
    };
  };
  if (age >= LAFARGE_FROM) {
    const term = LAFARGE_AGE_TERM[inputs.sex ?? 'unknown'];
    return estimate(
      "LaFarge's formula",
      `138.1 - ${term} x ln(${short(age)} years) + 0.378 x ${compact(inputs.hr)} bpm`,
      138.1 - term * Math.log(age) + 0.378 * inputs.hr,
      ['age', 'sex', 'hr'],
    );
  }
  const weight = weightOf(inputs);
  // Heart 2015;101:517. The last term is for a single ventricle; that for critical illness is left out.
  return estimate(
    "Seckeler's formula for a single ventricle",
    `242.1 + 9.7 x ln(${short(age)} years) - 34 x ln(${short(weight)} kg) - 9.6`,
    242.1 + 9.7 * Math.log(age) - 34 * Math.log(weight) - 9.6,
    ['age', 'weight'],
  );
}

/** The label of an input in the baseline's `fitted`. No measurement found a VO2 that is still the formula's. */
export function foundWord({ baseline }: Pick<PatientCase, 'baseline'>, key: InputKey): 'assumed' | 'fitted' {
  const isFormula =
    key === 'vo2' && baseline.vo2 === estimatedVo2(uncheckedBaseline(baseline), baseline).value;
  return isFormula ? 'assumed' : 'fitted';
}
