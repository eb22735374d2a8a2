import { finishRun, newCase, planCase } from '../../src/case/patient-case.js';
import type { ComputedCase } from '../../src/case/patient-case.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import type { Results } from '../../src/vocabulary/results.js';
import { MODEL_VERSION } from '../../src/vocabulary/run.js';

/** A Glenn with two modified runs. The archive does not care that its results are arbitrary. */
export function sample(id: string, notes = '', seed = 1): ComputedCase {
  const patientCase = {
    ...newCase({ circulation: 'glenn', bsa: 0.55, pvri: 2.4 }, id),
    notes,
    runs: [
      { name: 'Fontan', changes: { circulation: 'tcpc-child' as const } },
      { name: 'Fast', changes: { hr: 130 } },
    ],
  };
  const runs = planCase(patientCase).map((planned, run) => {
    const values = RESULT_KEYS.map((key, at) => [key, 50 + 40 * Math.sin(seed + run + at / 7)]);
    const results = Object.fromEntries(values) as Results;
    return finishRun(planned, { results, settled: true, flag: null, warnings: [] });
  });
  return { patientCase, modelVersion: MODEL_VERSION, runs };
}
