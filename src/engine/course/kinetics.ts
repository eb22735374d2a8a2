// What is given takes time to act and to leave: drugs, effort and fluids.
import { clamp, power, sum } from '../../base/maths.js';
import { DRUG_KEYS, DRUGS } from '../../vocabulary/drugs.js';
import type { DrugKey } from '../../vocabulary/drugs.js';
import type { Effect } from '../../vocabulary/effects.js';
import { weightOf } from '../../vocabulary/growth.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { effectOf } from '../model/effects/cause.js';
import { PACKED_CELL_HB, POOLS } from '../model/effects/fluids.js';
import type { Fluid, FluidKey } from '../model/effects/fluids.js';

/** The half-time in s with which muscle, heart and vessels take up exercise and leave it (ours). */
const EFFORT = 8;
/** Half-times in s with which the lungs come to depend on a drug, and recover (ours). */
const [DEPENDING, RECOVERING] = [2 * 3600, 900];
/** A level this near its goal is there, so that what is stopped comes to an end. */
const NEAR = 1e-4;

export interface Kinetics {
  /** In the units of their inputs. */
  readonly levels: Record<DrugKey | 'met', number>;
  /** From 0 to 1, for each drug that has a rebound. */
  readonly dependence: Partial<Record<DrugKey, number>>;
  /** ml in each of a fluid's pools. */
  readonly pools: Record<FluidKey, number[]>;
  /** ml of each that has been given, or lost as a negative number. */
  readonly given: Record<FluidKey, number>;
  /** g/dl times ml. */
  haemoglobinLost: number;
}

export function kineticsOf(baseline: Inputs): Kinetics {
  return {
    levels: {
      ...(Object.fromEntries(DRUG_KEYS.map((key) => [key, baseline[key]])) as Record<DrugKey, number>),
      met: 1,
    },
    // Whoever is on a drug at baseline has been for long.
    dependence: Object.fromEntries(
      DRUG_KEYS.filter((key) => DRUGS[key].rebound && baseline[key] > 0).map((key) => [
        key,
        Math.min(1, 4 * baseline[key]),
      ]),
    ),
    pools: { bolus: [0, 0], transfuse: [0, 0], bleed: [0, 0] },
    given: { bolus: 0, transfuse: 0, bleed: 0 },
    haemoglobinLost: 0,
  };
}

function towards(level: number, goal: number, seconds: number, halfTime: number): number {
  const left = (level - goal) * Math.exp((-Math.LN2 * seconds) / halfTime);
  return Math.abs(left) < NEAR ? goal : goal + left;
}

/** Minutes. An infant clears some drugs more slowly. */
function offsetOf(key: DrugKey, bsa: number): number {
  const { offset } = DRUGS[key];
  return typeof offset === 'number'
    ? offset
    : offset[0] + (offset[1] - offset[0]) * clamp((bsa - 0.35) / 0.3, 0, 1);
}

/** `hb` is the patient's now, in g/dl. */
export function advanceKinetics(kinetics: Kinetics, set: Inputs, seconds: number, hb: number): void {
  const { levels, dependence, pools, given } = kinetics;
  levels.met = towards(levels.met, set.met, seconds, EFFORT);
  for (const key of DRUG_KEYS) {
    const [level, depends] = [levels[key], dependence[key] ?? 0];
    if (level !== set[key])
      levels[key] = towards(
        level,
        set[key],
        seconds,
        60 * (set[key] > level ? DRUGS[key].onset : offsetOf(key, set.bsa)),
      );
    const goal = Math.min(1, 4 * levels[key]);
    if (DRUGS[key].rebound && goal !== depends)
      dependence[key] = towards(depends, goal, seconds, goal > depends ? DEPENDING : RECOVERING);
  }
  if (set.bolus + set.transfuse + set.bleed - given.bleed === 0) return;
  const weight = weightOf(set);
  const more = {
    bolus: set.bolus * weight - given.bolus,
    transfuse: set.transfuse * weight - given.transfuse,
    bleed: (-set.bleed * weight * seconds) / 3600,
  };
  kinetics.haemoglobinLost -= more.bleed * hb;
  for (const key of Object.keys(POOLS) as FluidKey[]) {
    given[key] += more[key];
    pools[key] = POOLS[key].map(
      ({ share, lasts }, n) => pools[key][n] * Math.exp(-seconds / lasts) + share * more[key],
    );
  }
}

export function fluidsIn({ pools, given, haemoglobinLost }: Kinetics): Fluid[] {
  const haemoglobin = { bolus: 0, transfuse: given.transfuse * PACKED_CELL_HB, bleed: -haemoglobinLost };
  return (Object.keys(POOLS) as FluidKey[])
    .filter((cause) => given[cause] !== 0)
    .map((cause) => ({ cause, volume: sum(pools[cause]), haemoglobin: haemoglobin[cause] }));
}

/** A low dose is enough to mask it. */
export function rebounds({ levels, dependence }: Kinetics): Effect[] {
  return (Object.entries(dependence) as [DrugKey, number][]).flatMap(([key, depends]) => {
    const unmasked = depends * Math.max(0, 1 - 4 * levels[key]);
    const factors = Object.entries(DRUGS[key].rebound ?? {}).map(([channel, factor]) => [
      channel,
      power(factor, unmasked),
    ]);
    return effectOf(key, Object.fromEntries(factors));
  });
}
