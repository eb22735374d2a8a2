// A trace or a loop as an inline SVG.
import type { Chart, Series } from '../figures/chart.js';
import { axisTitle, chartSpans, hasZeroLine, roundStep, roundTicks, spanOf } from '../figures/plots/axes.js';
import type { Span } from '../figures/plots/axes.js';
import { breathingGroups } from '../figures/plots/breaths.js';
import { markup } from './html.js';
import type { Content, Markup } from './html.js';

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Another picture below it names the x axis. */
  readonly hasNoTitle?: boolean;
}

/** Each differs from the others in its dashes or its weight, so that they read in greyscale. The baseline's is first. */
const PENS = [
  { colour: '#22222a', width: 1, dashes: 'none' },
  { colour: '#c2410c', width: 1.7, dashes: '4 1.6' },
  { colour: '#0b66b2', width: 1.7, dashes: '1.4 1.4' },
  { colour: '#1a7a3c', width: 1.2, dashes: '7 2 1.5 2' },
  { colour: '#9333a8', width: 1, dashes: '2.5 2.5' },
  { colour: '#8a8a92', width: 2.2, dashes: 'none' },
];
export const MOST_OVERLAID = PENS.length;

const MARGIN = { left: 33, right: 7, top: 6, bottom: 27 };
const [BREATH_PITCH, INCIDENT_ROOM, TITLE_ROOM] = [4, 5, 12];
const [GRID, BAND] = ['#d9d9de', '#e3e9f0'];

type Scale = (value: number) => number;

function tidy(value: number): number {
  return Math.round(value * 10) / 10;
}

function line(path: string, pen: number): Markup {
  const { colour, width, dashes } = PENS[pen];
  return markup`<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linejoin="round"/>`;
}

/** A length of one run's line, for a legend. */
export function penSample(pen: number): Markup {
  return markup`<svg class="sample" viewBox="0 0 24 6" aria-hidden="true">${line('M0 3H24', pen)}</svg>`;
}

/** Points that a straight line would pass within a hair are left out, which keeps a file of many runs small. */
function pathOf({ x, y }: Series, across: Scale, up: Scale): string {
  const points = Array.from(x, (value, at) => [across(value), up(y[at])]).filter((point) =>
    point.every(Number.isFinite),
  );
  const kept = points.slice(0, 1);
  let anchor = 0;
  for (let end = 2; end < points.length; end++) {
    const [[x0, y0], [x1, y1]] = [points[anchor], points[end]];
    const reach = Math.hypot(x1 - x0, y1 - y0);
    const strays = ([px, py]: number[]): boolean =>
      Math.abs((x1 - x0) * (py - y0) - (y1 - y0) * (px - x0)) > 0.08 * reach ||
      Math.hypot(px - x0, py - y0) > reach + 0.08;
    if (points.slice(anchor + 1, end).some(strays)) kept.push(points[(anchor = end - 1)]);
  }
  return `M${[...kept, ...points.slice(-1)].map((point) => point.map(tidy).join(' ')).join(' ')}`;
}

/** The span, widened to round ticks. */
function rounded([low, high]: Span, most: number): { span: Span; most: number } {
  const step = roundStep((high - low) / most);
  const [first, last] = [Math.floor(low / step + 0.02), Math.ceil(high / step - 0.02)];
  return { span: [Math.min(low, first * step), Math.max(high, last * step)], most: last - first + 0.1 };
}

function sideTitle({ kind, y }: Chart): string {
  if (kind === 'trend') return axisTitle(y);
  return axisTitle({ ...y, label: y.unit === 'flow' ? 'Flow' : y.unit === 'ml' ? 'Volume' : 'Pressure' });
}

function failingSpans({ series }: Chart): Span[] {
  const { x = [], states = [] } = series.at(0) ?? {};
  return states.flatMap((state, at): Span[] => {
    if (state === 'stable' || (at > 0 && states[at - 1] !== 'stable')) return [];
    const next = states.indexOf('stable', at);
    return [[x[at], x[next < 0 ? x.length - 1 : next]]];
  });
}

/** A rule for each incident of a course, with its label where there is room. */
function incidentMarks({ incidents = [] }: Chart, across: Scale, top: number, foot: number): Markup[] {
  let free = 0;
  return incidents.map(({ label, x }) => {
    const at = tidy(across(x));
    const fits = at >= free;
    if (fits) free = at + 6 * label.length;
    return markup`<path d="M${at} ${top}V${foot}" stroke="${PENS[1].colour}" stroke-width="0.7" stroke-dasharray="2 2"/>${fits && markup`<text x="${at}" y="${top - 2}" font-weight="700">${label}</text>`}`;
  });
}

/** `penOf` gives each series its pen, so that a run keeps its own when another is left out. */
export function chartSvg(
  chart: Chart,
  { width, height, hasNoTitle }: Picture,
  penOf: (series: Series) => number,
): Markup {
  const breathing = breathingGroups(chart);
  const bars = breathing.length > 1 ? breathing : [];
  const [left, right, foot] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const top = MARGIN.top + bars.length * BREATH_PITCH + (chart.incidents ? INCIDENT_ROOM : 0);
  const spans = chartSpans(chart);
  const vertical = rounded(spanOf([spans.y, chart.y.includes ?? []], chart.y), (foot - top) / 15);
  const scale =
    ([low, high]: Span, from: number, to: number): Scale =>
    (value) =>
      from + ((value - low) / (high - low)) * (to - from);
  const [across, up] = [scale(spans.x, left, right), scale(vertical.span, foot, top)];
  const band = ([from, to]: Span): Markup =>
    markup`<rect x="${tidy(across(from))}" y="${top}" width="${tidy(across(to) - across(from))}" height="${foot - top}" fill="${BAND}"/>`;
  const bar = (spans: readonly Span[], row: number): string =>
    spans
      .map(([from, to]) => `M${tidy(across(from))} ${2 + row * BREATH_PITCH}H${tidy(across(to))}`)
      .join('');

  const parts: Content[] = [
    breathing.length === 1 && breathing[0].spans.map(band),
    failingSpans(chart).map(band),
    incidentMarks(chart, across, top, foot),
    bars.map(({ members, spans }, row) => line(bar(spans, row), penOf(chart.series[members[0]]))),
    roundTicks(vertical.span, vertical.most).map(({ value, text }) => {
      const y = tidy(up(value));
      const colour = value === 0 && hasZeroLine(chart) ? '#555' : GRID;
      return markup`<path d="M${left} ${y}H${right}" stroke="${colour}" stroke-width="0.6"/><text x="${left - 3}" y="${tidy(y + 3)}" text-anchor="end">${text}</text>`;
    }),
    roundTicks(spans.x, (right - left) / (chart.kind === 'trend' ? 50 : 22)).map(({ value, text }) => {
      const x = tidy(across(value));
      return markup`<path d="M${x} ${foot}v3" stroke="#555" stroke-width="0.7"/><text x="${x}" y="${foot + 12}">${text}</text>`;
    }),
    markup`<path d="M${left} ${top}V${foot}H${right}" fill="none" stroke="#555" stroke-width="0.7"/>`,
    !hasNoTitle && markup`<text x="${(left + right) / 2}" y="${height - 3}">${axisTitle(chart.x)}</text>`,
    markup`<text transform="translate(8 ${(top + foot) / 2}) rotate(-90)">${sideTitle(chart)}</text>`,
    chart.series.map((series) => line(pathOf(series, across, up), penOf(series))),
  ];
  return markup`<svg viewBox="0 0 ${width} ${height - (hasNoTitle ? TITLE_ROOM : 0)}" role="img" aria-label="${chart.title}" font-size="9" text-anchor="middle" fill="#22222a">${parts}</svg>`;
}
