import { describe, expect, test } from 'vitest';
import { perform } from '../../src/workflow/actions/index.js';
import { treatmentOptions } from '../../src/workflow/actions/runs/treatments.js';
import { fieldsOf, treatmentsInUse } from '../../src/workflow/fields.js';
import { nudged } from '../../src/workflow/nudge.js';
import { selectedRun } from '../../src/workflow/select.js';
import { typeInput } from '../../src/workflow/typing.js';
import { newSession, tunedSession } from '../support/session.js';

const NO_QUESTIONS = new Proxy(
  {},
  { get: (_, name) => (name === 'takeAnswer' ? undefined : () => expect.unreachable()) },
);
const order = (session, id, ...typed) => perform(session, NO_QUESTIONS, id, typed);
const changes = (session) => selectedRun(session.state).changes;

describe('giving', () => {
  test.each([
    ['milrinone', { milrinone: 1 }],
    ['milrinone high', { milrinone: 2 }],
    ['low dose epinephrine', { adrenaline: 0.5 }],
    ['nitric oxide low', { ino: 0.5 }],
    ['oxygen 40%', { fio2: 40 }],
    ['40% oxygen', { fio2: 40 }],
    ['o2 to 0.6', { fio2: 60 }],
    ['co2 55', { paco2: 55 }],
    ['peep 8', { peep: 8 }],
    ['rhythm junctional', { rhythm: 'junctional' }],
    ['fluid 100', { addBlood: 100 }],
    ['fluid -50', { addBlood: -50 }],
    ['10 ml/kg', { addBlood: 140 }],
    ['10 ml/kg of fluid', { addBlood: 140 }],
  ])('"give %s" makes one run, with no question', async (typed, expected) => {
    const { session, act } = newSession();
    await act('circulation', 'glenn');
    await act('set', 'weight', '14');
    await act('set', 'height', '95');
    await act('run');
    await act('next');
    await order(session, 'treat', typed);
    expect(changes(session)).toEqual({ response: 'reflex', ...expected });
    await act('undo');
    expect(session.state.patientCase.runs).toEqual([]);
  });

  test('a dose with a unit, or an unknown drug, is refused and leaves no run', async () => {
    const { session } = await tunedSession('glenn');
    await expect(order(session, 'treat', 'milrinone 0.5 mcg/kg/min')).rejects.toThrow(/low.*usual.*high/);
    await expect(order(session, 'treat', 'milrinon3')).rejects.toThrow(/Milrinone/);
    expect(session.state.patientCase.runs).toEqual([]);
  });

  test('one that cannot apply says why', async () => {
    const { session, act } = newSession();
    await expect(order(session, 'treat', 'saline 10')).rejects.toThrow(/modified run/);
    await act('run');
    await act('next');
    await expect(order(session, 'extubate')).rejects.toThrow(/not ventilated/);
    await act('exercise', '3 MET');
    await expect(order(session, 'ventilate')).rejects.toThrow(/Exercise takes over/);
    expect(treatmentOptions(session.state).filter(({ about, group }) => !about || !group)).toEqual([]);
  });

  test('arrows step through doses and words', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('treat', 'milrinone');
    const step = (key, direction) => nudged(fieldsOf(session.state)(key), direction, 1);
    expect([step('milrinone', 1), step('milrinone', -1), step('ino', 1), step('ino', -1)]).toEqual([
      2,
      0.5,
      0.5,
      undefined,
    ]);
    expect([step('rhythm', 1), step('response', 1), step('response', -1)]).toEqual([
      'junctional',
      'adapted',
      'fixed',
    ]);
  });

  test('a typed change is relative to the baseline', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('newRun');
    typeInput(session, 'pvri', '+1');
    typeInput(session, 'pvri', '+1');
    expect(changes(session).pvri).toBe(fieldsOf(session.state)('pvri').baseline + 1);
  });
});

test('stopping takes one treatment away, and names those in use if it is not one', async () => {
  const { session } = await tunedSession('glenn');
  await order(session, 'treat', 'milrinone');
  await order(session, 'treat', 'oxygen 40');
  await order(session, 'stopTreatment', 'milrinone');
  expect(treatmentsInUse(session.state)).toEqual(['fio2']);
  await expect(order(session, 'stopTreatment', 'dopamine')).rejects.toThrow(/not in use. In use: Oxygen/);
});

test('a baseline can be ventilated on oxygen, and a run then extubates and stops the oxygen', async () => {
  const { session, act } = newSession();
  await order(session, 'ventilate');
  await order(session, 'treat', 'oxygen 50%');
  await act('run');
  expect(session.state.patientCase.baseline).toMatchObject({ respAmplitude: 4, peep: 5, fio2: 50 });
  await act('extubate', 'As a change');
  await order(session, 'stopTreatment', 'oxygen');
  expect(changes(session)).toEqual({ response: 'reflex', respAmplitude: -4, peep: 0, fio2: 21 });
  expect(session.state.selected).toBe('Extubated, FiO2 21');
});

test('ventilation, saline and packed cells come after the released rows of the menu', async () => {
  const { session, act } = await tunedSession('glenn');
  const values = treatmentOptions(session.state).map(({ value }) => value);
  // prettier-ignore
  expect(values.slice(0, 25)).toEqual([
    'fio2', 'paco2', 'altitude', 'ventilate', 'extubate', 'peep', 'rr', 'respAmplitude', 'ino', 'sildenafil', 'milrinone', 'dobutamine', 'dopamine',
    'adrenaline', 'noradrenaline', 'vasopressin', 'nitroprusside', 'aceInhibitor', 'rhythm', 'tilt', 'venousTone', 'addBlood',
    'ventilation', 'bolus', 'transfuse',
  ]);
  expect(values).not.toContain('bleed');
  await act('treat', 'Saline bolus', '10');
  await order(session, 'treat', 'packed cells 5');
  await order(session, 'treat', 'ventilation 1.2');
  await order(session, 'treat', 'bolus 20');
  expect(changes(session)).toEqual({
    response: 'reflex',
    bolus: 10,
    transfuse: 5,
    ventilation: 1.2,
    addBlood: 20,
  });
});
