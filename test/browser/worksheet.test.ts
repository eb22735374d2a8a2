import { expect, test } from 'vitest';
import { CIRCULATION_KEYS } from '../../src/vocabulary/circulations.js';
import type { Circulation } from '../../src/vocabulary/circulations.js';
import { appliesTo } from '../../src/vocabulary/inputs.js';
import type { Baseline, InputKey } from '../../src/vocabulary/inputs.js';
import type { ComputedCase } from '../../src/case/patient-case.js';
import { planBaseline } from '../../src/case/patient-case.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import { EDUCATIONAL_NOTICE } from '../../src/vocabulary/run.js';
import { computedCase } from '../support/plots.js';
import { open, PAPERS, printed, violations } from './browser.js';

/** Every input that lengthens the sheet. */
function withEveryLesion(circulation: Circulation, withRarer = false): Baseline {
  const { bsa } = planBaseline({ circulation }).inputs;
  const narrow = Math.round(8 * Math.sqrt(bsa));
  const lesions = {
    ...{
      fenestration: 4,
      coarctation: 10,
      apCollateral: 20,
      svcCollateral: 10,
      ivcCollateral: 10,
      avRegurgitation: 20,
    },
    ...{ rpaStenosis: narrow, lpaStenosis: narrow, svcStenosis: narrow + 1, ivcStenosis: narrow + 1 },
  };
  const rarer = {
    atrialSeptum: 3,
    outflowStenosis: 10,
    aorticRegurgitation: 10,
    antegradeFlow: 10,
    cavalCollateral: 10,
    lungShunt: 5,
    leftLungSat: 90,
    fio2: 30,
    peep: 4,
    respAmplitude: 4,
  };
  const applying = Object.entries({ ...lesions, ...(withRarer && rarer) }).filter(([key]) =>
    appliesTo(key as InputKey, circulation),
  );
  return {
    circulation,
    weight: Math.round(28 * bsa ** 1.4),
    height: Math.round(128 * bsa ** 0.55),
    ...Object.fromEntries(applying),
  };
}

/** The longest ID and names, a measured value for everything, a flag, and more warnings and notes than fit. */
function atItsFullest(computed: ComputedCase): ComputedCase {
  const warnings = Array.from(
    { length: 12 },
    (_, at) => `Warning ${at + 1} is about one line long, ${'and goes on '.repeat(7)}to its end.`,
  );
  return {
    ...computed,
    patientCase: {
      ...computed.patientCase,
      id: 'A Long Patient ID '.repeat(12).slice(0, 200),
      notes: Array.from({ length: 150 }, (_, at) => `Note ${at + 1} of the clinic letter.`).join('\n'),
      measured: Object.fromEntries(RESULT_KEYS.map((key) => [key, 100])),
    },
    runs: computed.runs.map((run) => ({ ...run, flag: 'untuned', warnings })),
  };
}

test.each(CIRCULATION_KEYS)('%s: one page, no violation, and nothing fetched or run', async (circulation) => {
  const { page, events } = await open(await computedCase({ circulation }, { notes: 'A short note.' }));
  for (const paper of PAPERS)
    expect(await printed(page, paper)).toEqual([expect.stringContaining('A short note.')]);
  expect(events).toEqual([]);
  expect(await violations(page)).toEqual([]);
});

test.each(CIRCULATION_KEYS)(
  '%s: the fullest sheet keeps to its page, and the rest follows uncut',
  async (circulation) => {
    const { page } = await open(atItsFullest(await computedCase(withEveryLesion(circulation, true))));
    for (const paper of PAPERS) {
      const [sheet, ...rest] = await printed(page, paper);
      for (const part of [
        'Inputs',
        'Stroke work',
        'Pressure-volume loop',
        'Warning 1 ',
        'The notes follow this sheet.',
      ])
        expect(sheet).toContain(part);
      expect(rest[0]).toMatch(/^A Long Patient ID .* Baseline, continued/);
      expect([sheet, ...rest].join(' ').match(/Warning \d+ /g)).toHaveLength(12);
      expect(rest.join(' ').match(/Note \d+ of/g)).toHaveLength(150);
    }
  },
);

test('an unflagged patient with every lesion and six lines of notes keeps to the sheet, but for some inputs', async () => {
  const computed = await computedCase(withEveryLesion('glenn', true), { notes: 'A line.\n'.repeat(6) });
  const { page } = await open({ ...computed, runs: [{ ...computed.runs[0], flag: null, warnings: [] }] });
  const [sheet, ...rest] = await printed(page, 'Letter');
  expect(sheet.match(/A line/g)).toHaveLength(6);
  expect(rest).toEqual([expect.stringMatching(/continued.*More inputs.*PEEP.*More results.*Lactate/)]);
});

test('notes of any shape stay within the page, as text', async () => {
  const computed = await computedCase(withEveryLesion('tcpc-child'));
  const markup = '<script>alert(1)</script><img src="x.png" onerror="alert(2)">';
  for (const notes of [
    markup,
    'W'.repeat(320),
    'Words of a note. '.repeat(42),
    `${'x'.repeat(20_000)} END`,
  ]) {
    const runs = [{ ...computed.runs[0], warnings: [] }];
    const { page, events } = await open({
      ...computed,
      runs,
      patientCase: { ...computed.patientCase, id: markup, notes },
    });
    expect(await page.locator('.notes').textContent()).toBe(notes.trim());
    expect(await page.locator('h1').textContent()).toBe(markup);
    expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
    const pages = await printed(page, 'Letter');
    if (notes.endsWith('END')) expect(pages.at(-1)).toContain('END');
    else expect(pages).toHaveLength(1);
    expect(events).toEqual([]);
  }
});

test('modified runs get a page each, after the comparison, and pass with everything unfolded or on a phone', async () => {
  const runs = [
    { name: 'Exercise', changes: { met: 4 } },
    {
      name: 'Pump',
      changes: { pumpRpm: 3000, pvri: 3, hb: 12, milrinone: 1, response: 'reflex' },
      measured: { paMean: 14, aortaSat: 90 },
    },
    { name: 'Bled', changes: { addBlood: -2500 } },
  ];
  const { page } = await open(await computedCase(withEveryLesion('tcpc-child'), { runs }));
  for (const paper of PAPERS) {
    const pages = await printed(page, paper);
    expect(pages.map((text) => /Patient (\w+)/.exec(text)?.[1])).toEqual([
      'Baseline',
      'All',
      'Exercise',
      'Pump',
      'Bled',
    ]);
    for (const text of pages) expect(text).toContain(EDUCATIONAL_NOTICE);
  }
  await page.locator('summary').nth(1).click();
  expect(await violations(page)).toEqual([]);
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
  expect(await violations(page)).toEqual([]);
});

test('with 30 runs, each is one link from the comparison', async () => {
  const runs = Array.from({ length: 29 }, (_, at) => ({
    name: `PVRI step ${at + 1}`,
    changes: { pvri: 1 + at / 10 },
  }));
  const { page } = await open(await computedCase({ circulation: 'glenn' }, { runs }));
  await page.getByRole('link', { name: 'Compare all 30 runs' }).click();
  await page.getByRole('link', { name: 'PVRI step 29' }).click();
  expect(await page.locator(':target h2').textContent()).toContain('PVRI step 29');
  const pages = await printed(page, 'A4');
  expect(pages.filter((text) => text.includes('Stroke work'))).toHaveLength(30);
  expect(pages.length).toBeLessThanOrEqual(35);
});
