// What is typed on a catheter sheet: inputs and measurements, side by side.
import { interpolate } from '../../vocabulary/defaults.js';
import { InputError } from '../../base/errors.js';
import { sizeAt } from '../../vocabulary/growth.js';
import { inputKeysOf, INPUTS } from '../../vocabulary/inputs.js';
import type { Baseline, InputKey, Inputs } from '../../vocabulary/inputs.js';
import { findInput, findSite, resultsNamed, unitIn } from '../../grammar/names.js';
import { isBlank } from '../../grammar/parse.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { RESULT_KEYS } from '../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { parseBaseline, parseMeasured } from '../../case/settings.js';
import type { Notify } from '../../case/settings.js';
import { fold, nearest, quote } from '../../base/text.js';
import { misreadingNotes } from './misreadings.js';
import { HIGHEST_MEAN, LOWEST_PA_MEAN, LOWEST_SATURATION, readSiteSample } from './report-sites.js';
import type { Entry } from './report-sites.js';
import { withSiteSamples } from './site-samples.js';

const BOTH_VEINS = [
  'pvsat',
  'pv',
  'pvo2sat',
  'spvo2',
  'pulmonaryveinsat',
  'pulmonaryveinsaturation',
  'pulmonaryveins',
];
/** Inputs that a catheter measures outright, with the name of that measurement. */
const TWINS: Partial<Record<InputKey, string>> = {
  hr: 'hr',
  map: 'aortic pressure',
  sap: 'atriumMean',
  ef: 'ef',
};

/** Years, from birth until growth ends. */
const AGES = [0, 0.25, 0.5, 1, 2, 4, 6, 10, 14, 18];

/** m², where only one of weight and height is known: by Costeff's formula, or as in the median child of that height. */
function roughBsa({ weight, height }: Baseline): number | undefined {
  if (typeof weight === 'number')
    return height === undefined ? Number(((4 * weight + 7) / (weight + 90)).toFixed(2)) : undefined;
  if (typeof height !== 'number') return undefined;
  const sizes = AGES.map((age) => sizeAt(age, null));
  return Number(
    interpolate(
      sizes.map((size) => size.height),
      sizes.map(({ bsa }) => bsa),
      height,
    ).toFixed(2),
  );
}

/** Whether it says who the patient is, which the other entries are read against. */
export function describesPatient([name]: Entry): boolean {
  const key = findInput(name)?.key;
  return fold(name) === 'circulation' || (key !== undefined && ['size', 'age'].includes(INPUTS[key].section));
}

export function hasRoughBsa(baseline: Baseline): boolean {
  return baseline.bsa !== undefined && baseline.bsa === roughBsa(baseline);
}

/** A report leaves out the unit of RA 6 or SVC 62, since the number says which is meant. */
function withSiteUnit([name, raw]: Entry): Entry {
  const keys = findSite(name)?.results ?? [];
  const value = /^\s*\d+(\.\d+)?\s*$/.test(raw) && resultsNamed(name).length > 1 ? Number(raw) : NaN;
  const isVenous = keys.some((key) => ['atriumSat', 'svcSat', 'ivcSat'].includes(key));
  // A smaller number may be a flow, or a saturation as a fraction.
  const least = keys.includes('atriumMean') ? 1 : LOWEST_PA_MEAN;
  if ((isVenous || keys.includes('paMean')) && value >= least && value <= HIGHEST_MEAN)
    return [name, `${raw} mmHg`];
  return [name, isVenous && value >= LOWEST_SATURATION ? `${raw}%` : raw];
}

/** A blank takes a result out, and `pvSat` stands for both pulmonary veins. */
function withResults(
  earlier: Measured,
  entries: readonly Entry[],
  patient: Inputs,
  notify?: Notify,
): Measured {
  const named = entries.flatMap(([name, raw]): Entry[] =>
    BOTH_VEINS.includes(fold(name))
      ? [
          ['rpvSat', raw],
          ['lpvSat', raw],
        ]
      : [withSiteUnit([name, raw])],
  );
  const blanked = named.flatMap(([name, raw]) => (isBlank(raw) ? resultsNamed(name) : []));
  const kept = Object.entries(earlier).filter(([key]) => !blanked.includes(key as ResultKey));
  const given = named.filter(([, raw]) => !isBlank(raw));
  return { ...Object.fromEntries(kept), ...parseMeasured(given, patient, notify) };
}

const isSiteSample = (entry: Entry): boolean => readSiteSample(entry) !== undefined;

/** Lays measurements over `earlier`. A report's own sites come last, since what they mean depends on the rest. */
export function withMeasurements(
  earlier: Measured,
  entries: readonly Entry[],
  patient: Inputs,
  notify?: Notify,
): Measured {
  const results = entries.filter((entry) => !isSiteSample(entry));
  const samples = entries.flatMap((entry) => readSiteSample(entry) ?? []);
  const known = withResults(earlier, results, patient, notify);
  const { measured, notes } = withSiteSamples(known, samples, patient.circulation);
  for (const note of notes) notify?.(note);
  return measured;
}

function refuseUnknown(name: string): void {
  if (BOTH_VEINS.includes(fold(name)) || resultsNamed(name).length > 0) return;
  const resistance = /^[ps]vr$/.test(fold(name)) && `${fold(name)}i`;
  const near = resistance || nearest(name, ['pvSat', 'pvwp', ...RESULT_KEYS, ...inputKeysOf('baseline')]);
  throw new InputError(
    `${quote(name)} is not an input or a measurement. ${near ? `Did you mean "${near}"?` : 'svsim cath --help lists them.'}`,
  );
}

/** The case with these entries laid over it. */
export function withEntries(
  patientCase: PatientCase,
  entries: readonly Entry[],
  notify?: Notify,
): PatientCase {
  const keyOf = ([name, raw]: Entry): InputKey | undefined => findInput(name, unitIn(raw))?.key;
  const samples = entries.filter(isSiteSample);
  const rest = entries.filter((entry) => !describesPatient(entry) && !samples.includes(entry));
  const inputs = rest.filter(keyOf);
  const results = rest.filter((entry) => !keyOf(entry));
  for (const [name] of results) refuseUnknown(name);

  const earlier = { ...patientCase.baseline };
  if (hasRoughBsa(earlier)) delete earlier.bsa;
  const sized = parseBaseline(Object.entries(earlier), notify, entries.filter(describesPatient));
  const bsa = sized.bsa ?? roughBsa(sized);
  if (bsa !== undefined) sized.bsa = bsa;
  const baseline = parseBaseline(Object.entries(sized), notify, inputs);

  const patient = uncheckedBaseline(baseline);
  const twins = inputs.flatMap((entry): Entry[] => {
    const twin = TWINS[keyOf(entry) ?? 'bsa'];
    return twin ? [[twin, entry[1]]] : [];
  });
  // Read together first, so that two values for one thing are refused; a twin's note has been given already.
  const known = withResults(patientCase.measured, [...twins, ...results], patient);
  withResults({}, results, patient, notify);
  for (const note of misreadingNotes(rest, patient)) notify?.(note);
  const measured = withMeasurements(known, samples, patient, notify);
  const fitted = patientCase.fitted?.filter((key) => !inputs.some((entry) => keyOf(entry) === key));
  return { ...patientCase, baseline, measured, ...(fitted && { fitted }) };
}
