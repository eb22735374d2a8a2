// From a catheter sheet to a patient: a fit that sets out from the worksheet.
import { isParallel } from '../../vocabulary/circulations.js';
import { INPUT_KEYS } from '../../vocabulary/inputs.js';
import type { Baseline, InputKey, Settings } from '../../vocabulary/inputs.js';
import { planCase } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import type { Engine } from '../../engine/host/engine.js';
import type { Control } from '../control.js';
import { CAUSE_KEYS } from '../fit/causes.js';
import { unfitted } from '../fit/parameters.js';
import { fit } from '../fit/fit.js';
import type { Fit } from '../fit/fit.js';
import { allMeasured, measuredRuns } from '../fit/free-inputs.js';
import { flowLimiter } from '../fit/candidates.js';
import type { Guide } from '../fit/context.js';
import { worksheetsOf } from './case-worksheets.js';
import type { Worksheets } from './case-worksheets.js';
import { checkMixing } from './contradictions.js';
import { evenVeins, firstGuess, measuredInputs } from './first-guess.js';
import { VO2_ERROR } from './oxygen-use.js';

export interface Cath extends Worksheets {
  readonly fit: Fit;
  /** The right pulmonary vein's sample was set aside, since collaterals must join beyond it. */
  readonly isVeinUpstream: boolean;
}

/** Percent, in the pulmonary veins. */
const HEALTHY_FROM = 95;

/** The devices whose size was typed. A graft that has narrowed, or a hole that has, passes less than its label says. */
function typedDevices(baseline: Baseline): InputKey[] {
  const devices: InputKey[] = isParallel(baseline.circulation)
    ? flowLimiter(baseline.circulation)
    : ['fenestration'];
  return devices.filter((key) => key !== 'pvri' && typeof baseline[key] === 'number' && baseline[key] > 0);
}

/** The case as the worksheet leaves it. `workedOut` are the inputs that it sets, with no search. */
function prepare(
  patientCase: PatientCase,
  { given, worksheet }: Worksheets,
): { prepared: PatientCase; guide: Guide; workedOut: Settings } {
  const { measured } = patientCase;
  const start = firstGuess(uncheckedBaseline(given), measured, worksheet.fick);
  const vo2: Settings =
    given.vo2 === undefined ? measuredInputs({ o2Consumption: worksheet.fick.vo2 ?? undefined }) : {};
  // Only a known flow lets the saturations say what VO2 is. Otherwise it is held, as the worksheet held it.
  const isFlowKnown = given.svri !== undefined || worksheet.steps[0].formula !== undefined;
  // Healthy veins give the lungs their saturation outright, and leave nothing to search for.
  const veins = Math.min(measured.lpvSat ?? NaN, measured.rpvSat ?? NaN);
  const isPlain = given.lungSat === undefined && !given.lungShunt && measuredRuns(patientCase).length === 0;
  const lungs = isPlain && veins >= HEALTHY_FROM ? { lungSat: start.lungSat } : {};
  // So does a wedge give the atrium its pressure, if that is the only word on it.
  const { wedgePressure, ventricleEdp, cavalPressure, septalGradient } = measured;
  const isWedgeAlone =
    (given.sap ?? given.atrialSeptum ?? septalGradient ?? ventricleEdp ?? cavalPressure) === undefined;
  const atrium = isWedgeAlone ? measuredInputs({ atriumMean: wedgePressure }) : {};
  const workedOut: Settings = { ...vo2, ...lungs, ...atrium, ...evenVeins(given, measured, worksheet.fick) };
  // A cause that was chosen before stays the first choice.
  const chosen = (patientCase.fitted ?? []).filter((key) => CAUSE_KEYS.includes(key) && !(key in workedOut));
  const prepared: PatientCase = {
    ...unfitted(patientCase, () => true),
    baseline: { ...given, ...workedOut },
    fitted: [...chosen, ...(isFlowKnown && given.vo2 === undefined ? (['vo2'] as const) : [])],
  };
  planCase(prepared);
  const outright = Object.keys(measuredInputs(measured, Number(given.map))).filter((key) => key !== 'vo2');
  const held = [...outright, ...Object.keys(workedOut)] as InputKey[];
  const assumed = isFlowKnown ? undefined : Number(vo2.vo2);
  const limits: Guide['limits'] = assumed
    ? { vo2: [Math.round(assumed * (1 - VO2_ERROR)), Math.round(assumed * (1 + VO2_ERROR))] }
    : {};
  return {
    prepared,
    workedOut,
    guide: { start, held, limits, nominal: typedDevices(given) },
  };
}

export async function cath(engine: Engine, patientCase: PatientCase, control: Control = {}): Promise<Cath> {
  const sheets = worksheetsOf(patientCase);
  checkMixing(uncheckedBaseline(sheets.given), patientCase.measured);
  const { prepared, guide, workedOut } = prepare(patientCase, sheets);
  const request = { guide };
  let found = await fit(engine, prepared, request, control);
  // The model's collaterals join the right pulmonary vein. A patient's may join beyond where it was sampled.
  const { rpvSat, ...upstream } = patientCase.measured;
  const isBluerBeyond = found.measurements.some(
    ({ key, miss, after, measured: wanted }) =>
      miss && (key === 'rpvSat' || (key === 'aortaSat' && (after ?? 0) > wanted)),
  );
  if (
    isBluerBeyond &&
    rpvSat !== undefined &&
    allMeasured(patientCase).lpvSat !== undefined &&
    !isParallel(sheets.given.circulation)
  ) {
    const again = await fit(engine, { ...prepared, measured: upstream }, request, { signal: control.signal });
    if (again.matched) found = again;
  }

  const finished = (each: PatientCase): PatientCase => {
    const fitted = INPUT_KEYS.filter(
      (key) => key in workedOut || (each.fitted?.includes(key) && key in each.baseline),
    );
    return { ...each, fitted };
  };
  const alternatives = found.alternatives.map((each) => ({ ...each, fitted: finished(each.fitted) }));
  return {
    ...sheets,
    isVeinUpstream: found.fitted.measured === upstream,
    fit: { ...found, fitted: finished(found.fitted), alternatives },
  };
}
