// The baseline as it is being described on the Type, BSA and Tuning screens.
import type { Circulation } from '../vocabulary/circulations.js';
import { USUAL_FENESTRATION } from '../vocabulary/defaults.js';
import { InputError } from '../base/errors.js';
import { appliesTo, INPUT_KEYS } from '../vocabulary/inputs.js';
import type { Baseline, InputKey, InputValue, Settings } from '../vocabulary/inputs.js';
import { DEFAULT_ID } from '../case/patient-case.js';
import type { PatientCase } from '../case/patient-case.js';
import { resolveBaseline } from '../case/resolve.js';
import { checkSize } from '../case/size.js';

export interface Draft {
  readonly id: string;
  readonly circulation: Circulation;
  /** Everything typed, even what this circulation has no use for, so that going back to Type loses nothing. */
  readonly settings: Settings;
  readonly fenestrated: boolean;
  /** Those of the settings that a fit found, and nobody has typed over. */
  readonly fitted?: readonly InputKey[];
}

export const NEW_DRAFT: Draft = { id: DEFAULT_ID, circulation: 'mbt', settings: {}, fenestrated: false };

/** The settings with one value set, or taken out if it is undefined. */
export function withSetting<T extends Settings>(
  settings: T,
  key: InputKey,
  value: InputValue | undefined,
): T {
  const next = { ...settings, [key]: value };
  if (value === undefined) Reflect.deleteProperty(next, key);
  return next;
}

/** A draft, a run or a case, with only those inputs still marked as fitted that pass the test. */
export function keepFitted<T extends { readonly fitted?: readonly InputKey[] }>(
  owner: T,
  isKept: (key: InputKey) => boolean,
): T {
  const next = { ...owner, fitted: owner.fitted?.filter(isKept) };
  if (!next.fitted?.length) Reflect.deleteProperty(next, 'fitted');
  return next;
}

export function setInDraft(given: Draft, key: InputKey, value: InputValue | undefined): Draft {
  const draft = keepFitted(given, (each) => each !== key);
  if (key !== 'fenestration' || value === undefined)
    return { ...draft, settings: withSetting(draft.settings, key, value) };
  // A typed diameter throws the switch, and "none" turns it off.
  return {
    ...draft,
    fenestrated: value !== 0,
    settings: withSetting(draft.settings, key, value || undefined),
  };
}

export function baselineOf({ circulation, settings, fenestrated }: Draft): Baseline {
  const all = withSetting(
    settings,
    'fenestration',
    fenestrated ? (settings.fenestration ?? USUAL_FENESTRATION) : undefined,
  );
  const keys = INPUT_KEYS.filter((key) => all[key] !== undefined && appliesTo(key, circulation));
  return { circulation, ...Object.fromEntries(keys.map((key) => [key, all[key]])) };
}

export function draftOf({ id, baseline: { circulation, ...settings }, fitted }: PatientCase): Draft {
  const draft = { id, circulation, settings, fenestrated: false };
  return { ...setInDraft(draft, 'fenestration', settings.fenestration), ...(fitted && { fitted }) };
}

/** Whether the draft says just what the case's baseline says. */
export function describes(draft: Draft, patientCase: PatientCase): boolean {
  const said = (each: Draft): string => JSON.stringify([baselineOf(each), each.fitted ?? []]);
  return said(draft) === said(draftOf(patientCase));
}

/** Whether the user has given one of weight and height, and is presumably about to give the other. */
export function isHalfMeasured({ settings }: Draft): boolean {
  return (settings.weight === undefined) !== (settings.height === undefined);
}

/** The clash between inputs that would stop this draft from running, if there is one. */
export function problemOf(draft: Draft, sizeOnly: boolean): InputError | undefined {
  try {
    (sizeOnly ? checkSize : resolveBaseline)(baselineOf(draft));
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
