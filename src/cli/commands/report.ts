import type { Command } from 'commander';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import { inputsHelp } from '../printing/inputs-help.js';
import { CASE_HELP, changeOption, examples, globalOptions } from '../arguments/options.js';
import { checkOutputFile, writeOutputFile } from '../printing/output-file.js';
import { tell } from '../printing/output.js';

interface ReportOptions {
  readonly output?: string;
  readonly change?: string[];
}

function checkOutput(name: string, output: string | undefined): void {
  if (output === undefined ? process.stdout.isTTY : output === '') {
    throw new InputError('The worksheet is an HTML file, so it needs a name. Add -o FILE.html.');
  }
  checkOutputFile('-o', output, name, 'html');
}

async function report(
  name: string,
  assignments: string[],
  { output, change }: ReportOptions,
  command: Command,
): Promise<void> {
  checkOutput(name, output);
  const [{ loadCase, withChanges }, { localEngine }, { runCase }, { worksheetHtml }, { reportRuns }] =
    await Promise.all([
      import('../arguments/load-case.js'),
      import('../../engine/host/local.js'),
      import('../../engine/host/run-case.js'),
      import('../../report/worksheet.js'),
      import('../printing/runs.js'),
    ]);
  const loaded = await loadCase(name, globalOptions(command), assignments);
  const computed = await runCase(localEngine, withChanges(loaded.patientCase, change), { traces: true });
  const page = worksheetHtml(computed);
  reportRuns(computed.runs);
  if (output === undefined || output === '-') process.stdout.write(page);
  else {
    await writeOutputFile(output, page);
    tell(`Wrote ${quote(output)}. Open it in a browser to read or print it.`);
  }
}

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('write a printable worksheet, as one HTML file')
    .argument('<case>', CASE_HELP)
    .argument('[key=value...]', 'override baseline inputs')
    .option('-o, --output <file>', 'the file to write, or - for standard output')
    .addOption(changeOption('add one modified run with these changes'))
    .addHelpText('after', inputsHelp)
    .addHelpText(
      'after',
      examples(
        'svsim report patient.json -o patient.html',
        'svsim report glenn pvri=3 -o glenn.html',
        'svsim report mbt --change circulation=glenn -o conversion.html',
      ),
    )
    .action(report);
}
