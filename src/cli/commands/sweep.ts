import { InputError } from '../../base/errors.js';
import { findInputKey, parseResultKey } from '../../grammar/names.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { RESULTS } from '../../vocabulary/results.js';
import { runContext, splitAssignment } from '../../case/settings.js';
import { resultsHelp } from '../printing/inputs-help.js';
import {
  caseCommand,
  changeOption,
  formatOption,
  jobsOption,
  listOption,
} from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { tell } from '../printing/output.js';
import { onlyValue } from '../arguments/repeats.js';

interface SweepOptions {
  readonly result?: string[];
}

async function run({ name, assignments, options, global }: Job<SweepOptions>): Promise<void> {
  const { answerTo, changesOf, loadCase, parseVariedKey, printStudy, refuseVaried } =
    await import('../jobs/study.js');
  const { isSweepText, parseSweepAxis } = await import('../../study/sweep/axis.js');
  const typed = assignments.map((text): [string, string] =>
    text.includes('=') ? splitAssignment(text) : [text, ''],
  );
  const isSwept = ([key, text]: [string, string], at: number): boolean => {
    const input = findInputKey(key);
    if (!assignments[at].includes('=')) return input !== undefined;
    return input ? isSweepText(input, text) : /:|^\D+,\D+$/.test(text);
  };
  // With no range among them, the first is refused as one, which shows the form.
  const ranges = typed.some(isSwept) ? typed.filter(isSwept) : typed.slice(0, 1);
  const keys = ranges.map(([key]) => parseVariedKey(key));
  const { patientCase } = await loadCase(
    name,
    global,
    assignments.filter((_, at) => !ranges.includes(typed[at])),
  );
  const changes = changesOf(patientCase, options.change);
  const patient = runContext(uncheckedBaseline(patientCase.baseline), changes);
  const axes = keys.map((key, at) => parseSweepAxis(key, ranges[at][1], tell, patient));
  refuseVaried(changes, keys, 'swept');
  const result = options.result && onlyValue('--result', options.result, parseResultKey);
  const answer = await answerTo('sweep', patientCase, { changes, axes, result }, global, options.jobs);
  // Only the runs can tell: a sweep may bring in the very part that the result belongs to.
  if (result && answer.shortfall && answer.found.sweep.points.some(({ run }) => run.settled)) {
    throw new InputError(
      `--result: ${RESULTS[result].label} (${result}) does not apply to any run of this sweep.`,
      [result],
    );
  }
  await printStudy(answer, options.format, global);
}

export const addSweepCommand = caseCommand('sweep', {
  description: 'make one modified run for each value of an input, or each pair of values of two',
  values: [
    '<key=FROM:TO:STEP...>',
    'one or two inputs to sweep, each by a range or a list such as none,low,high; a plain key=value overrides a baseline input',
  ],
  options: [
    listOption('--result <key>', 'the result to plot (default: one that suits the first input)'),
    changeOption('what else every run changes'),
    formatOption(),
    jobsOption(),
  ],
  help: [resultsHelp],
  examples: [
    'svsim sweep mbt shunt=2.5:5:0.25',
    'svsim sweep mbt shunt=2.5:5:0.25 pvri=1:6:1 --result aortaSat',
    'svsim sweep glenn fenestration=0:6:1 --change circulation=fontan',
    'svsim sweep mbt grow=0:9:1',
    'svsim sweep mbt milrinone=none,low,usual,high',
    'svsim sweep fontan pvri=1:6:1 response=fixed,reflex,adapted --result coi',
    'svsim sweep patient.json met=1:8:1 --format csv > exercise.csv',
  ],
  run,
});
