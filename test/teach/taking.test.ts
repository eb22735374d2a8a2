// Lessons and mystery cases in a session, through the line mode.
import { chownSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { secretOf } from '../../src/teach/mystery.js';
import { hasUnsavedWork } from '../../src/workflow/select.js';
import { scratch } from '../support/cli.js';
import { converse, newSession, tunedSession } from '../support/session.js';
import { withStep } from './sample.js';

const enters = (count) => Array(count).fill('');
const runNames = ({ state }) => state.patientCase.runs.map(({ name }) => name);

test('Enter alone goes through a lesson, and leaves nothing to lose and no file', async () => {
  const { session, folder } = newSession();
  const said = await converse(session, ['learn', ...enters(13)]);
  expect(said).toMatch(/Predict, 5 of 5.*To take away.*The lesson is over/s);
  expect(said).not.toContain('Error');
  expect(hasUnsavedWork(session.state)).toBe(false);
  expect(readdirSync(folder)).toEqual([]);
});

test('a prediction is marked by the model, and the run is not there until it is made', async () => {
  const { session } = newSession();
  await converse(session, ['learn too-pink', '']);
  expect(runNames(session)).toEqual([]);
  const said = await converse(session, ['learn too-pink', '', 'rises', '', 'rises']);
  expect(said).toMatch(/You were right\..*Not so: you said "It rises"\..*delivery falls/s);
  expect(runNames(session)).toHaveLength(2);
});

test('a learner stops, tries things and comes back, and keeps what they tried', async () => {
  const { session } = newSession();
  const said = await converse(session, ['learn too-pink', '', '', 'stop', 'set hb 12', 'learn', '', '']);
  expect(said).toMatch(/Paused.*Go on with the lesson.*Wide shunt\..*Predict, 2 of 5/s);
  expect(session.state.patientCase.runs.at(-1)).toMatchObject({
    name: 'Your turn',
    changes: { shunt: 4.5, hb: 12 },
  });
  expect(hasUnsavedWork(session.state)).toBe(true);
});

test("an edit to one of the lesson's own runs is kept aside, and the lesson stays true", async () => {
  const { session } = newSession();
  await converse(session, [
    'learn too-pink',
    '',
    '',
    'stop',
    'select Wide shunt',
    'set shunt 3',
    'learn',
    '',
  ]);
  expect(session.state.patientCase.runs.map(({ name, changes }) => [name, changes.shunt])).toEqual([
    ['Wide shunt', 4.5],
    ['Wide shunt 2', 3],
  ]);
});

test('a lesson asks before it takes the place of unsaved work, and Enter keeps the work', async () => {
  const { session } = await tunedSession('glenn');
  const said = await converse(session, ['set hb 12', 'learn too-pink', '']);
  expect(said).toContain('without saving?');
  expect(session.state.patientCase.runs).toMatchObject([{ changes: { hb: 12 } }]);
});

test('progress is kept once asked for, and forgotten when asked', async () => {
  const { session, folder } = newSession();
  const file = join(folder, 'archive.progress.json');
  await converse(session, [
    'learn remember',
    'learn too-pink',
    ...enters(12),
    'learn blue-glenn',
    ...enters(3),
  ]);
  const later = newSession({ folder }).session;
  const said = await converse(later, ['learn', 'blue-glenn', '']);
  expect(said).toMatch(/Too pink: finished.*The blue Glenn: begun.*Go on from step 2.*Predict, 2 of/s);
  await converse(later, ['learn forget']);
  expect(existsSync(file)).toBe(false);
});

test('damaged progress is reported, and stops no lesson', async () => {
  const { session, folder } = newSession();
  writeFileSync(join(folder, 'archive.progress.json'), '{');
  expect(await converse(session, ['learn too-pink', ''])).toMatch(/it is damaged.*Predict, 1 of/s);
});

const finishing = (lesson) => [`learn ${lesson}`, ...enters(12)];
const menuOf = (options) => converse(newSession(options).session, ['learn']);
/** As version 1.0 wrote it, beside the archive. */
const FIRST_FORMAT = '{"finished":["too-pink"],"places":{"blue-glenn":3}}';

test('two users of a team archive each keep their own progress', async () => {
  const folder = scratch();
  const [ann, bob] = [scratch(), join(scratch(), 'not', 'yet')].map((home) => ({ folder, home }));
  await converse(newSession(ann).session, ['learn remember', ...finishing('too-pink')]);
  await converse(newSession(bob).session, ['learn remember', 'learn blue-glenn', ...enters(3)]);
  expect((await menuOf(ann)).match(/.*: (finished|begun)/g)).toEqual([expect.stringContaining('Too pink')]);
  expect((await menuOf(bob)).match(/.*: (finished|begun)/g)).toEqual([expect.stringContaining('blue Glenn')]);
  await converse(newSession(bob).session, ['learn forget']);
  expect(await menuOf(ann)).toContain('Too pink: finished');
  expect(readdirSync(folder)).toEqual([]);
});

test('progress that was kept beside an archive opens whole, and goes on', async () => {
  const user = { folder: scratch(), home: scratch() };
  writeFileSync(join(user.folder, 'archive.progress.json'), FIRST_FORMAT);
  const said = await converse(newSession(user).session, ['learn', 'blue-glenn', '', '', '']);
  expect(said).toMatch(/Too pink: finished.*The blue Glenn: begun.*Go on from step 2/s);
  expect(await converse(newSession(user).session, ['learn', 'blue-glenn'])).toMatch(
    /Too pink: finished.*Go on from step 3/s,
  );
});

test.runIf(process.geteuid?.() === 0)("a colleague's progress beside the archive is left alone", async () => {
  const user = { folder: scratch(), home: scratch() };
  const theirs = join(user.folder, 'archive.progress.json');
  writeFileSync(theirs, FIRST_FORMAT);
  chownSync(theirs, 65534, 65534);
  await converse(newSession(user).session, ['learn remember']);
  expect(await menuOf(user)).not.toContain('Too pink: finished');
  expect(readFileSync(theirs, 'utf8')).toBe(FIRST_FORMAT);
});

test('two windows of one user add to each other', async () => {
  const folder = scratch();
  const [first, second] = [newSession({ folder }).session, newSession({ folder }).session];
  for (const session of [first, second]) await converse(session, ['learn', 'back']);
  await converse(first, ['learn remember', ...finishing('too-pink')]);
  await converse(second, ['learn remember', 'learn blue-glenn', ...enters(3)]);
  expect(await menuOf({ folder })).toMatch(/Too pink: finished.*The blue Glenn: begun/s);
});

test.each([[[]], [['learn remember']]])(
  'progress that cannot be read is never replaced, after %j',
  async (before) => {
    const { session, folder } = newSession();
    const file = join(folder, 'archive.progress.json');
    await converse(session, before);
    writeFileSync(file, '{"finished":["too-pink"');
    const said = await converse(session, ['learn too-pink', '', 'back', 'learn remember']);
    expect(said).toMatch(/not being kept.*it is damaged\. The file is untouched/);
    expect(readFileSync(file, 'utf8')).toBe('{"finished":["too-pink"');
  },
);

test("a teacher's false claim is refused before the open case is touched", async () => {
  const { session, folder } = await tunedSession('sano');
  writeFileSync(join(folder, 'mine.json'), JSON.stringify(withStep({ explain: '{aortaSat rises}' })));
  expect(await converse(session, ['learn file', 'mine.json'])).toMatch(/step 1: "explain": .* is not true/);
  expect(session.state.patientCase.baseline.circulation).toBe('sano');
});

test('a mystery never touches the open case, and waits when it is put aside', async () => {
  const { session } = await tunedSession('sano');
  const { patientCase, runs } = session.state;
  const { cause, kind } = secretOf(12);
  const wrong = kind.causes.find((each) => each !== cause);
  const before = await converse(session, ['mystery 12', 'measure', '1', 'treat', '1', 'back']);
  expect(before).toContain('Mystery case 12 waits');
  expect(before).not.toContain(cause.label);
  const after = await converse(session, ['learn', '', 'name', wrong.label, 'name', cause.label, '']);
  expect(after).toMatch(/Not that.*Solved.*1 measurement, 1 trial and 2 answers/s);
  expect(session.state.patientCase).toBe(patientCase);
  expect(session.state.runs).toBe(runs);
  expect(session.state.view).toEqual({ kind: 'heart' });
});

test('Enter alone ends a mystery too, and its patient can then be opened', async () => {
  const { session } = newSession();
  const count = 2 * secretOf(12).kind.measurements.length + 2;
  expect(await converse(session, ['mystery 12', ...enters(count), 'explore'])).toContain('The answer');
  expect(runNames(session)).toEqual(['Ill', 'Treated']);
});
