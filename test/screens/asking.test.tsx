import { describe, expect, test } from 'vitest';
import { formOf } from '../../src/screens/form.js';
import { selectedRun } from '../../src/workflow/select.js';
import { newApp } from '../support/app.js';

const TO_RESULTS = ['enter', 'enter', 'enter'];

async function atResults(options) {
  const made = newApp(options);
  await made.press(...TO_RESULTS);
  return made;
}

describe('a question beside the output', () => {
  const text = Array.from({ length: 150 }, (_, at) => `w${at}`).join(' ');
  const options = ['Rises', 'Falls'].map((label) => ({ value: label, label }));

  test.each([
    ['h', /Atrium/],
    ['t', /Heart rate +bpm/],
  ])('leaves view %s in sight, and Enter shows all the text before it answers', async (key, output) => {
    const { app, press, frame, settle } = await atResults();
    await press(key);
    let answer;
    app.start(async () => (answer = await app.ui.choose({ title: 'Guess', text, options, beside: true })));
    await settle();
    const seen = new Set();
    while (!answer) {
      expect(frame()).toMatch(output);
      expect(frame()).toMatch(/Rises[^]*Falls/);
      for (const word of frame().match(/w\d+/g)) seen.add(word);
      await press('enter');
    }
    expect([answer, seen.size]).toEqual(['Rises', 150]);
    expect(frame()).not.toContain('Guess');
  });

  test('under a plot, short answers share a row', async () => {
    const { app, press, frame, settle } = await atResults();
    await press('v');
    let answer;
    app.start(async () => (answer = await app.ui.choose({ title: 'Guess', options, beside: true })));
    await settle();
    expect(frame()).toMatch(/Rises +Falls/);
    await press('right', 'enter');
    expect(answer).toBe('Falls');
  });

  test('waits while the user looks at another view', async () => {
    const { app, press, type, frame, settle } = await atResults();
    let answer;
    app.start(async () => (answer = await app.ui.ask({ title: 'Hb?', beside: true, parse: Number })));
    await settle();
    await press('1', 'tab', 'p');
    await type('aort');
    await press('enter');
    expect(frame()).toMatch(/Plot of 1 run[^]*Hb\?/);
    await press('n', 'tab', '4', 'enter');
    expect([answer, app.state.patientCase.runs]).toEqual([14, []]);
  });
});

describe('why', () => {
  async function withWiderShunt() {
    const made = await atResults();
    await made.press('n', 'down', 'down', 'down', 'down', '4', 'enter', 'tab');
    return made;
  }

  test('explains the row that was moved to, and keeps it in sight', async () => {
    const { press, frame } = await withWiderShunt();
    await press('t', ...Array(14).fill('down'), 'W');
    expect(frame()).toMatch(/Aorta mean +mmHg[^]*Why: mean aortic pressure/);
  });

  test('the arrows go on past the last row, to the text beneath, and come back', async () => {
    const { press, frame } = await withWiderShunt();
    await press('s');
    const first = frame();
    await press(...Array(30).fill('down'));
    expect(frame()).toContain('Against the baseline');
    await press(...Array(30).fill('up'));
    expect(frame()).toBe(first);
  });

  test('the menu opens from an explanation', async () => {
    const { press, type, frame } = await withWiderShunt();
    await press('W', 'enter');
    expect(frame()).toContain('Why: oxygen delivery');
    await type('/treat');
    await press('enter');
    expect(frame()).toMatch(/Treat[^]*Milrinone/);
  });
});

describe('leaving', () => {
  test('Ctrl-C quits at once when nothing would be lost', async () => {
    const { press, notices } = await atResults();
    await press('ctrl+c');
    expect(notices).toContain('quit');
  });

  test('Ctrl-C asks even about a value that is still being typed, and a second one quits', async () => {
    const { press, frame, notices } = newApp();
    await press('enter', 'enter', '9', '9', 'ctrl+c');
    expect(frame()).toContain('Save and quit');
    await press('esc', 'ctrl+c');
    expect(notices).not.toContain('quit');
    await press('ctrl+c');
    expect(notices).toContain('quit');
  });

  test('save and quit runs and archives a patient who was only described', async () => {
    const { press, type, notices, archive } = newApp();
    await press('enter', 'enter', '9', '9', 'ctrl+c', 's');
    await type('Ana');
    await press('enter');
    expect(notices).toContain('quit');
    expect((await archive.load('Ana')).runs[0].results.hr).toBe(99);
  });

  test('from the notes, going back finds them as they were, and saving keeps them', async () => {
    const { press, type, archive } = await atResults();
    await press('e', 'a', 'ctrl+c', 'n', 'b', 'ctrl+c', 's');
    await type('Ana');
    await press('enter');
    expect((await archive.load('Ana')).patientCase.notes).toBe('ab');
  });

  test.each([[['N']], [['a', 'enter']], [['q']]])(
    '%j offers to save, and backing out of that loses nothing',
    async (keys) => {
      const { press, frame, session, notices } = await atResults();
      await press('n', 'down', 'right', 'tab', ...keys);
      const { patientCase } = session.state;
      expect(frame()).toContain('Save and');
      await press('s', 'esc');
      expect(session.state.patientCase).toBe(patientCase);
      expect(notices).not.toContain('quit');
    },
  );
});

describe('the menu', () => {
  async function find(words) {
    const made = await atResults();
    await made.press('/');
    await made.type(words);
    await made.press('enter');
    return made;
  }

  test('finds a circulation and a treatment', async () => {
    expect(selectedRun((await find('glenn')).session.state).name).toBe('Glenn');
    expect(selectedRun((await find('norepinephrine')).session.state).name).toBe('Noradrenaline');
  });

  test('finds an input on whichever form has it', async () => {
    const { press, frame } = await find('sex');
    await press('f', 'enter');
    expect(frame()).toMatch(/› Sex +female/);
  });

  test('finds a result', async () => {
    expect((await find('stroke work')).frame()).toMatch(/Stroke work +J +0\.\d/);
  });
});

describe('at 80 x 24', () => {
  test('only a treatment in use has a row, whose arrows step its dose', async () => {
    const { press, type, app, frame } = await atResults();
    await press('T');
    await type('milr');
    await press('enter', 'right');
    expect(frame()).toMatch(/› Milrinone +high/);
    expect(frame()).not.toContain('Dopamine');
    await press('delete', 'up');
    expect(formOf(app.scene).rows.map(({ id }) => id)).not.toContain('milrinone');
  });

  test('Compare Case opens the Summary with both baselines, whose headings stay as it scrolls', async () => {
    const { press, type, frame } = newApp();
    await press('a');
    await type('example 2');
    await press('enter', '[', 'h', 'c');
    await type('example 1');
    await press('enter', 'esc', 's');
    expect(frame()).toMatch(/^Result +Baseline +.*Baseline/m);
    expect(frame()).toMatch(/^Aorta sat.*\nO2 delivery/m);
    await press('down', 'down', 'down', 'right');
    expect(frame()).toMatch(/columns 2–[^]*^Result/m);
  });

  test('Compare Case leaves the heart, which has no room for it', async () => {
    const { press, session } = await atResults();
    await press('c', 'down', 'enter');
    expect(session.state.view.kind).toBe('summary');
  });

  test('the footer offers only the scrolling that works, and inputs that no run uses have no row', async () => {
    const { press, frame } = await atResults();
    await press('s');
    expect(frame()).not.toMatch(/scroll|columns/);
    await press('i', 'end');
    expect(frame()).toContain('IVC Sten');
    expect(frame()).not.toMatch(/Milrinone|Response/);
  });
});
