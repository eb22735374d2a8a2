import { describe, expect, test } from 'vitest';
import { caseFromJson, caseToJson } from '../../src/case/case-file.js';
import { planCourse } from '../../src/case/plan-course.js';
import { localEngine } from '../../src/engine/host/local.js';
import { runningAt } from '../../src/figures/bedside/monitor.js';
import { alarmsOf } from '../../src/vocabulary/vitals.js';
import { perform } from '../../src/workflow/actions/index.js';
import { attemptOf } from '../../src/workflow/bedside/attempts.js';
import { hasUnsavedWork } from '../../src/workflow/select.js';
import { tunedSession } from '../support/session.js';

async function atBedside(circulation = 'mbt') {
  const made = await tunedSession(circulation);
  const { session } = made;
  const read = [];
  const ui = {
    choose: () => expect.unreachable(),
    ask: () => expect.unreachable(),
    read: async (title, paragraphs) => void read.push([title, ...paragraphs].join('\n')),
    show: async () => {},
  };
  async function order(id, ...typed) {
    await perform(session, ui, id, typed);
    await session.clock.settled();
  }
  await order('bedside');
  const { clock } = session;
  /** Plays up to a time in ticks of so many real seconds, as the app does. */
  async function playTo(time, tick, speed) {
    clock.set({ playing: true, speed });
    await clock.settled();
    while (clock.time < time && session.state.bedside.playing) {
      clock.advance(Math.min(tick, (time + 1e-6 - clock.time) / session.state.bedside.speed));
      await clock.settled();
    }
    clock.set({ playing: false });
    await clock.settled();
  }
  return { ...made, clock, order, playTo, read, events: () => attemptOf(session.state).events };
}

describe('the clock', () => {
  test('the same events give the same numbers at any speed of play, and in one request', async () => {
    const endings = [];
    for (const [tick, speed] of [[0.1, 1], [0.73, 2], [0.1, 30], [1, 300], []]) {
      const { clock, order, playTo } = await atBedside();
      const reach = (time) => (speed ? playTo(time, tick, speed) : order('skip', `${time - clock.time}s`));
      await reach(7);
      await order('treat', 'milrinone');
      await reach(20);
      await order('fluid', '5 over 30s');
      await reach(61);
      endings.push(clock.monitor);
    }
    const { plan } = endings[0];
    const { samples } = await localEngine.course({ plan, times: [0, 61] });
    expect(samples[1].results.aortaMean).not.toBe(samples[0].results.aortaMean);
    for (const { moment } of endings) expect([moment.time, moment.results]).toEqual([61, samples[1].results]);
  });

  test('a skip stops at the first second of an alarm', async () => {
    const { clock, order, notices } = await atBedside();
    await order('event', 'bleed 120');
    await order('skip', '2h');
    const { time, plan, moment } = clock.monitor;
    const { samples } = await localEngine.course({ plan, times: [time - 1], detailed: true });
    expect(time).toBeLessThan(7200);
    expect([alarmsOf(samples[0]), alarmsOf(moment).length > 0]).toEqual([[], true]);
    expect(notices.at(-1)).toMatch(/^Stopped after .*: .* (low|high)\.$/);
  });

  test('an alarm brings fast play back to real time, and an arrest stops it', async () => {
    const { session, clock, order, playTo } = await atBedside();
    await order('event', 'block shunt');
    await playTo(40, 0.2, 60);
    expect(session.state.bedside.speed).toBe(1);
    while (!clock.monitor.arrest) await playTo(clock.time + 60, 1, 30);
    expect(clock.time).toBe(clock.monitor.arrest.time);
    await expect(order('treat', 'adrenaline')).rejects.toThrow(/heart has stopped/);
  });

  test('playing leaves the state alone, and a paused clock stays still', async () => {
    const { session, clock } = await atBedside();
    clock.advance(1);
    expect(clock.time).toBe(0);
    clock.set({ playing: true });
    const { state } = session;
    clock.advance(1);
    expect(clock.time).toBe(1);
    expect(session.state).toBe(state);
  });

  test.each(['5', '-1min', '49h', '0s', 'soon'])('a skip of %s is refused', async (typed) => {
    const { clock, order } = await atBedside();
    await expect(order('skip', typed)).rejects.toThrow(/unit|before the start|too long|shortest|not a time/);
    expect(clock.time).toBe(0);
  });
});

describe('orders', () => {
  test.each([
    ['treat', 'oxygen 100', { changes: { fio2: 100 } }],
    ['treat', 'adrenaline high over 2 min', { over: 120, changes: { adrenaline: 2 } }],
    ['treat', 'saline 10', { over: 300, changes: { bolus: 10 } }],
    ['treat', '10 ml/kg', { over: 300, changes: { bolus: 10 } }],
    ['treat', 'blood 10 at once', { changes: { transfuse: 10 } }],
    ['fluid', '5 over 1min', { over: 60, changes: { bolus: 5 } }],
    ['event', 'block shunt', { changes: { shunt: 0 } }],
    ['event', 'apnoea', { changes: { ventilation: 0 } }],
    ['event', 'bleeding 30', { changes: { bleed: 30 } }],
    ['set', 'pvri 4', { changes: { pvri: 4 } }],
    ['circulation', 'sano', { changes: { circulation: 'sano' } }],
  ])('%s "%s" is an event, and no run', async (id, typed, expected) => {
    const { session, order, events } = await atBedside();
    await order('skip', '3s');
    await order(id, typed);
    expect(events()).toEqual([{ at: 3, ...expected }]);
    expect(session.state.patientCase.runs).toEqual([]);
  });

  test('one that cannot apply says why, and leaves nothing behind', async () => {
    const { session, order } = await atBedside('glenn');
    await expect(order('event', 'block shunt')).rejects.toThrow(/Only a Norwood/);
    await expect(order('treat', 'oxygen 400')).rejects.toThrow(/Allowed/);
    await expect(order('stopTreatment', 'milrinone')).rejects.toThrow(/Nothing is running/);
    expect(session.state.patientCase.courses).toBeUndefined();
  });

  test('stopping a fluid keeps what has gone in, and ventilating ends an apnoea', async () => {
    const { clock, order, events } = await atBedside();
    await order('fluid', '10 over 100s');
    await order('skip', '20s');
    await order('stopTreatment', 'saline');
    expect(events()).toEqual([{ at: 0, over: 20, changes: { bolus: 2 } }]);
    expect(runningAt(clock.monitor.plan, 20)).toEqual([]);
    await order('event', 'apnoea');
    await order('ventilate');
    expect(events().at(-1).changes).toMatchObject({ ventilation: 1, peep: 5 });
  });

  test('only a blood gas gives the lactate', async () => {
    const { session, order, read } = await atBedside();
    await order('skip', '10s');
    for (const id of ['trends', 'flowsheet']) {
      await order(id);
      expect(JSON.stringify(session.state.view.sheet)).toMatch(/Heart rate/);
      expect(JSON.stringify(session.state.view.sheet)).not.toMatch(/lactate|"ph"/i);
    }
    await order('bloodGas');
    expect(read[0]).toMatch(/pH 7\.\d\d[^]*Lactate \d/);
  });
});

describe('attempts', () => {
  test('undo takes an event out of the past', async () => {
    const { clock, order, notices } = await atBedside();
    await order('treat', 'noradrenaline high');
    await order('skip', '20s');
    const treated = clock.monitor.moment.results;
    await order('undo');
    expect(notices.at(-1)).toBe('Undid Noradrenaline high.');
    const plan = planCourse(clock.monitor.plan.baseline, []);
    const { last } = await localEngine.course({ plan, times: [clock.time] });
    expect(clock.monitor.moment.results).toEqual(last.results);
    await order('redo');
    expect(clock.monitor.moment.results).toEqual(treated);
  });

  test('going back keeps the old attempt, and the two can be overlaid and explained', async () => {
    const { session, clock, order, read } = await atBedside();
    await order('treat', 'milrinone');
    await order('skip', '10s');
    await order('treat', 'oxygen 30');
    await order('skip', '10s');
    await order('rewind', 'last');
    expect(clock.time).toBe(10);
    await order('treat', 'dopamine');
    await order('skip', '15s');
    const kept = session.state.patientCase.courses;
    expect(kept.map((each) => [each.name, each.for, each.events.map(({ changes }) => changes)])).toEqual([
      ['Attempt 1', 20, [{ milrinone: 1 }, { fio2: 30 }]],
      ['Attempt 2', 25, [{ milrinone: 1 }, { dopamine: 1 }]],
    ]);
    expect(hasUnsavedWork(session.state)).toBe(true);
    expect(caseFromJson(caseToJson(session.state.patientCase)).courses).toEqual(kept);
    await order('overlay');
    expect(session.state.view.sheet.title).toBe('Attempt 2 against Attempt 1');
    await order('whyBetween', '5s and now heart rate');
    expect(read[0]).toMatch(/heart rate, 0:05 to 0:25[^]*Dopamine/);
    await expect(order('deleteCourse', 'Attempt 2')).rejects.toThrow(/on the monitor/);
    await order('deleteCourse', 'Attempt 1');
    expect(session.state.patientCase.courses).toEqual([kept[1]]);
    await order('undo');
    expect(session.state.patientCase.courses).toEqual(kept);
    await expect(order('rewind', '1h')).rejects.toThrow(/still to come/);
  });

  test('a replay ends where the course did, and an order during it starts another attempt', async () => {
    const { session, clock, order } = await atBedside();
    await order('skip', '10s');
    await order('treat', 'milrinone');
    await order('skip', '10s');
    const [{ results }, [course]] = [clock.monitor.moment, session.state.patientCase.courses];
    await order('replay', 'Attempt 1');
    await order('skip', '1h');
    expect([clock.time, clock.monitor.moment.results]).toEqual([20, results]);
    await order('replay', 'Attempt 1');
    await order('treat', 'dopamine');
    expect(session.state.patientCase.courses).toEqual([
      course,
      { name: 'Attempt 2', for: 1, events: [{ at: 0, changes: { dopamine: 1 } }] },
    ]);
  });

  test("the archive keeps the course as far as it had gone, and a run's changes can start one", async () => {
    const { session, act, archive } = await tunedSession('glenn');
    await act('treat', 'milrinone');
    await act('bedside', 'changes');
    await act('beginArchiving', 'Night');
    await act('skip');
    await session.saved();
    expect((await archive.load('Night')).patientCase.courses).toEqual([
      { name: 'Attempt 1', for: 30, events: [{ at: 0, changes: { milrinone: 1 } }] },
    ]);
    await act('results');
    expect([session.state.bedside, session.state.view.kind]).toEqual([undefined, 'results']);
  });
});
