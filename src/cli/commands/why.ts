import { InputError } from '../../base/errors.js';
import { parseResultKey } from '../../grammar/names.js';
import { planCase } from '../../case/patient-case.js';
import { caseCommand, changeOption, formatOption, listOption, option } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { onlyValue } from '../arguments/repeats.js';
import type { BetweenOptions } from '../jobs/course.js';
import { resultsHelp } from '../printing/inputs-help.js';

interface WhyOptions extends BetweenOptions {
  readonly result?: string[];
}

async function run(job: Job<WhyOptions>): Promise<void> {
  const { name, assignments, options, global } = job;
  const result = options.result && onlyValue('--result', options.result, parseResultKey);
  if ([options.from, options.to, options.at, options.course].some((given) => given !== undefined))
    return (await import('../jobs/course.js')).runWhyBetween(job, result);
  const { answerTo, loadCase, printStudy, withChanges } = await import('../jobs/study.js');
  const patientCase = withChanges((await loadCase(name, global, assignments)).patientCase, options.change);
  if (planCase(patientCase).length === 1)
    throw new InputError(
      'There is nothing to explain, since this case has no modified run. Add one with --change, such as --change pvri=4.',
    );
  await printStudy(
    await answerTo('why', patientCase, { runs: patientCase.runs, result }, global),
    options.format,
    global,
  );
}

export const addWhyCommand = caseCommand('why', {
  description: 'explain why a result moved in each modified run, or between two times',
  options: [
    changeOption('add one modified run with these changes'),
    listOption('--result <key>', 'the result to explain (default: o2Delivery)'),
    option('--from <time>', 'explain a course from this time (default: its start)'),
    option('--to <time>', 'explain a course up to this time (default: its end)'),
    listOption('--at <event>', "an event of that course, if it is not the case's own (repeatable)"),
    option('--course <name>', "which of the case's courses (default: its last)"),
    formatOption(),
  ],
  help: [resultsHelp],
  examples: [
    'svsim why mbt --change shunt=4.5',
    'svsim why tcpc-child --change pvri=4 --change fenestration=4 --result aortaSat',
    'svsim why patient.json --result cavalPressure --format json',
    'svsim why mbt --at "1min shunt=2" --from 1min --to 5min --result aortaSat',
  ],
  run,
});
