import type { Baseline, Changes, Inputs } from '../../src/vocabulary/inputs.js';
import { newCase, planBaseline, planRun } from '../../src/case/patient-case.js';
import type { PatientCase } from '../../src/case/patient-case.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import type { Measured, Results } from '../../src/vocabulary/results.js';
import type { Flag } from '../../src/vocabulary/run.js';
import type { Engine } from '../../src/engine/host/engine.js';
import { simulate } from '../../src/engine/simulate.js';

export function measuredCase(baseline: Baseline, measured: Measured): PatientCase {
  return { ...newCase(baseline), measured };
}

/** The results of one ordinary run, with no study in between. */
export function resultsOf(baseline: Baseline, changes?: Changes): Results {
  const planned = planBaseline(baseline);
  return simulate((changes ? planRun(planned.inputs, { name: 'Run', changes }) : planned).scenario).results;
}

/** An engine whose results are a formula of the inputs, so that the right answer is known exactly. */
export function formulaEngine(
  formula: (inputs: Inputs) => Partial<Results> & { flag?: Flag | false },
): Engine {
  const none = Object.fromEntries(RESULT_KEYS.map((key) => [key, null])) as Results;
  return {
    jobs: 2,
    async simulate({ baseline, run }, { signal } = {}) {
      signal?.throwIfAborted();
      const { flag, ...results } = formula(run ?? baseline);
      return {
        results: { ...none, aortaMean: 60, ...results },
        settled: !flag || flag === 'unsurvivable',
        flag: flag || null,
        warnings: flag ? ['The formula says so.'] : [],
      };
    },
    async close() {},
  };
}

/** For a request that must be refused before any work. */
export const idleEngine = formulaEngine(() => {
  throw new Error('Nothing should have run.');
});
