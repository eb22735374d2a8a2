import { randomLcg } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { CIRCULATION_KEYS, isParallel } from '../../../src/vocabulary/circulations.js';
import { defaultInputs } from '../../../src/vocabulary/defaults.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { cathSheet } from '../../../src/figures/studies/cath.js';
import { cath } from '../../../src/study/cath/cath.js';
import { fit } from '../../../src/study/fit/fit.js';
import { flowLimiter } from '../../../src/study/fit/candidates.js';
import { measuredCase, resultsOf } from '../support.js';
import { sheet } from './support.js';

const made = (line) => cath(localEngine, sheet(line));
const off = (value, truth) => Math.abs(value / truth - 1);
const said = (found) => cathSheet(found).findings.join(' ');

test('the worked Glenn becomes a patient with its flows, in few runs', async () => {
  let count = 0;
  const engine = { ...localEngine, simulate: (...args) => (count++, localEngine.simulate(...args)) };
  const line = 'glenn bsa=0.55 hb=15 vo2=160 aortaSat=82 svcSat=62 ivcSat=65 pvSat=97 paMean=12 wedge=6';
  const { matched, after, alternatives } = (await cath(engine, sheet(line))).fit;
  expect([matched, alternatives]).toEqual([true, []]);
  expect(off(after.results.qp / 0.55, 2.24)).toBeLessThan(0.05);
  expect(off(after.results.qpQs, 0.531)).toBeLessThan(0.05);
  expect(off(after.results.totalPvri, 2.68)).toBeLessThan(0.05);
  expect(count).toBeLessThan(25);
});

// From the single-ventricle models of the public repository desResLab/tulip, with BSA assumed.
test.each([
  'glenn bsa=0.55 hr=110 aorta=70/45 (56) sap=7 paMean=10 qs=1.5 qpQs=0.98 edv=42',
  'mbt bsa=0.3 hr=118 aorta=80/30 (53) sap=7 paMean=16 qs=0.9 qp=0.72 edv=29',
  'mbt bsa=0.3 hr=116 aorta=78/31 (51) sap=6 paMean=11 qs=0.86 qpQs=1.16 edv=31',
])('the catheterized patient %s comes within 10 %%', async (line) => {
  const { fitted, matched } = (await made(line)).fit;
  const results = resultsOf(fitted.baseline);
  for (const [key, value] of Object.entries(sheet(line).measured))
    expect(off(results[key], value), key).toBeLessThanOrEqual(0.1);
  expect(matched).toBe(true);
});

describe.each(CIRCULATION_KEYS)('a simulated %s patient', (circulation) => {
  const SAMPLED =
    'hr aortaSys aortaDia aortaMean atriumMean paMean aortaSat svcSat ivcSat paSat rpvSat lpvSat edv'.split(
      ' ',
    );
  const random = randomLcg(0.31 + CIRCULATION_KEYS.indexOf(circulation) / 20);
  const usual = { ...defaultInputs(circulation) };
  const vary = (keys, spread) =>
    Object.fromEntries(keys.map((key) => [key, usual[key] * (1 + spread * (2 * random() - 1))]));

  test.each([1, 2])('comes back from its own results (%i)', async () => {
    const known = { circulation, ...vary(['hb', 'vo2'], 0.12) };
    const devices = isParallel(circulation) ? vary(flowLimiter(circulation), 0.1) : {};
    const truth = {
      ...known,
      ...vary(['hr', 'map', 'ef'], 0.12),
      ...vary(['sap', 'svri', 'pvri'], 0.25),
      ...devices,
    };
    const results = resultsOf(truth);
    const measured = Object.fromEntries(SAMPLED.map((key) => [key, results[key]]));
    const { matched, after } = (await cath(localEngine, measuredCase(known, measured))).fit;
    expect(matched).toBe(true);
    for (const key of ['qp', 'qs', 'totalPvri', 'totalSvri', 'ef'])
      expect(off(after.results[key], results[key]), key).toBeLessThan(0.1);
  });
});

test.each(['glenn bsa=0.6 aortaSat=80 svcSat=60', 'tcpc-adult aortaSat=96 svcSat=68'])(
  'where one vena cava stands for both, %s has the flows of its worksheet',
  async (line) => {
    const { fit, worksheet } = await made(line);
    expect(off(fit.after.results.qs / fit.after.inputs.bsa, worksheet.fick.qsi)).toBeLessThan(0.05);
  },
);

test('a cause of low saturation is never picked in silence, and the first agrees with the worksheet', async () => {
  const found = await made('tcpc-child bsa=1 hb=15 vo2=140 aortaSat=89 paSat=63 paMean=13 sap=7');
  expect(found.fit.alternatives.map(({ cause }) => cause)).toEqual(
    expect.arrayContaining(['lungSat', 'fenestration', 'ivcCollateral']),
  );
  expect(said(found)).toContain('To tell them apart, measure');
  expect(off(found.fit.after.results.qp, found.worksheet.fick.qpi)).toBeLessThan(0.1);
});

test('a typed shunt is kept if it can be, and its narrowing is told if not', async () => {
  const line = 'mbt bsa=0.3 hb=15 vo2=160 shunt=3.5 pvSat=97 map=55 sap=6 paMean=13';
  const { aortaSat, svcSat } = resultsOf({ circulation: 'mbt', hb: 15, vo2: 160, map: 55 });
  expect((await made(`${line} aortaSat=${aortaSat} svcSat=${svcSat}`)).fit.fitted.baseline.shunt).toBe(3.5);
  const narrow = await made(`${line} aortaSat=62 svcSat=40`);
  expect(narrow.fit.matched).toBe(true);
  expect(said(narrow)).toMatch(/typed shunt diameter of 3.5 mm.*acts as one of 2\.\d+ mm/);
});

test('pink veins and a blue aorta, with no fenestration, mean collaterals beyond the sample', async () => {
  const found = await made('tcpc-child fenestration=0 pvSat=97 aortaSat=87 paSat=62');
  expect(found.fit.matched).toBe(true);
  expect(said(found)).toMatch(/sample is set aside.*collaterals/);
});

test('its own output gives the same worksheet, since nothing that was fitted counts as measured', async () => {
  const first = await made('glenn bsa=0.5 aortaSat=80 svcSat=58 paMean=12 sap=6');
  expect(first.fit.fitted.fitted).toEqual(expect.arrayContaining(['vo2', 'svri', 'pvri']));
  expect((await cath(localEngine, first.fit.fitted)).worksheet).toEqual(first.worksheet);
});

test('with nothing measured, the patient is a typical one', async () => {
  expect(said(await made('glenn hb=16'))).toContain('Nothing was measured');
});

test.each(['glenn', 'kawashima', 'tcpc-child'])(
  'a shunt within the lungs of a %s is offered when only the right vein was sampled',
  async (circulation) => {
    const known = { circulation, hb: 15, vo2: 150 };
    const results = resultsOf({ ...known, lungShunt: 20 });
    const keys = ['aortaSat', 'svcSat', 'rpvSat', 'paMean', 'atriumMean', 'aortaMean'];
    const measured = Object.fromEntries(keys.map((key) => [key, Math.round(results[key])]));
    const { alternatives } = (await cath(localEngine, measuredCase(known, measured))).fit;
    expect(alternatives.flatMap(({ inputs }) => Object.keys(inputs))).toEqual(
      expect.arrayContaining(['lungSat', 'lungShunt']),
    );
  },
);

test('a blue Glenn has its five alternatives in few runs, and a blue Kawashima is first a lung shunt', async () => {
  let count = 0;
  const engine = { ...localEngine, simulate: (...args) => (count++, localEngine.simulate(...args)) };
  const glenn = await cath(engine, sheet('glenn hb=16.5 SaO2=70 svc=52 ivc=55 pa=14 wedge=7 map=62'));
  expect(glenn.fit.alternatives).toHaveLength(5);
  expect(count).toBeLessThan(30);
  expect((await made('kawashima SaO2=78 paSat=60')).fit.blamed).toEqual(['lungShunt']);
});

test('95 % after a test occlusion needs no other cause', async () => {
  const runs = [{ name: 'Closed', changes: { fenestration: 0 }, measured: { aortaSat: 95 } }];
  const found = await cath(localEngine, { ...sheet('tcpc-child SaO2=86 paSat=62 pa=13 wedge=7'), runs });
  expect(found.fit).toMatchObject({ matched: true, alternatives: [] });
});

test('a PA pulse that the model cannot give is a miss, and does not cost the worksheet its flows', async () => {
  const { fit, worksheet } = await made('pa-band weight=6 hb=15 SaO2=82 svc=60 map=62 pa=17/15 (16) ra=6');
  expect(fit.measurements.flatMap(({ miss }) => miss?.reason ?? [])).toEqual(['pulse', 'pulse']);
  expect(off(fit.after.results.qp / fit.after.inputs.bsa, worksheet.fick.qpi)).toBeLessThan(0.05);
});

test('an assumed VO2 moves by no more than its formula can be out', async () => {
  const { fit, worksheet } = await made('pa-band weight=6 hb=15 SaO2=82 svc=60 map=62 pa=18/14 ra=6');
  expect(off(fit.after.inputs.vo2, worksheet.fick.vo2)).toBeLessThan(0.34);
});

test('what the patient was given is told, and what was assumed is not called fitted', async () => {
  expect(said(await made('hlhs weight=3.2 la=18 ra=6'))).toContain('atrial septal gradient 12 mmHg');
  expect(said(await made('tcpc-child qp=2.2 qs=2.8'))).toMatch(/has SVC collaterals, but a fenestration/);
  const { rows } = cathSheet(await made('glenn weight=12 SaO2=82 svc=62')).tables.at(-1);
  const assumed = rows.filter(({ cells }) => cells[1].text === 'assumed');
  expect(assumed.map(({ label }) => label)).toEqual(['BSA', 'O2 Cons']);
});

test('a pulse without its mean is determined, and a later fit agrees with the sheet', async () => {
  const { fit: first } = await made('glenn aorta=85/45 ra=6 wedge=7 pa=12');
  expect(first).toMatchObject({ matched: true, confounded: [] });
  const again = await fit(localEngine, first.fitted);
  expect([again.matched, again.fitted.baseline.formFactor]).toEqual([true, undefined]);
});
