// The number of a mystery case.
import { randomInt } from 'node:crypto';
import { InputError } from '../base/errors.js';
import { quote } from '../base/text.js';

const LARGEST_SEED = 2 ** 32 - 1;

/** Short enough to call out to a class. */
export const anySeed = (): number => randomInt(1, 10_000);

export function parseSeed(field: string, typed: string): number {
  if (/^\d+$/.test(typed.trim()) && Number(typed) <= LARGEST_SEED) return Number(typed);
  throw new InputError(
    `${field}: ${quote(typed)} is not a case's number. Type a whole number, up to ${LARGEST_SEED}.`,
  );
}
