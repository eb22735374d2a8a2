import { InputError, messageOf } from '../base/errors.js';
import { finishRun, newCase } from '../case/patient-case.js';
import type { Run } from '../vocabulary/run.js';
import type { Engine } from '../engine/host/engine.js';
import type { Fit, FitRequest } from '../study/fit/fit.js';
import { fittedSettings } from './fit-columns.js';
import type { ComputedPatient, Patient } from './rows/patient.js';

/** How far each engine may get ahead of a slow patient. It bounds the memory, and what a kill loses. */
const AHEAD = 4;

/** How an error starts that comes of computing a patient, and not of reading the row. */
export const FAILURES = { fit: 'It cannot be fitted', run: 'The simulation failed' };

async function compute(engine: Engine, unfitted: Patient, request: FitRequest): Promise<ComputedPatient> {
  const runs: Run[] = [];
  let patient = unfitted;
  let fit: Fit | undefined;
  const failed = (fault: string): ComputedPatient => ({
    ...patient,
    runs,
    fit,
    error: `${patient.error} ${fault}`.trim(),
    faults: [...patient.faults, `line ${patient.line}: ${fault}`],
  });
  try {
    if (patient.toFit) {
      const { baseline, measured } = patient.toFit;
      const study = await import('../study/fit/fit.js');
      fit = await study.fit(engine, { ...newCase(baseline), measured }, request);
      patient = patient.toFit.with(fittedSettings(fit));
    }
    for (const planned of patient.planned)
      runs.push(finishRun(planned, await engine.simulate(planned.scenario)));
    return { ...patient, runs, fit };
  } catch (error) {
    const what = error instanceof InputError && patient.toFit ? FAILURES.fit : FAILURES.run;
    return failed(`${what}: ${messageOf(error)}`);
  }
}

/**
 * Runs patients side by side and yields them in order, reading on only as results are taken.
 * A patient stays on one engine, which has just tuned the baseline that the modified run starts from.
 */
export async function* runCohort(
  patients: AsyncIterable<Patient>,
  engines: readonly Engine[],
  request: FitRequest = {},
): AsyncGenerator<ComputedPatient, void> {
  const idle = [...engines];
  const queue: ((engine: Engine) => void)[] = [];
  const start = async (patient: Patient): Promise<ComputedPatient> => {
    const engine = idle.pop() ?? (await new Promise<Engine>((resolve) => queue.push(resolve)));
    const computed = await compute(engine, patient, request);
    (queue.shift() ?? ((free) => idle.push(free)))(engine);
    return computed;
  };

  const started: Promise<ComputedPatient>[] = [];
  try {
    for await (const patient of patients) {
      if (started.push(start(patient)) >= AHEAD * engines.length) yield* started.splice(0, 1);
    }
    yield* started;
  } finally {
    // A reader that stops early leaves work waiting, which must not start on engines that are being closed.
    queue.length = 0;
  }
}
