// Every input acts, and in the direction that physiology expects.
import { expect, test } from 'vitest';
import { CIRCULATION_KEYS } from '../../../src/vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../../../src/vocabulary/inputs.js';
import type { Baseline, InputKey, InputValue } from '../../../src/vocabulary/inputs.js';
import type { ResultKey } from '../../../src/vocabulary/results.js';
import { ADULT, CHILD, GLENN, HYBRID, MBT, SANO } from '../../../validation/row.js';
import { run } from '../../../validation/scenarios.js';

type Effect = [key: InputKey, value: InputValue, patient: Baseline, raises: ResultKey[], lowers: ResultKey[]];

// prettier-ignore
const IN_A_BASELINE: Effect[] = [
  ['bsa', 1.2, CHILD, ['qs', 'edv'], ['hr']],
  ['weight', 40, { ...CHILD, weight: 30, height: 135 }, ['qs'], []],
  ['height', 160, { ...CHILD, weight: 30, height: 135 }, ['qs'], []],
  ['map', 80, CHILD, ['aortaMean', 'coi'], []],
  ['sap', 11, CHILD, ['ventricleEdp', 'cavalPressure'], ['coi']],
  ['quQl', 1.8, GLENN, ['svcFlow', 'aortaSat'], ['ivcFlow']],
  ['qrQl', 2, GLENN, ['rpaFlow'], ['lpaFlow']],
  ['ef', 35, CHILD, ['edv', 'esv'], ['ef']],
  ['avRegurgitation', 35, CHILD, ['edv', 'atriumMax'], []],
  ['stiffness', 2, CHILD, ['ventricleEdp'], []],
  ['coarctation', 20, CHILD, ['totalSvri'], ['ivcFlow']],
  ['pulsePressure', 55, CHILD, ['aortaSys'], ['aortaDia']],
  ['formFactor', 0.3, { ...CHILD, pulsePressure: 35 }, ['aortaSys', 'aortaDia'], []],
  ['upperExtraction', 1.2, CHILD, ['ivcSat'], ['svcSat']],
  ['age', 14, CHILD, ['qs', 'edv'], ['hr']],
  ['sex', 'male', { ...ADULT, age: 18 }, ['qs'], []],
];

// prettier-ignore
const IN_A_RUN: Effect[] = [
  ['hr', 110, CHILD, ['coi'], ['edv', 'atriumMean']],
  ['svri', 26, CHILD, ['aortaMean', 'esv'], ['coi', 'ef']],
  ['pvri', 4, CHILD, ['cavalPressure', 'liverPressure'], ['coi', 'atriumMean']],
  ['pvri', 4, MBT, ['paMean'], ['qpQs', 'aortaSat']],
  ['shunt', 7, SANO, ['shuntFlow', 'qpQs', 'aortaSat'], ['aortaMean']],
  ['shunt', 4.5, HYBRID, ['qpQs', 'ventricleSys'], ['shuntFlow', 'aortaMean']],
  ['fenestration', 5, CHILD, ['fenestrationFlow', 'coi'], ['aortaSat', 'cavalPressure', 'qpQs']],
  ['vo2', 200, GLENN, ['o2Consumption'], ['aortaSat', 'svcSat', 'ivcSat']],
  ['hb', 19, GLENN, ['aortaSat', 'o2Delivery'], []],
  ['coarctation', 20, MBT, ['aortaMean', 'svcFlow', 'qpQs'], ['ivcFlow']],
  ['coarctation', 10, HYBRID, ['ivcFlow'], ['aortaMean', 'svcFlow']],
  ['apCollateral', 30, CHILD, ['qp', 'coi', 'paMean', 'paSat'], ['qs', 'aortaDia']],
  ['apCollateral', 30, HYBRID, ['apCollateralFlow', 'qpQs', 'paMean'], ['qs']],
  ['svcCollateral', 20, GLENN, ['svcCollateralFlow'], ['rpvSat', 'aortaSat', 'svcPressure']],
  ['ivcCollateral', 20, CHILD, ['ivcCollateralFlow'], ['rpvSat', 'aortaSat', 'cavalPressure']],
  ['met', 4, ADULT, ['hr', 'rr', 'coi', 'contractility', 'o2Consumption', 'cavalPressure'], ['totalSvri', 'totalPvri', 'respAmplitude', 'ivcSat']],
  ['contractility', 1.5, CHILD, ['ef', 'coi', 'strokeWork'], ['esv', 'atriumMean']],
  ['rpaStenosis', 4, GLENN, ['rpaGradient', 'lpaFlow', 'totalPvri', 'svcPressure'], ['rpaFlow']],
  ['lpaStenosis', 1.6, HYBRID, ['lpaGradient', 'qs'], ['lpaFlow', 'aortaSat']],
  ['aorticCompliance', 0.4, MBT, ['aortaSys'], ['aortaDia']],
  ['rr', 30, CHILD, ['rr'], []],
  ['respAmplitude', -8, CHILD, ['coi'], ['atriumMean']],
  ['respAmplitude', 8, GLENN, ['svcPressure', 'totalPvri'], ['coi', 'aortaSat']],
  ['pumpRpm', 3000, ADULT, ['tcpcGradient', 'paMean', 'coi'], ['cavalPressure']],
  ['pumpRpm', 0, ADULT, ['cavalPressure'], ['tcpcGradient']],
  ['addBlood', -150, CHILD, [], ['aortaMean', 'edv', 'cavalPressure']],
  ['avRegurgitation', 35, CHILD, ['atriumMean', 'edv', 'ef', 'cavalPressure'], ['coi']],
  ['stiffness', 1.4, CHILD, ['ventricleEdp', 'cavalPressure'], ['edv', 'coi']],
  ['lungSat', 88, CHILD, [], ['lpvSat', 'rpvSat', 'aortaSat', 'o2Delivery']],
  ['grow', 6, MBT, ['qs', 'edv'], ['qpQs', 'aortaSat', 'hr']],
  ['band', 3.6, { circulation: 'pa-band' }, ['aortaMean'], ['antegradeLungFlow', 'aortaSat', 'paMean']],
  ['atrialSeptum', 8, MBT, ['wedgePressure', 'paMean'], ['qp', 'aortaSat']],
  ['outflowStenosis', 30, GLENN, ['ventricleSys', 'outflowGradient', 'esv'], ['coi', 'aortaSys']],
  ['aorticRegurgitation', 35, GLENN, ['edv', 'ventricleEdp'], ['aortaDia', 'coronaryPerfusion', 'coi']],
  ['antegradeFlow', 30, GLENN, ['aortaSat', 'svcPressure', 'edv'], ['qs']],
  ['cavalCollateral', 30, GLENN, ['cavalCollateralFlow'], ['aortaSat', 'svcPressure', 'qp']],
  ['lungShunt', 30, GLENN, [], ['lpvSat', 'rpvSat', 'aortaSat', 'pao2']],
  ['rightLungSat', 80, CHILD, [], ['rpvSat', 'aortaSat']],
  ['leftLungSat', 80, CHILD, [], ['lpvSat', 'aortaSat']],
  ['fio2', 60, MBT, ['aortaSat', 'pao2', 'qpQs'], ['totalPvri']],
  ['paco2', 28, GLENN, [], ['svcFlow', 'aortaSat', 'totalPvri']],
  ['altitude', 3000, CHILD, ['totalPvri', 'tpg'], ['aortaSat', 'pao2']],
  ['peep', 10, CHILD, ['cavalPressure', 'atriumMean'], ['coi', 'edv']],
  ['rhythm', 'junctional', CHILD, ['atriumMean', 'atriumMax'], ['coi', 'hr']],
  ['ventilation', 0.7, GLENN, ['paco2Reached', 'etco2', 'svcFlow'], ['ph']],
  ['bolus', 15, CHILD, ['coi', 'cavalPressure'], ['hbReached']],
  ['transfuse', 15, MBT, ['hbReached', 'aortaSat', 'atriumMean', 'o2Delivery'], []],
  ['tilt', 60, ADULT, [], ['coi', 'cavalPressure', 'edv']],
  ['venousTone', 1.2, CHILD, ['coi', 'cavalPressure'], []],
  ['ino', 1, CHILD, ['coi'], ['tpg']],
  ['sildenafil', 1, CHILD, ['coi'], ['totalPvri', 'totalSvri']],
  ['milrinone', 1, MBT, ['ef', 'omega', 'mixedVenousSat'], ['qpQs', 'avDifference']],
  ['dobutamine', 1, CHILD, ['hr', 'ef', 'o2Consumption'], ['totalSvri']],
  ['dopamine', 1, MBT, ['hr', 'aortaMean', 'o2Consumption'], ['mixedVenousSat']],
  ['adrenaline', 1, GLENN, ['hr', 'aortaMean', 'coi'], []],
  ['noradrenaline', 1, MBT, ['aortaMean', 'totalSvri', 'qpQs'], []],
  ['vasopressin', 1, CHILD, ['aortaMean'], ['totalPvri']],
  ['nitroprusside', 1, GLENN, [], ['aortaMean', 'atriumMean']],
  ['aceInhibitor', 1, GLENN, ['ivcFlow'], ['aortaMean', 'qpQs']],
  ['rpvStenosis', 2, MBT, ['rpvGradient', 'lpaFlow', 'paMean'], ['rpaFlow', 'rpvSat', 'aortaSat']],
  ['lpvStenosis', 4, CHILD, ['lpvGradient', 'rpaFlow', 'cavalPressure'], ['lpaFlow', 'coi']],
  ['arousal', 'crying', MBT, ['hr', 'aortaMean', 'o2Consumption', 'totalPvri'], ['aortaSat', 'paco2Reached']],
  ['temperature', 39, GLENN, ['hr', 'o2Consumption'], ['totalSvri']],
  ['baseExcess', -10, CHILD, ['totalPvri'], ['ph', 'baseExcessReached', 'contractility']],
  ['calcium', 0.8, MBT, ['atriumMean'], ['aortaMean', 'ef']],
  ['sepsis', 2, CHILD, ['hr', 'lactate'], ['aortaMean', 'totalSvri', 'urineOutput']],
  ['feeding', 1, MBT, ['ivcFlow', 'o2Consumption'], ['qpQs', 'aortaSat']],
  ['pregnancy', 30, ADULT, ['coi', 'hr', 'edv'], ['totalSvri', 'hbReached', 'paco2Reached']],
  ['tamponade', 6, CHILD, ['pericardialPressure', 'atriumMean', 'cavalPressure'], ['edv', 'coi', 'aortaMean']],
  ['sternum', 'open', { ...MBT, respAmplitude: 4, peep: 5 }, ['coi', 'edv'], ['atriumMean']],
  ['rightCollapse', 60, GLENN, ['lpaFlow', 'svcPressure'], ['rpaFlow', 'rpvSat', 'aortaSat']],
  ['leftCollapse', 60, GLENN, ['rpaFlow', 'svcPressure'], ['lpaFlow', 'lpvSat', 'aortaSat']],
  ['rightEffusion', 3, CHILD, ['cavalPressure'], ['rpaFlow', 'aortaSat', 'coi']],
  ['leftEffusion', 3, CHILD, ['cavalPressure'], ['lpaFlow', 'aortaSat', 'coi']],
  ['pneumothorax', 'left', CHILD, ['cavalPressure'], ['lpaFlow', 'aortaSat', 'coi']],
  ['diaphragmPalsy', 'right', CHILD, ['cavalPressure'], ['rpaFlow', 'coi']],
  ['pacing', 'ddd', { ...CHILD, rhythm: 'block' }, ['hr', 'coi'], ['atriumMean']],
  ['pacedRate', 110, { ...CHILD, rhythm: 'block', pacing: 'vvi', pacedRate: 60 }, ['hr', 'coi'], ['edv']],
  ['phenylephrine', 1, MBT, ['aortaMean', 'qpQs'], ['qs']],
  ['prostaglandin', 1, { circulation: 'hlhs', shunt: 3 }, ['qs'], ['qpQs', 'ventricleSys']],
  ['phentolamine', 1, MBT, ['qs'], ['aortaMean', 'qpQs']],
  ['betaBlocker', 1, CHILD, ['edv'], ['hr', 'coi']],
  ['furosemide', 1, CHILD, ['urineOutput', 'hbReached'], ['cavalPressure', 'atriumMean']],
  ['svcStenosis', 4, GLENN, ['svcPressure'], ['svcFlow', 'aortaSat', 'paMean']],
  ['ivcStenosis', 7, CHILD, ['liverPressure', 'cavalPressure'], ['ivcFlow', 'tcpcGradient', 'paMean']],
];

function expectEffect([key, value, patient, raises, lowers]: Effect, isRun: boolean): void {
  const before = run(patient);
  const after = isRun ? run(patient, { [key]: value }) : run({ ...patient, [key]: value });
  // A margin, so that rounding cannot pass for an effect.
  for (const result of raises)
    expect(after[result], result).toBeGreaterThan(before[result] + 0.001 * Math.abs(before[result]));
  for (const result of lowers)
    expect(after[result], result).toBeLessThan(before[result] - 0.001 * Math.abs(before[result]));
}

test.each(IN_A_BASELINE)('%s of %s in a baseline', (...effect) => expectEffect(effect, false));
test.each(IN_A_RUN)('%s of %s in a run', (...effect) => expectEffect(effect, true));

test('every input has its direction tested, but the response and bleeding, which have tests of their own', () => {
  const tested = (effects: Effect[], key: InputKey): boolean => effects.some(([each]) => each === key);
  expect(
    INPUT_KEYS.filter((key) => !tested(INPUTS[key].only === 'baseline' ? IN_A_BASELINE : IN_A_RUN, key)),
  ).toEqual(['response', 'bleed']);
});

test.each(CIRCULATION_KEYS)('%s: typed rate, resistances and ratios come out as typed', (circulation) => {
  const results = run(
    { circulation, qrQl: 1.5, pvri: 3 },
    { hr: 100, svri: 18, pvri: 2.5, contractility: 1.2 },
  );
  expect(results).toMatchObject({ hr: 100, contractility: 1.2, respAmplitude: -4 });
  expect(results.totalSvri / 18).toBeCloseTo(1, 1.7);
  if (circulation === 'hybrid') return;
  expect(results.totalPvri).toBeCloseTo(2.5, 2);
  expect(results.rpaFlow / results.lpaFlow).toBeCloseTo(1.5, 2);
});

test('a leak is sized to its share of the stroke', () => {
  const { edv, esv, hr, coi } = run({ ...CHILD, bsa: 1, avRegurgitation: 35 });
  expect((1000 * coi) / ((edv - esv) * hr)).toBeCloseTo(0.65, 2);
});

test('a stiffer baseline answers the same bolus with more pressure', () => {
  const rise = (stiffness: number): number =>
    run({ ...CHILD, stiffness }, { addBlood: 150 }).ventricleEdp - run({ ...CHILD, stiffness }).ventricleEdp;
  expect(rise(2)).toBeGreaterThan(rise(1) + 0.1);
});

test('"baseline" keeps a lesion at its size, so its effect follows the flow', () => {
  const patient: Baseline = { ...CHILD, coarctation: 15 };
  expect(run(patient, { met: 3 }).coarctationGradient).toBeGreaterThan(20);
  expect(run(patient, { met: 3, coarctation: 15 }).coarctationGradient).toBeCloseTo(15, 2);
  expect(run(patient, { coarctation: 0 }).coarctationGradient).toBe(0);
});

test('exercise overrides typed breathing', () => {
  expect(run(CHILD, { met: 3, rr: 8, respAmplitude: 10 })).toEqual(run(CHILD, { met: 3 }));
});
