// The output, told in words.
import { headlineResultsOf } from '../vocabulary/results.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import { listOf, quote } from '../base/text.js';
import type { Plot } from '../figures/chart.js';
import { describeHeart } from '../figures/heart/describe.js';
import { describePlot } from '../figures/plots/describe.js';
import { resultsTable } from '../figures/run-tables.js';
import type { Sheet } from '../figures/sheet.js';
import type { Table } from '../figures/table.js';
import { journeyRuns } from '../study/journey.js';
import { offersRestoreMap } from '../workflow/actions/studies/solve.js';
import { baselineInputs } from '../workflow/fields.js';
import { changesName } from '../workflow/naming.js';
import { activeRuns, heldIn, staleReason, staleSheetReason, tickedRuns } from '../workflow/select.js';
import { heartViewOf, plotOf, runOnHeart, shownSheet, tablesOf } from '../workflow/shown.js';
import type { State, Study } from '../workflow/state.js';
import type { Ui } from '../workflow/ui.js';
import { hint } from './hints.js';
import type { Watched } from './listener.js';
import { legendLines } from './run-names.js';
import { flagLines, runLines } from './runs.js';
import { siteSentence } from './sites.js';
import { rowLines, tableLines } from './tables.js';

/** How the listener likes things said. */
export interface Manner {
  readonly terse: boolean;
  readonly watched: Watched;
}

export const NO_RESULTS = `There are no results yet. ${hint('get them', 'run')}`;

const THROUGH_THE_YEARS: Watched = ['aortaSat', 'o2Delivery', 'coi', 'qpQs', 'paMean'];

const FOR_TABLES = hint('hear its tables', 'study');
const NEXT_AFTER_STUDY: Record<Study['kind'], string> = {
  fit: `${hint('accept the fit', 'keep')} ${FOR_TABLES}`,
  solve: `${hint('make it a run', 'keep')} ${FOR_TABLES}`,
  sweep: `${hint('make a point a run', 'keep')} ${hint('hear another result', 'sweep result')} ${hint('hear every point', 'study')}`,
  uncertainty: FOR_TABLES,
};

export function staleLines(state: State): string[] {
  if (state.outdated)
    return [
      `Caution: these are the results as they were saved. ${state.outdated} Plots are drawn by today's model. ${hint('run the case again', 'run')}`,
    ];
  const reason = staleReason(state);
  return reason
    ? [`Caution: these results do not match the inputs: ${reason}. ${hint('bring them up to date', 'run')}`]
    : [];
}

/** The selected run: its results, or what it changed. */
export function currentRunLines(state: State, watched: Watched): string[] {
  const run = runOnHeart(state);
  if (!run) return [NO_RESULTS];
  const offer = offersRestoreMap(state)
    ? [hint('find the blood volume that restores the pressure', 'restore map')]
    : [];
  return [...staleLines(state), ...runLines(run, watched, heldIn(state, run)), ...offer];
}

export function heartLines(state: State): string[] {
  const run = runOnHeart(state);
  return [...(run ? [...staleLines(state), ...flagLines(run)] : []), ...describeHeart(heartViewOf(state))];
}

/** The main results, or the watched ones, each across all the ticked runs. */
export function sideBySideLines(state: State, { terse, watched }: Manner): string[] {
  const runs = tickedRuns(state);
  if (runs.length === 0) return [NO_RESULTS];
  if (runs.length === 1)
    return [
      `There is only one run to hear. ${hint('make another', 'new run')} ${hint('put an archived case beside it', 'compare')}`,
    ];
  const table = resultsTable(runs, { change: state.showChange });
  const keys =
    watched.length > 0
      ? watched
      : [...new Set(runs.flatMap(({ inputs }) => headlineResultsOf(inputs.circulation)))];
  return [
    ...staleLines(state),
    ...runs.flatMap(flagLines),
    ...legendLines(
      state,
      runs.map(({ name }) => name),
    ),
    ...rowLines(
      { ...table, rows: keys.flatMap((key) => table.rows.filter((row) => row.key === key)) },
      terse,
    ),
  ];
}

/** A name in quotes is known for a run's, and is not taken for shorthand. */
function withQuotedNames(plot: Plot): Plot {
  if (plot.kind === 'heat' || plot.kind === 'curve') return plot;
  return {
    ...plot,
    series: plot.series.map((each) =>
      /^\p{L}+$/u.test(each.name) ? each : { ...each, name: quote(each.name) },
    ),
  };
}

/** The watched rows of a table of results; any other table whole. */
function watchedPart(table: Table, watched: Watched): Table {
  const rows = watched.flatMap((key) => table.rows.filter((row) => row.key === key));
  return rows.length > 0 && rows.length === watched.length ? { ...table, rows } : table;
}

/** A line for the baseline and for each stop, so that the same few results can be followed through the years. */
export function journeyLines(state: State, watched: Watched): string[] {
  const stops = journeyRuns(baselineInputs(state)).map(({ changes }) => changesName(changes));
  const made = stops.flatMap(
    (stop) => state.patientCase?.runs.find(({ changes }) => changesName(changes) === stop)?.name ?? [],
  );
  const keys = watched.length > 0 ? watched : THROUGH_THE_YEARS;
  const parts = Object.fromEntries(keys.map((key) => [key, '']));
  const runs = [BASELINE_NAME, ...made].flatMap((name) =>
    activeRuns(state).filter((run) => run.name === name),
  );
  return [
    ...runs.flatMap((run) => [...flagLines(run), siteSentence({ name: run.name, parts }, run.results)]),
    hint('go to one of them', 'runs'),
  ];
}

/** Asks which of a sheet's tables to read, and how. `null` stands for its findings. */
async function sheetLines(
  sheet: Sheet,
  kind: Study['kind'] | undefined,
  ui: Ui,
  { terse, watched }: Manner,
  again: boolean,
): Promise<string[]> {
  const { title, findings, warnings, plot, tables } = sheet;
  const options = [
    { value: null, label: 'The findings' },
    ...tables.map((value) => ({ value, label: value.title })),
  ];
  const table = again ? await ui.choose({ title, options }) : null;
  if (table !== null) return table ? tableLines(table, ui, terse) : [];
  // Some tables are the answer: measured beside simulated, or a change at each response.
  const areAnswer = kind === 'fit' || sheet.tableFirst === true;
  const next = kind
    ? NEXT_AFTER_STUDY[kind]
    : !areAnswer &&
      tables.length > 0 &&
      hint(`hear ${listOf(tables.map((each) => quote(each.title)))}`, 'details');
  return [
    ...(kind || plot ? [] : [`${title}.`]),
    ...findings,
    ...warnings.map((text) => `Warning. ${text}`),
    ...(plot ? describePlot(withQuotedNames(plot), { terse }) : []),
    ...(areAnswer
      ? tables.flatMap((each) => [
          ...(title.startsWith(each.title) ? [] : [`${each.title}.`]),
          ...rowLines(kind ? each : watchedPart(each, watched), terse),
        ])
      : []),
    ...(next ? [next] : []),
  ];
}

/** `again` is true when the user asked to hear a sheet once more, and so may want its tables. */
export async function viewLines(state: State, ui: Ui, manner: Manner, again: boolean): Promise<string[]> {
  const { view, study } = state;
  if (view.kind === 'heart')
    return view.given
      ? [`${view.given.title}.`, ...describeHeart(view.given)]
      : currentRunLines(state, manner.watched);
  const sheet = shownSheet(state);
  if (sheet) {
    const [stale, kind] = [staleSheetReason(state), view.kind === 'study' ? study?.kind : undefined];
    return [
      ...(stale ? [`Caution: this ${kind ? 'study' : 'answer'} is out of date: ${stale}.`] : []),
      ...(await sheetLines(sheet, kind, ui, manner, again)),
    ];
  }
  const plot = plotOf(state);
  const lines =
    view.kind === 'summary'
      ? tickedRuns(state).flatMap((run) => runLines(run, manner.watched, heldIn(state, run)))
      : plot
        ? describePlot(withQuotedNames(plot), manner)
        : await tableLines(tablesOf(state)[0], ui, manner.terse);
  const isOfAll = view.kind !== 'summary' && plot?.kind !== 'wiggers' && lines.length > 0;
  const legend = isOfAll
    ? legendLines(
        state,
        tickedRuns(state).map(({ name }) => name),
      )
    : [];
  return [...staleLines(state), ...legend, ...lines];
}
