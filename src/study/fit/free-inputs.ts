// Which inputs a fit may adjust, and how far.
import { byVenousReturn, CIRCULATIONS, hasDevice, isDuctFed } from '../../case/circulations.js';
import type { Circulation } from '../../case/circulations.js';
import { InputError } from '../../case/errors.js';
import { appliesTo, inputKeysOf, INPUTS, usualRange } from '../../case/inputs.js';
import type { InputKey, Inputs, InputValue, Range } from '../../case/inputs.js';
import { inputName } from '../../case/parse.js';
import type { PatientCase } from '../../case/patient-case.js';
import type { ResultKey } from '../../case/results.js';

/** The inputs that move some results. */
type LeverRow = readonly [
  results: readonly ResultKey[],
  /** The most telling first. Inputs in an inner list are freed together. */
  first: readonly (InputKey | readonly InputKey[])[],
  /** Freed only if the first cannot match: a lesion that nobody mentioned, or an input that is usually known. */
  reserve?: readonly InputKey[],
];

/** The SVC alone rarely carries more of the body's flow than this, so a higher Qp/Qs points to collaterals. */
const HIGHEST_GLENN_RATIO = 0.65;

/** In the order in which measurements choose, so that the most direct ones get their own input. */
// prettier-ignore
function leverTable({ baseline, measured }: PatientCase): LeverRow[] {
  const { circulation, fenestration } = baseline;
  const byReturn = <T>(none: T, some: T, all: T): T => byVenousReturn(circulation, none, some, all);
  const isBanded = hasDevice(circulation, 'bands');
  const limiter = isBanded ? (['rpaStenosis', 'lpaStenosis'] as const) : 'shunt';
  const lungFlow = byReturn<LeverRow[1]>([limiter, 'pvri'], ['svri', 'quQl'], ['svri']);
  const ratio = measured.qpQs ?? 1;
  const glennRatio = ratio > HIGHEST_GLENN_RATIO ? 'apCollateral' : 'quQl';
  // In a Fontan the two flows differ only by what bypasses the lungs or the body.
  const fontanRatio = ratio >= 1 ? 'apCollateral' : fenestration ? 'pvri' : 'svcCollateral';
  return [
    [['hr'], ['hr']],
    [['aortaMean'], ['map']],
    [['ef'], ['ef']],
    [['o2Consumption'], ['vo2']],
    [['totalSvri'], ['svri']],
    [['totalPvri'], isBanded ? [limiter, 'pvri'] : ['pvri']],
    [['atriumMean'], ['sap']],
    [['ventricleEdp', 'atriumMax', 'atriumMin'], ['sap'], ['stiffness', 'avRegurgitation']],
    [['coarctationGradient'], ['coarctation']],
    [['rpaGradient'], ['rpaStenosis']],
    [['lpaGradient'], ['lpaStenosis']],
    [['fenestrationFlow'], ['fenestration'], ['pvri']],
    [['apCollateralFlow'], ['apCollateral']],
    [['svcCollateralFlow'], ['svcCollateral']],
    [['ivcCollateralFlow'], ['ivcCollateral']],
    [['lpvSat', 'rpvSat'], ['lungSat'], ['svcCollateral']],
    [['qs'], ['svri'], ['map']],
    [['coi'], byReturn<LeverRow[1]>(['svri', limiter], ['svri'], ['svri']), ['map', 'apCollateral']],
    [['svcFlow', 'ivcFlow'], ['svri', 'quQl']],
    [['qpQs'], byReturn<LeverRow[1]>([limiter, 'svri', 'pvri'], [glennRatio], [fontanRatio]), byReturn<InputKey[]>(['apCollateral'], ['quQl', 'svcCollateral'], ['fenestration'])],
    [['qp'], lungFlow, ['apCollateral']],
    [['shuntFlow'], byReturn<LeverRow[1]>(isDuctFed(circulation) ? ['svri'] : lungFlow, [], [])],
    [['rpaFlow', 'lpaFlow'], [lungFlow[0], 'qrQl'], ['apCollateral']],
    [['paMean', 'paMax', 'paMin'], ['pvri', 'sap']],
    [['svcPressure'], byReturn<LeverRow[1]>(['sap'], ['pvri', 'sap'], ['pvri', 'sap']), ['svcStenosis']],
    [['cavalPressure', 'liverPressure'], byReturn<LeverRow[1]>(['sap'], ['sap'], ['pvri', 'sap']), ['ivcStenosis']],
    [['aortaSys', 'aortaDia', 'ventricleSys'], ['map', 'aorticCompliance'], ['svri', 'hr']],
    [['edv', 'esv'], ['ef', 'svri'], ['hr', 'avRegurgitation']],
    [['strokeWork'], ['svri'], ['map', 'hr']],
    [['svcSat', 'ivcSat'], ['vo2', 'quQl', 'svri'], ['hb']],
    [
      ['aortaSat', 'ventricleSat', 'atriumSat'],
      byReturn<LeverRow[1]>(['vo2', limiter, 'lungSat'], ['vo2', 'quQl', 'lungSat'], fenestration ? ['lungSat', 'vo2'] : ['lungSat']),
      ['hb', 'svcCollateral', 'fenestration'],
    ],
    [['paSat'], ['vo2'], ['svri', 'hb']],
    [['o2Delivery'], ['svri', 'hb']],
  ];
}

/** Every input that a fit of this case can adjust. The patient's size is always taken as known. */
export function fittableInputs({ baseline }: PatientCase): InputKey[] {
  return inputKeysOf('baseline').filter(
    (key) => INPUTS[key].section !== 'size' && appliesTo(key, baseline.circulation),
  );
}

/** The inputs that move a result in this case, typed or not, the most telling first. */
export function leversOf(result: ResultKey, patientCase: PatientCase, withReserve = true): InputKey[] {
  const fittable = fittableInputs(patientCase);
  const [, first = [], reserve = []] =
    leverTable(patientCase).find(([results]) => results.includes(result)) ?? [];
  return [...new Set([...first.flat(), ...(withReserve ? reserve : [])])].filter((key) =>
    fittable.includes(key),
  );
}

/** For each measurement, the most telling input that is still at its default and not yet taken. */
export function chooseFree(patientCase: PatientCase): InputKey[] {
  const { baseline, measured } = patientCase;
  const open = fittableInputs(patientCase).filter((key) => baseline[key] === undefined);
  const chosen = new Set<InputKey>();
  for (const [results, levers] of leverTable(patientCase)) {
    for (const result of results) {
      if (measured[result] === undefined) continue;
      const choices = levers.map((lever) =>
        [lever].flat().filter((key) => open.includes(key) && !chosen.has(key)),
      );
      choices.find((keys) => keys.length > 0)?.forEach((key) => chosen.add(key));
    }
  }
  return open.filter((key) => chosen.has(key));
}

/** Ways for venous blood to pass the lungs by, each with the result that would show it. */
const BYPASSES = [
  ['fenestration', 'fenestrationFlow'],
  ['svcCollateral', 'svcCollateralFlow'],
  ['ivcCollateral', 'ivcCollateralFlow'],
] as const;

/** The bypasses that would lower the measured saturation as sick lungs do, and that nothing in the case rules out. */
export function unexcludedBypasses(patientCase: PatientCase): InputKey[] {
  const { baseline, measured } = patientCase;
  // Every bypass joins beyond the left pulmonary vein, and only the fenestration beyond the right one.
  if (measured.lpvSat !== undefined) return [];
  const fittable = fittableInputs(patientCase);
  return BYPASSES.filter(
    ([key, flow]) =>
      fittable.includes(key) &&
      baseline[key] === undefined &&
      measured[flow] === undefined &&
      (key !== 'fenestration' || measured.rpvSat === undefined),
  ).map(([key]) => key);
}

export function checkFree(key: InputKey, patientCase: PatientCase): void {
  if (fittableInputs(patientCase).includes(key)) return;
  const { circulation } = patientCase.baseline;
  const { only, section, applies } = INPUTS[key];
  const reason =
    only === 'run'
      ? 'It belongs to modified runs, and a fit adjusts the baseline.'
      : section === 'size'
        ? "The patient's size is taken as known."
        : `The circulation is ${CIRCULATIONS[circulation].label}. ${applies?.otherwise}`;
  throw new InputError(
    `${inputName(key)} cannot be fitted. ${reason} Allowed: ${fittableInputs(patientCase).join(', ')}.`,
    [key],
  );
}

/** An input as the optimiser sees it, on a scale where 1 is a large change whatever the input. */
export interface Coordinate {
  readonly key: InputKey;
  /** In the input's own unit. */
  readonly limits: Range;
  readonly bounds: Range;
  readonly start: number;
  readonly anchor: number;
  valueAt(x: number): number;
}

/** From half the lowest usual value to twice the highest, within what is allowed, and never short of the present value. */
function physiologicalLimits(key: InputKey, circulation: Circulation, now: InputValue | null): Range {
  const [low, high] = usualRange(key, circulation);
  const { range } = INPUTS[key];
  const limits = [
    Math.max(range[0], low / 2),
    Math.min(range[1], high * 2),
    ...(typeof now === 'number' ? [now] : []),
  ];
  return [Math.min(...limits), Math.max(...limits)];
}

export function coordinateOf(key: InputKey, inputs: Inputs): Coordinate {
  const now = inputs[key];
  const [low, high] = usualRange(key, inputs.circulation);
  const limits = physiologicalLimits(key, inputs.circulation, now);
  const byRatio = INPUTS[key].range[0] > 0 && key !== 'lungSat';
  const toX = (value: number): number => (byRatio ? Math.log(value) : value / (high - low));
  // An absent lesion has no slope to follow, so the search starts from a modest one.
  const start =
    typeof now === 'number' && now > 0 ? now : byRatio ? Math.sqrt(low * high) : low + (high - low) / 4;
  return {
    key,
    limits,
    bounds: [toX(limits[0]), toX(limits[1])],
    start: toX(start),
    anchor: toX(typeof now === 'number' ? now : start),
    valueAt: (x) => Math.min(limits[1], Math.max(limits[0], byRatio ? Math.exp(x) : x * (high - low))),
  };
}
