// A case as one self-contained HTML file: a sheet for each run, laid out like a catheterization worksheet.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import type { ComputedCase, ModifiedRun } from '../case/patient-case.js';
import type { Measured } from '../vocabulary/results.js';
import { EDUCATIONAL_NOTICE, FLAGS, shownRuns } from '../vocabulary/run.js';
import type { ShownRun } from '../vocabulary/run.js';
import { oneLine } from '../base/text.js';
import { bodySentence } from '../figures/body.js';
import { changeSentence, largestChanges } from '../figures/changes.js';
import { conditionsOf } from '../figures/heart/conditions.js';
import { availablePlots } from '../figures/plots/run-charts.js';
import { MOST_OVERLAID } from './chart-svg.js';
import type { Followed, Refused } from '../study/course/follow.js';
import { courseContent } from './course.js';
import { heartFigure, plotFigures, sheetPlots, viewOf } from './figures.js';
import { markup, trusted } from './html.js';
import type { Content, Markup } from './html.js';
import { baselineInputKeys, baselineInputsTable, changedInputsTable, formatBsa } from './inputs.js';
import { remarksOf } from './remarks.js';
import { STYLE } from './style.js';
import {
  baselineResultsTables,
  changedResultsTables,
  changedRows,
  measuredTable,
  overviewTable,
} from './tables.js';

/** Beyond this many runs, the folded-away traces of each would make the file slow to open. */
const MOST_WITH_EVERY_TRACE = 6;
/** A longer ID or name is set in small type, so that it leaves the sheet its room. */
const LONG_NAME = 40;

/** Lines for warnings and notes. */
const SPARE_LINES = { roomy: 6, full: 4, dense: 4 };

/** Rows of inputs, and the lines that a flag and measured values add. */
const MOST_LINES_AT_FULL_SIZE = 29;

/** Rows of results, on a modified run's sheet. */
const MOST_ROWS_AT_FULL_SIZE = 68;

const anchorOf = (at: number): string => `run-${at + 1}`;

function named(name: string): Markup {
  return markup`<bdi${name.length > LONG_NAME && trusted(' class="long"')}>${oneLine(name)}</bdi>`;
}

/** Every page that starts a section says whose it is and what it is for, since printed pages get separated. */
function header({ patientCase, modelVersion }: ComputedCase, heading: Content, isFirst = false): Markup {
  const id = named(patientCase.id);
  return markup`<header><div>${isFirst ? markup`<h1>${id}</h1>` : markup`<p class="patient">${id}</p>`}<h2>${heading}</h2></div><p class="notice"><b>${EDUCATIONAL_NOTICE}</b><br>Simulated by svsim, model version ${modelVersion}</p></header>`;
}

function runHeading({ name, inputs }: ShownRun): Markup {
  const { label, stage } = CIRCULATIONS[inputs.circulation];
  return markup`${named(name)}<span class="detail">: ${label}, ${stage ? `Stage ${stage}` : 'unoperated'}, BSA ${formatBsa(inputs.bsa)} m²</span>`;
}

function doubts(run: ShownRun): Content {
  const flags = [
    run.flag && `This run is flagged: ${FLAGS[run.flag]}. Do not trust its numbers.`,
    run.baseline?.flag &&
      `The baseline is flagged: ${FLAGS[run.baseline.flag]}. Do not trust the changes from it.`,
  ].filter(Boolean);
  return flags.length > 0 && markup`<p class="flag">${flags.join(' ')}</p>`;
}

function hasResults({ results }: ShownRun): boolean {
  return Object.values(results).some((value) => value !== null);
}

/** A full sheet has flatter plots and fewer remarks. A dense one is also printed a little smaller. */
function fullnessOf(
  run: ShownRun,
  baseline: ShownRun,
  measured: Measured,
  inputRows: number,
): keyof typeof SPARE_LINES {
  if (run.baseline) return changedRows(run, baseline).length > MOST_ROWS_AT_FULL_SIZE ? 'dense' : 'full';
  const extraLines = (run.flag ? 3 : 0) + (Object.keys(measured).length > 0 ? 5 : 0);
  if (extraLines === 0) return 'roomy';
  return inputRows + extraLines > MOST_LINES_AT_FULL_SIZE ? 'dense' : 'full';
}

function changesPanel(run: ShownRun, baseline: ShownRun, typed: Partial<ModifiedRun> = {}): Content {
  const { measured = {} } = typed;
  const changes = largestChanges(run.results, baseline.results, 4).map(
    (change) => markup`<li>${changeSentence(change)}</li>`,
  );
  const summary =
    changes.length > 0 ? markup`<ul class="changes">${changes}</ul>` : markup`<p>None of note.</p>`;
  const deeds = bodySentence(run);
  return [
    markup`<h3>Changed inputs</h3>${changedInputsTable(run.inputs, baseline.inputs, typed)}`,
    Object.keys(measured).length > 0 &&
      markup`<h3>Measured after the change</h3>${measuredTable(run, measured)}`,
    hasResults(run) && hasResults(baseline) && markup`<h3>Largest changes</h3>${summary}`,
    deeds !== '' && markup`<h3>What the body did</h3><p>${deeds}</p>`,
  ];
}

/** On screen, the traces that the sheet has no room for. */
function otherTraces(run: ShownRun, overlaid: readonly ShownRun[]): Content {
  const keys = availablePlots([run]).filter((key) => !sheetPlots(run).includes(key));
  return (
    keys.length > 0 &&
    markup`<details><summary>${keys.length} more traces</summary>${plotFigures(keys, overlaid, 'large')}</details>`
  );
}

function sheet(computed: ComputedCase, runs: readonly ShownRun[], at: number): Markup {
  const { patientCase } = computed;
  const { measured, notes } = patientCase;
  const [baseline, run, isBaseline] = [runs[0], runs[at], at === 0];
  const overlaid = isBaseline ? [run] : [baseline, run];
  const [inputKeys, moreKeys] = isBaseline ? baselineInputKeys(run.inputs, patientCase) : [[], []];
  const fullness = fullnessOf(run, baseline, measured, inputKeys.length);
  const rest = `${anchorOf(at)}-continued`;
  const { onSheet, overflow } = remarksOf(run.warnings, isBaseline ? notes : '', SPARE_LINES[fullness], rest);
  const panel = isBaseline
    ? [
        markup`<h3>Inputs</h3>`,
        baselineInputsTable(inputKeys, run.inputs, patientCase),
        moreKeys.length > 0 &&
          markup`<p><a href="#${rest}">${moreKeys.length} more on the next page.</a></p>`,
      ]
    : changesPanel(
        run,
        baseline,
        patientCase.runs.find(({ name }) => name === run.name),
      );
  const moreInputs =
    moreKeys.length > 0 &&
    markup`<h3>More inputs</h3><div class="more">${baselineInputsTable(moreKeys, run.inputs, patientCase)}</div>`;
  const isCrowded = isBaseline && hasResults(run) && (moreKeys.length > 0 || fullness === 'dense');
  const moreResults =
    isCrowded && markup`<h3>More results</h3>${baselineResultsTables(run, measured, 'later')}`;
  const conditions = conditionsOf(viewOf(run)).join(', ');
  const findings = hasResults(run)
    ? [
        markup`<h3>${isBaseline ? 'Results' : 'Results and changes from baseline'}${isCrowded && markup` <small><a href="#${rest}">More on the next page.</a></small>`}</h3>`,
        isBaseline
          ? baselineResultsTables(run, measured, isCrowded ? 'first' : 'all')
          : changedResultsTables(run, baseline),
        markup`<div class="waves"><h3>Loop and traces</h3>${plotFigures(sheetPlots(run), overlaid, fullness === 'roomy' ? 'small' : 'flat')}</div>`,
      ]
    : markup`<h3>Results</h3><p>This run has none.</p>`;
  return markup`
<section class="page" id="${anchorOf(at)}"><div class="sheet ${fullness}">
${header(computed, runHeading(run), isBaseline)}${doubts(run)}${conditions && markup`<p class="conditions">${conditions}</p>`}
<div class="top"><div class="anatomy"><h3>Heart and vessels</h3>${heartFigure(run)}</div><div class="panel">${panel}</div></div>
${findings}${onSheet}</div>
${(isBaseline || runs.length <= MOST_WITH_EVERY_TRACE) && otherTraces(run, overlaid)}
</section>${(overflow || moreInputs || moreResults) && markup`\n<section class="page" id="${rest}">${header(computed, [named(run.name), ', continued'])}${moreInputs}${moreResults}${overflow}</section>`}`;
}

/** The runs are overlaid a few at a time, each time with the baseline: more lines than pens cannot be told apart. */
function overview(computed: ComputedCase, runs: readonly ShownRun[]): Markup {
  const [baseline, ...modified] = runs;
  const perPlot = MOST_OVERLAID - 1;
  const overlays = Array.from({ length: Math.ceil(modified.length / perPlot) }, (_, group) => {
    const some = modified.slice(group * perPlot, (group + 1) * perPlot);
    const [first, last] = [group * perPlot + 1, group * perPlot + some.length];
    const which =
      some.length === modified.length
        ? 'All runs'
        : `Modified ${first === last ? `run ${first}` : `runs ${first} to ${last}`}`;
    return markup`<div class="waves"><h3>${which} overlaid</h3>${plotFigures(['loop', 'aortaPressure'], [baseline, ...some], 'large')}</div>`;
  });
  return markup`\n<section class="page" id="overview">${header(computed, `All ${runs.length} runs compared`)}<h3>Main results</h3>${overviewTable(runs, anchorOf)}${overlays}</section>`;
}

function coursePage(computed: ComputedCase, followed: Followed | Refused, at: number): Markup {
  const { circulation } = computed.patientCase.baseline;
  const { name } = 'course' in followed ? followed.course : followed;
  const heading = markup`${named(name)}<span class="detail">: ${CIRCULATIONS[circulation].label}, followed in time</span>`;
  return markup`\n<section class="page" id="course-${at + 1}">${header(computed, heading)}${courseContent(followed, circulation)}</section>`;
}

/** The runs need their traces, and the baseline comes first. */
export function worksheetHtml(computed: ComputedCase, courses: readonly (Followed | Refused)[] = []): string {
  const runs = shownRuns(computed.runs);
  const sheets = runs.map((_, at) => sheet(computed, runs, at));
  const hasOverview = runs.length > 2;
  return markup`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${oneLine(computed.patientCase.id)}: single-ventricle worksheet</title>
<style>${trusted(STYLE)}</style>
</head>
<body>
${hasOverview && markup`<nav aria-label="Runs"><a href="#overview">Compare all ${runs.length} runs</a></nav>`}
<main>${sheets[0]}${hasOverview && overview(computed, runs)}${sheets.slice(1)}${courses.map((each, at) => coursePage(computed, each, at))}
</main>
</body>
</html>
`.source;
}
