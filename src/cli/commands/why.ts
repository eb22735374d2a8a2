import { InputError } from '../../base/errors.js';
import { parseResultKey } from '../../grammar/names.js';
import { planCase } from '../../case/patient-case.js';
import { caseCommand, changeOption, formatOption, listOption } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { onlyValue } from '../arguments/repeats.js';
import { resultsHelp } from '../printing/inputs-help.js';

interface WhyOptions {
  readonly result?: string[];
}

async function run({ name, assignments, options, global }: Job<WhyOptions>): Promise<void> {
  const result = options.result && onlyValue('--result', options.result, parseResultKey);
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
  description: 'explain why a result moved in each modified run',
  options: [
    changeOption('add one modified run with these changes'),
    listOption('--result <key>', 'the result to explain (default: o2Delivery)'),
    formatOption(),
  ],
  help: [resultsHelp],
  examples: [
    'svsim why mbt --change shunt=4.5',
    'svsim why tcpc-child --change pvri=4 --change fenestration=4 --result aortaSat',
    'svsim why patient.json --result cavalPressure --format json',
  ],
  run,
});
