// From a scenario to its periodic state. Everything here is a function of the scenario alone.
import { combined, RESPONSES } from '../../vocabulary/effects.js';
import type { Effect } from '../../vocabulary/effects.js';
import type { Inputs, Response } from '../../vocabulary/inputs.js';
import type { Scenario } from '../../vocabulary/run.js';
import { missedTargets } from './targets.js';
import { beatsInTwoBreaths } from '../model/breathing.js';
import { imposedEffects } from '../model/effects/index.js';
import { withEffects } from '../model/patient.js';
import { heartRateOf } from '../model/pacemaker.js';
import type { Patient } from '../model/patient.js';
import { STEPS_PER_BEAT } from './cycle.js';
import { restOf, solveBaseline, tunedBaseline } from './baseline.js';
import type { Effort, Rest, Solved, Tuned } from './baseline.js';
import { regulation } from './regulation.js';
import { settle } from './settle.js';
import type { Solution } from './settle.js';
import { lesionSizes, lesionsOf } from './sizing.js';
import { hasBledOut, startingVolumes, stressedVolume, volumeOf } from './volume.js';

const isAnswer = ({ cause }: Effect): boolean => cause in RESPONSES;

/** What the gases do is worked out afresh for each state. */
const isKept = (effect: Effect): boolean => isAnswer(effect) && effect.cause !== 'bloodGases';

function solveRun(
  tuned: Tuned,
  run: Inputs,
  { held = [], conduitBsa = run.bsa, frozen }: Scenario,
  effort: Effort,
): Solved {
  const stressed = stressedVolume(tuned);
  if (hasBledOut(run, stressed)) return { tuned, misses: [] };
  const { lesions, targets } = lesionsOf(run, tuned.patient.lesions);
  const total = (patient: Patient): number => volumeOf(patient, stressed);

  /** The response to `inputs` of a body that was at `rest`, and keeps the answers that it had there. */
  const respond = (inputs: Inputs, response: Response, rest: Rest): Solution => {
    const given = { ...tuned.patient, inputs, held, conduitBsa, lesions };
    const imposed = withEffects(
      given,
      frozen ?? [...imposedEffects(given), ...rest.patient.effects.filter(isKept)],
    );
    const answers = response === 'fixed' ? [] : [regulation(response, rest, imposed)];
    const breathingWith = (hr: number): Solution =>
      settle({
        patient: { ...imposed, beatsInTwoBreaths: beatsInTwoBreaths(given, hr) },
        volumes: (network) => startingVolumes(network, rest, total(imposed)),
        unknowns: [lesionSizes(targets, lesions), ...answers],
        volumeOf: answers.length > 0 ? total : undefined,
        ...effort,
      });
    const solution = breathingWith(
      heartRateOf({ ...imposed, factors: combined(imposed.effects.filter((each) => !isAnswer(each))) }),
    );
    // A breathing rate that the run sets must not follow the pulse.
    const hr = heartRateOf(solution.patient);
    const drifted = beatsInTwoBreaths(given, hr) !== solution.patient.beatsInTwoBreaths;
    return drifted && inputs.met === 1 && held.includes('rr') ? breathingWith(hr) : solution;
  };

  const response = frozen ? 'fixed' : run.response;
  // Nobody exercises or stands for weeks: the body adapts to rest, and its reflexes then answer the effort.
  const isBrief = response === 'adapted' && (run.met > 1 || run.tilt !== 0);
  const resting = isBrief ? respond({ ...run, met: 1, tilt: 0 }, response, tuned) : undefined;
  const solution = resting ? respond(run, 'reflex', restOf(resting)) : respond(run, response, tuned);
  const misses = missedTargets(solution, targets, false);
  const isRestless = response !== 'fixed' && !(solution.converged && (resting?.converged ?? true));
  return { tuned, solution, misses, isRestless };
}

export function solve(
  scenario: Scenario,
  { stepsPerBeat = STEPS_PER_BEAT, onProgress }: Partial<Effort> = {},
): Solved {
  const { baseline, run } = scenario;
  if (!run) return solveBaseline(baseline, { stepsPerBeat, onProgress });
  const tuned = tunedBaseline(baseline, { stepsPerBeat, onProgress: (share) => onProgress?.(share / 2) });
  return solveRun(tuned, run, scenario, {
    stepsPerBeat,
    onProgress: (share) => onProgress?.((1 + share) / 2),
  });
}
