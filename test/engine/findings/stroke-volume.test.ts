import { expect, test } from 'vitest';
import { planBaseline } from '../../../src/case/patient-case.js';
import { simulate } from '../../../src/engine/simulate.js';

test.each(['mbt', 'hybrid', 'glenn', 'tcpc-child'] as const)(
  '%s: EDV less ESV, times the heart rate, is the cardiac output',
  (circulation) => {
    const { inputs, scenario } = planBaseline({ circulation });
    const { edv, esv, hr, coi } = simulate(scenario, {}).results;
    expect(((edv! - esv!) * hr!) / (1000 * coi! * inputs.bsa)).toBeCloseTo(1, 2);
  },
);
