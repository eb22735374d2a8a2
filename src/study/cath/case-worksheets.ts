// The checks and the worksheets of a whole case: its baseline, and each test.
import { within } from '../../base/errors.js';
import type { Baseline, Settings } from '../../vocabulary/inputs.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { effectiveInputs } from '../../case/resolve-run.js';
import { statedBsa } from '../../case/size.js';
import { compact, quote } from '../../base/text.js';
import { unfitted } from '../fit/parameters.js';
import { measuredRuns } from '../fit/free-inputs.js';
import { plan } from '../fit/context.js';
import { checkSamples } from './contradictions.js';
import { hasRoughBsa } from './entries.js';
import { measuredInputs } from './first-guess.js';
import { estimatedVo2 } from './oxygen-use.js';
import { workOut } from './worksheet.js';
import type { Worksheet } from './worksheet.js';

export interface Worksheets {
  readonly worksheet: Worksheet;
  /** One for each modified run that has measurements. */
  readonly later: readonly { readonly run: string; readonly worksheet: Worksheet }[];
  /** What was typed or measured outright. */
  readonly given: Baseline;
}

function sizeAssumption(baseline: Baseline): string[] {
  const bsa = `BSA is assumed to be ${compact(uncheckedBaseline(baseline).bsa)} m²`;
  if (hasRoughBsa(baseline))
    return [`${bsa}, from ${baseline.weight ? 'weight alone: (4 x kg + 7) / (kg + 90)' : 'height alone'}.`];
  if (statedBsa(baseline) === undefined) return [`${bsa}, which is typical of this circulation.`];
  return (baseline.bsa ?? baseline.height) === undefined ? [`${bsa}, the median for this age.`] : [];
}

/** Throws InputError for samples that cannot be true together. */
export function worksheetsOf(patientCase: PatientCase): Worksheets {
  const typedCase = unfitted(patientCase, () => true);
  const { baseline, measured } = typedCase;
  const unlikely = checkSamples(uncheckedBaseline(baseline), measured);
  const outright = measuredInputs(measured, typeof baseline.map === 'number' ? baseline.map : undefined);
  const given = { ...baseline, ...outright };
  const inputs = uncheckedBaseline(given);
  const estimate = estimatedVo2(inputs, given);
  const first = workOut(inputs, given, measured, estimate);
  const later = measuredRuns(typedCase).map(({ name, changes, measured: after = {} }) => {
    const changed = effectiveInputs(plan(given, changes).inputs, inputs);
    const doubts = within(`run ${quote(name)}`, () => checkSamples(changed, after));
    // A baseline's pressures are not those after the change, but its oxygen use is all that there is to go on.
    const typed: Settings = { hb: given.hb, ...changes };
    const asBefore = { value: first.fick.vo2 ?? estimate.value, words: 'VO2 is assumed to be as before.' };
    const worksheet = workOut(changed, typed, after, asBefore);
    return { run: name, worksheet: { ...worksheet, doubts: [...doubts, ...worksheet.doubts] } };
  });
  const assumptions = [...first.assumptions, ...sizeAssumption(baseline)];
  return { worksheet: { ...first, assumptions, doubts: [...unlikely, ...first.doubts] }, later, given };
}
