// A number with a unit, or with several: 3,5 mm, 10 ml/kg, 7 lb 8 oz.
import { readQuantity } from './numbers.js';
import type { Quantity } from './numbers.js';
import { compact, listOf } from '../base/text.js';
import { conversionFactor, factorAt, findConversion, needsSize, UNITS } from '../vocabulary/units.js';
import { withoutUcum } from '../vocabulary/unit-spelling.js';
import type { Conversion } from '../vocabulary/units.js';
import { patientOf, refuse, shown, sizeOf, tidy, typedText } from './field.js';
import type { Field, Parsed } from './field.js';

/** What a text could mean, in the field's own unit, before any check of its range. */
export interface Amount {
  readonly values: readonly number[];
  readonly conversion: Conversion;
  /** The numbers as typed, if no unit went with them. */
  readonly bare?: readonly number[];
  /** The unit that was understood without being typed. */
  readonly understood?: string;
  readonly converted: boolean;
}

/** 5/12 is five months, as British notes write it. */
const SHORTHAND_SPANS: Record<string, string> = { 12: 'months', 52: 'weeks', 7: 'days' };
const HAEMATOCRIT_FIRST = /^(ha?ematocrit|hct|pcv)\s*:?\s*(?=[\d.,])/i;
const COMPOUND_PART = /(\d+(?:[.,]\d+)?)\s*([\p{L}'"′″’”#]*)\.?(?:\s+and\s+|\s*[,+-]?\s*)/uy;

/** A smaller metric unit may go unsaid if all its digits are there. */
const FULL_DIGITS: Record<string, number> = { g: 3, cm: 2 };
const QUARTERS: Record<string, string> = {
  '¼': '.25',
  '1/4': '.25',
  '½': '.5',
  '1/2': '.5',
  '¾': '.75',
  '3/4': '.75',
};

/** 7½ lb and 7 1/2 lb as 7.5 lb. */
function withDecimals(text: string): string {
  if (text.length > 200) return text;
  return text.replace(
    /(?<![\d.,/])(\d+)(?: ?([¼½¾])| (1\/[24]|3\/4))(?![\d/]|[.,]\d)/,
    (_, whole: string, sign?: string, stroke?: string) => whole + QUARTERS[sign ?? stroke ?? ''],
  );
}

/** A whole number of one unit, then less than one of it in smaller ones. */
function readCompound(field: Field, text: string): Amount | undefined {
  let [sum, count] = [0, 0];
  let last: { conversion: Conversion; number: number } | undefined;
  const plain = withoutUcum(text)
    .trim()
    .replace(/\s+old$/i, '');
  for (let at = 0; at < plain.length; at = COMPOUND_PART.lastIndex, count++) {
    COMPOUND_PART.lastIndex = at;
    const [, digits, written] = COMPOUND_PART.exec(plain) ?? [];
    if (digits === undefined || (!last && written === '')) return undefined;
    const next = last?.conversion.then ?? [];
    // "5 ft 7", "7 lb 8" and "1m70" are plain enough, but "5 kg 2" could be 5.2 kg.
    const isPlain = ['in', 'oz', 'lb'].includes(next[0]) || digits.length === FULL_DIGITS[next[0]];
    const unit = written || (isPlain ? next[0] : undefined);
    const conversion = unit === undefined ? undefined : findConversion(field.unit, unit);
    if (!conversion) return undefined;
    const number = Number(digits.replace(',', '.'));
    if (last) {
      const follows = next.some((each) => findConversion(field.unit, each) === conversion);
      if (!follows || !Number.isInteger(last.number)) return undefined;
      if (tidy(number * conversion.factor) >= tidy(last.conversion.factor))
        refuse(field, `has too many ${unit} to be one value`);
    }
    sum += number * conversion.factor;
    last = { conversion, number };
  }
  return last && count > 1
    ? { values: [tidy(sum)], conversion: last.conversion, converted: true }
    : undefined;
}

function quantityOf(field: Field, raw: unknown): Quantity | undefined {
  if (typeof raw === 'number') return Number.isFinite(raw) ? { readings: [raw + 0], unit: '' } : undefined;
  if (typeof raw !== 'string') return undefined;
  const named = field.unit === 'haemoglobin' && HAEMATOCRIT_FIRST.test(raw.trim());
  const quantity = readQuantity(named ? raw.trim().replace(HAEMATOCRIT_FIRST, '') : raw, field.whole);
  if (!quantity) return undefined;
  if (named)
    return findConversion(field.unit, quantity.unit || '%')?.by
      ? { ...quantity, unit: quantity.unit || 'hct' }
      : undefined;
  if (field.unit !== 'years' && field.unit !== 'months') return quantity;
  const span = /^\/\s*(12|52|7)$/.exec(quantity.unit)?.[1];
  return { ...quantity, unit: span ? SHORTHAND_SPANS[span] : quantity.unit.replace(/^-(?=\p{L})/u, '') };
}

/** Reads a part of what was typed, or all of it. A `difference` is not a level: 1 °F of it is 0.56 °C. */
export function readAmount(field: Field, typed: unknown = field.raw, difference = false): Amount {
  const part = typeof typed === 'string' ? withDecimals(typed) : typed;
  const quantity = quantityOf(field, part) ?? refuse(field, 'is not a number');
  const { readings } = quantity;
  const spelling = quantity.unit || (field.context.unit ?? '');
  const conversion = findConversion(field.unit, spelling);
  if (!conversion) {
    const compound = quantity.unit && readCompound(field, String(part));
    return compound || refuse(field, 'is not a number in a known unit', unitsHint(field));
  }
  // A haematocrit is written as a fraction as often as an FiO2 is.
  const takesFractions = field.fractions ?? (conversion.by !== undefined && conversion.factor < 1);
  const isFraction = takesFractions && /^$|^h/i.test(quantity.unit) && Math.abs(readings[0]) <= 1;
  const scale = needsSize(conversion) ? factorAt(conversion, sizeOf(patientOf(field))) : conversion.factor;
  const factor = isFraction ? 100 * scale : scale;
  // A size is itself an estimate, so more digits would only clutter a saved case.
  const rounded = needsSize(conversion) ? (value: number) => Number(value.toPrecision(5)) + 0 : tidy;
  const zero = difference ? 0 : (conversion.zero ?? 0);
  return {
    values: readings.map((reading) => (factor === 1 ? reading : rounded((reading - zero) * factor))),
    conversion,
    bare: spelling === '' ? readings : undefined,
    understood: quantity.unit === '' && !isFraction ? spelling : undefined,
    converted: factor !== 1 || needsSize(conversion),
  };
}

function unitsHint({ unit }: Field): string {
  const { symbol, conversions = [] } = UNITS[unit];
  const others = conversions.map(({ spellings }) => spellings[0]);
  return others.length === 0 ? '' : `It can be in ${listOf([symbol, ...others], 'or')}. `;
}

function likelyUnitHint(field: Field, readings: readonly number[]): string {
  const size = field.context.patient && sizeOf(field.context.patient);
  for (const reading of readings) {
    const likely = (UNITS[field.unit].conversions ?? [])
      .filter((each) => each.likely)
      .filter(({ spellings, zero = 0 }) =>
        field.accepts((reading - zero) * (conversionFactor(field.unit, spellings[0], size) ?? NaN)),
      )
      .map(({ spellings }) => spellings[0]);
    if (likely.length > 0)
      return likely.map((unit) => `If it is in ${unit}, type "${reading} ${unit}". `).join('');
    if (field.unit === 'percent' && reading > 0 && reading <= 1 && field.accepts(reading * 100)) {
      return `If it is a fraction, type ${compact(reading * 100)}. `;
    }
  }
  return '';
}

/** The one of `values` that is allowed. */
export function onlyAllowed(field: Field, values: readonly number[], outOfRange: () => never): number {
  const allowed = [...new Set(values)].filter((value) => field.accepts(value));
  if (allowed.length === 0) outOfRange();
  if (allowed.length > 1)
    refuse(field, `could be ${listOf(allowed.map(String), 'or')}`, 'Type the one that you mean. ');
  return allowed[0];
}

/** What a conversion rests on: " for 12 kg and a BSA of 0.5 m²". */
export function basisOf({ context: { patient } }: Field, { times, over, by }: Conversion): string {
  if (by) return `, as ${by}`;
  if (!patient || !(times ?? over)) return '';
  const { weight, bsa } = sizeOf(patient);
  const kg =
    patient.weight === null ? `an estimated ${Number(weight.toPrecision(3))} kg` : shown(weight, 'kg');
  const used = [
    [times, over].includes('weight') && kg,
    [times, over].includes('bsa') && `a BSA of ${shown(bsa, 'bsa')}`,
  ];
  return ` for ${listOf(used.filter((each) => each !== false))}`;
}

function caveat({ context: { patient }, unit }: Field, value: number): string {
  const indexed = patient
    ? `, which gives ${shown(value * patient.bsa, unit)} at ${shown(patient.bsa, 'bsa')}`
    : '';
  return `taken as indexed; if it is not, multiply it by BSA${indexed}`;
}

export function parseAmount(field: Field, part: unknown = field.raw): Parsed<number> {
  const { values, conversion, bare, understood, converted } = readAmount(field, part);
  const value = onlyAllowed(field, values, () => {
    const basis = basisOf(field, conversion);
    if (converted && !bare) refuse(field, `is out of range, at ${shown(values[0], field.unit)}${basis}`);
    refuse(field, 'is out of range', bare ? likelyUnitHint(field, bare) : '');
  });
  if (!converted && !conversion.unindexed) return { value };
  const typed = understood ? `${typedText(field)} ${understood}` : typedText(field);
  const said = [
    converted && `${shown(value, field.unit)}${basisOf(field, conversion)}`,
    conversion.unindexed && caveat(field, value),
  ];
  return { value, note: `${typed} is ${said.filter(Boolean).join(', ')}` };
}
