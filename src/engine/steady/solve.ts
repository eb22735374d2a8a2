// From a scenario to its periodic state. Everything here is a function of the scenario alone.
import { combined, RESPONSES } from '../../case/effects.js';
import type { Inputs, Response } from '../../case/inputs.js';
import type { Scenario } from '../../case/run.js';
import { missedTargets } from '../findings/targets.js';
import { bloodVolume } from '../model/body.js';
import { beatsInTwoBreaths } from '../model/breathing.js';
import { imposedEffects } from '../model/effects/index.js';
import { heartRateOf, withEffects } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import { STEPS_PER_BEAT } from '../solver/cycle.js';
import { sum } from '../solver/network.js';
import type { Network } from '../solver/network.js';
import { restOf, solveBaseline, tunedBaseline } from './baseline.js';
import type { Effort, Rest, Solved, Tuned } from './baseline.js';
import { regulation } from './regulation.js';
import { settle } from './settle.js';
import type { Solution } from './settle.js';
import { lesionSizes, lesionsOf } from './sizing.js';

/** With less than this share of its stressed volume, a circulation has stopped. */
const LEAST_VOLUME = 0.1;
/** The share of its stressed volume that each response can make good, at the most. */
const RESERVE: Record<Response, number> = { fixed: 0, reflex: 0.8, adapted: 1 };

export function stressedVolume({ volumes }: Rest): number {
  return sum([...volumes.values()]);
}

/** ml that the kidneys have added. */
export function retainedVolume({ inputs, factors }: Patient): number {
  return (factors.bloodVolume - 1) * bloodVolume(inputs);
}

/** The ml that stretch the vessels of a patient whose baseline had `stressed`. */
export function volumeOf(patient: Patient, stressed: number): number {
  const { inputs, factors } = patient;
  const volume =
    (stressed * factors.venousTone + inputs.addBlood + retainedVolume(patient)) * factors.centralVolume;
  return Math.max(volume, (LEAST_VOLUME / 2) * stressed);
}

/** The resting volumes, brought to `total`. Added blood goes to the veins; lost blood comes from everywhere. */
function startingVolumes({ nodes }: Network, { volumes }: Rest, total: number): number[] {
  const kept = nodes.map(({ name }) => volumes.get(name) ?? 0);
  const shares = nodes.map((node, i) => {
    if (total < sum(kept)) return Math.max(kept[i], 0);
    return node.kind === 'vein' ? node.compliance : 0;
  });
  const each = (total - sum(kept)) / sum(shares);
  return kept.map((volume, i) => volume + each * shares[i]);
}

function solveRun(
  tuned: Tuned,
  run: Inputs,
  { held = [], conduitBsa = run.bsa, frozen }: Scenario,
  effort: Effort,
): Solved {
  const stressed = stressedVolume(tuned);
  if (!(stressed * (1 + RESERVE[run.response]) + run.addBlood > LEAST_VOLUME * stressed))
    return { tuned, misses: [] };
  const { lesions, targets } = lesionsOf(run, tuned.patient.lesions);
  const total = (patient: Patient): number => volumeOf(patient, stressed);

  /** The response to `inputs` of a body that was at `rest`. */
  const respond = (inputs: Inputs, response: Response, rest: Rest): Solution => {
    const given = { ...tuned.patient, inputs, held, conduitBsa, lesions };
    const settled = rest.patient.effects.filter(({ cause }) => cause in RESPONSES);
    const imposed = withEffects(given, frozen ?? [...imposedEffects(given), ...settled]);
    // What has settled is not answered again, so the body compares itself with its state at rest.
    const compared =
      rest === tuned
        ? imposed
        : {
            ...imposed,
            baseline: rest.patient.inputs,
            factors: {
              ...imposed.factors,
              setPressure: imposed.factors.setPressure / rest.patient.factors.setPressure,
              organDemand: 1,
            },
          };
    const answers = response === 'fixed' || frozen ? [] : [regulation(response, rest.setPoint, compared)];
    const breathingAt = (hr: number): Solution =>
      settle({
        patient: { ...imposed, beatsInTwoBreaths: beatsInTwoBreaths(given, hr) },
        volumes: (network) => startingVolumes(network, rest, total(imposed)),
        unknowns: [lesionSizes(targets, lesions), ...answers],
        volumeOf: answers.length > 0 ? total : undefined,
        ...effort,
      });
    const solution = breathingAt(
      inputs.hr * combined(imposed.effects.filter(({ cause }) => !(cause in RESPONSES))).rate,
    );
    // A ventilator's rate, or one that the run sets, must not follow the pulse.
    const hr = heartRateOf(solution.patient);
    const drifted = beatsInTwoBreaths(given, hr) !== solution.patient.beatsInTwoBreaths;
    return drifted && inputs.met === 1 && held.includes('rr') ? breathingAt(hr) : solution;
  };

  // Nobody exercises or stands for weeks: the body adapts to rest, and its reflexes then answer the effort.
  const isBrief = !frozen && run.response === 'adapted' && (run.met > 1 || run.tilt !== 0);
  const resting = isBrief ? respond({ ...run, met: 1, tilt: 0 }, 'adapted', tuned) : undefined;
  const solution = resting ? respond(run, 'reflex', restOf(resting)) : respond(run, run.response, tuned);
  const misses = missedTargets(solution, targets, false);
  const unsteady = (each?: Solution): boolean => run.response !== 'fixed' && each?.converged === false;
  const periodic = solution.periodic && !(misses.length === 0 && (unsteady(resting) || unsteady(solution)));
  return { tuned, solution: { ...solution, periodic }, misses };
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
