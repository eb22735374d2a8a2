// Writers take turns. The lock only keeps them from wasting work; `sweepDrafts` keeps them from losing it.
import { rmdir, stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { codeOf } from '../base/errors.js';
import { ifPresent } from '../base/paths.js';

/** A lock that its holder has not touched for this long is taken over. */
const STALE_MS = 3000;
/** How long to wait on a live holder that saves nothing. */
const PATIENCE_MS = 30_000;
const POLL_MS = 40;

// proper-lockfile makes this signal fatal unless another listener exists. It should only fail the write.
process.on('SIGXFSZ', () => {});

/** After the clock is set back, a dead holder's lock would look fresh for as long. */
async function dropIfFromFuture(path: string): Promise<void> {
  const stats = await ifPresent(stat(path));
  if (stats && stats.mtimeMs > Date.now() + STALE_MS) await ifPresent(rmdir(path));
}

/** Waits for the lock on a file, and returns its release; or nothing, if the wait is hopeless. */
export async function takeLock(file: string): Promise<(() => Promise<void>) | undefined> {
  let lastSave: number | undefined;
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    try {
      const release = await lock(file, { realpath: false, stale: STALE_MS, onCompromised: () => {} });
      return () => release().catch(() => {});
    } catch (error) {
      if (codeOf(error) === 'ENOTDIR' || codeOf(error) === 'ENOTEMPTY')
        throw new Error(`${file}.lock is in the way, and is not svsim's; move it`, { cause: error });
      // ENOENT: a rival removed the lock as it was being made.
      if (codeOf(error) !== 'ELOCKED' && codeOf(error) !== 'ENOENT') throw error;
    }
    await dropIfFromFuture(`${file}.lock`);
    const save = (await ifPresent(stat(file)))?.mtimeMs;
    if (save !== lastSave) [lastSave, waited] = [save, 0];
    await sleep(POLL_MS * (0.5 + Math.random()));
  }
  return undefined;
}
