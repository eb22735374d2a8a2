import { describe, expect, test } from 'vitest';
import { caseFromJson, caseToJson } from '../../src/case/case-file.js';
import { CIRCULATION_KEYS } from '../../src/vocabulary/circulations.js';
import { defaultInputs, haycock } from '../../src/vocabulary/defaults.js';
import { appliesTo, INPUT_KEYS, INPUTS } from '../../src/vocabulary/inputs.js';
import type { Baseline, Changes } from '../../src/vocabulary/inputs.js';
import { resolveBaseline } from '../../src/case/resolve.js';
import { resolveRun } from '../../src/case/resolve-run.js';
import { unusual } from '../../src/case/overlay.js';

const run = (baseline: Baseline, changes: Changes) => resolveRun(resolveBaseline(baseline).inputs, changes);

describe('defaults', () => {
  test.each(CIRCULATION_KEYS)('of %s are all usual, and null only where they do not apply', (circulation) => {
    const inputs = defaultInputs(circulation);
    for (const key of INPUT_KEYS.filter((each) => !INPUTS[each].optional)) {
      expect(inputs[key] === null, key).toBe(!appliesTo(key, circulation));
      expect(unusual(key, inputs[key], circulation)).toBeUndefined();
    }
  });

  test.each(CIRCULATION_KEYS)(
    'of %s stay allowed at every size, as the heart slows and the pressure rises',
    (circulation) => {
      const sizes = Array.from(
        { length: 54 },
        (_, at) => resolveBaseline({ circulation, bsa: 0.15 + at * 0.05 }).inputs,
      );
      sizes.forEach((inputs, at) => {
        for (const key of INPUT_KEYS) {
          const [value, [low, high]] = [inputs[key], INPUTS[key].range];
          if (typeof value === 'number' && key !== 'bsa')
            expect(value >= low && value <= high, `${key} ${value}`).toBe(true);
        }
        if (at === 0) return;
        expect(inputs.hr).toBeLessThanOrEqual(sizes[at - 1].hr);
        expect(inputs.map).toBeGreaterThanOrEqual(sizes[at - 1].map);
      });
      expect(sizes[0].hr - sizes.at(-1)!.hr).toBeGreaterThan(40);
    },
  );

  test('follow the BSA that weight and height give', () => {
    expect(haycock(70, 175)).toBeCloseTo(1.85, 2);
    const { inputs } = resolveBaseline({ circulation: 'tcpc-child', weight: 70, height: 175 });
    expect(inputs).toEqual({ ...defaultInputs('tcpc-child', haycock(70, 175)), weight: 70, height: 175 });
  });

  test('size a shunt with the square root of BSA', () => {
    expect(defaultInputs('mbt', 1.2).shunt).toBeCloseTo(2 * defaultInputs('mbt', 0.3).shunt!, 1);
  });
});

test.each<[Baseline, string[]]>([
  [{ circulation: 'glenn', map: 28, sap: 28 }, ['sap', 'map']],
  [{ circulation: 'glenn', shunt: 3.5 }, ['shunt', 'circulation']],
  [{ circulation: 'mbt', shunt: 0 }, ['shunt', 'circulation']],
  [{ circulation: 'sano', fenestration: 4 }, ['fenestration', 'circulation']],
  [{ circulation: 'glenn', bsa: 1.2, weight: 12, height: 85 }, ['bsa', 'weight', 'height']],
  [{ circulation: 'glenn', weight: 12 }, ['height', 'weight']],
  [{ circulation: 'mbt', weight: 1, height: 30 }, ['weight', 'height']],
  [{ circulation: 'mbt', map: 40, sap: 10, coarctation: 30 }, ['coarctation', 'map', 'sap']],
])('%j is refused, naming %j', (baseline, keys) => {
  expect(() => resolveBaseline(baseline)).toThrow(expect.objectContaining({ name: 'InputError', keys }));
  for (const key of keys) expect(() => resolveBaseline(baseline)).toThrow(key);
});

test('"none" for a part that the circulation lacks is true', () => {
  expect(resolveBaseline({ circulation: 'glenn', shunt: 0, fenestration: 0 }).inputs).toEqual(
    defaultInputs('glenn'),
  );
});

test('what is possible but unusual gets a warning', () => {
  expect(resolveBaseline({ circulation: 'mbt', bsa: 1.8 }).warnings).toEqual([
    expect.stringContaining('BSA 1.8 m² is unusual for mB-T'),
  ]);
  expect(resolveBaseline({ circulation: 'glenn', apCollateral: 0.3 }).warnings[0]).toContain('type 30');
});

describe('a change of circulation', () => {
  test('keeps the patient, and takes the shunt down', () => {
    const { inputs } = run(
      { circulation: 'mbt', bsa: 0.32, hr: 133, pvri: 3, lpaStenosis: 3 },
      { circulation: 'glenn' },
    );
    expect(inputs).toMatchObject({
      circulation: 'glenn',
      bsa: 0.32,
      hr: 133,
      pvri: 3,
      lpaStenosis: 3,
      shunt: null,
    });
  });

  test('from Glenn to TCPC adds a fenestration, unless told not to, and keeps the collaterals as sized', () => {
    const glenn: Baseline = { circulation: 'glenn', apCollateral: 30 };
    expect(run(glenn, { circulation: 'tcpc-child' }).inputs).toMatchObject({
      fenestration: 4,
      apCollateral: 'baseline',
    });
    expect(run(glenn, { circulation: 'tcpc-child', fenestration: 0 }).inputs.fenestration).toBe(0);
  });

  test('gives a new kind of shunt its own size, and puts bands on or takes them off', () => {
    expect(run({ circulation: 'mbt', shunt: 3 }, { circulation: 'sano' }).inputs.shunt).toBe(
      defaultInputs('sano').shunt,
    );
    expect(run({ circulation: 'mbt' }, { circulation: 'hybrid' }).inputs.rpaStenosis).toBe(
      defaultInputs('hybrid').rpaStenosis,
    );
    expect(run({ circulation: 'hybrid' }, { circulation: 'glenn' }).inputs).toMatchObject({
      rpaStenosis: 'patent',
      lpaStenosis: 'patent',
    });
  });

  test('to Hybrid keeps a stenosis that is narrower than the band', () => {
    const { inputs } = run(
      { circulation: 'mbt', lpaStenosis: 1.6, rpaStenosis: 4 },
      { circulation: 'hybrid' },
    );
    expect(inputs).toMatchObject({ lpaStenosis: 1.6, rpaStenosis: defaultInputs('hybrid').rpaStenosis });
  });

  test('between the two sizes of TCPC leaves the fenestration alone', () => {
    expect(
      run({ circulation: 'tcpc-child', fenestration: 5 }, { circulation: 'tcpc-adult' }).inputs.fenestration,
    ).toBe(5);
  });

  test('back to an earlier stage in an adult is unusual', () => {
    expect(run({ circulation: 'tcpc-adult' }, { circulation: 'mbt' }).warnings.join()).toContain(
      'mB-T is unusual',
    );
  });
});

describe('"baseline" in a change of circulation', () => {
  function converted(baseline: Baseline, circulation: string, key: string) {
    const read = caseFromJson({ baseline, runs: [{ changes: { [key]: 'Baseline', circulation } }] });
    // Saving the case must not lose the word.
    return run(baseline, caseFromJson(caseToJson(read)).runs[0].changes).inputs;
  }

  test.each<[Baseline, string, string, unknown]>([
    [{ circulation: 'hybrid', rpaStenosis: 2 }, 'glenn', 'rpaStenosis', 2],
    [{ circulation: 'mbt' }, 'hybrid', 'lpaStenosis', 'patent'],
    [{ circulation: 'mbt', shunt: 4.2 }, 'sano', 'shunt', 4.2],
    [{ circulation: 'glenn' }, 'fontan', 'fenestration', 0],
    [{ circulation: 'glenn' }, 'fontan', 'pumpRpm', 'native'],
    [{ circulation: 'glenn' }, 'fontan', 'shunt', null],
    [{ circulation: 'glenn', svcCollateral: 10 }, 'fontan', 'svcCollateral', 'baseline'],
    [{ circulation: 'tcpc-child' }, 'glenn', 'fenestration', null],
  ])('of %j to %s leaves %s at %s', (baseline, circulation, key, value) => {
    expect(converted(baseline, circulation, key)).toHaveProperty(key, value);
  });

  test.each<[Baseline, string, string, string]>([
    [{ circulation: 'glenn' }, 'mbt', 'shunt', 'a Glenn has none'],
    [{ circulation: 'mbt' }, 'glenn', 'shunt', 'has a shunt or a duct'],
    [{ circulation: 'tcpc-child', ivcCollateral: 10 }, 'glenn', 'ivcCollateral', 'does not go with'],
  ])('of %j to %s is refused for %s', (baseline, circulation, key, reason) => {
    expect(() => converted(baseline, circulation, key)).toThrow(reason);
  });
});

test('a pump closes the fenestration, and says that one which is asked for has no effect', () => {
  const { inputs, warnings } = run({ circulation: 'tcpc-child' }, { pumpRpm: 3000, fenestration: 4 });
  expect(inputs).toMatchObject({ fenestration: 0, svcCollateral: 0, ivcCollateral: 0 });
  expect(warnings[0]).toContain('has no effect');
});
