// Tables as papers and reports print them.
import { expect, test } from 'vitest';
import { read, refusal } from '../read.js';

const PAPER = `Case,circulation,BSA (m2),Systolic BP (mmHg),DBP (mmHg),Hematocrit (%),Resting pulmonary vascular resistance (iWU),Baseline Fontan pressure (mm Hg),SaO2 at rest (%),CI (l/min/m2),Conduit
7,Fontan,1.5,110,65,48,1.4,13,92,3.1,18`;

test('pressures, haematocrit and PVR are inputs, and the rest are measurements', async () => {
  const { inputs, patients, notes, cohort } = await read(PAPER, { fit: true });
  expect(inputs).toMatchObject([{ map: 80, pulsePressure: 45, hb: 16, pvri: 1.4 }]);
  expect(patients[0].toFit?.measured).toEqual({ cavalPressure: 13, aortaSat: 92, coi: 3.1 });
  expect(cohort.extraNames).toHaveLength(9);
  expect(notes).toContain('a third of the haematocrit');
  expect((await read(PAPER)).notes).toMatch(/To fit each patient to "Baseline Fontan.* add --fit/);
});

test.each([
  ['map,SBP,DBP', '75,110,65', { map: 75, pulsePressure: 45 }],
  ['sbp_kpa,dbp_kpa', '16,8', { map: expect.closeTo(80, 1) }],
  ['BP', '110/65 (78)', { map: 78, pulsePressure: 45 }],
  ['BP,Pulse pressure', '110/65,30', { map: 80, pulsePressure: 30 }],
  ['Hct', '0.45', { hb: 15 }],
  ['Hct,Baseline Hb', '45,14', { hb: 14 }],
  ['Indexed PVR,SVR index (dyn.s.cm-5.m2)', '3,1200', { pvri: 3, svri: 15 }],
  ['bp_sys,BP diastolic,Mean blood pressure', '110,65,75', { map: 75, pulsePressure: 45 }],
  ['Common atrial pressure,RVEF (%),Fenestration size', '9,48,5', { sap: 9, ef: 48, fenestration: 5 }],
  ['Body weight (lb),Body height,Age at cath (months)', '44,110,60', { height: 110, age: 5 }],
  ['Haemoglobin level (g/L),HR reserve (%)', '130,70', { hb: 13, hr: 80 }],
  ['Body mass index,Age at Fontan,Shunt size', '17,3,3.5', { weight: null, age: null, shunt: null }],
  ['baseline_pvri', '3', { pvri: 3 }],
  ['bsa,VO2 (ml/min)', '0.5,80', { vo2: 160 }],
  ['Weight (oz),height', '400,80', { weight: expect.closeTo(11.34) }],
  ['weight,height', '26 lb 8 oz,2 ft 10 in', { weight: expect.closeTo(12.02), height: 86.36 }],
  ['hb,fenestration,avvr', '14 gm/dL,TRUE,trivial', { hb: 14, fenestration: 4, avRegurgitation: 0 }],
])('%s reads %s', async (header, cells, inputs) => {
  expect(await read(`circulation,${header}\nfontan,${cells}`)).toMatchObject({
    inputs: [inputs],
    faults: '',
  });
});

test.each(['60,90', '110,', '110,n/a'])('the pressures %s are noted, and the row runs', async (cells) => {
  const { inputs, remarks } = await read(`circulation,SBP,DBP\nglenn,${cells}`);
  expect(inputs).toMatchObject([{ pulsePressure: null }]);
  expect(remarks).toContain('runs without it');
});

test.each([
  ['SVRI (dyn·s/cm5)', '1200'],
  ['SVR (dyn)', '1200'],
  ['svri_wu', '15'],
  ['svri\n,WU', '15'],
  ['svri', '1200 dyn·s·cm-5'],
  ['svri,Unit', '1200,dynes'],
])('an unindexed resistance under %j gets its caveat', async (header, cells) => {
  const { inputs, notes, remarks } = await read(`circulation,${header}\nfontan,${cells}`);
  expect(inputs[0].svri).toBe(15);
  expect(notes + remarks).toContain('taken as indexed; if it is not, multiply it by BSA');
});

test('an indexed one does not', async () => {
  const { notes, remarks } = await read('circulation,SVRI (dyn·s·cm-5·m2),PVRI (WU·m²)\nfontan,1200,2');
  expect(notes + remarks).not.toContain('indexed');
});

test('measurements take sites, readings and units, and one that cannot be read is left out', async () => {
  const file =
    'circulation,bsa,SVC (%),PA pressure,Qp (l/min/m2),aortaSatGiven,edp\nglenn,0.5,55,16/8 (12),2,81,n/a\nglenn';
  const { patients, remarks } = await read(file, { fit: true });
  expect(patients.map(({ toFit }) => toFit?.measured)).toEqual([
    { svcSat: 55, paMax: 16, paMin: 8, paMean: 12, qp: 1, aortaSat: 81 },
    undefined,
  ]);
  expect(remarks).toContain('column G ("edp")');
  expect(await refusal('circulation,site\nglenn,x', { fit: true })).toContain('nothing to fit to');
});

test('measurements go by a paper’s long names', async () => {
  const header = 'Systemic O2 saturation (%),Mean PCWP,Fontan pathway pressure,Single ventricle EDP';
  const { patients } = await read(`circulation,${header}\nfontan,91,7,13,8`, { fit: true });
  expect(patients[0].toFit?.measured).toEqual({
    aortaSat: 91,
    wedgePressure: 7,
    cavalPressure: 13,
    ventricleEdp: 8,
  });
});

test('a relative change, a treatment and growth are worked out for each patient', async () => {
  const changes = Object.entries({
    pvri: '-50%',
    hb: '+1',
    addBlood: '10 ml/kg',
    milrinone: 'usual',
    response: 'reflex',
  });
  const { patients } = await read('circulation,weight,height,pvri,hb\nglenn,10,75,2,14\nglenn,12,85,3,15', {
    changes,
  });
  expect(patients.map(({ planned }) => planned[1].inputs)).toMatchObject([
    { pvri: 1, hb: 15, addBlood: 100, milrinone: 1, response: 'reflex' },
    { pvri: 1.5, hb: 16, addBlood: 120 },
  ]);
  const [grown] = (await read('circulation\nmbt', { changes: [['grow', '3']] })).patients;
  expect(grown.planned[1].inputs.bsa).toBeGreaterThan(grown.planned[0].inputs.bsa);
});
