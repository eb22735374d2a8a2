// How well a cohort was fitted, over all of its patients.
import { RESULT_KEYS, RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { fixed, plural, signed } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import type { FinishedRow } from '../../cohort/resume.js';
import { toleranceOf } from '../../study/fit/tolerance.js';

export interface FitTally {
  add(row: FinishedRow): void;
  unmatched(): number;
  lines(): string[];
}

export function fitTally(): FitTally {
  const counts = { matched: 0, unmatched: 0, unmeasured: 0, flagged: 0 };
  const byResult = new Map<ResultKey, { count: number; within: number; sum: number; worst: number }>();
  return {
    add({ patient, isBad, isFlagged, isMatched, result }) {
      if (isMatched === undefined) return void (counts.unmeasured += Number(!isBad));
      counts[isMatched ? 'matched' : 'unmatched']++;
      counts.flagged += Number(isFlagged);
      for (const [key, measured] of Object.entries(patient.toFit?.measured ?? {}) as [ResultKey, number][]) {
        const miss = (result(key) ?? 0) - measured;
        const { count = 0, within = 0, sum = 0, worst = 0 } = byResult.get(key) ?? {};
        byResult.set(key, {
          count: count + 1,
          within: within + Number(Math.abs(miss) <= toleranceOf(key, measured)),
          sum: sum + Math.abs(miss),
          worst: Math.abs(miss) > Math.abs(worst) ? miss : worst,
        });
      }
    },
    unmatched: () => counts.unmatched,
    lines() {
      const { matched, unmatched, unmeasured, flagged } = counts;
      const results = RESULT_KEYS.flatMap((key) => {
        const tally = byResult.get(key);
        if (!tally) return [];
        const { label, unit, decimals } = RESULTS[key];
        const symbol = unit === 'percent' ? 'points' : UNITS[unit].symbol;
        const places = Math.max(1, decimals);
        const mean = `${fixed(tally.sum / tally.count, places)} ${symbol}`.trim();
        return `  ${label}: met in ${tally.within} of ${tally.count}; off by ${mean} on average, ${signed(tally.worst, places)} at worst.`;
      });
      const others = [
        flagged > 0 ? ` These figures include ${flagged} flagged.` : '',
        unmeasured > 0 ? ` ${unmeasured} with no measurement ran unfitted.` : '',
      ];
      return [
        `Fit: ${matched} of ${plural(matched + unmatched, 'patient')} matched every measurement.${others.join('')}`,
        ...results,
      ];
    },
  };
}
