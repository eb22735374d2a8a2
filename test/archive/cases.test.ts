import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileArchive } from '../../src/archive/file-archive.js';
import { archivePath } from '../../src/archive/location.js';
import { whyOutdated } from '../../src/archive/outdated.js';
import { InputError } from '../../src/base/errors.js';
import type { ComputedCase, PatientCase } from '../../src/case/patient-case.js';
import { MODEL_VERSION } from '../../src/vocabulary/run.js';
import { sample } from './sample.js';
import { editJson, freshArchive, ownIds, readJson } from './support.js';

const EXAMPLE = 'Example 2: Glenn to Fontan';

function edited(computed: ComputedCase, edit: Partial<PatientCase>): ComputedCase {
  return { ...computed, patientCase: { ...computed.patientCase, ...edit } };
}

describe('saving', () => {
  test('a case comes back exactly, without its waveforms', async () => {
    const { path, archive } = freshArchive();
    const computed = edited(sample('A', '\none\r\n\r\ntwo 心\u2028\nthree\nfour'), {
      measured: { aortaSat: 83 },
    });
    const runs = computed.runs.map((run) => ({ ...run, traces: { time: [1, 2] } as never }));
    const { revision } = await archive.save({ ...computed, runs });
    expect(await fileArchive(path).load('A')).toEqual({ ...computed, revision, example: false });
    expect((await archive.list()).cases[0]).toMatchObject({
      id: 'A',
      circulation: 'glenn',
      bsa: 0.55,
      runCount: 2,
      notes: 'one\ntwo 心\u2028\nthree',
    });
  });

  test('results may be missing, and those of a deleted run are dropped', async () => {
    const { path, archive } = freshArchive();
    const computed = sample('A');
    await archive.save({
      ...edited(computed, { runs: computed.patientCase.runs.slice(0, 1) }),
      runs: computed.runs.slice(1),
    });
    expect((await archive.load('A'))!.runs.map((run) => run.name)).toEqual(['Fontan']);
    expect(readFileSync(path, 'utf8')).not.toContain('Fast');
  });

  test('reading, and changes that are refused or change nothing, leave no trace', async () => {
    const { folder } = freshArchive();
    const archive = fileArchive(join(folder, 'new', 'archive.json'));
    const example = (await archive.load(EXAMPLE))!;
    await archive.save(
      { ...example, runs: sample('A').runs },
      { basedOn: { id: EXAMPLE, revision: example.revision } },
    );
    await Promise.all([archive.list(), archive.restoreExamples(), archive.recover()]);
    await expect(archive.delete('nobody')).rejects.toThrow(InputError);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('a large archive lists the same however it is read, whatever the order of its fields', async () => {
    const { path, archive } = freshArchive();
    await archive.saveAll(
      Array.from({ length: 200 }, (_, n) => sample(`P${n}`, ',"computed":[')),
      false,
    );
    const listing = await archive.list();
    expect(await fileArchive(path).list()).toEqual(listing);
    editJson(path, ({ cases }) => (cases[0] = Object.fromEntries(Object.entries(cases[0]).sort())));
    expect(await archive.list()).toEqual(listing);
    await archive.delete(EXAMPLE);
    expect((await fileArchive(path).list()).cases).toEqual(listing.cases.filter(({ id }) => id !== EXAMPLE));
  });

  test('saving the same again writes nothing', async () => {
    const { path, archive } = freshArchive();
    const basedOn = await archive.save(sample('A'));
    const { ino } = statSync(path);
    expect(await archive.save(sample('A'), { basedOn })).toEqual(basedOn);
    expect(statSync(path).ino).toBe(ino);
  });

  test('what could not be read back is refused', async () => {
    const { archive } = freshArchive();
    await expect(
      archive.save(edited(sample('A'), { baseline: { circulation: 'glenn', hr: 9999 } })),
    ).rejects.toThrow(/cannot be saved: HR/);
    await expect(archive.save(sample('  '))).rejects.toThrow(/Patient ID is empty/);
  });

  test.each(['__proto__', 'constructor', '"},\n{"', '\x1b[2J', '心'.repeat(200), '\ud800'])(
    '%j is just an ID',
    async (id) => {
      const { path, archive } = freshArchive();
      expect(await archive.load(id)).toBeUndefined();
      await archive.save(sample('A'));
      await archive.rename('A', id);
      expect((await fileArchive(path).load(id))!.patientCase.id).toBe(id);
      await archive.delete(id);
      expect(await ownIds(archive)).toEqual([]);
    },
  );

  test('a taken ID is never overwritten unless asked', async () => {
    const { archive } = freshArchive();
    const [, basedOn] = await Promise.all([archive.save(sample('A', 'first')), archive.save(sample('B'))]);
    await expect(archive.save(sample(' A '))).rejects.toMatchObject({ name: 'InputError', keys: ['id'] });
    await expect(archive.save(sample('A'), { basedOn })).rejects.toThrow(/already in the archive/);
    await expect(archive.rename('B', 'A')).rejects.toThrow(/already in the archive/);
    await expect(archive.rename('B', EXAMPLE)).rejects.toThrow(/already in the archive/);
    expect((await archive.load('A'))!.patientCase.notes).toBe('first');
    await archive.save(sample('A', 'second'), { replace: true });
    expect((await archive.load('A'))!.patientCase.notes).toBe('second');
    expect(await ownIds(archive)).toEqual(['A', 'B']);
  });

  test('a new ID on a loaded case renames it, and a rename gives a revision to go on from', async () => {
    const { archive } = freshArchive();
    await archive.save(sample('B'), { basedOn: await archive.save(sample('A')) });
    const saved = await archive.save(sample('C', 'more'), { basedOn: await archive.rename('B', 'C') });
    expect([saved.notice, await ownIds(archive)]).toEqual([undefined, ['C']]);
  });

  test('a deleted case is gone from the backup too', async () => {
    const { folder, archive } = freshArchive();
    await archive.save(sample('A', 'private'));
    await archive.delete('A');
    for (const name of readdirSync(folder))
      expect(readFileSync(join(folder, name), 'utf8')).not.toContain('private');
  });
});

describe('two people with one case', () => {
  test('both edits survive, and the second goes on under its new ID', async () => {
    const { path, archive } = freshArchive();
    const basedOn = await archive.save(sample('A'));
    await fileArchive(path).save(sample('A', 'theirs'), { basedOn });
    const ours = await archive.save(sample('A', 'ours'), { basedOn });
    expect(ours).toMatchObject({
      id: 'A (copy)',
      notice: expect.stringMatching(/changed elsewhere.*"A \(copy\)"/),
    });
    expect((await archive.save(sample(ours.id, 'ours again'), { basedOn: ours })).notice).toBeUndefined();
    expect((await archive.list()).cases.slice(0, 2).map((each) => each.notes)).toEqual([
      'theirs',
      'ours again',
    ]);
  });

  test('the same edit twice is no conflict', async () => {
    const { archive } = freshArchive();
    const basedOn = await archive.save(sample('A'));
    expect(await archive.save(sample('A', 'same'), { basedOn })).toEqual(
      await archive.save(sample('A', 'same'), { basedOn }),
    );
  });

  test('an edit outlives a rename or a delete by someone else', async () => {
    const { archive } = freshArchive();
    const basedOn = await archive.save(sample('A'));
    await archive.rename('A', 'B');
    expect((await archive.save(sample('A', 'ours'), { basedOn })).notice).toMatch(/renamed or deleted/);
    expect(await ownIds(archive)).toEqual(['A', 'B']);
  });

  test('an edit by hand counts, and a new layout does not', async () => {
    const { path, archive } = freshArchive();
    let basedOn = await archive.save(sample('A'));
    editJson(path, () => {});
    basedOn = await archive.save(sample('A', 'ours'), { basedOn });
    expect(basedOn.id).toBe('A');
    editJson(path, (data) => (data.cases[0].notes = 'by hand'));
    expect((await archive.save(sample('A', 'more'), { basedOn })).id).toBe('A (copy)');
  });
});

describe('the examples', () => {
  test('a deleted one stays deleted until it is restored', async () => {
    const { path, archive } = freshArchive();
    await archive.delete(EXAMPLE);
    expect((await fileArchive(path).list()).cases).toHaveLength(2);
    expect(await archive.restoreExamples()).toEqual([EXAMPLE]);
    expect(await archive.restoreExamples()).toEqual([]);
    expect(await archive.load(EXAMPLE)).toMatchObject({ example: true, runs: [] });
  });

  test("an edited one is the user's, and restoring leaves it alone", async () => {
    const { archive } = freshArchive();
    const example = (await archive.load(EXAMPLE))!;
    await archive.save(edited(example, { notes: 'mine' }), {
      basedOn: { id: EXAMPLE, revision: example.revision },
    });
    expect((await archive.list()).cases).toHaveLength(3);
    expect(await archive.restoreExamples()).toEqual([`${EXAMPLE} (original)`]);
    expect(await archive.load(EXAMPLE)).toMatchObject({ example: false, patientCase: { notes: 'mine' } });
    expect((await archive.load(`${EXAMPLE} (original)`))!.patientCase.notes).toBe(example.patientCase.notes);
  });
});

describe('other releases', () => {
  test('fields that this one does not know survive an edit and a rename', async () => {
    const { path, archive } = freshArchive();
    await archive.save(sample('A'));
    editJson(path, (data) => {
      const [saved] = data.cases;
      for (const part of [
        data,
        saved,
        saved.runs[0],
        ...saved.computed.flatMap((run) => [run, run.inputs, run.results]),
      ])
        part.later = 7;
    });
    const loaded = (await archive.load('A'))!;
    expect(loaded.runs).toEqual(sample('A').runs);
    const runs = loaded.runs.with(2, sample('A', '', 2).runs[2]);
    await archive.save(
      { ...edited(loaded, { notes: 'new' }), runs },
      { basedOn: { id: 'A', revision: loaded.revision } },
    );
    await archive.rename('A', 'B');
    const later = { later: 7 };
    const kept = { ...later, inputs: later, results: later };
    expect(readJson(path)).toMatchObject({
      ...later,
      cases: [{ ...later, notes: 'new', runs: [later, {}], computed: [kept, kept, {}] }],
    });
    // A result that was not computed again would no longer belong with the rest.
    expect(readJson(path).cases[0].computed[2].results.later).toBeUndefined();
  });

  test('a case saved before an input or a result existed still opens', async () => {
    const { path, archive } = freshArchive();
    await archive.save(sample('A'));
    editJson(path, ({ cases: [{ computed }] }) => {
      delete computed[0].inputs.stiffness;
      delete computed[0].results.strokeWork;
    });
    const loaded = (await archive.load('A'))!;
    expect(loaded.runs[0]).toMatchObject({ inputs: { stiffness: 1 }, results: { strokeWork: null } });
    expect(whyOutdated(loaded)).toBeUndefined();
  });

  test('a case that sets an unknown input is not opened as if it had none', async () => {
    const { path, archive } = freshArchive();
    await archive.save(sample('A'));
    editJson(path, (data) => (data.cases[0].baseline.futureInput = 3));
    await archive.save(sample('B'));
    expect((await archive.list()).problems).toEqual([expect.stringMatching(/"A".*"futureInput"/)]);
    expect(readJson(path).cases[0].baseline.futureInput).toBe(3);
  });

  test('a change of model or of defaults is explained', () => {
    const saved = sample('A');
    expect(whyOutdated(saved)).toBeUndefined();
    expect(whyOutdated({ ...saved, modelVersion: MODEL_VERSION + 1 })).toMatch(/version \d+ of the model/);
    const runs = saved.runs.map((run) => ({ ...run, inputs: { ...run.inputs, hb: 9 } }));
    expect(whyOutdated({ ...saved, runs })).toMatch(/defaults .* for Hb\.$/);
    expect(whyOutdated(edited(saved, { baseline: { circulation: 'glenn', shunt: 4 } }))).toMatch(
      /refused today/,
    );
  });
});

test('the location is the flag, then the variable, then the data folder', () => {
  const env = { SVSIM_ARCHIVE: '/b.json', XDG_DATA_HOME: '/data' };
  expect(archivePath('/a.json', env)).toBe('/a.json');
  expect(archivePath(undefined, env)).toBe('/b.json');
  expect(archivePath(undefined, { ...env, SVSIM_ARCHIVE: '' })).toBe('/data/svsim/archive.json');
  expect(archivePath(undefined, { XDG_DATA_HOME: 'relative' })).toBe(
    archivePath('~/.local/share/svsim/archive.json'),
  );
});
