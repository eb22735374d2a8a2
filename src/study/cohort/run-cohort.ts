import { messageOf } from '../../case/errors.js';
import { finishRun } from '../../case/patient-case.js';
import type { Run } from '../../case/run.js';
import type { Engine } from '../../engine/host/engine.js';
import type { Patient } from './rows/patient.js';

export interface ComputedPatient extends Patient {
  /** The baseline first. Fewer than were planned only if the engine failed, which is then a fault. */
  readonly runs: readonly Run[];
}

/** How far each engine may get ahead of a slow patient. It bounds the memory, and what a kill loses. */
const AHEAD = 4;

async function compute(engine: Engine, patient: Patient): Promise<ComputedPatient> {
  const runs: Run[] = [];
  try {
    for (const planned of patient.planned)
      runs.push(finishRun(planned, await engine.simulate(planned.scenario)));
    return { ...patient, runs };
  } catch (error) {
    const fault = `The simulation failed: ${messageOf(error)}`;
    return {
      ...patient,
      runs,
      error: `${patient.error} ${fault}`.trim(),
      faults: [...patient.faults, `line ${patient.line}: ${fault}`],
    };
  }
}

/**
 * Runs patients side by side and yields them in order, reading on only as results are taken.
 * A patient stays on one engine, which has just tuned the baseline that the modified run starts from.
 */
export async function* runCohort(
  patients: AsyncIterable<Patient>,
  engines: readonly Engine[],
): AsyncGenerator<ComputedPatient, void> {
  const idle = [...engines];
  const queue: ((engine: Engine) => void)[] = [];
  const start = async (patient: Patient): Promise<ComputedPatient> => {
    const engine = idle.pop() ?? (await new Promise<Engine>((resolve) => queue.push(resolve)));
    const computed = await compute(engine, patient);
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
