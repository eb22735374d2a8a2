import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { speakable } from '../../src/reader/speech.js';
import { ACTION_IDS, ACTIONS } from '../../src/workflow/actions/index.js';
import { converse, newSession } from '../support/session.js';

const talk = (...lines) => converse(newSession().session, lines);
const after = (said, line) => said.slice(said.lastIndexOf(`: ${line}\n`));

describe('the line mode', () => {
  test('Enter alone reaches a first result, with the aorta first', async () => {
    const said = await talk('', '', '');
    expect(said.split('\n')[0]).toMatch(/line mode.*not for clinical decisions/);
    expect(said).toMatch(
      /Baseline results.*\nAorta: systolic \d+, diastolic \d+, mean 55 millimetres of mercury; saturation \d+ percent\./,
    );
  });

  test('an experienced user needs no menu, and hears only what changed', async () => {
    const said = await talk(
      'type glenn',
      'set heart rate to 110',
      'hb=150 g/L',
      'run',
      'set pvri 3',
      'terse',
      'show aorta',
    );
    expect(said).toContain('Heart rate is 110 beats a minute.');
    expect(said).toContain('Haemoglobin is 15 grams per decilitre.');
    const change = after(said, 'set pvri 3').split('terse')[0];
    expect(change).toMatch(/Mean pulmonary artery pressure rises from/);
    expect(change.split('\n').length).toBeLessThan(12);
    expect(after(said, 'show aorta')).toMatch(
      /Aorta: systolic \d+, diastolic \d+, mean \d+; saturation \d+\./,
    );
  });

  test('help, back, repeat and quit work inside a question', async () => {
    const said = await talk(
      'set hr',
      'help',
      'repeat',
      'back',
      'set hr',
      '130',
      'archive',
      'quit',
      'no',
      'back',
      'notes',
      'quit',
      'quit',
      'about',
    );
    expect(said).toMatch(/To go back, type: back\.[^]*: repeat\nThe resting rate/);
    expect(said).toContain('Heart rate is 130');
    expect(said.match(/Quit without saving\?/g)).toHaveLength(2);
    expect(said).not.toContain('About svsim');
  });

  test('bad input names the cause and asks again', async () => {
    const said = await talk('set wieght 4', 'set weight', '4500', '4500 g', 'set met 3', 'rnu', '99');
    expect(said).toContain('Did you mean "weight"?');
    expect(said).toMatch(/"4500" is out of range.*type "4500 g"/);
    expect(said).toContain('Weight is 4.5 kilograms.');
    expect(said).toMatch(/can only be set in a modified run/);
    expect(said).toMatch(/"rnu" is not a command/);
    expect(said).toContain('There is no number 99');
  });

  test('taking the offered value leaves a default as a default', async () => {
    const { session } = newSession();
    await converse(session, ['set hr', '']);
    expect(session.state.draft.settings).toEqual({});
  });

  test('tables are read by row or by run', async () => {
    const said = await talk(
      'run',
      'set hr 140',
      'results row heart rate',
      'inputs run modified1',
      'results by row',
    );
    expect(said).toContain(
      'Run 2 has heart rate 140.\nHeart rate, in beats a minute: Baseline, 120; Run 2, 140.',
    );
    expect(said).toContain(
      'Run 2.\nHeart rate: 140 beats a minute.\nResponse: minutes later.\nAll other inputs are the same as the baseline.',
    );
    expect(after(said, 'results by row').split('\n').length).toBeGreaterThan(40);
  });

  test('a flagged run is flagged ahead of any of its numbers', async () => {
    const said = await talk('run', 'set shunt 1', 'show aorta', 'heart', 'loops', 'results row coi');
    for (const line of ['set shunt 1', 'show aorta', 'heart', 'loops', 'results row coi']) {
      expect(after(said, line).split('command or Enter')[0], line).toMatch(/not survivable/);
    }
  });

  test('notes are added to, and back discards', async () => {
    const { session } = newSession();
    await converse(session, [
      'run',
      'notes',
      'one',
      'save',
      'notes',
      'add',
      'two',
      'save',
      'notes',
      'replace',
      'three',
      'back',
      'yes',
    ]);
    expect(session.state.patientCase.notes).toBe('one\ntwo');
  });

  test('a list takes the commands that belong to it', async () => {
    const { session } = newSession();
    await converse(session, ['run', 'new run', 'runs', 'rename 2 My run', 'runs', 'duplicate 2']);
    expect(session.state.patientCase.runs.map(({ name }) => name)).toEqual(['My run', 'My run copy']);
  });

  test('everything that it says is plain ASCII, with no symbol for a unit', async () => {
    const said = await talk(
      ...[
        'about',
        'help all',
        '5',
        '',
        'more',
        'list',
        'back',
        '',
        'heart',
        'exercise 3',
        'set pumpRpm 3000',
        'summary',
        'results by run',
        'inputs by row',
      ],
      ...[
        'plot ivc flow',
        'loops',
        'compare example 1',
        'show oxygen',
        'sweep pvri 1:3:1 none coi',
        'study',
        '2',
        '1',
        'solve pvri paMean 13',
      ],
      ...['measured paMean 13', 'fit', '1', 'archive', 'back', 'set svri 1600'],
    );
    expect(said).not.toMatch(/is not a command/);
    expect(said.match(/.*([^\n -~]|mmHg|l\/min|Qp\/Qs|SVRI|PVRI).*/g)).toBeNull();
  });

  test('no sequence of lines crashes it, hangs it, or loses an archived case', async () => {
    const long = ['fit', 'solve', 'restoreMap', 'sweep', 'uncertainty', 'deleteCase', 'quit'];
    const commands = ACTION_IDS.filter((id) => !long.includes(id)).map((id) => ACTIONS[id].words[0]);
    const others = [
      '',
      '',
      '1',
      '2',
      '3',
      'back',
      'back',
      'help',
      'repeat',
      'show',
      'set pvri 4',
      'set hr 1e999',
      'convert glenn',
      'convert fontan',
      '"',
      '__proto__',
      'set constructor 1',
      '\x1b[2J',
    ];
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...commands, ...others, ...others), { minLength: 50, maxLength: 50 }),
        async (lines) => {
          const { session, archive } = newSession();
          const said = await converse(session, ['run', 'save', 'Kept', ...lines]);
          expect(said).not.toMatch(/NaN|undefined|Cannot read prop|is not a function|\[object/);
          expect(said).not.toContain('\x1b');
          expect((await archive.list()).cases.filter(({ example }) => !example)).not.toEqual([]);
        },
      ),
      { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 15), endOnFailure: true },
    );
  }, 600_000);
});

test.each([
  ['PVRI 2.3 WU·m²', 'P V R I 2.3 Wood units times square metres', 'P V R I 2.3'],
  ['1 mm or 2.1 mm', '1 millimetre or 2.1 millimetres', '1 or 2.1'],
  ['from 74 to 81%.', 'from 74 to 81 percent.', 'from 74 to 81.'],
  ['-4 mmHg in "5 mm MAP"', 'minus 4 millimetres of mercury in "5 mm MAP"', 'minus 4 in "5 mm MAP"'],
  ['3 l/min/m² and 2 ml', '3 litres a minute per square metre and 2 millilitres', '3 and 2'],
])('%j is spoken in words', (text, verbose, terse) => {
  expect([speakable(text, false), speakable(text, true)]).toEqual([verbose, terse]);
});

describe('nothing is lost or misheard', () => {
  test.each([[['quit']], [[]]])(
    'notes being typed in an archived case are kept when it ends with %j',
    async (ending) => {
      const { session, archive } = newSession();
      await converse(session, [
        'run',
        'save Ana',
        'notes',
        'old',
        'save',
        'notes',
        'replace',
        'new',
        ...ending,
      ]);
      await session.close();
      expect((await archive.load('Ana')).patientCase.notes).toBe('old\n\nAn unfinished edit:\nnew');
    },
  );

  test('quit asks about notes being typed in a case that is not archived', async () => {
    expect(await talk('run', 'notes', 'one', 'quit')).toContain('Quit without saving?');
  });

  test('a number means the same run at the prompt as in the list', async () => {
    const { session } = newSession();
    await converse(session, ['run', 'new', 'new', 'new', 'delete 2', 'rename 2 Second', 'runs 1']);
    expect(session.state.patientCase.runs.map(({ name }) => name)).toEqual(['Second', 'Modified3']);
    expect(session.state.selected).toBe('Baseline');
  });

  test('a new baseline is read out, with the changes that it had no place for', async () => {
    const said = after(await talk('run', 'set shunt 4.5', 'back', 'glenn', 'run'), 'run');
    expect(said).toMatch(/no place for shunt diameter from "Shunt Dia 4.5"[^]*Baseline results, Glenn/);
  });

  test('an out-of-date study says so, and cannot be kept or saved', async () => {
    const sweep = await talk(
      'run',
      'sweep hr 90:110:10 none coi',
      'back',
      'set map 50',
      'csv',
      'run',
      'study findings',
      'csv',
      'keep 90',
    );
    expect(sweep.match(/inputs have changed|out of date|Since this study/g)).toEqual([
      'inputs have changed',
      'out of date',
      'out of date',
      'Since this study',
    ]);
    expect(await talk('run', 'measured paMean 15', 'fit', '1', 'measured paMean 9', 'keep')).toContain(
      'the measurements have changed',
    );
  });

  test('differences are called changes', async () => {
    expect(await talk('run', 'set hr 130', 'differences', 'results row hr')).toContain(
      'Run 2 change, plus 10',
    );
  });

  test('every command is answered, and repeat asks the question again', async () => {
    const said = await talk(
      'type mbt',
      'run',
      'convert',
      'help',
      'repeat',
      'to sano',
      'back',
      'convert to sano',
      'baseline',
    );
    expect(after(said, 'type mbt')).toContain('Nothing has changed.');
    expect(after(said, 'repeat')).toMatch(/^: repeat\nCirculation\./);
    expect(said).toMatch(/with circulation Sano[^]*: baseline\nBaseline results/);
  });
});

describe('a run that has taken the name of its change', () => {
  async function namesAfter(...lines) {
    const { session } = newSession();
    await converse(session, ['type glenn', 'run', 'set pvri 3', 'new run', 'set hb 12', ...lines]);
    return session.state.patientCase.runs.map(({ name }) => name);
  }

  test.each([
    [['rename run Modified1 Foo'], ['Foo', 'Hb 12']],
    [['rename modified 1 Foo bar'], ['Foo bar', 'Hb 12']],
    [['rename PVRI 3 Foo'], ['Foo', 'Hb 12']],
    [['rename Low Hb'], ['PVRI 3', 'Low Hb']],
    [['rename run Modified9 Foo'], ['PVRI 3', 'Hb 12']],
    [
      ['new run', 'set hr 90', 'delete run Modified1', 'rename run Modified2 Foo'],
      ['Foo', 'HR 90'],
    ],
    [
      ['delete run Modified1', 'undo', 'rename run Modified2 Foo'],
      ['PVRI 3', 'Foo'],
    ],
  ])('after %j the runs are %j', async (lines, names) => {
    expect(await namesAfter(...lines)).toEqual(names);
  });
});
