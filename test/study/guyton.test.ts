import { expect, test } from 'vitest';
import { newCase } from '../../src/case/patient-case.js';
import { localEngine } from '../../src/engine/host/local.js';
import { guytonSheet } from '../../src/figures/plots/guyton.js';
import { guyton } from '../../src/study/guyton.js';

const study = (circulation, changes, control = {}) =>
  guyton(localEngine, { ...newCase({ circulation }), runs: [{ name: 'Run', changes }] }, ['Run'], control);

test.each([
  ['mbt', { circulation: 'glenn', grow: 2, response: 'adapted' }],
  ['hlhs', { fio2: 100, response: 'reflex' }],
  ['kawashima', { milrinone: 1, peep: 8, response: 'reflex' }],
  ['tcpc-adult', { addBlood: -500, response: 'reflex' }],
  ['tcpc-child', { pvri: 4, response: 'adapted' }],
])(
  '%s with %j: a rising and a falling curve pass smoothly through the run itself',
  async (circulation, changes) => {
    for (const { run, operating, cardiac, venous, fillingPressure } of (await study(circulation, changes))
      .curves) {
      expect(operating).toEqual({ pressure: run.results.atriumMean, flow: run.results.coi });
      expect(fillingPressure).toBeGreaterThan(operating.pressure);
      for (const [curve, sign] of [
        [cardiac, 1],
        [venous, -1],
      ]) {
        const slopes = curve
          .slice(1)
          .map((point, at) => (point.flow - curve[at].flow) / (point.pressure - curve[at].pressure));
        expect(slopes.length).toBeGreaterThan(7);
        expect(slopes.map(Math.sign)).toEqual(slopes.map(() => sign));
        // Had the probes lost what the body did in this run, the run would stand off its own curves.
        const at = curve.indexOf(operating);
        expect(Math.abs(Math.log(slopes[at] / slopes[at - 1]))).toBeLessThan(0.35);
      }
    }
  },
);

test.each([
  [{ addBlood: 400 }, /heart pumps the same and its vessels return \d+% more/],
  [{ contractility: 1.6 }, /heart pumps \d\d% more and its vessels return (the same|\d+% more)/],
  [{ pvri: 4 }, /heart pumps the same and its vessels return \d\d% less/],
])('in a Fontan, %j moves the curve that it should', async (changes, words) => {
  expect(guytonSheet(await study('tcpc-adult', changes)).findings[1]).toMatch(words);
});

test('a run with no results is flagged, and has no curves', async () => {
  const { findings, warnings, plot } = guytonSheet(await study('glenn', { addBlood: -900 }));
  expect(findings[1]).toBe('Run (not survivable) has no results, so it has no curves.');
  expect([warnings.length, plot.series.length]).toEqual([1, 2]);
});

test('it can be stopped', async () => {
  const stop = new AbortController();
  await expect(study('glenn', {}, { signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow();
});
