import { expect, test } from 'vitest';
import { STUDIES } from '../../../src/answers/index.js';
import { caseFromJson } from '../../../src/case/case-file.js';
import { planBaseline } from '../../../src/case/patient-case.js';
import { localEngine } from '../../../src/engine/host/local.js';
import type { Chart } from '../../../src/figures/chart.js';
import { describePlot } from '../../../src/figures/plots/describe.js';
import { plotCsvRows } from '../../../src/figures/plots/rows.js';
import { prepare } from '../../../src/study/course/follow.js';
import { marchInParts } from '../../../src/study/course/march.js';
import { detectTheme } from '../../../src/tui/detect-theme.js';
import { drawPlot } from '../../../src/tui/plot/draw.js';
import { WHOLE_PLOT } from '../../../src/tui/plot/view.js';
import type { ResultKey } from '../../../src/vocabulary/results.js';

const shunted = caseFromJson({
  baseline: { circulation: 'mbt' },
  courses: [
    { name: 'Rescue', for: '12min', events: ['1min shunt=0', '100s shunt=baseline'] },
    { name: 'Late', for: '30min', events: ['1min shunt=0', '29min shunt=baseline'] },
    { name: 'Long', for: '25min', events: ['9min pvri=4 over 2min'] },
  ],
});
const [rescue, late, long] = shunted.courses ?? [];
const { inputs } = planBaseline(shunted.baseline);

test('a course in parts has the numbers of one request, shows progress and can be stopped', async () => {
  const request = prepare(inputs, long);
  const shares: number[] = [];
  const parts = await marchInParts(localEngine, request, { onProgress: (share) => shares.push(share) });
  expect(parts.samples).toEqual((await localEngine.course(request)).samples);
  expect(shares).toEqual([0.4, 0.8, 1]);
  const stop = new AbortController();
  const control = { signal: stop.signal, onProgress: () => stop.abort() };
  await expect(marchInParts(localEngine, request, control)).rejects.toThrow(/abort/);
});

test('two attempts have a flowsheet each, and one chart that can be seen, heard and saved', async () => {
  const study = await STUDIES.course();
  const found = await study.run(localEngine, shunted, { courses: [rescue, late] }, {});
  const { findings, tables, plot } = study.sheet(found);
  expect(findings[0]).toMatch(/^Rescue: Alive at 12 minutes. The patient was failing .* came back/);
  expect(findings[1]).toMatch(
    /^Late: Cardiac arrest at .* from lack of lung blood flow.*29 minutes.*too late/,
  );
  const row = (table: number, label: string) =>
    tables[table].rows.find((each) => each.label === label)?.cells.map(({ text }) => text);
  expect(row(0, 'Time')).toEqual(['0:00', '1:40', '6:40', '12:00']);
  expect(row(0, 'State')).toEqual(['stable', 'failing', 'stable', 'stable']);
  expect(row(0, 'Qp/Qs')?.[1]).toBe('0.00');
  expect(row(2, 'State')?.at(-1)).toBe('arrest');

  const chart = plot as Chart;
  const lowest = Math.round(
    Math.min(...found.followed[0].trend.map(({ results }) => Number(results.aortaSat))),
  );
  expect(describePlot(chart)[2]).toMatch(
    new RegExp(`^Aortic saturation starts at .* falls to ${lowest} by 1 minute 4\\d seconds, then rises`),
  );
  expect(plotCsvRows(chart)).toHaveLength(
    1 + found.followed[0].trend.length + found.followed[1].trend.length,
  );
  const theme = detectTheme({ color: false, ascii: true });
  for (const [width, height] of [
    [80, 20],
    [44, 14],
    [160, 50],
  ]) {
    const drawn = drawPlot(chart, { width, height, theme, view: WHOLE_PLOT }).grid.toString();
    expect(drawn).toMatch(/A1.*BX[^]*A SaO2[^]*B Lactate[^]*At 0:00/);
  }
});

async function between(course: typeof rescue, from: number, to: number, result: ResultKey) {
  const study = await STUDIES.whyBetween();
  const { answer } = await study.run(localEngine, shunted, { course, from, to, result }, {});
  return { ...answer, text: answer.sentences.join(' ') };
}

test("the events' shares add up to the change that the course shows", async () => {
  const { change, shares, text } = await between(rescue, 30, 720, 'aortaSat');
  const [from, to] = (await localEngine.course({ ...prepare(inputs, rescue), times: [30, 720] })).samples;
  expect(change).toBe(Number(to.results.aortaSat) - Number(from.results.aortaSat));
  expect(shares.reduce((all, { effect }) => all + effect, 0)).toBeCloseTo(Number(change), 9);
  expect(shares.map(({ effect }) => Math.sign(Math.round(effect / 10)) + 0)).toEqual([0, -1, 1]);
  expect(text).toMatch(
    /"Shunt blocked" at 1 minute.*Without "Shunt Dia back to baseline".*would have arrested/,
  );
});

test('a fall in pressure is told in order, from the event through the starved heart', async () => {
  const { text, to, arrest } = await between(late, 0, 1800, 'aortaMean');
  expect(to).toBe(arrest?.time);
  expect(text).toMatch(
    /heart arrests.*shunt is closed.*saturation falls.*[Ll]ack of oxygen in heart or brain lowers contractility.*aortic pressure falls/,
  );
  expect(text).not.toMatch(/back to baseline/);
});

test('a reopened shunt raises saturation by way of the lungs', async () => {
  expect((await between(rescue, 100, 400, 'aortaSat')).text).toMatch(
    /has come back.*shunt is opened.*lungs get more blood.*saturation rises/,
  );
});

test.each([
  [600, 60, /must come before/],
  [0, 3600, /after the end/],
  [1700, 1800, /arrested at/],
])('from %d to %d is refused', async (from, to, message) => {
  await expect(between(late, from, to, 'hr')).rejects.toThrow(message);
});
