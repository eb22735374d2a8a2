import type { Command } from 'commander';
import { InputError } from '../../case/errors.js';
import { jsonText } from '../../case/json.js';
import { planCase } from '../../case/patient-case.js';
import { runCase } from '../../engine/host/run-case.js';
import { traceRows } from '../../figures/trace-rows.js';
import { inputsHelp } from '../printing/inputs-help.js';
import { CASE_HELP, changeOption, examples, formatOption, globalOptions } from '../arguments/options.js';
import type { Format } from '../arguments/options.js';
import { checkOutputFile, refuseOtherFormat, writeOutputFile } from '../printing/output-file.js';
import { printRuns, reportRuns } from '../printing/runs.js';

interface RunOptions {
  readonly format: Format;
  readonly change?: string[];
  readonly traces?: string;
  readonly network?: boolean;
}

async function run(
  name: string,
  assignments: string[],
  options: RunOptions,
  command: Command,
): Promise<void> {
  checkOutputFile('--traces', options.traces, name);
  if (options.traces === '-') {
    if (options.network)
      throw new InputError(
        '--traces - and --network both need standard output. Name a file for the waveforms.',
      );
    refuseOtherFormat(command, '--traces', 'csv');
  }
  if (options.network && options.format === 'csv')
    throw new InputError('--network prints JSON, so it does not go with --format csv.');
  const [{ loadCase, withChanges }, { localEngine }] = await Promise.all([
    import('../arguments/load-case.js'),
    import('../../engine/host/local.js'),
  ]);
  const loaded = await loadCase(name, globalOptions(command), assignments);
  const patientCase = withChanges(loaded.patientCase, options.change);
  const computed = await runCase(localEngine, patientCase, { traces: options.traces !== undefined });

  if (options.network) {
    const { describeNetwork } = await import('../../engine/findings/describe.js');
    const networks = planCase(patientCase).map(({ name, scenario }) => ({
      name,
      ...describeNetwork(scenario),
    }));
    // The baseline's nodes and branches stand at the top, and every run's under `runs`.
    process.stdout.write(
      jsonText({ id: patientCase.id, modelVersion: computed.modelVersion, ...networks[0], runs: networks }),
    );
    reportRuns(computed.runs);
  } else if (options.traces === '-') reportRuns(computed.runs);
  else await printRuns(computed, options.format);

  if (options.traces !== undefined) {
    const { csvText } = await import('../../case/csv.js');
    const text = csvText(traceRows(computed.runs));
    if (options.traces === '-') process.stdout.write(text);
    else await writeOutputFile(options.traces, text);
  }
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('run the baseline and every modified run, and print the results')
    .argument('<case>', CASE_HELP)
    .argument('[key=value...]', 'override baseline inputs')
    .addOption(changeOption('add one modified run with these changes'))
    .addOption(formatOption())
    .option('--traces <file>', 'write the waveforms as CSV; - prints them in place of the results')
    .option('--network', 'print the tuned nodes and branches as JSON, in place of the results')
    .addHelpText('after', inputsHelp)
    .addHelpText(
      'after',
      examples(
        'svsim run glenn',
        'svsim run mbt weight=5.2 height=60 map=85/45 shunt=3.5',
        'svsim run mbt --change circulation=glenn',
        'svsim run patient.json --format json --traces waves.csv',
      ),
    )
    .action(run);
}
