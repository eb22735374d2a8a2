import { expect, test } from 'vitest';
import { mendArguments } from '../../../src/cli/arguments/stray-words.js';
import { createProgram } from '../../../src/cli/program.js';
import { svsim } from '../../support/cli.js';

/** The arguments that a shell makes of `line` with no quotes in it, mended, with | between them. */
function mended(line: string) {
  const notes: string[] = [];
  const args = mendArguments(createProgram(), line.split(' '), (note) => notes.push(note));
  return { line: args.join('|'), said: notes.join(' ') };
}

test.each([
  ['run glenn hb=7 mmol/l', 'run|glenn|hb=7 mmol/l'],
  ['run mbt weight=7 lb 8 oz height=50 cm hr=140', 'run|mbt|weight=7 lb 8 oz|height=50 cm|hr=140'],
  [
    'run glenn --change addBlood=10 ml/kg --format json',
    'run|glenn|--change|addBlood=10 ml/kg|--format|json',
  ],
  ['run glenn --change=met=3 MET', 'run|glenn|--change|met=3 MET'],
  ['run glenn pvri = 3 heart rate=90', 'run|glenn|pvri=3|heart rate=90'],
  ['run glenn --change circulation=tcpc adult', 'run|glenn|--change|circulation=tcpc adult'],
  [
    'fit glenn --measured paMean=13 aortaSat=82 hb=14',
    'fit|glenn|--measured|paMean=13|--measured|aortaSat=82|hb=14',
  ],
  ['fit glenn --measured Glenn pressure=13 mm Hg', 'fit|glenn|--measured|Glenn pressure=13 mm Hg'],
  ['fit glenn --free pvri svri', 'fit|glenn|--free|pvri,svri'],
  ['batch c.csv --change pvri=3 hb=11', 'batch|c.csv|--change|pvri=3|--change|hb=11'],
])('%s is %s', (line, expected) => expect(mended(line)).toEqual({ line: expected, said: '' }));

test.each([
  'run --change pvri=3 glenn',
  'run a=b.json pvri=3',
  'run glenn pvri=3 hb',
  'run glenn hb=11 --change pvri=3',
  'run glenn --change pvri=3 bsa=0.5',
  'run glenn met=3 --help',
  'sweep mbt --change pvri=3 shunt=3:4:0.5 response=fixed,reflex',
  'archive rename a=b c',
  '--archive a=b.json run glenn',
])('%s stays as it is', (line) =>
  expect(mended(line)).toEqual({ line: line.replaceAll(' ', '|'), said: '' }),
);

test('what only a run can have joins the --change before it, or else gets the cure', () => {
  expect(mended('run glenn --change pvri=3 milrinone=usual')).toEqual({
    line: 'run|glenn|--change|pvri=3|--change|milrinone=usual',
    said: expect.stringContaining('is taken as --change milrinone=usual'),
  });
  expect(() => mended('run glenn addBlood=10 ml/kg')).toThrow("Type --change 'addBlood=10 ml/kg'.");
});

test('a second value after --change goes to the baseline, and says how to change the run', async () => {
  const { stdout, stderr } = await svsim('run glenn --format json --change pvri=+1 hb=11'.split(' '));
  const [baseline, run] = JSON.parse(stdout).runs.map((each) => each.inputs);
  expect([baseline.hb, run.hb, run.pvri]).toEqual([11, 11, baseline.pvri + 1]);
  expect(stderr).toMatch(/"hb=11" changes the baseline.*--change hb=11/);
});
