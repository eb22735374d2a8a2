import { expect, test } from 'vitest';
import type { Changes } from '../../../src/vocabulary/inputs.js';
import { resolveBaseline } from '../../../src/case/resolve.js';
import { resolveRun } from '../../../src/case/resolve-run.js';
import { conditionsOf } from '../../../src/figures/heart/conditions.js';

const baseline = resolveBaseline({ circulation: 'tcpc-adult' }).inputs;

test('a baseline at rest has nothing to name', () => {
  expect(conditionsOf({ inputs: baseline })).toEqual([]);
});

test.each<[Changes, string]>([
  [{ pvri: 3 }, 'At once'],
  [{ response: 'reflex', milrinone: 1, aceInhibitor: 1.5 }, 'Minutes later, milrinone, ACE inhibitor x1.5'],
  [{ response: 'adapted', grow: 1 }, 'Weeks later, 1 month older'],
  [{ respAmplitude: 8, peep: 5, fio2: 40 }, 'At once, forced ventilation, FiO2 40%, PEEP 5 cmH2O'],
  [{ rhythm: 'junctional', tilt: 60 }, 'At once, junctional rhythm, head-up tilt 60 degrees'],
  // Exercise takes over breathing.
  [{ respAmplitude: 8, peep: 5, met: 3 }, 'At once'],
])('a run of %j is named "%s"', (changes, text) => {
  expect(conditionsOf({ inputs: resolveRun(baseline, changes).inputs, modified: true }).join(', ')).toBe(
    text,
  );
});
