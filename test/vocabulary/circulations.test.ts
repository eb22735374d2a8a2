import { expect, test } from 'vitest';
import { likelyCirculations } from '../../src/vocabulary/circulations.js';
import { svsim } from '../support/cli.js';

test.each([
  ['pre-Fontan', 'glenn'],
  ['Pre TCPC', 'glenn'],
  ['before Fontan completion', 'glenn'],
  ['pre-stage III', 'glenn'],
  ['preGlenn', 'mbt sano'],
  ['interstage', 'mbt sano'],
  ['Stage 1', 'mbt sano'],
  ['pre-Norwood', 'hlhs'],
  ['s/p Sano', 'sano'],
  ['post-op Fontan', 'fontan'],
  ['Stage II', 'glenn'],
  ['pre-HLHS', ''],
  ['pre', ''],
])('%s hints at %j', (name, likely) => {
  expect(likelyCirculations(name).join(' ')).toBe(likely);
});

test('a command gives the hint, and runs nothing', async () => {
  const { code, stderr } = await svsim(['run', 'pre-Fontan']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "glenn"?')]);
});
