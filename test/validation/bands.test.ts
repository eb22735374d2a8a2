import { describe, expect, test } from 'vitest';
import { simulate } from '../../src/engine/simulate.js';
import { DEFAULT_PATIENTS, REAL_PATIENTS, RESPONSES } from '../../validation/bands.js';
import { MISSES, NARROWED } from '../../validation/misses.js';
import { ANATOMY } from '../../validation/anatomy.js';
import { PREDICTIONS } from '../../validation/predictions.js';
import { COMPENSATION } from '../../validation/responses.js';
import { isWithin } from '../../validation/row.js';
import { TREATMENTS } from '../../validation/treatments.js';
import { WAVES } from '../../validation/waves.js';
import { scenarioOf } from '../../validation/scenarios.js';
import { INTENSIVE_CARE } from '../../validation/intensive-care.js';
import { TIME } from '../../validation/time.js';

describe.each([
  ['default patients', DEFAULT_PATIENTS],
  ['responses', RESPONSES],
  ['real patients', REAL_PATIENTS],
  ['waves', WAVES],
  ['compensation', COMPENSATION],
  ['treatments', TREATMENTS],
  ['anatomy and growth', ANATOMY],
  ['predictions', PREDICTIONS],
  ['time', TIME],
  ['intensive care', INTENSIVE_CARE],
  ['further checks', NARROWED],
])('%s', (_, bands) => {
  test.each(bands)('$subject: $quantity', ({ simulated, band }) => {
    const value = simulated();
    expect(isWithin(value, band), `${value} should lie in ${band.join(' to ')}`).toBe(true);
  });
});

test.each(MISSES.filter(({ warned }) => warned))('$subject warns of its miss in $quantity', ({ warned }) => {
  const [baseline, changes, words] = warned!;
  const { warnings } = simulate(scenarioOf(baseline, changes));
  expect(warnings).toContainEqual(expect.stringMatching(`^Model limit: .*${words}`));
});
