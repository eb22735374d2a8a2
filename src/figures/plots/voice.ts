// Numbers as they are said aloud.
import { UNITS } from '../../vocabulary/units.js';
import type { Axis } from '../chart.js';
import { valueText } from './axes.js';

export interface Voice {
  /** "minus 4.2". */
  bare(value: number): string;
  /** The same with its unit, unless the listener asked for none. */
  full(value: number): string;
}

export function voiceOf(axis: Axis, terse: boolean): Voice {
  const unit = terse ? '' : UNITS[axis.unit].spoken;
  // A screen reader set to skip punctuation would drop a minus sign.
  const bare = (value: number): string => String(Number(valueText(value, axis))).replace(/^-/, 'minus ');
  return { bare, full: (value) => `${bare(value)} ${unit}`.trimEnd() };
}

/** A name for the middle of a sentence. A proper name or an abbreviation keeps its capitals. */
export function inSentence(name: string): string {
  return /^\p{Lu}\p{Ll}/u.test(name) && !name.startsWith('Fontan')
    ? name[0].toLowerCase() + name.slice(1)
    : name;
}

export function percent(share: number): string {
  return share < 0.005 ? 'under 1 percent' : `${Math.round(100 * share)} percent`;
}
