import { expect, test } from 'vitest';
import { readMeasurement } from '../../src/grammar/measurements.js';
import { parseInput } from '../../src/grammar/parse.js';

test.each([
  ['map', '80 mm[Hg]', 80],
  ['map', '80MM[HG]', 80],
  ['map', '110/65 mm[Hg]', 80],
  ['peep', '5 cm[H2O]', 5],
  ['weight', '7 [lb_av] 8 [oz_av]', 3.402],
  ['weight', '10 [stone_av]', 63.503],
  ['height', '5 [ft_i] 7 [in_i]', 170.18],
  ['age', '4 a', 4],
  ['grow', '1 a', 12],
  ['hr', '90 {H.B.}/min', 90],
  ['rr', '30 {Breaths}/min', 30],
  ['pvri', "2 [wood'U]", 2],
  ['vo2', '150 mL{O2}/min/m2', 150],
  ['lungSat', '95 %{saturation}', 95],
  ['qrQl', '1.2 {ratio}', 1.2],
  ['met', '3 [MET]', 3],
] as const)('%s of %s is %s', (key, text, value) => {
  expect(parseInput(key, text, 'run').value).toBeCloseTo(value);
});

test.each([
  ['map', '80 m[Hg]'],
  ['weight', '20 {stuff}'],
  ['hr', '90 {breaths}/min'],
  ['vo2', '150 mL/min/{1.73_m2}'],
] as const)('%s of %s is refused', (key, text) => {
  expect(() => parseInput(key, text, 'run')).toThrow('not a number in a known unit');
});

test('the unit says what was measured at a site', () => {
  expect(readMeasurement('PA', '12 mm[Hg]').measured).toEqual({ paMean: 12 });
});
