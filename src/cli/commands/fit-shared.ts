// What `fit` and `cath` share: a run with measurements of its own, and printing the fitted patient.
import { caseToJson } from '../../case/case-file.js';
import { InputError, within } from '../../base/errors.js';
import { jsonText } from '../../base/json.js';
import { finishRun, planCase } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import type { Run } from '../../vocabulary/run.js';
import { runContext, splitAssignment } from '../../case/settings.js';
import { oneLine } from '../../base/text.js';
import { simulate } from '../../engine/simulate.js';
import { withMeasurements } from '../../study/cath/entries.js';
import type { Fit } from '../../study/fit/fit.js';
import { withChanges } from '../arguments/load-case.js';
import type { Format, GlobalOptions } from '../arguments/options.js';
import { writeOutputFile } from '../printing/output-file.js';
import { EXIT, tell, warn } from '../printing/output.js';
import { printStudy } from '../printing/sheet.js';
import type { StudyOutput } from '../printing/sheet.js';

export interface SharedOptions {
  readonly format: Format;
  readonly change?: string[];
  readonly after?: string[];
  readonly output?: string;
}

/** The case with the run of `--change`, and the measurements of `--after` in it, or else in the case's only run. */
export function withMeasuredRun(given: PatientCase, { change, after }: SharedOptions): PatientCase {
  const patientCase = within('--change', () => withChanges(given, change));
  if (!after) return patientCase;
  const run = patientCase.runs.at(-1);
  if (!run || (!change && patientCase.runs.length > 1))
    throw new InputError('--after needs --change to say what was done, such as --change fio2=100.');
  const patient = runContext(uncheckedBaseline(patientCase.baseline), run.changes);
  const measured = within('--after', () =>
    withMeasurements(run.measured ?? {}, after.map(splitAssignment), patient, tell),
  );
  // A patient cannot be measured before the body answers.
  const isTimed = !change || run.changes.response !== undefined;
  if (!isTimed) tell('The test is taken as measured minutes later (--change response=reflex).');
  const changes = isTimed ? run.changes : { ...run.changes, response: 'reflex' as const };
  return { ...patientCase, runs: patientCase.runs.with(-1, { ...run, changes, measured }) };
}

/** Every run of the fitted case. The fit has made only those that were measured. */
function allRuns({ fitted, after, runs }: Fit): Run[] {
  const made = [after, ...runs.map((each) => each.after)];
  return planCase(fitted).map(
    (planned) =>
      made.find(({ name }) => name === planned.name) ?? finishRun(planned, simulate(planned.scenario)),
  );
}

export async function printFit(
  answer: StudyOutput & { found: { fit: Fit } },
  { format, output }: SharedOptions,
  global: GlobalOptions,
): Promise<void> {
  const {
    sheet,
    found: { fit },
  } = answer;
  const { fitted, matched } = fit;
  const file = caseToJson(fitted);
  if (output === '-') {
    process.stdout.write(jsonText(file));
    sheet.findings.forEach(tell);
    sheet.warnings.forEach(warn);
    if (!matched) process.exitCode = EXIT.failed;
    return;
  }
  await printStudy(format === 'json' ? { ...answer, runs: allRuns(fit) } : answer, format, global);
  if (output === undefined) return;
  await writeOutputFile(output, jsonText(file));
  if (matched) tell(`Wrote the fitted case to ${oneLine(output)}.`);
  else warn(`${oneLine(output)} has the nearest fit, which does not match every measurement.`);
}
