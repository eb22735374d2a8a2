import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CIRCULATION_KEYS } from '../../src/vocabulary/circulations.js';
import { inputKeysOf, INPUTS } from '../../src/vocabulary/inputs.js';
import { localEngine } from '../../src/engine/host/local.js';
import { formOf } from '../../src/screens/form.js';
import { paneHeart } from '../../src/screens/output/content.js';
import { TREATMENT_KEYS } from '../../src/workflow/actions/runs/treatments.js';
import { newApp } from '../support/app.js';

const TO_TUNING = ['enter', 'enter'];
const TO_RESULTS = [...TO_TUNING, 'enter'];

describe('the first steps', () => {
  test('the first screen names the line mode and the notice, and the heart follows the picker', async () => {
    const { press, frame } = newApp();
    expect(frame().split('\n')[0]).toContain('--screen-reader');
    expect(frame()).toContain('not for clinical decisions');
    const hearts = new Set();
    for (let at = 0; at < CIRCULATION_KEYS.length; at++) {
      hearts.add(
        frame()
          .split('\n')
          .slice(1, 21)
          .map((line) => line.slice(36))
          .join('\n'),
      );
      await press('down');
    }
    expect(hearts.size).toBe(CIRCULATION_KEYS.length);
  });

  test('Enter alone leads to a labelled heart', async () => {
    const { press, frame } = newApp();
    await press(...TO_RESULTS);
    expect(frame()).toMatch(/Aorta\D+\d+\/\d+ \(55\)/);
  });

  test('in Tuning, Enter after a value moves on, so the next value does not replace it', async () => {
    const { press, type, session } = newApp();
    await press(...TO_TUNING);
    for (const value of ['140', '50']) {
      await type(value);
      await press('enter');
    }
    expect(session.state.draft.settings).toMatchObject({ hr: 140, map: 50 });
    await press('enter');
    expect(session.state.runs[0].results.hr).toBe(140);
  });

  test.each([
    ['ventilation', 'Minute ventilation'],
    ['bolus', 'Saline bolus'],
    ['inotrope', 'Contractility'],
    ['anaemia', 'Haemoglobin'],
  ])('"%s" finds its input', async (word, input) => {
    const { press, type, frame } = newApp();
    await press(...TO_RESULTS, 'n', '/');
    await type('set an input');
    await press('enter');
    await type(word);
    expect(frame()).toContain(`› ${input}`);
  });

  test('a refused value stays in its field, with the reason', async () => {
    const { press, type, frame, session } = newApp();
    await press(...TO_TUNING);
    await type('12abc');
    await press('enter', 'down');
    expect(frame()).toMatch(/HR +!12abc/);
    expect(frame()).toMatch(/HR: "12abc"/);
    await press('backspace', 'backspace', 'backspace', '5', 'down');
    await type('85/45');
    await press('enter');
    expect(session.state.draft.settings).toEqual({
      hr: 125,
      map: 58.33,
      pulsePressure: 40,
      formFactor: 0.3333,
    });
    expect(frame()).toContain('85/45 is a mean of 58.33 mmHg');
    await press('up', '6', '0', 'enter');
    expect(session.state.draft.settings).toEqual({ hr: 125, map: 60 });
  });

  test('typing in a field never triggers a shortcut', async () => {
    const { press, type, session, notices } = newApp();
    await press(...TO_TUNING, 'up');
    await type('q? a/[n]');
    await press('enter');
    expect(session.state.draft.id).toBe('q? a/[n]');
    expect(notices).not.toContain('quit');
  });

  test('a field that does not apply says why, and an unusual value warns', async () => {
    const { press, type, frame } = newApp();
    await press('enter');
    await type('1.8');
    await press('enter');
    expect(frame()).toMatch(/BSA 1.8 m² is unusual/);
    await press('enter', ...Array(6).fill('down'));
    expect(frame()).toContain('Only a TCPC has a fenestration.');
  });

  test.each([
    ['baseline', [['enter'], ['enter']]],
    ['run', [[...TO_RESULTS, 'n']]],
  ])(
    'every input of a %s is on a form with help and what it takes, or in the Treat menu',
    async (scope, steps) => {
      const rows = [];
      // A Glenn and a banded heart have between them every input that shows only where it applies.
      for (const place of [3, 7]) {
        const { press, app } = newApp();
        app.set({ unfolded: ['more', 'advanced', 'age'] });
        await press(...Array(place).fill('down'));
        for (const keys of steps) {
          await press(...keys);
          rows.push(...formOf(app.scene).rows.filter(({ id }) => id in INPUTS));
        }
      }
      const reached = [...rows.map(({ id }) => id), ...TREATMENT_KEYS];
      expect(inputKeysOf(scope).filter((key) => !reached.includes(key))).toEqual([]);
      expect(
        rows.filter(
          ({ key, help, facts, disabled }) =>
            !help || (key && !disabled && !/^(Usual|Choose)/.test(facts[0])),
        ),
      ).toEqual([]);
    },
  );

  test("the original's forms are as short as they were", async () => {
    const { press, app, frame } = newApp();
    const ids = () => formOf(app.scene).rows.map(({ id }) => id);
    expect(
      ids()
        .filter((id) => CIRCULATION_KEYS.includes(id))
        .slice(0, 6)
        .join(),
    ).toBe('mbt,sano,hybrid,glenn,tcpc-child,tcpc-adult');
    await press(...TO_TUNING);
    expect(ids().join()).toBe('id,hr,map,sap,svri,pvri,shunt,fenestration,vo2,hb,more,advanced,primary');
    expect(frame()).toContain('More inputs (9)');
    await press('enter', 'n');
    expect(frame()).toContain('More inputs (13)');
  });
});

describe('what if', () => {
  test('an arrow changes the results with no Run key, from the form or from the heart', async () => {
    const { press, frame, session } = newApp();
    await press(...TO_RESULTS, 'n', 'down', 'right');
    expect(session.state.runs[1].results.hr).toBe(125);
    expect(frame()).toMatch(/COI +\d\.\d\d +\+0\.\d\d/);
    await press('tab', '>', 'u', '>', '>');
    expect(session.state.runs[1].results.hr).toBe(135);
    expect(frame()).toContain('HR 135 bpm');
  });

  test('the baseline is locked', async () => {
    const { press, frame, session } = newApp();
    await press(...TO_RESULTS, 'm', 'down', 'down', 'right', '9');
    expect(frame()).toContain('The baseline is locked');
    expect(session.state.patientCase).toMatchObject({ baseline: { circulation: 'mbt' }, runs: [] });
  });

  test('every label on the heart takes the focus and opens a plot', async () => {
    const { press, app, session } = newApp();
    await press(...TO_RESULTS);
    const { labels } = paneHeart(app.scene);
    const opened = [];
    while (opened.length < labels.length) {
      await press('enter');
      opened.push(session.state.view.plot);
      expect(
        session.state.runs[0].traces.series[opened.at(-1) === 'loop' ? 'ventricleVolume' : opened.at(-1)],
      ).toBeDefined();
      await press('esc', 'down');
    }
    expect(opened.sort()).toEqual(labels.map(({ plot }) => plot).sort());
  });

  test('a run that no patient would survive is marked in every view', async () => {
    const { press, type, frame } = newApp();
    await press(...TO_RESULTS, 'n', '/');
    await type('set');
    await press('enter');
    await type('shunt');
    await press('enter', '1', 'enter');
    expect(frame()).toMatch(/not survivable/i);
    await press('tab');
    for (const view of 'hstivlk') {
      await press(view);
      expect(frame(), view).toMatch(/not survivable/i);
      if ('lk'.includes(view)) await press('esc');
    }
  });

  test('the list of runs renames, duplicates and deletes', async () => {
    const { press, type, frame, session } = newApp();
    await press(...TO_RESULTS, 'n', 'l', 'r');
    await type('Mine');
    await press('enter');
    expect(frame()).toMatch(/Simulation[^]*Mine/);
    await press('d', 'l', 'up', 'x', 'esc');
    expect(session.state.patientCase.runs.map(({ name }) => name)).toEqual(['Mine copy']);
  });

  test('notes are saved with Ctrl-S, and discarded with Esc twice', async () => {
    const { press, type, session } = newApp();
    await press(...TO_RESULTS, 'e');
    await type('one');
    await press('enter', 'q', 'ctrl+s', 'e', 'x', 'esc', 'esc');
    expect(session.state.patientCase.notes).toBe('one\nq');
  });

  test('the cursor of a sweep makes a run', async () => {
    const { press, type, session } = newApp();
    await press(...TO_RESULTS, 'S');
    await type('shunt');
    await press('enter');
    await type('3:4:0.5');
    await press('enter', 'enter', 'enter');
    await press('right', 'right', 'right', 'enter');
    expect(session.state.patientCase.runs[0].changes).toEqual({ shunt: 4, response: 'reflex' });
  });
});

describe('slips', () => {
  test('the nudge keys follow the last change, and forget it in another case', async () => {
    const { press, type, session } = newApp();
    await press(...TO_RESULTS, 'n', '/');
    await type('set');
    await press('enter');
    await type('hb');
    await press('enter', '1', '2', 'enter', 'tab', '>');
    expect(session.state.patientCase.runs[0].changes).toEqual({ hb: 12.5, response: 'reflex' });
    await press('a', 'enter', 'y', ']');
    const loaded = session.state.patientCase;
    await press('h', '>');
    expect(session.state.patientCase).toBe(loaded);
  });

  test('a word typed into a field that cannot be set triggers nothing', async () => {
    const { press, type, frame, app } = newApp();
    await press(...TO_RESULTS, 'm', 'down', 'down');
    await type('closed/a');
    await press('enter');
    expect(app.model).toMatchObject({ edit: undefined, pane: 'controls' });
    expect(app.model.dialog).toBeUndefined();
    expect(frame()).toContain('The baseline is locked');
  });

  test('a study that ends while the user is typing leaves the field in sight', async () => {
    let release;
    let gate = Promise.resolve();
    const engine = {
      ...localEngine,
      simulate: async (...args) => (await gate, localEngine.simulate(...args)),
    };
    const { press, app, session, frame, settle } = newApp({ engine });
    await press(...TO_RESULTS, 'n', 'down');
    gate = new Promise((resolve) => (release = resolve));
    app.act('restoreMap');
    await expect.poll(() => session.state.studying, { timeout: 30_000 }).toBe(true);
    app.press({ name: '9', text: '9' });
    release();
    await settle();
    expect(frame()).toMatch(/HR +9[^]*Solving has finished/);
  });

  test('weight leads to height, with no error between', async () => {
    const { press, frame, session } = newApp();
    await press('enter', 'down', '5', 'enter');
    expect(frame()).not.toContain('needs');
    await press('6', '0', 'enter');
    expect(session.state.draft.settings).toEqual({ weight: 5, height: 60 });
  });

  test('undo works in the list of runs, and says what it undid', async () => {
    const { press, frame } = newApp();
    await press(...TO_RESULTS, 'n', 'l', 'x', 'u');
    expect(frame()).toContain('Undid deleting "Modified1"');
  });

  test('a table opens with the selected run in sight', async () => {
    const { press, frame } = newApp();
    await press(...TO_RESULTS, ...Array(9).fill('ctrl+n'), 't');
    expect(frame()).toContain('Modified9');
  });

  test("Tab completes a file's name", async () => {
    const { press, type, session, folder } = newApp();
    writeFileSync(join(folder, 'patient.json'), '{"id":"Found","baseline":{"circulation":"sano"}}');
    await press('O');
    await type(join(folder, 'pa'));
    await press('tab', 'enter');
    expect(session.state.patientCase.id).toBe('Found');
  });
});

describe('the archive screen', () => {
  test('filters as you type, asks before deleting, and restores the examples', async () => {
    const { press, type, frame } = newApp();
    await press('a');
    await type('adult');
    expect(frame()).toContain('Example 3');
    expect(frame()).not.toContain('Example 1');
    await press('ctrl+d', 'enter');
    expect(frame()).toContain('Example 3');
    await press('end', 'ctrl+d', 'y');
    expect(frame()).not.toMatch(/Example 3.*m²/);
    await press('ctrl+e');
    expect(frame()).toMatch(/Example 3.*m²/);
  });
});

test('the longest label does not run into the longest value', async () => {
  const { press, frame, app } = newApp({ width: 140, height: 40 });
  await press(...TO_RESULTS, 'n');
  const goTo = async (label) => {
    for (let n = 0; n < 60 && !formOf(app.scene).focused.label.includes(label); n++) await press('down');
  };
  await goTo('Advanced');
  await press('enter');
  await goTo('Atrial Septum');
  expect(frame()).toContain('Atrial Septum baseline');
  expect(frame()).toMatch(/Simulation +Modified1/);
});
