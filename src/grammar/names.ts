import { CLINICAL_NAMES, SITES } from './clinical-names.js';
import type { Site } from './clinical-names.js';
import { InputError } from '../base/errors.js';
import { INPUT_KEYS, inputKeysOf, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, Scope } from '../vocabulary/inputs.js';
import { readQuantity } from './numbers.js';
import { checkScope } from './parse.js';
import { RESULT_KEYS, RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import { fold, listOf, nearest, quote, suggest } from '../base/text.js';
import { findConversion, UNITS } from '../vocabulary/units.js';
import type { UnitKey } from '../vocabulary/units.js';

/** A key, and the unit that its name gives to a bare number. */
export interface Named<Key> {
  readonly key: Key;
  readonly unit?: string;
}

const folded = (name: string): string => fold(name.slice(0, 100));

/** Built when it is first asked. Of two meanings of a name, the later wins. */
function finder<Meaning>(
  entries: () => (readonly [string, Meaning])[],
): (name: string) => Meaning | undefined {
  let index: Map<string, Meaning> | undefined;
  return (name) =>
    (index ??= new Map(entries().map(([each, meaning]) => [fold(each), meaning]))).get(folded(name));
}

/** Every name that an input goes by: key, label, full name and aliases. */
export function namesOfInput(key: InputKey): string[] {
  const { label, spoken, aliases = [] } = INPUTS[key];
  return [key, label, spoken, ...aliases, ...(key === 'addBlood' ? ['fluid', 'fluid bolus'] : [])];
}

/** The same for a result. */
export function namesOfResult(key: ResultKey): string[] {
  const clinical = CLINICAL_NAMES.flatMap(([each, names]) => (each === key ? names : []));
  return [key, RESULTS[key].label, RESULTS[key].spoken, ...clinical];
}

export const findInputKey = finder(() =>
  INPUT_KEYS.flatMap((key) => namesOfInput(key).map((name) => [name, key] as const)),
);

const HAEMATOCRIT = ['haematocrit', 'hematocrit', 'hct', 'pcv', 'packedcellvolume'];
const findUnindexed = finder<InputKey>(() => [
  ...['PVR', 'Rp', 'pulmonary vascular resistance', 'pulmonary resistance'].map(
    (name) => [name, 'pvri'] as const,
  ),
  ...['SVR', 'Rs', 'systemic vascular resistance', 'systemic resistance'].map(
    (name) => [name, 'svri'] as const,
  ),
]);

/** The unit that follows the number in what was typed; '' if there is none. */
export function unitIn(raw: unknown): string {
  return (typeof raw === 'string' && readQuantity(raw)?.unit) || '';
}

/** An input by any name. "PVR" may or may not be indexed, so it counts only with a unit, which says which. */
export function findInput(name: string, unit = ''): Named<InputKey> | undefined {
  const key = findInputKey(name);
  if (key) return { key };
  if (HAEMATOCRIT.includes(folded(name))) return { key: 'hb', unit: '% haematocrit' };
  const resistance = unit !== '' && findConversion('resistance', unit) ? findUnindexed(name) : undefined;
  return resistance && { key: resistance };
}

/** The results that a name could stand for. */
interface Candidates {
  readonly keys: readonly ResultKey[];
  readonly unit?: string;
  readonly site?: Site;
}

const KINDS: Partial<Record<UnitKey, readonly string[]>> = {
  mmHg: ['_ pressure', '_ mean', 'mean _', 'mean _ pressure', '_ mean pressure'],
  flow: ['_ flow', 'Q _'],
  percent: ['_ sat', '_ sats', '_ saturation', '_ O2 sat', '_ oxygen saturation', '_ SO2'],
};

function namesAt(site: Site): [string, Candidates][] {
  return site.names.flatMap((name): [string, Candidates][] => [
    [name, { keys: site.results, site }],
    ...Object.entries(KINDS).flatMap(([unit, forms]) => {
      const keys = site.results.filter((key) => RESULTS[key].unit === unit);
      return forms.flatMap((form): [string, Candidates][] =>
        keys.length > 0
          ? [[form.replace('_', name), { keys, site: form === '_ pressure' ? site : undefined }]]
          : [],
      );
    }),
  ]);
}

const findCandidates = finder<Candidates>(() => [
  ...SITES.flatMap(namesAt),
  ...CLINICAL_NAMES.flatMap(([key, names, unit]) =>
    names.map((name) => [name, { keys: [key], unit }] as const),
  ),
  ...RESULT_KEYS.flatMap((key) =>
    [key, RESULTS[key].label, RESULTS[key].spoken].map((name) => [name, { keys: [key] }] as const),
  ),
]);

/** The results that a name could stand for: one, or those of a site that can be in `unit`. */
export function resultsNamed(name: string, unit = ''): ResultKey[] {
  const keys = findCandidates(name)?.keys ?? [];
  const fitting = keys.filter((key) => findConversion(RESULTS[key].unit, unit));
  return fitting.length > 0 ? fitting : [...keys];
}

export function findResultKey(name: string, unit = ''): ResultKey | undefined {
  const keys = resultsNamed(name, unit);
  return keys.length === 1 ? keys[0] : undefined;
}

/** The site that a name stands for as a whole, as "aorta" and "aortic pressure" do, but not "aortic mean". */
export function findSite(name: string): Site | undefined {
  return findCandidates(name)?.site;
}

function adviceFor(name: string): string | undefined {
  const resistance = findUnindexed(name);
  if (resistance) return `Did you mean "${resistance}"? That is indexed: the resistance multiplied by BSA.`;
  if (folded(name) === 'ventilator')
    return 'For the ventilator, set peep, and give respAmplitude a positive value for forced breaths.';
  return findCandidates(name) && 'It is a result. To match a measured value, use a fit.';
}

/** "bolus" has also stood for added blood, in ml. It still does with a value that no saline bolus can have. */
function isAddedBlood(name: string, raw: unknown): boolean {
  if (folded(name) !== 'bolus') return false;
  const { readings: [value] = [], unit } = readQuantity(String(raw)) ?? {};
  return value < 0 || (unit === '' && value > INPUTS.bolus.range[1]);
}

/** The input that `name` stands for, if it can be set in this scope. `raw` is its value, whose unit may decide. */
export function parseInputName(name: string, scope: Scope, raw?: unknown): Named<InputKey> {
  const named = isAddedBlood(name, raw) ? { key: 'addBlood' as const } : findInput(name, unitIn(raw));
  if (!named) {
    const advice = adviceFor(name);
    if (advice) throw new InputError(`${quote(name)} is not an input. ${advice}`);
    const isSlip = nearest(name, ['circulation', ...INPUT_KEYS]) !== undefined;
    // All of them would be too many to read in an error.
    const known = isSlip ? INPUT_KEYS : inputKeysOf(scope).filter((key) => INPUTS[key].alwaysListed);
    const rest = isSlip ? '' : ' svsim run --help lists the rest.';
    throw new InputError(`${quote(name)} is not an input.${suggest(name, ['circulation', ...known])}${rest}`);
  }
  checkScope(named.key, scope);
  return named;
}

/** The same, where no value goes with the name. */
export function parseInputKey(name: string, scope: Scope): InputKey {
  const { key, unit } = parseInputName(name, scope);
  if (unit === undefined) return key;
  throw new InputError(
    `${quote(name)} is not an input. Use ${key}, which takes a value such as "45${unit}".`,
    [key],
  );
}

/** The result that `name` stands for. Where it names a site, `unit` decides. */
export function parseResultName(name: string, unit = ''): Named<ResultKey> {
  const keys = resultsNamed(name, unit);
  if (keys.length === 1) return { key: keys[0], unit: findCandidates(name)?.unit };
  if (keys.length > 1) {
    const choices = keys.map((key) => `${RESULTS[key].label} (${key}) in ${UNITS[RESULTS[key].unit].symbol}`);
    throw new InputError(`${quote(name)} could be ${listOf(choices, 'or')}. Name one, or give its unit.`);
  }
  const input = findInput(name)?.key ?? findUnindexed(name);
  if (input) throw new InputError(`${quote(name)} is not a result. It is an input: set ${input} instead.`);
  const near =
    nearest(name, RESULT_KEYS) ??
    nearest(
      name,
      CLINICAL_NAMES.flatMap(([, names]) => names.filter((each) => each.length > 4)),
    );
  throw new InputError(`${quote(name)} is not a result.${suggest(name, near ? [near] : RESULT_KEYS)}`);
}

export function parseResultKey(name: string): ResultKey {
  return parseResultName(name).key;
}
