import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ArchiveError } from '../../src/archive/archive.js';
import { backgroundArchive } from '../../src/archive/background.js';
import { InputError } from '../../src/base/errors.js';
import { sample } from './sample.js';
import { freshArchive, ownIds } from './support.js';

const BUILT = new URL('../../dist/lib/archive-worker.js', import.meta.url);

test.each([
  ['source', undefined],
  ['the bundle', BUILT],
])('from %s, calls keep their order and errors their classes', async (_, entry) => {
  const { path } = freshArchive();
  const archive = backgroundArchive(path, entry);
  const [, { revision }, loaded] = await Promise.all([
    archive.save(sample('A')),
    archive.rename('A', 'B'),
    archive.load('B'),
  ]);
  expect(loaded).toEqual({ ...sample('B'), revision, example: false });
  const taken = await archive.save(sample('B')).catch((error) => error);
  expect([taken instanceof InputError, taken.keys]).toEqual([true, ['id']]);
  writeFileSync(path, '{');
  const damaged = await archive.list().catch((error) => error);
  expect([damaged instanceof ArchiveError, damaged.kind, damaged.recoverable]).toEqual([
    true,
    'damaged',
    true,
  ]);
  await archive.recover();
  expect(await ownIds(archive)).toEqual(['B']);
  await archive.close();
});

test('closing waits for a save, and for the save that its answer sets off', async () => {
  const { path, archive: reader } = freshArchive();
  const archive = backgroundArchive(path, BUILT);
  void archive.save(sample('A')).then(() => archive.save(sample('B')));
  await archive.close();
  expect(await ownIds(reader)).toEqual(['A', 'B']);
});

test('a thread that dies fails its calls, and the next call gets another', async () => {
  const archive = backgroundArchive(freshArchive().path, new URL('data:text/javascript,process.exit(1)'));
  await expect(archive.list()).rejects.toThrow(/stopped working/);
  await expect(archive.save(sample('A'))).rejects.toBeInstanceOf(ArchiveError);
  await archive.close();
});
