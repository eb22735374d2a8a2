// The fit's own choice of free inputs: as few as will do, and lesions last.
import type { InputKey } from '../../vocabulary/inputs.js';
import { explanations, freedForSaturation, openCauses, showsDesaturation } from './alternatives.js';
import type { Explanations } from './alternatives.js';
import { misfit, missedTargets, strainedInputs } from './diagnosis.js';
import type { Ending } from './diagnosis.js';
import { chooseFree, isOpen, leversOf, measuredRuns, openInputs } from './free-inputs.js';
import { RUN_LEVERS } from './levers.js';
import { inOrder } from './precedence.js';
import { search, shareOutMiss } from './search.js';
import { has, inBaseline } from './trial.js';
import type { Target, Trial, Unknown } from './trial.js';

export interface Attempt extends Explanations {
  readonly free: readonly Unknown[];
  /** Also those of wider fits that did no better. */
  readonly tried: readonly Unknown[];
  readonly ending: Ending | undefined;
}

/** In tolerances. A change between two measurements is lost if each may be a whole tolerance out. */
const BEFORE_AND_AFTER = 0.35;

/** Those that are missed, and those of a before and after whose change is not followed. */
function looseTargets(ending: Ending): Target[] {
  const repeated = ending.targets.filter(({ run }) => run !== undefined).map(({ key }) => key);
  const loose = missedTargets(ending, BEFORE_AND_AFTER).filter(({ key }) => repeated.includes(key));
  return [...new Set([...missedTargets(ending), ...loose])];
}

/** Unusual values are no fault where they were worked out from the measurements. */
function strained({ guide, patientCase }: Trial, ending: Ending): InputKey[] {
  return guide ? [] : strainedInputs(ending, patientCase.baseline.circulation);
}

/** Fewer misses, or else misses of half the size, or else a change better followed, or else fewer unusual values. */
function isBetter(trial: Trial, wide: Ending, narrow: Ending): boolean {
  if (narrow.point.trusted && !wide.point.trusted) return false;
  const [misses, missesBefore] = [wide, narrow].map((ending) => missedTargets(ending).length);
  if (misses !== missesBefore) return misses < missesBefore;
  if (misses > 0) return misfit(wide) < misfit(narrow) / 2;
  if (looseTargets(narrow).length > 0) return misfit(wide) < 0.8 * misfit(narrow);
  return strained(trial, wide).length < strained(trial, narrow).length;
}

function runLevers({ patientCase }: Trial, targets: readonly Target[], inReserve = false): Unknown[] {
  return measuredRuns(patientCase).flatMap(({ name, changes, measured = {} }) =>
    RUN_LEVERS.filter(
      ([results, input, reserve]) =>
        inReserve === Boolean(reserve) &&
        isOpen(input, changes) &&
        targets.some(({ key }) => results.includes(key) && key in measured),
    ).map(([, key]) => ({ key, run: name })),
  );
}

/** What to free next for these targets, in the order in which it is tried. */
function tiers(trial: Trial, heeds: (target: Target) => boolean): ((ending: Ending) => Unknown[])[] {
  const { patientCase, guide } = trial;
  // Where a saturation was measured, its causes are tried one at a time instead.
  const causes = trial.targets.some(({ key }) => showsDesaturation(key)) ? openCauses(trial) : [];
  const open = [...openInputs(patientCase), ...(guide?.held ?? [])].filter((key) => !causes.includes(key));
  const levers = (targets: readonly Target[], withReserve: boolean): InputKey[] =>
    targets.filter(heeds).flatMap(({ key }) => leversOf(key, patientCase, withReserve));
  const among = (allowed: readonly InputKey[], wanted: readonly InputKey[]): Unknown[] =>
    inBaseline(allowed.filter((key) => wanted.includes(key)));
  const leaning = (ending: Ending): Target[] =>
    ending.targets.filter((target) =>
      levers([target], false).some((key) => strained(trial, ending).includes(key)),
    );
  return [
    (ending) => among(open, levers([...looseTargets(ending), ...leaning(ending)], false)),
    (ending) => runLevers(trial, looseTargets(ending).filter(heeds)),
    (ending) => runLevers(trial, looseTargets(ending).filter(heeds), true),
    (ending) => inBaseline(missedTargets(ending).some(heeds) ? (guide?.nominal ?? []) : []),
    (ending) => among(open, levers(missedTargets(ending), true)),
  ];
}

async function widen(trial: Trial, attempt: Attempt, heeds: (target: Target) => boolean): Promise<Attempt> {
  let { free, tried, ending } = attempt;
  // An input that did not help alone may help beside those of the next tier.
  let idle: Unknown[] = [];
  for (const tier of tiers(trial, heeds)) {
    if (!ending) break;
    const more = tier(ending).filter((each) => !has([...free, ...idle], each));
    if (more.length === 0) continue;
    const wider = [...free, ...(trial.guide ? [] : idle), ...more];
    tried = [...tried, ...more];
    const wide: Ending | undefined = await search(trial, wider, ending);
    if (wide && isBetter(trial, wide, ending)) [free, ending, idle] = [wider, wide, []];
    else idle = [...idle, ...more];
  }
  return { ...attempt, free, tried, ending };
}

async function explain(
  trial: Trial,
  attempt: Attempt,
  blamed: readonly InputKey[],
  chosenBefore: readonly InputKey[],
): Promise<Attempt> {
  if (!attempt.ending) return attempt;
  const { equal, excluded } = await explanations(trial, attempt.ending, blamed);
  const ordered = inOrder(trial, equal, chosenBefore);
  const ending = ordered[0]?.ending ?? attempt.ending;
  const free = ending === attempt.ending ? attempt.free : ending.coordinates;
  return { free, tried: [...attempt.tried, ...inBaseline(excluded)], ending, equal: ordered, excluded };
}

export async function searchNamed(trial: Trial, free: readonly Unknown[]): Promise<Attempt> {
  const ending = await search(trial, free);
  return {
    free,
    tried: free,
    ending: ending && (await shareOutMiss(trial, ending)),
    equal: [],
    excluded: [],
  };
}

/** One input for each thing measured, more if need be, and then each cause of a low saturation. */
export async function searchWidening(trial: Trial, chosenBefore: readonly InputKey[]): Promise<Attempt> {
  const rates = trial.targets.filter(({ key }) => key === 'hr');
  const narrow = await searchNamed(trial, [
    ...inBaseline(chooseFree(trial.patientCase)),
    ...runLevers(trial, rates),
  ]);
  const wide = await widen(trial, narrow, ({ key }) => !showsDesaturation(key));
  let best = await explain(trial, wide, freedForSaturation(trial), chosenBefore);
  const widest = await widen(trial, best, ({ key }) => showsDesaturation(key));
  best = widest.ending === best.ending ? widest : await explain(trial, widest, [], chosenBefore);
  if (!best.ending || best.ending === narrow.ending) return best;
  const ending = await shareOutMiss(trial, best.ending);
  return { ...best, ending, equal: best.equal.map((each, at) => (at === 0 ? { ...each, ending } : each)) };
}
