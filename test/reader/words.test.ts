// What the line mode understands, and what it leaves unsaid.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { speakable } from '../../src/reader/speech.js';
import { converse, newSession } from '../support/session.js';
import { KEY, onTerminal } from '../support/terminal.js';

async function after(...lines) {
  const { session } = newSession();
  const said = await converse(session, lines);
  const last = said
    .slice(said.lastIndexOf(`: ${lines.at(-1)}\n`))
    .split('\n')
    .slice(1, -2)
    .join('\n');
  return { said, last: last.replace(/\n[^\n]*(Enter[^\n]*): $/, ''), state: session.state };
}

describe('plain words', () => {
  test.each([
    ['4.8 kg', { weight: 4.8 }],
    ['58cm', { height: 58 }],
    ['4.8 kilograms, 58 centimetres.', { weight: 4.8, height: 58 }],
    ['4800 g and 0.58 m', { weight: 4.8, height: 58 }],
    ['7 lb 8 oz', { weight: 3.402 }],
    ['1 ft 11 in', { height: 58.42 }],
    ['0.3 m2', { bsa: 0.3 }],
    ['3 months old', { age: 0.25 }],
    ['85/45 (58)', { map: 58, pulsePressure: 40 }],
    ['weight is 5', { weight: 5 }],
    ['hct 45', { hb: 15 }],
    ['oxygen 40%', { fio2: 40 }],
  ])('%j describes the patient', async (line, settings) => {
    const { state } = await after('1', line);
    for (const [key, value] of Object.entries(settings))
      expect(state.draft.settings[key]).toBeCloseTo(value, 2);
  });

  test.each([
    ['what if shunt 4', { shunt: 4 }],
    ['What if the shunt is 4 mm?', { shunt: 4 }],
    ['what if shunt 4 and hb 12', { shunt: 4, hb: 12 }],
    ['what happens if I give milrinone', { milrinone: 1 }],
    ['try heart rate 100', { hr: 100 }],
    ['what if we raise heart rate by 10', { hr: 130 }],
    ['what if we halve the heart rate', { hr: 60 }],
    ['what about hb 10', { hb: 10 }],
    ['what if we transfuse to 17', { hb: 17 }],
    ['what if we give a fluid bolus of 30 ml', { addBlood: 30 }],
    ['what if we pace at 150', { hr: 150 }],
    ['what if 3 months later', { grow: 3 }],
    ['what if junctional', { rhythm: 'junctional' }],
    ['what if we do a glenn', { circulation: 'glenn' }],
  ])('%j is a run, even before the baseline has been run', async (line, changes) => {
    const { state } = await after(line);
    expect(state.patientCase.baseline).toEqual({ circulation: 'mbt' });
    expect(state.patientCase.runs).toMatchObject([{ changes }]);
  });

  test.each([
    ['oxygen delivery', /^Oxygen delivery: \d+/],
    ['what is the cardiac index?', /^Cardiac output index: \d/],
    ['aorta', /^Aorta: systolic/],
    ['help oxygen delivery', /^Oxygen delivery is a result, in .*\nTo hear it, type: show oxygen delivery\./],
    ['why', /^Why[^]*The shunt is wider/],
    ['why did the oxygen delivery fall?', /^Why: oxygen delivery/],
    ['define omega', /^Oxygen excess factor is a result/],
    ['help kawashima', /azygos/],
    ['compare runs', /Aortic saturation, in percent: Baseline, \d+; Run 2, \d+\./],
    ['compare with baseline', /Oxygen delivery, in .*: Baseline, \d+; Run 2/],
    ['print', /^Save the worksheet as/],
    ['saturation 80', /is a result.*type: measured saturation 80\./],
    ['sweep heart rate 100:120:10 none oxygen delivery', /Oxygen delivery against heart rate/],
    ['responses', /Baseline, \d+; "At once", \d+; "Minutes later", \d+; "Weeks later", \d+/],
    ['journey', /^Glenn, 5 months: aortic saturation \d+ percent; oxygen delivery/m],
    ['wiggers', /the outflow valve opens/],
    ['venous return', /Baseline: the curves cross at/],
    ['braille ivc flow 20', /^[\u2800-\u28ff]{20}$/m],
    ['sound aorta a.wav', /^Aortic pressure, from [^]*Saved .*a\.wav/],
  ])('%j is answered', async (line, answer) => {
    expect((await after('run', 'set shunt 4', line)).last).toMatch(answer);
  });

  test.each([
    ['measured svc 52%', { svcSat: 52 }],
    ['measured svc 9 mmHg', { svcPressure: 9 }],
    ['measured SpO2 = 80', { aortaSat: 80 }],
    ['measured aorta 85/45 (58)', { aortaSys: 85, aortaDia: 45, aortaMean: 58 }],
  ])('in %j the unit decides', async (line, measured) => {
    expect((await after('run', line)).state.patientCase.measured).toEqual(measured);
  });

  test('open finds an archived case, and load a file', async () => {
    const { state } = await after('run', 'save as Ana', 'export b.json', 'open example 2', 'open case ana');
    expect(state.archiving.id).toBe('Ana');
    expect(
      (await after('run', 'id Bo', 'export b.json', 'new patient', 'load b.json')).state.patientCase.id,
    ).toBe('Bo');
  });

  test.each(['\x1b', '\x1b[A', '\x1b[27;2;13~', '\x1bOD\x1b'])(
    '%j before a command is dropped',
    async (keys) => {
      expect((await after(`${keys}quit`, 'about')).said).not.toMatch(/Error|About svsim/);
      expect((await after(keys)).state.step).toBe('type');
    },
  );
});

describe('a way on from each stumble', () => {
  test.each([
    [['1', '3.2 kg', 'next'], /needs Height.*type: set height/],
    [['1', 'give milrinone'], /Milrinone is usual/],
    [['1', 'give saline 10'], /type: run\./],
    [['run', 'what a day'], /not a command\. To hear/],
    [['run', 'only tell me saturation'], /you hear only aortic saturation/],
    [['run', 'pv loop'], /Pressure-volume loop/],
    [['run', 'set pvri 3', 'runs'], /2\. Run 2: .*3/],
    [['run', 'sound aorta', 'braille aorta'], /looks like a command/],
    [['run', 'terse', 'grow 2'], /2 months of growth/],
    [['run', 'grow to 2 kg'], /already/],
    [['1', '1 month', 'run', 'grow to 5 months'], /with 4 months of growth/],
    [['learn too pink', '', 'goes up'], /You were right/],
    [['learn too pink', 'stop'], /To go on, type: learn/],
    [['mystery 2673', 'echo'], /Ejection fraction \d+/],
    [['mystery 2673', 'give fluid'], /trial is then undone/],
  ])('%j', async (lines, answer) => {
    const { said } = await after(...lines);
    expect(said.slice(said.lastIndexOf(`: ${lines.at(-1)}\n`))).toMatch(answer);
  });

  test('a child grows to the weight that is asked for', async () => {
    const { state } = await after('1', '3.5 kg, 51 cm', 'run', 'grow to 6 kg');
    expect(state.runs[1].inputs.weight).toBeCloseTo(6, 0);
  });
});

describe('only what changed', () => {
  test('a second change is told against the first, with no warning said twice', async () => {
    const { last, said } = await after('glenn', 'run', 'set pvri 6', 'set hb 11');
    expect(last).toMatch(
      /^Now with haemoglobin 11 grams per decilitre\. Since the last change:\n[^]*Oxygen delivery falls/,
    );
    expect(said.match(/is unusual for this patient/g)).toHaveLength(1);
  });

  test('what the body did is said, and a flag is said every time', async () => {
    expect((await after('6', 'run', 'set addBlood -500')).last).toMatch(
      /minutes later[^]*In response, heart rate rose by \d+/,
    );
    expect((await after('run', 'set shunt 1', 'set hb 16')).last).toMatch(/^Caution: .*not survivable/);
  });

  test('the listener chooses the results', async () => {
    const told = async (...lines) =>
      (await after('run', ...lines)).last.match(/^.*(?= (rises|falls) from)/gm);
    expect(await told('watch qp/qs, sats and edp', 'unwatch edp', 'set shunt 4')).toEqual([
      'Pulmonary to systemic flow ratio',
      'Aortic saturation',
    ]);
    expect(await told('watch sats', 'watch also tpg', 'set shunt 4')).toEqual([
      'Aortic saturation',
      'Transpulmonary gradient',
    ]);
    expect(await told('watch sats', 'unwatch', 'set shunt 4')).toHaveLength(5);
    vi.stubEnv('SVSIM_WATCH', 'oxygen delivery');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect((await after('run')).last).toMatch(/shunt\.\nOxygen delivery: \d+ [^\n]*\nNow ask/);
  });
});

describe('what is heard', () => {
  test('every command that help offers works as it is said', async () => {
    for (const start of [[], ['run', 'set hb 14']]) {
      const offered = (await after(...start, 'help')).last.match(/(?<=, type: ).*$/gm);
      expect(offered.length).toBeGreaterThan(5);
      for (const command of offered)
        expect((await after(...start, command)).said, command).not.toContain('Error.');
    }
  });

  test('cardiac output index has one name, and braille comes only when asked for', async () => {
    const { said } = await after(
      'run',
      'show output',
      'set svri 10',
      'show coi',
      'results row coi',
      'plot aorta',
      'wiggers',
      'venous return',
      'details',
      '1',
    );
    expect(new Set(said.toLowerCase().match(/\w+ output index|\bcoi\b(?!\n)/g))).toEqual(
      new Set(['cardiac output index']),
    );
    expect(said).not.toMatch(/[^\n -~]/);
  });

  test('the released numbers of the first menu stand, and the other circulations follow', async () => {
    const chosen = async (...lines) => (await after(...lines)).state.draft.circulation;
    expect([await chosen('4'), await chosen('6'), await chosen('9', '1'), await chosen('pa band')]).toEqual([
      'glenn',
      'tcpc-adult',
      'hlhs',
      'pa-band',
    ]);
    expect((await after('7')).last).toMatch(/^Archive\./);
  });

  test.each([
    ['a 3.5 mm shunt', 'a 3.5 millimetre shunt'],
    ['(82 - 65) / (97 - 65) = 0.53', '(82 minus 65) over (97 minus 65) equals 0.53'],
    [
      'Blood pressure 73/48. Type done to skip the rest.',
      'Blood pressure 73 over 48. To skip the rest, type: done.',
    ],
    ['Weight (kg)', 'Weight, in kilograms'],
    ['x2 of 10 ml/kg', 'times 2 of 10 millilitres per kilogram'],
    ['at 0.5 µg/kg/min', 'at 0.5 micrograms per kilogram a minute'],
  ])('%j is spoken in words', (text, words) => expect(speakable(text, false)).toBe(words));
});

describe('at a terminal', () => {
  test.each([
    ['c', 130],
    ['d', 0],
  ])(
    'Ctrl-%s asks before work is lost, and ends the program when it is pressed again',
    async (letter, exitCode) => {
      const terminal = onTerminal(['--screen-reader']);
      const says = async (keys, words) => {
        const from = terminal.raw().length;
        terminal.type(keys);
        await terminal.hears(words, from);
      };
      await terminal.hears('Enter for 1');
      await says('hr 99\r', /is 99[^]*Enter for 1/);
      await says(KEY.ctrl(letter), /Save and quit[^]*Enter for 1/);
      await says('\rshow hr\r', /Heart rate: 99[^]*Enter for 1/);
      await says(KEY.ctrl(letter), /Save and quit[^]*Enter for 1/);
      terminal.type(KEY.ctrl(letter));
      expect(await terminal.exit).toMatchObject({ exitCode });
    },
  );
});
