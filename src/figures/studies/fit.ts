import { INPUTS, isBand } from '../../vocabulary/inputs.js';
import type { InputKey, InputValue } from '../../vocabulary/inputs.js';
import { formatInput, formatInputWithUnit } from '../../grammar/parse.js';
import { RESULTS } from '../../vocabulary/results.js';
import { BASELINE_NAME, FLAGS } from '../../vocabulary/run.js';
import type { Run } from '../../vocabulary/run.js';
import { compact, fixed, listOf, quote, signed } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import { CATHETER_MMHG, MATCH_SATURATION_POINTS, MATCH_SHARE } from '../../study/fit/tolerance.js';
import type { Miss } from '../../study/fit/diagnosis.js';
import type { Fit, FittedMeasurement } from '../../study/fit/fit.js';
import type { Sheet } from '../sheet.js';
import type { Table, TableCell } from '../table.js';
import { alternativeSentences, alternativesTables } from './fit-alternatives.js';
import { inputWords, plainColumns, resultCell, resultText, resultWords, sharedWarnings } from './words.js';

/** The first of the fit's runs that is flagged. */
function flaggedRun({ after, runs }: Fit): Run | undefined {
  return [after, ...runs.map((each) => each.after)].find(({ flag }) => flag);
}

/** ' in "Occlusion"', for what belongs to a modified run. */
function inRun(run: string | null | undefined): string {
  return run ? ` in ${quote(run)}` : '';
}

/** `subject` starts the sentence. */
export function verdict(fit: Fit, subject = 'The fit'): string {
  const { matched, measurements, after, runs } = fit;
  const count = measurements.length;
  const met = measurements.filter(({ miss }) => miss === null).length;
  const unsettled = runs.find((each) => !each.after.settled)?.after.name;
  if (!after.settled || unsettled)
    return `The fit failed: ${after.settled ? quote(unsettled) : 'its baseline'} is flagged, and its numbers cannot be trusted.`;
  const saturations = measurements.filter(({ key }) => RESULTS[key].group === 'Saturations').length;
  const isFloored = measurements.some(
    ({ key, measured, tolerance }) =>
      RESULTS[key].unit === 'mmHg' && tolerance === CATHETER_MMHG && MATCH_SHARE * measured < tolerance,
  );
  const flag = flaggedRun(fit)?.flag;
  const [share, points] = [
    `${MATCH_SHARE * 100}%${isFloored ? ` (at least ${CATHETER_MMHG} mmHg)` : ''}`,
    `${MATCH_SATURATION_POINTS} points`,
  ];
  const margin =
    saturations === 0 ? share : saturations === count ? points : `${share}, or ${points} for a saturation`;
  const all = ['the measurement', 'both measurements'][count - 1] ?? `all ${count} measurements`;
  if (matched)
    return `${subject} matches ${all} to within ${margin}${flag ? `, but in a state that ${flag === 'unsurvivable' ? 'is ' : ''}${FLAGS[flag]}` : ''}.`;
  return `${subject} falls short: it ${met === 0 ? `misses ${all} by more than` : `matches only ${met} of ${count} measurements to within`} ${margin}.`;
}

const PLAIN_REASONS = {
  unaffected: 'no free input moves it any further',
  pulse: 'the patient follows the mean, and no input sets the size of this pulse',
  flagged: 'any nearer, the baseline is not survivable or cannot be computed',
  'no nearer': 'the search found no way to bring it nearer',
};

function reasonWords(miss: Exclude<Miss, { reason: 'absent' }>, { after, inputs }: Fit): string {
  if (miss.reason === 'conflict')
    return `it conflicts with the measured ${listOf(miss.results.map((key, at) => `${resultWords(key)}${miss.runs ? inRun(miss.runs[at]) || ' at baseline' : ''}`))}`;
  if (miss.reason !== 'bound') return PLAIN_REASONS[miss.reason];
  const held = miss.inputs.map(
    (key) =>
      `${inputWords(key)} at ${formatInputWithUnit(key, inputs.findLast((each) => each.key === key)?.after ?? after.inputs[key])}`,
  );
  return `the fit has reached ${held.length === 1 ? 'a bound' : 'its bounds'}, with ${listOf(held)}`;
}

export function missSentences(fit: Fit): string[] {
  return [
    ...fit.contradictions.map((each) => `These cannot be true together. ${each}`),
    ...fit.measurements.flatMap((each) => missSentence(fit, each)),
  ];
}

function missSentence(fit: Fit, { key, run, measured, after, miss, suggested }: FittedMeasurement): string[] {
  if (!miss) return [];
  const { spoken, unit } = RESULTS[key];
  const fault =
    miss.reason === 'absent'
      ? "cannot be matched: this patient's circulation has no such part"
      : `comes to ${resultText(key, after)}, not the measured ${withUnit(compact(measured), unit)}: ${reasonWords(miss, fit)}`;
  const advice = suggested.length > 0 ? ` Freeing ${listOf(suggested.map(inputWords), 'or')} may help.` : '';
  return [`${spoken}${inRun(run)} ${fault}.${advice}`];
}

function inputSentences({ inputs }: Fit): string[] {
  const moved = inputs.filter(({ run, before, after }) => !run && before !== after);
  if (inputs.every(({ before, after }) => before === after)) return ['No input changes.'];
  return moved.map(({ key, before, after }) =>
    before === null
      ? `The fit sets ${inputWords(key)} to ${formatInputWithUnit(key, after)}.`
      : `The fit changes ${inputWords(key)} from ${formatInput(key, before)} to ${formatInputWithUnit(key, after)}.`,
  );
}

/** Where the patient answered a change otherwise than the model alone would have. */
export function runSentences({ inputs, runs, after }: Fit): string[] {
  return runs.flatMap(({ after: { name } }) => {
    const own = inputs
      .filter(({ run, key, after: value }) => run === name && value !== after.inputs[key])
      .map(
        ({ key, after: value }) =>
          `${inputWords(key)} ${formatInputWithUnit(key, value)} (baseline ${formatInput(key, after.inputs[key])})`,
      );
    return own.length > 0
      ? `To follow what was measured${inRun(name)}, that run also has ${listOf(own)}, on top of the usual effect of its changes.`
      : [];
  });
}

export function doubts({ confounded, undetermined, after }: Fit): string[] {
  return [
    ...confounded.map((keys) =>
      keys.every((key) => isBand(key, after.inputs.circulation))
        ? 'The measurements do not say which band is the tighter.'
        : `The measurements cannot tell ${listOf(keys.map(inputWords))} apart: other values of them fit as well. Fix one at a known value, or measure more.`,
    ),
    ...(undetermined.length > 0
      ? [
          `The measurements hardly depend on ${listOf(undetermined.map(inputWords), 'or')}, so the fit cannot find ${undetermined.length === 1 ? 'its value' : 'their values'}.`,
        ]
      : []),
  ];
}

function differenceCell({ key, measured, after, miss }: FittedMeasurement): TableCell {
  if (after === null) return { text: '-' };
  const { group, decimals } = RESULTS[key];
  const text =
    group === 'Saturations'
      ? `${signed(after - measured, 1)} points`
      : measured === 0
        ? signed(after, decimals)
        : `${signed((100 * (after - measured)) / Math.abs(measured), 0)}%`;
  return { text, changed: miss !== null };
}

/** One for the baseline, and one for each run that has measurements. `start` shows where the fit set out from. */
export function measurementTables(fit: Fit, start: 'with start' | 'without start'): Table[] {
  const withStart = <T>(item: T): T[] => (start === 'with start' ? [item] : []);
  return [fit, ...fit.runs].flatMap(({ before, after }, at) => {
    const run = at === 0 ? undefined : after.name;
    const rows = fit.measurements
      .filter((each) => each.run === run)
      .map((each) => {
        const { key, measured, miss } = each;
        const { label, spoken, unit, decimals } = RESULTS[key];
        const cells = [
          { text: fixed(measured, decimals), value: measured },
          ...withStart(resultCell(key, each.before)),
          resultCell(key, each.after),
          differenceCell(each),
          { text: miss ? 'no' : 'yes', changed: miss !== null },
        ];
        return { label, spoken, unit, cells };
      });
    const columns = [
      ...plainColumns('Measured'),
      ...withStart({ name: 'Before', flag: before.flag }),
      { name: start === 'with start' ? 'After' : 'Simulated', flag: after.flag },
      ...plainColumns('Off by', 'Match'),
    ];
    return rows.length > 0
      ? { title: `Measured and simulated${inRun(run)}`, corner: 'Result', columns, rows }
      : [];
  });
}

export function inputCell(key: InputKey, value: InputValue | null): TableCell {
  return { text: formatInput(key, value), ...(typeof value === 'number' && { value }) };
}

function inputsTable({ inputs }: Fit): Table {
  return {
    title: 'Free inputs',
    corner: 'Input',
    columns: plainColumns('Before', 'After', 'Bounds', 'Determined'),
    rows: inputs.map(({ key, run, before, after, bounds, determined }) => {
      const { label, spoken, unit } = INPUTS[key];
      const cells = [
        inputCell(key, before),
        { ...inputCell(key, after), changed: after !== before },
        { text: bounds.map(compact).join(' to ') },
        { text: !determined ? 'no' : bounds.some((bound) => bound === after) ? 'at a bound' : 'yes' },
      ];
      const group = inputs.some((each) => each.run) ? (run ?? BASELINE_NAME) : undefined;
      return { label, spoken, unit, group, cells };
    }),
  };
}

export function fitWarnings({ after, runs }: Fit): string[] {
  return sharedWarnings([after, ...runs.map((each) => each.after)]);
}

export function fitSheet(fit: Fit): Sheet {
  return {
    title: 'Fit to the measurements',
    findings: [
      verdict(fit),
      ...missSentences(fit),
      ...inputSentences(fit),
      ...runSentences(fit),
      ...doubts(fit),
      ...alternativeSentences(fit),
    ],
    warnings: fitWarnings(fit),
    tables: [
      ...measurementTables(fit, 'with start'),
      ...(fit.inputs.length > 0 ? [inputsTable(fit)] : []),
      ...alternativesTables(fit),
    ],
  };
}
