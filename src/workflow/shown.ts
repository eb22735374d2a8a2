// What the workflow's state looks like as figures. Both interactive modes present these.
import { effectiveInputs } from '../case/resolve-run.js';
import type { ShownRun } from '../vocabulary/run.js';
import { draftInputs, formInputs } from './fields.js';
import { focusRun, hasGivenHeart, tickedRuns } from './select.js';
import type { State } from './state.js';
import type { Chart, HeatMap } from '../figures/chart.js';
import type { HeartView } from '../figures/heart/view.js';
import { runChart } from '../figures/plots/run-charts.js';
import { inputsTable, resultsTable, summaryTable } from '../figures/run-tables.js';
import type { Sheet } from '../figures/sheet.js';
import type { Table } from '../figures/table.js';

/** Keeps the last answer for as long as what it depends on is the same, so that drawings of it can be cached. */
function remembered<T>(
  dependsOn: (state: State) => unknown[],
  compute: (state: State) => T,
): (state: State) => T {
  let last: { on: unknown[]; value: T } | undefined;
  return (state) => {
    const on = dependsOn(state);
    if (!last?.on.every((each, at) => each === on[at])) last = { on, value: compute(state) };
    return last.value;
  };
}

const runsAndView = ({
  runs,
  compare,
  hidden,
  patientCase,
  view,
  showChange,
  study,
  selected,
}: State): unknown[] => [runs, compare, hidden, patientCase, view, showChange, study, selected];

/** The run whose numbers are on the heart. None while the form describes other plumbing than was run. */
export function runOnHeart(state: State): ShownRun | undefined {
  const run = hasGivenHeart(state) ? undefined : focusRun(state);
  return state.step === 'modify' || run?.inputs.circulation === state.draft.circulation ? run : undefined;
}

export function heartViewOf(state: State): HeartView {
  if (state.view.kind === 'heart' && state.view.given) return state.view.given;
  const run = runOnHeart(state);
  if (!run) return { inputs: effectiveInputs(formInputs(state), draftInputs(state)) };
  const { inputs, results, baseline } = run;
  return {
    inputs: baseline ? effectiveInputs(inputs, baseline.inputs) : inputs,
    results,
    modified: baseline !== undefined,
    changeFrom: state.showChange ? baseline?.results : undefined,
  };
}

/** With a Compare Case the two baselines come first, so that even a narrow screen has both. */
function baselinesFirst(runs: readonly ShownRun[]): ShownRun[] {
  return runs.toSorted((a, b) => Number(a.baseline !== undefined) - Number(b.baseline !== undefined));
}

/** The sheet that the view holds, if it holds one: its own, or the last study's. */
export function shownSheet({ view, study }: State): Sheet | undefined {
  if (view.kind === 'sheet') return view.sheet;
  return view.kind === 'study' ? study?.sheet : undefined;
}

/** The plot that the view holds, if it holds one. */
export const plotOf = remembered(runsAndView, (state): Chart | HeatMap | undefined => {
  const { view } = state;
  return view.kind === 'plot'
    ? runChart(view.plot, tickedRuns(state), state.selected)
    : shownSheet(state)?.plot;
});

/** The tables that the view holds. The heart stands for Full Results. */
export const tablesOf = remembered(runsAndView, (state): readonly Table[] => {
  const { view, showChange, patientCase } = state;
  if (view.kind === 'plot') return [];
  if (view.kind === 'study' || view.kind === 'sheet') return shownSheet(state)?.tables ?? [];
  const runs = tickedRuns(state);
  const options = { change: showChange, measured: patientCase?.measured, modified: patientCase?.runs };
  if (view.kind === 'summary') return [summaryTable(baselinesFirst(runs), options)];
  return [view.kind === 'inputs' ? inputsTable(runs, patientCase) : resultsTable(runs, options)];
});
