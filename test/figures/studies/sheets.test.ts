import { describe, expect, test } from 'vitest';
import type { InputKey } from '../../../src/vocabulary/inputs.js';
import { newCase } from '../../../src/case/patient-case.js';
import type { Engine } from '../../../src/engine/host/engine.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { marksAt } from '../../../src/figures/plots/marks.js';
import { fitSheet } from '../../../src/figures/studies/fit.js';
import { solveSheet } from '../../../src/figures/studies/solve.js';
import { sweepSheet } from '../../../src/figures/studies/sweep.js';
import { uncertaintySheet } from '../../../src/figures/studies/uncertainty.js';
import { fit } from '../../../src/study/fit/fit.js';
import { solve } from '../../../src/study/solve/solve.js';
import { suggestResult, sweep } from '../../../src/study/sweep/sweep.js';
import { parseSweepAxis } from '../../../src/study/sweep/axis.js';
import { uncertainty } from '../../../src/study/uncertainty/uncertainty.js';
import { formulaEngine, measuredCase } from '../../study/support.js';

const glenn = newCase({ circulation: 'glenn' });
const texts = (cells: readonly { text: string }[]) => cells.map((cell) => cell.text);

describe('a sweep', () => {
  const swept = (engine: Engine, ...ranges: [InputKey, string][]) =>
    sweep(engine, glenn, { changes: {}, axes: ranges.map((range) => parseSweepAxis(...range)) });

  test('of shunt diameter opens on the peak of oxygen delivery', async () => {
    const shunts = await sweep(localEngine, newCase({ circulation: 'mbt' }), {
      changes: {},
      axes: [parseSweepAxis('shunt', '2.5:5:0.25')],
    });
    const { findings, plot } = sweepSheet(shunts, suggestResult('shunt'));
    expect(findings[0]).toMatch(
      /^Oxygen delivery peaks at \d+ ml\/min\/m², with shunt diameter [\d.]+ mm\.$/,
    );
    const peak = plot!.marks.find(({ kind }) => kind === 'highest')!;
    expect(peak.x > 2.5 && peak.x < 5).toBe(true);
    expect(plot!.marks).toContainEqual({ kind: 'baseline', x: 3.5, y: shunts.baseline.results.o2Delivery });
  });

  test('calls no point the baseline when every point has other changes', async () => {
    const axes = [parseSweepAxis('pvri', '1:3:1'), parseSweepAxis('hr', '95:115:10')];
    const plotOf = async (changes, count) =>
      sweepSheet(await sweep(localEngine, glenn, { changes, axes: axes.slice(0, count) }), 'paMean').plot;
    for (const [changes, isBaseline] of [
      [{}, true],
      [{ svcStenosis: 4 }, false],
    ]) {
      const [curve, heat] = [await plotOf(changes, 1), await plotOf(changes, 2)];
      expect(marksAt(curve, 2, curve.series[0].y[1]).includes('baseline')).toBe(isBaseline);
      expect(marksAt(heat, 2, 105).includes('baseline')).toBe(isBaseline);
    }
  });

  test('marks a flagged point everywhere, and does not call it the highest', async () => {
    const engine = formulaEngine(({ pvri }) => ({ paMean: 5 * pvri, flag: pvri === 4 && 'unsurvivable' }));
    const { findings, warnings, plot, tables } = sweepSheet(await swept(engine, ['pvri', '4:1:1']), 'paMean');
    expect(findings[0]).toContain('is highest at 15.0 mmHg');
    expect(warnings[0]).toContain('1 of 4 points is flagged "not survivable"');
    expect(plot).toMatchObject({ series: [{ x: [1, 2, 3, 4], y: [5, 10, 15, 20] }] });
    expect(plot!.marks).toContainEqual({ kind: 'flagged', x: 4, y: 20 });
    expect(tables[0].rows[0].label).toBe('4 WU·m² (not survivable)');
  });

  test('of two inputs has the first across, in the heat map and in the table', async () => {
    const engine = formulaEngine(({ pvri, hb }) => ({
      o2Delivery: 100 * pvri + hb,
      flag: pvri === 1 && hb === 10 && 'unsettled',
    }));
    const { plot, tables } = sweepSheet(
      await swept(engine, ['pvri', '1:3:1'], ['hb', '20:10:10']),
      'o2Delivery',
    );
    expect(plot).toMatchObject({
      kind: 'heat',
      xs: [1, 2, 3],
      ys: [10, 20],
      values: [
        [110, 210, 310],
        [120, 220, 320],
      ],
    });
    expect(plot!.marks).toEqual([
      { kind: 'flagged', x: 1, y: 10 },
      { kind: 'baseline', x: 2, y: 15.5 },
      { kind: 'lowest', x: 1, y: 20 },
      { kind: 'highest', x: 3, y: 20 },
    ]);
    expect(tables[0].rows.map((row) => texts(row.cells))).toEqual([
      ['120', '220', '320'],
      ['110 !', '210', '310'],
    ]);
  });

  test('says when a result is level or does not apply', async () => {
    const level = await swept(
      formulaEngine(() => ({ paMean: 10 })),
      ['hb', '10:14:2'],
    );
    expect(sweepSheet(level, 'paMean').findings[0]).toBe(
      'Mean pulmonary artery pressure stays at 10.0 mmHg.',
    );
    expect(sweepSheet(level, 'shuntFlow')).toMatchObject({
      findings: [expect.stringContaining('does not apply')],
      plot: undefined,
    });
  });
});

describe('a solve', () => {
  const engine = formulaEngine(({ addBlood }) => ({
    aortaMean: 60 + addBlood / 100,
    flag: addBlood < -1000 && 'unsurvivable',
  }));
  const findings = async (value: number) =>
    solveSheet(
      await solve(engine, glenn, {
        changes: { circulation: 'tcpc-child', fenestration: 0 },
        vary: 'addBlood',
        target: 'aortaMean',
        value,
      }),
    ).findings;

  test('answers first, then says what else the run changes', async () => {
    expect(await findings(62)).toEqual([
      'Added blood 200 ml brings mean aortic pressure to 62 mmHg.',
      'The run also has a change to TCPC child and no fenestration.',
    ]);
  });

  test('gives the nearest value and the reason', async () => {
    expect((await findings(150)).slice(0, 3)).toEqual([
      'No value of added blood brings mean aortic pressure to 150 mmHg.',
      'The nearest is 90 mmHg, with added blood 3000 ml.',
      'It gets no nearer within the allowed range, -3000 to 3000 ml.',
    ]);
  });

  test('says in the answer that the run is not survivable', async () => {
    expect((await findings(40))[0]).toContain('but that run is not survivable');
  });
});

describe('a fit', () => {
  const engine = formulaEngine(({ pvri, vo2, hb }) => ({ paMean: 5 * pvri, svcSat: 100 - (4 * vo2) / hb }));

  test('shows measured beside simulated, and each input before and after', async () => {
    const { findings, tables } = fitSheet(await fit(engine, measuredCase(glenn.baseline, { paMean: 15 })));
    expect(findings).toEqual([
      'The fit matches the measurement to within 10%.',
      'The fit changes pulmonary vascular resistance index from 2 to 3 WU·m².',
    ]);
    expect(texts(tables[0].rows[0].cells)).toEqual(['15.0', '10.0', '15.0', '0%', 'yes']);
    expect(texts(tables[1].rows[0].cells)).toEqual(['2', '3', '0.4 to 8', 'yes']);
  });

  test('says what it misses and why, and what it cannot tell apart', async () => {
    const { findings } = fitSheet(
      await fit(engine, measuredCase(glenn.baseline, { paMean: 60, svcSat: 55 }), {
        free: ['pvri', 'vo2', 'hb'],
      }),
    );
    expect(findings[0]).toContain('matches only 1 of 2 measurements');
    expect(findings[1]).toContain(
      'comes to 40.0 mmHg, not the measured 60 mmHg: the fit has reached a bound',
    );
    expect(findings.at(-1)).toContain('cannot tell oxygen consumption and haemoglobin apart');
  });
});

test('uncertainty names what to measure, the direction of a change, the failures and its own limit', async () => {
  const engine = formulaEngine(({ pvri, svri, met }) => ({
    paMean: 5 * pvri + 2 * met,
    coi: 3 + (met - 1) * (svri - 13),
    flag: pvri < 1.3 && 'unsettled',
  }));
  const patient = { ...glenn, runs: [{ name: 'Walk\x1b[2J', changes: { met: 3 } }] };
  const sheet = uncertaintySheet(await uncertainty(engine, patient, { samples: 100 }));
  const text = sheet.findings.join('\n');
  expect(text).toContain('Most worth measuring: pulmonary vascular resistance index.');
  expect(text).toContain('mean pulmonary artery pressure rises by 4.0 mmHg');
  expect(text).toContain('cardiac output index could go either way');
  expect(text).toMatch(/Of 100 samples .*, [45] failed in Baseline/);
  expect(text).toContain("not the model's own error");
  expect([text, ...sheet.warnings, ...sheet.tables.map((table) => table.title)].join()).not.toContain('\x1b');
  expect(sheet.tables[0].rows[0].label).toBe('PVRI');
});
