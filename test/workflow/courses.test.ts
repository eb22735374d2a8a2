import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converse, newSession } from '../support/session.js';

test('a course outlives edits, and is exported and printed', async () => {
  const { session, act, folder } = newSession();
  const courses = [{ name: 'Wider', for: '1min', events: [{ at: '10s', changes: { shunt: 4 } }] }];
  writeFileSync(join(folder, 'in.json'), JSON.stringify({ baseline: { circulation: 'mbt' }, courses }));
  await act('openFile', join(folder, 'in.json'));
  await act('worksheet', 'w.html');
  expect(readFileSync(join(folder, 'w.html'), 'utf8')).toContain('Flowsheet: Wider');
  await act('back');
  await act('circulation', 'glenn');
  await act('run');
  expect(await converse(session, ['warnings'])).toMatch(/"Wider" is kept, but cannot be followed/);
  await act('exportCase', 'out.json');
  expect(JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'))).toMatchObject({
    baseline: { circulation: 'glenn' },
    courses,
  });
});
