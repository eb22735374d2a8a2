import { isFontan } from '../../case/circulations.js';
import { INPUTS } from '../../case/inputs.js';
import type { InputKey } from '../../case/inputs.js';
import { formatResult, RESULTS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { FLAGS } from '../../case/run.js';
import type { Flag } from '../../case/run.js';
import { listOf } from '../../case/text.js';
import { UNITS, withUnit } from '../../case/units.js';
import type { Sweep, SweepPoint } from '../../study/sweep.js';
import type { Chart, HeatMap, Mark } from '../chart.js';
import type { Sheet } from '../sheet.js';
import type { Table } from '../table.js';
import {
  axisOf,
  capital,
  changesWords,
  flagWords,
  inputWords,
  plainColumns,
  resultCell,
  resultText,
  resultWords,
  runWarnings,
  settingWords,
} from './words.js';

interface Extremes {
  readonly highest: SweepPoint;
  readonly lowest: SweepPoint;
}

/** Among the points that can be trusted. Undefined if none of them has this result. */
export function sweepExtremes({ points }: Sweep, result: ResultKey): Extremes | undefined {
  const sound = points.filter(({ run }) => run.flag === null && run.results[result] !== null);
  if (sound.length === 0) return undefined;
  const valueOf = ({ run }: SweepPoint): number => run.results[result] ?? 0;
  return {
    highest: sound.reduce((best, point) => (valueOf(point) > valueOf(best) ? point : best)),
    lowest: sound.reduce((best, point) => (valueOf(point) < valueOf(best) ? point : best)),
  };
}

function isLevel({ highest, lowest }: Extremes, result: ResultKey): boolean {
  return (
    (highest.run.results[result] ?? 0) - (lowest.run.results[result] ?? 0) <
    0.5 * 10 ** -RESULTS[result].decimals
  );
}

function placeWords({ axes }: Sweep, { values }: SweepPoint): string {
  return listOf(axes.map(({ key }, at) => settingWords(key, values[at])));
}

function extremeFindings(sweep: Sweep, result: ResultKey): string[] {
  const { spoken } = RESULTS[result];
  const extremes = sweepExtremes(sweep, result);
  if (!extremes) {
    const applies = sweep.points.some(({ run }) => !run.settled || run.results[result] !== null);
    return [
      applies
        ? `No point of this sweep gives a value of ${resultWords(result)} that can be trusted.`
        : `${spoken} does not apply to these runs. Choose another result.`,
    ];
  }
  const { highest, lowest } = extremes;
  const at = (point: SweepPoint): string =>
    `${resultText(result, point.run.results[result])}, with ${placeWords(sweep, point)}`;
  if (sweep.points.length === 1) return [`${spoken} is ${at(highest)}.`];
  if (isLevel(extremes, result))
    return [`${spoken} stays at ${resultText(result, highest.run.results[result])}.`];
  const sound = sweep.points.filter(({ run }) => run.flag === null && run.results[result] !== null);
  const peaks =
    sweep.axes.length === 1 &&
    [sound[0], sound[sound.length - 1]].every((end) => !isLevel({ highest, lowest: end }, result));
  return [`${spoken} ${peaks ? 'peaks' : 'is highest'} at ${at(highest)}.`, `It is lowest at ${at(lowest)}.`];
}

function baselineFinding({ baseline, axes }: Sweep, result: ResultKey): string[] {
  if (baseline.results[result] === null) return [];
  const place = axes.flatMap(({ key }) => {
    const value = baseline.inputs[key];
    return typeof value === 'number' ? [settingWords(key, value)] : [];
  });
  return [
    `The baseline${flagWords(baseline)} has ${resultText(result, baseline.results[result])}${place.length > 0 ? `, with ${listOf(place)}` : ''}.`,
  ];
}

/** One warning for each kind of flag, however many points have it. */
function warningsOf(sweep: Sweep): string[] {
  const { points } = sweep;
  const flagged = (Object.keys(FLAGS) as Flag[]).flatMap((flag) => {
    const hit = points.filter(({ run }) => run.flag === flag);
    if (hit.length === 0) return [];
    return [
      `${hit.length} of ${points.length} points ${hit.length === 1 ? 'is' : 'are'} flagged "${FLAGS[flag]}", and left out of the highest and lowest. The first is at ${placeWords(sweep, hit[0])}. ${hit[0].run.warnings[0] ?? ''}`.trim(),
    ];
  });
  // For lesser remarks, the two ends of the sweep stand for all the points.
  const sound = points.filter(({ run }) => run.flag === null);
  const ends = sound.length > 0 ? [sound[0], sound[sound.length - 1]] : [];
  const isGeneral = (warning: string): boolean =>
    sweep.axes.some(({ key }) => warning.startsWith(INPUTS[key].label)) ||
    sound.every(({ run }) => run.warnings.includes(warning));
  const remarks = ends.flatMap(({ run }) =>
    run.warnings.map((warning) => (isGeneral(warning) ? warning : `${run.name}: ${warning}`)),
  );
  return [...runWarnings(sweep.baseline), ...flagged, ...new Set(remarks)];
}

function plotOf(sweep: Sweep, result: ResultKey, title: string): Chart | HeatMap | undefined {
  const { axes, points, baseline } = sweep;
  if (points.every(({ run }) => run.results[result] === null)) return undefined;
  const markAt = (kind: Mark['kind'], values: readonly number[], value: number | null): Mark[] =>
    value === null && axes.length === 1 ? [] : [{ kind, x: values[0], y: values[1] ?? value }];
  const mark = (kind: Mark['kind'], { values, run }: SweepPoint): Mark[] =>
    markAt(kind, values, run.results[result]);
  const home = axes.flatMap(({ key, values }) => {
    const value = baseline.inputs[key];
    return typeof value === 'number' && value >= Math.min(...values) && value <= Math.max(...values)
      ? [value]
      : [];
  });
  const extremes = sweepExtremes(sweep, result);
  const marks = [
    ...points.flatMap((point) => (point.run.flag ? mark('flagged', point) : [])),
    // With other changes no point is the baseline. A curve can still show it apart, but a heat map has nowhere to.
    ...(home.length === axes.length && (axes.length === 1 || !changesWords(sweep.changes))
      ? markAt('baseline', home, baseline.results[result])
      : []),
    ...(extremes && !isLevel(extremes, result)
      ? [...mark('lowest', extremes.lowest), ...mark('highest', extremes.highest)]
      : []),
  ];

  // A plot's axes rise, whichever way the sweep ran.
  const [across, up] = axes.map(({ values }) => [...values.keys()].sort((a, b) => values[a] - values[b]));
  const [x, value] = [axisOf(INPUTS[axes[0].key]), axisOf(RESULTS[result])];
  const xs = across.map((at) => axes[0].values[at]);
  if (axes.length === 1) {
    const y = across.map((at) => points[at].run.results[result] ?? NaN);
    return {
      kind: 'curve',
      title,
      x,
      y: value,
      marks,
      series: [{ name: value.label, flag: null, dashed: false, x: xs, y }],
    };
  }
  return {
    kind: 'heat',
    title,
    x,
    y: axisOf(INPUTS[axes[1].key]),
    value,
    xs,
    ys: up.map((at) => axes[1].values[at]),
    values: up.map((row) => across.map((column) => points[column * up.length + row].run.results[result])),
    marks,
  };
}

function valueText(key: InputKey, value: number): string {
  return withUnit(String(value), INPUTS[key].unit);
}

/** A row for each point, in order: the chosen result, and a few that help to read it. */
function curveTable(sweep: Sweep, result: ResultKey, title: string): Table {
  const [{ key }] = sweep.axes;
  const fontan = isFontan(sweep.points[0].run.inputs.circulation);
  const others: ResultKey[] = fontan
    ? ['coi', 'aortaSat', 'cavalPressure']
    : ['qpQs', 'aortaSat', 'aortaMean'];
  const shown = [...new Set([result, ...others])].slice(0, fontan ? 3 : 4);
  const highest = sweepExtremes(sweep, result)?.highest;
  return {
    title,
    corner: INPUTS[key].label,
    columns: shown.map((each) => {
      const { label, spoken, unit } = RESULTS[each];
      return {
        name: `${label} ${UNITS[unit].symbol}`.trim(),
        spoken: unit === 'none' ? spoken : `${spoken} in ${UNITS[unit].spoken}`,
        flag: null,
      };
    }),
    rows: sweep.points.map((point) => ({
      label: valueText(key, point.values[0]) + flagWords(point.run),
      spoken: capital(placeWords(sweep, point)) + flagWords(point.run),
      unit: 'none',
      cells: shown.map((each) => ({
        ...resultCell(each, point.run.results[each]),
        changed: each === result && point === highest,
      })),
    })),
  };
}

/** A column for each value of the first input, and a row for each of the second, as in the heat map. */
function gridTable(sweep: Sweep, result: ResultKey, title: string): Table {
  const [first, second] = sweep.axes;
  const highest = sweepExtremes(sweep, result)?.highest;
  return {
    title: `${title}${sweep.points.some(({ run }) => run.flag) ? '; ! marks a flagged run' : ''}`,
    corner: `${INPUTS[second.key].label} \\ ${INPUTS[first.key].label}`,
    columns: plainColumns(...first.values.map((value) => valueText(first.key, value))),
    rows: second.values.map((value, row) => ({
      label: valueText(second.key, value),
      spoken: capital(settingWords(second.key, value)),
      unit: RESULTS[result].unit,
      cells: first.values.map((_, column) => {
        const point = sweep.points[column * second.values.length + row];
        const { results, flag } = point.run;
        const text = formatResult(result, results[result]);
        return flag ? { text: `${text} !` } : { text, value: results[result], changed: point === highest };
      }),
    })),
  };
}

export function sweepSheet(sweep: Sweep, result: ResultKey): Sheet {
  const title = `${RESULTS[result].spoken} against ${listOf(sweep.axes.map(({ key }) => inputWords(key)))}`;
  const shared = changesWords(sweep.changes);
  return {
    title,
    findings: [
      ...extremeFindings(sweep, result),
      ...baselineFinding(sweep, result),
      ...(shared ? [`Every point also has ${shared}.`] : []),
    ],
    warnings: warningsOf(sweep),
    plot: plotOf(sweep, result, title),
    tables: [(sweep.axes.length === 1 ? curveTable : gridTable)(sweep, result, 'Every point')],
  };
}
