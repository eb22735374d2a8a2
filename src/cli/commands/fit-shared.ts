// What `fit` and `cath` share: a run with measurements of its own, and printing the fitted patient.
import { caseToJson } from '../../case/case-file.js';
import type { CsvValue } from '../../base/csv.js';
import { InputError, within } from '../../base/errors.js';
import { jsonText } from '../../base/json.js';
import { finishRun, planCase } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { uncheckedBaseline } from '../../case/resolve.js';
import type { Run } from '../../vocabulary/run.js';
import { runContext, splitAssignment } from '../../case/settings.js';
import { oneLine } from '../../base/text.js';
import { simulate } from '../../engine/simulate.js';
import type { Sheet } from '../../figures/sheet.js';
import { verdict } from '../../figures/studies/fit.js';
import { withMeasurements } from '../../study/cath/entries.js';
import type { Fit } from '../../study/fit/fit.js';
import { withChanges } from '../arguments/load-case.js';
import type { Format, GlobalOptions } from '../arguments/options.js';
import { writeOutputFile } from '../printing/output-file.js';
import { EXIT, tell, warn } from '../printing/output.js';
import { printStudy } from '../printing/sheet.js';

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

function fitRows(
  found: Fit,
  more: readonly (readonly [kind: string, key: string, value: CsvValue])[],
): CsvValue[][] {
  const {
    fitted: { id },
    measurements,
    inputs,
    alternatives,
  } = found;
  const ending = (run?: string): CsvValue[] => {
    const { before, after } = found.runs.find((each) => each.after.name === run) ?? found;
    return [before.flag, after.flag, after.name];
  };
  const values = alternatives.flatMap((each, at) =>
    Object.entries(each.inputs).map(([key, value]) => [`alternative ${at + 1}`, key, value] as const),
  );
  return [
    [
      'id',
      'kind',
      'key',
      'measured',
      'before',
      'after',
      'matched',
      'reason',
      'beforeFlag',
      'afterFlag',
      'run',
    ],
    ...measurements.map(({ key, run, measured, before, after, miss }) => [
      id,
      'result',
      key,
      measured,
      before,
      after,
      miss === null,
      miss?.reason,
      ...ending(run),
    ]),
    ...inputs.map(({ key, run, before, after }) => [
      id,
      'input',
      key,
      null,
      before,
      after,
      null,
      null,
      ...ending(run),
    ]),
    ...[...values, ...more].map(([kind, key, value]) => [
      id,
      kind,
      key,
      null,
      null,
      value,
      null,
      null,
      ...ending(),
    ]),
  ];
}

/** Every run of the fitted case. The fit has made only those that were measured. */
function allRuns({ fitted, after, runs }: Fit): Run[] {
  const made = [after, ...runs.map((each) => each.after)];
  return planCase(fitted).map(
    (planned) =>
      made.find(({ name }) => name === planned.name) ?? finishRun(planned, simulate(planned.scenario)),
  );
}

interface Own {
  readonly sheet: Sheet;
  /** What the command's JSON has besides the fit. */
  readonly json: object;
  /** The same for its CSV. */
  readonly rows?: Parameters<typeof fitRows>[1];
}

export async function printFit(
  found: Fit,
  { sheet, json, rows = [] }: Own,
  { format, output }: SharedOptions,
  global: GlobalOptions,
): Promise<void> {
  const {
    fitted,
    matched,
    measurements,
    inputs,
    undetermined,
    confounded,
    insteadOfLungs,
    tellApart,
    excluded,
  } = found;
  const file = caseToJson(fitted);
  if (output === '-') {
    process.stdout.write(jsonText(file));
    sheet.findings.forEach(tell);
    sheet.warnings.forEach(warn);
    if (!matched) process.exitCode = EXIT.failed;
    return;
  }
  const alternatives = found.alternatives.map(({ fitted: own, ...each }) => ({
    ...each,
    case: caseToJson(own),
  }));
  await printStudy(
    {
      id: fitted.id,
      patientCase: fitted,
      runs: format === 'json' ? allRuns(found) : [found.after],
      sheet,
      json: {
        ...json,
        matched,
        measurements,
        free: inputs,
        undetermined,
        confounded,
        insteadOfLungs,
        alternatives,
        tellApart,
        excluded,
        case: file,
      },
      csv: fitRows(found, rows),
      shortfall: matched ? undefined : verdict(found),
    },
    format,
    global,
  );
  if (output === undefined) return;
  await writeOutputFile(output, jsonText(file));
  if (matched) tell(`Wrote the fitted case to ${oneLine(output)}.`);
  else warn(`${oneLine(output)} has the nearest fit, which does not match every measurement.`);
}
