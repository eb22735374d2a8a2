import { expect, test } from 'vitest';
import { tablesOf } from '../../src/workflow/shown.js';
import { converse, newSession, tunedSession } from '../support/session.js';

const rowOf = ({ state }, key) => tablesOf(state)[0].rows.find((row) => row.key === key);

test('a VO2 from the formula is called assumed, and what the samples decided, fitted', async () => {
  const { session, act } = newSession();
  const sheet = '12,88,,,15,,,,62,12,65,6,,12,,97,,82,85/45 (58)'.split(',');
  await act('cath', 'glenn', ...sheet, 'Work it out');
  await act('inputs');
  expect(rowOf(session, 'vo2').cells[0].text).toMatch(/^assumed \d/);
  expect(rowOf(session, 'pvri').cells[0].text).toMatch(/^fitted \d/);
});

test.each([
  ['reflex', false],
  ['adapted', true],
])('with a run that is %s, the rows of adaptation show: %s', async (response, shown) => {
  const { session } = await tunedSession('glenn');
  await converse(session, ['set pvri 3', `response ${response}`]);
  session.patch({ view: { kind: 'results' } });
  expect(['volumeRetained', 'hbReached'].map((key) => rowOf(session, key) !== undefined)).toEqual([
    shown,
    shown,
  ]);
});
