export interface Conversion {
  /** How the other unit is written. The first spelling is the one that messages use. */
  readonly spellings: readonly string[];
  /** Multiplies a value in the other unit to give ours. */
  readonly factor: number;
  /** People often leave this unit out, so a value that only makes sense in it gets a hint. */
  readonly likely?: boolean;
}

export interface Unit {
  readonly symbol: string;
  readonly spoken: string;
  readonly spellings?: readonly string[];
  readonly conversions?: readonly Conversion[];
}

const UNIT_TABLE = {
  none: { symbol: '', spoken: '', spellings: ['x', 'ratio', 'factor', 'unitless', ':1'] },
  percent: { symbol: '%', spoken: 'percent', spellings: ['pct'] },
  bsa: { symbol: 'm²', spoken: 'square metres', spellings: ['sqm', 'square meters'] },
  kg: {
    symbol: 'kg',
    spoken: 'kilograms',
    spellings: ['kgs', 'kilo', 'kilos'],
    conversions: [
      { spellings: ['g', 'gram', 'grams'], factor: 0.001, likely: true },
      { spellings: ['lb', 'lbs', 'pound', 'pounds'], factor: 0.45359237 },
    ],
  },
  cm: {
    symbol: 'cm',
    spoken: 'centimetres',
    spellings: ['centimeters'],
    conversions: [
      { spellings: ['m', 'metres', 'meters'], factor: 100, likely: true },
      { spellings: ['mm'], factor: 0.1, likely: true },
      { spellings: ['in', 'inch', 'inches', '"'], factor: 2.54 },
    ],
  },
  mm: {
    symbol: 'mm',
    spoken: 'millimetres',
    spellings: ['millimeters'],
    conversions: [{ spellings: ['cm'], factor: 10, likely: true }],
  },
  beats: {
    symbol: 'bpm',
    spoken: 'beats a minute',
    spellings: ['/min', 'beats/min', 'beats/minute', '1/min', 'min-1'],
  },
  breaths: {
    symbol: '/min',
    spoken: 'breaths a minute',
    spellings: ['bpm', 'breaths/min', 'breaths/minute', '1/min'],
  },
  mmHg: {
    symbol: 'mmHg',
    spoken: 'millimetres of mercury',
    spellings: ['torr'],
    conversions: [
      { spellings: ['kPa'], factor: 7.50062 },
      { spellings: ['cmH2O'], factor: 0.735559 },
    ],
  },
  resistance: {
    symbol: 'WU·m²',
    spoken: 'Wood units times square metres',
    spellings: [
      'WU',
      'iWU',
      'WUi',
      'U m2',
      'Wood',
      'Wood units',
      'Woods units',
      'Wood units m2',
      'Woods units m2',
      'WU x m2',
      'mmHg/(l/min) m2',
      'mmHg min/l m2',
      'mmHg min m2/l',
    ],
    conversions: [
      {
        spellings: [
          'dyn',
          'dyne',
          'dynes',
          'dyn s cm-5',
          'dyn s/cm5',
          'dyn s cm-5 m2',
          'dyn s/cm5 m2',
          'dyn s m2/cm5',
          'dynes sec/cm5 m2',
        ],
        factor: 1 / 80,
        likely: true,
      },
    ],
  },
  oxygen: {
    symbol: 'ml/min/m²',
    spoken: 'millilitres a minute per square metre',
    spellings: ['ml O2/min/m2', 'ml/m2/min'],
  },
  haemoglobin: {
    symbol: 'g/dl',
    spoken: 'grams per decilitre',
    spellings: ['g%'],
    conversions: [
      { spellings: ['g/L'], factor: 0.1, likely: true },
      { spellings: ['mmol/L'], factor: 1.611 },
    ],
  },
  met: { symbol: 'MET', spoken: 'metabolic equivalents', spellings: ['METs'] },
  rpm: { symbol: 'rpm', spoken: 'revolutions a minute', spellings: ['/min'] },
  ml: {
    symbol: 'ml',
    spoken: 'millilitres',
    spellings: ['cc', 'milliliters'],
    conversions: [{ spellings: ['l', 'litre', 'litres', 'liter', 'liters'], factor: 1000 }],
  },
  flow: {
    symbol: 'l/min',
    spoken: 'litres a minute',
    conversions: [{ spellings: ['ml/min'], factor: 0.001 }],
  },
  flowIndex: { symbol: 'l/min/m²', spoken: 'litres a minute per square metre' },
  volumeIndex: { symbol: 'ml/m²', spoken: 'millilitres per square metre' },
  cmH2O: {
    symbol: 'cmH2O',
    spoken: 'centimetres of water',
    conversions: [{ spellings: ['mmHg'], factor: 1.35951 }],
  },
  metre: { symbol: 'm', spoken: 'metres', conversions: [{ spellings: ['ft', 'feet'], factor: 0.3048 }] },
  degree: { symbol: '°', spoken: 'degrees' },
  dose: { symbol: 'x usual', spoken: 'times the usual dose', spellings: ['x'] },
  years: { symbol: 'years', spoken: 'years', conversions: [{ spellings: ['months'], factor: 1 / 12 }] },
  months: { symbol: 'months', spoken: 'months', conversions: [{ spellings: ['years'], factor: 12 }] },
  second: { symbol: 's', spoken: 'seconds' },
  joule: { symbol: 'J', spoken: 'joules' },
} as const satisfies Record<string, Unit>;

export type UnitKey = keyof typeof UNIT_TABLE;
export const UNITS: Record<UnitKey, Unit> = UNIT_TABLE;

function plain(spelling: string): string {
  return spelling
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('\u2212', '-')
    .replace(/[\s·⋅*×^().]/g, '');
}

/** What to multiply by to get `unit` from a value written in `spelling`; undefined if it is no such unit. */
export function conversionFactor(unit: UnitKey, spelling: string): number | undefined {
  const { symbol, spoken, spellings = [], conversions = [] } = UNITS[unit];
  const wanted = plain(spelling);
  const matches = (known: string): boolean => plain(known) === wanted;
  if (['', symbol, spoken, ...spellings].some(matches)) return 1;
  return conversions.find((conversion) => conversion.spellings.some(matches))?.factor;
}

/** "3.5 mm", "30%", or a bare ratio. */
export function withUnit(text: string, unit: UnitKey): string {
  const { symbol } = UNITS[unit];
  return symbol === '' || symbol === '%' || symbol === '°' ? text + symbol : `${text} ${symbol}`;
}
