// What a cohort job says on standard error: its progress, its bad rows, and how it ended.
import { flaggedName } from '../../vocabulary/run.js';
import { plural, quote } from '../../base/text.js';
import { FIT_COLUMNS } from '../../cohort/fit-columns.js';
import type { FinishedRow } from '../../cohort/resume.js';
import type { ComputedPatient } from '../../cohort/rows/patient.js';
import { EXIT, tell } from '../printing/output.js';
import type { FitTally } from './fit-tally.js';
import { progressBar } from './progress.js';

/** Of each kind of remark. Faults and flagged runs are never held back. */
const MOST_REMARKS = 20;

export interface BatchLog {
  /** How many patients are in the output. */
  done(): number;
  /** Counts a row that an earlier job finished. */
  kept(row: FinishedRow): void;
  computed(patient: ComputedPatient): void;
  /** Makes way for other text on the terminal. */
  clear(): void;
  /** Sums up, and sets the exit code. */
  finish(): void;
}

function timeLeft(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** `outputHasWarnings` allows a long list of warnings to be cut short here. */
export function batchLog(
  total: number,
  plainLines: boolean,
  outputHasWarnings: boolean,
  fits?: FitTally,
): BatchLog {
  const bar = progressBar('Cohort', plainLines);
  const counts = { kept: 0, computed: 0, bad: 0, flagged: 0, unsettled: 0, warnings: 0, remarks: 0 };
  const done = (): number => counts.kept + counts.computed;
  let startedAt = 0;
  const say = (text: string): void => {
    bar.clear();
    tell(text);
  };
  const count = (row: FinishedRow): void => {
    const { patient, isBad, isFlagged, isSettled } = row;
    fits?.add(row);
    for (const fault of patient.faults) say(`Error: ${fault}`);
    counts.bad += Number(isBad);
    counts.flagged += Number(isFlagged);
    counts.unsettled += Number(!isSettled);
  };

  return {
    done,
    clear: bar.clear,
    kept(row) {
      counts.kept++;
      count(row);
    },
    computed(patient) {
      const { line, id, runs, faults, remarks, fit } = patient;
      const who = (): string => `line ${line} (patient ${quote(id)})`;
      if (counts.computed++ === 0) startedAt = Date.now();
      count({
        patient,
        isBad: faults.length > 0,
        isFlagged: runs.some((run) => run.flag),
        isSettled: runs.every((run) => run.settled),
        isMatched: fit?.matched,
        result: (key) => runs[0]?.results[key] ?? null,
      });
      for (const remark of remarks) if (++counts.remarks <= MOST_REMARKS) say(`Note: ${remark}`);
      if (fit && !fit.matched) {
        const missed = FIT_COLUMNS.fitMissed(fit).replaceAll(' ', ', ');
        const fault = `the fit ${missed ? `misses ${missed}` : 'did not settle'}.`;
        say(`Warning: ${who()}: ${[fault, ...fit.contradictions].join(' ')}`);
      }
      if (fit?.alternatives.length && ++counts.remarks <= MOST_REMARKS)
        say(
          `Note: ${who()}: the saturation fits as well with ${FIT_COLUMNS.fitAlternatives(fit)}. The row shows the first.`,
        );
      for (const run of runs) {
        run.warnings.forEach((warning, at) => {
          if ((run.flag && at === 0) || !outputHasWarnings || ++counts.warnings <= MOST_REMARKS)
            say(`Warning: ${who()}, ${flaggedName(run)}: ${warning}`);
        });
      }
      const pace = (Date.now() - startedAt) / 1000 / (counts.computed - 1);
      const left = counts.computed > 10 ? `, about ${timeLeft(pace * (total - done()))} left` : '';
      bar.update(done() / total, `${done()} of ${total}${left}`);
    },
    finish() {
      bar.clear();
      const { bad, flagged, unsettled, warnings, remarks } = counts;
      if (remarks > MOST_REMARKS)
        say(`Not shown: ${plural(remarks - MOST_REMARKS, 'more note')} like those above.`);
      if (warnings > MOST_REMARKS)
        say(`Not shown: ${plural(warnings - MOST_REMARKS, 'more warning')}. The output holds them all.`);
      const troubles = [bad > 0 && `${bad} with an error`, flagged > 0 && `${flagged} flagged`].filter(
        Boolean,
      );
      if (troubles.length > 0) say(`${plural(done(), 'patient')}: ${troubles.join(', ')}.`);
      fits?.lines().forEach(say);
      if (bad + unsettled + (fits?.unmatched() ?? 0) > 0) process.exitCode = EXIT.failed;
    },
  };
}
