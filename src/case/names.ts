import { InputError } from './errors.js';
import { INPUT_KEYS, inputKeysOf, INPUTS } from './inputs.js';
import type { InputKey, Scope } from './inputs.js';
import { inputName } from './parse.js';
import { RESULT_KEYS, RESULTS } from './results.js';
import type { ResultKey } from './results.js';
import { fold, nearest, quote, suggest } from './text.js';

/** Every name that an input goes by: key, label, full name and aliases. */
export function namesOfInput(key: InputKey): string[] {
  const { label, spoken, aliases = [] } = INPUTS[key];
  return [key, label, spoken, ...aliases];
}

function namesOfResult(key: ResultKey): string[] {
  return [key, RESULTS[key].label, RESULTS[key].spoken];
}

function finder<Key>(
  keys: readonly Key[],
  namesOf: (key: Key) => string[],
): (name: string) => Key | undefined {
  let index: Map<string, Key> | undefined;
  return (name) => {
    index ??= new Map(keys.flatMap((key) => namesOf(key).map((each) => [fold(each), key] as const)));
    return index.get(fold(name.slice(0, 100)));
  };
}

export const findInputKey = finder(INPUT_KEYS, namesOfInput);
export const findResultKey = finder(RESULT_KEYS, namesOfResult);

const IS_A_RESULT = 'It is a result. To match a measured value, use a fit.';

/** Clinical words that the nearest spelling would send to the wrong input. */
const ADVICE: readonly [words: readonly string[], advice: string][] = [
  [['fio2', 'o2', 'oxygen'], 'For extra oxygen, raise lungSat and lower pvri.'],
  [['peep', 'ventilation', 'ventilator'], 'For forced ventilation, give respAmplitude a positive value.'],
  [['fluid', 'bolus'], 'For fluid, use addBlood.'],
  [['sat', 'sats', 'saturation', 'spo2', 'sao2', 'cvp'], IS_A_RESULT],
];

function adviceFor(name: string): string | undefined {
  const known = ADVICE.find(([words]) => words.includes(fold(name.slice(0, 100))));
  return known?.[1] ?? (findResultKey(name) && IS_A_RESULT);
}

/** The input that `name` stands for, if it can be set in this scope. */
export function parseInputKey(name: string, scope: Scope): InputKey {
  const key = findInputKey(name);
  if (!key) {
    const advice = adviceFor(name);
    if (advice) throw new InputError(`${quote(name)} is not an input. ${advice}`);
    const known = ['circulation', ...(nearest(name, INPUT_KEYS) ? INPUT_KEYS : inputKeysOf(scope))];
    throw new InputError(`${quote(name)} is not an input.${suggest(name, known)}`);
  }
  const { only = scope } = INPUTS[key];
  if (only === scope) return key;
  const reason =
    only === 'run'
      ? 'can only be set in a modified run; a baseline is the patient at rest'
      : `can only be set in the baseline; ${key === 'map' || key === 'sap' || key === 'ef' ? 'in a modified run it is a result' : 'a modified run is the same patient'}`;
  throw new InputError(`${inputName(key)} ${reason}.`, [key]);
}

export function parseResultKey(name: string): ResultKey {
  const key = findResultKey(name);
  if (key) return key;
  throw new InputError(`${quote(name)} is not a result.${suggest(name, RESULT_KEYS)}`);
}
