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
  const { settings, circulation } = parseEntries(entries, 'run', notify);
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
  const measured: Measured = {};
  for (const [name, raw] of entries) {
    const key = parseResultKey(name);
    if (!isBlank(raw)) measured[key] = parseResult(key, raw).value;
  }
  return measured;
}
