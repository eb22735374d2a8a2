import { expect, test } from 'vitest';
import { read, refusal } from '../read.js';

const column = (heading: string, cells: string) =>
  `circulation,"${heading}"\n${cells
    .split(' ')
    .map((cell) => `fontan,${cell}`)
    .join('\n')}`;

test.each([
  ['fenestration', '1 0 1'],
  ['fenestration', '1 2 2'],
  ['fenestration', '1.0 0.0 99'],
  ['av_regurgitation', '3 2 0'],
  ['AVVR', '2 none 4 2+'],
  ['ap_collateral', '1 0'],
  ['coarctation', '1 0'],
  ['lpaStenosis', '2 0 3'],
  ['svcStenosis', '1 2 4'],
  ['pump', '1 0'],
])('%s holding %s is not run as measurements', async (heading, cells) => {
  const { notes, patients, csv } = await read(column(heading, cells));
  expect(notes).toMatch(/look like codes .* --codes "\w+: \d=.*head the column/);
  expect(patients[0].planned).toEqual([]);
  expect(patients[0].error).toContain('looks like a code');
  if (heading !== 'pump') expect((await read(csv)).patients[0].planned).toEqual([]);
});

test.each([
  ['fenestration', '0 4 3'],
  ['fenestration', '1 2.5'],
  ['fenestration', '0 0'],
  ['fenestration (mm)', '1 0'],
  ['avRegurgitation', '0 3 20'],
  ['avRegurgitation', '0 5'],
  ['avRegurgitation', '3% 2'],
  ['rpaStenosis', '2 3'],
  ['pvri', '1 2 3'],
  ['met', '1 2 3'],
])('%s holding %s is measurements', async (heading, cells) => {
  const { notes, faults, csv } = await read(column(heading, cells));
  expect(notes + faults + (await read(csv)).faults).not.toContain('code');
});

test.each([
  ['coarctation', '2 0 1 3'],
  ['fenestration', '2 0 1 3 4'],
  ['apCollateral', '4 0'],
])('%s holding %s may be either, so it runs with a note', async (heading, cells) => {
  const { notes, faults, inputs } = await read(column(heading, cells));
  expect(notes).toMatch(/may be measurements, and run as .* --codes/);
  expect(faults).toBe('');
  expect(inputs.map((each) => each[heading]).join(' ')).toBe(cells);
});

test('--codes says what they mean, for the circulation and the user’s own columns too', async () => {
  const file = 'circulation,Fenes Dia,avvr,Sex\n3,1,3,2\n3,0,9,1\n2,0,mild,1\n3,7,0,1';
  const codes = [
    'circulation: 2=glenn, 3=fontan',
    'Fenes Dia:0=no,1=4.5',
    'avRegurgitation: 0=none; 3=severe; 9=unknown',
    'sex: 1=male 2=female',
  ];
  const { inputs, faults, notes } = await read(file, { codes });
  expect(inputs).toMatchObject([
    { circulation: 'tcpc-child', fenestration: 4.5, avRegurgitation: 50, sex: 'female' },
    { fenestration: 0, avRegurgitation: 0, sex: 'male' },
    { circulation: 'glenn', avRegurgitation: 15 },
    undefined,
  ]);
  expect(faults).toContain('"7" is not one of its codes. Allowed: 0, 1.');
  expect(notes).not.toContain('look like codes');
  expect((await read(file)).notes).toContain('--codes "circulation: 1=mbt');
});

test('a heading may hold its own legend', async () => {
  const { inputs } = await read(column('AV Regurg (0 = none, 1 = trivial, 2 = mild to moderate)', '2 1'));
  expect(inputs).toMatchObject([{ avRegurgitation: 25 }, { avRegurgitation: 0 }]);
});

test('codes in a column of the user’s own are noted, and the row runs', async () => {
  const { inputs, notes, remarks } = await read(column('oxygen', '1 0'));
  expect(inputs).toMatchObject([{ fio2: 21 }, { fio2: 21 }]);
  expect([notes, remarks]).toEqual([
    expect.stringContaining('like codes'),
    expect.stringContaining('runs without it'),
  ]);
});

test.each([
  ['avvr', 'should name a column and then each code'],
  ['avvr: 1=mild, 1=severe', 'each code once'],
  ['hb: 1=12', 'no column that is read as an input is headed "hb"'],
  ['avvr: 1=mlid', '"mlid"'],
])('--codes %j is refused', async (option, cause) => {
  expect(await refusal(column('avvr', '1'), { codes: [option] })).toContain(cause);
});
