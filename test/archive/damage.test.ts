import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ArchiveError } from '../../src/archive/archive.js';
import { fileArchive } from '../../src/archive/file-archive.js';
import { FormatError, readContents } from '../../src/archive/format.js';
import { whyOutdated } from '../../src/archive/outdated.js';
import { sample } from './sample.js';
import { editJson, freshArchive, ownIds, readJson } from './support.js';

async function filled() {
  const made = freshArchive();
  await made.archive.saveAll(
    ['A', 'B', 'C'].map((id) => sample(id, 'café')),
    false,
  );
  return { ...made, good: readFileSync(made.path) };
}

function keptBytes(report: string) {
  return readFileSync(/damaged file is kept as (\S+)\./.exec(report)![1]);
}

describe('a damaged file', () => {
  const deep = '['.repeat(2e6) + ']'.repeat(2e6);
  test.each<[string, (good: Buffer) => Buffer | string]>([
    ['cut short', (good) => good.subarray(0, good.length / 2)],
    ['cut at the end of a line', (good) => good.subarray(0, -3)],
    ['wiped', () => ''],
    ['zeroed', (good) => Buffer.alloc(good.length)],
    ['with more after its end', (good) => `${good}more`],
    ['saved as Latin-1', (good) => Buffer.from(good.toString(), 'latin1')],
    ['some other JSON', () => '{"version":1,"baseline":{"circulation":"glenn"}}'],
    ['deeply nested', () => deep],
    ['deeply nested within a case', (good) => good.toString().replace('"measured":{}', `"measured":${deep}`)],
  ])('%s is never overwritten, and is recovered whole', async (_, damage) => {
    const { path, archive, good } = await filled();
    const bad = Buffer.from(damage(good));
    writeFileSync(path, bad);
    for (const attempt of [() => archive.list(), () => archive.save(sample('D')), () => archive.delete('A')])
      await expect(attempt()).rejects.toMatchObject({
        kind: 'damaged',
        recoverable: true,
        message: expect.stringContaining(path),
      });
    expect(readFileSync(path).equals(bad)).toBe(true);
    expect(keptBytes(await archive.recover()).equals(bad)).toBe(true);
    expect(readFileSync(path).equals(good)).toBe(true);
    expect(await archive.recover()).toMatch(/nothing to recover/);
  });

  test('with no backup gives up the cases that are whole', async () => {
    const { path, archive, good } = await filled();
    rmSync(`${path}.bak`);
    writeFileSync(path, good.toString().replace('{"id":"B"', '{"id"?"B"'));
    await expect(archive.list()).rejects.toMatchObject({ kind: 'damaged', recoverable: false });
    expect(await archive.recover()).toMatch(/no good copy; 2 cases could be rescued/);
    expect(await ownIds(archive)).toEqual(['A', 'C']);
  });

  test('with a damaged backup keeps the bytes of both', async () => {
    const { folder, path, archive } = await filled();
    writeFileSync(path, 'one');
    writeFileSync(`${path}.bak`, 'two');
    expect(await archive.recover()).toMatch(/starts empty/);
    expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(
      expect.arrayContaining(['one', 'two']),
    );
  });

  test('still gives a save that its backup missed', async () => {
    const { path, archive, good } = await filled();
    await archive.save(sample('D'));
    writeFileSync(`${path}.bak`, good);
    writeFileSync(path, readFileSync(path).subarray(20));
    await archive.recover();
    expect(await ownIds(archive)).toEqual(['A', 'B', 'C', 'D']);
  });

  test('that was removed can be recovered, and a new one does not replace its backup', async () => {
    const { path, archive, good } = await filled();
    rmSync(path);
    expect(await archive.recover()).toMatch(/with 3 cases/);
    rmSync(path);
    const { notice } = await archive.save(sample('D'));
    expect(readFileSync(/kept as (\S+)\./.exec(notice!)![1]).equals(good)).toBe(true);
  });
});

describe('one bad case', () => {
  test('hides no other, survives saves, and keeps its last good copy', async () => {
    const { path, archive } = await filled();
    editJson(path, (data) => {
      data.cases[1].computed[0].results.coi = 'high';
      data.cases.push(null);
    });
    await archive.save(sample('D'));
    expect(await ownIds(archive)).toEqual(['A', 'C', 'D']);
    expect((await archive.list()).problems).toEqual([
      expect.stringContaining('Case "B" cannot be read'),
      expect.stringContaining('Case number 4'),
    ]);
    await expect(archive.load('B')).rejects.toMatchObject({ kind: 'unreadable' });
    await expect(archive.save(sample('B'))).rejects.toThrow(/already/);
    expect(readJson(path).cases[1].computed[0].results.coi).toBe('high');
    expect(keptBytes(await archive.recover()).toString()).toContain('"high"');
    expect((await archive.load('B'))!.runs).toEqual(sample('B').runs);
  });

  test('is found though the file keeps its layout, its size and its seal', async () => {
    const { path, archive, good } = await filled();
    writeFileSync(path, good.toString().replace('"settled":true', '"settled":1234'));
    expect(await ownIds(archive)).toEqual(['B', 'C']);
    await archive.save(sample('D'));
    expect(await ownIds(fileArchive(path))).toEqual(['B', 'C', 'D']);
  });

  test('that repeats an ID is reached by renaming the first', async () => {
    const { path, archive } = await filled();
    editJson(path, (data) => (data.cases[1].id = 'A'));
    expect((await archive.list()).problems).toEqual([expect.stringContaining('twice')]);
    await archive.rename('A', 'Z');
    expect(await ownIds(archive)).toEqual(['A', 'C', 'Z']);
  });
});

test.each<[string, (good: string) => string]>([
  ['in our layout', (good) => good.replace('"version":1', '"version":2')],
  ['in a shape of its own', () => '{"version":2,"patients":{}}'],
  ['even cut short', (good) => good.replace('"version":1', '"version":2').slice(0, 500)],
])('a file from a newer version, %s, is refused untouched', async (_, newer) => {
  const { folder, path, archive, good } = await filled();
  const text = newer(good.toString());
  writeFileSync(path, text);
  for (const attempt of [() => archive.list(), () => archive.save(sample('D')), () => archive.recover()])
    await expect(attempt()).rejects.toMatchObject({ kind: 'newer' });
  expect(readFileSync(path, 'utf8')).toBe(text);
  expect(readdirSync(folder)).toHaveLength(2);
});

test.each<[string, (text: string) => Buffer | string]>([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a file that an editor saved with %s reads the same', async (_, resave) => {
  const { path, archive, good } = await filled();
  const before = await archive.load('B');
  writeFileSync(path, resave(good.toString()));
  expect(await fileArchive(path).load('B')).toEqual(before);
});

describe('the file itself', () => {
  test('is private when new, and otherwise keeps its mode, even if empty', async () => {
    const { folder } = freshArchive();
    const path = join(folder, 'new', 'archive.json');
    const modes = () => [path, `${path}.bak`].map((each) => statSync(each).mode & 0o777);
    await fileArchive(path).save(sample('A'));
    expect([...modes(), statSync(join(folder, 'new')).mode & 0o777]).toEqual([0o600, 0o600, 0o700]);
    await fileArchive(path).delete('A');
    writeFileSync(path, '');
    chmodSync(path, 0o664);
    await fileArchive(path).save(sample('B'));
    expect(modes()).toEqual([0o664, 0o664]);
  });

  test('stays behind its symlinks, which may dangle at first', async () => {
    const { folder, path, archive } = freshArchive();
    mkdirSync(join(folder, 'team', 'inner'), { recursive: true });
    symlinkSync('team/inner', join(folder, 'short'));
    symlinkSync('../real.json', join(folder, 'team', 'inner', 'link'));
    symlinkSync('short/link', path);
    await archive.save(sample('A'));
    await archive.save(sample('B'));
    expect(lstatSync(path).isSymbolicLink()).toBe(true);
    expect(readdirSync(join(folder, 'team'))).toEqual(['inner', 'real.json', 'real.json.bak']);
    writeFileSync(path, 'damage');
    await archive.recover();
    expect(lstatSync(path).isSymbolicLink()).toBe(true);
    expect(await ownIds(fileArchive(join(folder, 'team', 'real.json')))).toEqual(['A', 'B']);
  });

  test.each<[string, (path: string) => unknown]>([
    ['a folder', (path) => mkdirSync(path)],
    ['a pipe', (path) => execFileSync('mkfifo', [path])],
    ['a loop of symlinks', (path) => symlinkSync(path, path)],
  ])('is not replaced if it is %s', async (_, make) => {
    const { folder, path, archive } = freshArchive();
    make(path);
    await expect(archive.list()).rejects.toMatchObject({ kind: 'unreadable' });
    await expect(archive.save(sample('A'))).rejects.toMatchObject({ kind: 'unwritable' });
    expect([readdirSync(folder).length, lstatSync(path).isFile()]).toEqual([1, false]);
  });

  test('is not blocked by a lock from before the clock was set back', async () => {
    const { path, archive } = freshArchive();
    const tomorrow = new Date(Date.now() + 864e5);
    mkdirSync(`${path}.lock`);
    utimesSync(`${path}.lock`, tomorrow, tomorrow);
    expect((await archive.save(sample('A'))).id).toBe('A');
  });
});

describe('mangled at random', () => {
  const scraps = fc.oneof(
    fc.constantFrom('', '"', ',', '\n', '{', '}', ']}', 'null', '-', 'e999', '\\'),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(12), scraps), { minLength: 1, maxLength: 3 });
  const mangle = (good: Buffer, edits: [number, number, string][]) =>
    edits.reduce((bytes, [place, cut, scrap]) => {
      const at = place % bytes.length;
      return Buffer.concat([bytes.subarray(0, at), Buffer.from(scrap), bytes.subarray(at + cut)]);
    }, good);

  test('a file is read as JSON.parse reads it, or is refused', async () => {
    const { good } = await filled();
    const property = fc.property(splices, (edits) => {
      const bytes = mangle(good, edits);
      let entries;
      try {
        entries = readContents(bytes)!.entries;
      } catch (error) {
        return error instanceof FormatError;
      }
      const cases = entries.map((entry) => JSON.parse(entry.bytes.toString()));
      return JSON.stringify(cases) === JSON.stringify(JSON.parse(bytes.toString()).cases);
    });
    fc.assert(property, { seed: 4, numRuns: 2000 });
  });

  test('a file loses no case that it listed, or that its backup held if it was refused', async () => {
    const { path, archive, good } = await filled();
    const property = fc.asyncProperty(splices, async (edits) => {
      writeFileSync(path, mangle(good, edits));
      writeFileSync(`${path}.bak`, good);
      const before = await ownIds(archive).catch(async (error) => {
        expect(error).toBeInstanceOf(ArchiveError);
        await archive.recover();
        return ['A', 'B', 'C'];
      });
      await archive.save(sample('New'));
      expect(await ownIds(archive)).toEqual(expect.arrayContaining([...before, 'New']));
    });
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });

  test('a case with any value in any field opens or is reported, and hides no other', async () => {
    const { path, archive, good } = await filled();
    const places = (node: object): [object, string][] =>
      Object.entries(node).flatMap(([key, value]) => [
        [node, key] as [object, string],
        ...(value && typeof value === 'object' ? places(value) : []),
      ]);
    const property = fc.asyncProperty(fc.nat(), fc.jsonValue({ maxDepth: 2 }), async (place, value) => {
      const data = JSON.parse(good.toString());
      const all = places(data.cases[2]);
      const [node, key] = all[place % all.length];
      Object.assign(node, { [key]: value });
      writeFileSync(path, JSON.stringify(data));
      const ids = await ownIds(archive);
      expect(ids).toEqual(expect.arrayContaining(['A', 'B']));
      expect(ids.length + (await archive.list()).problems.length).toBe(3);
      for (const id of ids) whyOutdated((await archive.load(id))!);
    });
    await fc.assert(property, { seed: 4, numRuns: 400 });
  });
});
