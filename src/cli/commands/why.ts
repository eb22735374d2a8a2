import type { Command } from 'commander';
import { InputError } from '../../base/errors.js';
import { parseResultKey } from '../../grammar/names.js';
import { planCase } from '../../case/patient-case.js';
import { CASE_HELP, changeOption, examples, formatOption, globalOptions } from '../arguments/options.js';
import type { Format } from '../arguments/options.js';
import { gather, onlyValue } from '../arguments/repeats.js';
import { resultsHelp } from '../printing/inputs-help.js';

interface WhyOptions {
  readonly format: Format;
  readonly change?: string[];
  readonly result?: string[];
}

async function explainCase(
  name: string,
  assignments: string[],
  options: WhyOptions,
  command: Command,
): Promise<void> {
  const global = globalOptions(command);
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

export function addWhyCommand(program: Command): void {
  program
    .command('why')
    .description('explain why a result moved in each modified run')
    .argument('<case>', CASE_HELP)
    .argument('[key=value...]', 'override baseline inputs')
    .addOption(changeOption('add one modified run with these changes'))
    .option('--result <key>', 'the result to explain (default: o2Delivery)', gather)
    .addOption(formatOption())
    .addHelpText('after', resultsHelp)
    .addHelpText(
      'after',
      examples(
        'svsim why mbt --change shunt=4.5',
        'svsim why tcpc-child --change pvri=4 --change fenestration=4 --result aortaSat',
        'svsim why patient.json --result cavalPressure --format json',
      ),
    )
    .action(explainCase);
}
