// The summary: as a page of its own, as a strip under the heart, and beside the form on a narrow screen.
import { Box } from 'ink';
import type { ReactElement } from 'react';
import { formatResult, headlineResultsOf, RESULTS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { FLAGS, flaggedName } from '../../case/run.js';
import type { ShownRun } from '../../case/run.js';
import { oneLine, signed } from '../../case/text.js';
import { UNITS, withUnit } from '../../case/units.js';
import { changeSentence, changesLine, largestChanges } from '../../figures/changes.js';
import { runOnHeart, tablesOf } from '../../workflow/shown.js';
import { shortenedRun } from '../../tui/fit.js';
import { SmallTable } from '../../tui/small-table.js';
import { ACCENT, BOLD, CHANGED, DANGER, MUTED, paragraph, WARNING } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import { Lines } from '../../tui/surface.js';
import { tableLayout } from '../../tui/table-lines.js';
import { offersRestoreMap } from '../../workflow/actions/solve.js';
import { tickedRuns } from '../../workflow/select.js';
import type { State } from '../../workflow/state.js';

const SHORT_LABELS: Partial<Record<ResultKey, string>> = {
  aortaSat: 'SaO2',
  aortaMean: 'MAP',
  paMean: 'PA',
  svcPressure: 'SVC',
  cavalPressure: 'Caval',
  atriumMean: 'Atrium',
  o2Delivery: 'O2 delivery',
};

const NEXT_STEPS =
  'Tab goes to the heart, where each label opens its plot. To ask "what if?", make a modified run.';

function shortLabel(key: ResultKey): string {
  return SHORT_LABELS[key] ?? RESULTS[key].label;
}

function warningLines(run: ShownRun, width: number): Line[] {
  return run.warnings.flatMap((text, at) =>
    paragraph(text, width, run.flag && at === 0 ? DANGER : WARNING, '! '),
  );
}

function changeLines({ results, baseline }: ShownRun, width: number, count: number): Line[] {
  if (!baseline) return [];
  const sentences = largestChanges(results, baseline.results, count).map(changeSentence);
  return paragraph(
    (sentences.length > 0 && `Against the baseline: ${sentences.join(' ')}`) ||
      'No result differs much from the baseline.',
    width,
  );
}

function offerLines(state: State, width: number): Line[] {
  return offersRestoreMap(state)
    ? paragraph(
        "A real patient's blood volume would adapt. B finds the volume that restores MAP.",
        width,
        MUTED,
      )
    : [];
}

function noteLines({ patientCase }: State, width: number, most?: number): Line[] {
  return patientCase?.notes ? paragraph(patientCase.notes.slice(0, most), width) : [];
}

/** The headline results, or how they changed, the most telling first. */
export function headlines({ results, baseline }: ShownRun): string[] {
  if (!baseline) {
    const keys: ResultKey[] = ['coi', 'qs', 'qpQs', 'o2Delivery'];
    return keys.map(
      (key) => `${shortLabel(key)} ${withUnit(formatResult(key, results[key]), RESULTS[key].unit)}`,
    );
  }
  const changes = largestChanges(results, baseline.results, 4);
  return changes.map(
    ({ key, from, to }) => `${RESULTS[key].label} ${formatResult(key, from)} → ${formatResult(key, to)}`,
  );
}

export function summaryPage(state: State, width: number): Line[] {
  const selected = runOnHeart(state)?.name;
  const runs = tickedRuns(state).toSorted(
    (a, b) => Number(b.name === selected) - Number(a.name === selected),
  );
  const told = runs.flatMap((run): Line[] => {
    const lines = [
      ...changeLines(run, width, 4),
      ...warningLines(run, width),
      ...(run.name === selected ? offerLines(state, width) : []),
    ];
    const inputs = run.baseline ? changesLine(run.inputs, run.baseline.inputs) : '';
    return lines.length > 0
      ? [[], ...paragraph(flaggedName(run) + (inputs && `: ${inputs}`), width, ACCENT), ...lines]
      : [];
  });
  const { lines, position } = tableLayout(tablesOf(state)[0], { row: 0, column: 0 }, width, Infinity);
  const notes = noteLines(state, width);
  return [
    ...(state.outdated ? [...paragraph(state.outdated, width, WARNING, '! '), []] : []),
    ...lines,
    ...(position ? [[[`Showing ${position}; Full Results has them all.`, MUTED] as const]] : []),
    ...told,
    ...(notes.length > 0 ? [[], [['Notes', ACCENT] as const], ...notes] : []),
  ];
}

/** The most that fits, ending with where to find the rest. */
function cut(lines: readonly Line[], height: number): Line[] {
  return lines.length <= height
    ? [...lines]
    : [...lines.slice(0, height - 1), [['… the Summary (s) has the rest.', MUTED]]];
}

function valueCell(key: ResultKey, { results, baseline }: ShownRun, asChange: boolean): Line {
  const [value, before] = [results[key], baseline?.results[key]];
  const changed = before !== undefined && formatResult(key, value) !== formatResult(key, before);
  const text =
    asChange && value !== null && typeof before === 'number'
      ? signed(value - before, RESULTS[key].decimals)
      : formatResult(key, value);
  return [[text, changed ? CHANGED : undefined]];
}

interface PanelProps {
  readonly state: State;
  readonly run: ShownRun;
  readonly width: number;
  readonly height: number;
}

export function SummaryStrip({ state, run, width, height }: PanelProps): ReactElement {
  const ticked = tickedRuns(state);
  const baseline = run.baseline ? [{ ...run.baseline, compared: false }] : [];
  const runs = [...baseline, run, ...ticked.filter(({ compared }) => compared).slice(0, 2)];
  const name = (each: ShownRun): Line => [
    [shortenedRun(oneLine(each.name), each.compared, width > 100 ? 22 : 12), each === run ? BOLD : undefined],
    [each.flag ? ` ! ${FLAGS[each.flag]}` : '', DANGER],
  ];
  const keys = headlineResultsOf(run.inputs.circulation);
  const rows: Line[][] = [
    [[['Summary', ACCENT]], ...keys.map((key): Line => [[shortLabel(key), BOLD]])],
    [[], ...keys.map((key): Line => [[UNITS[RESULTS[key].unit].symbol, MUTED]])],
    ...runs.map((each) => [name(each), ...keys.map((key) => valueCell(key, each, state.showChange))]),
  ];
  const [changes, warnings] = [changeLines(run, width, 3), warningLines(run, width)];
  const text = [
    ...(run.flag ? [...warnings, ...changes] : [...changes, ...warnings]),
    ...offerLines(state, width),
    ...(run.baseline ? [] : noteLines(state, width, 2000)),
    ...(state.patientCase?.runs.length === 0 ? paragraph(NEXT_STEPS, width, MUTED) : []),
  ];
  return (
    <Box flexDirection="column" height={height}>
      <SmallTable rows={rows} width={width} />
      <Lines lines={cut(text, height - rows.length)} width={width} />
    </Box>
  );
}

/** Lets a narrow screen follow a nudge without leaving the form. */
export function SummaryColumn({ run, width, height }: Omit<PanelProps, 'state'>): ReactElement {
  const baseline = run.baseline && { ...run.baseline, compared: false };
  const keys = headlineResultsOf(run.inputs.circulation).slice(0, height - 1);
  const head: Line[] = [
    run.flag ? [[`! ${FLAGS[run.flag]}`, DANGER]] : [['Result', ACCENT]],
    ...(baseline
      ? [[['Now', BOLD] as const], [[width < 40 ? '+/-' : 'Change', BOLD] as const], []]
      : [[['Baseline', BOLD] as const], []]),
  ];
  const rows = keys.map((key): Line[] => [
    [[width < 40 ? shortLabel(key).replace(' delivery', ' del') : RESULTS[key].label]],
    valueCell(key, run, false),
    ...(baseline ? [valueCell(key, run, true)] : []),
    [[UNITS[RESULTS[key].unit].symbol.padEnd(9), MUTED]],
  ]);
  return <SmallTable rows={[head, ...rows]} width={width} />;
}
