// An explanation between two times as a sheet: its sentences, and each event's share.
import { capitalised, oneLine } from '../../base/text.js';
import { eventWords } from '../../case/course.js';
import { RESULTS } from '../../vocabulary/results.js';
import { clockTime } from '../../grammar/time.js';
import type { WhyBetween } from '../../study/why/between-sentences.js';
import type { Sheet } from '../sheet.js';
import { sharesTable } from './why.js';
import { resultWords } from './words.js';

export function whyBetweenSheet({ course, from, to, result, change, shares, sentences }: WhyBetween): Sheet {
  const rows = shares
    .filter(
      ({ events, effect }) => events.length > 0 || Math.abs(effect) >= 10 ** -(RESULTS[result].decimals + 1),
    )
    .map(({ events, name, effect }) => {
      const label =
        events.length === 1 ? `${clockTime(events[0].at)} ${eventWords(events[0])}` : capitalised(name);
      return [label, effect] as const;
    });
  const title = `Each event's share of ${resultWords(result)}, given those before it`;
  return {
    title: `Why: ${resultWords(result)}, ${clockTime(from)} to ${clockTime(to)} (${oneLine(course)})`,
    findings: sentences,
    warnings: [],
    tables: rows.length > 1 ? [{ ...sharesTable(result, rows, change), title, corner: 'Event' }] : [],
  };
}
