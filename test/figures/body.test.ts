import { expect, test } from 'vitest';
import { bodyLine, bodySentence } from '../../src/figures/body.js';
import { largestChanges } from '../../src/figures/changes.js';

const run = {
  inputs: { bsa: 1, response: 'adapted', grow: 0 },
  results: { hr: 107, volumeRetained: 180, hbReached: 14 },
  effects: [
    { cause: 'baroreflex', factors: { rate: 1.07, venousTone: 1.1, contractility: 1.005 } },
    { cause: 'viscosity', factors: { upperResistance: 1.2, legResistance: 1.2, organResistance: 1.2 } },
    { cause: 'milrinone', factors: { contractility: 1.3 } },
  ],
};

test("the body's doing is told, and neither a drug's nor a trifle", () => {
  expect(bodyLine(run)).toBe('Adaptation: HR +7, veins tightened, 180 ml retained.');
  expect(bodySentence(run)).toBe(
    'In response, heart rate rose by 7, the veins tightened and the kidneys retained 180 ml.',
  );
  expect(bodySentence({ ...run, effects: undefined, results: { hr: 100, hbReached: null } })).toBe('');
});

test('the nerves are not said to move a paced rate', () => {
  const paced = (rhythm) => bodyLine({ ...run, inputs: { ...run.inputs, pacing: 'aai', rhythm } });
  expect(paced('sinus')).toBe('Adaptation: veins tightened, 180 ml retained.');
  expect(paced('block')).toContain('HR +7');
});

test('a starved heart is not taken for a reflex', () => {
  const effects = [...run.effects, { cause: 'ischaemia', factors: { contractility: 0.7, rate: 0.8 } }];
  expect(bodyLine({ ...run, effects })).toMatch(/: heart weakened by lack of oxygen, HR \+7, veins/);
});

test('in a child who has grown, it says that growth is not counted', () => {
  const grown = { ...run, inputs: { ...run.inputs, grow: 6 } };
  expect(bodyLine(grown)).toMatch(/^Adaptation, beyond growth itself: HR \+7/);
  expect(bodySentence(grown, 'Weeks later')).toMatch(/^Weeks later, beyond growth itself, heart rate rose/);
});

test('oxygen delivery follows saturation, however little it moved', () => {
  const none = new Proxy({}, { get: () => null });
  const results = (own) => Object.assign(Object.create(none), own);
  const before = results({ aortaSat: 75, o2Delivery: 500, coi: 4, qs: 1 });
  const after = results({ aortaSat: 90, o2Delivery: 500, coi: 5, qs: 1.1 });
  expect(largestChanges(after, before, 3).map(({ key }) => key)).toEqual(['aortaSat', 'o2Delivery', 'coi']);
});
