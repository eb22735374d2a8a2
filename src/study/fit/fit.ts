// Adjusts a patient's inputs until the results meet what was measured, at rest and in any modified run.
import { InputError } from '../../base/errors.js';
import { INPUT_KEYS } from '../../vocabulary/inputs.js';
import type { InputKey, InputValue, Range, Settings } from '../../vocabulary/inputs.js';
import { planCase } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import type { Measured, Results } from '../../vocabulary/results.js';
import type { Run } from '../../vocabulary/run.js';
import type { Engine } from '../../engine/host/engine.js';
import { contradictionsIn } from '../cath/contradictions.js';
import { runPlanned, searchProgress } from '../control.js';
import type { Control } from '../control.js';
import type { Explanation } from './alternatives.js';
import { CAUSE_KEYS, causeWords, isBypass } from './causes.js';
import { parameterOf, unfitted } from './parameters.js';
import { confoundedInputs, explainMiss, insensitiveInputs } from './diagnosis.js';
import type { Miss } from './diagnosis.js';
import { checkFree, chooseFree, candidatesFor, measuredRuns } from './free-inputs.js';
import { caseAt, unflaggedCase, startingCase, roundedCase } from './search.js';
import { tellApart } from './tell-apart.js';
import type { FurtherMeasurement } from './tell-apart.js';
import {
  changesIn,
  includes,
  inBaseline,
  simulateOrFail,
  plan,
  cachingEngine,
  targetsOf,
} from './context.js';
import type { Guide, Target, FitContext, FreeInput } from './context.js';
import { searchNamed, searchStepwise } from './stepwise.js';
import type { Attempt } from './stepwise.js';

export { chooseFree, fittableInputs } from './free-inputs.js';

export interface FitRequest {
  /** Left out: those of `chooseFree`, and then more of the defaults if those miss a measurement or need unusual values. */
  readonly free?: readonly InputKey[];
  /** Inputs to adjust in each run that has measurements of its own. */
  readonly freeInRuns?: readonly InputKey[];
  readonly guide?: Guide;
}

export interface FittedMeasurement extends Target {
  readonly before: number | null;
  readonly after: number | null;
  /** Why it is not matched; null if it is. */
  readonly miss: Miss | null;
  /** Inputs that were not free, and might mend the miss. */
  readonly suggested: readonly InputKey[];
}

export interface FittedInput extends FreeInput {
  readonly before: InputValue | null;
  readonly after: InputValue | null;
  readonly bounds: Range;
  /** False if other values of it, or another cause in its place, would fit as well. */
  readonly determined: boolean;
}

/** One explanation of a low saturation. */
export interface Alternative {
  /** The last of `inputs`, which sets it apart from the others. */
  readonly cause: InputKey;
  readonly words: string;
  /** The values that account for the desaturation. */
  readonly inputs: Settings;
  readonly fitted: PatientCase;
}

export interface Fit {
  /** The ordinary case that accepting the fit gives. */
  readonly fitted: PatientCase;
  /** Every fitted run settled, with every measurement within its tolerance. */
  readonly matched: boolean;
  /** The baseline, before and after. With a guide, `before` is the patient that it describes. */
  readonly before: Run;
  readonly after: Run;
  /** The same for each modified run that has measurements. */
  readonly runs: readonly { readonly before: Run; readonly after: Run }[];
  readonly measurements: readonly FittedMeasurement[];
  /** Where the baseline misses: a sentence for each set of its measurements that cannot be true together. */
  readonly contradictions: readonly string[];
  readonly inputs: readonly FittedInput[];
  /** Free inputs of the baseline that the measurements say next to nothing about. */
  readonly undetermined: readonly InputKey[];
  /** Groups of free inputs that the measurements cannot tell apart. */
  readonly confounded: readonly (readonly InputKey[])[];
  /** The inputs that account for a low saturation in `fitted`. */
  readonly blamed: readonly InputKey[];
  /** Two or more that explain a low saturation equally, or else none. `fitted` is the first. */
  readonly alternatives: readonly Alternative[];
  /** Further measurements that would decide between them. */
  readonly tellApart: readonly FurtherMeasurement[];
  /** Causes of a low saturation that were tried, and fit worse. */
  readonly excluded: readonly InputKey[];
  /** Where the fit blames lung disease, the fenestration and collaterals to the lungs' veins among the alternatives. */
  readonly insteadOfLungs: readonly InputKey[];
}

const EXPECTED_ITERATIONS = 8;

/** The inputs that the request names, if it names any. */
function namedInputs(
  patientCase: PatientCase,
  { free, freeInRuns = [], guide }: FitRequest,
): FreeInput[] | undefined {
  if (targetsOf(patientCase).length === 0 && !guide) {
    throw new InputError('There is nothing to fit: the case has no measured values, such as aortaSat=82.', [
      'measured',
    ]);
  }
  const runs = measuredRuns(patientCase);
  if (freeInRuns.length > 0 && runs.length === 0)
    throw new InputError('No modified run has measurements, so none of their inputs can be fitted.', [
      'free',
    ]);
  if (free?.length === 0 && freeInRuns.length === 0)
    throw new InputError('No input is free. Choose at least one for the fit to adjust.', ['free']);
  for (const key of free ?? []) checkFree(key, patientCase);
  for (const run of runs) for (const key of freeInRuns) checkFree(key, patientCase, run);
  if (!free && freeInRuns.length === 0) return undefined;
  return [
    ...inBaseline([...new Set(free ?? chooseFree(patientCase))]),
    ...runs.flatMap(({ name }) => [...new Set(freeInRuns)].map((key) => ({ key, run: name }))),
  ];
}

/** The pulse's two inputs have no default, so they start from the pulse as it was measured, or as it is. */
export function pulseOf({ aortaSys, aortaDia, aortaMean }: Results | Measured): Settings {
  if (!aortaSys || !aortaDia || aortaSys <= aortaDia) return {};
  const pulsePressure = aortaSys - aortaDia;
  return { pulsePressure, ...(aortaMean && { formFactor: (aortaMean - aortaDia) / pulsePressure }) };
}

function alternativeOf(context: FitContext, { causes, optimum }: Explanation): Alternative {
  const fitted = roundedCase(context, optimum);
  const inputs = Object.fromEntries(causes.map((key) => [key, fitted.baseline[key]]));
  return { cause: causes[causes.length - 1], words: causeWords(causes), inputs, fitted };
}

function measurementsOf(
  { targets, patientCase }: FitContext,
  { optimum, tried }: Attempt,
  runs: Fit['runs'],
): FittedMeasurement[] {
  return targets.map((target) => {
    const { key, run, measured, tolerance } = target;
    const { before, after } = runs.find((each, at) => at > 0 && each.after.name === run) ?? runs[0];
    // A lesion that is absent matches a measurement of zero.
    const isMet = Math.abs((after.results[key] ?? 0) - measured) <= tolerance;
    const miss = isMet ? null : optimum ? explainMiss(target, optimum) : { reason: 'no nearer' as const };
    const candidates =
      miss && !target.isPulse ? candidatesFor(key, patientCase, miss.reason !== 'absent') : [];
    const suggested = candidates.filter((candidate) => !includes(tried, { key: candidate }));
    return { ...target, before: before.results[key], after: after.results[key], miss, suggested };
  });
}

export async function fit(
  engine: Engine,
  patientCase: PatientCase,
  request: FitRequest = {},
  control: Control = {},
): Promise<Fit> {
  planCase(patientCase);
  const named = namedInputs(patientCase, request);
  const { guide } = request;
  const names = [undefined, ...measuredRuns(patientCase).map(({ name }) => name)];
  const expected = EXPECTED_ITERATIONS * ((named ?? chooseFree(patientCase)).length + 1) * names.length;
  const remembering = cachingEngine(engine, searchProgress(expected, control));
  const runsOf = (each: PatientCase): Promise<Run[]> =>
    Promise.all(
      names.map((name) => runPlanned(remembering, plan(each.baseline, changesIn(each, name), name), control)),
    );

  const asItIs = guide ? undefined : await runsOf(patientCase);
  const pulse = Object.entries({ ...pulseOf(asItIs?.[0].results ?? {}), ...pulseOf(patientCase.measured) });
  const context: FitContext = {
    // A cause that an earlier fit chose is compared with the others again.
    patientCase: named ? patientCase : unfitted(patientCase, (key) => CAUSE_KEYS.includes(key)),
    targets: targetsOf(patientCase, guide),
    start: {
      ...Object.fromEntries(pulse.filter(([key]) => !(key in patientCase.baseline))),
      ...guide?.start,
    },
    guide,
    simulate: simulateOrFail(remembering, control),
  };
  const before = asItIs ?? (await runsOf(startingCase(context, inBaseline(chooseFree(context.patientCase)))));
  const attempt = await (named
    ? searchNamed(context, named)
    : searchStepwise(context, patientCase.fitted ?? []));
  const { optimum, equal } = attempt;
  const fitted = optimum ? await unflaggedCase(context, optimum) : patientCase;
  const runs = (await runsOf(fitted)).map((after, at) => ({ before: before[at], after }));
  const measurements = measurementsOf(context, attempt, runs);

  const rivals = equal.length > 1 ? equal : [];
  const alternatives = rivals.map((each) => alternativeOf(context, each));
  const baselines = rivals.map(
    (each) => caseAt(context, each.optimum.parameters, each.optimum.point.x).baseline,
  );
  const further = await tellApart(context, baselines);
  const free =
    named ??
    names
      .flatMap((run) => INPUT_KEYS.map((key) => ({ key, ...(run && { run }) })))
      .filter((each) => includes(attempt.free, each));
  const undetermined = optimum
    ? free.filter((each) => includes(insensitiveInputs(optimum), each) || !includes(optimum.parameters, each))
    : [];
  const confounded = optimum ? confoundedInputs(optimum) : [];
  const doubted = [...undetermined, ...confounded.flat(), ...inBaseline(rivals[0]?.causes ?? [])];
  const keysOf = (freeInputs: readonly FreeInput[]): InputKey[] => [
    ...new Set(freeInputs.map(({ key }) => key)),
  ];
  control.onProgress?.(1);
  return {
    fitted,
    matched: runs.every(({ after }) => after.settled) && measurements.every(({ miss }) => miss === null),
    ...runs[0],
    runs: runs.slice(1),
    measurements,
    contradictions: measurements.some(({ miss }) => miss)
      ? contradictionsIn(runs[0].after.inputs, patientCase.measured)
      : [],
    inputs: free.map((freeInput) => {
      const own = runs[names.indexOf(freeInput.run)];
      const parameter = optimum?.parameters.find((each) => includes([each], freeInput));
      return {
        ...freeInput,
        before: own.before.inputs[freeInput.key],
        after: own.after.inputs[freeInput.key],
        bounds: (parameter ?? parameterOf(freeInput, own.before.inputs)).limits,
        determined: !includes(doubted, freeInput),
      };
    }),
    undetermined: keysOf(undetermined.filter(({ run }) => !run)),
    confounded: confounded.map(keysOf),
    blamed: equal[0]?.causes ?? [],
    alternatives,
    tellApart: further,
    excluded: equal.length > 0 ? attempt.excluded : [],
    insteadOfLungs:
      alternatives[0]?.cause === 'lungSat'
        ? alternatives.map(({ cause }) => cause).filter((key) => isBypass(key) && key !== 'cavalCollateral')
        : [],
  };
}
