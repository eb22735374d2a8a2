import type { Command } from 'commander';
import { SAMPLING } from '../../study/uncertainty/sampling-limits.js';
import {
  CASE_HELP,
  changeOption,
  examples,
  formatOption,
  globalOptions,
  jobsOption,
  wholeNumber,
} from '../arguments/options.js';
import type { Format } from '../arguments/options.js';
import { tell } from '../printing/output.js';

interface UncertaintyOptions {
  readonly format: Format;
  readonly jobs: number;
  readonly samples: number;
  readonly seed: number;
  readonly change?: string[];
}

async function run(
  name: string,
  assignments: string[],
  options: UncertaintyOptions,
  command: Command,
): Promise<void> {
  const global = globalOptions(command);
  const { answerTo, loadCase, printStudy, withChanges } = await import('../jobs/study.js');
  const { UNCERTAINTY_NOTICE } = await import('../../figures/studies/uncertainty.js');
  const patientCase = withChanges((await loadCase(name, global, assignments)).patientCase, options.change);
  await printStudy(
    await answerTo('uncertainty', patientCase, options, global, options.jobs),
    options.format,
    global,
  );
  if (options.format === 'csv') tell(UNCERTAINTY_NOTICE);
}

export function addUncertaintyCommand(program: Command): void {
  program
    .command('uncertainty')
    .description('give a range for each result, since inputs left at their defaults are only guesses')
    .argument('<case>', CASE_HELP)
    .argument('[key=value...]', 'override baseline inputs, which then count as known')
    .addOption(changeOption('add one modified run with these changes'))
    .option(
      '--samples <count>',
      'how many patients to draw',
      wholeNumber('--samples', ...SAMPLING.samples),
      SAMPLING.defaultSamples,
    )
    .option(
      '--seed <number>',
      'the same seed gives the same samples',
      wholeNumber('--seed', ...SAMPLING.seeds),
      SAMPLING.defaultSeed,
    )
    .addOption(formatOption())
    .addOption(jobsOption())
    .addHelpText(
      'after',
      examples(
        'svsim uncertainty patient.json',
        'svsim uncertainty tcpc-child fenestration=4 map=70 --change fenestration=closed',
        'svsim uncertainty glenn --samples 1000 --seed 7 --format csv',
      ),
    )
    .action(run);
}
