import { expect, test } from 'vitest';
import { largestChanges } from '../../src/figures/changes.js';
import { simulateCase } from '../../src/library.js';

test.each([
  ['glenn', { svcStenosis: 3 }, true],
  ['tcpc-child', { svcStenosis: 4 }, true],
  ['glenn', { pvri: 4 }, false],
  ['tcpc-adult', { pumpRpm: 5000 }, false],
])('%s with %j names SVC pressure among its changes: %s', (circulation, changes, isNamed) => {
  const [baseline, run] = simulateCase({ baseline: { circulation }, runs: [{ changes }] }).runs;
  const keys = largestChanges(run.results, baseline.results, 3).map(({ key }) => key);
  expect(keys.includes('svcPressure')).toBe(isNamed);
});
