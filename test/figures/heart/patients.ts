// Simulated patients for the tests of the heart, in every medium.
import { CIRCULATION_KEYS, CIRCULATIONS } from '../../../src/vocabulary/circulations.js';
import type { Circulation } from '../../../src/vocabulary/circulations.js';
import { appliesTo } from '../../../src/vocabulary/inputs.js';
import type { Changes, InputKey, Settings } from '../../../src/vocabulary/inputs.js';
import { resolveBaseline } from '../../../src/case/resolve.js';
import { effectiveInputs, resolveRun } from '../../../src/case/resolve-run.js';
import type { Results } from '../../../src/vocabulary/results.js';
import type { Traces } from '../../../src/vocabulary/traces.js';
import { simulate } from '../../../src/engine/simulate.js';
import type { HeartView } from '../../../src/figures/heart/view.js';

export type Patient = HeartView & { results: Results; traces: Traces };

/** A heart before any run. */
export function preview(circulation: Circulation, changes: Changes = {}): HeartView {
  const baseline = resolveBaseline({ circulation }).inputs;
  return { inputs: effectiveInputs(resolveRun(baseline, changes).inputs, baseline) };
}

export function patient(circulation: Circulation, settings: Settings = {}, changes?: Changes): Patient {
  const baseline = resolveBaseline({ circulation, ...settings }).inputs;
  const run = changes && resolveRun(baseline, changes).inputs;
  const { results, traces } = simulate({ baseline, run }, { traces: true });
  return { inputs: effectiveInputs(run ?? baseline, baseline), results, traces: traces! };
}

/** Every lesion that the circulation can have. */
export function lesionsOf(circulation: Circulation): Settings {
  const narrow = { infant: 4, toddler: 5, child: 7, adult: 10 }[CIRCULATIONS[circulation].size];
  const all = {
    fenestration: 4,
    coarctation: 15,
    apCollateral: 20,
    svcCollateral: 10,
    ivcCollateral: 10,
    avRegurgitation: 30,
    svcStenosis: narrow + 1,
    ivcStenosis: narrow + 2,
    ...(circulation === 'hybrid' ? {} : { rpaStenosis: narrow, lpaStenosis: narrow }),
  };
  return Object.fromEntries(Object.entries(all).filter(([key]) => appliesTo(key as InputKey, circulation)));
}

/** The rarer lesions, all at once. */
export function rarerLesionsOf(circulation: Circulation): Settings {
  const all = {
    atrialSeptum: 4,
    outflowStenosis: 15,
    aorticRegurgitation: 15,
    antegradeFlow: 15,
    cavalCollateral: 10,
    lungShunt: 10,
    rightLungSat: 88,
  };
  return Object.fromEntries(Object.entries(all).filter(([key]) => appliesTo(key as InputKey, circulation)));
}

export const PLAIN = CIRCULATION_KEYS.map((circulation) => patient(circulation));
export const WITH_LESIONS = CIRCULATION_KEYS.map((circulation) =>
  patient(circulation, lesionsOf(circulation)),
);
export const WITH_RARER = CIRCULATION_KEYS.map((circulation) =>
  patient(circulation, rarerLesionsOf(circulation)),
);
export const PUMPED = patient('tcpc-adult', { fenestration: 4 }, { pumpRpm: 3000 });
export const EVERYONE = [...PLAIN, ...WITH_LESIONS, ...WITH_RARER, PUMPED];
