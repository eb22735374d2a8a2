import { SAMPLING } from '../../study/uncertainty/sampling-limits.js';
import { caseCommand, changeOption, formatOption, jobsOption, option } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { wholeNumber } from '../arguments/options.js';
import { tell } from '../printing/output.js';

interface UncertaintyOptions {
  readonly samples: number;
  readonly seed: number;
}

async function run({ name, assignments, options, global }: Job<UncertaintyOptions>): Promise<void> {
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

export const addUncertaintyCommand = caseCommand('uncertainty', {
  description: 'give a range for each result, since inputs left at their defaults are only guesses',
  values: ['[key=value...]', 'override baseline inputs, which then count as known'],
  options: [
    changeOption('add one modified run with these changes'),
    option('--samples <count>', 'how many patients to draw')
      .argParser(wholeNumber('--samples', ...SAMPLING.samples))
      .default(SAMPLING.defaultSamples),
    option('--seed <number>', 'the same seed gives the same samples')
      .argParser(wholeNumber('--seed', ...SAMPLING.seeds))
      .default(SAMPLING.defaultSeed),
    formatOption(),
    jobsOption(),
  ],
  help: [],
  examples: [
    'svsim uncertainty patient.json',
    'svsim uncertainty tcpc-child fenestration=4 map=70 --change fenestration=closed',
    'svsim uncertainty glenn --samples 1000 --seed 7 --format csv',
  ],
  run,
});
