// Values that are several numbers: a monitor's 85/45 (58), and a split such as 46/54.
import { readQuantity } from './numbers.js';
import { compact } from '../base/text.js';
import { withoutUcum } from '../vocabulary/unit-spelling.js';
import { findConversion } from '../vocabulary/units.js';
import { refuse, shown, tidy, typedText } from './field.js';
import type { Field, Parsed } from './field.js';

/** Pressures in mmHg, in the order typed. */
export interface Reading {
  readonly first: number;
  readonly second: number;
  /** In brackets, after "mean", or after a second stroke. */
  readonly third?: number;
}

export interface Pulse {
  readonly systolic: number;
  readonly diastolic: number;
  readonly mean: number;
  /** The mean was not typed, and lies a third of the way up. */
  readonly estimated: boolean;
}

const NUMBER = String.raw`(\d{1,3}(?:[.,]\d{1,2})?)`;
const UNIT = String.raw`(?: ?(mm ?hg|kpa|torr|cm ?h2o))?`;
const MEAN = String.raw`(?:mean|map|edp|ed|m|x)\.? ?[=:]? ?`;
const THIRD = String.raw` ?[,;]? ?(?:[([] ?(?:${MEAN})?${NUMBER}${UNIT} ?[)\]]|(?:/ ?(?:${MEAN})?|${MEAN}|(?<=[,;] |\d ))${NUMBER})`;
const READING = new RegExp(
  String.raw`^(?:a ?=? ?)?${NUMBER}${UNIT} ?(?:/|over) ?(?:v ?=? ?)?${NUMBER}${UNIT}(?:${THIRD})?${UNIT}$`,
);
const HIGHEST = 300;

function plain(raw: unknown): string {
  if (typeof raw !== 'string' || raw.length > 100 || /\p{No}/u.test(raw.replace(/h₂o/gi, ''))) return '';
  return withoutUcum(raw)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[⁄∕\\]/g, '/')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Undefined if the text is not a reading. */
export function readReading(field: Field): Reading | undefined {
  const text = plain(field.raw)
    .replace(/^([\d.]+) ?\(([\d.]+ ?\/ ?[\d.]+)\)/, '$2 ($1)')
    .replace(/^a ?=? ?([\d.]+),? v ?=? ?(?=\d)/, '$1/');
  const match = READING.exec(text);
  if (!match) {
    if (/^[\d.,]+ ?\/ ?\d/.test(text))
      refuse(field, 'is not a reading', 'Type it as 85/45, 85/45 (58) or 85/45/58. ');
    return undefined;
  }
  const [, first, unit1, second, unit2, bracketed, unit3, last, unit4] = match as (string | undefined)[];
  if (second?.includes(',') && !first?.includes(',') && !text.includes('kpa') && !(bracketed ?? last))
    refuse(
      field,
      'could end in one number or in two',
      'Type a point for a decimal, or a stroke between two. ',
    );
  const units = [unit1, unit2, unit3, unit4].filter((unit) => unit !== undefined);
  const factors = new Set(
    (units.length > 0 ? units : [field.context.unit ?? '']).map(
      (unit) => findConversion('mmHg', unit)?.factor,
    ),
  );
  const [factor] = factors;
  if (factor === undefined || factors.size > 1) refuse(field, 'is not a reading in one known unit');
  const [one, two, third] = [first, second, bracketed ?? last].map((each) =>
    each === undefined ? undefined : tidy(Number(each.replace(',', '.')) * factor),
  );
  if (one === undefined || two === undefined || Math.max(one, two, third ?? 0) > HIGHEST)
    refuse(field, `has a pressure above ${HIGHEST} mmHg`);
  return { first: one, second: two, third };
}

/** A reading from an artery. */
export function pulseOf(field: Field, { first: systolic, second: diastolic, third }: Reading): Pulse {
  if (systolic <= diastolic) refuse(field, 'needs systolic first, and higher than diastolic');
  if (diastolic === 0) refuse(field, 'has no diastolic pressure');
  if (third !== undefined && (third <= diastolic || third >= systolic))
    refuse(field, 'needs its mean last, and between diastolic and systolic');
  const mean = third ?? Number(((systolic + 2 * diastolic) / 3).toFixed(2));
  return { systolic, diastolic, mean, estimated: third === undefined };
}

/** The mean of an atrium's or a vein's reading, whose a and v waves come first. */
export function venousMeanOf(field: Field, { first, second, third }: Reading): number {
  if (third === undefined) refuse(field, 'has no mean', 'Type the mean alone, or last, as in 10/12 (8). ');
  if (third > Math.max(first, second)) refuse(field, 'has a mean above both of its waves');
  return third;
}

export function parsedMean(field: Field, mean: number): Parsed<number> {
  if (!field.accepts(mean)) refuse(field, `gives a mean of ${compact(mean)}, which is out of range`);
  return { value: mean, note: `${typedText(field)} is a mean of ${shown(mean, field.unit)}` };
}

/** A ratio typed as its two sides: 46/54, 46%:54% or 1.5 to 1. Undefined for any other text. */
export function parseRatio(field: Field): Parsed<number> | undefined {
  const match = /^([\d.,]+) ?%? ?(?:[/:]|to) ?([\d.,]+) ?%?$/.exec(plain(field.raw));
  if (!match) return undefined;
  const [above, below] = [match[1], match[2]].map((side) => {
    const quantity = readQuantity(side);
    return quantity?.unit === '' ? quantity.readings[0] : refuse(field, 'is not a ratio');
  });
  const value = below === 1 ? above : Number((above / below).toPrecision(4));
  if (!field.accepts(value)) refuse(field, 'is out of range');
  return below === 1 ? { value } : { value, note: `${typedText(field)} is a ratio of ${compact(value)}` };
}
