// What must hold for every run. Each function gives a sentence for each law that is broken.
import { RESULT_KEYS, RESULTS } from '../src/vocabulary/results.js';
import type { ResultKey, Results } from '../src/vocabulary/results.js';
import type { Scenario, Simulation } from '../src/vocabulary/run.js';
import { measure } from '../src/engine/findings/measure.js';
import { sum } from '../src/base/maths.js';
import { bloodOf } from '../src/engine/steady/gases.js';
import type { Tuned } from '../src/engine/steady/baseline.js';
import type { Solution } from '../src/engine/steady/settle.js';
import { simulate } from '../src/engine/simulate.js';
import { solve } from '../src/engine/steady/solve.js';
import { stressedVolume, volumeOf } from '../src/engine/steady/volume.js';
import { STEPS_PER_BEAT } from '../src/engine/steady/cycle.js';
import { figuresOf } from './scenarios.js';
import { readingsOf } from '../src/engine/model/readings.js';

function differs(name: string, value: number, expected: number, within: number): string[] {
  return Math.abs(value - expected) <= within ? [] : [`${name} is ${value}, not ${expected}`];
}

/** These hold even for a flagged run. */
function outputLaws({ results, flag, warnings, traces }: Simulation): string[] {
  const broken = RESULT_KEYS.filter((key) => results[key] !== null && !Number.isFinite(results[key])).map(
    (key) => `${key} is ${results[key]}`,
  );
  if ((results.esv ?? 1) <= 0 || traces?.series.ventricleVolume?.some((v) => v <= 0))
    broken.push('a volume is negative');
  if (Object.values(traces?.series ?? {}).some((series) => !series.every(Number.isFinite)))
    broken.push('a trace is not finite');
  if (flag && warnings.length === 0) broken.push('a flag has no reason');
  if (warnings.some((warning) => /NaN|Infinity|undefined|null/.test(warning)))
    broken.push('a warning is garbled');
  return broken;
}

function conservationLaws({ cycle, patient }: Solution, tuned: Tuned): string[] {
  const { nodes, branches } = cycle.network;
  const volume = volumeOf(patient, stressedVolume(tuned));
  const series = nodes.map(({ name }) => cycle.volume(name));
  const drift = series[0].reduce(
    (worst, _, n) => Math.max(worst, Math.abs(sum(series.map((each) => each[n])) / volume - 1)),
    0,
  );
  // Blood only washes in and out of the root's wall, so that is judged against the output.
  const output = cycle.meanFlow('inflow');
  const imbalances = nodes.flatMap(({ name }) => {
    const flows = branches.map(
      (each) => (Number(each.to === name) - Number(each.from === name)) * cycle.meanFlow(each.name),
    );
    const inflow = sum(flows.filter((flow) => flow > 0));
    return differs(
      `flow out of ${name}`,
      inflow - sum(flows),
      inflow,
      0.005 * inflow + (name === 'root' ? 1e-3 * output : 0),
    );
  });
  return [...differs('drift in blood volume', drift, 0, 1e-9), ...imbalances];
}

/** The lungs must take up what the body uses. Contents come from the engine, since a saturation leaves out dissolved oxygen. */
function oxygenLaws(solution: Solution, results: Results): string[] {
  const { content } = bloodOf(readingsOf(solution.cycle, solution.patient.inputs), solution.patient);
  const { rpaFlow, lpaFlow, paSat, hbReached, o2Consumption } = figuresOf(results);
  const [right, left] = [rpaFlow, lpaFlow].map((flow) => Math.max(flow, 0));
  const isDissolved = Math.max(content('rpa'), content('lpa')) > 100;
  const arriving = isDissolved ? right * content('rpa') + left * content('lpa') : (right + left) * paSat;
  const leaving = right * content('rightLung') + left * content('leftLung');
  // Blood that a blocked vein turns back through a lung meets air all the same.
  const backwards =
    Math.max(-rpaFlow, 0) * (content('rightLung') - content('rpv')) +
    Math.max(-lpaFlow, 0) * (content('leftLung') - content('lpv'));
  const uptake = (0.136 * hbReached * (leaving - arriving + backwards)) / solution.patient.inputs.bsa;
  const saturations = RESULT_KEYS.filter((key) => RESULTS[key].group === 'Saturations');
  const best = Math.max(content('rightLung'), content('leftLung'));
  return [
    ...differs('O2 uptake', uptake, o2Consumption, 0.005 * o2Consumption),
    ...saturations.flatMap((key) =>
      differs(key, results[key] ?? NaN, (20 + best) / 2, (best - 20) / 2 + 1e-9),
    ),
  ];
}

function targetLaws({ baseline, run }: Scenario, results: Results): string[] {
  const r = figuresOf(results);
  const effects = {
    coarctation: r.coarctationGradient,
    atrialSeptum: r.septalGradient,
    tamponade: r.pericardialPressure,
    outflowStenosis: r.outflowGradient,
    antegradeFlow: (100 * r.antegradeLungFlow) / r.qp,
    cavalCollateral: (100 * r.cavalCollateralFlow) / r.qp,
    apCollateral: (100 * r.apCollateralFlow) / r.qp,
    svcCollateral: (100 * r.svcCollateralFlow) / r.qp,
    ivcCollateral: (100 * r.ivcCollateralFlow) / r.qp,
  };
  const lesions = Object.entries(effects).flatMap(([key, effect]) => {
    const typed = (run ?? baseline)[key as keyof typeof effects];
    return typeof typed === 'number' ? differs(key, effect, typed, 0.02 * typed) : [];
  });
  if (run) return lesions;
  return [
    ...lesions,
    ...differs('MAP', r.aortaMean, baseline.map, 0.5),
    ...differs('SAP', r.atriumMean, baseline.sap, 0.2),
  ];
}

/** The laws that a run breaks. A flagged run need only give sound output and a reason. */
export function brokenLaws(scenario: Scenario, simulation: Simulation): string[] {
  const { results, flag } = simulation;
  if (flag) return outputLaws(simulation);
  const { solution, tuned } = solve(scenario);
  if (!solution) return ['an unflagged run has no solution'];
  return [
    ...outputLaws(simulation),
    ...conservationLaws(solution, tuned),
    ...oxygenLaws(solution, results),
    ...targetLaws(scenario, results),
  ];
}

/** The results that are means over time. */
export const MEANS: readonly ResultKey[] = [
  'coi',
  'qp',
  'qs',
  'qpQs',
  'aortaMean',
  'atriumMean',
  'paMean',
  'svcPressure',
  'cavalPressure',
  'liverPressure',
  'svcFlow',
  'ivcFlow',
  'rpaFlow',
  'lpaFlow',
  'shuntFlow',
  'fenestrationFlow',
  'aortaSat',
  'svcSat',
  'ivcSat',
  'o2Delivery',
];

/** The largest relative difference between two sets of results. */
export function largestDifference(a: Results, b: Results, keys: readonly ResultKey[]): number {
  return Math.max(
    ...keys.map((key) => (a[key] === b[key] ? 0 : Math.abs((a[key] ?? NaN) / (b[key] ?? NaN) - 1))),
  );
}

/** The largest relative change in a mean when the time step is eight times finer. */
export function stepError(scenario: Scenario): number {
  const fine = solve(scenario, { stepsPerBeat: 8 * STEPS_PER_BEAT }).solution;
  return fine ? largestDifference(simulate(scenario).results, measure(fine.cycle, fine.patient), MEANS) : NaN;
}
