// One form for the many ways to write a unit: "ml/kg/min", "mL·kg⁻¹·min⁻¹" and "cc per kg per minute" are alike.

/** Each part of a unit, and the other ways to write it. A final "s" is understood. */
// prettier-ignore
const PARTS: Record<string, readonly string[]> = {
  g: ['gm', 'gr', 'gram', 'gramme'], kg: ['kilo', 'kilogram', 'kilogramme'], lb: ['pound', '#'], oz: ['ounce'], st: ['stone'],
  m: ['metre', 'meter', 'mtr'], cm: ['centimetre', 'centimeter'], mm: ['millimetre', 'millimeter'],
  in: ['inch', 'inches', '"'], ft: ['foot', 'feet', "'"],
  l: ['litre', 'liter', 'ltr', 'lt'], dl: ['decilitre', 'deciliter'], ml: ['millilitre', 'milliliter', 'cc'],
  s: ['sec', 'second'], min: ['minute', 'mn'], h: ['hr', 'hour'], d: ['day'], wk: ['w', 'week'],
  mo: ['month', 'mth', 'mon', 'mnth'], y: ['yr', 'year', 'yo'],
  mmhg: ['torr'], cmh2o: [], kpa: ['kilopascal'], mbar: ['millibar', 'hpa'],
  wu: ['wood', 'u', 'unit', 'hru'], iwu: ['wui'], dyn: ['dyne'], mmol: ['millimole'],
  beat: ['b'], breath: ['br'], rev: ['r', 'revolution'], '%': ['percent', 'pct', 'pc'], '°': ['deg', 'degree'],
};

/** Phrases that are not a row of parts as they stand. */
const PHRASES: readonly [RegExp, string][] = [
  [/(mm|millimet(re|er)s?) ?(of )?(hg|mercury)/g, 'mmhg'],
  [/(cm|centimet(re|er)s?) ?(of )?(h2[o0]|water)/g, 'cmh2o'],
  [/(square |sq\.? ?)(met(re|er)s?|m)\b|\bmet(re|er)s? squared/g, 'm2'],
  [/wood'?s?[ _-]*(units?|u\b)/g, 'wu'],
  [/\bw\. ?u\b/g, 'wu'],
  [/\bindexed wu|wu,? \(?indexed\)?/g, 'iwu'],
  [/\bdsc\b/g, 'dyn s/cm5'],
  [/\blpm\b/g, 'l/min'],
  [/\bper cent\b/g, '%'],
  [/100 ?ml/g, 'dl'],
  [/[ -]old$| of age$/g, ' '],
  [/(?<=ml|cc) ?(of )?o2|\bbsa$/g, ' '],
  [/\b(per|an?)\b/g, '/'],
  [/\btimes\b|(?<!\p{L})x(?=m|\b)/gu, ' '],
];

const PART_OF = new Map(
  Object.entries(PARTS).flatMap(([part, others]) =>
    [part, ...others].flatMap((each) => [
      [each, part] as const,
      ...(each.length > 1 ? [[`${each}s`, part] as const] : []),
    ]),
  ),
);
const NEXT_PART = new RegExp(
  `([\\s·⋅•∙*×().,_/-]*)(${[...PART_OF.keys()].sort((a, b) => b.length - a.length).join('|')})(?:\\s*\\^?\\(?(-?)([125])(?!\\d))?`,
  'y',
);

/** The codes of UCUM, in which health records export units. A heading's own brackets may have taken theirs. */
const UCUM: readonly [RegExp, string][] = [
  [/\[(hg|h2o|met)\]/gi, '$1'],
  [/\[?(?<![a-z])(?:(lb|oz|stone)_av|(in|ft)_(?:i|us))\b\]?/gi, '$1$2'],
  [/\[?wood'u\]?/gi, 'WU'],
  [/^(a|a_[jg]|ann)$/, 'y'],
  [/^mo_[jg]$/, 'mo'],
  [/^cel$/i, '°C'],
  [/^\[?degf\]?$/i, '°F'],
  [/^\{([^{}]+)\}$/, '$1'],
  [/\{(h\.?b\.?|heart.?beats?)\}/gi, 'beats'],
];

/** "mm[Hg]" as "mmHg". A remark in braces says nothing, unless it is a unit or holds a number. */
export function withoutUcum(text: string): string {
  return UCUM.reduce((each, [code, plain]) => each.replace(code, plain), text).replace(
    /\{((?:o2|[a-z_ ])+)\}/gi,
    (_, remark: string) => (partsOf(remark) ? remark : ''),
  );
}

function lowerCase(spelling: string): string {
  return withoutUcum(spelling)
    .replace(/[″”]|''|’’|′′/g, '"')
    .replace(/[′’]/g, "'")
    .replaceAll('º', '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\u2212\u2010-\u2015]/g, '-');
}

/** A spelling without its letter case, spaces and signs of multiplication. */
export function plainSpelling(spelling: string): string {
  return lowerCase(spelling).replace(/[\s·⋅*×^().]/g, '');
}

/**
 * A unit as its first part and then the others in order, or undefined if some of it is no known part.
 * Which of the others divide is left out: reports write WU/m2 for WU·m², and no quantity has both.
 */
export function partsOf(spelling: string): string | undefined {
  const text = PHRASES.reduce(
    (each, [phrase, plain]) => each.replace(phrase, plain),
    lowerCase(spelling).replace(/\by[/.]o\b/, 'y'),
  ).replace(/[\s.)]+$/, '');
  const parts: string[] = [];
  for (let at = 0; at < text.length; at = NEXT_PART.lastIndex) {
    NEXT_PART.lastIndex = at;
    const match = NEXT_PART.exec(text);
    if (!match) return undefined;
    const [, before, name, minus, power = ''] = match;
    // "kg 2" and "lb 1" are a second number, not a power.
    if (power && !minus && !/^(m2|cm5)$/.test(`${PART_OF.get(name)}${power}`)) return undefined;
    const divides = at === 0 && (before.includes('/') || minus === '-');
    if (at === 0 && before.includes('-')) return undefined;
    parts.push(`${divides ? '/' : ''}${PART_OF.get(name)}${power === '1' ? '' : power}`);
  }
  return [parts[0], ...parts.slice(1).sort()].join(' ');
}
