// How `svsim archive list` and `show` print.
import type { ArchivedCase, CaseSummary, Listing } from '../../archive/archive.js';
import { whyOutdated } from '../../archive/outdated.js';
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { jsonText } from '../../base/json.js';
import { finishRun, planCase, runNames } from '../../case/patient-case.js';
import type { ComputedCase } from '../../case/patient-case.js';
import { fixed, oneLine, plural, safeLines } from '../../base/text.js';
import { padEnd, truncate, widthOf, wrap } from '../../tui/fit.js';
import type { Format } from '../arguments/options.js';
import { EXIT, print, warn } from './output.js';
import { printRuns, reportRuns, runsJson } from './runs.js';

const LIST_KEYS = ['id', 'circulation', 'bsa', 'runCount', 'example', 'savedAt', 'notes'] as const;
/** A longer ID is printed whole, so that it can be copied, but does not widen the column. */
const WIDEST_ID = 32;
const NARROWEST_NOTES = 12;
const PIPED_WIDTH = 120;

/** The day in the user's time zone. */
function dayOf(savedAt: string): string {
  const date = new Date(savedAt);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function firstLine(notes: string): string {
  return oneLine(notes.split('\n', 1)[0]);
}

function listTable(cases: readonly CaseSummary[]): string {
  const rows = [
    ['ID', 'Circulation', 'BSA', 'Runs', 'Saved', 'Notes'],
    ...cases.map(({ id, circulation, bsa, runCount, savedAt, notes }) => [
      oneLine(id),
      CIRCULATIONS[circulation].label,
      fixed(bsa, 2),
      String(runCount),
      savedAt === null ? 'example' : dayOf(savedAt),
      firstLine(notes),
    ]),
  ];
  const widths = rows[0].slice(0, -1).map((_, at) =>
    Math.min(
      WIDEST_ID,
      rows.reduce((widest, cells) => Math.max(widest, widthOf(cells[at])), 0),
    ),
  );
  const used = widths.reduce((sum, width) => sum + width + 2, 0);
  const room = Math.max(NARROWEST_NOTES, (process.stdout.columns || PIPED_WIDTH) - used);
  const cell = (text: string, at: number): string => {
    if (at === widths.length) return truncate(text, room);
    return widthOf(text) > widths[at] ? text : padEnd(text, widths[at]);
  };
  return rows.map((cells) => cells.map(cell).join('  ').trimEnd()).join('\n');
}

/** A sentence for each case, since columns do not read aloud. */
function listSentences(cases: readonly CaseSummary[]): string {
  const lines = cases.map(({ id, circulation, bsa, runCount, savedAt, notes }) =>
    (
      `${oneLine(id)}. ${CIRCULATIONS[circulation].spoken}, body surface area ${fixed(bsa, 2)}, ` +
      `${plural(runCount, 'modified run')}, ${savedAt === null ? 'an example' : `saved ${dayOf(savedAt)}`}. ` +
      firstLine(notes)
    ).trimEnd(),
  );
  return [`${plural(cases.length, 'case')}.`, ...lines].join('\n');
}

export async function printList(
  { cases, problems }: Listing,
  format: Format,
  spoken: boolean,
): Promise<void> {
  if (format === 'json') process.stdout.write(jsonText({ cases, problems }));
  else if (format === 'csv') {
    const { csvText } = await import('../../base/csv.js');
    process.stdout.write(csvText([LIST_KEYS, ...cases.map((each) => LIST_KEYS.map((key) => each[key]))]));
  } else if (cases.length === 0) print('The archive has no cases to list.');
  else print(spoken ? listSentences(cases) : listTable(cases));
  problems.forEach(warn);
  if (problems.length > 0) process.exitCode = EXIT.failed;
}

/** The saved runs as they are, and the others computed now. */
async function completed(archived: ArchivedCase): Promise<ComputedCase> {
  if (archived.runs.length === runNames(archived.patientCase).length) return archived;
  const { localEngine } = await import('../../engine/host/local.js');
  const runs = planCase(archived.patientCase).map(
    async (planned) =>
      archived.runs.find((run) => run.name === planned.name) ??
      finishRun(planned, await localEngine.simulate(planned.scenario)),
  );
  return { ...archived, runs: await Promise.all(runs) };
}

export async function printCase(archived: ArchivedCase, format: Format): Promise<void> {
  const computed = await completed(archived);
  const { notes, measured } = archived.patientCase;
  const outdated = whyOutdated(archived);
  if (format === 'json') {
    process.stdout.write(jsonText({ ...runsJson(computed), notes, measured, outdated: outdated ?? null }));
    reportRuns(computed.runs);
  } else {
    const width = process.stdout.columns || PIPED_WIDTH;
    if (format === 'table' && notes.trim()) print(`${wrap(safeLines(notes.trim()), width).join('\n')}\n`);
    await printRuns(computed, format);
  }
  if (outdated) warn(`${outdated} "svsim run" with this ID computes them afresh.`);
}
