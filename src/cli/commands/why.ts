import type { Command } from 'commander';
import { InputError } from '../../base/errors.js';
import { parseResultKey } from '../../grammar/names.js';
import { planCase } from '../../case/patient-case.js';
import { RESULTS } from '../../vocabulary/results.js';
import { UNITS } from '../../vocabulary/units.js';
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
  const { loadCase, withChanges } = await import('../arguments/load-case.js');
  const patientCase = withChanges((await loadCase(name, global, assignments)).patientCase, options.change);
  if (planCase(patientCase).length === 1)
    throw new InputError(
      'There is nothing to explain, since this case has no modified run. Add one with --change, such as --change pvri=4.',
    );

  const { localEngine } = await import('../../engine/host/local.js');
  const { explain, routesOf } = await import('../../study/why/index.js');
  const routes = [];
  for (const run of patientCase.runs) routes.push(await routesOf(localEngine, patientCase, run));
  const answers = routes.map((each) => explain(each, result));
  const runs = [routes[0].baseline, ...routes.map(({ run }) => run)];

  const { whySheet } = await import('../../figures/studies/why.js');
  const { sharedWarnings } = await import('../../figures/studies/words.js');
  const { printStudy } = await import('../printing/sheet.js');
  const sheet = whySheet(answers);
  const shares = answers.flatMap(({ run, result, change, causes }, at) =>
    causes.map(({ input, effect }) => [
      patientCase.id,
      run,
      result,
      UNITS[RESULTS[result].unit].symbol,
      change,
      input,
      effect,
      runs[at + 1].flag,
    ]),
  );
  await printStudy(
    {
      id: patientCase.id,
      runs,
      sheet: { ...sheet, warnings: [...sharedWarnings(runs), ...sheet.warnings] },
      json: { why: answers },
      csv: [['id', 'run', 'result', 'unit', 'change', 'input', 'effect', 'flag'], ...shares],
    },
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
