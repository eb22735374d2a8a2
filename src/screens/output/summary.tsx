// The summary: as a page of its own, as a strip under the heart, and beside the form on a narrow screen.
import { Box } from 'ink';
import type { ReactElement } from 'react';
import { formatResult, headlineResultsOf, RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { FLAGS, flaggedName } from '../../vocabulary/run.js';
import type { ShownRun } from '../../vocabulary/run.js';
import { oneLine, signed } from '../../base/text.js';
import { UNITS, withUnit } from '../../vocabulary/units.js';
import { bodyLine } from '../../figures/body.js';
import { deliveryFirst } from '../../figures/run-tables.js';
import { changeSentence, changesLine, largestChanges } from '../../figures/changes.js';
import { runOnHeart } from '../../workflow/shown.js';
import { shortenedRun } from '../../tui/fit.js';
import { SmallTable } from '../../tui/small-table.js';
import { ACCENT, BOLD, CHANGED, DANGER, MUTED, paragraph, WARNING } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import { Lines } from '../../tui/surface.js';
import { offersAsChange } from '../../workflow/actions/runs/lesion.js';
import { offersRestoreMap } from '../../workflow/actions/studies/solve.js';
import { changesName } from '../../workflow/naming.js';
import { heldIn, tickedRuns } from '../../workflow/select.js';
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

/** The columns that the strip's results take. A run's name has the rest. */
const [RESULTS_WIDTH, LEAST_NAME_WIDTH] = [76, 12];

const NEXT_STEPS =
  'Tab goes to the heart, where each label opens its plot. To ask "what if?", make a modified run (n) or give a treatment (T).';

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

export function bodyLines(run: ShownRun, width: number): Line[] {
  const did = run.baseline ? bodyLine(run) : '';
  return did ? paragraph(did, width, { color: 'accent' }) : [];
}

function offerLines(state: State, run: ShownRun, width: number): Line[] {
  const offer = run.baseline
    ? offersRestoreMap(state) &&
      "A real patient's blood volume would adapt. 3 shows it weeks later, and B finds the volume that restores MAP."
    : offersAsChange(state) &&
      'X makes the lesion a change instead, to show what it costs an ordinary heart.';
  return offer ? paragraph(offer, width, MUTED) : [];
}

function noteLines({ patientCase }: State, width: number, most?: number): Line[] {
  return patientCase?.notes ? paragraph(patientCase.notes.slice(0, most), width) : [];
}

/** The headline results, or how they changed, the most telling first. */
export function headlines({ results, baseline }: ShownRun): string[] {
  if (!baseline) {
    const keys: ResultKey[] = ['o2Delivery', 'coi', 'qs', 'qpQs'];
    return keys.map(
      (key) => `${shortLabel(key)} ${withUnit(formatResult(key, results[key]), RESULTS[key].unit)}`,
    );
  }
  // The line is cut from its end, which must not part saturation from oxygen delivery.
  const isOxygen = (key: ResultKey): number => Number(key === 'aortaSat' || key === 'o2Delivery');
  const changes = largestChanges(results, baseline.results, 4).toSorted(
    (a, b) => isOxygen(b.key) - isOxygen(a.key),
  );
  return changes.map(
    ({ key, from, to }) => `${RESULTS[key].label} ${formatResult(key, from)} → ${formatResult(key, to)}`,
  );
}

/** A modified run's name and its changes. One that is named after its changes would say them twice, so it has no name here. */
export function runHeading(state: State, run: ShownRun): { name: string; changes: string } {
  const changes = run.baseline ? changesLine(run.inputs, run.baseline.inputs, heldIn(state, run)) : '';
  const modified = run.compared ? undefined : state.patientCase?.runs.find(({ name }) => name === run.name);
  return { name: changes && modified && changesName(modified.changes) === run.name ? '' : run.name, changes };
}

/** What the Summary says above and below its table. The selected run is told first. */
export function summaryText(state: State, width: number): { above: Line[]; below: Line[] } {
  const selected = runOnHeart(state)?.name;
  const runs = tickedRuns(state).toSorted(
    (a, b) => Number(b.name === selected) - Number(a.name === selected),
  );
  const told = runs.flatMap((run): Line[] => {
    const lines = [
      ...bodyLines(run, width),
      ...changeLines(run, width, 4),
      ...warningLines(run, width),
      ...(run.name === selected ? offerLines(state, run, width) : []),
    ];
    const { name, changes } = runHeading(state, run);
    const heading =
      flaggedName({ name: name || changes, flag: run.flag }) + (name && changes && `: ${changes}`);
    return lines.length > 0 ? [[], ...paragraph(heading, width, ACCENT), ...lines] : [];
  });
  const notes = noteLines(state, width);
  return {
    above: state.outdated ? paragraph(state.outdated, width, WARNING, '! ') : [],
    below: [...told, ...(notes.length > 0 ? [[], [['Notes', ACCENT] as const], ...notes] : [])],
  };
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
  const name = (each: ShownRun): Line => {
    const flag = each.flag ? ` ! ${FLAGS[each.flag]}` : '';
    const room = Math.max(LEAST_NAME_WIDTH, width - RESULTS_WIDTH - flag.length);
    return [
      [shortenedRun(oneLine(each.name), each.compared, room), each === run ? BOLD : undefined],
      [flag, DANGER],
    ];
  };
  const keys = deliveryFirst(headlineResultsOf(run.inputs.circulation));
  const rows: Line[][] = [
    [[['Summary', ACCENT]], ...keys.map((key): Line => [[shortLabel(key), BOLD]])],
    [[], ...keys.map((key): Line => [[UNITS[RESULTS[key].unit].symbol, MUTED]])],
    ...runs.map((each) => [name(each), ...keys.map((key) => valueCell(key, each, state.showChange))]),
  ];
  const [changes, warnings] = [
    [...bodyLines(run, width), ...changeLines(run, width, 3)],
    warningLines(run, width),
  ];
  const text = [
    ...(run.flag ? [...warnings, ...changes] : [...changes, ...warnings]),
    ...offerLines(state, run, width),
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
  const keys = deliveryFirst(headlineResultsOf(run.inputs.circulation)).slice(0, height - 1);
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
