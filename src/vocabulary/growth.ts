// Size at an age, and a patient some months on.
import { isFontan, isParallel, isUnoperated, laterOperations } from './circulations.js';
import type { Circulation } from './circulations.js';
import { defaultOf, haycock, interpolate, typicalValue } from './defaults.js';
import { appliesTo, INPUT_KEYS, INPUTS, isSized } from './inputs.js';
import type { InputKey, Inputs } from './inputs.js';
import { power } from '../base/maths.js';

type Sex = Inputs['sex'];

/** Years, and the CDC 2000 medians at each, in kg and cm. */
const AGES = [0, 0.25, 0.5, 1, 2, 4, 6, 10, 14, 18];
const MEDIANS = {
  male: {
    weight: [3.53, 6.03, 7.9, 10.3, 12.7, 16.2, 20.7, 31.9, 51, 67.2],
    height: [50, 60.8, 67, 75.5, 87.2, 102, 115, 139, 164, 176],
  },
  female: {
    weight: [3.4, 5.55, 7.21, 9.52, 12.1, 15.8, 20.2, 32.9, 49.4, 56.2],
    height: [49.3, 59.3, 65.3, 73.8, 85.8, 101, 115, 138, 160, 163],
  },
};

/** The median child of an age in years. With no sex, it is midway between the two. */
export function sizeAt(age: number, sex: Sex): { weight: number; height: number; bsa: number } {
  const [weight, height] = (['weight', 'height'] as const).map(
    (key) =>
      (interpolate(AGES, MEDIANS[sex ?? 'male'][key], age) +
        interpolate(AGES, MEDIANS[sex ?? 'female'][key], age)) /
      2,
  );
  return { weight, height, bsa: haycock(weight, height) };
}

/** m², for a child of this many kg and a usual build. */
export function bsaAtWeight(weight: number, sex: Sex): number {
  const sizes = AGES.map((age) => sizeAt(age, sex));
  return haycock(
    weight,
    interpolate(
      sizes.map((each) => each.weight),
      sizes.map((each) => each.height),
      weight,
    ),
  );
}

const [MALE_BSAS, FEMALE_BSAS, BSAS] = (['male', 'female', null] as const).map((sex) =>
  AGES.map((age) => sizeAt(age, sex).bsa),
);

/** Years: as typed, or else the age at which the median child has this BSA. */
export function ageOf({ age, sex, bsa }: Pick<Inputs, 'age' | 'sex' | 'bsa'>): number {
  return age ?? interpolate(sex === 'male' ? MALE_BSAS : sex === 'female' ? FEMALE_BSAS : BSAS, AGES, bsa);
}

/** kg: as typed, or else that of someone of this BSA and a usual build. */
export function weightOf({ weight, sex, bsa }: Pick<Inputs, 'weight' | 'sex' | 'bsa'>): number {
  const alike = sizeAt(ageOf({ age: null, sex, bsa }), sex);
  return weight ?? alike.weight * power(bsa / alike.bsa, 1.4);
}

const rounded = (value: number): number => Number(value.toPrecision(5));

/**
 * What growth moves an input along. The SVC's share of flow falls from 55 % at 2.5 years to 35 % by 7 (PMID 7671370), as in
 * the Fontan's table. The Glenn's table is of those who stayed pink enough to keep one, so a child goes midway (ours).
 */
function expected(key: InputKey, circulation: Circulation, bsa: number): number | undefined {
  const [own, normal] = [circulation, 'tcpc-child' as const].map((each) => typicalValue(key, each, bsa));
  return key === 'quQl' && own && normal ? Math.sqrt(own * normal) : own;
}

/**
 * The patient after `months`, on the same centile, with each input as far from the typical as it was.
 * Devices are as they were. `as` gives the circulation whose typical values the child has by then.
 */
export function grown(baseline: Inputs, months: number, as: Circulation = baseline.circulation): Inputs {
  if (months === 0) return baseline;
  const age = ageOf(baseline);
  const [then, now] = [age, age + months / 12].map((each) => sizeAt(each, baseline.sex));
  const inputs = { ...baseline, age: rounded(age + months / 12) };
  const bsa = (baseline.bsa * now.bsa) / then.bsa;
  for (const key of INPUT_KEYS) {
    const value = baseline[key];
    if (typeof value !== 'number') continue;
    const follows = key === 'pulsePressure' ? 'map' : key;
    const [from, to] =
      key === 'bsa' || key === 'weight' || key === 'height'
        ? [then[key], now[key]]
        : [expected(follows, baseline.circulation, baseline.bsa), expected(follows, as, bsa)];
    if (from && to) Object.assign(inputs, { [key]: rounded((value * to) / from) });
  }
  return inputs;
}

/** A child who grows into a later operation has had those that come before it. */
export function circulationBefore(baseline: Circulation, operation: Circulation): Circulation {
  // A newborn's first operation cannot wait, so it is the one that the child grows with.
  if (isUnoperated(baseline) && isParallel(operation)) return operation;
  const isNext = (each: Circulation): boolean =>
    each === operation || (isFontan(each) && isFontan(operation));
  return laterOperations(baseline).findLast((each) => laterOperations(each).some(isNext)) ?? baseline;
}

/**
 * What the grown body expects, which is its set point: the same child, had every shunt, band and hole kept pace.
 * A run then has the devices that did not.
 */
export function grownReference(baseline: Inputs, months: number, operation: Circulation): Inputs {
  if (months === 0) return baseline;
  const circulation = circulationBefore(baseline.circulation, operation);
  const inputs = { ...grown(baseline, months, circulation), circulation };
  for (const key of INPUT_KEYS) {
    const value = inputs[key];
    if (isSized(key) && value !== null && appliesTo(key, circulation)) continue;
    if (circulation !== baseline.circulation && (INPUTS[key].applies || INPUTS[key].unit === 'mm'))
      Object.assign(inputs, { [key]: defaultOf(key, circulation, inputs.bsa) });
    else if (INPUTS[key].unit === 'mm' && typeof value === 'number')
      Object.assign(inputs, { [key]: value * Math.sqrt(inputs.bsa / baseline.bsa) });
  }
  return inputs;
}
