// A run, told most important first.
import { CIRCULATIONS, isFontan } from '../case/circulations.js';
import { INPUTS } from '../case/inputs.js';
import type { InputKey, InputValue } from '../case/inputs.js';
import { formatInput } from '../case/parse.js';
import { changedInputs } from '../case/resolve.js';
import { FLAGS } from '../case/run.js';
import type { ShownRun } from '../case/run.js';
import { listOf, quote } from '../case/text.js';
import { changeSentence, largestChanges } from '../figures/changes.js';
import { SITES, siteSentence } from './sites.js';
import type { Site } from './sites.js';
import { amount, lowerFirst } from './speech.js';

const CHANGES_TOLD = 5;

export function inputAmount(key: InputKey, value: InputValue | null): string {
  return value === null ? 'not given' : amount(formatInput(key, value), INPUTS[key].unit);
}

/** Goes ahead of any number from a run that cannot be trusted. */
export function flagLines({ name, flag, warnings }: ShownRun): string[] {
  return flag ? [`Caution: ${quote(name)}: ${FLAGS[flag]}. ${warnings[0] ?? ''}`] : [];
}

function warningLines({ flag, warnings }: ShownRun): string[] {
  return warnings.slice(flag ? 1 : 0).map((warning) => `Warning. ${warning}`);
}

function baselineLines({ name, inputs, results, compared }: ShownRun): string[] {
  const sites: Site[] = [
    SITES.aorta,
    SITES.output,
    SITES.pa,
    ...(isFontan(inputs.circulation) ? [SITES.ivc] : []),
    SITES.atrium,
  ];
  return [
    `${compared ? quote(name) : name} results, ${CIRCULATIONS[inputs.circulation].spoken}.`,
    ...sites.map((site) => siteSentence(site, results)),
  ];
}

function modifiedLines(
  { name, inputs, results }: ShownRun,
  baseline: NonNullable<ShownRun['baseline']>,
): string[] {
  const changed = [
    ...(inputs.circulation === baseline.inputs.circulation
      ? []
      : [`circulation ${CIRCULATIONS[inputs.circulation].spoken}`]),
    ...changedInputs(inputs, baseline.inputs).map(
      (key) => `${lowerFirst(INPUTS[key].spoken)} ${inputAmount(key, inputs[key])}`,
    ),
  ];
  if (changed.length === 0) return [`Run ${quote(name)} is the same as the baseline.`];
  const changes = largestChanges(results, baseline.results, CHANGES_TOLD).map(changeSentence);
  return [
    `Run ${quote(name)}, with ${listOf(changed)}. Against the baseline:`,
    ...(changes.length > 0 ? changes : ['No result differs much from the baseline.']),
  ];
}

/** A baseline's main results, or what a modified run changed. */
export function runLines(run: ShownRun): string[] {
  return [
    ...flagLines(run),
    ...(run.baseline ? modifiedLines(run, run.baseline) : baselineLines(run)),
    ...warningLines(run),
  ];
}
