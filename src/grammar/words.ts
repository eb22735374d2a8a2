// Words that reports and spreadsheets use for those in an input's row: TRUE, nil, trivial, mild to moderate.
import { INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, InputValue, Scope } from '../vocabulary/inputs.js';
import { shown, typedText } from './field.js';
import type { Field, Parsed } from './field.js';

/** The words that an input takes in this scope. "baseline" only means something in a modified run. */
export function wordsOf(key: InputKey, scope: Scope): [word: string, value: InputValue][] {
  return Object.entries(INPUTS[key].words ?? {}).filter(
    ([, value]) => scope === 'run' || value !== 'baseline',
  );
}

/** What may be typed, and the words of a row that it stands for: the first of them that the row has. */
// prettier-ignore
const SYNONYMS: readonly [typed: readonly string[], meant: readonly string[]][] = [
  [['no', 'n', 'f', 'false', 'nil', 'absent', 'off', 'not present'], ['none']],
  [['yes', 'y', 't', 'true', 'present', 'on', '✓', '✔'], ['yes', 'usual']],
  [['fenestrated', 'patent'], ['yes']],
  [['no fenestration', 'not fenestrated', 'non fenestrated', 'nonfenestrated', 'unfenestrated', 'occluded'], ['closed']],
  [['standard', 'normal', 'medium'], ['usual']],
  [['unrestrictive', 'non restrictive', 'nonrestrictive', 'unrestricted'], ['open']],
  [['mild', 'small', 'mildly restrictive'], ['mild', 'small']],
  [['mod', 'medium', 'moderately restrictive'], ['moderate']],
  [['sev', 'severe', 'large', 'severely restrictive'], ['severe', 'large']],
  [['immediate', 'immediately'], ['fixed']],
  [['minutes', 'reflexes'], ['reflex']],
  [['weeks', 'adapt', 'chronic'], ['adapted']],
  [['normal sinus', 'normal sinus rhythm'], ['sinus']],
  [['nodal'], ['junctional']],
];
const ALMOST_NONE = [
  'trivial',
  'trace',
  'physiologic',
  'physiological',
  'minimal',
  'negligible',
  'tiny',
  'insignificant',
];
const GRADES = ['none', 'mild', 'moderate', 'severe'];

function rowWord(words: ReadonlyMap<string, InputValue>, typed: string): string | undefined {
  if (words.has(typed)) return typed;
  if (ALMOST_NONE.includes(typed)) return words.has('moderate') ? 'none' : undefined;
  return SYNONYMS.flatMap(([each, meant]) => (each.includes(typed) ? meant : [])).find((word) =>
    words.has(word),
  );
}

/** Two grades that are neighbours, as in "mild to moderate", give the value between them. */
function between(words: ReadonlyMap<string, InputValue>, text: string): number | undefined {
  const sides = text.split(/ to | or |[ /]/).map((side) => words.get(rowWord(words, side) ?? ''));
  const [low, high] = sides;
  if (sides.length !== 2 || typeof low !== 'number' || typeof high !== 'number') return undefined;
  const grades = GRADES.map((grade) => words.get(rowWord(words, grade) ?? ''));
  const apart = grades.indexOf(high) - grades.indexOf(low);
  return words.has('moderate') && (apart === 0 || apart === 1) ? (low + high) / 2 : undefined;
}

/** Undefined if the text is none of this input's words. */
export function parseWord(field: Field, key: InputKey, scope: Scope): Parsed<InputValue> | undefined {
  const { raw } = field;
  if (typeof raw !== 'boolean' && (typeof raw !== 'string' || raw.length > 60 || /\d/.test(raw)))
    return undefined;
  const words = new Map(wordsOf(key, scope));
  const text = String(raw)
    .trim()
    .toLowerCase()
    .replace(/[\s_–-]+(?=\S)/g, (gap, at) => (at ? ' ' : gap))
    .replace(/(?<=\p{L})\.$/u, '')
    .replace(/ dose$/, '')
    .replace(/^moderately severe$/, 'moderate to severe');
  const word = rowWord(words, text);
  const value = word === undefined ? between(words, text) : words.get(word);
  if (value === undefined) return undefined;
  if (word === text || (word === 'none' && !ALMOST_NONE.includes(text))) return { value };
  const meant =
    typeof value === 'number' && (word === undefined || word === 'yes') ? shown(value, field.unit) : word;
  return { value, note: `${typedText(field)} is taken as ${meant}` };
}
