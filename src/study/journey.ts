// From one patient through each later operation, at its usual age.
import { CIRCULATIONS, laterOperations } from '../vocabulary/circulations.js';
import type { Circulation } from '../vocabulary/circulations.js';
import { ageOf } from '../vocabulary/growth.js';
import type { Changes, Inputs } from '../vocabulary/inputs.js';
import type { ModifiedRun } from '../case/patient-case.js';
import { runDefaults } from '../case/resolve-run.js';
import { compact, plural } from '../base/text.js';

/** Years. Growth ends here, and a child's Fontan is looked at on the way. */
const GROWN_UP = 18;
const ON_THE_WAY = 10;
/** With fewer months than this between two operations, nothing is outgrown. */
const LEAST_WAIT = 1;

/** "5 days", "5 months" or "3.5 years". */
export function ageText(years: number): string {
  const months = years * 12;
  if (months < 1) return plural(Math.round(years * 365), 'day');
  return months < 23.5 ? plural(Math.round(months), 'month') : `${compact(Math.round(years * 2) / 2)} years`;
}

/**
 * The runs of a patient's journey, in order: the child just before each operation, having outgrown the last one,
 * and weeks after it. A patient who is past the usual age has the operation now. After a Fontan, only growth is left,
 * and an adult has no journey.
 */
export function journeyRuns(baseline: Inputs): ModifiedRun[] {
  const age = ageOf(baseline);
  const monthsTo = (years: number): number => Math.max(0, Math.round((years - age) * 12));
  const stop = (name: string, grow: number, changes: Changes): ModifiedRun => ({
    name: `${name}, ${ageText(age + grow / 12).replace(/^0 days$/, 'newborn')}`,
    changes: { ...changes, ...(grow > 0 && { grow }), response: 'adapted' },
  });
  const operations = laterOperations(baseline.circulation);
  if (operations.length === 0) {
    return [ON_THE_WAY, GROWN_UP]
      .filter((years) => years - age >= 1)
      .map((years) => stop('Grown', monthsTo(years), {}));
  }
  const asOperated = (circulation: Circulation, months: number): Changes => {
    // The shunt stays the size that it was sewn in at.
    const { shunt } = runDefaults(baseline, circulation, months);
    return { circulation, ...(shunt !== null && { shunt }) };
  };
  let last: { changes: Changes; months: number } = { changes: {}, months: 0 };
  return operations.flatMap((circulation) => {
    const { label, operatedAt } = CIRCULATIONS[circulation];
    const name = label.replace(/ child$/, '');
    const months = monthsTo(operatedAt);
    const before = months - last.months >= LEAST_WAIT ? [stop(`Before ${name}`, months, last.changes)] : [];
    last = { changes: asOperated(circulation, months), months };
    return [...before, stop(name, months, { circulation })];
  });
}
