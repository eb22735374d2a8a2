import { isFontan } from '../../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../../vocabulary/inputs.js';
import { formatResult, RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { FLAGS } from '../../vocabulary/run.js';
import type { Flag } from '../../vocabulary/run.js';
import { capitalised, compact, fixed, listOf } from '../../base/text.js';
import { UNITS, withUnit } from '../../vocabulary/units.js';
import type { Sweep, SweepPoint } from '../../study/sweep/sweep.js';
import { sweptText } from '../../study/sweep/axis.js';
import type { Sheet } from '../sheet.js';
import type { Table } from '../table.js';
import { isLevel, isNumeric, sweepExtremes, sweepPlot } from './sweep-plot.js';
import {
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
    isNumeric(sweep.axes[0]) &&
    [sound[0], sound[sound.length - 1]].every((end) => !isLevel({ highest, lowest: end }, result));
  return [`${spoken} ${peaks ? 'peaks' : 'is highest'} at ${at(highest)}.`, `It is lowest at ${at(lowest)}.`];
}

function baselineFinding({ baseline, axes }: Sweep, result: ResultKey): string[] {
  if (baseline.results[result] === null) return [];
  const place = axes.flatMap(({ key }) => {
    const value = baseline.inputs[key];
    return typeof value === 'number' && key !== 'grow' ? [settingWords(key, value)] : [];
  });
  return [
    `The baseline${flagWords(baseline)} has ${resultText(result, baseline.results[result])}${place.length > 0 ? `, with ${listOf(place)}` : ''}.`,
  ];
}

/** What grew and what did not, which is why a sweep of growth moves anything. */
function growthFinding({ axes, points }: Sweep): string[] {
  if (!axes.some(({ key }) => key === 'grow')) return [];
  const byAge = points.map(({ run }) => run.inputs).sort((a, b) => a.grow - b.grow);
  const [young, old] = [byAge[0], byAge[byAge.length - 1]];
  if (young.grow === old.grow) return [];
  if (compact(young.bsa) === compact(old.bsa))
    return ['The patient is fully grown, so these months change no size.'];
  const kept = INPUT_KEYS.flatMap((key) => {
    const value = young[key];
    const stays = INPUTS[key].unit === 'mm' && byAge.every((inputs) => inputs[key] === value);
    return stays && typeof value === 'number' && value > 0
      ? `${inputWords(key)} stays at ${sweptText(key, value)}`
      : [];
  });
  const grows = `The patient grows from ${fixed(young.bsa, 2)} to ${withUnit(fixed(old.bsa, 2), 'bsa')}`;
  return [`${grows}${kept.length > 0 ? `, while ${listOf(kept)}` : ''}.`];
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
    columns: [...(key === 'grow' ? [INPUTS.bsa] : []), ...shown.map((each) => RESULTS[each])].map(
      ({ label, spoken, unit }) => {
        return {
          name: `${label} ${UNITS[unit].symbol}`.trim(),
          spoken: unit === 'none' ? spoken : `${spoken} in ${UNITS[unit].spoken}`,
          flag: null,
        };
      },
    ),
    rows: sweep.points.map((point) => ({
      label: sweptText(key, point.values[0]) + flagWords(point.run),
      spoken: capitalised(placeWords(sweep, point)) + flagWords(point.run),
      unit: 'none',
      cells: [
        ...(key === 'grow' ? [{ text: fixed(point.run.inputs.bsa, 2), value: point.run.inputs.bsa }] : []),
        ...shown.map((each) => ({
          ...resultCell(each, point.run.results[each]),
          changed: each === result && point === highest,
        })),
      ],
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
    columns: plainColumns(...first.values.map((value) => sweptText(first.key, value))),
    rows: second.values.map((value, row) => ({
      label: sweptText(second.key, value),
      spoken: capitalised(settingWords(second.key, value)),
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
      ...growthFinding(sweep),
      ...(shared ? [`Every point also has ${shared}.`] : []),
    ],
    warnings: warningsOf(sweep),
    plot: sweepPlot(sweep, result, title),
    tables: [(sweep.axes.length === 1 ? curveTable : gridTable)(sweep, result, 'Every point')],
  };
}
