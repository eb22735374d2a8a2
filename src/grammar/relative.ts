// A change from what the patient has now: +1, -20% or x2.
import { readQuantity } from './numbers.js';
import { compact } from '../base/text.js';
import { findConversion } from '../vocabulary/units.js';
import { basisOf, onlyAllowed, readAmount } from './amount.js';
import { refuse, shown, tidy, typedText } from './field.js';
import type { Field, Parsed } from './field.js';

export type Relative =
  | { readonly kind: 'step'; readonly sign: 1 | -1; readonly size: string }
  | { readonly kind: 'percent' | 'times'; readonly factors: readonly number[] };

const WORDS = new Map([
  ['double', 2],
  ['doubled', 2],
  ['half', 0.5],
  ['halved', 0.5],
]);

/** Undefined if the text is not written as a change. */
export function readRelative({ raw, unit }: Field): Relative | undefined {
  if (typeof raw !== 'string' || raw.length > 200) return undefined;
  const text = raw
    .trim()
    .replace(/^[\u2212\u2010-\u2015－]/, '-')
    .replace(/^＋/, '+');
  const word = WORDS.get(text.toLowerCase());
  if (word) return { kind: 'times', factors: [word] };
  // A factor's own unit is "x", so there 2x is the value 2.
  const suffixed = findConversion(unit, 'x') ? null : /^([\d.,]+)\s*[x×]$/i.exec(text);
  const times = readQuantity((/^[x×*]\s*([\d.,]+)$/i.exec(text) ?? suffixed)?.[1] ?? '');
  if (times?.unit === '') return { kind: 'times', factors: times.readings };
  const [, mark, size] = /^([+-])\s*([.,]?\p{Nd}.*)$/su.exec(text) ?? [];
  if (mark === undefined) return undefined;
  const sign = mark === '+' ? 1 : -1;
  const quantity = readQuantity(size);
  if (quantity?.unit && findConversion('percent', quantity.unit))
    return { kind: 'percent', factors: quantity.readings.map((each) => 1 + (sign * each) / 100) };
  return { kind: 'step', sign, size: unit === 'percent' ? size.replace(/\s*(points?|pts?|pp)$/i, '') : size };
}

/** `present` gives the value that is changed; it is asked only once the text is known to be sound. */
export function parseRelative(field: Field, change: Relative, present: () => number): Parsed<number> {
  const inPercent = field.unit === 'percent' || findConversion(field.unit, field.context.unit ?? '')?.by;
  if (change.kind === 'percent' && inPercent) {
    const [factor] = change.factors;
    const points = `${factor < 1 ? '' : '+'}${compact(100 * (factor - 1))}`;
    refuse(
      field,
      'is ambiguous for a percentage',
      `Type ${points} for so many points, or x${compact(factor)} for a share of the present value. `,
    );
  }
  // Where 0.4 is 40%, +1 is still one point.
  const inPoints = change.kind === 'step' && readQuantity(change.size)?.readings[0] === 1;
  const step =
    change.kind === 'step'
      ? readAmount(inPoints ? { ...field, fractions: false } : field, change.size, true)
      : undefined;
  const steps = step?.values ?? [];
  const from = present();
  if (change.kind !== 'step' && from === 0)
    refuse(field, 'changes nothing, since the baseline has none', 'Type the value itself. ');
  const values =
    change.kind === 'step'
      ? steps.map((each) => tidy(Number((from + change.sign * each).toFixed(10))))
      : change.factors.map((factor) => tidy(from * factor));
  const before = shown(from, field.unit);
  const value = onlyAllowed(field, values, () =>
    refuse(field, `would take ${before} to ${shown(values[0], field.unit)}, which is out of range`),
  );
  const basis = step ? basisOf(field, step.conversion) : '';
  const caveat = step?.conversion.unindexed ? '; the change is taken as indexed' : '';
  return {
    value,
    note: `${typedText(field)} takes ${before} to ${shown(value, field.unit)}${basis}${caveat}`,
  };
}
