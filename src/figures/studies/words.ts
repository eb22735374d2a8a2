// Names and values as they stand in a sentence.
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { Changes, InputKey, InputValue } from '../../vocabulary/inputs.js';
import { formatInput, formatInputWithUnit } from '../../grammar/parse.js';
import { formatResult, RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { flaggedName, FLAGS } from '../../vocabulary/run.js';
import type { Run } from '../../vocabulary/run.js';
import { listOf, oneLine, plural } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import type { Axis } from '../chart.js';
import type { TableCell, TableColumn } from '../table.js';

function lower(name: string): string {
  // "ACE inhibitor" keeps its capitals.
  return /^.\p{Lu}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

export function inputWords(key: InputKey): string {
  return lower(INPUTS[key].spoken);
}

export function resultWords(key: ResultKey): string {
  return lower(RESULTS[key].spoken);
}

export function resultText(key: ResultKey, value: number | null): string {
  return withUnit(formatResult(key, value), RESULTS[key].unit);
}

/** "shunt diameter 3.5 mm". Unlike a form, it shows 0 as a number, since it stands among other numbers. */
export function settingWords(key: InputKey, value: InputValue): string {
  if (typeof value !== 'number') return changeWords(key, value);
  if (key === 'grow') return `${plural(value, 'month')} of growth`;
  if (INPUTS[key].unit !== 'dose') return `${inputWords(key)} ${withUnit(String(value), INPUTS[key].unit)}`;
  const word = formatInput(key, value);
  if (value === 0) return `no ${inputWords(key)}`;
  return `${inputWords(key)} at ${/\d/.test(word) ? `${value} times the usual` : word === 'usual' ? 'the usual' : `a ${word}`} dose`;
}

function changeWords(key: InputKey, value: InputValue | undefined): string {
  if (value === 'native') return 'no pump';
  if (key === 'response') return `the ${value} response`;
  if (key === 'rhythm') return `${value} rhythm`;
  if (typeof value === 'number' && (key === 'grow' || INPUTS[key].unit === 'dose'))
    return settingWords(key, value);
  if (value === 'mild' || value === 'moderate' || value === 'severe') return `${value} ${inputWords(key)}`;
  if (value === 'baseline') return `${inputWords(key)} as in the baseline`;
  if (value !== 'patent' && formatInput(key, value) !== 'none')
    return `${inputWords(key)} ${formatInputWithUnit(key, value)}`;
  return `no ${inputWords(key).replace(/ (diameter|gradient)$/, '')}`;
}

/** "a change to Glenn, no coarctation and heart rate 120 bpm". Empty if nothing changes. */
export function changesWords({ circulation, ...settings }: Changes): string {
  return listOf([
    ...(circulation ? [`a change to ${CIRCULATIONS[circulation].label}`] : []),
    ...(Object.keys(settings) as InputKey[]).map((key) => changeWords(key, settings[key])),
  ]);
}

/** " (not survivable)", to follow a number from a flagged run. */
export function flagWords({ flag }: Pick<Run, 'flag'>): string {
  return flag ? ` (${FLAGS[flag]})` : '';
}

/** A warning that starts with the run's own name does not repeat it. */
export function runWarnings(run: Run): string[] {
  return run.warnings.map((warning) =>
    warning.startsWith(`${run.name} is`) ? warning : `${oneLine(flaggedName(run))}: ${warning}`,
  );
}

/** The warnings of several runs, each said once, after the names of the runs that have it. */
export function sharedWarnings(runs: readonly Run[]): string[] {
  return [...new Set(runs.flatMap(({ warnings }) => warnings))].flatMap((warning) => {
    const having = runs.filter(({ warnings }) => warnings.includes(warning));
    return having.length === 1
      ? runWarnings({ ...having[0], warnings: [warning] })
      : `${having.map((run) => oneLine(flaggedName(run))).join('; ')}: ${warning}`;
  });
}

export function axisOf({ label, spoken, unit, decimals }: Axis): Axis {
  return { label, spoken, unit, decimals };
}

export function plainColumns(...names: string[]): TableColumn[] {
  return names.map((name) => ({ name, flag: null }));
}

export function resultCell(key: ResultKey, value: number | null): TableCell {
  return { text: formatResult(key, value), value };
}
