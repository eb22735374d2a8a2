import { resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { jsonText } from '../../base/json.js';
import { checkRunCount, freeName, planBaseline, planCase, runNames } from '../../case/patient-case.js';
import type { PatientCase } from '../../case/patient-case.js';
import { runCase } from '../../engine/host/run-case.js';
import { traceRows } from '../../figures/trace-rows.js';
import { inputsHelp } from '../printing/inputs-help.js';
import { caseCommand, changeOption, formatOption, option } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { checkOutputFile, refuseOtherFormat, writeOutputFile } from '../printing/output-file.js';
import { tell } from '../printing/output.js';
import { printRuns, reportRuns } from '../printing/runs.js';
import type { PictureOptions } from './run-pictures.js';

interface RunOptions extends PictureOptions {
  readonly traces?: string;
  readonly network?: boolean;
  readonly responses?: boolean;
  readonly journey?: boolean;
}

/** The case with each modified run at all three responses, and with the runs of its journey, as asked. */
async function withLaterRuns(
  patientCase: PatientCase,
  { responses, journey }: RunOptions,
): Promise<PatientCase> {
  let { runs } = patientCase;
  if (responses) {
    if (runs.length === 0) throw new InputError('--responses needs a modified run. Add one with --change.');
    const { responseRuns } = await import('../../study/responses.js');
    runs = runs.flatMap(({ name, changes }) => responseRuns(changes, runs.length > 1 ? `${name}, ` : ''));
  }
  if (journey) {
    const stops = (await import('../../study/journey.js')).journeyRuns(
      planBaseline(patientCase.baseline).inputs,
    );
    if (stops.length === 0)
      tell('This patient is grown up, and has had the last operation, so the journey adds no run.');
    for (const stop of stops) runs = [...runs, { ...stop, name: freeName(stop.name, runNames({ runs })) }];
  }
  checkRunCount(runs.length);
  return { ...patientCase, runs };
}

function checkOutputs({ name, options, command }: Job<RunOptions>): void {
  const { traces, network, plot, sound, braille, format } = options;
  checkOutputFile('--traces', traces, name, 'csv');
  checkOutputFile('--sound', sound, name, 'wav');
  const printed = Object.entries({
    '--traces -': traces === '-',
    '--sound -': sound === '-',
    '--network': network,
    '--plot': plot !== undefined,
    '--braille': braille !== undefined,
  }).flatMap(([flag, given]) => (given ? [flag] : []));
  if (printed.length > 1) {
    const cure = printed[0].endsWith(' -')
      ? `Name a file for the ${traces === '-' ? 'waveforms' : 'sound'}.`
      : 'Give one at a time.';
    throw new InputError(`${printed[0]} and ${printed[1]} both need standard output. ${cure}`);
  }
  if (traces === '-') refuseOtherFormat(command, '--traces', 'csv');
  if (network && format === 'csv')
    throw new InputError('--network prints JSON, so it does not go with --format csv.');
  if ((braille !== undefined || sound === '-') && format !== 'table')
    throw new InputError(
      `${printed[0]} takes the place of the results, so it does not go with --format ${format}.`,
    );
  if (sound === '-' && process.stdout.isTTY)
    throw new InputError('--sound - would write sound to the terminal. Name a file, or pipe it to a player.');
  if (sound !== undefined && sound !== '-' && traces !== undefined && resolve(sound) === resolve(traces))
    throw new InputError('--sound and --traces name the same file. Give each its own.');
}

async function run(job: Job<RunOptions>): Promise<void> {
  const { name, assignments, options, global } = job;
  checkOutputs(job);
  const { plot, sound, braille, cells, signal, focus } = options;
  const pictured = [plot, sound, braille, cells, signal, focus].some((each) => each !== undefined);
  const pictures = pictured ? (await import('./run-pictures.js')).picturesFor(options) : undefined;
  const [{ loadCase, withChanges }, { localEngine }] = await Promise.all([
    import('../arguments/load-case.js'),
    import('../../engine/host/local.js'),
  ]);
  const loaded = await loadCase(name, global, assignments);
  const patientCase = await withLaterRuns(withChanges(loaded.patientCase, options.change), options);
  const computed = await runCase(localEngine, patientCase, {
    traces: options.traces !== undefined || pictured,
  });

  // A trace that no run has is refused before anything is printed.
  await pictures?.writeSound(computed);
  if (pictures?.replacesResults) await pictures.print(computed, options.format, global);
  else if (options.network) {
    const { describeNetwork } = await import('../../engine/findings/network-description.js');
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
    const { csvText } = await import('../../base/csv.js');
    const text = csvText(traceRows(computed.runs));
    if (options.traces === '-') process.stdout.write(text);
    else await writeOutputFile(options.traces, text);
  }
}

export const addRunCommand = caseCommand('run', {
  description: 'run the baseline and every modified run, and print the results',
  options: [
    changeOption('add one modified run with these changes'),
    option('--responses', 'show each modified run at once, minutes later and weeks later'),
    option('--journey', 'add runs for each later operation at its usual age, and just before it'),
    formatOption(),
    option('--traces <file>', 'write the waveforms as CSV; - prints them in place of the results'),
    option('--network', 'print the tuned nodes and branches as JSON, in place of the results'),
    option(
      '--plot <name>',
      'draw and describe loop, wiggers, guyton (venous return) or a trace, in place of the results',
    ),
    option(
      '--focus <run>',
      "the run of a Wiggers diagram, a loop's lines or venous return (default: the last)",
    ),
    option('--sound <file>', 'write a trace as a WAV file: pitch is its value, and the runs follow in turn'),
    option('--braille', 'print a trace as a line of braille cells for each run, in place of the results'),
    option('--cells <count>', 'the length of a line of braille (default: 40)'),
    option('--signal <trace>', 'the trace for --sound and --braille (default: aortaPressure)'),
  ],
  help: [inputsHelp],
  examples: [
    'svsim run glenn',
    'svsim run mbt weight=5.2 height=60 map=85/45 shunt=3.5',
    'svsim run mbt --change circulation=glenn',
    'svsim run patient.json --format json --traces waves.csv',
    'svsim run tcpc-adult --change pvri=4 --plot guyton',
    'svsim run tcpc-adult --sound ivc.wav --signal ivcFlow',
  ],
  run,
});
