import { describe, expect, test } from 'vitest';
import { CIRCULATION_KEYS } from '../../../src/vocabulary/circulations.js';
import { formatResult } from '../../../src/vocabulary/results.js';
import { shownRuns } from '../../../src/vocabulary/run.js';
import type { TraceKey } from '../../../src/vocabulary/traces.js';
import { describePlot } from '../../../src/figures/plots/describe.js';
import { availablePlots, runChart } from '../../../src/figures/plots/run-charts.js';
import { computedCase, hump, isBreathingIn, peakedCurve, ridgeMap, waveRun } from '../../support/plots.js';
import type { Wave } from '../../support/plots.js';

function said(key: TraceKey, wave?: Wave): string {
  return describePlot(runChart(key, [waveRun('Baseline', { waves: wave && { [key]: wave } })]))[1];
}

describe('a trace', () => {
  test('gives its range, mean and timing, and what breathing does', () => {
    expect(said('aortaPressure')).toMatch(
      /^Baseline: a beat runs from 48 to 79 millimetres of mercury, mean 56\. It peaks in mid contraction, .* Breathing in lowers it by about [34]\.$/,
    );
  });

  test('tells forced ventilation from natural breathing', () => {
    expect(said('pleuralPressure')).toMatch(
      /from minus 4 to 0 .* heartbeat barely moves it\. Breathing in lowers it by about (3\.9|4)\./,
    );
    expect(said('pleuralPressure', (_, breath) => 8 * hump(breath, 0, 2 / 3) ** 2)).toMatch(
      /Breathing in raises it by about (7\.\d|8)\./,
    );
  });

  test('compares a flow in and out of inspiration', () => {
    expect(said('ivcFlow')).toContain('The flow never reverses.');
    const gentle = said('ivcFlow', (_, breath) => 2 + hump(breath, 0, 1 / 3));
    expect(gentle).toContain('Breathing in raises its mean from 2 to 2.6');
  });

  test('measures a reversal and places it in the beat', () => {
    const text = said('shuntFlow', (beat) => 3 * hump(beat, 0, 0.4) - 0.4 * hump(beat, 0.4, 1));
    expect(text).toContain(
      'reverses for 59 percent of the time, mostly during filling; 20 percent of the forward volume goes back.',
    );
    expect(text).toContain('Breathing barely changes it.');
  });

  test('places a reversal in the breath', () => {
    expect(said('ivcFlow', (_, breath) => (isBreathingIn(breath) ? 3 : -0.5))).toContain(
      'mostly while breathing out',
    );
    expect(said('ivcFlow', (beat) => -1 - hump(beat, 0, 1))).toContain('runs backwards throughout');
  });

  test('says that a valve is shut, and that a flat trace is steady', () => {
    expect(said('outflow')).toMatch(/peaks at 12 in mid contraction, and is zero for 69 percent of the time/);
    expect(said('shuntFlow', () => 0)).toBe('Baseline: steady at 0 litres a minute.');
  });
});

test('a loop gives its volumes and pressures, and terse drops the units', () => {
  const chart = runChart('loop', [waveRun('Baseline')]);
  expect(describePlot(chart)[1]).toContain(
    'fills to 40 millilitres and empties to 16, a stroke volume of 24 and an ejection fraction of 60 percent',
  );
  expect(describePlot(chart, { terse: true })[1]).toContain(
    'Pressure is 6 at the end of filling, peaks at 86',
  );
});

test('flagged and absent runs are named, and no escape sequence gets through', () => {
  const runs = [waveRun('\x1b[2JBad', { flag: 'unsurvivable' }), { ...waveRun('Empty'), traces: undefined }];
  const [, flagged, absent] = describePlot(runChart('loop', runs));
  expect(flagged).toMatch(/^\?\[2JBad \(not survivable, so not to be trusted\)/);
  expect(absent).toBe('There is no such trace in Empty.');
});

describe('a sweep', () => {
  test('a curve gives its peak and baseline, and leaves out what is flagged', () => {
    const [, text] = describePlot(peakedCurve([410, 460, 490, 500, 490, 460, 410, 340, 9000]));
    expect(text).toContain('From 2 to 5.5 millimetres it rises to a peak and then falls');
    expect(text).toContain('The peak is 500 at 3.5 millimetres. The baseline is 490 at 4 millimetres.');
    expect(text).toContain('1 of 9 points cannot be trusted, at 6,');
  });

  test.each([
    [[1, 2, 3, 4, 5, 6, 7, 8, 9], 'it rises,'],
    [[900, 800, 700, 701, 500, 400, 300, 200, 100], 'it falls,'],
    [[9, 5, 3, 1, 3, 5, 7, 9, 9], 'falls to a trough'],
    [[1, 5, 1, 5, 1, 5, 1, 5, 1], 'more than once'],
    [[5, 5, 5, 5, 5, 5, 5, 5, 5], 'hardly changes'],
    [[NaN, NaN, 3, 4, 5, 6, 7, 8, 9], 'no result at 2 points'],
  ])('%j: %s', (values, words) => {
    expect(describePlot(peakedCurve(values))[1]).toContain(words);
  });

  test('a heat map gives its extremes and its trend along each input', () => {
    const text = describePlot(ridgeMap(), { terse: true }).join(' ');
    expect(text).toContain(
      'It is highest, 480, at shunt diameter 3.5 and pulmonary vascular resistance index 1.',
    );
    expect(text).toContain('It is lowest, 190, at shunt diameter 6');
    expect(text).toContain('As shunt diameter goes up, it rises to a peak and then falls');
    expect(text).toContain(
      'As pulmonary vascular resistance index goes up, it falls, at every shunt diameter.',
    );
  });
});

test.each(CIRCULATION_KEYS)(
  '%s: every plot is put in plain words, and the loop agrees with the results',
  async (circulation) => {
    const runs = shownRuns((await computedCase({ circulation })).runs);
    for (const key of availablePlots(runs)) {
      const text = describePlot(runChart(key, runs)).join(' ');
      expect(text).toMatch(/^[A-Za-z\d .,:;-]+$/);
      expect(text).not.toMatch(/NaN|undefined|Infinity|stole|-\d|\b[A-Z]{2,}/);
    }
    const [{ x }] = runChart('loop', runs).series;
    const { edv, esv, ef } = runs[0].results;
    expect(Math.max(...Array.from(x)) / edv!).toBeCloseTo(1, 1.8);
    expect(Math.min(...Array.from(x)) / esv!).toBeCloseTo(1, 1.8);
    expect(describePlot(runChart('loop', runs))[1]).toContain(
      `fraction of ${formatResult('ef', ef)} percent`,
    );
  },
);
