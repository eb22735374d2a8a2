import { partsOf, plainSpelling } from './unit-spelling.js';

/** What a unit may depend on: m² and kg. */
export interface Size {
  readonly bsa: number;
  readonly weight: number;
}

export interface Conversion {
  /** How the other unit is written; unit-spelling.ts knows the variants. The first is the one that messages use. */
  readonly spellings: readonly string[];
  /** Multiplies a value in the other unit to give ours. */
  readonly factor: number;
  /** What the other unit reads at our zero. A difference between two values ignores it. */
  readonly zero?: number;
  /** The patient's size multiplies it too, or divides it. */
  readonly times?: keyof Size;
  readonly over?: keyof Size;
  /** People often leave this unit out, so a value that only makes sense in it gets a hint. */
  readonly likely?: boolean;
  /** A resistance with no m². Reports write that for an indexed value as often as not. */
  readonly unindexed?: boolean;
  /** The smaller units that may follow it, as in 7 lb 8 oz. */
  readonly then?: readonly string[];
  /** How it is converted, where that is an estimate. */
  readonly by?: string;
}

export interface Unit {
  readonly symbol: string;
  readonly spoken: string;
  readonly spellings?: readonly string[];
  readonly then?: readonly string[];
  readonly conversions?: readonly Conversion[];
}

const HAEMATOCRIT = 'a third of the haematocrit';
const DAYS_IN_YEAR = 365.25;

/** Spans of time, as multiples of one that is `years` long. */
function spans(years: number): Conversion[] {
  const day = 1 / DAYS_IN_YEAR / years;
  return [
    { spellings: ['years'], factor: 1 / years, then: ['months', 'weeks', 'days'] },
    { spellings: ['months', 'm'], factor: 1 / 12 / years, then: ['weeks', 'days'] },
    { spellings: ['weeks'], factor: 7 * day, then: ['days'] },
    { spellings: ['days'], factor: day, then: ['hours'] },
    { spellings: ['hours'], factor: day / 24 },
  ].filter(({ factor }) => factor !== 1);
}

// prettier-ignore
const UNIT_TABLE = {
  none: { symbol: '', spoken: '', spellings: ['x', 'ratio', 'factor', 'unitless', ':1'] },
  percent: { symbol: '%', spoken: 'percent', spellings: ['pct'] },
  bsa: { symbol: 'm²', spoken: 'square metres', spellings: ['sqm', 'square meters'] },
  kg: {
    symbol: 'kg', spoken: 'kilograms', spellings: ['kgs', 'kilo', 'kilos'], then: ['g'],
    conversions: [
      { spellings: ['g', 'gram', 'grams'], factor: 0.001, likely: true },
      { spellings: ['lb', 'lbs', 'pound', 'pounds'], factor: 0.45359237, then: ['oz'] },
      { spellings: ['oz'], factor: 0.45359237 / 16 },
      { spellings: ['st'], factor: 0.45359237 * 14, then: ['lb'] },
    ],
  },
  cm: {
    symbol: 'cm', spoken: 'centimetres', spellings: ['centimeters'],
    conversions: [
      { spellings: ['m', 'metres', 'meters'], factor: 100, likely: true, then: ['cm'] },
      { spellings: ['mm'], factor: 0.1, likely: true },
      { spellings: ['in', 'inch', 'inches', '"'], factor: 2.54 },
      { spellings: ['ft'], factor: 30.48, then: ['in'] },
    ],
  },
  mm: {
    symbol: 'mm', spoken: 'millimetres', spellings: ['millimeters'],
    conversions: [{ spellings: ['cm'], factor: 10, likely: true }],
  },
  beats: { symbol: 'bpm', spoken: 'beats a minute', spellings: ['/min', 'beats/min', 'beats/minute', '1/min', 'min-1', 'beats'] },
  breaths: { symbol: '/min', spoken: 'breaths a minute', spellings: ['bpm', 'breaths/min', 'breaths/minute', '1/min', 'breaths', 'rpm'] },
  mmHg: {
    symbol: 'mmHg', spoken: 'millimetres of mercury', spellings: ['torr'],
    conversions: [
      { spellings: ['kPa'], factor: 7.50062, likely: true },
      { spellings: ['cmH2O'], factor: 0.735559 },
    ],
  },
  resistance: {
    symbol: 'WU·m²', spoken: 'Wood units times square metres',
    spellings: ['iWU', 'WUi', 'U m2', 'Wood units m2', 'Woods units m2', 'WU x m2', 'iWU m2', 'mmHg/(l/min) m2', 'mmHg min/l m2', 'mmHg min m2/l'],
    conversions: [
      { spellings: ['dyn', 'dyne', 'dynes', 'dyn s cm-5', 'dyn s/cm5', 'dyn s', 'dyn/cm5'], factor: 1 / 80, likely: true, unindexed: true },
      { spellings: ['dyn s cm-5 m2', 'dyn s/cm5 m2', 'dyn s m2/cm5', 'dynes sec/cm5 m2', 'dyn m2', 'dyn m2/cm5'], factor: 1 / 80 },
      { spellings: ['WU', 'Wood', 'Wood units', 'Woods units', 'mmHg min/l'], factor: 1, unindexed: true },
    ],
  },
  oxygen: {
    symbol: 'ml/min/m²', spoken: 'millilitres a minute per square metre', spellings: ['ml O2/min/m2', 'ml/m2/min'],
    conversions: [
      { spellings: ['ml/kg/min', 'ml/min/kg'], factor: 1, times: 'weight', over: 'bsa', likely: true },
      { spellings: ['ml/min'], factor: 1, over: 'bsa' },
      { spellings: ['l/min'], factor: 1000, over: 'bsa' },
    ],
  },
  haemoglobin: {
    symbol: 'g/dl', spoken: 'grams per decilitre', spellings: ['g%'],
    conversions: [
      { spellings: ['g/L'], factor: 0.1, likely: true },
      { spellings: ['mmol/L', 'mM'], factor: 1.611 },
      { spellings: ['% haematocrit', '% hematocrit', '% hct', '%', 'vol%', 'haematocrit', 'hematocrit', 'hct'], factor: 1 / 3, likely: true, by: HAEMATOCRIT },
      { spellings: ['L/L'], factor: 100 / 3, by: HAEMATOCRIT },
    ],
  },
  met: { symbol: 'MET', spoken: 'metabolic equivalents', spellings: ['METs'] },
  rpm: { symbol: 'rpm', spoken: 'revolutions a minute', spellings: ['/min', 'rev/min'] },
  ml: {
    symbol: 'ml', spoken: 'millilitres', spellings: ['cc', 'milliliters'],
    conversions: [
      { spellings: ['l', 'litre', 'litres', 'liter', 'liters'], factor: 1000 },
      { spellings: ['ml/kg'], factor: 1, times: 'weight' },
      { spellings: ['ml/m2'], factor: 1, times: 'bsa' },
    ],
  },
  flow: {
    symbol: 'l/min', spoken: 'litres a minute',
    conversions: [
      { spellings: ['ml/min'], factor: 0.001, likely: true },
      { spellings: ['ml/s'], factor: 0.06 },
      { spellings: ['l/min/m2'], factor: 1, times: 'bsa' },
      { spellings: ['ml/min/m2'], factor: 0.001, times: 'bsa' },
      { spellings: ['ml/s/m2'], factor: 0.06, times: 'bsa' },
      { spellings: ['ml/kg/min'], factor: 0.001, times: 'weight' },
    ],
  },
  flowIndex: {
    symbol: 'l/min/m²', spoken: 'litres a minute per square metre',
    conversions: [
      { spellings: ['ml/min/m2'], factor: 0.001, likely: true },
      { spellings: ['ml/s/m2'], factor: 0.06 },
      { spellings: ['l/min'], factor: 1, over: 'bsa' },
      { spellings: ['ml/min'], factor: 0.001, over: 'bsa' },
      { spellings: ['ml/s'], factor: 0.06, over: 'bsa' },
      { spellings: ['ml/kg/min'], factor: 0.001, times: 'weight', over: 'bsa' },
    ],
  },
  volumeIndex: {
    symbol: 'ml/m²', spoken: 'millilitres per square metre',
    conversions: [{ spellings: ['ml'], factor: 1, over: 'bsa' }],
  },
  cmH2O: {
    symbol: 'cmH2O', spoken: 'centimetres of water', spellings: ['cm'],
    conversions: [
      { spellings: ['mmHg'], factor: 1.35951 },
      { spellings: ['mbar'], factor: 1.01972 },
      { spellings: ['kPa'], factor: 10.1972 },
    ],
  },
  metre: {
    symbol: 'm', spoken: 'metres',
    conversions: [{ spellings: ['ft', 'feet'], factor: 0.3048, likely: true }, { spellings: ['km'], factor: 1000 }],
  },
  degree: { symbol: '°', spoken: 'degrees' },
  dose: { symbol: 'x usual', spoken: 'times the usual dose', spellings: ['x', 'times', 'times usual'] },
  years: { symbol: 'years', spoken: 'years', then: ['months', 'weeks', 'days'], conversions: spans(1) },
  months: { symbol: 'months', spoken: 'months', spellings: ['m'], then: ['weeks', 'days'], conversions: spans(1 / 12) },
  mlPerKg: {
    symbol: 'ml/kg', spoken: 'millilitres per kilogram', spellings: ['cc/kg'],
    conversions: [{ spellings: ['ml', 'cc'], factor: 1, over: 'weight' }, { spellings: ['l', 'litre', 'litres'], factor: 1000, over: 'weight' }],
  },
  mlPerKgHour: {
    symbol: 'ml/kg/h', spoken: 'millilitres per kilogram an hour', spellings: ['ml/kg/hr', 'ml/kg/hour'],
    conversions: [
      { spellings: ['ml/h', 'ml/hr', 'ml/hour'], factor: 1, over: 'weight' },
      { spellings: ['ml/min'], factor: 60, over: 'weight' },
      { spellings: ['ml/kg/min'], factor: 60 },
    ],
  },
  lactate: { symbol: 'mmol/l', spoken: 'millimoles per litre', spellings: ['mM', 'mEq/l'], conversions: [{ spellings: ['mg/dl'], factor: 0.111 }] },
  celsius: {
    symbol: '°C', spoken: 'degrees Celsius', spellings: ['C', 'Cel', 'celsius', 'centigrade', 'degrees', 'deg C', 'degrees C'],
    conversions: [{ spellings: ['°F', 'F', 'fahrenheit', 'deg F', 'degrees F', 'degrees Fahrenheit'], factor: 5 / 9, zero: 32, likely: true }],
  },
  base: { symbol: 'mmol/l', spoken: 'millimoles per litre', spellings: ['mM', 'mEq/l'] },
  calcium: {
    symbol: 'mmol/l', spoken: 'millimoles per litre', spellings: ['mM'],
    conversions: [{ spellings: ['mg/dl'], factor: 0.2495, likely: true }, { spellings: ['mEq/l'], factor: 0.5 }],
  },
  weeks: { symbol: 'weeks', spoken: 'weeks', then: ['days'], conversions: spans(7 / DAYS_IN_YEAR).filter(({ spellings }) => spellings[0] !== 'weeks') },
  second: { symbol: 's', spoken: 'seconds' },
  minute: { symbol: 'min', spoken: 'minutes' },
  hour: { symbol: 'h', spoken: 'hours' },
  joule: { symbol: 'J', spoken: 'joules' },
} as const satisfies Record<string, Unit>;

export type UnitKey = keyof typeof UNIT_TABLE;
export const UNITS: Record<UnitKey, Unit> = UNIT_TABLE;

const LONGEST_SPELLING = 60;
const indexes = new Map<UnitKey, Map<string, Conversion>>();

function indexOf(unit: UnitKey): Map<string, Conversion> {
  let index = indexes.get(unit);
  if (index) return index;
  indexes.set(unit, (index = new Map<string, Conversion>()));
  const { symbol, spoken, spellings = [], then, conversions = [] } = UNITS[unit];
  const own = { spellings: [symbol, spoken, ...spellings, ''], factor: 1, then };
  for (const conversion of [...conversions, own])
    for (const spelling of conversion.spellings)
      index.set(plainSpelling(spelling), conversion).set(`=${partsOf(spelling) ?? ''}`, conversion);
  index.delete('=');
  return index;
}

/** How a value written in `spelling` becomes one in `unit`; undefined if that is no unit of this quantity. */
export function findConversion(unit: UnitKey, spelling: string): Conversion | undefined {
  if (spelling.length > LONGEST_SPELLING || spelling.includes('=')) return undefined;
  const index = indexOf(unit);
  return index.get(spelling && plainSpelling(spelling)) ?? index.get(`=${partsOf(spelling) ?? ''}`);
}

export function needsSize({ times, over }: Conversion): boolean {
  return (times ?? over) !== undefined;
}

export function factorAt({ factor, times, over }: Conversion, size: Size): number {
  return (factor * (times ? size[times] : 1)) / (over ? size[over] : 1);
}

/** What to multiply by to get `unit`; undefined if `spelling` is no such unit, or needs a size and has none. */
export function conversionFactor(unit: UnitKey, spelling: string, size?: Size): number | undefined {
  const conversion = findConversion(unit, spelling);
  if (!conversion || !needsSize(conversion)) return conversion?.factor;
  return size && factorAt(conversion, size);
}

/** "3.5 mm", "30%", or a bare ratio. */
export function withUnit(text: string, unit: UnitKey): string {
  const { symbol } = UNITS[unit];
  return symbol === '' || symbol === '%' || symbol === '°' ? text + symbol : `${text} ${symbol}`;
}
