import { expect, test } from 'vitest';
import * as library from '../src/library.js';
import { svsim } from './support/cli.js';

test('the exported names are all still there', () => {
  expect(Object.keys(library).sort()).toEqual([
    'CIRCULATIONS',
    'INPUTS',
    'InputError',
    'MODEL_VERSION',
    'RESULTS',
    'simulateCase',
  ]);
});

test('simulateCase returns what svsim run prints', async () => {
  const file = { id: 'A', baseline: { circulation: 'Fontan', bsa: '1,6' }, runs: [{ changes: { met: 3 } }] };
  const { stdout } = await svsim(['run', '-', '--format', 'json'], { input: JSON.stringify(file) });
  expect(library.simulateCase(file)).toEqual(JSON.parse(stdout));
});

test('a refused input is an InputError that names it', () => {
  expect(() => library.simulateCase({ baseline: { circulation: 'glenn', hb: 150 } })).toThrow(
    expect.objectContaining({ name: 'InputError', keys: ['hb'] }),
  );
});
