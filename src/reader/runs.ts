// A run, told most important first.
import { CIRCULATIONS, isFontan } from '../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey, Inputs, InputValue } from '../vocabulary/inputs.js';
import { formatInput } from '../grammar/parse.js';
import { formatResult, RESULTS } from '../vocabulary/results.js';
import type { ResultKey, Results } from '../vocabulary/results.js';
import { FLAGS } from '../vocabulary/run.js';
import type { Run, ShownRun } from '../vocabulary/run.js';
import { listOf, lowerFirst, quote } from '../base/text.js';
import { bodySentence } from '../figures/body.js';
import { changedKeys, changeSentence, largestChanges } from '../figures/changes.js';
import { ageText } from '../study/journey.js';
import { WHEN } from '../study/responses.js';
import type { Watched } from './listener.js';
import { SITES, siteSentence } from './sites.js';
import type { Site } from './sites.js';
import { amount } from './speech.js';

const CHANGES_TOLD = 5;

export function inputAmount(key: InputKey, value: InputValue | null): string {
  if (key === 'response' && typeof value === 'string' && value in WHEN)
    return WHEN[value as keyof typeof WHEN];
  if (key === 'age' && typeof value === 'number' && value < 2) return ageText(value);
  return value === null ? 'not given' : amount(formatInput(key, value), INPUTS[key].unit);
}

export function resultSentence(key: ResultKey, results: Results): string {
  const { spoken, unit } = RESULTS[key];
  return `${spoken}: ${results[key] === null ? 'does not apply' : amount(formatResult(key, results[key]), unit)}.`;
}

/** Goes ahead of any number from a run that cannot be trusted. */
export function flagLines({ name, flag, warnings }: Run): string[] {
  return flag ? [`Caution: ${quote(name)}: ${FLAGS[flag]}. ${warnings[0] ?? ''}`] : [];
}

function warningsOf({ flag, warnings }: Run): readonly string[] {
  return warnings.slice(flag ? 1 : 0);
}

function baselineLines({ name, inputs, results, compared }: ShownRun, watched: Watched): string[] {
  const sites: Site[] = [
    SITES.aorta,
    SITES.output,
    SITES.pa,
    ...(isFontan(inputs.circulation) ? [SITES.ivc] : []),
    SITES.atrium,
  ];
  return [
    `${compared ? quote(name) : name} results, ${CIRCULATIONS[inputs.circulation].spoken}.`,
    ...(watched.length > 0
      ? watched.map((key) => resultSentence(key, results))
      : sites.map((site) => siteSentence(site, results))),
  ];
}

function settingOf(key: InputKey, value: InputValue | null): string {
  const [name, text] = [lowerFirst(INPUTS[key].spoken), inputAmount(key, value)];
  if (key === 'grow') return `${value === 0 ? 'no' : `${text} of`} growth`;
  if (text === 'none') return `no ${name.replace(/ (diameter|gradient)$/, '')}`;
  if (INPUTS[key].unit !== 'dose') return `${name} ${text}`;
  return `${name} at ${text === 'usual' ? 'the usual dose' : /^\d/.test(text) ? text : `a ${text} dose`}`;
}

function settingsOf(keys: readonly InputKey[], inputs: Inputs, other: Inputs): string[] {
  return [
    ...(inputs.circulation === other.circulation
      ? []
      : [`circulation ${CIRCULATIONS[inputs.circulation].spoken}`]),
    ...keys.map((key) => settingOf(key, inputs[key])),
  ];
}

function changeLines(results: Results, from: Results, watched: Watched): string[] {
  if (watched.length === 0) return largestChanges(results, from, CHANGES_TOLD).map(changeSentence);
  return watched
    .filter((key) => formatResult(key, from[key]) !== formatResult(key, results[key]))
    .map((key) => {
      const [was, now] = [from[key], results[key]];
      return was === null || now === null
        ? resultSentence(key, results)
        : changeSentence({ key, from: was, to: now });
    });
}

function orNothing(lines: readonly string[], watched: Watched): readonly string[] {
  return lines.length > 0
    ? lines
    : [watched.length > 0 ? 'No result that you watch has moved.' : 'No result moves much.'];
}

function bodyLines(run: ShownRun, lead?: string): string[] {
  return [bodySentence(run, lead)].filter((sentence) => sentence !== '');
}

function modifiedLines(run: ShownRun, baseline: Run, watched: Watched, held: readonly InputKey[]): string[] {
  const { name, inputs, results } = run;
  const changed = settingsOf(changedKeys(inputs, baseline.inputs, held), inputs, baseline.inputs);
  if (changed.length === 0) return [`Run ${quote(name)} is the same as the baseline.`];
  const when = inputs.response === 'fixed' ? '' : `, ${WHEN[inputs.response]}`;
  return [
    `Run ${quote(name)}, with ${listOf(changed)}${when}. Against the baseline:`,
    ...orNothing(changeLines(results, baseline.results, watched), watched),
    ...bodyLines(run),
  ];
}

/** A baseline's main results, or what a modified run changed. */
export function runLines(run: ShownRun, watched: Watched, held: readonly InputKey[] = []): string[] {
  return [
    ...flagLines(run),
    ...(run.baseline ? modifiedLines(run, run.baseline, watched, held) : baselineLines(run, watched)),
    ...warningsOf(run).map((warning) => `Warning. ${warning}`),
  ];
}

/** Its numbers aside, so that a warning is not said again for a figure that has moved. */
function gist(warning: string): string {
  return warning.replace(/-?\d[\d.,]*/g, '');
}

/** What one more edit did to a run that has been heard already. Nothing that still holds is said again, but a flag. */
export function editLines(
  run: ShownRun,
  before: ShownRun,
  watched: Watched,
  held: readonly InputKey[],
): string[] {
  const { inputs, baseline } = run;
  const isFirstEdit =
    baseline &&
    settingsOf(changedKeys(before.inputs, baseline.inputs), before.inputs, baseline.inputs).length === 0;
  if (!baseline || isFirstEdit || inputs.circulation !== before.inputs.circulation)
    return runLines(run, watched, held);
  const own = [...changedKeys(inputs, baseline.inputs), ...changedKeys(before.inputs, baseline.inputs)];
  const edited = INPUT_KEYS.filter((key) => own.includes(key) && inputs[key] !== before.inputs[key]);
  const settings = [
    ...(inputs.response === before.inputs.response ? [] : [WHEN[inputs.response]]),
    ...(edited.length > 0
      ? [
          `with ${listOf(
            settingsOf(
              edited.filter(
                (key) => key !== 'pacedRate' || inputs.pacing !== 'off' || inputs.pacedRate !== null,
              ),
              inputs,
              before.inputs,
            ),
          )}`,
        ]
      : []),
  ];
  if (settings.length === 0 && changeLines(run.results, before.results, []).length === 0)
    return [...flagLines(run), 'No result moves much.'];
  if (settings.length === 0) return runLines(run, watched, held);
  const [was, now] = [warningsOf(before), warningsOf(run)];
  const gone = was.filter((old) => !now.map(gist).includes(gist(old))).length;
  return [
    ...flagLines(run),
    ...(before.flag && !run.flag ? ['The run is no longer flagged.'] : []),
    `Now ${settings.join(', ')}. Since the last change${before.flag ? ', whose numbers were flagged' : ''}:`,
    ...orNothing(changeLines(run.results, before.results, watched), watched),
    ...(bodyLines(run).join() === bodyLines(before).join()
      ? []
      : bodyLines(run, 'In all, against the baseline')),
    ...now.filter((each) => !was.map(gist).includes(gist(each))).map((warning) => `Warning. ${warning}`),
    ...(gone > 0 && !before.flag && !run.flag
      ? [gone > 1 ? `${gone} warnings no longer apply.` : 'A warning no longer applies.']
      : []),
  ];
}
