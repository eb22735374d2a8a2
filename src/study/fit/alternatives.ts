// A low saturation has several possible causes. Each is fitted in turn, so that none is picked in silence.
import { isParallel } from '../../vocabulary/circulations.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { baselineDefaults } from '../../case/resolve.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { CAUSE_KEYS, CAUSES } from './causes.js';
import { LUNG_SATS } from './coordinates.js';
import { misfit, missedTargets } from './diagnosis.js';
import type { Ending } from './diagnosis.js';
import { allMeasured, chooseFree, closedInRuns, openInputs } from './free-inputs.js';
import { ARTERIAL } from './levers.js';
import { caseAt, outcomesOf, residualOf, search } from './search.js';
import { MATCH_SATURATION_POINTS } from './tolerance.js';
import { has, inBaseline } from './trial.js';
import type { Trial, Unknown } from './trial.js';

export interface Explanation {
  /** The inputs that account for the desaturation. */
  readonly causes: readonly InputKey[];
  readonly ending: Ending;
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
/** On a coordinate's scale. A cause that is smaller has shrunk to nothing. */
const LEAST_SIZE = 0.03;

/** The results that a cause lowers. */
export function showsDesaturation(key: ResultKey): boolean {
  return ARTERIAL.includes(key) || key === 'rpvSat' || key === 'lpvSat';
}

/** Whether a sample shows what leaves the lungs, before anything can dilute it. Venous collaterals join the right vein. */
function areLungsSampled({ patientCase }: Trial): boolean {
  const { lpvSat, rpvSat } = allMeasured(patientCase);
  return (lpvSat ?? (isParallel(patientCase.baseline.circulation) ? rpvSat : undefined)) !== undefined;
}

/** The causes that nobody typed, and that no measurement of their own decides. */
export function openCauses(trial: Trial): InputKey[] {
  const { patientCase } = trial;
  const measured = allMeasured(patientCase);
  const { rpvSat, lpvSat } = measured;
  const [open, closed] = [openInputs(patientCase), closedInRuns(patientCase)];
  return CAUSE_KEYS.filter((key) => {
    const flow = CAUSES[key]?.flow;
    if (!open.includes(key) || closed.includes(key)) return false;
    if (flow) return measured[flow] === undefined;
    // One lung alone is suspected only once a vein has been sampled.
    if (key === 'leftLungSat') return rpvSat !== undefined && lpvSat === undefined;
    if (key === 'rightLungSat')
      return (rpvSat === undefined) !== (lpvSat === undefined) || chooseFree(patientCase).includes(key);
    return !areLungsSampled(trial);
  });
}

/** The inputs that are free only because an arterial saturation was measured. */
export function freedForSaturation({ patientCase }: Trial): InputKey[] {
  const others: Measured = Object.fromEntries(
    Object.entries(allMeasured(patientCase)).filter(([key]) => !ARTERIAL.includes(key as ResultKey)),
  );
  const needed = chooseFree(patientCase, others);
  return chooseFree(patientCase).filter((key) => !needed.includes(key));
}

/** Whether the patient would be noticeably pinker than was measured, with only these inputs as they were fitted. */
async function isUnexplained(
  trial: Trial,
  { coordinates, point }: Ending,
  kept: readonly Unknown[],
): Promise<boolean> {
  if (!trial.targets.some(({ key }) => showsDesaturation(key))) return false;
  const x = point.x.filter((_, at) => has(kept, coordinates[at]));
  const outcomes = await outcomesOf(
    trial,
    caseAt(
      trial,
      coordinates.filter((each) => has(kept, each)),
      x,
    ),
  );
  const residuals = trial.targets.flatMap((target, row) =>
    showsDesaturation(target.key) ? residualOf(target, outcomes[row]) : [],
  );
  // A fit of the lungs alone splits the difference between a pink vein and a blue aorta.
  return Math.max(...residuals) - Math.min(0, ...residuals) > LEAST_FALL / MATCH_SATURATION_POINTS;
}

/** Whether this input has moved from its resting value, and so as to lower the saturation. */
function isAtWork({ coordinates, point }: Ending, key: InputKey): boolean {
  const at = coordinates.findIndex((each) => has([each], { key }));
  if (at < 0) return false;
  const moved = point.x[at] - coordinates[at].rest;
  return !CAUSES[key] || (LUNG_SATS.includes(key) ? -moved : moved) > LEAST_SIZE;
}

function equallyGood(explanations: readonly Explanation[]): Explanation[] {
  const trusted = explanations.filter(({ ending }) => ending.point.trusted);
  const least = Math.min(...trusted.map(({ ending }) => misfit(ending)));
  const near = trusted.filter(({ ending }) => misfit(ending) <= Math.hypot(least, NOTICEABLE));
  const fewest = Math.min(...near.map(({ causes }) => (causes.length === 0 ? Infinity : causeCount(causes))));
  return near.filter(({ causes }) => causes.length > 0 && causeCount(causes) === fewest);
}

/** Two bands, or oxygen use and flow together, are one explanation. */
function causeCount(causes: readonly InputKey[]): number {
  return new Set(causes.map((key) => (CAUSES[key] ? key : ''))).size;
}

/** The same explanation, with a shunt within the lungs in place of their disease. */
async function shuntInstead(trial: Trial, { ending, causes }: Explanation): Promise<Explanation[]> {
  if (!openInputs(trial.patientCase).includes('lungShunt')) return [];
  const others = ending.coordinates.filter((each) => !has([each], { key: 'lungSat' }));
  const shunted = await search(trial, [...others, { key: 'lungShunt' }], ending, 'rough');
  return shunted
    ? [{ ending: shunted, causes: causes.map((key) => (key === 'lungSat' ? 'lungShunt' : key)) }]
    : [];
}

/** Where a sample shows that the lungs are at fault, it does not show how. */
async function withSampledLungs(
  trial: Trial,
  found: readonly Explanation[],
  main: Ending,
): Promise<Explanation[]> {
  const { ending } = found[0] ?? { ending: main };
  const at = ending.coordinates.findIndex((each) => has([each], { key: 'lungSat' }));
  const healthy = baselineDefaults(trial.patientCase.baseline).lungSat;
  const isLow = at >= 0 && ending.coordinates[at].valueAt(ending.point.x[at]) < healthy - LEAST_FALL;
  const isSuspect = isLow || missedTargets(ending).some(({ key, run }) => run && showsDesaturation(key));
  if (at < 0 || !isSuspect || !openInputs(trial.patientCase).includes('lungShunt')) return [...found];
  const diseased = (found.length > 0 ? found : [{ ending, causes: [] }]).map((each) => ({
    ...each,
    causes: ['lungSat' as const, ...each.causes],
  }));
  return [...diseased, ...(await shuntInstead(trial, diseased[0]))];
}

/** `blamed` are the free inputs, other than causes, to which `main` has put the saturation down. */
export async function explanations(
  trial: Trial,
  main: Ending,
  blamed: readonly InputKey[],
): Promise<Explanations> {
  const open = openCauses(trial);
  const suspects = [...open, ...blamed];
  const kept = main.coordinates.filter(({ key, run }) => run ?? !suspects.includes(key));
  const explained = (ending: Ending): Explanation => ({
    ending,
    causes: [...new Set(suspects)].filter((key) => isAtWork(ending, key)),
  });
  const adding = async (others: readonly Unknown[]): Promise<Explanation[]> => {
    const untried = open.filter((key) => !has(others, { key }));
    const withCause = async (key: InputKey, from: Ending): Promise<Ending | undefined> => {
      const free = [...others, ...inBaseline([key])];
      const isMain =
        free.length === main.coordinates.length && free.every((each) => has(main.coordinates, each));
      return isMain ? undefined : search(trial, free, from, 'rough');
    };
    // A shunt within the lungs has the flows of lung disease, so it sets out from them and has only its size to find.
    const lungs = untried.includes('lungSat') ? withCause('lungSat', main) : undefined;
    const endings = await Promise.all(
      untried.map(async (key) => {
        if (key === 'lungSat') return lungs;
        return withCause(key, (key === 'lungShunt' && (await lungs)) || main);
      }),
    );
    return endings.filter((ending) => ending !== undefined).map(explained);
  };

  let tried: Explanation[] = [];
  if (open.length > 0 && (await isUnexplained(trial, main, kept))) {
    tried = [explained(main), ...(await adding(kept))];
    const isLeft = ({ ending }: Explanation): boolean =>
      missedTargets(ending).some(({ key }) => showsDesaturation(key));
    // No one cause is enough, so each is tried on top of the first.
    if (kept.length < main.coordinates.length && tried.every(isLeft))
      tried.push(...(await adding(main.coordinates)));
  }
  let equal = equallyGood(tried);
  // Lung disease that shares the blame has not yet met its rival.
  const shared = equal.find(({ causes }) => causes.length > 1 && causes.includes('lungSat'));
  const isRivalled = equal.some(({ causes }) => causes.includes('lungShunt'));
  const either = areLungsSampled(trial)
    ? await withSampledLungs(trial, equal, main)
    : [...equal, ...(shared && !isRivalled ? await shuntInstead(trial, shared) : [])];
  tried.push(...either);
  equal = equallyGood(either);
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
