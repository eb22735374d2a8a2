import { expect, test } from 'vitest';
import {
  findInput,
  findResultKey,
  namesOfResult,
  parseInputKey,
  parseResultKey,
} from '../../src/grammar/names.js';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';

test.each([
  ['sat', 'run', 'It is a result'],
  ['qpQs', 'run', 'It is a result'],
  ['pvr', 'run', 'Did you mean "pvri"'],
  ['ventilator', 'run', 'set peep'],
  ['age', 'run', 'use Grow'],
  ['pulsePressure', 'run', 'in a modified run it is a result'],
  ['tilt', 'baseline', 'can only be set in a modified run'],
  ['response', 'baseline', 'can only be set in a modified run'],
] as const)('"%s" in a %s is refused with advice that fits its meaning', (name, scope, advice) => {
  expect(() => parseInputKey(name, scope)).toThrow(advice);
});

test.each([
  ['FiO2', 'fio2'],
  ['oxygen', 'fio2'],
  ['PEEP', 'peep'],
  ['fluid', 'addBlood'],
  ['norepinephrine', 'noradrenaline'],
])('"%s" is the input %s', (name, key) => expect(parseInputKey(name, 'run')).toBe(key));

test('a resistance that may not be indexed is an input only with its unit', () => {
  expect(findInput('Pulmonary vascular resistance')).toBeUndefined();
  expect(findInput('Pulmonary vascular resistance', 'iWu')).toEqual({ key: 'pvri' });
});

test('no name of a result stands for another', () => {
  for (const key of RESULT_KEYS)
    for (const name of namesOfResult(key)) expect([name, findResultKey(name)]).toEqual([name, key]);
});

test('an input that is named as a result is told apart from a slip', () => {
  expect(() => parseResultKey('pvri')).toThrow('It is an input');
  expect(() => parseResultKey('aortSat')).toThrow('Did you mean "aortaSat"?');
});
