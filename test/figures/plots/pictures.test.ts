import { describe, expect, test } from 'vitest';
import { CIRCULATION_KEYS } from '../../../src/vocabulary/circulations.js';
import { newCase } from '../../../src/case/patient-case.js';
import { shownRuns } from '../../../src/vocabulary/run.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { runCase } from '../../../src/engine/host/run-case.js';
import { nearestIndex } from '../../../src/figures/plots/axes.js';
import { describePlot } from '../../../src/figures/plots/describe.js';
import { guytonSheet } from '../../../src/figures/plots/guyton.js';
import { plotCsvRows } from '../../../src/figures/plots/rows.js';
import { runChart } from '../../../src/figures/plots/run-charts.js';
import { phaseAt, wiggersLine } from '../../../src/figures/plots/wiggers.js';
import { guyton } from '../../../src/study/guyton.js';
import { drawPlot } from '../../../src/tui/plot/draw.js';
import { movePlotView, WHOLE_PLOT } from '../../../src/tui/plot/view.js';
import { peakedCurve } from '../../support/plots.js';

const caseOf = (circulation, ...changes) => ({
  ...newCase({ circulation }),
  runs: changes.map((each, at) => ({ name: `Run${at + 1}`, changes: each })),
});
const runsOf = async (...args) =>
  shownRuns((await runCase(localEngine, caseOf(...args), { traces: true })).runs);
const said = (chart) => describePlot(chart).join('\n');

describe('the lines of a loop', () => {
  test.each(CIRCULATION_KEYS)(
    '%s: the end-systolic line touches the upper left corner, and the loop never crosses it',
    async (circulation) => {
      const [run] = await runsOf(circulation);
      const { series, guides } = runChart('loop', [run]);
      const [{ x, y, mechanics }, [line, load, relaxed]] = [series[0], guides];
      const height = (volume) =>
        line.y[0] + ((line.y[1] - line.y[0]) * (volume - line.x[0])) / (line.x[1] - line.x[0]);
      expect(Math.max(...x.map((volume, at) => y[at] - height(volume)))).toBeCloseTo(0, 6);
      const { edv, esv, ventricleSys, ventricleEdp } = run.results;
      expect(mechanics.corner.x - esv).toBeLessThan(0.2 * (edv - esv));
      expect(mechanics.corner.y).toBeGreaterThan(0.65 * ventricleSys);
      expect([load.x[0] / edv, load.y[0]]).toEqual([expect.closeTo(1, 1), 0]);
      expect(Math.abs(relaxed.y[nearestIndex(relaxed.x, edv)] - ventricleEdp)).toBeLessThan(1.5);
    },
  );

  test('each slope answers to its own cause', async () => {
    const runs = await runsOf('tcpc-adult', { contractility: 1.5 }, { svri: 35 }, { stiffness: 2 });
    const [base, ...changed] = runChart('loop', runs).series.map(({ mechanics }) => mechanics);
    const [strong, loaded, stiff] = changed.map(({ ees, ea, stiffness }) => [
      ees / base.ees,
      ea / base.ea,
      stiffness / base.stiffness,
    ]);
    expect(strong[0]).toBeGreaterThan(1.35);
    expect(Math.abs(strong[1] - 1)).toBeLessThan(0.15);
    expect(loaded[1]).toBeGreaterThan(1.2);
    expect(Math.abs(loaded[0] - 1)).toBeLessThan(0.15);
    expect(stiff[2]).toBeGreaterThan(1.5);
  });

  test('they are drawn for the run in focus and its baseline', async () => {
    const chart = runChart('loop', await runsOf('glenn', { hr: 90 }, { hr: 130 }), 'Run1');
    expect([...new Set(chart.guides.map(({ of }) => of))]).toEqual([0, 1]);
  });
});

describe('a Wiggers diagram', () => {
  test.each(CIRCULATION_KEYS)('%s: the valves move in order, as the pressures cross', async (circulation) => {
    const chart = runChart('wiggers', await runsOf(circulation));
    const [shuts, starts, ends, opens] = chart.events.map(({ x }) => x);
    expect(chart.events.map(({ x }) => phaseAt(chart, x))).toEqual([
      'contracting',
      'ejecting',
      'relaxing',
      'filling',
    ]);
    expect(shuts < starts && starts < ends && ends < opens).toBe(true);
    const at = (key, time) => wiggersLine(chart, key).y[nearestIndex(chart.series[0].x, time)];
    const middle = (shuts + starts) / 2;
    expect(at('ventriclePressure', middle)).toBeGreaterThan(at('atriumPressure', middle));
    expect(at('ventriclePressure', middle)).toBeLessThan(at('aortaPressure', middle));
    expect(at('ventriclePressure', opens + 0.02)).toBeLessThan(at('atriumPressure', opens + 0.02));
    expect(at('ventricleVolume', ends)).toBeLessThan(0.65 * at('ventricleVolume', shuts));
    expect(said(chart)).not.toMatch(/NaN|undefined|leaks|against the shut/);
  });

  test.each([
    ['glenn', {}, /tightens for \d+ milliseconds at a constant volume/],
    ['glenn', { rhythm: 'junctional' }, /highest at \d+, against the shut valve/],
    ['glenn', { avRegurgitation: 35 }, /atrioventricular valve leaks while it is shut: 3\d percent/],
    ['glenn', { aorticRegurgitation: 35 }, /outflow valve leaks while it is shut/],
    ['sano', {}, /relaxes for \d+ milliseconds, though its volume falls/],
    ['glenn', { addBlood: -900 }, /no such trace in Run1 \(not survivable\)/],
  ])('%s with %j is told as it is', async (circulation, changes, words) => {
    expect(said(runChart('wiggers', await runsOf(circulation, changes)))).toMatch(words);
  });

  test('its CSV has a column for each line', async () => {
    const [head, first] = plotCsvRows(runChart('wiggers', await runsOf('mbt')));
    expect(head.slice(1, 4)).toEqual(['Time (s)', 'Aortic pressure (mmHg)', 'Ventricular pressure (mmHg)']);
    expect([first.length, first.at(-2)]).toEqual([head.length, 'filling']);
  });
});

test('each picture names its lines at 80 by 24 without colour, and survives any size and key', async () => {
  const changes = { dobutamine: 2, response: 'reflex' };
  const runs = await runsOf('tcpc-child', changes);
  const pictures = [
    [runChart('loop', runs), [/Ees 1/, /Ees 2/, /Ea 1/, /Ea 2/, /EDPVR/, /Ea\/Ees [\d.]+ to [\d.]+/]],
    [
      runChart('wiggers', runs),
      [
        /AV open/,
        /outflow (valve )?open/,
        /Aorta[^]*Aorta/,
        /Ventricle[^]*Ventricle/,
        /Atrium[^]*Atrium/,
        /Inflow[^]*Inflow/,
      ],
    ],
    [
      guytonSheet(await guyton(localEngine, caseOf('tcpc-child', changes), ['Run1'])).plot,
      [/operating point/, /Run1, cardiac curve/, /Run1, venous return/],
    ],
    [runChart('wiggers', []), [/Nothing to plot/]],
  ];
  for (const [chart, words] of pictures) {
    for (const ascii of [false, true]) {
      const theme = { ascii, colors: 0 };
      const text = drawPlot(chart, { width: 80, height: 20, theme }).grid.toString();
      for (const word of words) expect(text).toMatch(word);
      if (ascii) expect(text).not.toMatch(/[^\n -~]|\?/);
      for (const size of [
        { width: 1, height: 1 },
        { width: 24, height: 6 },
        { width: 45, height: 10 },
        { width: 140, height: 36 },
      ]) {
        let view = WHOLE_PLOT;
        for (const move of [
          'right',
          'down',
          'zoomIn',
          'zoomIn',
          'panRight',
          'panUp',
          'up',
          'up',
          'left',
          'zoomOut',
        ]) {
          view = movePlotView(chart, view, move, size);
          const { grid } = drawPlot(chart, { ...size, theme, view });
          expect(grid.rows.map((row) => row.length)).toEqual(Array(size.height).fill(size.width));
          expect(grid.toString()).not.toMatch(/NaN|undefined/);
        }
      }
    }
  }
});

test('among several curves, a flagged point counts against its own alone', () => {
  const line = (name, y) => ({ name, flag: null, dashed: false, x: [1, 2, 3], y });
  const chart = {
    ...peakedCurve(),
    series: [line('Low', [1, 2, 3]), line('High', [4, 5, 6])],
    marks: [{ kind: 'flagged', x: 3, y: 6 }],
  };
  expect(describePlot(chart).map((text) => text.includes('cannot be trusted'))).toEqual([false, false, true]);
});
