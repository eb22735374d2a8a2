// Text made fit for a speech synthesiser or a braille display: ASCII, with symbols and shorthand in words.
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import { withoutKeys } from '../grammar/parse.js';
import { lowerFirst, safeLines } from '../base/text.js';
import { UNITS } from '../vocabulary/units.js';
import type { UnitKey } from '../vocabulary/units.js';
import { hint } from './hints.js';

function escaped(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** Units that a note or a study's dose may be in, though no input or result is. */
const OTHER_UNITS = {
  'ml/kg/min': 'millilitres per kilogram a minute',
  'ml/kg': 'millilitres per kilogram',
  'ml/min': 'millilitres a minute',
  'ml/l': 'millilitres per litre',
  'ml/s': 'millilitres a second',
  'µg/kg/min': 'micrograms per kilogram a minute',
  'mU/kg/min': 'milliunits per kilogram a minute',
  'mg/kg': 'milligrams per kilogram',
  ppm: 'parts per million',
};

const SPOKEN_UNITS = new Map<string, string>([
  ...Object.entries(OTHER_UNITS),
  ...Object.values(UNITS)
    .filter(({ symbol }) => symbol !== '')
    .flatMap(({ symbol, spoken }) => [[symbol, spoken] as const, [spoken, spoken] as const]),
]);
/** Even terse speech keeps these, since nothing else says that the number is a time. */
const TIMES = /^(years|months|seconds)$/;
const UNIT_AFTER_NUMBER = new RegExp(
  `(?<=(?<![\\p{L}\\d])\\d+(?:\\.\\d+)?) ?(${[...SPOKEN_UNITS.keys()]
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join('|')})(?![\\p{L}\\d/])`,
  'gu',
);

// A synthesiser says some of these as words (espeak-ng makes "pee-vry" of PVRI), and spells out the rest.
const SHORTHAND = new Map<string, string>([
  ...INPUT_KEYS.filter((key) => /[^A-Za-z]|^fCAo$|^Hb$/.test(INPUTS[key].label)).map(
    (key) => [INPUTS[key].label, lowerFirst(INPUTS[key].spoken)] as const,
  ),
  ...Object.entries({
    'mB-T': 'modified B T',
    'Qp/Qs': 'pulmonary to systemic flow ratio',
    'A-P': 'aortopulmonary',
    HR: 'heart rate',
    RR: 'respiration rate',
    MAP: 'mean arterial pressure',
    SAP: 'mean atrial pressure',
    COI: 'cardiac output index',
    EF: 'ejection fraction',
    PA: 'pulmonary artery',
    O2: 'oxygen',
    ECG: 'E C G',
    VO2: 'V O 2',
    SVRI: 'S V R I',
    PVRI: 'P V R I',
  }),
]);
const SHORTHAND_PATTERN = new RegExp(
  `(?<![\\p{L}\\d"/-])(${[...SHORTHAND.keys()]
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join('|')})(?![\\p{L}\\d"/-])`,
  'gu',
);

// A screen reader that skips punctuation would drop these from a formula.
const OPERATORS: Record<string, string> = {
  '-': 'minus',
  '+': 'plus',
  x: 'times',
  '/': 'over',
  '=': 'equals',
};

/** Terse speech drops the units. Quoted text is someone's own, and is left as it is. */
export function speakable(text: string, terse: boolean): string {
  const spell = (part: string): string =>
    part
      .replace(UNIT_AFTER_NUMBER, (_, unit: string) =>
        terse && !TIMES.test(SPOKEN_UNITS.get(unit) ?? '') ? '' : ` ${SPOKEN_UNITS.get(unit)}`,
      )
      .replace(
        /(?<=(?<![\d.,])1 (?:Wood |metabolic |square )?(?:\w*(?:metre|litre|gram)|unit|beat|breath|equivalent|second))s\b/g,
        '',
      )
      .replace(/(?<=\ban? [\d.]+ millimetre)s(?= [a-z])/g, '')
      .replace(/ \(([^()]+)\)/g, (whole, unit: string) =>
        SPOKEN_UNITS.has(unit) ? `, in ${SPOKEN_UNITS.get(unit)}` : whole,
      )
      .replace(/(?<=^|[\s(])x(?=\d)|× ?/g, 'times ')
      .replace(/(?<=[\d)]) ([-+x/=]) (?=[\d(]|ln\()/g, (_, sign: string) => ` ${OPERATORS[sign]} `)
      .replace(/(?<=(?:pressure|\(was) \d+)\/(?=\d)/g, ' over ')
      .replace(/(?<=^|\. )Type (\w+) to ([^.]+)\./gm, (_, command: string, purpose: string) =>
        hint(purpose, command),
      )
      .replace(/\bpress \S+, or type:/g, 'type:')
      .replace(SHORTHAND_PATTERN, (short) => SHORTHAND.get(short) ?? short)
      .replace(/(?<=\bin )ml(\/kg)?\b/g, (unit) => SPOKEN_UNITS.get(unit) ?? unit)
      .replace(/(?<=^|[\s(])-(?=\d)/g, 'minus ')
      .replace(/(?<=^|[\s(])\+(?=\d)/g, 'plus ')
      .replace(/(?<=\d)–(?=\d)/g, ' to ')
      .replaceAll('m²', 'square metre');
  return safeLines(withoutKeys(text))
    .replace(/\n\s*\n/g, '\n')
    .split(/("[^"\n]*")/)
    .map((part, at) => (at % 2 === 1 ? part : spell(part)))
    .join('');
}

/** A value with its unit in words. A word such as "none" takes no unit. */
export function amount(text: string, unit: UnitKey): string {
  return /\d$/.test(text) && unit !== 'none' ? `${text} ${UNITS[unit].spoken}` : text;
}
