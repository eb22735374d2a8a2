// A plot for the ear, computed from its data.
import { FLAGS } from '../../case/run.js';
import { listOf, oneLine } from '../../case/text.js';
import type { Chart, Plot, Series } from '../chart.js';
import { describeCurve, describeHeatMap } from './describe-sweeps.js';
import { describeLoop, describeTrace } from './describe-waves.js';
import { inSentence } from './voice.js';

export interface DescribeOptions {
  /** Leave the units out. */
  readonly terse?: boolean;
}

function opening({ kind, x, y }: Chart): string {
  if (kind === 'loop') return 'Pressure-volume loop of the ventricle, for an average beat.';
  return kind === 'trace' ? `${y.spoken} over two breaths.` : `${y.spoken} against ${inSentence(x.spoken)}.`;
}

function paragraph(chart: Chart, series: Series, terse: boolean): string {
  const name = oneLine(series.name) + (series.flag ? ` (${FLAGS[series.flag]}, so not to be trusted)` : '');
  if (chart.kind !== 'curve') {
    return `${name}: ${(chart.kind === 'loop' ? describeLoop : describeTrace)(chart, series, terse)}`;
  }
  const text = describeCurve(chart, series, terse);
  return chart.series.length > 1 || series.flag ? `${name}. ${text}` : text;
}

/** Paragraphs: what the plot is, then one for each series. */
export function describePlot(plot: Plot, { terse = false }: DescribeOptions = {}): string[] {
  if (plot.kind === 'heat') return describeHeatMap(plot, terse);
  const { series, absent = [] } = plot;
  return [
    opening(plot),
    ...series.map((each) => paragraph(plot, each, terse)),
    ...(absent.length > 0 ? [`There is no such trace in ${listOf(absent.map(oneLine))}.`] : []),
  ];
}
