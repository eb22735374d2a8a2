import { expect, test } from 'vitest';
import { formatResult } from '../../src/vocabulary/results.js';
import { EDUCATIONAL_NOTICE, shownRuns } from '../../src/vocabulary/run.js';
import { describeHeart } from '../../src/figures/heart/describe.js';
import { describePlot } from '../../src/figures/plots/describe.js';
import { runChart } from '../../src/figures/plots/run-charts.js';
import { worksheetHtml } from '../../src/report/worksheet.js';
import { computedCase } from '../support/plots.js';

const conversion = await computedCase(
  { circulation: 'mbt', pvri: 3 },
  {
    runs: [{ name: 'To Glenn', changes: { circulation: 'glenn', hb: 13 } }],
    measured: { aortaSat: 71 },
    notes: 'Before Stage 2.',
  },
);
const [baseline, glenn] = conversion.runs;

/** The words of a page, a space between elements. */
function words(page: string): string {
  return page
    .replace(/<style>[^]*<\/style>/, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');
}

test('it holds the inputs, results, measurements, notes, version and notice', () => {
  const text = words(worksheetHtml(conversion));
  expect(text).toContain('PVRI WU·m² 3 (entered)');
  expect(text).toContain(`Aorta sat ${formatResult('aortaSat', baseline.results.aortaSat)} 71`);
  for (const part of ['Before Stage 2.', `model version ${conversion.modelVersion}`, EDUCATIONAL_NOTICE])
    expect(text).toContain(part);
});

test('a modified run shows its changed inputs, and changes that add up as printed', () => {
  const text = words(worksheetHtml(conversion));
  expect(text).toContain('Circulation mB-T Glenn');
  expect(text).toContain(`Hb g/dl ${baseline.inputs.hb} 13`);
  const [from, to] = [baseline, glenn].map(({ results }) => formatResult('qpQs', results.qpQs));
  expect(text).toContain(`Qp/Qs ${from} ${to} ${(Number(to) - Number(from)).toFixed(2)}`);
});

test('a fitted value is never called entered, and a run shows its own measurements', () => {
  const { patientCase } = conversion;
  const runs = [{ ...patientCase.runs[0], fitted: ['hb'], measured: { paMean: 12.5 } }];
  const text = words(
    worksheetHtml({ ...conversion, patientCase: { ...patientCase, fitted: ['pvri'], runs } }),
  );
  expect(text).toContain('PVRI WU·m² fitted 3 ');
  expect(text).not.toContain('(entered)');
  expect(text).toContain(`Hb g/dl ${baseline.inputs.hb} fitted 13`);
  expect(text).toContain(`PA mean mmHg ${formatResult('paMean', glenn.results.paMean)} 12.5`);
});

test('it has the results that people treat by, and no row for what is not in use', () => {
  const text = words(worksheetHtml(conversion));
  for (const label of [
    'Mixed venous sat',
    'A-V difference',
    'Omega',
    'TPG',
    'Coronary perfusion',
    'PaO2',
    'EDVI',
  ])
    expect(text).toContain(label);
  expect(text).not.toMatch(/FiO2|PEEP|Rhythm|Septum|Septal|Lung Shunt|Outflow gradient|collateral flow 0/);
});

test('a band has its row though it is a default, and an age reads as it would be said', async () => {
  const text = words(worksheetHtml(await computedCase({ circulation: 'pa-band', age: 21 / 365.25 })));
  expect(text).toMatch(/Age 21 days \(entered\) Band Dia mm \d/);
});

test('it names the treatments, the response and what the body did', async () => {
  const runs = [{ name: 'Bled', changes: { addBlood: -400, milrinone: 1, response: 'reflex' } }];
  const text = words(worksheetHtml(await computedCase({ circulation: 'tcpc-adult', fio2: 30 }, { runs })));
  expect(text).toContain('FiO2 % 30 (entered)');
  expect(text).toContain('Minutes later, FiO2 30%, milrinone');
  expect(text).toMatch(/In response, .*heart rate rose/);
});

test.each(['mbt', 'glenn', 'tcpc-adult'] as const)(
  '%s: a pressure has one highest and one lowest, in table and caption',
  async (circulation) => {
    const computed = await computedCase({ circulation });
    const text = words(worksheetHtml(computed));
    for (const [name, ...keys] of [
      ['Atrial', 'atriumMin', 'atriumMax'],
      ['Aortic', 'aortaDia', 'aortaSys'],
      ['Pulmonary artery', 'paMin', 'paMax'],
    ]) {
      const caption = new RegExp(`${name} pressure over two breaths. Baseline: (.*?) Breathing`).exec(
        text,
      )![1];
      const [low, high, , ...others] = caption.match(/-?\d+(\.\d+)?/g)!.map(Number);
      expect([low, high, ...others], name).toEqual(
        keys.map((key) => Number(formatResult(key, computed.runs[0].results[key]))),
      );
    }
  },
);

test("each figure carries the line mode's description", () => {
  const page = worksheetHtml(conversion);
  expect(page.match(/<figcaption>/g)).toHaveLength(page.match(/<figure/g)!.length);
  expect(words(page)).toContain(
    describePlot(runChart('loop', shownRuns([baseline])))[1].split(' The end-systolic line')[0],
  );
  expect(words(page)).toContain(describeHeart(baseline).join(' '));
  expect(words(page)).toContain(
    describePlot(runChart('aortaPressure', shownRuns(conversion.runs))).join(' '),
  );
});

test('an ID, a name, a note or a warning never becomes markup', () => {
  const attempt = `</title></style><script>alert(1)</script><img src=x onerror="a('b')">&lt;\x1b[31m\u202e`;
  const page = worksheetHtml({
    ...conversion,
    patientCase: { ...conversion.patientCase, id: attempt, notes: attempt },
    runs: [baseline, { ...glenn, name: attempt, warnings: [attempt] }, { ...glenn, name: `${attempt}2` }],
  });
  expect(page).not.toMatch(/<(script|img|link|iframe)|href="[^#]|url\(|@import/);
  expect(page).not.toContain('\x1b');
  expect(page).not.toContain('\u202e');
  expect(words(page)).toContain(attempt.slice(0, -6));
});

test('a flagged run says so on its sheet, in its legend and in the overview, even with no numbers', () => {
  const results = { ...glenn.results };
  for (const key of Object.keys(results)) Object.assign(results, { [key]: null });
  const dead = {
    ...glenn,
    name: 'Bled',
    flag: 'unsurvivable',
    results,
    traces: undefined,
    warnings: ['It stops.'],
  } as const;
  const page = worksheetHtml({ ...conversion, runs: [baseline, glenn, dead] });
  expect(words(page)).toContain('This run is flagged: not survivable.');
  expect(words(page)).toContain('Bled (not survivable) Glenn');
  expect(page).toContain('<bdi>Bled (not survivable)</bdi>');
  expect(page).not.toMatch(/NaN|undefined|Infinity|null/);
});

test('changes from a flagged baseline are doubted too', () => {
  const page = worksheetHtml({ ...conversion, runs: [{ ...baseline, flag: 'untuned' }, glenn] });
  expect(words(page)).toContain('The baseline is flagged: missed its targets.');
});

test('long notes and many warnings move on, and none is lost', () => {
  const warnings = Array.from({ length: 20 }, (_, at) => `Warning number ${at}.`);
  const notes = Array.from({ length: 300 }, (_, at) => `Line ${at}.`).join('\n');
  const page = worksheetHtml({
    ...conversion,
    patientCase: { ...conversion.patientCase, notes },
    runs: [{ ...baseline, warnings }],
  });
  const [sheet, rest] = page.split('id="run-1-continued"');
  expect(rest).toContain(notes);
  expect(sheet).toContain(warnings[0]);
  for (const warning of warnings) expect(page.split(warning)).toHaveLength(2);
});
