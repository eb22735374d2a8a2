import { describe, expect, test } from 'vitest';
import { defaultInputs } from '../../src/vocabulary/defaults.js';
import { draftInputs, fieldsOf } from '../../src/workflow/fields.js';
import { hasUnsavedWork, staleReason } from '../../src/workflow/select.js';
import { newSession, tunedSession } from '../support/session.js';

describe('describing a patient', () => {
  test('defaults follow type and BSA, and leave typed values alone', async () => {
    const { session, act } = newSession();
    await act('set', 'pvri', '3,1');
    await act('circulation', 'tcpc-child');
    expect(draftInputs(session.state)).toMatchObject({
      bsa: 1,
      hr: defaultInputs('tcpc-child').hr,
      pvri: 3.1,
    });
    await act('set', 'bsa', '0.6');
    expect(draftInputs(session.state)).toMatchObject({ hr: defaultInputs('tcpc-child', 0.6).hr, pvri: 3.1 });
    expect(draftInputs(session.state).hr).toBeGreaterThan(defaultInputs('tcpc-child').hr);
    await act('set', 'pvri', '');
    expect(fieldsOf(session.state)('pvri').source).toBe('default');
  });

  test('a shunt typed for Stage 1 is set aside in a Glenn, and comes back', async () => {
    const { session, act } = newSession();
    await act('set', 'shunt', '4');
    await act('circulation', 'glenn');
    await act('run');
    expect(session.state.patientCase.baseline).toEqual({ circulation: 'glenn' });
    await act('circulation', 'mbt');
    expect(draftInputs(session.state).shunt).toBe(4);
  });

  test('the fenestration switch gives 4 mm, and remembers a typed diameter', async () => {
    const { session, act } = newSession();
    await act('circulation', 'tcpc-child');
    const diameters = [];
    for (const step of [
      ['fenestration'],
      ['set', 'fenestration', '5'],
      ['fenestration'],
      ['fenestration'],
      ['set', 'fenestration', 'closed'],
    ]) {
      await act(...step);
      diameters.push(draftInputs(session.state).fenestration);
    }
    expect(diameters).toEqual([4, 5, 0, 5, 0]);
  });

  test('weight and height give BSA; a typed BSA that contradicts them waits for Apply Haycock', async () => {
    const { session, act } = newSession();
    await act('next');
    await act('set', 'bsa', '0.5');
    await act('set', 'weight', '4500 g');
    await act('set', 'height', '0.56 m');
    await expect(act('next')).rejects.toThrow(/Weight.*Height.*contradicts BSA/);
    await act('haycock');
    expect(draftInputs(session.state).bsa).toBeCloseTo(0.2687, 3);
  });

  test('a clash between inputs stops the run and loses neither', async () => {
    const { session, act } = newSession();
    await act('set', 'map', '28');
    await act('set', 'sap', '29');
    await expect(act('run')).rejects.toThrow(/SAP.*29.*MAP.*28/);
    expect(session.state.draft.settings).toEqual({ map: 28, sap: 29 });
  });

  test('results are marked once the form differs from what was run', async () => {
    const { session, act } = newSession();
    await act('run');
    expect(staleReason(session.state)).toBeUndefined();
    await act('set', 'hr', '130');
    expect(staleReason(session.state)).toBe('inputs changed');
    await expect(act('newRun')).rejects.toThrow(/Run the baseline again/);
    await act('run');
    expect(staleReason(session.state)).toBeUndefined();
    expect(session.state.runs[0].results.hr).toBe(130);
  });

  test('tuning again keeps the runs, less changes that no longer have a place', async () => {
    const { session, act } = await tunedSession('mbt');
    await act('set', 'shunt', '4');
    await act('set', 'pvri', '3');
    await act('back');
    await act('circulation', 'glenn');
    await act('run');
    expect(session.state.patientCase.runs).toEqual([
      { name: 'PVRI 3', changes: { pvri: 3, response: 'reflex' } },
    ]);
    await act('undo');
    expect(session.state.patientCase.runs[0].changes).toEqual({ shunt: 4, pvri: 3, response: 'reflex' });
  });

  test('quit asks only when something typed would be lost', async () => {
    const { session, act, notices } = await tunedSession('glenn');
    expect(hasUnsavedWork(session.state)).toBe(false);
    await act('set', 'pvri', '3');
    await act('quit', 'no');
    expect(notices).not.toContain('quit');
    await act('exportCase', 'case.json');
    await act('quit');
    expect(notices).toContain('quit');
  });
});
