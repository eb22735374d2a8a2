import { Option } from 'commander';
import type { Command } from 'commander';
import { examples, formatOption, globalOptions, jobsOption } from '../arguments/options.js';
import type { LearnOptions } from './learn-job.js';

export function addLearnCommand(program: Command): void {
  program
    .command('learn')
    .description('take a five-minute lesson, or solve a mystery case')
    .argument('[lesson]', "a lesson's ID or number, a lesson file, or the word mystery")
    .addOption(new Option('--list', 'list the lessons').conflicts(['print', 'seed']))
    .option('--seed <number>', 'which mystery case; the same number gives the same patient (default: any)')
    .option('--print', 'check and print the whole lesson or case, with its answers')
    .addOption(formatOption())
    .addOption(jobsOption())
    .addHelpText(
      'after',
      examples(
        'svsim learn                      choose from a list',
        'svsim learn too-pink             take one lesson',
        'svsim learn mystery --seed 12    give a whole class the same patient',
        'svsim learn mine.json --print    check a lesson that you wrote',
      ),
    )
    .action(async (name: string | undefined, options: LearnOptions, command: Command) =>
      (await import('./learn-job.js')).runLearn(name, options, globalOptions(command)),
    );
}
