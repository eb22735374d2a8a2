import { describe, expect, test } from 'vitest';
import { localEngine } from '../../src/engine/host/local.js';
import { changesLine } from '../../src/figures/changes.js';
import { offersAsChange } from '../../src/workflow/actions/runs/lesion.js';
import { setInput } from '../../src/workflow/edits.js';
import { fieldsOf } from '../../src/workflow/fields.js';
import { openFromFile } from '../../src/workflow/open.js';
import { activeRuns, focusRun, heldIn, pendingRuns, selectedRun } from '../../src/workflow/select.js';
import { newSession, tunedSession } from '../support/session.js';

const names = (session) => session.state.patientCase.runs.map(({ name }) => name);
const response = (session) => selectedRun(session.state).changes.response;

function opened(baseline, runs = [], more = {}) {
  const made = newSession();
  made.session.update((state) =>
    openFromFile(state, { id: 'A', notes: '', baseline, runs, measured: {}, ...more }),
  );
  return made;
}

describe('the response', () => {
  test('a new run is seen minutes later, and a conversion or growth weeks later', async () => {
    const { session, act } = await tunedSession('mbt');
    await act('newRun');
    expect(response(session)).toBe('reflex');
    await act('grow', '3');
    expect(response(session)).toBe('adapted');
    await act('grow', '');
    expect(response(session)).toBe('reflex');
    await act('circulation', 'glenn');
    expect(response(session)).toBe('adapted');
  });

  test('one that was chosen stays, and so does that of an old case', async () => {
    const { session, act } = opened({ circulation: 'mbt' }, [{ name: 'Modified1', changes: { pvri: 3 } }]);
    await act('nextRun');
    await act('circulation', 'glenn');
    expect(session.state.patientCase.runs).toEqual([
      { name: 'Modified1', changes: { pvri: 3, circulation: 'glenn' } },
    ]);
    await act('newRun');
    await act('response', 'at once');
    await act('circulation', 'glenn');
    expect(selectedRun(session.state)).toEqual({
      name: 'Glenn, at once',
      changes: { circulation: 'glenn', response: 'fixed' },
    });
  });

  test("a value typed as the baseline's own is held, and is a change", async () => {
    const { session, act } = await tunedSession('tcpc-child');
    await act('set', 'addBlood', '-150');
    const free = focusRun(session.state).results.hr;
    const { hr } = focusRun(session.state).baseline.inputs;
    await act('set', 'hr', String(hr));
    const run = focusRun(session.state);
    expect(free).toBeGreaterThan(hr + 2);
    expect(run.results.hr).toBeCloseTo(hr, 1);
    expect(changesLine(run.inputs, run.baseline.inputs, heldIn(session.state, run))).toContain(
      `HR held at ${hr} bpm`,
    );
  });

  test('all three stand side by side, and the case stays as it was', async () => {
    const { session, act } = await tunedSession('tcpc-child');
    await expect(act('responses')).rejects.toThrow(/with a change first/);
    await act('set', 'pvri', '4');
    const { patientCase } = session.state;
    await act('responses');
    const { tables, findings } = session.state.view.sheet;
    expect(tables[0].columns.map(({ name }) => name)).toEqual([
      'Baseline',
      'At once',
      'Minutes later',
      'Weeks later',
    ]);
    const [, , minutes, weeks] = tables[0].rows.find(({ key }) => key === 'cavalPressure').cells;
    expect(minutes.value).toBe(focusRun(session.state).results.cavalPressure);
    expect(weeks.value).toBeGreaterThan(minutes.value);
    expect(findings[1]).toMatch(/kidneys retained \d+ ml/);
    expect(session.state.patientCase).toBe(patientCase);
  });
});

describe('growth', () => {
  test('an emptied field takes the grown value', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('grow', '5 years');
    const { value, fallback, baseline, source } = fieldsOf(session.state)('hr');
    expect({ value, source }).toEqual({ value: fallback, source: 'default' });
    expect(fallback).toBeLessThan(baseline);
  });

  test('the journey is made once, and undone in one step', async () => {
    const { session, act } = await tunedSession('mbt');
    await act('journey');
    await act('journey');
    expect(names(session)).toHaveLength(4);
    await act('undo');
    expect(names(session)).toEqual([]);
  });

  test('an archived run draws the waveforms of the run that was saved', async () => {
    const asked = [];
    const engine = {
      ...localEngine,
      simulate: (scenario, request) => (asked.push(scenario), localEngine.simulate(scenario, request)),
    };
    const { session, act } = await tunedSession('tcpc-child', { engine });
    await act('grow', '60');
    await act('set', 'hr', '80');
    const scenario = asked.at(-1);
    await act('beginArchiving', 'A');
    await act('archive', 'A');
    expect(pendingRuns(session.state)).toEqual([]);
    await session.traced();
    expect(asked.at(-1)).not.toBe(scenario);
    expect(asked.at(-1)).toEqual(scenario);
  });
});

describe('no run is rewritten in silence', () => {
  test('a conversion that would drop a change makes a new run, and says so', async () => {
    const { session, act, notices } = newSession();
    await act('archive', 'Example 1');
    await act('nextRun');
    const before = session.state.patientCase.runs;
    await act('circulation', 'glenn');
    expect(session.state.patientCase.runs.slice(0, -1)).toEqual(before);
    expect(notices.at(-1)).toMatch(/"Larger shunt" stays as it was.*Shunt Dia.*new run/);
  });

  test('a lesion moves from the baseline to a run, and the other runs keep it', async () => {
    const runs = [
      { name: 'Anaemic', changes: { hb: 10 } },
      { name: 'Next', changes: { circulation: 'glenn' } },
    ];
    const { session, act } = opened({ circulation: 'mbt', shunt: 5 }, runs);
    await session.computed();
    const flattered = focusRun(session.state).results.o2Delivery;
    expect(offersAsChange(session.state)).toBe(true);
    await act('asChange');
    expect(session.state.patientCase.baseline).toEqual({ circulation: 'mbt' });
    expect(session.state.patientCase.runs.map(({ changes }) => changes.shunt)).toEqual([5, undefined, 5]);
    expect(focusRun(session.state).results.o2Delivery).toBeLessThan(0.9 * flattered);
    await act('undo');
    expect(session.state.patientCase).toMatchObject({ baseline: { shunt: 5 }, runs });
  });

  test('a value is fitted until it is typed over', async () => {
    const run = { name: 'Test', changes: { hr: 90, pvri: 2 }, fitted: ['hr', 'pvri'] };
    const { session, act } = opened({ circulation: 'glenn', pvri: 3, svri: 20 }, [run], {
      fitted: ['pvri', 'svri'],
    });
    await act('nextRun');
    await act('set', 'hr', '90');
    await act('back');
    expect(fieldsOf(session.state)('pvri').source).toBe('fitted');
    await act('set', 'pvri', '3');
    expect(fieldsOf(session.state)('pvri').source).toBe('typed');
    await act('run');
    expect(session.state.patientCase).toMatchObject({ fitted: ['svri'], runs: [{ fitted: ['pvri'] }] });
  });
});

describe('names', () => {
  test('a run is named after its change until the user names it', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('set', 'pvri', '3');
    await act('treat', 'sildenafil');
    expect(names(session)).toEqual(['PVRI 3, Sildenafil']);
    await act('undo');
    expect(activeRuns(session.state).map(({ name }) => name)).toEqual(['Baseline', 'PVRI 3']);
    await act('renameRun', 'Modified1', 'Sick');
    await act('set', 'pvri', '4');
    expect(names(session)).toEqual(['Sick']);
  });

  test('a result that arrives after its run has changed name is still shown', async () => {
    const { session, act } = await tunedSession('glenn');
    await act('newRun');
    const seen = new Set();
    session.onChange(() => seen.add(focusRun(session.state).inputs.hr));
    for (const hr of [110, 120, 130]) session.update((state) => setInput(state, 'hr', hr));
    await session.computed();
    expect([...seen]).toEqual([105, 110, 130]);
  });
});
