// What the listener has chosen to hear.
import { InputError } from '../base/errors.js';
import { findSite, parseResultKey, resultsNamed } from '../grammar/names.js';
import { RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import { listOf, lowerFirst } from '../base/text.js';
import { nameAndValue, wordsOf } from './commands.js';
import { hint } from './hints.js';

/** The results that are said after each change, in this order. With none, the largest changes are. */
export type Watched = readonly ResultKey[];

/** Names parted by commas, "and", or only spaces. A site stands for all that is measured there. */
export function parseWatched(typed: string): ResultKey[] {
  const keys: ResultKey[] = [];
  for (const piece of typed.split(/[,;]|\band\b/i)) {
    for (let rest = piece.trim(); rest !== '';) {
      const [name, after] = nameAndValue(wordsOf(rest), (each) => resultsNamed(each).length > 0);
      const isKnown = resultsNamed(name).length > 0;
      keys.push(...(isKnown ? (findSite(name)?.results ?? resultsNamed(name)) : [parseResultKey(rest)]));
      rest = after;
    }
  }
  if (keys.length === 0)
    throw new InputError(`No result is named. ${hint('choose two', 'watch saturation, oxygen delivery')}`);
  return [...new Set(keys)];
}

/** What `watch` and `unwatch`, followed by these words, leave. */
export function watchedAfter(watched: Watched, word: 'watch' | 'unwatch', typed: string): Watched {
  if (/^(all|none|nothing|off|default|largest|everything)$/i.test(typed)) return [];
  if (typed === '') return word === 'watch' ? watched : [];
  const added = word === 'watch' ? /^(?:also|add) (.+)$|^(.+) (?:too|as well)$/i.exec(typed) : null;
  const keys = parseWatched(added ? (added[1] ?? added[2]) : typed.replace(/^only /i, ''));
  if (word === 'unwatch') return watched.filter((key) => !keys.includes(key));
  return added ? [...new Set([...watched, ...keys])] : keys;
}

export function watchedLines(watched: Watched): string[] {
  if (watched.length === 0)
    return [
      'After each change, you hear the results that moved most.',
      hint('choose them yourself', 'watch saturation, oxygen delivery'),
    ];
  return [
    `After each change, you hear only ${listOf(watched.map((key) => lowerFirst(RESULTS[key].spoken)))}.`,
    `${hint('add one', 'watch also, then its name')} ${hint('hear the largest changes again', 'unwatch')}`,
  ];
}
