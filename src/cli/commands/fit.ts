import type { Option } from 'commander';
import { within } from '../../base/errors.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { findInputKey, parseInputKey } from '../../grammar/names.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { splitAssignment } from '../../case/settings.js';
import {
  caseCommand,
  changeOption,
  formatOption,
  jobsOption,
  listOption,
  option,
} from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { resultsHelp } from '../printing/inputs-help.js';
import { checkOutputFile, refuseOtherFormat } from '../printing/output-file.js';
import { tell } from '../printing/output.js';
import type { SharedOptions } from './fit-shared.js';

interface FitOptions extends SharedOptions {
  readonly free?: string[];
  readonly freeAfter?: string[];
  readonly measured?: string[];
}

export function parseFree(lists: readonly string[]): InputKey[] {
  const names = lists.flatMap((list) => list.split(',')).filter((name) => name.trim() !== '');
  // The fit itself says why a known input cannot be free.
  return names.map((name) => findInputKey(name) ?? parseInputKey(name.trim(), 'baseline'));
}

async function run({ name, assignments, options, global, command }: Job<FitOptions>): Promise<void> {
  if (options.output === '-') refuseOtherFormat(command, '-o', 'json');
  checkOutputFile('-o', options.output, name, 'case');
  const { answerTo, loadCase } = await import('../jobs/study.js');
  const { withMeasuredRun, printFit } = await import('./fit-shared.js');
  const { patientCase } = await loadCase(name, global, assignments);
  const { withMeasurements } = await import('../../study/cath/entries.js');
  const entries = within('--measured', () => (options.measured ?? []).map(splitAssignment));
  const patient = uncheckedBaseline(patientCase.baseline);
  const measured = within('--measured', () => withMeasurements(patientCase.measured, entries, patient, tell));
  const asked = withMeasuredRun({ ...patientCase, measured }, options);
  const free = within('--free', () => options.free && parseFree(options.free));
  const freeInRuns = within('--free-after', () => options.freeAfter && parseFree(options.freeAfter));
  await printFit(await answerTo('fit', asked, { free, freeInRuns }, global, options.jobs), options, global);
}

/** The options that give one modified run, and what was measured in it. */
export const afterOptions = (): Option[] => [
  changeOption('add a modified run for a test, such as fenestration=0 or fio2=100'),
  listOption('--after <result=value>', 'what was measured after that change (repeatable)'),
];

export const addFitCommand = caseCommand('fit', {
  description: "adjust a patient's inputs until the results meet what was measured",
  options: [
    listOption('--measured <result=value>', "add to the case's measured values (repeatable)"),
    listOption(
      '--free <key,...>',
      'the inputs to adjust (default: chosen among those left at their defaults)',
    ),
    ...afterOptions(),
    listOption('--free-after <key,...>', 'the inputs to adjust in each run that has measurements'),
    option(
      '-o, --output <file>',
      'write the fitted case as a case file; - prints it in place of the results',
    ),
    formatOption(),
    jobsOption(),
  ],
  help: [resultsHelp],
  examples: [
    'svsim fit patient.json',
    'svsim fit glenn bsa=0.55 --measured aortaSat=80 --measured paMean=13',
    'svsim fit patient.json --free pvri,shunt -o fitted.json',
    'svsim fit fontan --measured aortaSat=86 --change fenestration=0 --after aortaSat=94',
  ],
  run,
});
