import { INPUTS } from '../../case/inputs.js';
import type { InputKey, InputValue } from '../../case/inputs.js';
import { formatInput, formatInputWithUnit } from '../../case/parse.js';
import { RESULTS } from '../../case/results.js';
import { compact, fixed, listOf, signed } from '../../case/text.js';
import { withUnit } from '../../case/units.js';
import { MATCH_SATURATION_POINTS, MATCH_SHARE } from '../../study/fit/tolerance.js';
import type { Miss } from '../../study/fit/diagnosis.js';
import type { Fit, FittedMeasurement } from '../../study/fit/fit.js';
import type { Sheet } from '../sheet.js';
import type { Table, TableCell } from '../table.js';
import { inputWords, plainColumns, resultCell, resultText, resultWords, runWarnings } from './words.js';

function verdict({ matched, measurements, after }: Fit): string {
  const count = measurements.length;
  const met = measurements.filter(({ miss }) => miss === null).length;
  if (!after.settled) return 'The fit failed: its baseline is flagged, and its numbers cannot be trusted.';
  const saturations = measurements.filter(({ key }) => RESULTS[key].group === 'Saturations').length;
  const [share, points] = [`${MATCH_SHARE * 100}%`, `${MATCH_SATURATION_POINTS} points`];
  const margin =
    saturations === 0 ? share : saturations === count ? points : `${share}, or ${points} for a saturation`;
  const all = ['the measurement', 'both measurements'][count - 1] ?? `all ${count} measurements`;
  if (matched)
    return `The fit matches ${all} to within ${margin}${after.flag ? ', but in a state that is not survivable' : ''}.`;
  return `The fit falls short: it ${met === 0 ? `misses ${all} by more than` : `matches only ${met} of ${count} measurements to within`} ${margin}.`;
}

const PLAIN_REASONS = {
  unaffected: 'no free input moves it any further',
  flagged: 'any nearer, the baseline is not survivable or cannot be computed',
  'no nearer': 'the search found no way to bring it nearer',
};

function reasonWords(miss: Exclude<Miss, { reason: 'absent' }>, { after }: Fit): string {
  if (miss.reason === 'conflict')
    return `it conflicts with the measured ${listOf(miss.results.map(resultWords))}`;
  if (miss.reason !== 'bound') return PLAIN_REASONS[miss.reason];
  const held = miss.inputs.map(
    (key) => `${inputWords(key)} at ${formatInputWithUnit(key, after.inputs[key])}`,
  );
  return `the fit has reached ${held.length === 1 ? 'a bound' : 'its bounds'}, with ${listOf(held)}`;
}

function missSentence(fit: Fit, { key, measured, after, miss, suggested }: FittedMeasurement): string[] {
  if (!miss) return [];
  const { spoken, unit } = RESULTS[key];
  const fault =
    miss.reason === 'absent'
      ? "cannot be matched: this patient's circulation has no such part"
      : `comes to ${resultText(key, after)}, not the measured ${withUnit(compact(measured), unit)}: ${reasonWords(miss, fit)}`;
  const advice = suggested.length > 0 ? ` Freeing ${listOf(suggested.map(inputWords), 'or')} may help.` : '';
  return [`${spoken} ${fault}.${advice}`];
}

function inputSentences({ inputs }: Fit): string[] {
  const moved = inputs.filter(({ before, after }) => before !== after);
  if (moved.length === 0) return ['No input changes.'];
  return moved.map(
    ({ key, before, after }) =>
      `The fit changes ${inputWords(key)} from ${formatInput(key, before)} to ${formatInputWithUnit(key, after)}.`,
  );
}

function doubts({ confounded, undetermined }: Fit): string[] {
  return [
    ...confounded.map(
      (keys) =>
        `The measurements cannot tell ${listOf(keys.map(inputWords))} apart: other values of them fit as well. Fix one at a known value, or measure more.`,
    ),
    ...(undetermined.length > 0
      ? [
          `The measurements hardly depend on ${listOf(undetermined.map(inputWords), 'or')}, so the fit cannot find ${undetermined.length === 1 ? 'its value' : 'their values'}.`,
        ]
      : []),
  ];
}

function lungDoubt({ insteadOfLungs, inputs }: Fit): string[] {
  if (insteadOfLungs.length === 0) return [];
  const causes = new Set(
    insteadOfLungs.map((key) => (key === 'fenestration' ? 'a fenestration' : 'venous collaterals')),
  );
  const frees = insteadOfLungs.map(
    (rival) => `--free ${inputs.map(({ key }) => (key === 'lungSat' ? rival : key)).join(',')}`,
  );
  return [
    `The fit puts the desaturation down to the lungs, but ${listOf([...causes], 'or')} could explain it as well. To try that, choose ${listOf(
      insteadOfLungs.map((key) => INPUTS[key].label),
      'or',
    )} to adjust in place of ${INPUTS.lungSat.label} (in svsim fit, ${listOf(frees, 'or')}).`,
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

function measurementsTable({ measurements, before, after }: Fit): Table {
  return {
    title: 'Measured and simulated',
    corner: 'Result',
    columns: [
      ...plainColumns('Measured'),
      { name: 'Before', flag: before.flag },
      { name: 'After', flag: after.flag },
      ...plainColumns('Off by', 'Match'),
    ],
    rows: measurements.map((each) => {
      const { key, measured, miss } = each;
      const { label, spoken, unit, decimals } = RESULTS[key];
      const cells = [
        { text: fixed(measured, decimals), value: measured },
        resultCell(key, each.before),
        resultCell(key, each.after),
        differenceCell(each),
        { text: miss ? 'no' : 'yes', changed: miss !== null },
      ];
      return { label, spoken, unit, cells };
    }),
  };
}

function inputCell(key: InputKey, value: InputValue | null): TableCell {
  return { text: formatInput(key, value), ...(typeof value === 'number' && { value }) };
}

function inputsTable({ inputs, confounded, undetermined, insteadOfLungs }: Fit): Table {
  return {
    title: 'Free inputs',
    corner: 'Input',
    columns: plainColumns('Before', 'After', 'Bounds', 'Determined'),
    rows: inputs.map(({ key, before, after, bounds }) => {
      const { label, spoken, unit } = INPUTS[key];
      const isOpen =
        undetermined.includes(key) ||
        confounded.some((keys) => keys.includes(key)) ||
        (key === 'lungSat' && insteadOfLungs.length > 0);
      const cells = [
        inputCell(key, before),
        { ...inputCell(key, after), changed: after !== before },
        { text: bounds.map(compact).join(' to ') },
        { text: isOpen ? 'no' : bounds.some((bound) => bound === after) ? 'at a bound' : 'yes' },
      ];
      return { label, spoken, unit, cells };
    }),
  };
}

export function fitSheet(fit: Fit): Sheet {
  return {
    title: 'Fit to the measurements',
    findings: [
      verdict(fit),
      ...fit.measurements.flatMap((each) => missSentence(fit, each)),
      ...inputSentences(fit),
      ...doubts(fit),
      ...lungDoubt(fit),
    ],
    warnings: runWarnings(fit.after),
    tables: [measurementsTable(fit), ...(fit.inputs.length > 0 ? [inputsTable(fit)] : [])],
  };
}
