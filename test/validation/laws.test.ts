import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { CIRCULATION_KEYS } from '../../src/vocabulary/circulations.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import { simulate } from '../../src/engine/simulate.js';
import { comparedRun, disagreement, independentRun } from '../../validation/agreement.js';
import { brokenLaws, largestDifference, MEANS, stepError } from '../../validation/laws.js';
import {
  draw,
  drawAllowed,
  drawIntensiveCare,
  drawOneChange,
  drawTreatments,
  drawUsual,
  scenarioOf,
} from '../../validation/scenarios.js';
import { settledShare, survey } from '../../validation/survey.js';

test('usual patients tune, settle and obey the laws, as do their modified runs', () => {
  const { baselines, runs, broken } = survey(90, drawUsual, 11);
  expect(broken).toEqual([]);
  expect(settledShare(baselines)).toBe(1);
  expect(runs.unsettled).toBe(0);
  expect(Math.min(baselines.sound, runs.sound)).toBeGreaterThan(45);
});

test('extreme patients and runs obey the laws, or are refused or flagged', () => {
  const { baselines, runs, broken } = survey(135, drawAllowed, 12);
  expect(broken).toEqual([]);
  expect(Math.min(baselines.sound, runs.sound, baselines.unsurvivable)).toBeGreaterThan(5);
});

test.each(['reflex', 'adapted'] as const)('one change settles and obeys the laws, %s', (response) => {
  const { unsettled, broken } = survey(54, drawOneChange, 15, { response });
  expect([...unsettled, ...broken]).toEqual([]);
});

test('mixtures of treatments obey the laws or are flagged', () => {
  const { runs, unsettled, broken } = survey(72, drawTreatments, 16);
  expect([...unsettled, ...broken]).toEqual([]);
  expect(runs.sound).toBeGreaterThan(60);
});

test('mixtures of intensive care obey the laws or are flagged', () => {
  const { baselines, runs, unsettled, broken } = survey(90, drawIntensiveCare, 22);
  expect([...unsettled, ...broken]).toEqual([]);
  expect(Math.min(baselines.sound, runs.sound)).toBeGreaterThan(60);
});

test.each(CIRCULATION_KEYS)(
  '%s in intensive care: a run that changes nothing equals its baseline',
  (circulation) => {
    const random = randomLcg(23 + circulation.length);
    for (let n = 0; n < 5; n++) {
      const { baseline } = drawIntensiveCare(random, circulation);
      const [before, after] = [scenarioOf(baseline), scenarioOf(baseline, { response: 'reflex' })].map(
        (each) => simulate(each).results,
      );
      expect(largestDifference(before, after, MEANS), JSON.stringify(baseline)).toBeLessThan(0.002);
    }
  },
);

test('the audit notices a run that breaks a law', () => {
  const scenario = scenarioOf({ circulation: 'glenn' });
  const honest = simulate(scenario);
  const results = { ...honest.results, aortaMean: 70, paSat: 15, edv: NaN };
  expect(brokenLaws(scenario, { ...honest, results }).join()).toMatch(/edv.*O2 uptake.*paSat.*MAP/);
});

test.each(CIRCULATION_KEYS)('%s: a run that changes nothing equals its baseline', (circulation) => {
  const random = randomLcg(13);
  for (let n = 0; n < 5; n++) {
    const { baseline } = draw(random, circulation, 'usual');
    const [before, after] = [scenarioOf(baseline), scenarioOf(baseline, {})].map((each) => simulate(each));
    // Base excess rests at 0, so no ratio can judge it. Lactate, which sets it, is judged.
    const keys = RESULT_KEYS.filter((key) => key !== 'baseExcessReached');
    expect(largestDifference(before.results, after.results, keys)).toBeLessThan(0.001);
    // Only the baseline says what tuning built.
    expect(after.warnings).toEqual(
      before.warnings.filter((warning) => !/^(Tuning built|With a mean of)/.test(warning)),
    );
  }
});

test.each(CIRCULATION_KEYS)('%s: a step eight times finer changes no mean by 0.3%%', (circulation) => {
  const { baseline, changes } = draw(randomLcg(14), circulation, 'usual');
  for (const scenario of [
    scenarioOf({ circulation }),
    scenarioOf({ circulation }, { met: 6 }),
    scenarioOf(baseline, changes),
  ]) {
    expect(stepError(scenario)).toBeLessThan(0.003);
  }
});

test('an outside solver, given only the described network, finds the same means', () => {
  const scenario = comparedRun({ circulation: 'sano', coarctation: 10, avRegurgitation: 20 });
  expect(disagreement(scenario, independentRun(scenario)())).toBeLessThan(0.003);
});
