// The pictures of a sheet, each with the description that the line mode reads out.
import { byVenousReturn, hasDevice } from '../vocabulary/circulations.js';
import { effectiveInputs } from '../case/resolve-run.js';
import { flaggedName } from '../vocabulary/run.js';
import type { ShownRun } from '../vocabulary/run.js';
import type { PlotKey } from '../vocabulary/traces.js';
import type { Chart } from '../figures/chart.js';
import { describeHeart } from '../figures/heart/describe.js';
import type { HeartView } from '../figures/heart/view.js';
import { breathingGroups } from '../figures/plots/breaths.js';
import { describePlot } from '../figures/plots/describe.js';
import { runChart } from '../figures/plots/run-charts.js';
import { chartSvg, penSample } from './chart-svg.js';
import type { Picture } from './chart-svg.js';
import { heartSvg } from './heart-svg.js';
import { markup, trusted } from './html.js';
import type { Markup } from './html.js';

/** Four across a sheet, flatter if the sheet is full, or two across. */
const PICTURES = {
  flat: { width: 172, height: 116 },
  small: { width: 172, height: 145 },
  large: { width: 350, height: 190 },
} satisfies Record<string, Picture>;

/** A longer description of the heart, in characters, would shrink the printed drawing until it could not be read. */
const LONGEST_PRINTED = 1150;

/** The last is the flow that the circulation is taught by. */
export function sheetPlots({ inputs: { circulation } }: ShownRun): PlotKey[] {
  const toLungs = hasDevice(circulation, 'band') ? 'antegradeLungFlow' : 'shuntFlow';
  return ['loop', 'aortaPressure', 'paPressure', byVenousReturn(circulation, toLungs, 'svcFlow', 'ivcFlow')];
}

export function viewOf({ inputs, results, baseline }: ShownRun): HeartView {
  return {
    inputs: effectiveInputs(inputs, baseline?.inputs ?? inputs),
    results,
    modified: baseline !== undefined,
  };
}

export function heartFigure(run: ShownRun): Markup {
  const view = viewOf(run);
  const caption = describeHeart(view).join(' ');
  return markup`<figure class="heart"><div>${trusted(heartSvg(view))}</div><figcaption><p${caption.length > LONGEST_PRINTED && trusted(' class="lengthy"')}>${caption}</p></figcaption></figure>`;
}

/** The sheet's loop is too small for its end-systolic and end-diastolic lines, so its caption does not speak of them. */
function withoutMechanics(chart: Chart): Chart {
  return { ...chart, series: chart.series.map((each) => ({ ...each, mechanics: undefined })) };
}

/**
 * Plots of the runs overlaid, under one legend. Beside a modified run, the baseline's paragraph is kept for screen
 * readers but not printed again.
 */
export function plotFigures(
  keys: readonly PlotKey[],
  runs: readonly ShownRun[],
  size: keyof typeof PICTURES,
): Markup {
  const charts = keys
    .map((key) => withoutMechanics(runChart(key, runs)))
    .filter(({ series }) => series.length > 0);
  if (charts.length === 0) return markup`<p>There are no waveforms to plot.</p>`;
  const figures = charts.map((chart) => {
    const [opening, ...paragraphs] = describePlot(chart);
    const isRepeat = (at: number): boolean => runs.length > 1 && chart.series[at]?.number === 1;
    const caption = paragraphs.map(
      (text, at) => markup`<p${isRepeat(at) && trusted(' class="unseen"')}>${text}</p>`,
    );
    const picture = chartSvg(chart, PICTURES[size], ({ number = 1 }) => number - 1);
    return markup`<figure><h4>${chart.title}</h4>${picture}<figcaption><p class="unseen">${opening}</p>${caption}</figcaption></figure>`;
  });
  const ways = Math.max(...charts.map((chart) => breathingGroups(chart).length));
  const hints = [
    charts.some(({ kind }) => kind === 'loop') && 'The loop is of an average beat.',
    ways === 1 && 'Shading marks inspiration.',
    ways > 1 && 'The bars above a trace mark inspiration in each run.',
  ];
  const names = runs.map((run, pen) => markup`<li>${penSample(pen)}<bdi>${flaggedName(run)}</bdi></li>`);
  return markup`<ul class="legend">${runs.length > 1 && names}<li class="hint">${hints.filter(Boolean).join(' ')}</li></ul><div class="plots ${size}">${figures}</div>`;
}
