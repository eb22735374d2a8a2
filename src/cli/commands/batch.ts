import { Option } from 'commander';
import type { Command } from 'commander';
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/text.js';
import type { BatchOptions, Shard } from '../jobs/batch.js';
import { inputsHelp } from '../printing/inputs-help.js';
import { changeOption, examples, formatOption, globalOptions, jobsOption } from '../arguments/options.js';
import { gather } from '../arguments/repeats.js';

function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= LIMITS.cohortRows) return { index, count };
  throw new InputError(
    `--shard: ${quote(text)} is not allowed. Allowed: K/N with K from 1 to N, such as 2/8.`,
  );
}

export function addBatchCommand(program: Command): void {
  program
    .command('batch')
    .description('run a cohort from a spreadsheet, one patient a row')
    .argument('<file>', 'a CSV or .xlsx file, or - for standard input')
    .argument('[key=value...]', 'a value for every row, such as circulation=glenn or hb=14')
    .addOption(changeOption('add a modified run with these changes for every patient'))
    .option('--fit', 'fit each patient to their columns of measurements, and report how well')
    .option('--free <key,...>', 'with --fit, the inputs to adjust (default: chosen for each patient)', gather)
    .addOption(formatOption('csv'))
    .option('-o, --output <file>', 'write the results to this file')
    .option('--resume', 'keep the finished rows of the --output file, and run the rest')
    .option('--shard <K/N>', 'run only part K of N equal parts, counting from 1', parseShard)
    .option(
      '--column <heading=key>',
      'what a column is, such as "SAP=aortaSys" or "Mass=weight (lb)" (repeatable)',
      gather,
    )
    .option('--missing <code,...>', 'the codes for "not known", such as "-8,-9" or NA', gather)
    .addOption(
      new Option(
        '--pass-through <heading>',
        'copy this column to the output, though it looks like an input (repeatable)',
      ).argParser(gather),
    )
    .option(
      '--codes <column: codes>',
      'what the codes in a column mean, such as "avvr: 0=none, 1=mild" (repeatable)',
      gather,
    )
    .option('--sheet <name>', 'the sheet of a workbook (default: the first with a cohort)')
    .option('--encoding <name>', 'the code page of a CSV file, such as windows-1250 (default: detected)')
    .addOption(jobsOption())
    .addHelpText(
      'after',
      '\nHead the columns with "circulation", "id" and any inputs, by key or by label, with or without\n' +
        'a unit: pvri, Heart Rate (bpm), Weight (g). An empty cell takes the default. Other columns\n' +
        'pass through to the output; those that name a result, such as SaO2 (%), serve --fit.',
    )
    .addHelpText('after', inputsHelp)
    .addHelpText(
      'after',
      examples(
        'svsim batch patients.csv --format table',
        'svsim batch patients.xlsx --change circulation=fontan -o results.csv',
        'svsim batch patients.csv --change milrinone=usual --change pvri=-20%',
        'svsim batch registry.csv circulation=glenn --column "Sat=aortaSat" --missing "-8,-9"',
        'svsim batch catheters.csv --fit -o fitted.csv',
        'svsim batch patients.csv -o results.csv --resume',
        'svsim batch patients.csv --shard 2/8 -o part-2.csv',
      ),
    )
    .action(async (path: string, values: string[], options: BatchOptions, command: Command) => {
      const { runBatch } = await import('../jobs/batch.js');
      await runBatch(path, values, options, globalOptions(command));
    });
}
