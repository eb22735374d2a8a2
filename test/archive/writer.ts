// A process that saves cases as its argument says, and prints the answer to each save.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import type { Revision } from '../../src/archive/archive.js';
import { fileArchive } from '../../src/archive/file-archive.js';
import { sample } from './sample.js';

export interface Job {
  path: string;
  saves: { id: string; notes?: string; basedOn?: Revision }[];
  user?: { uid: number; groups: number[] };
  /** At its nth step on the disk, or its first of that name, it signals itself or meets a full disk. */
  fault?: { at: number | string; what: 'SIGKILL' | 'SIGSTOP' | 'ENOSPC' };
}

const { path, saves, user, fault } = JSON.parse(process.argv[2]) as Job;
const say = (line: object) => fs.writeSync(1, `${JSON.stringify(line)}\n`);

if (fault) {
  let steps = 0;
  let struck = false;
  const handle = await fs.promises.open(process.execPath);
  const watch = (owner: Record<string, (...args: unknown[]) => Promise<unknown>>, name: string) => {
    const real = owner[name];
    owner[name] = async function (...args) {
      if (!struck && (++steps === fault.at || name === fault.at)) {
        struck = true;
        if (name === 'writeFile') await real.call(this, (args[0] as Buffer).subarray(0, 1000));
        say({ struck: name });
        if (fault.what === 'ENOSPC') throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
        process.kill(process.pid, fault.what);
        if (name === 'writeFile') args[0] = (args[0] as Buffer).subarray(1000);
      }
      return real.apply(this, args);
    };
  };
  for (const name of ['open', 'readdir', 'rename']) watch(fs.promises as never, name);
  for (const name of ['writeFile', 'sync']) watch(Object.getPrototypeOf(handle), name);
  await handle.close();
  syncBuiltinESMExports();
}

if (user) {
  process.setgroups!(user.groups);
  process.setgid!(user.uid);
  process.setuid!(user.uid);
}

const archive = fileArchive(path);
for (const { id, notes, basedOn } of saves)
  say(await archive.save(sample(id, notes), { basedOn }).catch(({ kind, message }) => ({ kind, message })));
