import { finishRun, planCase } from '../../case/patient-case.js';
import type { ComputedCase, PatientCase } from '../../case/patient-case.js';
import { MODEL_VERSION } from '../../vocabulary/run.js';
import type { Engine, Request } from './engine.js';

/** Runs the baseline and every modified run of a case. */
export async function runCase(
  engine: Engine,
  patientCase: PatientCase,
  request?: Omit<Request, 'onProgress'>,
): Promise<ComputedCase> {
  const runs = await Promise.all(
    planCase(patientCase).map(async (planned) =>
      finishRun(planned, await engine.simulate(planned.scenario, request)),
    ),
  );
  return { patientCase, modelVersion: MODEL_VERSION, runs };
}
