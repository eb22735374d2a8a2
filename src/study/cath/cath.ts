// From a catheter sheet to a patient: the checks, the worksheet, and a fit that sets out from it.
import { isParallel } from '../../case/circulations.js';
import { within } from '../../case/errors.js';
import { INPUT_KEYS } from '../../case/inputs.js';
import type { Baseline, InputKey, Settings } from '../../case/inputs.js';
import { planCase } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { effectiveInputs, statedBsa, uncheckedBaseline } from '../../case/resolve.js';
import { compact, quote } from '../../case/text.js';
import type { Engine } from '../../engine/host/engine.js';
import type { Control } from '../control.js';
import { CAUSE_KEYS } from '../fit/causes.js';
import { unfitted } from '../fit/coordinates.js';
import { fit } from '../fit/fit.js';
import type { Fit } from '../fit/fit.js';
import { allMeasured, measuredRuns } from '../fit/free-inputs.js';
import { flowLimiter } from '../fit/levers.js';
import { plan } from '../fit/trial.js';
import { checkSamples } from './contradictions.js';
import { hasRoughBsa } from './entries.js';
import { evenVeins, firstGuess, measuredInputs } from './first-guess.js';
import { estimatedVo2 } from './oxygen-use.js';
import { workOut } from './worksheet.js';
import type { Worksheet } from './worksheet.js';

export interface Cath {
  readonly worksheet: Worksheet;
  /** One for each modified run that has measurements. */
  readonly later: readonly { readonly run: string; readonly worksheet: Worksheet }[];
  /** What was typed or measured outright. */
  readonly given: Baseline;
  readonly fit: Fit;
  /** The right pulmonary vein's sample was set aside, since collaterals must join beyond it. */
  readonly isVeinUpstream: boolean;
}

/** A catheter's pressures are read in whole mmHg, at different moments. */
export const LEAST_MMHG = 1.5;

/** Percent, in the pulmonary veins. */
const HEALTHY_FROM = 95;

function sizeAssumption(baseline: Baseline): string[] {
  const bsa = `BSA is assumed to be ${compact(uncheckedBaseline(baseline).bsa)} m²`;
  if (hasRoughBsa(baseline))
    return [`${bsa}, from ${baseline.weight ? 'weight alone: (4 x kg + 7) / (kg + 90)' : 'height alone'}.`];
  if (statedBsa(baseline) === undefined) return [`${bsa}, which is typical of this circulation.`];
  return (baseline.bsa ?? baseline.height) === undefined ? [`${bsa}, the median for this age.`] : [];
}

/** The worksheets of a case, which need no model. Throws InputError for samples that cannot be true together. */
export function worksheetsOf(patientCase: PatientCase): Pick<Cath, 'worksheet' | 'later' | 'given'> {
  const { baseline, measured } = unfitted(patientCase, () => true);
  const unlikely = checkSamples(uncheckedBaseline(baseline), measured);
  const outright = measuredInputs(measured, typeof baseline.map === 'number' ? baseline.map : undefined);
  const given = { ...baseline, ...outright };
  const inputs = uncheckedBaseline(given);
  const estimate = estimatedVo2(inputs, given);
  const first = workOut(inputs, given, measured, estimate);
  const later = measuredRuns(unfitted(patientCase, () => true)).map(
    ({ name, changes, measured: after = {} }) => {
      const changed = effectiveInputs(plan(given, changes).inputs, inputs);
      const doubts = within(`run ${quote(name)}`, () => checkSamples(changed, after));
      // A baseline's pressures are not those after the change, but its oxygen use is all that there is to go on.
      const typed: Settings = { hb: given.hb, ...changes };
      const asBefore = { value: first.fick.vo2 ?? estimate.value, words: 'VO2 is assumed to be as before.' };
      const worksheet = workOut(changed, typed, after, asBefore);
      return { run: name, worksheet: { ...worksheet, doubts: [...doubts, ...worksheet.doubts] } };
    },
  );
  const assumptions = [...first.assumptions, ...sizeAssumption(baseline)];
  return { worksheet: { ...first, assumptions, doubts: [...unlikely, ...first.doubts] }, later, given };
}

/** The devices whose size was typed. A graft that has narrowed, or a hole that has, passes less than its label says. */
function typedDevices(baseline: Baseline): InputKey[] {
  const devices: InputKey[] = isParallel(baseline.circulation)
    ? flowLimiter(baseline.circulation)
    : ['fenestration'];
  return devices.filter((key) => key !== 'pvri' && typeof baseline[key] === 'number' && baseline[key] > 0);
}

export async function cath(engine: Engine, patientCase: PatientCase, control: Control = {}): Promise<Cath> {
  const sheets = worksheetsOf(patientCase);
  const { given, worksheet } = sheets;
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
  const workedOut: Settings = { ...vo2, ...lungs, ...evenVeins(given, measured, worksheet.fick) };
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
  const request = { guide: { start, held, nominal: typedDevices(given), leastMmHg: LEAST_MMHG } };

  let found = await fit(engine, prepared, request, control);
  // The model's collaterals join the right pulmonary vein. A patient's may join beyond where it was sampled.
  const { rpvSat, ...upstream } = measured;
  const isBluerBeyond = found.measurements.some(
    ({ key, miss, after, measured: wanted }) =>
      miss && (key === 'rpvSat' || (key === 'aortaSat' && (after ?? 0) > wanted)),
  );
  if (
    isBluerBeyond &&
    rpvSat !== undefined &&
    allMeasured(patientCase).lpvSat !== undefined &&
    !isParallel(given.circulation)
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
