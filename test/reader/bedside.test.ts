import { expect, test } from 'vitest';
import { converse, tunedSession } from '../support/session.js';

/** What is said to each line at the bedside. */
async function answers(...lines) {
  const { session } = await tunedSession('mbt');
  const said = await converse(session, ['bedside', ...lines]);
  const turns = said.split(/^Bedside: .*\n/m).slice(1);
  return { session, said, turns };
}

test('time passes only on a wait, which stops at an alarm and says that first', async () => {
  const { said, turns } = await answers('wait 10 s', 'block the shunt', 'vitals', 'wait 5 min');
  expect(turns[0]).toBe('Little has changed.\nTime 10 seconds.\n');
  expect(turns[1]).toBe('At 10 seconds: Shunt blocked.\n');
  expect(turns[2]).toMatch(/Running: Shunt blocked\.\nNo alarms\. Time 10 seconds\./);
  expect(turns[3]).toMatch(/^Stopped after \d+ seconds?: .*\n(Critical alarm|Alarm): /);
  expect(turns[3].split('\n').length).toBeLessThan(10);
  expect(said).not.toMatch(/lactate|Error/i);
});

test('bolus and transfuse are given in time, and the usual commands are about the patient now', async () => {
  const { session, turns } = await answers(
    'bolus 5',
    'transfuse 10 over 20 min',
    'set hb 12 over 1 min',
    'wait 30 s',
    'show haemoglobin',
    'show lactate',
    'heart',
    'go back 20 s',
    'back',
  );
  expect(session.state.patientCase.courses[0].events).toEqual([
    { at: 0, over: 300, changes: { bolus: 5 } },
    { at: 0, over: 1200, changes: { transfuse: 10 } },
    { at: 0, over: 60, changes: { hb: 12 } },
  ]);
  expect(turns[5]).toMatch(/^Blood gas at 30 seconds[^]*Lactate/);
  expect(turns[6]).toMatch(/shunt/);
  expect(turns[7]).toMatch(/^Back at 10 seconds\. This is "Attempt 2"/);
  expect(turns[8]).toMatch(/^You have left the bedside/);
});

test('why takes the names on the monitor, and a fluid stopped at once was never given', async () => {
  const { session, turns } = await answers(
    'bolus 5',
    'stop saline',
    'bleed 100',
    'wait 1 min',
    'why did the pressure fall?',
  );
  expect(session.state.patientCase.courses[0].events).toEqual([{ at: 0, changes: { bleed: 100 } }]);
  expect(turns[4]).toMatch(/^Why: mean aortic pressure[^]*Bleed/);
});

test('away from the bedside, waiting still means growth or a later response', async () => {
  const { session } = await tunedSession('glenn');
  await converse(session, ['wait 6 months', 'select Baseline', 'set pvri 3', 'wait weeks']);
  expect(session.state.patientCase.runs.map(({ changes }) => changes)).toMatchObject([
    { grow: 6 },
    { response: 'adapted' },
  ]);
});
