import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Plot } from '../../../src/figures/chart.js';
import { runChart } from '../../../src/figures/plots/run-charts.js';
import { cursorPoint, movePlotView, WHOLE_PLOT } from '../../../src/tui/plot/view.js';
import type { PlotMove, PlotView } from '../../../src/tui/plot/view.js';
import { visibleSpans } from '../../../src/tui/plot/window.js';
import { peakedCurve, ridgeMap, waveRun } from '../../support/plots.js';

const SIZE = { width: 80, height: 20 };
const runs = [waveRun('Baseline'), waveRun('Fast', { beats: 4, scale: 0.5 })];
const [trace, loop] = [runChart('aortaPressure', runs), runChart('loop', runs)];

const times = (count: number, move: PlotMove): PlotMove[] => Array(count).fill(move);
const after = (plot: Plot, moves: PlotMove[], from: PlotView = WHOLE_PLOT): PlotView =>
  moves.reduce((view, move) => movePlotView(plot, Object.freeze(view), move, SIZE), from);
const pointAfter = (plot: Plot, ...moves: PlotMove[]) => cursorPoint(plot, after(plot, moves))!;

test('on a trace the cursor moves a column at a time, and stops at the ends', () => {
  expect(pointAfter(trace, 'left').x).toBe(0);
  expect(pointAfter(trace, ...times(36, 'right')).x).toBeCloseTo(2, 1);
  expect(pointAfter(trace, ...times(80, 'right')).x).toBe(3.995);
});

test('changing series keeps the time', () => {
  const before = pointAfter(trace, ...times(10, 'right'));
  const other = pointAfter(trace, ...times(10, 'right'), 'down');
  expect(other.x).toBe(before.x);
  expect(other.y).toBeLessThan(0.6 * before.y);
});

test('the cursor goes round a loop either way', () => {
  expect(pointAfter(loop, ...times(3, 'right')).y).toBeGreaterThan(30);
  expect(pointAfter(loop, ...times(3, 'left'))).toEqual({ x: expect.closeTo(38.5, 0), y: 6 });
});

test('on a sweep it starts at the baseline and visits each point', () => {
  expect(pointAfter(peakedCurve())).toEqual({ x: 4, y: 490 });
  expect(pointAfter(peakedCurve(), 'left')).toEqual({ x: 3.5, y: 500 });
  expect(pointAfter(ridgeMap(), 'right', 'up')).toEqual({ x: 4.5, y: 3 });
  expect(pointAfter(ridgeMap(), ...times(9, 'down'))).toEqual({ x: 4, y: 1 });
});

test('zoom is about the cursor, and zooming out or resetting shows everything again', () => {
  const zoomed = after(trace, [...times(18, 'right'), 'zoomIn']);
  const [low, high] = visibleSpans(trace, zoomed).x;
  expect(high - low).toBeCloseTo(2);
  expect((cursorPoint(trace, zoomed)!.x - low) / (high - low)).toBeCloseTo(0.25, 1);
  for (const move of ['zoomOut', 'reset'] as const) {
    expect(visibleSpans(trace, after(trace, ['panRight', 'panUp', move], zoomed))).toEqual(
      visibleSpans(trace, WHOLE_PLOT),
    );
  }
});

test('panning moves the window a quarter, and brings the cursor along', () => {
  const view = after(trace, ['zoomIn', 'panRight']);
  expect(visibleSpans(trace, view).x).toEqual([expect.closeTo(0.5), expect.closeTo(2.5)]);
  expect(cursorPoint(trace, view)!.x).toBeCloseTo(0.5, 1);
  expect(visibleSpans(trace, after(trace, ['panUp'], view)).y[0]).toBeGreaterThan(
    visibleSpans(trace, view).y[0],
  );
});

test('a view outlives the runs that it was made on', () => {
  const view = after(trace, ['down', ...times(80, 'right')]);
  expect(cursorPoint(runChart('aortaPressure', [runs[0]]), view)?.x).toBe(3.995);
  expect(cursorPoint(runChart('aortaPressure', []), view)).toBeUndefined();
});

test('moving the cursor or zooming always leaves the cursor in sight', () => {
  const pans = fc.constantFrom<PlotMove>('panLeft', 'panRight', 'panUp', 'panDown', 'zoomIn', 'right');
  const last = fc.constantFrom<PlotMove>('left', 'right', 'up', 'down', 'zoomOut');
  fc.assert(
    fc.property(fc.constantFrom(trace, loop, peakedCurve()), fc.array(pans), last, (plot, moves, move) => {
      const view = after(plot, [...moves, move]);
      const [point, spans] = [cursorPoint(plot, view)!, visibleSpans(plot, view)];
      for (const side of ['x', 'y'] as const) {
        expect(point[side]).toBeGreaterThan(spans[side][0] - 1e-6);
        expect(point[side]).toBeLessThan(spans[side][1] + 1e-6);
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});
