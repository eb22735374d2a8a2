import { rename } from 'node:fs/promises';
import { readdirSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { sample } from './sample.js';
import { freshArchive, ownIds } from './support.js';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));
afterEach(() => void vi.mocked(rename).mockReset());

const failure = (code: string) => Object.assign(new Error(code), { code });

test.each(['EPERM', 'EACCES', 'EBUSY'])(
  'a save outlasts a scanner that holds the file (%s)',
  async (code) => {
    const { archive } = freshArchive();
    for (let n = 0; n < 9; n++) vi.mocked(rename).mockRejectedValueOnce(failure(code));
    await archive.save(sample('A'));
    expect(await ownIds(archive)).toEqual(['A']);
  },
);

test.skipIf(process.platform === 'win32')(
  'an archive that is a mounted file names the cause and the cure, and stays whole',
  async () => {
    const { archive, folder } = freshArchive();
    await archive.save(sample('A'));
    vi.mocked(rename).mockRejectedValue(failure('EBUSY'));
    await expect(archive.save(sample('B'))).rejects.toThrow(
      /mounted by itself.*Mount the folder.*It is as it was/,
    );
    expect(await ownIds(archive)).toEqual(['A']);
    expect(readdirSync(folder).sort()).toEqual(['archive.json', 'archive.json.bak']);
  },
);
