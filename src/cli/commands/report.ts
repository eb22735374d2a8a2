import { InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import { inputsHelp } from '../printing/inputs-help.js';
import { caseCommand, changeOption, option } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { checkOutputFile, writeOutputFile } from '../printing/output-file.js';
import { tell } from '../printing/output.js';

interface ReportOptions {
  readonly output?: string;
}

function checkOutput(name: string, output: string | undefined): void {
  if (output === undefined ? process.stdout.isTTY : output === '') {
    throw new InputError('The worksheet is an HTML file, so it needs a name. Add -o FILE.html.');
  }
  checkOutputFile('-o', output, name, 'html');
}

async function run({
  name,
  assignments,
  options: { output, change },
  global,
}: Job<ReportOptions>): Promise<void> {
  checkOutput(name, output);
  const { loadCase, withChanges } = await import('../arguments/load-case.js');
  const { localEngine } = await import('../../engine/host/local.js');
  const { runCase } = await import('../../engine/host/run-case.js');
  const { worksheetHtml } = await import('../../report/worksheet.js');
  const { reportRuns } = await import('../printing/runs.js');
  const loaded = await loadCase(name, global, assignments);
  const computed = await runCase(localEngine, withChanges(loaded.patientCase, change), { traces: true });
  const { followKept } = await import('../../study/course/follow.js');
  const courses = await followKept(localEngine, computed.runs[0].inputs, loaded.patientCase.courses ?? []);
  const page = worksheetHtml(computed, courses);
  reportRuns(computed.runs);
  if (output === undefined || output === '-') process.stdout.write(page);
  else {
    await writeOutputFile(output, page);
    tell(`Wrote ${quote(output)}. Open it in a browser to read or print it.`);
  }
}

export const addReportCommand = caseCommand('report', {
  description: 'write a printable worksheet, as one HTML file',
  options: [
    option('-o, --output <file>', 'the file to write, or - for standard output'),
    changeOption('add one modified run with these changes'),
  ],
  help: [inputsHelp],
  examples: [
    'svsim report patient.json -o patient.html',
    'svsim report glenn pvri=3 -o glenn.html',
    'svsim report mbt --change circulation=glenn -o conversion.html',
  ],
  run,
});
