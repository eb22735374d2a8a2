// Free inputs as the optimiser's scaled parameters, and back again.
import { INPUT_KEYS, INPUTS, usualRange } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs, InputValue, Range, Settings } from '../../vocabulary/inputs.js';
import type { PatientCase } from '../../case/patient-case.js';
import type { FreeInput } from './context.js';

/** An input on a scale where 1 is a large change, whatever the input. */
export interface Parameter extends FreeInput {
  /** In the input's own unit. */
  readonly limits: Range;
  readonly bounds: Range;
  readonly start: number;
  readonly prior: number;
  /** Its value when it is not fitted. */
  readonly unfreed: number;
  valueAt(x: number): number;
  /** The nearest point whose value has three significant digits. */
  rounded(x: number): number;
}

export const LUNG_SATS: readonly InputKey[] = ['lungSat', 'rightLungSat', 'leftLungSat'];
/** The bounds reach at least this factor either side of a catheter sheet's estimate. */
const ROOM = 1.4;

const short = (value: number): number => Number(Number(value.toFixed(3)).toPrecision(3));

/** From half the lowest usual value to twice the highest, within what is allowed, and never short of `reached`. */
function physiologicalLimits(key: InputKey, [low, high]: Range, reached: readonly number[]): Range {
  const { range } = INPUTS[key];
  const limits = [Math.min(low / 2, low * 2), high * 2, ...reached];
  return [Math.max(range[0], Math.min(...limits)), Math.min(range[1], Math.max(...limits))];
}

/** `inputs` are those of the run that it belongs to. `guess` replaces its present value, and `narrowed` its limits. */
export function parameterOf(
  freeInput: FreeInput,
  inputs: Inputs,
  guess?: InputValue,
  narrowed?: Range,
): Parameter {
  const { key } = freeInput;
  const { range } = INPUTS[key];
  const isLungs = LUNG_SATS.includes(key);
  const resting = inputs[key] ?? (isLungs ? inputs.lungSat : null);
  const now = guess ?? resting;
  const [low, high] = usualRange(key, inputs.circulation);
  const reached = typeof now !== 'number' ? [] : guess === undefined ? [now] : [now / ROOM, now * ROOM];
  const limits = narrowed ?? physiologicalLimits(key, [low, high], reached);
  const within = (value: number): number => Math.min(limits[1], Math.max(limits[0], value));
  const byRatio = range[0] > 0 && !isLungs;
  const toX = (value: number): number => (byRatio ? Math.log(within(value)) : within(value) / (high - low));
  // An absent lesion has no derivative to follow, so the search starts from a modest one.
  const modest = byRatio ? Math.sqrt(low * high) : low + (high - low) / 4;
  const start = typeof now === 'number' && (now > 0 || range[0] < 0) ? now : modest;
  // To ten digits, so that a value comes back from this scale as it went in.
  const valueAt = (x: number): number =>
    within(Number((byRatio ? Math.exp(x) : x * (high - low)).toPrecision(10)));
  return {
    ...freeInput,
    limits,
    bounds: [toX(limits[0]), toX(limits[1])],
    start: toX(start),
    prior: toX(typeof now === 'number' ? now : start),
    unfreed: toX(typeof resting === 'number' ? resting : start),
    valueAt,
    rounded: (x) => toX(short(valueAt(x))),
  };
}

/** A fitted value as someone would type it. */
export function roundedValue({ key, limits, valueAt }: Parameter, x: number): InputValue {
  const value = valueAt(x);
  if (INPUTS[key].words?.patent === 'patent' && value > 0.999 * limits[1]) return 'patent';
  // Under 1 % of a lesion is none, and would draw a warning about fractions.
  if (INPUTS[key].unit === 'percent' && value < 1) return Math.round(value);
  return short(value);
}

/** The case with these values in place, each recorded as fitted. */
export function caseWith(
  patientCase: PatientCase,
  freeInputs: readonly FreeInput[],
  values: readonly InputValue[],
): PatientCase {
  const found = (run?: string): Settings =>
    Object.fromEntries(freeInputs.flatMap((each, at) => (each.run === run ? [[each.key, values[at]]] : [])));
  const recorded = (settings: Settings, earlier: readonly InputKey[] = []): { fitted?: InputKey[] } => {
    const fitted = INPUT_KEYS.filter((key) => key in settings || earlier.includes(key));
    return fitted.length > 0 ? { fitted } : {};
  };
  return {
    ...patientCase,
    baseline: { ...patientCase.baseline, ...found() },
    ...recorded(found(), patientCase.fitted),
    runs: patientCase.runs.map((run) => ({
      ...run,
      changes: { ...run.changes, ...found(run.name) },
      ...recorded(found(run.name), run.fitted),
    })),
  };
}

function without<T extends Settings>(settings: T, keys: readonly InputKey[]): T {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => !keys.includes(key as InputKey))) as T;
}

/** The case without what an earlier fit found: all of it in the runs, and in the baseline the inputs that `forgets` picks. */
export function unfitted(
  { fitted = [], ...patientCase }: PatientCase,
  forgets: (key: InputKey) => boolean,
): PatientCase {
  const kept = fitted.filter((key) => !forgets(key));
  return {
    ...patientCase,
    baseline: without(patientCase.baseline, fitted.filter(forgets)),
    ...(kept.length > 0 && { fitted: kept }),
    runs: patientCase.runs.map(({ fitted: found = [], ...run }) =>
      run.measured
        ? { ...run, changes: without(run.changes, found) }
        : { ...run, ...(found.length > 0 && { fitted: found }) },
    ),
  };
}
