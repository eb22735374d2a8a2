import { expect, test } from 'vitest';
import { parseInputKey } from '../../src/case/names.js';

test.each([
  ['FiO2', 'raise lungSat'],
  ['PEEP', 'respAmplitude'],
  ['sat', 'It is a result'],
  ['qpQs', 'It is a result'],
  ['pvr', 'Did you mean "pvri"'],
])('"%s" is refused with advice that fits its meaning', (name, advice) => {
  expect(() => parseInputKey(name, 'run')).toThrow(advice);
});
