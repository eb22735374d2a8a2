import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { offersRestoreMap } from '../../src/workflow/actions/studies/solve.js';
import { focusRun } from '../../src/workflow/select.js';
import { tunedSession } from '../support/session.js';

test('an accepted fit becomes an ordinary baseline, which undo takes back', async () => {
  const { session, act } = await tunedSession('glenn');
  await act('fit', 'paMean', '13', 'Choose', ['pvri'], 'Fit now');
  await act('keep');
  expect(focusRun(session.state).results.paMean).toBeCloseTo(13, 1);
  expect(session.state.draft.settings.pvri).toBeGreaterThan(2);
  await act('undo');
  expect(session.state.patientCase.baseline).toEqual({ circulation: 'glenn' });
});

test('after a conversion seen at once, restoring MAP is offered and reaches it', async () => {
  const { session, act } = await tunedSession('mbt');
  await act('circulation', 'glenn');
  expect(offersRestoreMap(session.state)).toBe(false);
  await act('response', 'at once');
  expect(offersRestoreMap(session.state)).toBe(true);
  await act('restoreMap');
  await act('keep');
  const { results, baseline, inputs } = focusRun(session.state);
  expect(inputs.circulation).toBe('glenn');
  expect(results.aortaMean).toBeCloseTo(baseline.results.aortaMean, 0);
  expect(offersRestoreMap(session.state)).toBe(false);
});

test('a point of a two-input sweep becomes a run', async () => {
  const { session, act } = await tunedSession('mbt');
  await act('sweep', 'shunt', '3:4:1', 'pvri', '2:3:1', 'qpQs');
  await act('keep', '4', '3');
  expect(session.state.patientCase.runs).toEqual([
    { name: 'PVRI 3, Shunt Dia 4', changes: { shunt: 4, pvri: 3, response: 'reflex' } },
  ]);
});

test('the table or plot on show saves as CSV, and the case as a worksheet', async () => {
  const { act, folder } = await tunedSession('glenn');
  const saved = (name) => readFileSync(join(folder, name), 'utf8');
  await act('set', 'hr', '110');
  await act('renameRun', 'HR 110', '=1+1');
  await act('results');
  await act('csv', 'table.csv');
  expect(saved('table.csv')).toMatch(/^\ufeffResult,Unit,Baseline,'=1\+1\nHeart rate,bpm,105,110\n/);
  await act('loops');
  await act('csv', 'loop.csv');
  expect(saved('loop.csv').split('\n').length).toBeGreaterThan(50);
  await act('worksheet', 'sheet.html');
  expect(saved('sheet.html')).toContain('<svg');
});
