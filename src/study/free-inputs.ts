// Which inputs a fit may adjust, and how far.
import { CIRCULATIONS, stageOf } from '../case/circulations.js';
import type { Circulation } from '../case/circulations.js';
import { InputError } from '../case/errors.js';
import { appliesTo, inputKeysOf, INPUTS, usualRange } from '../case/inputs.js';
import type { InputKey, Inputs, InputValue, Range } from '../case/inputs.js';
import { inputName } from '../case/parse.js';
import type { PatientCase } from '../case/patient-case.js';
import type { ResultKey } from '../case/results.js';

/** The inputs that move a result, the most telling first. Inputs in an inner list are freed together. */
type Levers = readonly (InputKey | readonly InputKey[])[];

/** In the order in which measurements choose, so that the most direct ones get their own input. */
// prettier-ignore
function leverTable(circulation: Circulation): [results: ResultKey[], levers: Levers][] {
  const stage = stageOf(circulation);
  const limiter: Levers = circulation === 'hybrid' ? [['rpaStenosis', 'lpaStenosis']] : ['shunt'];
  const byStage = (...levers: Levers[]): Levers => levers[stage - 1];
  const lungFlow = byStage([...limiter, 'pvri'], ['quQl', 'svri', 'apCollateral'], ['svri']);
  return [
    [['hr'], ['hr']],
    [['aortaMean'], ['map']],
    [['ef'], ['ef']],
    [['o2Consumption'], ['vo2']],
    [['totalSvri'], ['svri']],
    [['totalPvri'], circulation === 'hybrid' ? [...limiter, 'pvri'] : ['pvri']],
    [['atriumMean', 'ventricleEdp', 'atriumMax', 'atriumMin'], ['sap', 'stiffness']],
    [['coarctationGradient'], ['coarctation']],
    [['rpaGradient'], ['rpaStenosis']],
    [['lpaGradient'], ['lpaStenosis']],
    [['fenestrationFlow'], ['fenestration', 'pvri']],
    [['apCollateralFlow'], ['apCollateral']],
    [['svcCollateralFlow'], ['svcCollateral']],
    [['ivcCollateralFlow'], ['ivcCollateral']],
    [['lpvSat', 'rpvSat'], ['lungSat', 'svcCollateral']],
    [['qs', 'coi'], byStage(['svri', ...limiter], ['svri', 'map'], ['svri', 'map'])],
    [['svcFlow', 'ivcFlow'], ['svri', 'quQl']],
    [['qpQs'], byStage([...limiter, 'svri', 'pvri'], ['quQl', 'apCollateral'], [['apCollateral', 'svcCollateral'], 'fenestration'])],
    [['qp'], lungFlow],
    [['shuntFlow'], circulation === 'hybrid' ? ['svri', 'shunt'] : lungFlow],
    [['rpaFlow', 'lpaFlow'], [lungFlow[0], 'qrQl']],
    [['paMean', 'paMax', 'paMin'], ['pvri', 'sap']],
    [['svcPressure'], byStage(['sap'], ['pvri', 'sap'], ['pvri', 'sap'])],
    [['cavalPressure', 'liverPressure'], byStage(['sap'], ['sap'], ['pvri', 'sap'])],
    [['aortaSys', 'aortaDia', 'ventricleSys'], ['map', 'aorticCompliance', 'hr']],
    [['edv', 'esv'], ['ef', 'svri', 'hr']],
    [['strokeWork'], ['svri', 'map']],
    [['svcSat', 'ivcSat'], ['vo2', 'quQl', 'svri']],
    [['aortaSat', 'ventricleSat', 'atriumSat'], byStage(['vo2', ...limiter, 'lungSat'], ['vo2', 'quQl', 'lungSat'], ['lungSat', 'vo2', 'svcCollateral', 'fenestration'])],
    [['paSat'], ['vo2', 'svri']],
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
export function leversOf(result: ResultKey, patientCase: PatientCase): InputKey[] {
  const fittable = fittableInputs(patientCase);
  const [, levers = []] =
    leverTable(patientCase.baseline.circulation).find(([results]) => results.includes(result)) ?? [];
  return levers.flat().filter((key) => fittable.includes(key));
}

/** For each measurement, the most telling input that is still at its default and not yet taken. */
export function chooseFree(patientCase: PatientCase): InputKey[] {
  const { baseline, measured } = patientCase;
  const open = fittableInputs(patientCase).filter((key) => baseline[key] === undefined);
  const chosen = new Set<InputKey>();
  for (const [results, levers] of leverTable(baseline.circulation)) {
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
