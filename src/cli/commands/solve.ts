import { InputError } from '../../base/errors.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { parseResultName, unitIn } from '../../grammar/names.js';
import { parseResult } from '../../grammar/parse.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import { isSameAsBaseline, runContext } from '../../case/settings.js';
import { quote } from '../../base/text.js';
import type { SolveRequest } from '../../study/solve/solve.js';
import { resultsHelp } from '../printing/inputs-help.js';
import {
  caseCommand,
  changeOption,
  formatOption,
  jobsOption,
  listOption,
} from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { tell } from '../printing/output.js';
import { onlyValue } from '../arguments/repeats.js';

interface SolveOptions {
  readonly vary: string[];
  readonly target: string[];
}

function parseTarget(text: string, patient: Inputs): Pick<SolveRequest, 'target' | 'value'> {
  const at = text.indexOf('=');
  if (at < 1) {
    throw new InputError(
      `${quote(text)} should have the form result=value, such as qpQs=1 or aortaMean=baseline.`,
    );
  }
  const raw = text.slice(at + 1);
  const { key: target, unit } = parseResultName(text.slice(0, at).trim(), unitIn(raw));
  if (isSameAsBaseline(raw)) return { target, value: 'baseline' };
  const { value, note } = parseResult(target, raw, { patient, unit });
  if (note) tell(`--target: ${note}.`);
  return { target, value };
}

async function run({ name, assignments, options, global }: Job<SolveOptions>): Promise<void> {
  const { answerTo, changesOf, loadCase, parseVariedKey, printStudy, refuseVaried } =
    await import('../jobs/study.js');
  const { patientCase } = await loadCase(name, global, assignments);
  const given = changesOf(patientCase, options.change);
  const patient = runContext(uncheckedBaseline(patientCase.baseline), given);
  const request: SolveRequest = {
    changes: given,
    vary: onlyValue('--vary', options.vary, parseVariedKey),
    ...onlyValue('--target', options.target, (text) => parseTarget(text, patient)),
  };
  refuseVaried(request.changes, [request.vary], 'found by --vary');
  await printStudy(
    await answerTo('solve', patientCase, request, global, options.jobs),
    options.format,
    global,
  );
}

export const addSolveCommand = caseCommand('solve', {
  description: 'find the modified run that brings a result to a target',
  options: [
    listOption('--vary <key>', 'the input to find; svsim run --help lists them').makeOptionMandatory(),
    listOption('--target <result=value>', 'the result, and a number or "baseline"').makeOptionMandatory(),
    changeOption('what else the modified run changes'),
    formatOption(),
    jobsOption(),
  ],
  help: [resultsHelp],
  examples: [
    'svsim solve mbt --vary shunt --target qpQs=1',
    'svsim solve glenn --change circulation=fontan --vary addBlood --target aortaMean=baseline',
    'svsim solve mbt --vary grow --target SaO2=70',
    'svsim solve tcpc-adult --vary pumpRpm --target cavalPressure=10',
  ],
  run,
});
