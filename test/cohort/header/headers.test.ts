import { describe, expect, test } from 'vitest';
import { INPUT_KEYS, INPUTS } from '../../../src/vocabulary/inputs.js';
import { RESULT_KEYS, RESULTS } from '../../../src/vocabulary/results.js';
import { UNITS } from '../../../src/vocabulary/units.js';
import { readHeading } from '../../../src/cohort/header/heading.js';
import { nearMiss } from '../../../src/cohort/header/near-miss.js';
import { ownInput } from '../../../src/cohort/header/own-columns.js';
import { read, refusal } from '../read.js';

describe('a heading', () => {
  test.each(INPUT_KEYS)('names %s by key, label or full name, with or without its unit', (key) => {
    const { label, spoken, unit } = INPUTS[key];
    const { symbol } = UNITS[unit];
    for (const name of [key, key.toUpperCase(), label, spoken]) {
      for (const heading of [name, `${name} (${symbol})`, `${name} [${symbol}]`, `${name}, ${symbol}`]) {
        const found = !INPUTS[key].alwaysListed ? ownInput({ at: 0, heading }, []) : readHeading(heading);
        expect(found, heading).toMatchObject({ key });
        expect(found?.unknownUnit, heading).toBeUndefined();
      }
    }
  });

  test.each([
    ['Heart Rate (bpm)', '110', 'hr', 110],
    ['Heart rate (HR)', '110', 'hr', 110],
    ['Heart Rate （bpm）', '110', 'hr', 110],
    ['Heart\nrate\n(bpm)', '110', 'hr', 110],
    ['Weight (g)', '12500', 'weight', 12.5],
    ['Weight (g)', '12,500', 'weight', 12.5],
    ['Weight (g)', '12 kg', 'weight', 12],
    ['weight_g', '12500', 'weight', 12.5],
    ['weightLb', '25', 'weight', 11.33980925],
    ['Height in m', '0.88', 'height', 88],
    ['Height (in)', '35', 'height', 88.9],
    ['height_in', '35', 'height', 88.9],
    ['Height/cm', '88', 'height', 88],
    ['Hb (g/L)', '150', 'hb', 15],
    ['hb_g_l', '150', 'hb', 15],
    ['hb_g_dl', '15', 'hb', 15],
    ['SVRI (dyn·s·cm⁻⁵·m²)', '1600', 'svri', 20],
    ['PVRI (mmHg/(l/min)·m²)', '2.5', 'pvri', 2.5],
    ['BP (kPa)', '12/6', 'map', 60],
    ['RP Sten (cm)', '0.4', 'rpaStenosis', 4],
    ['RP Sten (cm)', 'patent', 'rpaStenosis', 'patent'],
    ['EF%', '50', 'ef', 50],
  ] as const)('%j reads %s as %s %s', async (heading, cell, key, value) => {
    const { inputs, faults } = await read(`circulation,bsa,"${heading}"\nglenn,0.55,"${cell}"`);
    expect(faults).toBe('');
    expect(inputs[0][key]).toBe(value);
  });

  test.each(['Weight (mg)', 'weight_mg', 'Weight %', 'VO2 (ml/h)', 'Hb mg/dl', 'hr_kg', 'PVRI (before)'])(
    '%s has an unknown unit',
    async (heading) => {
      expect(await refusal(`circulation,${heading}\nglenn,3`)).toMatch(
        /line 1, column B .* is not a unit of .*Allowed/,
      );
    },
  );

  test('a converted column is announced', async () => {
    expect((await read('circulation,Hb (g/L)\nglenn,150')).notes).toContain('converted from g/L to g/dl');
  });

  test('a row of units under the header converts too, and its unknown units are refused', async () => {
    const { inputs } = await read('id,circulation,hb,hr\n,-,(g/L),bpm\nA,glenn,150,100');
    expect(inputs).toMatchObject([{ hb: 15, hr: 100 }]);
    expect(await refusal('circulation,hb,hr\n,mg/dl,bpm\nglenn,15,100')).toContain('"mg/dl" is not a unit');
  });

  test('a header of two rows keeps the names in the upper one', async () => {
    const { inputs } = await read('Size,,,PVRI\nid,circulation,bsa,\nA,glenn,0.5,3');
    expect(inputs).toMatchObject([{ bsa: 0.5, pvri: 3 }]);
    const grouped = await read('id,site,circulation,Pressures,\n,,,MAP,SAP\nA,x,glenn,70,9');
    expect(grouped.inputs).toMatchObject([{ map: 70, sap: 9 }]);
    expect(grouped.cohort.extraNames).toEqual(['site']);
  });
});

describe('a near miss', () => {
  test.each([
    ['pvr', 'pvri'],
    ['SVR', 'svri'],
    ['pvir', 'pvri'],
    ['pvrii', 'pvri'],
    ['pvri2', 'pvri'],
    ['wieght', 'weight'],
    ['Hieght (cm)', 'height'],
    ['Heart Rat (bpm)', 'hr'],
    ['hrr', 'hr'],
    ['BAS', 'bsa'],
    ['Hbg', 'hb'],
    ['v02', 'vo2'],
    ['haemoglobine', 'hb'],
    ['fenestraton', 'fenestration'],
    ['apColateral', 'apCollateral'],
    ['coarct', 'coarctation'],
    ['Patinet ID', 'id'],
  ])('%s is refused as a slip for %s', async (heading, key) => {
    const message = await refusal(`circulation,${heading}\nglenn,3`);
    expect(message).toContain(`Did you mean "${key}"?`);
    expect(message).toContain(`--pass-through "${heading}"`);
  });

  test('of "circulation" is named as that', async () => {
    expect(await refusal('id,circulaton\nA,glenn')).toMatch(/^[^\n]*Did you mean "circulation"\?[^\n]*$/);
  });

  const OWN =
    'site,date,sex,age,Age (y),MRN,ID2,name,notes,patient,Patient No,Patient name,DOB,stage,year,group,status,count,right,' +
    'SpO2,SaO2,SvO2,sat,SBP,DBP,PAP,mPAP,MPA,LAP,RAP,CVP,EDP,TPG,CI,CO,Hct,HbA1c,BMI,BNP,Rh,pH,LOS,ASA,stent,visit,' +
    'surgeon,centre,diagnosis,Birth weight,Length of stay,Pump time,Shunt type,Pulse pressure,meds,Patient age';

  test.each(OWN.split(','))('%s is a column of the user’s own', async (heading) => {
    const { cohort, patients } = await read(`id,circulation,${heading}\nA,glenn,7`);
    expect(cohort.extraNames).toEqual([heading]);
    expect(patients[0].extra).toEqual(['7']);
  });

  test('no name of a result is one', () => {
    const names = RESULT_KEYS.flatMap((key) => [key, `${key}Given`, RESULTS[key].label]);
    expect(names.filter((name) => !readHeading(name) && nearMiss(name, new Set()))).toEqual([]);
  });

  test('PVR beside PVRI passes through', async () => {
    expect((await read('circulation,PVRI,PVR,pvri2\nglenn,2,4,3')).cohort.extraNames).toEqual([
      'PVR',
      'pvri2',
    ]);
  });

  test('an input among other words passes through, and says that it was not used', async () => {
    const { notes } = await read('circulation,PVRI before,hr,hr_after\nglenn,9,100,90');
    expect(notes).toContain('head it "pvri"');
    expect(notes).not.toContain('head it "hr"');
  });

  test('--pass-through forces a near miss, an unknown unit or an input through', async () => {
    const passThrough = ['pvr', 'weight (mg)', 'hr'];
    const { cohort, inputs } = await read('circulation,pvr,Weight (mg),hr\nglenn,4,400,77', { passThrough });
    expect(cohort.extraNames).toEqual(['pvr', 'Weight (mg)', 'hrGiven']);
    expect(inputs[0].hr).not.toBe(77);
    expect(await refusal('circulation\nglenn', { passThrough: ['site'] })).toContain(
      'no column is headed "site"',
    );
  });
});

describe('columns', () => {
  test('two for one input are refused', async () => {
    expect(await refusal('circulation,hr,Heart rate\nglenn,90,100')).toMatch(
      /column B .* and column C .* both give hr/,
    );
    expect(await refusal('id,Patient ID,circulation\n1,2,glenn')).toContain('both give id');
  });

  test('that pass through never share a name with another', async () => {
    const { cohort } = await read('circulation,aortaSat,Qp,error,site,Site,__proto__\nglenn,83,1,x,a,b,c');
    expect(cohort.extraNames).toEqual([
      'aortaSatGiven',
      'QpGiven',
      'errorGiven',
      'site',
      'Site 2',
      '__proto__',
    ]);
  });

  test('a result beside the input of the same name is the result', async () => {
    const file = 'circulation,hrInput,hr,coarctation,coarctationGradient\nglenn,90,150,10,12';
    const { inputs, cohort } = await read(file);
    expect(inputs).toMatchObject([{ hr: 90, coarctation: 10 }]);
    expect(cohort.extraNames).toEqual(['hrGiven', 'coarctationGradientGiven']);
  });

  test('without a heading pass through if they hold anything', async () => {
    const { cohort, patients } = await read(',circulation,,\n0,glenn,,\n1,sano,,check');
    expect(cohort.extraNames).toEqual(['unnamed', 'unnamed 2']);
    expect(patients.map(({ id, extra }) => [id, ...extra])).toEqual([
      ['1', '0', ''],
      ['2', '1', 'check'],
    ]);
  });

  test('a missing circulation points at the likely column', async () => {
    expect(await refusal('id,Operation,bsa\nA,Glenn,0.5')).toContain(
      'If column B ("Operation") is that column',
    );
    expect(await refusal('A,glenn,0.5\nB,sano,0.3')).toContain('Line 1 has "A", "glenn", "0.5"');
  });

  test('for run-only inputs give each patient a modified run of their own', async () => {
    const file = 'circulation,Pump RPM\nfontan,"3,000"\nfontan,';
    const { patients, notes } = await read(file);
    expect(patients.map(({ planned }) => planned.map(({ inputs }) => inputs.pumpRpm))).toEqual([
      ['native', 3000],
      ['native'],
    ]);
    expect(notes).toContain('goes into a modified run');
    const both = await read(file, { changes: [['met', '3']] });
    expect(both.patients[0].planned[1].inputs).toMatchObject({ met: 3, pumpRpm: 3000 });
    expect(await refusal(file, { changes: [['pumpRpm', '2000']] })).toContain(
      'and --change both set pumpRpm',
    );
  });
});
