import { createReadStream } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { codeOf, fileFault, InputError, within } from '../../base/errors.js';
import { growingFile, growingPath } from '../../base/growing-file.js';
import { checkChanges, splitAssignment } from '../../case/settings.js';
import { oneLine, plural, quote } from '../../base/text.js';
import type { Engine } from '../../engine/host/engine.js';
import { gathered } from '../../engine/host/gathered.js';
import { workerEngine } from '../../engine/host/pool.js';
import { openCohort, shardSpan } from '../../cohort/cohort.js';
import type { Cohort } from '../../cohort/cohort.js';
import { everyRowColumns } from '../../cohort/every-row.js';
import { checkFinished } from '../../cohort/resume.js';
import { runCohort } from '../../cohort/run-cohort.js';
import { openSource } from '../../cohort/spreadsheet/source.js';
import { toAscii } from '../../tui/ascii.js';
import { detectTheme } from '../../tui/detect-theme.js';
import { parseFree } from '../commands/fit.js';
import { cohortFormat } from '../printing/cohort.js';
import { checkOutputFile } from '../printing/output-file.js';
import { fitTally } from '../progress/fit-tally.js';
import { batchLog } from '../progress/batch-log.js';
import type { BatchLog } from '../progress/batch-log.js';
import { checkNotInput, standardOutput, statsOf } from './batch-output.js';
import { wantsPlainLines } from '../arguments/options.js';
import type { Format, GlobalOptions } from '../arguments/options.js';
import { tell } from '../printing/output.js';

export interface Shard {
  /** Counts from 1. */
  readonly index: number;
  readonly count: number;
}

export interface BatchOptions {
  readonly format: Format;
  readonly jobs: number;
  readonly change?: string[];
  readonly output?: string;
  readonly resume?: boolean;
  readonly shard?: Shard;
  readonly passThrough?: string[];
  readonly codes?: string[];
  readonly column?: string[];
  readonly missing?: string[];
  readonly fit?: boolean;
  readonly free?: string[];
  readonly sheet?: string;
  readonly encoding?: string;
}

/** Fewer than this do not repay starting another worker. */
const PATIENTS_PER_WORKER = 4;
const PATIENTS_IN_JOB = 16;
/** A fit is tens of runs, several at a time, so it fills a job by itself. */
const FITS_IN_JOB = 2;

/** The workers already fill the cores they were given, so the collector's helper threads would only take turns with them. */
function collectOnOwnThread(): void {
  setFlagsFromString('--no-parallel-scavenge --no-concurrent-array-buffer-sweeping');
}

function checkOptions({ output, resume, format, fit, free }: BatchOptions): void {
  if (free && !fit) throw new InputError('--free names the inputs that a fit may adjust: add --fit.');
  if (resume && output === undefined)
    throw new InputError('--resume needs the file to go on with: add -o FILE.');
  if (resume && format !== 'csv') throw new InputError(`--resume works with --format csv, not ${format}.`);
  if (output !== undefined && /\.(xlsx?|xlsm|ods)$/i.test(output))
    throw new InputError(
      `--output ${quote(output)}: svsim writes no workbooks. End the name in .csv, which any spreadsheet opens.`,
    );
  checkOutputFile('--output', output, undefined, format === 'table' ? 'text' : format);
}

/** Runs `work`, and names the file in whatever goes wrong with it. */
async function reading<T>(place: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${place}: ${error.message}`);
    throw codeOf(error) ? new InputError(`Cannot read ${place}: ${fileFault(error)}.`) : error;
  }
}

/** Says how far the job got, then dies of the signal as a shell or a scheduler expects. Returns the undoing. */
function onInterrupt(log: BatchLog, total: number, { output, format }: BatchOptions): () => void {
  // A hang-up is left alone: under nohup it is ignored, and otherwise nobody is there to be told.
  const signals = ['SIGINT', 'SIGTERM'];
  const undo = (): void => signals.forEach((signal) => process.off(signal, stop));
  function stop(signal: NodeJS.Signals): void {
    log.clear();
    const advice =
      output !== undefined && format === 'csv' ? ' To go on, run the same command with --resume.' : '';
    tell(`Stopped after ${log.done()} of ${plural(total, 'patient')}.${advice}`);
    undo();
    process.kill(process.pid, signal);
  }
  for (const signal of signals) process.on(signal, stop);
  return undo;
}

async function writeResults(cohort: Cohort, options: BatchOptions, global: GlobalOptions): Promise<void> {
  const { output: path, shard = { index: 1, count: 1 } } = options;
  const span = shardSpan(cohort.size, shard.index, shard.count);
  const total = span.to - span.from;
  const patients = cohort.patients(span);
  const log = batchLog(
    total,
    wantsPlainLines(global),
    options.format !== 'table',
    options.fit ? fitTally() : undefined,
  );

  const growing = path && (await growingPath(path, options.resume === true));
  let keptBytes = 0;
  if (options.resume && growing !== undefined && statsOf(growing)?.isFile()) {
    keptBytes = await reading(oneLine(growing), () =>
      checkFinished(createReadStream(growing), cohort, patients, log.kept, toAscii),
    );
    tell(`${oneLine(growing)} already has ${log.done()} of ${plural(total, 'patient')}.`);
  }
  const format = cohortFormat(options.format, cohort, detectTheme(global).ascii);
  const output = path === undefined ? standardOutput() : growingFile(path, keptBytes, growing);
  const workers = Math.min(
    options.jobs,
    Math.ceil((total - log.done()) / (options.fit ? 1 : PATIENTS_PER_WORKER)),
  );
  collectOnOwnThread();
  const engines = Array.from({ length: workers }, () => gathered(workerEngine(1)));
  const lanes = options.fit
    ? Array.from({ length: FITS_IN_JOB }, () => engines).flat()
    : engines.flatMap((engine) => new Array<Engine>(PATIENTS_IN_JOB).fill(engine));
  const undoInterrupt = onInterrupt(log, total, options);
  try {
    // Without a byte-order mark Excel garbles accents, but a program reading a pipe would trip on one.
    const mark = options.format === 'csv' && output.isNewFile && !cohort.isAscii ? '\ufeff' : '';
    if (keptBytes === 0) await output.write(mark + format.head);
    for await (const patient of runCohort(patients, lanes, { free: cohort.free })) {
      if (path === undefined && process.stdout.isTTY) log.clear();
      await output.write(format.row(patient, log.done() === 0));
      log.computed(patient);
    }
    await output.write(format.foot);
    await output.close();
    log.finish();
  } finally {
    log.clear();
    undoInterrupt();
    await Promise.all(engines.map((engine) => engine.close()));
  }
}

export async function runBatch(
  path: string,
  assignments: readonly string[],
  given: BatchOptions,
  global: GlobalOptions,
): Promise<void> {
  const options = { ...given, output: given.output === '-' ? undefined : given.output };
  checkOptions(options);
  const changes = (options.change ?? []).map(splitAssignment);
  const values = assignments.map(splitAssignment);
  // A slip in a flag is refused once, here, and not in every row.
  everyRowColumns(values);
  within('--change', () => checkChanges(changes, tell));
  const free = within('--free', () => options.free && parseFree(options.free));

  const place = path === '-' ? 'standard input' : oneLine(path);
  const source = await reading(place, () => openSource(path));
  try {
    checkNotInput(options.output, source.stats);
    const cohort = await reading(place, () =>
      openCohort(source.bytes, { ...options, values, changes, free, notify: tell }),
    );
    await writeResults(cohort, options, global);
  } finally {
    await source.close();
  }
}
