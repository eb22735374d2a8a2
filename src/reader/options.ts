// How the options of a list are read out, and found again by what was heard.
import { fold, quote } from '../base/text.js';
import { matching } from '../workflow/ui.js';
import type { Option } from '../workflow/ui.js';
import { speakable } from './speech.js';
import type { Voice } from './voice.js';

/** An option that stands for its own label is an ID or a run's name: someone's own text, which is left as it is. */
export function heardName(
  { value, label, spoken = label }: Option<unknown>,
  rename: Voice['rename'],
): string {
  const quoted = quote(spoken);
  if (rename(quoted) !== quoted) return rename(quoted);
  return value === label ? spoken : speakable(spoken, false);
}

/** By the name that was heard or any other, or else all of a group. */
export function named<T>(options: readonly Option<T>[], rename: Voice['rename'], typed: string): Option<T>[] {
  const heard = options.filter((option) => heardName(option, rename).toLowerCase() === typed.toLowerCase());
  if (heard.length === 1 && !options.some(({ label }) => label === typed)) return heard;
  const found = matching(options, typed);
  const inGroup = options.filter(
    ({ group = '' }) => fold(typed).length > 2 && fold(group).startsWith(fold(typed)),
  );
  return found.length === 0 || (inGroup.length > 0 && found.length > 1) ? inGroup : found;
}

/** A run that is heard by its number has its changes in its label. */
function detailOf({ label, spoken = label, detail }: Option<unknown>, rename: Voice['rename']): string {
  const text = detail || (rename(quote(spoken)) === quote(spoken) ? '' : spoken.replaceAll(', ', '; '));
  return text && `: ${text}`;
}

export function readOut<T>(
  voice: Voice,
  options: readonly Option<T>[],
  suffix: (option: Option<T>) => string,
): void {
  const { terse, rename } = voice;
  voice.sayAsWritten(
    ...options.flatMap((option, at) => [
      ...(option.group && option.group !== options[at - 1]?.group
        ? [speakable(`${option.group}:`, terse)]
        : []),
      `${at + 1}. ${heardName(option, rename)}${speakable(detailOf(option, rename) + (option.disabled ? ', not now' : '') + suffix(option), terse)}`,
    ]),
  );
}
