import { expect, test } from 'vitest';
import { caseFromJson, caseToJson } from '../../src/case/case-file.js';
import { planCase } from '../../src/case/patient-case.js';
import { resolveBaseline } from '../../src/case/resolve.js';
import { simulate } from '../../src/engine/simulate.js';
import { formatInput, parseInput } from '../../src/grammar/parse.js';
import { parseSweepAxis } from '../../src/study/sweep/axis.js';
import { sampledInputs } from '../../src/study/uncertainty/sampling.js';
import { INTENSIVE_CARE_INPUTS } from '../../src/vocabulary/input-rows/intensive-care.js';
import { READY_KEYS, READY_PATIENTS } from '../../src/vocabulary/ready-patients.js';

const patient = resolveBaseline({ circulation: 'glenn' }).inputs;

test.each([
  ['temperature', '102.2F', 39],
  ['temperature', '101.3 °F', 38.5],
  ['temperature', '95 degrees F', 35],
  ['temperature', '38.5°C', 38.5],
  ['temperature', '+1.8F', 38],
  ['calcium', '4 mg/dl', 0.998],
  ['pregnancy', '32 weeks', 32],
  ['pregnancy', '31 weeks 3.5 days', 31.5],
  ['baseExcess', '-8', -8],
] as const)('%s=%s is %d', (key, typed, value) => {
  expect(parseInput(key, typed, 'run', { patient }).value).toBeCloseTo(value, 3);
});

test('a bare number that only makes sense in another unit is refused with that unit', () => {
  expect(() => parseInput('temperature', '101', 'baseline')).toThrow('type "101 °F"');
  expect(() => parseInput('calcium', '4.8', 'baseline')).toThrow('type "4.8 mg/dl"');
});

test('a grade is shown as its word, and a factor as its number', () => {
  expect([formatInput('sepsis', 2), formatInput('stiffness', 1)]).toEqual(['moderate', '1']);
});

test('a case file keeps every state', () => {
  // prettier-ignore
  const both = {
    arousal: 'paralysed', temperature: 38.5, baseExcess: -4, calcium: 1, sepsis: 1.5, tamponade: 3, sternum: 'open', rightCollapse: 20, leftCollapse: 10,
    rightEffusion: 1, leftEffusion: 2, pneumothorax: 'left', diaphragmPalsy: 'right', rhythm: 'block', pacing: 'ddd', pacedRate: 90, respAmplitude: 4, furosemide: 2,
  };
  const changes = { ...both, feeding: 1, pregnancy: 20 };
  expect(Object.keys(changes)).toEqual(expect.arrayContaining(Object.keys(INTENSIVE_CARE_INPUTS)));
  const file = { baseline: { circulation: 'tcpc-adult', ...both }, runs: [{ name: 'Run', changes }] };
  expect(caseFromJson(JSON.parse(JSON.stringify(caseToJson(caseFromJson(file)))))).toMatchObject(file);
});

/** What a cardiologist expects of each. */
const EXPECTED = {
  'first-night': { aortaSat: [75, 85], qpQs: [1, 1.8], svcSat: [45, 65], paMean: [12, 20] },
  interstage: { aortaSat: [72.1, 77.1], qpQs: [1, 1.43], svcSat: [44.7, 52.7] },
  'late-glenn': { aortaSat: [78, 88], paMean: [9, 15], apCollateralFlow: [1.2 * 0.61, 2.4 * 0.61] },
  'typical-fontan': { aortaSat: [92.5, 95], cavalPressure: [11, 16], qsi: [2.3, 3.2] },
  'failing-fontan': { aortaSat: [85, 92], cavalPressure: [17, 22], qsi: [1.6, 2.2] },
};

test.each(READY_KEYS)('%s runs with no flag, as such a patient would', (key) => {
  const [planned] = planCase(
    caseFromJson(READY_PATIENTS[key], { notify: (note) => expect.unreachable(note) }),
  );
  const { results, flag, warnings } = simulate(planned.scenario);
  // Collaterals of the measured size do load the heart, and tuning says so.
  const loaded = key === 'late-glenn' ? [expect.stringMatching(/^Tuning built .* A-P Coll/)] : [];
  expect([flag, ...warnings, ...planned.warnings]).toEqual([null, ...loaded]);
  for (const [result, [low, high]] of Object.entries(EXPECTED[key])) {
    expect(results[result], result).toBeGreaterThanOrEqual(low);
    expect(results[result], result).toBeLessThanOrEqual(high);
  }
});

test('a sweep in °F reaches its end, and uncertainty never puts the atrium below the pericardium', () => {
  const { values } = parseSweepAxis('temperature', '96F:104F:2F');
  expect(values).toHaveLength(5);
  expect(values.at(-1)).toBeCloseTo(40, 5);
  const typed = { circulation: 'tcpc-child', tamponade: 8 } as const;
  expect(
    sampledInputs(typed, resolveBaseline(typed).inputs).find(({ key }) => key === 'sap').low,
  ).toBeGreaterThan(8);
});
