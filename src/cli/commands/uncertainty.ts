import type { Command } from 'commander';
import type { CsvValue } from '../../base/csv.js';
import { RESULT_KEYS } from '../../vocabulary/results.js';
import { SAMPLING } from '../../study/uncertainty/sampling-limits.js';
import type { Uncertainty } from '../../study/uncertainty/uncertainty.js';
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

function rangeRows(id: string, { samples, runs }: Uncertainty): CsvValue[][] {
  const rows = runs.flatMap(({ run, results, change, failed, unsurvivable, decompensated }) =>
    Object.entries({ result: results, change }).flatMap(([kind, spreads]) =>
      RESULT_KEYS.flatMap((key) => {
        const spread = spreads?.[key];
        if (!spread) return [];
        const { nominal, p5, median, p95, influence } = spread;
        return [
          [
            id,
            run.name,
            run.flag,
            kind,
            key,
            nominal,
            p5,
            median,
            p95,
            influence[0]?.key,
            samples,
            failed,
            unsurvivable,
            decompensated,
          ],
        ];
      }),
    ),
  );
  return [
    'id name flag kind key nominal p5 median p95 restsOn samples failed unsurvivable decompensated'.split(
      ' ',
    ),
    ...rows,
  ];
}

async function run(
  name: string,
  assignments: string[],
  options: UncertaintyOptions,
  command: Command,
): Promise<void> {
  const global = globalOptions(command);
  const [
    { loadCase, withChanges },
    { onWorkers },
    { printStudy },
    { uncertainty },
    { UNCERTAINTY_NOTICE, uncertaintySheet },
  ] = await Promise.all([
    import('../arguments/load-case.js'),
    import('../jobs/study.js'),
    import('../printing/sheet.js'),
    import('../../study/uncertainty/uncertainty.js'),
    import('../../figures/studies/uncertainty.js'),
  ]);
  const patientCase = withChanges((await loadCase(name, global, assignments)).patientCase, options.change);
  const found = await onWorkers('Sampling', options.jobs, global, (engine, control) =>
    uncertainty(engine, patientCase, options, control),
  );
  const { samples, seed, inputs, runs } = found;
  const ranges = runs.map(({ run, ...range }) => ({ name: run.name, ...range }));
  await printStudy(
    {
      id: patientCase.id,
      patientCase,
      runs: runs.map((each) => each.run),
      sheet: uncertaintySheet(found),
      json: { samples, seed, sampled: inputs, ranges },
      csv: rangeRows(patientCase.id, found),
      shortfall: runs.some(({ failed }) => failed > 0) ? 'Some samples failed.' : undefined,
    },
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
