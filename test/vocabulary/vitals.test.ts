import { expect, test } from 'vitest';
import { planBaseline } from '../../src/case/patient-case.js';
import { localEngine } from '../../src/engine/host/local.js';
import { CIRCULATION_KEYS } from '../../src/vocabulary/circulations.js';
import { alarmsOf, interruption, limitsOf } from '../../src/vocabulary/vitals.js';

const inputsOf = (circulation, settings = {}) => planBaseline({ circulation, ...settings }).inputs;

test.each(CIRCULATION_KEYS)('the default %s patient sets off no alarm', async (circulation) => {
  const { last } = await localEngine.course({
    plan: { baseline: inputsOf(circulation), events: [] },
    times: [0],
  });
  expect(alarmsOf(last)).toEqual([]);
});

test('limits follow age and circulation', () => {
  const [baby, adult] = [limitsOf(inputsOf('mbt')), limitsOf(inputsOf('tcpc-adult'))];
  expect(baby.hr.low).toBeGreaterThan(adult.hr.low);
  expect(baby.aortaMean.low).toBeLessThan(adult.aortaMean.low);
  expect([baby.aortaSat.high, adult.aortaSat.high]).toEqual([90, undefined]);
});

test('an alarm is news when it begins or turns critical, and a lesser one is not while a critical one sounds', () => {
  const sound = {
    hr: 120,
    rr: 40,
    aortaMean: 55,
    aortaSat: 75,
    svcPressure: 6,
    etco2: 32,
    cerebralNirs: 55,
    somaticNirs: 60,
  };
  const alarms = (changes) => alarmsOf({ inputs: inputsOf('mbt'), results: { ...sound, ...changes } });
  expect(alarms({ aortaSat: 69.6 })).toEqual([]);
  expect(interruption([], alarms({ aortaSat: 68 }))).toMatchObject({ key: 'aortaSat', isCritical: false });
  expect(interruption(alarms({ aortaSat: 68 }), alarms({ aortaSat: 65 }))).toBeUndefined();
  expect(interruption(alarms({ aortaSat: 68 }), alarms({ aortaSat: 55 }))).toMatchObject({
    isCritical: true,
  });
  expect(interruption(alarms({ aortaSat: 55 }), alarms({ aortaSat: 55, etco2: 5 }))).toBeUndefined();
});
