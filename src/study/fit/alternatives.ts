// A low saturation has several possible causes. Each is fitted in turn, so that none is picked in silence.
import { isParallel } from '../../vocabulary/circulations.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { baselineDefaults } from '../../case/resolve.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { CAUSE_KEYS, CAUSES } from './causes.js';
import { LUNG_SATS } from './parameters.js';
import { misfit, missedTargets } from './diagnosis.js';
import type { Optimum } from './diagnosis.js';
import { allMeasured, chooseFree, closedInRuns, untypedInputs } from './free-inputs.js';
import { ARTERIAL } from './candidates.js';
import { caseAt, outcomesOf, residualOf, search } from './search.js';
import { MATCH_SATURATION_POINTS } from './tolerance.js';
import { includes, inBaseline } from './context.js';
import type { FitContext, FreeInput } from './context.js';

export interface Explanation {
  /** The inputs that account for the desaturation. */
  readonly causes: readonly InputKey[];
  readonly optimum: Optimum;
}

export interface Explanations {
  /** Those that fit equally well. Empty if there is no desaturation to explain. */
  readonly equal: readonly Explanation[];
  /** Causes that were tried, and fit worse. */
  readonly excluded: readonly InputKey[];
}

/** In tolerances: 2 points of saturation, the ordinary error of a sample. Less tells no two fits apart. */
const NOTICEABLE = 0.65;
/** Points. A sample of 95 where 97 is expected needs no explaining. */
const LEAST_FALL = 2.4;
/** On a parameter's scale. A smaller cause counts as absent. */
const LEAST_SIZE = 0.03;

/** The results that a cause lowers. */
export function showsDesaturation(key: ResultKey): boolean {
  return ARTERIAL.includes(key) || key === 'rpvSat' || key === 'lpvSat';
}

/** Whether a sample shows what leaves the lungs, before anything can dilute it. Venous collaterals join the right vein. */
function areLungsSampled({ patientCase }: FitContext): boolean {
  const { lpvSat, rpvSat } = allMeasured(patientCase);
  return (lpvSat ?? (isParallel(patientCase.baseline.circulation) ? rpvSat : undefined)) !== undefined;
}

/** The causes that nobody typed, and that no measurement of their own decides. */
export function candidateCauses(context: FitContext): InputKey[] {
  const { patientCase } = context;
  const measured = allMeasured(patientCase);
  const { rpvSat, lpvSat } = measured;
  const [open, closed] = [untypedInputs(patientCase), closedInRuns(patientCase)];
  return CAUSE_KEYS.filter((key) => {
    const flow = CAUSES[key]?.flow;
    if (!open.includes(key) || closed.includes(key)) return false;
    if (flow) return measured[flow] === undefined;
    // One lung alone is suspected only once a vein has been sampled.
    if (key === 'leftLungSat') return rpvSat !== undefined && lpvSat === undefined;
    if (key === 'rightLungSat')
      return (rpvSat === undefined) !== (lpvSat === undefined) || chooseFree(patientCase).includes(key);
    return !areLungsSampled(context);
  });
}

/** The inputs that are free only because an arterial saturation was measured. */
export function freedForSaturation({ patientCase }: FitContext): InputKey[] {
  const others: Measured = Object.fromEntries(
    Object.entries(allMeasured(patientCase)).filter(([key]) => !ARTERIAL.includes(key as ResultKey)),
  );
  const needed = chooseFree(patientCase, others);
  return chooseFree(patientCase).filter((key) => !needed.includes(key));
}

/** Whether the patient would be noticeably pinker than was measured, with only these inputs as they were fitted. */
async function isUnexplained(
  context: FitContext,
  { parameters, point }: Optimum,
  kept: readonly FreeInput[],
): Promise<boolean> {
  if (!context.targets.some(({ key }) => showsDesaturation(key))) return false;
  const x = point.x.filter((_, at) => includes(kept, parameters[at]));
  const outcomes = await outcomesOf(
    context,
    caseAt(
      context,
      parameters.filter((each) => includes(kept, each)),
      x,
    ),
  );
  const residuals = context.targets.flatMap((target, row) =>
    showsDesaturation(target.key) ? residualOf(target, outcomes[row]) : [],
  );
  // A fit of the lungs alone splits the difference between a pink vein and a blue aorta.
  return Math.max(...residuals) - Math.min(0, ...residuals) > LEAST_FALL / MATCH_SATURATION_POINTS;
}

/** Whether this input has moved from its resting value, and so as to lower the saturation. */
function lowersSaturation({ parameters, point }: Optimum, key: InputKey): boolean {
  const at = parameters.findIndex((each) => includes([each], { key }));
  if (at < 0) return false;
  const moved = point.x[at] - parameters[at].unfreed;
  return !CAUSES[key] || (LUNG_SATS.includes(key) ? -moved : moved) > LEAST_SIZE;
}

function equallyGood(explanations: readonly Explanation[]): Explanation[] {
  const unflagged = explanations.filter(({ optimum }) => optimum.point.unflagged);
  const least = Math.min(...unflagged.map(({ optimum }) => misfit(optimum)));
  const near = unflagged.filter(({ optimum }) => misfit(optimum) <= Math.hypot(least, NOTICEABLE));
  const fewest = Math.min(...near.map(({ causes }) => (causes.length === 0 ? Infinity : causeCount(causes))));
  return near.filter(({ causes }) => causes.length > 0 && causeCount(causes) === fewest);
}

/** Two bands, or oxygen use and flow together, are one explanation. */
function causeCount(causes: readonly InputKey[]): number {
  return new Set(causes.map((key) => (CAUSES[key] ? key : ''))).size;
}

/** The same explanation, with a shunt within the lungs in place of their disease. */
async function shuntInstead(context: FitContext, { optimum, causes }: Explanation): Promise<Explanation[]> {
  if (!untypedInputs(context.patientCase).includes('lungShunt')) return [];
  const others = optimum.parameters.filter((each) => !includes([each], { key: 'lungSat' }));
  const shunted = await search(context, [...others, { key: 'lungShunt' }], optimum, 'rough');
  return shunted
    ? [{ optimum: shunted, causes: causes.map((key) => (key === 'lungSat' ? 'lungShunt' : key)) }]
    : [];
}

/** Where a sample shows that the lungs are at fault, it does not show how. */
async function withSampledLungs(
  context: FitContext,
  found: readonly Explanation[],
  main: Optimum,
): Promise<Explanation[]> {
  const { optimum } = found[0] ?? { optimum: main };
  const at = optimum.parameters.findIndex((each) => includes([each], { key: 'lungSat' }));
  const healthy = baselineDefaults(context.patientCase.baseline).lungSat;
  const isLow = at >= 0 && optimum.parameters[at].valueAt(optimum.point.x[at]) < healthy - LEAST_FALL;
  const isSuspect = isLow || missedTargets(optimum).some(({ key, run }) => run && showsDesaturation(key));
  if (at < 0 || !isSuspect || !untypedInputs(context.patientCase).includes('lungShunt')) return [...found];
  const diseased = (found.length > 0 ? found : [{ optimum, causes: [] }]).map((each) => ({
    ...each,
    causes: ['lungSat' as const, ...each.causes],
  }));
  return [...diseased, ...(await shuntInstead(context, diseased[0]))];
}

/** `blamed` are the free inputs, other than causes, that account for the low saturation in `main`. */
export async function explanations(
  context: FitContext,
  main: Optimum,
  blamed: readonly InputKey[],
): Promise<Explanations> {
  const open = candidateCauses(context);
  const suspects = [...open, ...blamed];
  const kept = main.parameters.filter(({ key, run }) => run ?? !suspects.includes(key));
  const explained = (optimum: Optimum): Explanation => ({
    optimum,
    causes: [...new Set(suspects)].filter((key) => lowersSaturation(optimum, key)),
  });
  const adding = async (others: readonly FreeInput[]): Promise<Explanation[]> => {
    const untried = open.filter((key) => !includes(others, { key }));
    const withCause = async (key: InputKey, from: Optimum): Promise<Optimum | undefined> => {
      const free = [...others, ...inBaseline([key])];
      const isMain =
        free.length === main.parameters.length && free.every((each) => includes(main.parameters, each));
      return isMain ? undefined : search(context, free, from, 'rough');
    };
    // A shunt within the lungs has the flows of lung disease, so its search starts from that fit.
    const lungs = untried.includes('lungSat') ? withCause('lungSat', main) : undefined;
    const endings = await Promise.all(
      untried.map(async (key) => {
        if (key === 'lungSat') return lungs;
        return withCause(key, (key === 'lungShunt' && (await lungs)) || main);
      }),
    );
    return endings.filter((optimum) => optimum !== undefined).map(explained);
  };

  let tried: Explanation[] = [];
  if (open.length > 0 && (await isUnexplained(context, main, kept))) {
    tried = [explained(main), ...(await adding(kept))];
    const stillMisses = ({ optimum }: Explanation): boolean =>
      missedTargets(optimum).some(({ key }) => showsDesaturation(key));
    // No one cause is enough, so each is tried on top of the first.
    if (kept.length < main.parameters.length && tried.every(stillMisses))
      tried.push(...(await adding(main.parameters)));
  }
  let equal = equallyGood(tried);
  // Where lung disease is one of several causes, a shunt within the lungs has not yet been tried in its place.
  const shared = equal.find(({ causes }) => causes.length > 1 && causes.includes('lungSat'));
  const hasShuntAlternative = equal.some(({ causes }) => causes.includes('lungShunt'));
  const alternatives = areLungsSampled(context)
    ? await withSampledLungs(context, equal, main)
    : [...equal, ...(shared && !hasShuntAlternative ? await shuntInstead(context, shared) : [])];
  tried.push(...alternatives);
  equal = equallyGood(alternatives);
  const distinct = equal.filter(
    (each, at) => equal.findIndex(({ causes }) => String(causes) === String(each.causes)) === at,
  );
  const triedKeys = tried.length > 0 ? [...open, ...tried.flatMap(({ causes }) => causes)] : [];
  return {
    equal: distinct,
    excluded: CAUSE_KEYS.filter(
      (key) => triedKeys.includes(key) && !distinct.some(({ causes }) => causes.includes(key)),
    ),
  };
}
