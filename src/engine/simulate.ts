import type { Flag, Scenario, Simulation } from '../vocabulary/run.js';
import { merged } from './model/effects/cause.js';
import { cautions } from './findings/cautions.js';
import { exhausted } from './findings/compensation.js';
import { unusualBuild } from './findings/unusual-build.js';
import { modelLimits } from './findings/limits.js';
import { completed, measure } from './findings/measure.js';
import { solve } from './steady/solve.js';
import { stressedVolume } from './steady/volume.js';
import type { Solved } from './steady/baseline.js';
import { collapsing, lethalFindings } from './findings/verdict.js';
import { tracesOf } from './findings/waveforms.js';
import type { Request } from './host/engine.js';

function withoutResults(flag: Flag, reason: string): Simulation {
  return { results: completed({}), settled: flag === 'unsurvivable', flag, warnings: [reason] };
}

function report(
  { tuned, solution, misses, isRestless }: Solved,
  { run }: Scenario,
  traces: boolean,
): Simulation {
  const inherited = run && tuned.fault ? [`The baseline of this run is not sound. ${tuned.fault}`] : [];
  if (!solution) {
    if (inherited.length > 0) return withoutResults('untuned', inherited[0]);
    const [lost, stressed] = [-(run?.addBlood ?? 0), stressedVolume(tuned)].map(Math.round);
    return withoutResults(
      'unsurvivable',
      `Losing ${lost} ml of blood stops the circulation: only about ${stressed} ml keeps this patient's vessels under pressure.`,
    );
  }
  const { cycle, patient, periodic } = solution;
  if (!periodic && !Number.isFinite(cycle.meanPressure('arch'))) {
    return withoutResults('unsettled', 'The circulation could not be computed with these inputs.');
  }
  const results = measure(cycle, patient);
  const collapse = isRestless && periodic ? collapsing(results) : [];
  // A search that failed is told by a collapse, by the target that it missed, or else as a response that never came to rest.
  const missed = collapse.length > 0 ? [] : misses;
  const isSettled = periodic && (!isRestless || collapse.length + missed.length > 0);
  const reasons: [Flag, readonly string[]][] = [
    [
      'unsettled',
      isSettled ? [] : ['Pressures and flows were still changing from breath to breath when the run ended.'],
    ],
    ['untuned', [...inherited, ...missed]],
    [
      'unsurvivable',
      [
        ...collapse,
        ...(collapse.length > 0 ? misses : []),
        ...lethalFindings(results, patient, cycle.network.rhythm),
      ],
    ],
    ['decompensated', exhausted(results, patient)],
  ];
  const flag = reasons.find(([, sentences]) => sentences.length > 0)?.[0] ?? null;
  return {
    results,
    settled: flag !== 'unsettled' && flag !== 'untuned',
    flag,
    warnings: flag
      ? reasons.flatMap(([, sentences]) => sentences)
      : [
          ...cautions(results, patient),
          ...(run ? modelLimits(patient, results) : unusualBuild(patient.baseline, results)),
        ],
    effects: merged(patient.effects),
    ...(traces && results.edv !== null ? { traces: tracesOf(cycle, patient.inputs) } : {}),
  };
}

/** Tunes the baseline, and runs it or a modified run of it. The same scenario always gives the same numbers. */
export function simulate(
  scenario: Scenario,
  { traces = false, onProgress }: Pick<Request, 'traces' | 'onProgress'> = {},
): Simulation {
  const simulation = report(solve(scenario, { onProgress }), scenario, traces);
  onProgress?.(1);
  return simulation;
}
