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

export type Entry = readonly [name: string, raw: string];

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

/** mmHg. No mean pressure in a vein, an atrium or a protected PA is higher, and no saturation there as low. */
const HIGHEST_MEAN = 25;
/** Percent. No vein or atrium holds as many mmHg. */
const LOWEST_SATURATION = 40;

/** A report leaves out the unit of RA 6 or SVC 62, since the number says which is meant. */
function withSiteUnit([name, raw]: Entry): Entry {
  const keys = findSite(name)?.results ?? [];
  const value = /^\s*\d+(\.\d+)?\s*$/.test(raw) && resultsNamed(name).length > 1 ? Number(raw) : NaN;
  const isVenous = keys.some((key) => ['atriumSat', 'svcSat', 'ivcSat'].includes(key));
  // A smaller number may be a flow, or a saturation as a fraction.
  const least = keys.includes('atriumMean') ? 1 : 5;
  if ((isVenous || keys.includes('paMean')) && value >= least && value <= HIGHEST_MEAN)
    return [name, `${raw} mmHg`];
  return [name, isVenous && value >= LOWEST_SATURATION ? `${raw}%` : raw];
}

/** Lays measurements over `earlier`. A blank takes one out, and `pvSat` stands for both pulmonary veins. */
export function withMeasurements(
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

function refuseUnknown(name: string): void {
  if (BOTH_VEINS.includes(fold(name)) || resultsNamed(name).length > 0) return;
  const resistance = /^[ps]vr$/.test(fold(name)) && `${fold(name)}i`;
  const near = resistance || nearest(name, ['pvSat', ...RESULT_KEYS, ...inputKeysOf('baseline')]);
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
  const rest = entries.filter((entry) => !describesPatient(entry));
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
  const measured = withMeasurements(patientCase.measured, [...twins, ...results], patient);
  withMeasurements({}, results, patient, notify);
  const fitted = patientCase.fitted?.filter((key) => !inputs.some((entry) => keyOf(entry) === key));
  return { ...patientCase, baseline, measured, ...(fitted && { fitted }) };
}
