// Venous return against the cardiac curve: the chart, and what it shows.
import { flaggedName } from '../../vocabulary/run.js';
import { fixed, oneLine } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import type { UnitKey } from '../../vocabulary/units.js';
import type { FlowPoint, Guyton, RunCurves } from '../../study/guyton.js';
import type { Axis, Chart, Part, Series } from '../chart.js';
import type { Sheet } from '../sheet.js';
import type { Table } from '../table.js';
import { DIAGRAMS } from './names.js';

const TITLE = DIAGRAMS.guyton.label;
const PRESSURE: Axis = { label: 'Atrial pressure', spoken: 'Atrial pressure', unit: 'mmHg', decimals: 1 };
const FLOW: Axis = { label: 'Flow', spoken: 'Flow through the heart', unit: 'flowIndex', decimals: 2 };
const CARDIAC: Part = { label: 'heart', spoken: 'cardiac curve' };
const VENOUS: Part = { label: 'return', spoken: 'venous return' };

/** A curve that moved by less than this share is said to stay. */
const UNMOVED = 0.02;

/** Undefined beyond the curve's ends. */
function flowAt(curve: readonly FlowPoint[], pressure: number): number | undefined {
  const at = curve.findIndex((point) => point.pressure >= pressure);
  if (at <= 0) return curve[at]?.pressure === pressure ? curve[at].flow : undefined;
  const [from, to] = [curve[at - 1], curve[at]];
  return from.flow + ((to.flow - from.flow) * (pressure - from.pressure)) / (to.pressure - from.pressure);
}

function wholeReturn({ venous, fillingPressure }: RunCurves): readonly FlowPoint[] {
  return fillingPressure === undefined ? venous : [...venous, { pressure: fillingPressure, flow: 0 }];
}

function chartOf({ curves }: Guyton): Chart {
  const reach = Math.max(...curves.flatMap((each) => wholeReturn(each).map(({ pressure }) => pressure)));
  // The cardiac curves run on far beyond any crossing, so they stop together, just past the last return curve.
  const cut = (curve: readonly FlowPoint[], pressure: number): FlowPoint[] => {
    const flow = flowAt(curve, pressure);
    return [
      ...curve.filter((point) => point.pressure < pressure),
      ...(flow === undefined ? [] : [{ pressure, flow }]),
    ];
  };
  const series = curves.flatMap((each, at): Series[] => {
    const line = (points: readonly FlowPoint[], part: Part): Series => ({
      name: each.run.name,
      flag: each.run.flag,
      dashed: part === VENOUS,
      number: at + 1,
      part,
      x: points.map(({ pressure }) => pressure),
      y: points.map(({ flow }) => flow),
    });
    return each.operating
      ? [line(cut(each.cardiac, Math.ceil(reach + 1)), CARDIAC), line(wholeReturn(each), VENOUS)]
      : [];
  });
  return {
    kind: 'guyton',
    title: TITLE,
    x: PRESSURE,
    y: FLOW,
    series,
    absent: curves.filter(({ operating }) => !operating).map(({ run }) => flaggedName(run)),
    marks: curves.flatMap(({ operating }) =>
      operating ? [{ kind: 'operating', x: operating.pressure, y: operating.flow }] : [],
    ),
  };
}

/** How far each curve lies above the baseline's, at a pressure that all four reach: the baseline's own if it can be. */
function shifts(curves: RunCurves, baseline: RunCurves): string {
  for (const point of [baseline.operating, curves.operating]) {
    if (!point) continue;
    const ratio = (of: (each: RunCurves) => readonly FlowPoint[]): number =>
      (flowAt(of(curves), point.pressure) ?? NaN) / (flowAt(of(baseline), point.pressure) ?? NaN);
    const [heart, veins] = [ratio(({ cardiac }) => cardiac), ratio(wholeReturn)];
    if (!Number.isFinite(heart + veins)) continue;
    const by = (share: number): string =>
      Math.abs(share - 1) < UNMOVED
        ? 'the same'
        : `${fixed(100 * Math.abs(share - 1), 0)}% ${share > 1 ? 'more' : 'less'}`;
    return ` At ${withUnit(fixed(point.pressure, 1), 'mmHg')}, its heart pumps ${by(heart)} and its vessels return ${by(veins)}.`;
  }
  return '';
}

function finding(curves: RunCurves, baseline: RunCurves): string {
  const { run, operating } = curves;
  const name = oneLine(flaggedName(run));
  if (!operating) return `${name} has no results, so it has no curves.`;
  const crossing = `${withUnit(fixed(operating.pressure, 1), 'mmHg')} and ${withUnit(fixed(operating.flow, 2), 'flowIndex')}`;
  return `${name}: the curves cross at ${crossing}.${curves === baseline ? '' : shifts(curves, baseline)}`;
}

type Row = readonly [
  label: string,
  unit: UnitKey,
  decimals: number,
  value: (curves: RunCurves, at: FlowPoint) => number,
];

const ROWS: readonly Row[] = [
  ['Atrial pressure', 'mmHg', 1, (_, { pressure }) => pressure],
  ['Cardiac output index', 'flowIndex', 2, (_, { flow }) => flow],
  ['Mean filling pressure', 'mmHg', 1, ({ fillingPressure = NaN }) => fillingPressure],
  [
    'Resistance to return',
    'resistance',
    2,
    ({ fillingPressure = NaN }, { pressure, flow }) => (fillingPressure - pressure) / flow,
  ],
  [
    'Gain from 1 mmHg more',
    'flowIndex',
    2,
    ({ cardiac }, { pressure, flow }) => (flowAt(cardiac, pressure + 1) ?? NaN) - flow,
  ],
];

function tableOf({ curves }: Guyton): Table {
  return {
    title: 'Where the curves cross',
    corner: 'Result',
    columns: curves.map(({ run: { name, flag } }) => ({ name, flag })),
    rows: ROWS.map(([label, unit, decimals, valueOf]) => ({
      label,
      spoken: label,
      unit,
      cells: curves.map((each) => {
        const value = each.operating ? valueOf(each, each.operating) : NaN;
        return Number.isFinite(value) ? { text: fixed(value, decimals), value } : { text: '-', value: null };
      }),
    })),
  };
}

export function guytonSheet(guyton: Guyton): Sheet {
  const { curves } = guyton;
  return {
    title: TITLE,
    findings: curves.map((each) => finding(each, curves[0])),
    warnings: curves.flatMap(({ run }) =>
      run.flag ? [`${oneLine(flaggedName(run))}: ${run.warnings[0] ?? ''}`] : [],
    ),
    plot: chartOf(guyton),
    tables: [tableOf(guyton)],
  };
}
