// The inputs of a sheet: the baseline's, or those that a run changes.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS, inputKeysOf } from '../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../vocabulary/inputs.js';
import { formatInput } from '../grammar/parse.js';
import type { ModifiedRun, PatientCase } from '../case/patient-case.js';
import { effectiveInputs } from '../case/resolve-run.js';
import { fixed, plural } from '../base/text.js';
import { changedKeys } from '../figures/changes.js';
import { foundWord } from '../study/cath/oxygen-use.js';
import { row, strongIf, table, unitNote } from './cells.js';
import { markup } from './html.js';
import type { Content, Markup } from './html.js';

/** Rows of inputs that fit beside the heart. */
const MOST_BESIDE_HEART = 27;

/** Paper has no tooltips, and these labels are not in common use. */
const GLOSSES: Partial<Record<InputKey, string>> = {
  sap: 'atrium',
  quQl: 'upper/lower',
  qrQl: 'right/left',
  aorticCompliance: 'compliance',
};

function inputLabel(key: InputKey): Markup {
  const { label, spoken, unit } = INPUTS[key];
  const gloss = GLOSSES[key] && markup` <small>(${GLOSSES[key]})</small>`;
  return markup`<abbr title="${spoken}">${label}</abbr>${gloss}${unit !== 'dose' && key !== 'age' && unitNote(unit)}`;
}

export function formatBsa(bsa: number): string {
  return fixed(bsa, 2);
}

/** In the unit that a clinician would use. */
function formatAge(years: number): string {
  if (years < 1 / 6) return plural(Math.round(years * 365.25), 'day');
  return years < 2
    ? plural(Math.round(years * 120) / 10, 'month')
    : plural(Math.round(years * 10) / 10, 'year');
}

const noted = (word: string): Markup => markup`<small>${word}</small> `;

function isSet({ baseline }: PatientCase, key: InputKey): boolean {
  return baseline[key] !== undefined || (key === 'bsa' && baseline.weight !== undefined);
}

/** Those for the sheet, and any that must follow it. A rarely used input has a row only if it was set. */
export function baselineInputKeys(inputs: Inputs, patientCase: PatientCase): [InputKey[], InputKey[]] {
  const isRare = (key: InputKey): boolean =>
    (!INPUTS[key].alwaysListed && INPUTS[key].section !== 'main') || INPUTS[key].treats !== undefined;
  const all = inputKeysOf('baseline').filter(
    (key) => inputs[key] !== null && (isSet(patientCase, key) || !isRare(key)),
  );
  // A lesion that the patient lacks is the first to give up its row.
  const isAbsent = (key: InputKey): boolean =>
    !isSet(patientCase, key) && (inputs[key] === 0 || inputs[key] === 'patent');
  const kept = all.length > MOST_BESIDE_HEART ? all.filter((key) => !isAbsent(key)) : all;
  const cut = kept.length > MOST_BESIDE_HEART ? MOST_BESIDE_HEART - 1 : kept.length;
  return [kept.slice(0, cut), kept.slice(cut)];
}

/** Most inputs are defaults, not measurements, so those that were entered stand out. */
export function baselineInputsTable(
  keys: readonly InputKey[],
  inputs: Inputs,
  patientCase: PatientCase,
): Markup {
  const cell = (key: InputKey): Content => {
    // A BSA from weight and height has more digits than it deserves.
    const text =
      key === 'bsa'
        ? formatBsa(inputs.bsa)
        : key === 'age'
          ? formatAge(inputs.age ?? 0)
          : formatInput(key, inputs[key]);
    if (patientCase.fitted?.includes(key)) return [noted(foundWord(patientCase, key)), text];
    return isSet(patientCase, key) ? markup`<b>${text}</b><span class="unseen"> (entered)</span>` : text;
  };
  const head = markup`Input <small>(bold if entered)</small>`;
  return table(
    'Baseline inputs',
    [head, 'Value'],
    keys.map((key) => row(inputLabel(key), [cell(key)])),
  );
}

export function changedInputsTable(
  inputs: Inputs,
  baseline: Inputs,
  { changes = {}, fitted = [] }: Partial<ModifiedRun>,
): Markup {
  const effective = effectiveInputs(inputs, baseline);
  // A number typed for a run is held against the reflexes, even if it is the baseline's own.
  const held =
    inputs.response === 'fixed' ? [] : INPUT_KEYS.filter((key) => typeof changes[key] === 'number');
  const rows = changedKeys(inputs, baseline, held).map((key) => {
    const [from, to] = [baseline, effective].map((each) => formatInput(key, each[key]));
    const note = from === to && noted('held');
    return row(inputLabel(key), [
      from,
      fitted.includes(key) ? [noted('fitted'), to] : [note, strongIf(true, to)],
    ]);
  });
  if (inputs.circulation !== baseline.circulation) {
    const [from, to] = [baseline, inputs].map(({ circulation }) => CIRCULATIONS[circulation].label);
    rows.unshift(row('Circulation', [from, strongIf(true, to)]));
  }
  return rows.length > 0 ? table('Changed inputs', ['Input', 'From', 'To'], rows) : markup`<p>None.</p>`;
}
