import { expect, test } from 'vitest';
import {
  alveolarPo2,
  contentAt,
  healthyLungSat,
  po2At,
  saturationAt,
  tensionOf,
} from '../../src/vocabulary/blood.js';

test('the dissociation curve has its P50, and acid moves it to the right', () => {
  expect(po2At(50)).toBeCloseTo(26.9, 1);
  expect(saturationAt(40)).toBeCloseTo(75, 0);
  expect(po2At(50, 55)).toBeCloseTo(30.5, 0);
});

test.each([25, 60, 99, 150, 600])('a PO2 of %i comes back from its content', (po2) => {
  for (const paco2 of [25, 40, 70])
    expect(tensionOf(contentAt(po2, paco2, 15), paco2, 15)).toBeCloseTo(po2, 2);
});

test('the alveoli hold about 100 mmHg in air, and healthy lungs then give 97%', () => {
  expect([alveolarPo2(21, 40), alveolarPo2(100, 40), alveolarPo2(21, 34, 3000)].map(Math.round)).toEqual([
    102, 673, 60,
  ]);
  expect([healthyLungSat(21, 40), healthyLungSat(50, 40)]).toEqual([97, 100]);
});
