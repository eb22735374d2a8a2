import { describe, expect, test } from 'vitest';
import { INPUT_KEYS } from '../../src/vocabulary/inputs.js';
import { localEngine } from '../../src/engine/host/local.js';
import { setCirculation, setInput } from '../../src/workflow/edits.js';
import { fieldsOf, formInputs } from '../../src/workflow/fields.js';
import { nudged } from '../../src/workflow/nudge.js';
import { activeRuns, staleReason, tickedRuns } from '../../src/workflow/select.js';
import { newSession, tunedSession } from '../support/session.js';

const names = (session) => activeRuns(session.state).map(({ name }) => name);

describe('modified runs', () => {
  test('are made, duplicated, renamed and deleted without touching the baseline', async () => {
    const { session, act, notices } = await tunedSession('glenn');
    const [baseline] = session.state.runs;
    expect(() => setInput(session.state, 'pvri', 3)).toThrow(/locked/);
    await act('newRun');
    await act('set', 'pvri', '3');
    await act('duplicateRun', 'PVRI 3');
    await act('renameRun', 'PVRI 3 (2)', 'Sick lungs');
    await expect(act('renameRun', 'Sick lungs', 'Baseline')).rejects.toThrow(/taken/);
    await act('deleteRun', 'Baseline');
    expect(notices.at(-1)).toMatch(/locked/);
    await act('deleteRun', 'Modified1');
    expect(names(session)).toEqual(['Baseline', 'Sick lungs']);
    expect(activeRuns(session.state)[1].inputs.pvri).toBe(3);
    expect(activeRuns(session.state)[0]).toBe(baseline);
    await act('undo');
    expect(names(session)).toEqual(['Baseline', 'PVRI 3', 'Sick lungs']);
    await act('redo');
    expect(names(session)).toEqual(['Baseline', 'Sick lungs']);
  });

  test('a refused value on the baseline leaves no empty run behind', async () => {
    const { session, act } = await tunedSession('glenn');
    await expect(act('set', 'pvri', '99')).rejects.toThrow(/out of range/);
    expect(session.state.patientCase.runs).toEqual([]);
  });

  test('a change of circulation replumbs, and leaves a shunt or band sized for the old one in its own run', async () => {
    const { session, act } = await tunedSession('hybrid');
    await act('set', 'rpaStenosis', '2');
    await act('set', 'shunt', '6');
    await act('circulation', 'glenn');
    expect(formInputs(session.state)).toMatchObject({
      shunt: null,
      rpaStenosis: 'patent',
      lpaStenosis: 'patent',
    });
    await act('circulation', 'sano');
    expect(formInputs(session.state).shunt).toBe(6);
    expect(session.state.patientCase.runs.map(({ changes }) => changes)).toEqual([
      { rpaStenosis: 2, shunt: 6, response: 'reflex' },
      { circulation: 'sano', response: 'adapted' },
    ]);
  });

  test('the pump closes the fenestration, which then says why it cannot be set', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('circulation', 'fontan');
    expect(formInputs(session.state).fenestration).toBe(4);
    await act('set', 'pumpRpm', '3,000');
    expect(formInputs(session.state)).toMatchObject({ pumpRpm: 3000, fenestration: 0 });
    await expect(act('set', 'fenestration', '4')).rejects.toThrow(/pump/);
  });

  test.each([
    ['pvri', [1, 1, -1, -1], [1.8, 1.9, 1.8, undefined]],
    ['coarctation', [-1, 1, -1], [undefined, 2, undefined]],
    ['rpaStenosis', [1, -1, -1, 1, 1], [undefined, 14, 13.5, 14, undefined]],
    ['pumpRpm', [-1, 1, 1], [undefined, 1000, 1250]],
    ['met', [-1, 1], [undefined, 2]],
  ])(
    'nudging %s steps, stops at its ends, and finds its way back to the baseline',
    async (key, directions, expected) => {
      const { session, act } = await tunedSession('tcpc-child');
      await act('newRun');
      let { state } = session;
      const values = directions.map((direction) => {
        state = setInput(state, key, nudged(fieldsOf(state)(key), direction, 1));
        return state.patientCase.runs[0].changes[key];
      });
      expect(values).toEqual(expected);
    },
  );

  test('Select Runs hides a run, through a rename too', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('newRun');
    await act('selectRuns', ['Baseline']);
    await act('renameRun', 'Modified1', 'Other');
    expect(tickedRuns(session.state).map(({ name }) => name)).toEqual(['Baseline']);
  });
});

describe('the runner', () => {
  test('a held key runs the first value and the last, and none between', async () => {
    const asked = [];
    const engine = {
      ...localEngine,
      simulate: (scenario, request) => (
        asked.push(scenario.run?.hr),
        localEngine.simulate(scenario, request)
      ),
    };
    const { session, act } = await tunedSession('glenn', { engine });
    await act('newRun');
    asked.length = 0;
    for (let hr = 110; hr <= 150; hr++) session.update((state) => setInput(state, 'hr', hr));
    await session.computed();
    expect(asked).toEqual([110, 150]);
    expect(activeRuns(session.state)[1].results.hr).toBe(150);
  });

  test('a failed worker costs no input, and Run tries again', async () => {
    let broken = true;
    const engine = {
      ...localEngine,
      simulate: (...args) =>
        broken ? Promise.reject(new Error('out of memory')) : localEngine.simulate(...args),
    };
    const { session, act, notices } = newSession({ engine });
    await act('set', 'hr', '133');
    await act('run');
    expect(notices.at(-1)).toMatch(/out of memory.*inputs are kept/);
    expect(staleReason(session.state)).toBe('not run yet');
    broken = false;
    await act('run');
    expect(session.state.runs[0].results.hr).toBe(133);
  });

  test('a long run shows progress and can be cancelled', async () => {
    const simulate = (_, { signal, onProgress }) =>
      new Promise((__, reject) => {
        onProgress(0.4);
        signal.addEventListener('abort', () => reject(signal.reason));
      });
    const { session, act } = newSession({ engine: { ...localEngine, simulate } });
    const running = act('run');
    await expect.poll(() => session.state.busy, { timeout: 30_000 }).toEqual({ label: 'Tuning', share: 0.4 });
    session.cancel();
    await running;
    expect(session.state).toMatchObject({ paused: true, busy: undefined, runs: [] });
  });
});

test('after a conversion, only what differs from the baseline is marked as changed', async () => {
  const { session, act } = await tunedSession('glenn');
  await act('circulation', 'fontan');
  const changed = INPUT_KEYS.filter((key) => fieldsOf(session.state)(key).source === 'changed');
  expect(changed).toEqual(['fenestration', 'response']);
});

test('"baseline" overrules what a change of circulation brings, and an emptied field does not', async () => {
  const { session, act } = await tunedSession('glenn');
  await act('newRun');
  session.update((state) => setCirculation(state, 'tcpc-child'));
  await act('set', 'fenestration', 'baseline');
  expect(formInputs(session.state).fenestration).toBe(0);
  await act('set', 'fenestration', 'default');
  expect(formInputs(session.state).fenestration).toBe(4);
});
