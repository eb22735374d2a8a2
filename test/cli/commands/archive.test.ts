import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sample } from '../../archive/sample.js';
import { editJson, freshArchive, ownIds } from '../../archive/support.js';
import { scratch, svsim } from '../../support/cli.js';

function setUp() {
  const made = freshArchive();
  const run = (args: string[], input = '') =>
    svsim(args, { input, env: { SVSIM_ARCHIVE: made.path }, cwd: made.folder });
  const file = (name: string, data: object) => {
    writeFileSync(join(made.folder, name), JSON.stringify({ baseline: { circulation: 'glenn' }, ...data }));
    return name;
  };
  return { ...made, run, file };
}

test('a newcomer sees the examples, and nothing is written until an import', async () => {
  const env = { HOME: scratch() };
  const path = join(env.HOME, '.local/share/svsim/archive.json');
  expect((await svsim(['archive', 'path'], { env })).stdout).toBe(`${path}\n`);
  expect(
    (await svsim(['archive', 'list'], { env })).stdout.match(/example +A made-up patient/g),
  ).toHaveLength(3);
  const shown = await svsim(['archive', 'show', 'Example 3: Adult Fontan'], { env });
  expect(shown).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/Lesson:[^]*Aorta sat/) });
  expect(existsSync(join(env.HOME, '.local'))).toBe(false);
  await svsim(['archive', 'import', '-'], { env, input: '{"baseline":{"circulation":"mbt"}}' });
  expect(existsSync(path)).toBe(true);
});

test('export and import move a case between archives, with the numbers that a run gives', async () => {
  const [ours, theirs] = [setUp(), setUp()];
  const name = ours.file('a.json', { id: 'Bed 4', notes: 'café', runs: [{ changes: { pvri: 3 } }] });
  expect(await ours.run(['archive', 'import', name])).toEqual({
    code: 0,
    stdout: 'Imported "Bed 4".\n',
    stderr: '',
  });
  await theirs.run(['archive', 'import', '-'], (await ours.run(['archive', 'export', 'Bed 4'])).stdout);
  const shown = JSON.parse((await theirs.run(['archive', 'show', 'Bed 4', '--format', 'json'])).stdout);
  expect(shown).toMatchObject({
    ...JSON.parse((await ours.run(['run', name, '--format', 'json'])).stdout),
    notes: 'café',
    outdated: null,
  });
});

test('import takes the good files, names the bad, and overwrites only when told', async () => {
  const { archive, run, file } = setUp();
  await archive.save(sample('A', 'old'));
  const files = [
    file('a.json', { id: 'A' }),
    'none.json',
    file('b.json', { id: 'B' }),
    file('b2.json', { id: 'B' }),
    file('c.json', { baseline: { circulation: 'glenn', shunt: 4 } }),
  ];
  const { code, stdout, stderr } = await run(['archive', 'import', ...files]);
  expect([code, stdout]).toEqual([2, 'Imported "B".\n']);
  expect(stderr).toMatch(
    /a\.json: .*--replace.*\n.*none\.json.*\n.*b2\.json: .*also in b\.json.*\n.*c\.json: Shunt/,
  );
  expect((await archive.load('A'))!.patientCase.notes).toBe('old');
  expect(await run(['archive', 'import', '--replace', 'a.json'])).toMatchObject({
    code: 0,
    stdout: 'Replaced "A".\n',
  });
  expect((await archive.load('A'))!.patientCase.notes).toBe('');
});

test('import takes many files, named by their files if they have no ID', async () => {
  const { archive, run, file } = setUp();
  const ids = Array.from({ length: 12 }, (_, n) => `p${n}`);
  expect((await run(['archive', 'import', ...ids.map((id) => file(`${id}.json`, {}))])).code).toBe(0);
  expect(await ownIds(archive)).toEqual(ids);
});

test('show prints the saved numbers, and says when they are outdated', async () => {
  const { archive, run } = setUp();
  await archive.save({ ...sample('A'), modelVersion: 0 });
  const { code, stdout, stderr } = await run(['archive', 'show', 'A', '--format', 'json']);
  expect([code, JSON.parse(stdout).runs]).toEqual([0, sample('A').runs]);
  expect(stderr).toContain('version 0 of the model');
});

test('delete asks first, and rename refuses a taken ID', async () => {
  const { archive, run } = setUp();
  await archive.saveAll(
    ['Alpha', 'B', 'C'].map((id) => sample(id)),
    false,
  );
  expect(await run(['archive', 'delete', 'B'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--yes'),
  });
  expect((await run(['archive', 'delete', 'B'], 'no\n')).code).toBe(1);
  expect((await run(['archive', 'rename', 'B', 'C'])).code).toBe(2);
  expect(await run(['archive', 'delete', 'alpha'], 'yes\n')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "Alpha"'),
  });
  expect(await ownIds(archive)).toEqual(['Alpha', 'B', 'C']);
  await run(['archive', 'delete', 'B'], 'Y\n');
  await run(['archive', 'delete', 'C', '--yes']);
  await run(['archive', 'rename', 'Alpha', 'Z']);
  expect(await ownIds(archive)).toEqual(['Z']);
  await archive.delete('Example 3: Adult Fontan');
  expect((await run(['archive', 'restore-examples'])).stdout).toBe('Restored "Example 3: Adult Fontan".\n');
});

test('IDs and notes stay text in every format', async () => {
  const { archive, run } = setUp();
  const id = '=1+1\x1b[2J\x9b';
  await archive.save(sample(id, '\x1b]0;title\x07'));
  for (const args of [
    ['list'],
    ['list', '--screen-reader'],
    ['list', '--format', 'json'],
    ['show', id],
    ['export', id],
  ]) {
    const { code, stdout } = await run(['archive', ...args]);
    expect([code, stdout.replaceAll('\n', '').match(/\p{Cc}/u)]).toEqual([0, null]);
  }
  expect((await run(['archive', 'list', '--format', 'csv'])).stdout).toMatch(/^id,circulation,.*\n'=1\+1/);
});

test('trouble is told in words: a bad case, then a damaged file and its recovery', async () => {
  const { path, archive, run } = setUp();
  await archive.saveAll([sample('A'), sample('B')], false);
  editJson(path, (data) => delete data.cases[0].baseline);
  expect(await run(['archive', 'list'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^B +Glenn/m),
    stderr: expect.stringContaining('"A" cannot be read'),
  });
  writeFileSync(path, '{"cut');
  expect(await run(['archive', 'delete', 'B'], 'yes\n')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^svsim: .*svsim archive recover.*\n$/),
  });
  expect((await run(['run', 'glenn'])).code).toBe(0);
  expect(readFileSync(path, 'utf8')).toBe('{"cut');
  expect((await run(['archive', 'recover'])).stdout).toMatch(
    /last good copy, with 2 cases\. The damaged file is kept as/,
  );
});

test('CASE may be an archived ID, with overrides that leave the archive alone', async () => {
  const { archive, run } = setUp();
  await archive.save(sample('Bed 4'));
  const { runs } = JSON.parse((await run(['run', 'Bed 4', 'hb=12', '--format', 'json'])).stdout);
  expect(runs).toMatchObject([{ inputs: { hb: 12, pvri: 2.4 } }, { name: 'Fontan' }, { name: 'Fast' }]);
  expect(await archive.load('Bed 4')).toMatchObject(sample('Bed 4'));
  expect(await run(['run', 'bed4'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "Bed 4"'),
  });
});

test('an accent names the same case however it is encoded', async () => {
  const { run, file } = setUp();
  const [composed, decomposed] = ['Jos\u00e9', 'Jose\u0301'];
  await run(['archive', 'import', file('a.json', { id: composed })]);
  expect((await run(['archive', 'show', decomposed])).code).toBe(0);
  const twin = file('b.json', { id: decomposed });
  expect((await run(['archive', 'import', twin])).stderr).toContain('already in the archive');
  expect((await run(['archive', 'import', twin, '--replace'])).stdout).toContain('Replaced');
  expect((await run(['archive', 'rename', decomposed, composed])).code).toBe(0);
  expect((await run(['archive', 'delete', decomposed, '--yes'])).code).toBe(0);
  expect((await run(['archive', 'list'])).stdout).not.toContain('Jos');
});

test("renaming a case to a circulation's name warns that it is hidden", async () => {
  const { run, file } = setUp();
  await run(['archive', 'import', file('a.json', { id: 'C1' })]);
  expect(await run(['archive', 'rename', 'C1', 'glenn'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('"glenn" also names a circulation'),
  });
});
