// A plot for the ear, computed from its data.
import { FLAGS } from '../../vocabulary/run.js';
import { listOf, oneLine } from '../../base/text.js';
import type { Chart, Plot, Series } from '../chart.js';
import { describeBeat } from './describe-beat.js';
import { describeCurve, describeGuytonCurve, describeHeatMap } from './describe-sweeps.js';
import { describeTrends } from './describe-trends.js';
import { describeLoop, describeTrace } from './describe-waves.js';
import { inSentence } from './voice.js';

export interface DescribeOptions {
  /** Leave the units out. */
  readonly terse?: boolean;
}

function opening({ kind, x, y }: Chart): string {
  if (kind === 'loop') return 'Pressure-volume loop of the ventricle, for an average beat.';
  if (kind === 'wiggers') return 'Wiggers diagram: pressures, volume and flows through an average beat.';
  if (kind === 'guyton') return 'Venous return and the cardiac curve: flow against atrial pressure.';
  return kind === 'trace' ? `${y.spoken} over two breaths.` : `${y.spoken} against ${inSentence(x.spoken)}.`;
}

function nameOf({ name, flag }: Series): string {
  return oneLine(name) + (flag ? ` (${FLAGS[flag]}, so not to be trusted)` : '');
}

function paragraph(chart: Chart, series: Series, terse: boolean): string {
  const name = nameOf(series);
  if (chart.kind === 'guyton')
    return `${name}, ${series.part?.spoken}: ${describeGuytonCurve(chart, series, terse)}`;
  if (chart.kind !== 'curve') {
    return `${name}: ${(chart.kind === 'loop' ? describeLoop : describeTrace)(chart, series, terse)}`;
  }
  const text = describeCurve(chart, series, terse);
  return chart.series.length > 1 || series.flag ? `${name}. ${text}` : text;
}

/** Paragraphs: what the plot is, then one for each series. */
export function describePlot(plot: Plot, { terse = false }: DescribeOptions = {}): string[] {
  if (plot.kind === 'heat') return describeHeatMap(plot, terse);
  if (plot.kind === 'trend') return describeTrends(plot, terse);
  const { series, absent = [] } = plot;
  return [
    opening(plot),
    ...(plot.kind === 'wiggers' && series.length > 0
      ? describeBeat(plot, terse).map((text, at) => (at === 0 ? `${nameOf(series[0])}. ${text}` : text))
      : series.map((each) => paragraph(plot, each, terse))),
    ...(absent.length > 0 ? [`There is no such trace in ${listOf(absent.map(oneLine))}.`] : []),
  ];
}
