// Stepwise choice of the free inputs: start with one for each measurement, and free more only where that helps. Lesions come last.
import type { InputKey } from '../../vocabulary/inputs.js';
import { explanations, freedForSaturation, candidateCauses, showsDesaturation } from './alternatives.js';
import type { Explanations } from './alternatives.js';
import { misfit, missedTargets, unusualInputs } from './diagnosis.js';
import type { Optimum } from './diagnosis.js';
import { chooseFree, isUntyped, candidatesFor, measuredRuns, untypedInputs } from './free-inputs.js';
import { RUN_CANDIDATES } from './candidates.js';
import { inOrder } from './precedence.js';
import { search, minimiseWorstMiss } from './search.js';
import { includes, inBaseline } from './context.js';
import type { Target, FitContext, FreeInput } from './context.js';

export interface Attempt extends Explanations {
  readonly free: readonly FreeInput[];
  /** Every input that was freed at some step, including those that did not help. */
  readonly tried: readonly FreeInput[];
  readonly optimum: Optimum | undefined;
}

/** In tolerances. A result measured before and after a change must be met more closely, or the errors could hide the change. */
const BEFORE_AND_AFTER = 0.35;

/** The measurements that are missed, and those taken before and after a change that are not met closely. */
function unmetTargets(optimum: Optimum): Target[] {
  const repeated = optimum.targets.filter(({ run }) => run !== undefined).map(({ key }) => key);
  const inexact = missedTargets(optimum, BEFORE_AND_AFTER).filter(({ key }) => repeated.includes(key));
  return [...new Set([...missedTargets(optimum), ...inexact])];
}

/** The inputs that ended on unusual values. None count in a catheter sheet, whose values come from the measurements. */
function unusualAmong({ guide, patientCase }: FitContext, optimum: Optimum): InputKey[] {
  return guide ? [] : unusualInputs(optimum, patientCase.baseline.circulation);
}

/**
 * Whether freeing more inputs was worth it. The first test that applies decides: fewer measurements missed; the misfit
 * halved; a measured change reproduced more closely; fewer inputs at unusual values.
 */
function isBetter(context: FitContext, withMore: Optimum, withFewer: Optimum): boolean {
  if (withFewer.point.unflagged && !withMore.point.unflagged) return false;
  const [misses, missesBefore] = [withMore, withFewer].map((optimum) => missedTargets(optimum).length);
  if (misses !== missesBefore) return misses < missesBefore;
  if (misses > 0) return misfit(withMore) < misfit(withFewer) / 2;
  if (unmetTargets(withFewer).length > 0) return misfit(withMore) < 0.8 * misfit(withFewer);
  return unusualAmong(context, withMore).length < unusualAmong(context, withFewer).length;
}

function runCandidates(
  { patientCase }: FitContext,
  targets: readonly Target[],
  inReserve = false,
): FreeInput[] {
  return measuredRuns(patientCase).flatMap(({ name, changes, measured = {} }) =>
    RUN_CANDIDATES.filter(
      ([results, input, reserve]) =>
        inReserve === Boolean(reserve) &&
        isUntyped(input, changes) &&
        targets.some(({ key }) => results.includes(key) && key in measured),
    ).map(([, key]) => ({ key, run: name })),
  );
}

/** The inputs to free at each step, for the measurements that `isConsidered` picks. */
function stages(
  context: FitContext,
  isConsidered: (target: Target) => boolean,
): ((optimum: Optimum) => FreeInput[])[] {
  const { patientCase, guide } = context;
  // Where a saturation was measured, its causes are tried one at a time instead.
  const causes = context.targets.some(({ key }) => showsDesaturation(key)) ? candidateCauses(context) : [];
  const open = [...untypedInputs(patientCase), ...(guide?.held ?? [])].filter((key) => !causes.includes(key));
  const candidates = (targets: readonly Target[], withReserve: boolean): InputKey[] =>
    targets.filter(isConsidered).flatMap(({ key }) => candidatesFor(key, patientCase, withReserve));
  const among = (allowed: readonly InputKey[], wanted: readonly InputKey[]): FreeInput[] =>
    inBaseline(allowed.filter((key) => wanted.includes(key)));
  const restingOnUnusual = (optimum: Optimum): Target[] =>
    optimum.targets.filter((target) =>
      candidates([target], false).some((key) => unusualAmong(context, optimum).includes(key)),
    );
  return [
    (optimum) => among(open, candidates([...unmetTargets(optimum), ...restingOnUnusual(optimum)], false)),
    (optimum) => runCandidates(context, unmetTargets(optimum).filter(isConsidered)),
    (optimum) => runCandidates(context, unmetTargets(optimum).filter(isConsidered), true),
    (optimum) => inBaseline(missedTargets(optimum).some(isConsidered) ? (guide?.nominal ?? []) : []),
    (optimum) => among(open, candidates(missedTargets(optimum), true)),
  ];
}

async function freeMoreInputs(
  context: FitContext,
  attempt: Attempt,
  isConsidered: (target: Target) => boolean,
): Promise<Attempt> {
  let { free, tried, optimum } = attempt;
  // An input that did not help alone may help together with those of the next step.
  let unhelpful: FreeInput[] = [];
  for (const stage of stages(context, isConsidered)) {
    if (!optimum) break;
    const more = stage(optimum).filter((each) => !includes([...free, ...unhelpful], each));
    if (more.length === 0) continue;
    const enlarged = [...free, ...(context.guide ? [] : unhelpful), ...more];
    tried = [...tried, ...more];
    const withMore: Optimum | undefined = await search(context, enlarged, optimum);
    if (withMore && isBetter(context, withMore, optimum))
      [free, optimum, unhelpful] = [enlarged, withMore, []];
    else unhelpful = [...unhelpful, ...more];
  }
  return { ...attempt, free, tried, optimum };
}

async function explain(
  context: FitContext,
  attempt: Attempt,
  blamed: readonly InputKey[],
  chosenBefore: readonly InputKey[],
): Promise<Attempt> {
  if (!attempt.optimum) return attempt;
  const { equal, excluded } = await explanations(context, attempt.optimum, blamed);
  const ordered = inOrder(context, equal, chosenBefore);
  const optimum = ordered[0]?.optimum ?? attempt.optimum;
  const free = optimum === attempt.optimum ? attempt.free : optimum.parameters;
  return { free, tried: [...attempt.tried, ...inBaseline(excluded)], optimum, equal: ordered, excluded };
}

export async function searchNamed(context: FitContext, free: readonly FreeInput[]): Promise<Attempt> {
  const optimum = await search(context, free);
  return {
    free,
    tried: free,
    optimum: optimum && (await minimiseWorstMiss(context, optimum)),
    equal: [],
    excluded: [],
  };
}

/** One input for each thing measured, more if need be, and then each cause of a low saturation. */
export async function searchStepwise(
  context: FitContext,
  chosenBefore: readonly InputKey[],
): Promise<Attempt> {
  const rates = context.targets.filter(({ key }) => key === 'hr');
  const withFewer = await searchNamed(context, [
    ...inBaseline(chooseFree(context.patientCase)),
    ...runCandidates(context, rates),
  ]);
  const withMore = await freeMoreInputs(context, withFewer, ({ key }) => !showsDesaturation(key));
  let best = await explain(context, withMore, freedForSaturation(context), chosenBefore);
  const withMost = await freeMoreInputs(context, best, ({ key }) => showsDesaturation(key));
  best = withMost.optimum === best.optimum ? withMost : await explain(context, withMost, [], chosenBefore);
  if (!best.optimum || best.optimum === withFewer.optimum) return best;
  const optimum = await minimiseWorstMiss(context, best.optimum);
  return { ...best, optimum, equal: best.equal.map((each, at) => (at === 0 ? { ...each, optimum } : each)) };
}
