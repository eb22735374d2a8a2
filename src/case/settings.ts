// Several typed values together: a baseline, the changes of a run, or what was measured.
import { circulationNote, parseCirculation } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { NeedsPatient } from '../grammar/field.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type {
  Baseline,
  Changes,
  InputKey,
  Inputs,
  InputValue,
  Scope,
  Settings,
} from '../vocabulary/inputs.js';
import { readMeasurement } from '../grammar/measurements.js';
import { parseInputName, parseResultKey } from '../grammar/names.js';
import { inputName, isBlank, parseInput } from '../grammar/parse.js';
import { uncheckedBaseline } from './resolve.js';
import { effectiveInputs, isReplumbed, runDefaults } from './resolve-run.js';
import { statedBsa } from './size.js';
import { RESULTS } from '../vocabulary/results.js';
import type { Measured, ResultKey } from '../vocabulary/results.js';
import { fold, quote } from '../base/text.js';

/** Names and values as they were typed or saved. */
export type Entries = Iterable<readonly [name: string, raw: unknown]>;

/** Collects remarks such as "4500 g is 4.5 kg". */
export type Notify = (note: string) => void;

/** Splits `key=value`. */
export function splitAssignment(text: string): [name: string, raw: string] {
  const at = text.indexOf('=');
  if (at < 1) throw new InputError(`${quote(text)} should have the form key=value, such as pvri=2.5.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

function isCirculationKey(name: string): boolean {
  return fold(name.slice(0, 100)) === 'circulation';
}

/** In a file, two names for one input are a slip, such as "hr" and "Heart rate": neither may win silently. */
export function distinctEntries(values: object, findKey: (name: string) => string | undefined): Entries {
  const names = new Map<string, string>();
  for (const name of Object.keys(values)) {
    const key = isCirculationKey(name) ? 'circulation' : findKey(name);
    if (key === undefined) continue;
    const earlier = names.get(key);
    if (earlier !== undefined)
      throw new InputError(`${quote(earlier)} and ${quote(name)} both give ${key}. Keep one.`, [key]);
    names.set(key, name);
  }
  return Object.entries(values);
}

/** One entry, with its name looked up. */
interface Given {
  readonly key: InputKey | 'circulation';
  readonly unit?: string;
  readonly name: string;
  readonly raw: unknown;
}

function lookUp(entries: Entries, scope: Scope): Given[] {
  return [...entries].map(([name, raw]) =>
    isCirculationKey(name)
      ? { key: 'circulation', name, raw }
      : { ...parseInputName(name, scope, raw), name, raw },
  );
}

/** Gives a check that refuses a key with two values, by whatever names. */
function conflictCheck(): (key: string, value: unknown, name: string, raw: unknown) => void {
  const seen = new Map<string, { name: string; raw: unknown; value: unknown }>();
  const typed = (name: string, raw: unknown): string => quote(`${name}=${String(raw ?? '')}`);
  return (key, value, name, raw) => {
    const earlier = seen.get(key);
    if (earlier && earlier.value !== value) {
      const both = `${typed(earlier.name, earlier.raw)} and ${typed(name, raw)}`;
      throw new InputError(`${both} give ${key} two values. Keep one.`, [key]);
    }
    seen.set(key, { name, raw, value });
  };
}

/** Lays `given` over `settings`. A blank restores the default, and what a value only implies yields to what is typed. */
function apply(
  settings: Settings,
  given: readonly Given[],
  scope: Scope,
  patient?: Inputs,
  notify?: Notify,
): void {
  const check = conflictCheck();
  for (const { key, unit, name, raw } of given) {
    if (key === 'circulation') continue;
    let value: InputValue | undefined = scope === 'run' && isSameAsBaseline(raw) ? 'baseline' : undefined;
    if (value === undefined && !isBlank(raw)) {
      const parsed = parseInput(key, raw, scope, { patient, unit });
      if (parsed.note) notify?.(`${inputName(key)}: ${parsed.note}.`);
      for (const [other, implied] of Object.entries(parsed.implied ?? {}))
        if (!given.some((each) => each.key === other)) settings[other as InputKey] = implied;
      ({ value } = parsed);
    }
    check(key, value, name, raw);
    if (value === undefined) Reflect.deleteProperty(settings, key);
    else settings[key] = value;
  }
}

/** The circulation as it was typed; undefined for a blank, or for the baseline's in a run. */
function typedCirculation(given: readonly Given[], scope: Scope, bsa?: number): unknown {
  const check = conflictCheck();
  let typed: unknown;
  for (const { name, raw } of given.filter(({ key }) => key === 'circulation')) {
    typed = isBlank(raw) || (scope === 'run' && isSameAsBaseline(raw)) ? undefined : raw;
    check('circulation', typed === undefined ? typed : parseCirculation(typed, bsa), name, raw);
  }
  return typed;
}

function tellOfCirculation(typed: unknown, notify?: Notify): void {
  const note = circulationNote(typed);
  if (note) notify?.(note);
}

/** Only text can depend on the patient, and a large archive holds none. */
const hasText = (given: readonly Given[]): boolean =>
  given.some(
    ({ key, raw }) => key !== 'circulation' && typeof raw === 'string' && /\d|^\s*(double|hal)/i.test(raw),
  );

/** In the order in which they were typed, which a file that is saved again keeps. */
function inOrder(settings: Settings, given: readonly Given[]): Settings {
  const keys = given.flatMap(({ key }) => (key in settings ? [key] : []));
  return { ...Object.fromEntries(keys.map((key) => [key, undefined])), ...settings };
}

const isSize = ({ key }: Given): boolean =>
  key !== 'circulation' && ['size', 'age'].includes(INPUTS[key].section);

/** Parses a baseline, whose size is read first since other values may depend on it. `overrides` replace `entries`. */
export function parseBaseline(entries: Entries, notify?: Notify, overrides: Entries = []): Baseline {
  const later = lookUp(overrides, 'baseline');
  const earlier = lookUp(entries, 'baseline').filter(({ key }) => !later.some((each) => each.key === key));
  const all = [...earlier, ...later];
  const settings: Settings = {};
  apply(settings, all.filter(isSize), 'baseline', undefined, notify);
  const bsa = statedBsa(settings);
  const typed = typedCirculation(all, 'baseline', bsa);
  const circulation = parseCirculation(typed, bsa);
  tellOfCirculation(typed, notify);
  const patient = hasText(all) ? uncheckedBaseline({ circulation, ...settings }) : undefined;
  for (const layer of [earlier, later])
    apply(
      settings,
      layer.filter((each) => !isSize(each)),
      'baseline',
      patient,
      notify,
    );
  return { circulation, ...inOrder(settings, all) };
}

/** What a value typed in a run is read against: the baseline, after the run's growth and operation. */
export function runContext(baseline: Inputs, { circulation, grow }: Changes = {}): Inputs {
  return effectiveInputs(runDefaults(baseline, circulation, typeof grow === 'number' ? grow : 0), baseline);
}

/** Parses the changes of a modified run of this baseline. In an event, "baseline" is kept, since it undoes an earlier one. */
export function parseChanges(entries: Entries, baseline: Inputs, notify?: Notify, isEvent = false): Changes {
  const given = lookUp(entries, 'run');
  const settings: Settings = {};
  apply(
    settings,
    given.filter(({ key }) => key === 'grow'),
    'run',
    baseline,
    notify,
  );
  // A plain "Fontan" takes its size from the child at the operation.
  const { bsa } = settings.grow ? runContext(baseline, settings) : baseline;
  const typed = typedCirculation(given, 'run', bsa);
  tellOfCirculation(typed, notify);
  const conversion = typed === undefined ? undefined : { circulation: parseCirculation(typed, bsa) };
  const patient = hasText(given) ? runContext(baseline, { ...conversion, ...settings }) : undefined;
  apply(
    settings,
    given.filter(({ key }) => key !== 'grow'),
    'run',
    patient,
    notify,
  );
  // "baseline" goes without saying, except where the new circulation would bring a value of its own.
  for (const key of INPUT_KEYS)
    if (settings[key] === 'baseline' && !isEvent && !(conversion && isReplumbed(key)))
      Reflect.deleteProperty(settings, key);
  return { ...conversion, ...inOrder(settings, given) };
}

/** Checks changes that are meant for many patients, as far as that can be done without one. */
export function checkChanges(entries: Entries, notify?: Notify): void {
  const given = lookUp(entries, 'run');
  tellOfCirculation(typedCirculation(given, 'run'), notify);
  const settled = given.filter((each) => {
    try {
      apply({}, [each], 'run');
      return true;
    } catch (error) {
      if (!(error instanceof NeedsPatient)) throw error;
      notify?.(
        `${quote(`${each.name}=${String(each.raw)}`)} is worked out for each patient, from their own baseline.`,
      );
      return false;
    }
  });
  apply({}, settled, 'run', undefined, notify);
}

/** In a modified run, these words leave any input as the baseline has it. */
export function isSameAsBaseline(raw: unknown): boolean {
  return typeof raw === 'string' && ['baseline', 'same'].includes(raw.trim().toLowerCase());
}

/** Parses what was measured. The patient's size serves units such as l/min/m². */
export function parseMeasured(entries: Entries, patient?: Inputs, notify?: Notify): Measured {
  const check = conflictCheck();
  const all: Measured = {};
  for (const [name, raw] of entries) {
    if (isBlank(raw)) {
      check(parseResultKey(name), undefined, name, raw);
      continue;
    }
    const { measured, notes } = readMeasurement(name, raw, { patient });
    const keys = Object.keys(measured) as ResultKey[];
    for (const key of keys) check(key, measured[key], name, raw);
    for (const note of notes)
      notify?.(keys.length > 1 ? note : `${RESULTS[keys[0]].label} (${keys[0]}): ${note}`);
    Object.assign(all, measured);
  }
  return all;
}
