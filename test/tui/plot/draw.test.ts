import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Plot } from '../../../src/figures/chart.js';
import { runChart } from '../../../src/figures/plots/run-charts.js';
import { widthOf } from '../../../src/tui/fit.js';
import type { Grid } from '../../../src/tui/grid.js';
import { drawPlot } from '../../../src/tui/plot/draw.js';
import { movePlotView, WHOLE_PLOT } from '../../../src/tui/plot/view.js';
import type { PlotMove } from '../../../src/tui/plot/view.js';
import { gridLines } from '../../../src/tui/theme.js';
import type { Theme } from '../../../src/tui/theme.js';
import { hump, peakedCurve, ridgeMap, waveRun } from '../../support/plots.js';

const PLAIN: Theme = { colors: 0, ascii: false };
const ASCII: Theme = { colors: 0, ascii: true };
const BRAILLE = /[\u2801-\u28ff]/;

const baseline = waveRun('Baseline');
const three = [
  baseline,
  waveRun('Glenn', { scale: 0.7, beats: 6, flag: 'unsettled' }),
  waveRun('Other: Baseline', { scale: 1.3, compared: true }),
];
const thirty = Array.from({ length: 30 }, (_, at) =>
  waveRun(`Modified${at}`, {
    scale: 0.6 + at / 40,
    beats: 4 + 2 * (at % 4),
    flag: at === 29 ? 'unsurvivable' : null,
  }),
);

function gridOf(
  plot: Plot,
  { width = 80, height = 20, theme = PLAIN, moves = undefined as PlotMove[] | undefined } = {},
): Grid {
  const view = moves?.reduce((each, move) => movePlotView(plot, each, move, { width, height }), WHOLE_PLOT);
  return drawPlot(plot, { width, height, theme, view }).grid;
}

const drawn = (...args: Parameters<typeof gridOf>): string => gridOf(...args).toString();
/** What lies to the right of the vertical axis. */
const area = (text: string): string[] =>
  text.split('\n').flatMap((line) => /^[ \d.-]+[│┤▸|+>](.*)/.exec(line)?.[1] ?? []);

describe('a chart', () => {
  test('has a title, units, round ticks and a legend with the flags', () => {
    const text = drawn(runChart('aortaPressure', three));
    expect(text).toMatch(/^Aorta pressure \(mmHg\)/);
    expect(text).toMatch(/ 0\.0 +0\.5 +1\.0 /);
    expect(text).toContain('Time (s)');
    for (const entry of ['1 ── Baseline', '2 ── Glenn (did not settle)', '3 ╌╌ Other: Baseline'])
      expect(text).toContain(entry);
  });

  test.each([PLAIN, ASCII])('a level trace lies on the row of its tick (%j)', (theme) => {
    const runs = [20, 40, 60].map((level) => waveRun('Run', { waves: { paPressure: () => level } }));
    const lines = drawn(runChart('paPressure', runs), { theme }).split('\n');
    [20, 40, 60].forEach((level, at) => {
      expect(lines.find((line) => line.trimStart().startsWith(`${level} `))?.slice(7)).toContain(
        String(at + 1),
      );
    });
  });

  test.each([PLAIN, ASCII])('each line carries its number, and a compared one is broken (%j)', (theme) => {
    const picture = area(drawn(runChart('loop', three), { theme })).join('');
    for (const number of '123') expect(picture).toContain(number);
    const ink = (compared: boolean): string =>
      area(drawn(runChart('loop', [{ ...baseline, compared }]), { theme })).join('');
    if (theme.ascii)
      expect([/[|]/.test(ink(false)), /[|]/.test(ink(true)), /:/.test(ink(true))]).toEqual([
        true,
        false,
        true,
      ]);
    else
      expect(ink(true).replaceAll(' ', '').length).toBeLessThan(0.85 * ink(false).replaceAll(' ', '').length);
  });

  test('a run without the trace is named', () => {
    const shunted = waveRun('Sano', { waves: { shuntFlow: (beat) => hump(beat, 0, 1) } });
    expect(drawn(runChart('shuntFlow', [baseline, shunted]))).toContain('No such trace in Baseline');
    expect(drawn(runChart('shuntFlow', [baseline]))).toContain('Nothing to plot.');
  });

  test('a flow shows its zero line, even when it stays above it', () => {
    expect(drawn(runChart('ivcFlow', [baseline]))).toMatch(/ 0(\.0)? ┤┈{60}/);
    expect(drawn(runChart('aortaPressure', [baseline]))).not.toContain('┈');
  });

  test('each way of breathing has its own bar, under its own times', () => {
    const bars = drawn(runChart('ivcFlow', three))
      .split('\n')
      .filter((line) => line.includes('insp'));
    expect(bars.map((line) => line.trim().split(' ')[0])).toEqual(['1,3', '2']);
    // The second breath starts half-way through a run: at 2 s and at 1.5 s, of 4 s in 72 columns.
    expect(bars.map((line) => line.indexOf('━', 25) - line.indexOf('━'))).toEqual([36, 27]);
  });

  test('a lone trace with room is one joined line that keeps a narrow peak', () => {
    const spike = waveRun('Baseline', {
      beats: 4,
      waves: { paPressure: (beat) => (beat === 0.5 ? 50 : 10) },
    });
    const text = drawn(runChart('paPressure', [spike]), { width: 104, height: 36 });
    expect(text).not.toMatch(BRAILLE);
    expect(
      text
        .split('\n')
        .find((line) => line.includes('50 ┤'))
        ?.match(/╭╮/g),
    ).toHaveLength(4);
  });

  test('the cursor reads every series, and nothing from a run that is over', () => {
    const chart = runChart('ivcFlow', three);
    expect(drawn(chart, { moves: [] })).toMatch(
      /At 0\.00 s, breathing in[^]*Baseline +3\.00[^]*settle\) +2\.10[^]*Baseline +3\.90/,
    );
    expect(drawn(chart, { moves: Array(100).fill('right') })).toMatch(
      /Baseline +1\.00[^]*settle\) +-[^]*Baseline +1\.30/,
    );
  });

  test('with 30 runs the legend turns pages, and counts the flags out of sight', () => {
    const chart = runChart('aortaPressure', thirty);
    expect(drawn(chart, { moves: [] })).toMatch(/\+\d+ more \(1 !\)/);
    expect(drawn(chart, { moves: ['up'] })).toMatch(/! not survivable[^]*30 ── Mod\S*29 !/);
    const wide = drawn(chart, { width: 140, height: 36 });
    for (const { name } of thirty) expect(wide).toContain(name);
  });
});

describe('a sweep', () => {
  test.each([
    [60, 10],
    [140, 36],
  ])('a curve shows its marks in order at %i by %i', (width, height) => {
    const text = drawn(peakedCurve(), { width, height, moves: [] });
    const [peak, base, low, flagged] = [...'▲B▼!'].map((mark) =>
      Math.max(...area(text).map((line) => line.indexOf(mark))),
    );
    expect(peak > 0 && peak < base && base < low && low < flagged).toBe(true);
    expect(text).toContain('Shunt Dia 4 mm: 490 ml/min/m² (baseline)');
  });

  test('a flagged point says so under the cursor', () => {
    expect(drawn(peakedCurve(), { moves: Array(4).fill('right') })).toContain(
      '250 ml/min/m² (not to be trusted)',
    );
  });

  test('a gap in a curve is left open', () => {
    const picture = area(drawn({ ...peakedCurve([1, 2, 3, NaN, NaN, NaN, 3, 2, 1]), marks: [] }));
    expect(picture.every((line) => !BRAILLE.test(line.slice(22, 50)))).toBe(true);
  });

  test('a heat map reads without colour, and holds its values where they fit', () => {
    const small = drawn(ridgeMap(), { width: 60, height: 10, moves: [] });
    expect(area(small).at(-1)).toMatch(/^▓+█+▲█+▓+▒+·+$/);
    expect(small).toContain('[B]');
    expect(small).toContain('170 ·░▒▓█ 480');
    expect(drawn(ridgeMap(), { width: 104, height: 36 })).toContain('▲480');
  });
});

test('a step of the cursor changes few cells', () => {
  for (const plot of [runChart('aortaPressure', three), runChart('loop', three), peakedCurve(), ridgeMap()]) {
    for (const move of ['right', 'down'] as const) {
      const [before, after] = [[], [move]].map((moves) =>
        gridOf(plot, { width: 140, height: 36, moves }).rows.flat(),
      );
      const changed = before.filter((cell, at) => JSON.stringify(cell) !== JSON.stringify(after[at]));
      expect(changed.length).toBeLessThan(90);
    }
  }
});

test('any plot, at any size and after any keys, fills its size exactly and keeps to its theme', () => {
  const odd = [
    waveRun('患者\x1b[31m😀e\u0301'.repeat(12), { flag: 'untuned' }),
    waveRun('Still', { scale: 0 }),
  ];
  const plots: Plot[] = [
    ...[three, thirty, odd, [odd[1]], []].flatMap((runs) => [
      runChart('loop', runs),
      runChart('ivcFlow', runs),
    ]),
    peakedCurve(),
    peakedCurve(Array(9).fill(NaN)),
    { ...peakedCurve(), series: [{ name: 'One', flag: null, dashed: false, x: [3], y: [1e6] }], marks: [] },
    ridgeMap(),
    { ...ridgeMap(), xs: [1], ys: [1], values: [[null]] },
    {
      ...ridgeMap(),
      xs: [...Array(100).keys()],
      ys: [...Array(100).keys()],
      values: Array(100).fill([...Array(100).keys()]),
    },
  ];
  const move = fc.constantFrom<PlotMove>(
    'left',
    'right',
    'up',
    'down',
    'panLeft',
    'panRight',
    'panUp',
    'panDown',
    'zoomIn',
    'zoomIn',
    'zoomOut',
  );
  const options = fc.record({
    width: fc.integer({ min: 1, max: 140 }),
    height: fc.integer({ min: 1, max: 36 }),
    theme: fc.record({ colors: fc.constantFrom(0, 16, 256, 'truecolor' as const), ascii: fc.boolean() }),
    moves: fc.option(fc.array(move, { maxLength: 25, size: 'max' }), { nil: undefined }),
  });
  fc.assert(
    fc.property(fc.nat(plots.length - 1), options, (at, chosen) => {
      const lines = gridLines(gridOf(plots[at], chosen), chosen.theme).map((line) =>
        stripVTControlCharacters(line),
      );
      expect(lines.map(widthOf)).toEqual(Array(chosen.height).fill(chosen.width));
      expect(lines.join('')).not.toMatch(
        chosen.theme.ascii ? /[^ -~]|NaN|undefined/ : /\p{Cc}|NaN|undefined/u,
      );
    }),
    { seed: 3, numRuns: 500 },
  );
});
