import { expect, test } from 'vitest';
import { newCase } from '../../../src/case/patient-case.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { cath } from '../../../src/study/cath/cath.js';
import { worksheetsOf } from '../../../src/study/cath/case-worksheets.js';
import { withEntries } from '../../../src/study/cath/entries.js';
import { REPORT_SITES } from '../../../src/study/cath/report-sites.js';
import { sheet } from './support.js';

function read(line) {
  const [circulation, ...words] = line.split(/ (?=\w+=)/);
  const notes = [];
  const entries = words.map((word) => word.split('='));
  const { measured } = withEntries(newCase({ circulation }), entries, (note) => notes.push(note));
  return { measured, said: notes.join(' ') };
}
const worked = (line) => worksheetsOf(sheet(line)).worksheet;

// prettier-ignore
test.each([
  ['glenn lpa=9 rpa=14', { paMean: 14, lpaGradient: 5 }, /RPA 14 mmHg is taken as PA mean.*LPA 9 mmHg is taken as LPA gradient 5/],
  ['glenn rpaMean=9 LPAP=14', { paMean: 14, rpaGradient: 5 }, /RPA gradient 5/],
  ['glenn lpa=12 rpa=13', { paMean: 12.5 }, /averaged/],
  ['glenn lpa=9', { paMean: 9 }, /taken as PA mean/],
  ['mbt lpa=18/10 (14)', { paMax: 18, paMin: 10, paMean: 14 }, /taken as PA mean 14/],
  ['glenn pa=14 lpa=9 rpa=13', { paMean: 14, lpaGradient: 5 }, /RPA 13 mmHg is taken as no gradient/],
  ['glenn pa=10 lpa=15', { paMean: 10 }, /LPA 15 mmHg is not used/],
  ['hybrid lpa=12 rpa=18', { paMean: 15 }, /averaged/],
  ['glenn lpa=60% rpaSat=66', { paSat: 63 }, /averaged/],
  ['glenn lpa=0.5 l/min', { lpaFlow: 0.5 }, /^$/],
  ['mbt pvwp=14', { paMean: 14 }, /Pulmonary venous wedge 14 mmHg is taken as PA mean/],
  ['mbt pvwp=14 paMean=12', { paMean: 12 }, /wedge 14 mmHg is not used/],
  ['mbt rpa=15 lpvwp=10', { paMean: 15, lpaGradient: 5 }, /LPA gradient 5/],
  ['glenn rpcw=6 lpcw=8', { wedgePressure: 7 }, /averaged/],
  ['glenn rpv=8 lpv=96', { wedgePressure: 8, lpvSat: 96 }, /RPV 8 mmHg is taken as Wedge pressure/],
  ['glenn pv=97', { rpvSat: 97, lpvSat: 97 }, /^$/],
  ['glenn la=7', { wedgePressure: 7 }, /^$/],
  ['glenn la=6 wedge=8', { wedgePressure: 6 }, /in place of Wedge pressure 8/],
  ['glenn la=95%', { rpvSat: 95, lpvSat: 95 }, /both pulmonary veins/],
  ['glenn la=92 aortaSat=82', { rpvSat: 92, lpvSat: 92, aortaSat: 82 }, /both pulmonary veins/],
  ['glenn la=83 aortaSat=82', { atriumSat: 83, aortaSat: 82 }, /taken as Atrium sat/],
  ['glenn laSat=95 lupv=97 llpv=93', { lpvSat: 95 }, /LA 95% is not used/],
  ['glenn rsvc=60 lsvc=64 innominate=70', { svcSat: 62 }, /Innominate vein 70% is not used/],
  ['glenn map=60 dao=48 mmHg', { aortaMean: 60, coarctationGradient: 12 }, /Coarctation gradient 12/],
])('%s gives %o', (line, measured, said) => {
  expect(read(line)).toEqual({ measured, said: expect.stringMatching(said) });
});

test('no sample from any two sites goes without a word', () => {
  const samples = Object.values(REPORT_SITES).flatMap(({ names: [name], saturation }) => [
    [name, 'pressure'],
    ...(saturation ? [[name, 'saturation']] : []),
  ]);
  const typed = ([name, kind], more) => [`${name} ${kind}`, `${(kind === 'pressure' ? 9 : 70) + more}`];
  for (const first of samples)
    for (const second of samples) {
      const [notes, entries] = [[], [typed(first, 0), typed(second, 5)]];
      const { measured } = withEntries(newCase({ circulation: 'glenn' }), entries, (note) =>
        notes.push(note),
      );
      [first, second].forEach(([name], at) => {
        const value = entries[at][1];
        const isItself = name === 'LA' && measured.wedgePressure === Number(value);
        expect(isItself || notes.join().includes(`${name} ${value}`), entries.join(' ')).toBe(true);
      });
    }
});

test.each([
  ['glenn dao=80', /"dao" takes a pressure in mmHg or a saturation in %/],
  ['glenn lpa=62', /could be PA mean/],
  ['glenn pvwp=95%', /not a number in a known unit/],
])('%s is refused', (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test('a flow without a unit is said to be in l/min', () => {
  expect(read('tcpc-adult bsa=1.6 Qp=2.9').said).toMatch(
    /Qp 2.9 is taken as l\/min, which is 1.81 l\/min\/m²/,
  );
  for (const flow of ['Qp=2.9 l/min', 'Qpi=2.9', 'Qp=2.9 l/min/m2'])
    expect(read(`tcpc-adult bsa=1.6 ${flow}`).said).not.toContain('taken as l/min');
});

test("a Fontan's RA may be its pathway", () => {
  for (const entry of ['rap=6', 'ra=6', 'raSat=90'])
    expect(read(`tcpc-adult ${entry}`).said).toContain('Fontan pathway');
  expect(read('glenn rap=6').said).toBe('');
  expect(worked('tcpc-adult paMean=13 atriumMean=11').doubts.join()).toContain('Fontan pathway');
  expect(worked('tcpc-adult paMean=13 atriumMean=7').doubts).toEqual([]);
});

test.each([
  ['sano aortaSat=80 svcSat=52 paSat=76 pvSat=97', 'PA sat 76% is'],
  ['tcpc-adult aortaSat=93 svcSat=70 ivcSat=66 paSat=68', 'SVC sat 70% and IVC sat 66% are'],
  ['glenn aortaSat=82 svcSat=62 paMean=12 wedge=7 atriumMean=6', 'Atrium mean 6 mmHg is'],
  ['glenn aortaSat=82 svcSat=62 ivcSat=62 pvSat=97 paMean=12 wedge=7', undefined],
])('the worksheet of %s names as unused: %s', (line, unused) => {
  expect(
    worked(line)
      .assumptions.find((each) => each.includes('not used'))
      ?.split(' not used')[0],
  ).toBe(unused);
});

test.each([
  ['mbt hb=15 aortaSat=97 svcSat=52 pvSat=95', /Aorta sat 97%.*RPV sat 95%/],
  ['sano aortaSat=95 pvSat=96', /Aorta sat 95%.*RPV sat 96%/],
  ['mbt aortaSat=97 svcSat=52', /Aorta sat 97%.*97% that is assumed/],
])('%s would need a shunt without limit, and is refused', async (line, message) => {
  await expect(cath(localEngine, sheet(line))).rejects.toThrow(message);
});

test.each(['mbt fio2=100 aortaSat=96 svcSat=70 pvSat=97', 'mbt aortaSat=84 svcSat=55 lpvSat=85'])(
  'an aorta near its pulmonary vein is possible in %s',
  async (line) => {
    expect((await cath(localEngine, sheet(line))).fit.after.results.aortaSat).toBeGreaterThan(80);
  },
);
