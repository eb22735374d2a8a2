import { parseCirculation } from './circulations.js';
import { InputError } from './errors.js';
import { INPUT_KEYS } from './inputs.js';
import type { Baseline, Changes, Scope, Settings } from './inputs.js';
import { parseInputKey, parseResultKey } from './names.js';
import { inputName, isBlank, parseInput, parseResult } from './parse.js';
import { isReplumbed, statedBsa } from './resolve.js';
import type { Measured } from './results.js';
import { fold, quote } from './text.js';

/** Names and values as they were typed or saved. */
export type Entries = Iterable<readonly [name: string, raw: unknown]>;

type EntryList = readonly (readonly [name: string, raw: unknown])[];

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

/** Refuses a key that is given two values, by whatever names. `read` gives an entry's key and what it means. */
function refuseConflicts(
  entries: EntryList,
  read: (name: string, raw: unknown) => [key: string, value: unknown],
): void {
  if (entries.length < 2) return;
  const seen = new Map<string, { typed: string; value: unknown }>();
  for (const [name, raw] of entries) {
    const [key, value] = read(name, raw);
    const typed = quote(`${name}=${String(raw ?? '')}`);
    const earlier = seen.get(key);
    if (earlier && earlier.value !== value)
      throw new InputError(`${earlier.typed} and ${typed} give ${key} two values. Keep one.`, [key]);
    seen.set(key, { typed, value });
  }
}

/** The same for inputs. `bsa` (m²) decides which size a plain "Fontan" is. */
export function refuseInputConflicts(entries: EntryList, scope: Scope, bsa: number | undefined): void {
  refuseConflicts(entries, (name, raw) => {
    const key = isCirculationKey(name) ? 'circulation' : parseInputKey(name, scope);
    if (isBlank(raw)) return [key, undefined];
    if (scope === 'run' && isSameAsBaseline(raw)) return [key, 'baseline'];
    return [key, key === 'circulation' ? parseCirculation(raw, bsa) : parseInput(key, raw, scope).value];
  });
}

function parseEntries(
  entries: Entries,
  scope: Scope,
  notify?: Notify,
): { settings: Settings; circulation: unknown } {
  const settings: Settings = {};
  let circulation: unknown;
  for (const [name, raw] of entries) {
    if (isCirculationKey(name)) {
      circulation = raw;
      continue;
    }
    const key = parseInputKey(name, scope);
    if (isBlank(raw)) {
      Reflect.deleteProperty(settings, key);
      continue;
    }
    if (scope === 'run' && isSameAsBaseline(raw)) {
      settings[key] = 'baseline';
      continue;
    }
    const { value, note } = parseInput(key, raw, scope);
    if (note) notify?.(`${inputName(key)}: ${note}.`);
    settings[key] = value;
  }
  return { settings, circulation };
}

/** Parses each value of a baseline. A later entry overrides an earlier one, and a blank restores the default. */
export function parseBaseline(entries: Entries, notify?: Notify): Baseline {
  const { settings, circulation } = parseEntries(entries, 'baseline', notify);
  return { circulation: parseCirculation(circulation, statedBsa(settings)), ...settings };
}

/** Parses the changes of a modified run. `bsa` (m²) decides which size a plain "Fontan" is. */
export function parseChanges(entries: Entries, bsa: number, notify?: Notify): Changes {
  const given = [...entries];
  refuseInputConflicts(given, 'run', bsa);
  const { settings, circulation } = parseEntries(given, 'run', notify);
  const converts = !isBlank(circulation) && !isSameAsBaseline(circulation);
  // "baseline" goes without saying, except where the new circulation would bring a value of its own.
  for (const key of INPUT_KEYS)
    if (settings[key] === 'baseline' && !(converts && isReplumbed(key)))
      Reflect.deleteProperty(settings, key);
  return converts ? { circulation: parseCirculation(circulation, bsa), ...settings } : settings;
}

/** In a modified run, these words leave any input as the baseline has it. */
export function isSameAsBaseline(raw: unknown): boolean {
  return typeof raw === 'string' && ['baseline', 'same'].includes(raw.trim().toLowerCase());
}

export function parseMeasured(entries: Entries): Measured {
  const given = [...entries];
  refuseConflicts(given, (name, raw) => {
    const key = parseResultKey(name);
    return [key, isBlank(raw) ? undefined : parseResult(key, raw).value];
  });
  const measured: Measured = {};
  for (const [name, raw] of given) {
    const key = parseResultKey(name);
    if (!isBlank(raw)) measured[key] = parseResult(key, raw).value;
  }
  return measured;
}
