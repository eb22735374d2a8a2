import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findCirculation } from '../../src/vocabulary/circulations.js';
import { defaultInputs } from '../../src/vocabulary/defaults.js';
import { InputError } from '../../src/base/errors.js';
import { INPUT_KEYS, INPUTS } from '../../src/vocabulary/inputs.js';
import type { InputKey } from '../../src/vocabulary/inputs.js';
import { findInputKey, findResultKey, namesOfInput, parseInputKey } from '../../src/grammar/names.js';
import { formatInputWithUnit, parseInput, parseResult, wordsOf } from '../../src/grammar/parse.js';
import { RESULT_KEYS, RESULTS } from '../../src/vocabulary/results.js';
import { parseBaseline, parseChanges, splitAssignment } from '../../src/case/settings.js';
import { UNITS } from '../../src/vocabulary/units.js';

const parsed = (key: InputKey, raw: unknown) => parseInput(key, raw, INPUTS[key].only ?? 'baseline');

test.each([
  ['shunt', '3,5', 3.5],
  ['shunt', ' 3.5 ', 3.5],
  ['shunt', '3.5 mm', 3.5],
  ['shunt', '3.5mm', 3.5],
  ['shunt', '３．５', 3.5],
  ['shunt', '3.5E+00', 3.5],
  ['shunt', '3.500', 3.5],
  ['bsa', ',6', 0.6],
  ['bsa', '0.6m²', 0.6],
  ['apCollateral', '30%', 30],
  ['apCollateral', 'Moderate', 30],
  ['respAmplitude', '−4', -4],
  ['respAmplitude', '– 4', -4],
  ['respAmplitude', '-0', 0],
  ['fenestration', 'CLOSED', 0],
  ['rpaStenosis', 'Patent', 'patent'],
  ['pumpRpm', 'native', 'native'],
  ['pumpRpm', '3,000', 3000],
  ['pumpRpm', '3\u00a0000', 3000],
  ['pumpRpm', "3'000", 3000],
  ['pumpRpm', '3000,0', 3000],
  ['addBlood', '1.200,5', 1200.5],
  ['addBlood', '1,200.5', 1200.5],
] as const)('%s %j is %s', (key, raw, value) => {
  expect(parsed(key, raw)).toEqual({ value });
});

test.each([
  ['weight', '4500 g', 4.5, '4.5 kg'],
  ['weight', '4,500 g', 4.5, '4.5 kg'],
  ['weight', '10 lb', 4.5359237, '4.536 kg'],
  ['height', '0.62 m', 62, '62 cm'],
  ['height', '24 in', 60.96, '60.96 cm'],
  ['hb', '150 g/L', 15, '15 g/dl'],
  ['svri', '1600 dyn', 20, '20 WU·m², taken as indexed; if it is not, multiply it by BSA'],
  ['svri', '1600 dyn·s·cm⁻⁵·m²', 20, '20 WU·m²'],
  ['map', '85/45', 58.33, 'a mean of 58.33 mmHg'],
] as const)('%s %j is converted to %s, and says so', (key, raw, value, shown) => {
  expect(parsed(key, raw)).toMatchObject({ value, note: `${raw} is ${shown}` });
});

test.each([
  ['hr', '1.2.3', 'is not a number'],
  ['hr', '120abc', 'is not a number in a known unit'],
  ['hr', '1e999', 'is not a number'],
  ['hr', '0x70', 'is not a number'],
  ['hr', '100-120', 'is not a number'],
  ['hr', '10²', 'is not a number'],
  ['pvri', '2.4²', 'is not a number'],
  ['pvri', '1⅓', 'is not a number'],
  ['pvri', '2 5', 'is not a number'],
  ['pvri', 'constructor', 'is not a number'],
  ['pvri', true, 'is not a number'],
  ['pvri', NaN, 'is not a number'],
  ['pvri', '2 kg', 'known unit'],
  ['pumpRpm', '3,00', 'is not a number'],
  ['pumpRpm', '3.000', 'could be 3 or 3000'],
  ['addBlood', '1,500', 'could be 1.5 or 1500'],
  ['weight', 4500, '"4500 g"'],
  ['height', '0.62', '"0.62 m"'],
  ['hb', '150', '"150 g/L"'],
  ['svri', '1600', '"1600 dyn"'],
  ['ef', '0.55', 'type 55'],
  ['map', '45/85', 'systolic first'],
  ['coarctation', 'baseline', 'only has a meaning in a modified run'],
] as const)('%s %j is refused', (key, raw, cause) => {
  expect(() => parsed(key, raw)).toThrow(cause);
  expect(() => parsed(key, raw)).toThrow(`(${key}): "${raw}"`);
  expect(() => parsed(key, raw)).toThrow('Allowed: ');
});

test.each([
  ['bsa', 0.15, 2.8],
  ['hr', 35, 220],
  ['map', 25, 150],
  ['sap', 0, 30],
  ['svri', 4, 60],
  ['pvri', 0.3, 15],
  ['hb', 5, 24],
  ['apCollateral', 0, 80],
  ['pumpRpm', 0, 8000],
] as const)('%s allows %d to %d', (key, low, high) => {
  expect([low, high].map((value) => parsed(key, value).value)).toEqual([low, high]);
});

test.each([
  ['mB-T', undefined, 'mbt'],
  ['BT shunt', undefined, 'mbt'],
  [' GLENN ', undefined, 'glenn'],
  ['Fontan', undefined, 'tcpc-child'],
  ['Fontan', 1.39, 'tcpc-child'],
  ['tcpc', 1.4, 'tcpc-adult'],
  ['TCPC child', 2, 'tcpc-child'],
  ['Norwood', undefined, 'mbt'],
])('the circulation %j at BSA %s is %s', (name, bsa, circulation) => {
  expect(findCirculation(name, bsa)).toBe(circulation);
});

describe('names', () => {
  test('none stands for two inputs, or for two results', () => {
    for (const key of INPUT_KEYS) for (const name of namesOfInput(key)) expect(findInputKey(name)).toBe(key);
    for (const key of RESULT_KEYS)
      for (const name of [key, RESULTS[key].label, RESULTS[key].spoken])
        expect(findResultKey(name)).toBe(key);
  });

  test('a slip gets the nearest key, and a key in the wrong place gets the reason', () => {
    expect(() => parseInputKey('pvr', 'baseline')).toThrow('Did you mean "pvri"?');
    expect(() => parseInputKey('met', 'baseline')).toThrow('only be set in a modified run');
    expect(() => parseInputKey('map', 'run')).toThrow('in a modified run it is a result');
    expect(() => splitAssignment('pvri')).toThrow('key=value');
  });
});

test('an emptied field is the default, and "baseline" changes nothing', () => {
  const entries = Object.entries({ circulation: 'glenn', hr: 90, sap: null });
  expect(parseBaseline(entries, undefined, [['hr', ' ']])).toEqual({ circulation: 'glenn' });
  expect(
    parseChanges(
      Object.entries({ circulation: 'Baseline', coarctation: 'baseline' }),
      defaultInputs('glenn'),
    ),
  ).toEqual({});
});

test('a measured saturation given as a fraction is refused', () => {
  expect(parseResult('aortaSat', '83 %').value).toBe(83);
  expect(() => parseResult('aortaSat', 0.83)).toThrow('type 83');
});

describe('for any input', () => {
  const settings = { seed: 11, numRuns: 3000 };
  const key = fc.constantFrom(...INPUT_KEYS);
  const numeric = INPUT_KEYS.filter((each) => !INPUTS[each].wordsOnly);

  test('a number in range reads back, with either decimal mark, with or without its unit', () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    fc.assert(
      fc.property(
        fc.constantFrom(...numeric),
        share,
        fc.constantFrom('.', ','),
        fc.constantFrom('', ' '),
        fc.boolean(),
        (key, share, mark, gap, hasUnit) => {
          const { range, whole, unit } = INPUTS[key];
          const value = Number((range[0] + share * (range[1] - range[0])).toFixed(whole ? 0 : 2)) + 0;
          const text = `${gap}${String(value).replace('.', mark)}${gap}${hasUnit ? UNITS[unit].symbol : ''}`;
          expect(parsed(key, text).value).toBe(value);
        },
      ),
      settings,
    );
  });

  test('anything typed is an allowed value, or an InputError at that field with no control character', () => {
    const piece = fc.constantFrom(...'0123456789.,-+e/ %', 'mm', 'g', 'none', '−', '\x1b[2J', '²', '\n');
    const raw = fc.oneof(
      fc.string({ unit: piece, maxLength: 7 }),
      fc.string({ unit: 'binary' }),
      fc.anything(),
    );
    fc.assert(
      fc.property(key, raw, (key, raw) => {
        let value;
        try {
          ({ value } = parsed(key, raw));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error).toMatchObject({ keys: [key], message: expect.not.stringMatching(/\p{Cc}/u) });
          return;
        }
        const [low, high] = INPUTS[key].range;
        const isWord = wordsOf(key, 'baseline').some(([, each]) => each === value);
        expect(isWord || (Number(value) >= low && Number(value) <= high)).toBe(true);
      }),
      settings,
    );
  });

  test('every word, and each end of the range as it is shown, reads back', () => {
    for (const key of INPUT_KEYS) {
      for (const [word, value] of wordsOf(key, 'run'))
        expect(parseInput(key, word.toUpperCase(), 'run').value).toBe(value);
      for (const end of numeric.includes(key) ? INPUTS[key].range : [])
        expect(parsed(key, formatInputWithUnit(key, end)).value).toBe(end);
    }
  });
});
