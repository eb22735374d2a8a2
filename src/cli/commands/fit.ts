import type { Command } from 'commander';
import type { CsvValue } from '../../case/csv.js';
import { within } from '../../case/errors.js';
import type { InputKey } from '../../case/inputs.js';
import { jsonText } from '../../case/json.js';
import { findInputKey, parseInputKey } from '../../case/names.js';
import { parseMeasured, splitAssignment } from '../../case/settings.js';
import { oneLine } from '../../case/text.js';
import type { Fit } from '../../study/fit/fit.js';
import { resultsHelp } from '../printing/inputs-help.js';
import { CASE_HELP, examples, formatOption, globalOptions, jobsOption } from '../arguments/options.js';
import type { Format } from '../arguments/options.js';
import { checkOutputFile, refuseOtherFormat, writeOutputFile } from '../printing/output-file.js';
import { EXIT, tell, warn } from '../printing/output.js';
import { gather } from '../arguments/repeats.js';

interface FitOptions {
  readonly format: Format;
  readonly jobs: number;
  readonly free?: string[];
  readonly measured?: string[];
  readonly output?: string;
}

function parseFree(lists: readonly string[]): InputKey[] {
  const names = lists.flatMap((list) => list.split(',')).filter((name) => name.trim() !== '');
  // The fit itself says why a known input cannot be free.
  return names.map((name) => findInputKey(name) ?? parseInputKey(name.trim(), 'baseline'));
}

function fitRows({ fitted: { id }, measurements, inputs, before, after }: Fit): CsvValue[][] {
  const flags = [before.flag, after.flag];
  return [
    ['id', 'kind', 'key', 'measured', 'before', 'after', 'matched', 'reason', 'beforeFlag', 'afterFlag'],
    ...measurements.map((each) => [
      id,
      'result',
      each.key,
      each.measured,
      each.before,
      each.after,
      each.miss === null,
      each.miss?.reason,
      ...flags,
    ]),
    ...inputs.map((each) => [id, 'input', each.key, null, each.before, each.after, null, null, ...flags]),
  ];
}

async function run(
  name: string,
  assignments: string[],
  options: FitOptions,
  command: Command,
): Promise<void> {
  if (options.output === '-') refuseOtherFormat(command, '-o', 'json');
  checkOutputFile('-o', options.output, name);
  const global = globalOptions(command);
  const [{ loadCase }, { onWorkers }, { printStudy }, { fit }, { fitSheet }, { runCase }, { caseToJson }] =
    await Promise.all([
      import('../arguments/load-case.js'),
      import('../jobs/study.js'),
      import('../printing/sheet.js'),
      import('../../study/fit/fit.js'),
      import('../../figures/studies/fit.js'),
      import('../../engine/host/run-case.js'),
      import('../../case/case-file.js'),
    ]);
  const { patientCase } = await loadCase(name, global, assignments);
  const given = within('--measured', () => parseMeasured((options.measured ?? []).map(splitAssignment)));
  const measured = { ...patientCase.measured, ...given };
  const free = within('--free', () => options.free && parseFree(options.free));

  const { found, runs } = await onWorkers('Fitting', options.jobs, global, async (engine, control) => {
    const found = await fit(engine, { ...patientCase, measured }, { free }, control);
    // Only the JSON shows the case's modified runs.
    const runs = options.format === 'json' ? (await runCase(engine, found.fitted)).runs : [found.after];
    return { found, runs };
  });
  const { fitted, matched, measurements, inputs, undetermined, confounded, insteadOfLungs } = found;
  const sheet = fitSheet(found);
  if (options.output === '-') {
    process.stdout.write(jsonText(caseToJson(fitted)));
    sheet.findings.forEach(tell);
    sheet.warnings.forEach(warn);
    if (!matched) process.exitCode = EXIT.failed;
    return;
  }
  await printStudy(
    {
      id: fitted.id,
      runs,
      sheet,
      json: {
        matched,
        measurements,
        free: inputs,
        undetermined,
        confounded,
        insteadOfLungs,
        case: caseToJson(fitted),
      },
      csv: fitRows(found),
      shortfall: matched ? undefined : sheet.findings[0],
    },
    options.format,
    global,
  );
  if (options.output === undefined) return;
  await writeOutputFile(options.output, jsonText(caseToJson(fitted)));
  if (matched) tell(`Wrote the fitted case to ${oneLine(options.output)}.`);
  else warn(`${oneLine(options.output)} has the nearest fit, which does not match every measurement.`);
}

export function addFitCommand(program: Command): void {
  program
    .command('fit')
    .description("adjust the baseline's inputs until its results meet what was measured")
    .argument('<case>', CASE_HELP)
    .argument('[key=value...]', 'override baseline inputs')
    .option('--measured <result=value>', "add to the case's measured values (repeatable)", gather)
    .option(
      '--free <key,...>',
      'the inputs to adjust (default: chosen among those left at their defaults)',
      gather,
    )
    .option(
      '-o, --output <file>',
      'write the fitted case as a case file; - prints it in place of the results',
    )
    .addOption(formatOption())
    .addOption(jobsOption())
    .addHelpText('after', resultsHelp)
    .addHelpText(
      'after',
      examples(
        'svsim fit patient.json',
        'svsim fit glenn bsa=0.55 --measured aortaSat=80 --measured paMean=13',
        'svsim fit patient.json --free pvri,shunt -o fitted.json',
      ),
    )
    .action(run);
}
