import { expect, test } from 'vitest';
import { focusRun } from '../../src/workflow/select.js';
import { converse, newSession, tunedSession } from '../support/session.js';

const skip = (count) => Array(count).fill('');
// Weight, height, age, sex, Hb, heart rate, FiO2 and VO2.
const CHILD = ['12', '88', '', '', '15', '', '', '160'];
// SVC (two), IVC, atrium, PA (two), wedge, pulmonary vein, ventricle and aorta (two).
const SITES = ['62', '12', '65', '6', '', '12', '', '97', '', '82', '85/45 (58)'];

test('a sheet typed site by site becomes the open case, ready for a what-if', async () => {
  const { session, act } = newSession();
  await act('cath', 'glenn', ...CHILD, ...SITES, 'Work it out');
  expect(session.state).toMatchObject({ step: 'modify', view: { kind: 'sheet' }, unfinished: undefined });
  expect(session.state.view.sheet.findings[0]).toContain('Qp 2.24');
  expect(focusRun(session.state).results.aortaSat).toBeCloseTo(82, 0);
  expect(session.state.patientCase.fitted).toContain('pvri');

  await act('cath', 'This patient', 'Aortic pressure', '66', 'PA pressure', '-', 'Work it out');
  const { baseline, measured } = session.state.patientCase;
  expect(baseline.map).toBe(66);
  expect([baseline.pulsePressure, measured.aortaSys, measured.paMean]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  await act('undo');
  expect(session.state.patientCase.baseline.map).toBe(58);
});

test('a sheet that is put down is taken up again', async () => {
  const { session, act } = newSession();
  await act('cath', 'glenn', ...CHILD, '62');
  expect(session.state).toMatchObject({ patientCase: undefined, unfinished: 'The catheter sheet' });
  await act('cath', 'Add a flow', 'edv', '40', 'Work it out');
  expect(session.state.patientCase.measured).toEqual({ svcSat: 62, edv: 40 });
});

test('the user chooses among the causes of a low saturation', async () => {
  const { session, act } = newSession();
  await act('cath', 'tcpc-child', ...skip(19), '88', '', '', 'Work it out', 'lungSat');
  const { baseline } = session.state.patientCase;
  expect(baseline.lungSat).toBeLessThan(91);
  expect([baseline.svcCollateral, baseline.ivcCollateral, baseline.fenestration]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('in the line mode, a sample that cannot be true is named, and one can go back to correct it', async () => {
  const { session } = newSession();
  const lines = [
    ...CHILD,
    '62',
    '8',
    '65',
    '6',
    '',
    '12',
    ...Array(4).fill('back'),
    '12',
    ...skip(3),
    ...SITES.slice(5),
  ];
  const said = await converse(session, ['cath glenn', ...lines, '1']);
  expect(said).toMatch(/cannot be true together\. pulmonary artery mean 12.*SVC pressure 8/);
  expect(said).toMatch(/The worksheet gives Qp 2.24/);
  expect(session.state.patientCase.measured.svcPressure).toBe(12);
});

test('a measurement belongs to the selected run, and accepting a fit records what it found', async () => {
  const { session, act } = await tunedSession('tcpc-child');
  await act('measure', 'aortaSat', '85');
  await act('set', 'fio2', '100');
  await act('measure', 'aortaSat', '98');
  expect(session.state.patientCase).toMatchObject({
    measured: { aortaSat: 85 },
    runs: [{ measured: { aortaSat: 98 } }],
  });
  await act('fit', 'Fit now');
  await act('keep', 'fenestration');
  expect(session.state.patientCase.fitted).toContain('fenestration');
  expect(session.state.patientCase.runs[0].measured).toEqual({ aortaSat: 98 });
});

test("a report's own sites are added from the list, and the user hears what became of each", async () => {
  const { session } = newSession();
  const add = (name, typed) => ['Add a flow', name, typed];
  const said = await converse(session, [
    ...['cath glenn', 'done'],
    ...add('pvwp', '13'),
    ...add('LPA pressure', '9'),
    ...add('RPA pressure', '14'),
    ...add('LA sat', '95'),
    'Work it out',
  ]);
  expect(said).toMatch(
    /venous wedge 13 .* taken as pulmonary artery mean 13.*venous wedge 13 .* not used.*LPA gradient 5/s,
  );
  expect(session.state.patientCase.measured).toEqual({ paMean: 14, lpaGradient: 5, rpvSat: 95, lpvSat: 95 });
});
