// The output, told in words.
import { CIRCULATIONS } from '../case/circulations.js';
import { InputError } from '../case/errors.js';
import { INPUTS } from '../case/inputs.js';
import { findInputKey, findResultKey } from '../case/names.js';
import { formatResult, RESULTS } from '../case/results.js';
import type { ResultKey, Results } from '../case/results.js';
import { fold, quote, suggest } from '../case/text.js';
import { describeHeart } from '../figures/heart/describe.js';
import { describePlot } from '../figures/plots/describe.js';
import { heartViewOf, plotOf, runOnHeart, sheetOf, tablesOf } from '../workflow/shown.js';
import { offersRestoreMap } from '../workflow/actions/solve.js';
import { formInputs } from '../workflow/fields.js';
import { staleReason, staleStudyReason, tickedRuns } from '../workflow/select.js';
import type { State, Study } from '../workflow/state.js';
import type { Ui } from '../workflow/ui.js';
import { flagLines, inputAmount, runLines } from './runs.js';
import { SITES, siteSentence } from './sites.js';
import type { Site } from './sites.js';
import { amount } from './speech.js';
import { rowSentence, tableLines } from './tables.js';

const NEXT_AFTER_STUDY: Record<Study['kind'], string> = {
  fit: 'Type keep to accept the fit, or study for its tables.',
  solve: 'Type keep to make it a run, or study for its tables.',
  sweep: 'Type keep to make a point a run, sweep result for another result, or study for every point.',
  uncertainty: 'Type study for its tables.',
};

const EVERYDAY_NAMES = new Map<string, ResultKey>([
  ['map', 'aortaMean'],
  ['sap', 'atriumMean'],
  ['saturation', 'aortaSat'],
  ['cardiacoutput', 'coi'],
  ['cardiacindex', 'coi'],
]);

function staleLines(state: State): string[] {
  if (state.outdated)
    return [
      `Caution: these are the results as they were saved. ${state.outdated} Plots are drawn by today's model. Type run to run the case again.`,
    ];
  const reason = staleReason(state);
  return reason ? [`Caution: these results do not match the inputs: ${reason}. Type run.`] : [];
}

/** The selected run: its results, or what it changed. */
export function currentRunLines(state: State): string[] {
  const run = runOnHeart(state);
  if (!run) return ['There are no results yet. Type run.'];
  const offer = offersRestoreMap(state)
    ? [
        "A real patient's blood volume would adapt. Type restore map to find the volume that restores the pressure.",
      ]
    : [];
  return [...staleLines(state), ...runLines(run), ...offer];
}

export function heartLines(state: State): string[] {
  const run = runOnHeart(state);
  return [...(run ? [...staleLines(state), ...flagLines(run)] : []), ...describeHeart(heartViewOf(state))];
}

async function studyLines(study: Study, ui: Ui, terse: boolean, withTables: boolean): Promise<string[]> {
  const { title, findings, warnings, plot, tables } = sheetOf(study);
  const options = [
    { value: null, label: 'The findings' },
    ...tables.map((value) => ({ value, label: value.title })),
  ];
  const table = withTables ? await ui.choose({ title, options }) : null;
  if (table !== null) return table ? tableLines(table, ui, terse) : [];
  // A fit's tables are its answer: measured beside simulated, and each input before and after.
  const brief =
    study.kind === 'fit'
      ? tables.flatMap((each) => [`${each.title}.`, ...each.rows.map((row) => rowSentence(each, row, terse))])
      : [];
  return [
    ...findings,
    ...warnings.map((text) => `Warning. ${text}`),
    ...(plot ? describePlot(plot, { terse }) : []),
    ...brief,
    NEXT_AFTER_STUDY[study.kind],
  ];
}

/** `again` is true when the user asked to hear a study once more, and so may want its tables. */
export async function viewLines(state: State, ui: Ui, terse: boolean, again: boolean): Promise<string[]> {
  const { view, study } = state;
  if (view.kind === 'heart') return currentRunLines(state);
  if (view.kind === 'study' && study) {
    const stale = staleStudyReason(state);
    return [
      ...(stale ? [`Caution: this study is out of date: ${stale}.`] : []),
      ...(await studyLines(study, ui, terse, again)),
    ];
  }
  const plot = plotOf(state);
  const lines =
    view.kind === 'summary'
      ? tickedRuns(state).flatMap(runLines)
      : plot
        ? describePlot(plot, { terse })
        : await tableLines(tablesOf(state)[0], ui, terse);
  return [...staleLines(state), ...lines];
}

function resultTeller(name: string): ((results: Results) => string) | undefined {
  const sites: [string, Site][] = Object.entries(SITES);
  const site = sites.find(([key, { name: full, aliases = [] }]) =>
    [key, full, ...aliases].some((each) => fold(each) === fold(name)),
  )?.[1];
  if (site) return (results) => siteSentence(site, results);
  const key = findResultKey(name) ?? EVERYDAY_NAMES.get(fold(name));
  if (!key) return undefined;
  const { spoken, unit } = RESULTS[key];
  return (results) =>
    `${spoken}: ${results[key] === null ? 'does not apply' : amount(formatResult(key, results[key]), unit)}.`;
}

/** `show aorta`: a site, a result or an input. */
export function showLines(state: State, name: string): string[] {
  const run = runOnHeart(state);
  const tell = resultTeller(name);
  if (tell && run) {
    const compared = tickedRuns(state).filter((each) => each.compared);
    return [
      ...staleLines(state),
      ...flagLines(run),
      tell(run.results),
      ...(run.baseline
        ? [`In the baseline${run.baseline.flag ? ', which is flagged' : ''}, ${tell(run.baseline.results)}`]
        : []),
      ...compared.flatMap((each) => [...flagLines(each), `In ${quote(each.name)}, ${tell(each.results)}`]),
    ];
  }
  const inputs = formInputs(state);
  const key = findInputKey(name);
  if (key) return [`${INPUTS[key].spoken}: ${inputAmount(key, inputs[key])}.`];
  if (fold(name) === 'circulation') return [`Circulation: ${CIRCULATIONS[inputs.circulation].spoken}.`];
  if (tell) throw new InputError('There are no results yet. Type run.');
  throw new InputError(
    `${quote(name)} is not a site, a result or an input.${suggest(name, Object.keys(SITES))}`,
  );
}
