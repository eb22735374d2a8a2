// lowdb's adapter for the archive file and its backup. The stock one takes no lock and does not sync.
import type { Stats } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Adapter } from 'lowdb';
import { createDraft, renamePatiently } from '../base/draft.js';
import type { Draft } from '../base/draft.js';
import { codeOf, fileFault, InputError } from '../base/errors.js';
import { realFile } from '../base/paths.js';
import { oneLine } from '../base/text.js';
import { ArchiveError } from './archive.js';
import { checkWritable, holds, Overtaken, publish, readBytes, statFile, sweepDrafts } from './disk.js';
import type { Entry } from './entry.js';
import { EMPTY, FormatError, readContents, salvage, writeContents } from './format.js';
import type { Contents } from './format.js';

/** How often a writer that was overtaken starts again. */
const ATTEMPTS = 20;

/** One writer's hold on the file. */
interface Turn {
  readonly file: string;
  readonly stats: Stats | undefined;
  readonly drafts: readonly [archive: Draft, backup: Draft];
}

function backupOf(file: string): string {
  return `${file}.bak`;
}

/** A name beside `file` that no earlier copy has. */
function asideName(file: string, label: string): string {
  return `${file}.${label}-${new Date().toISOString().replace(/[-:.]/g, '')}`;
}

/** Why a save failed, and the cure if there is one. */
function writeFault(error: unknown): string {
  const code = codeOf(error);
  if (code === 'EBUSY' && process.platform === 'win32')
    return 'another program has it open. Close that program, and save again.';
  // Writing into it instead would leave half an archive after a kill, and its lock and backup out of others' sight.
  if (code === 'EBUSY' || code === 'EXDEV')
    return 'it is a file that is mounted by itself, as with docker -v FILE, so it cannot be replaced safely. Mount the folder that holds it instead.';
  const denied = code === 'EACCES' || code === 'EPERM';
  const hint = ' Saving needs the right to write the file, and to replace files in its folder.';
  return `${oneLine(fileFault(error))}.${denied ? hint : ''}`;
}

/** `entries`, with each case that cannot be read replaced by its version among `good`, if there is one. */
export function mended(entries: readonly Entry[], good: readonly Entry[]): Entry[] {
  return entries.map(
    (entry) => (entry.problem && good.find((each) => each.summary && each.id === entry.id)) || entry,
  );
}

export class ArchiveAdapter implements Adapter<Contents> {
  /** What the user should hear about the latest turn. */
  notices: string[] = [];
  readonly #path: string;
  /** What the file last held, so that it is parsed again only if someone else has changed it. */
  #last: { pieces: readonly Buffer[]; contents: Contents } | undefined;
  #turn: Turn | undefined;
  /** The backup is not a copy of this archive, so it must not be written over. */
  #strayBackup = false;

  constructor(path: string) {
    this.#path = path;
  }

  async read(): Promise<Contents> {
    this.#strayBackup = false;
    const last = this.#last;
    if (last && (await holds(this.#turn?.file ?? this.#path, last.pieces).catch(() => false)))
      return last.contents;
    this.#last = undefined;
    const bytes = await this.readBytes();
    try {
      const contents = bytes && readContents(bytes);
      this.#strayBackup = !contents;
      // A blank file is how a team starts an archive, but beside a backup with cases it has been wiped.
      if (contents === null && (await this.readBackup())?.entries.length)
        throw new FormatError('damaged', 'is damaged: it is empty');
      if (bytes && contents) this.#last = { pieces: [bytes], contents };
      return contents ?? EMPTY;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const fault = `The archive ${oneLine(this.#path)} ${error.message}. It is untouched.`;
      if (error.kind === 'newer') throw new ArchiveError('newer', `${fault} Update svsim to open it.`);
      const recoverable = (await this.readBackup().catch(() => undefined)) !== undefined;
      const offer = recoverable
        ? 'puts back the last good copy'
        : 'rescues what it can, as there is no good copy';
      const advice = `"svsim archive recover" keeps the damaged file and ${offer}.`;
      throw new ArchiveError('damaged', `${fault} ${advice}`, recoverable);
    }
  }

  /** Only within `exclusively`, after a read. */
  async write(contents: Contents): Promise<void> {
    const { file, stats, drafts } = this.#held();
    const backup = backupOf(file);
    if (this.#strayBackup && (await statFile(backup))) {
      const aside = asideName(backup, 'old');
      await renamePatiently(backup, aside);
      this.notices.push(`An earlier backup was found, and is kept as ${oneLine(aside)}.`);
    }
    const pieces = writeContents(contents);
    await publish(drafts[0], file, pieces, stats);
    this.#last = { pieces, contents };
    try {
      // A case that has gone bad must not take its last good copy with it.
      const good = contents.entries.some((entry) => entry.problem) && (await this.readBackup());
      const copy = good
        ? writeContents({ ...contents, entries: mended(contents.entries, good.entries) })
        : pieces;
      await publish(drafts[1], backup, copy, stats);
    } catch (error) {
      // The change itself is safe, and must not be made twice.
      if (!(error instanceof Overtaken))
        this.notices.push(`The backup ${oneLine(backup)} is out of date: ${fileFault(error)}.`);
    }
  }

  /** Runs `work` as the only writer. It runs again if another writer takes over before it has written. */
  async exclusively<T>(work: () => Promise<T>): Promise<T> {
    try {
      const { takeLock } = await import('./lock.js');
      const file = await realFile(this.#path);
      await mkdir(dirname(file), { recursive: true, mode: 0o700 });
      await statFile(file);
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const release = await takeLock(file);
        if (!release) break;
        try {
          return await this.#takeTurn(file, work);
        } catch (error) {
          if (!(error instanceof Overtaken)) throw error;
        } finally {
          await release();
        }
      }
    } catch (error) {
      if (error instanceof ArchiveError || error instanceof InputError) throw error;
      const fault = `${oneLine(this.#path)}: ${writeFault(error)}`;
      throw new ArchiveError('unwritable', `Cannot write the archive ${fault} It is as it was.`);
    }
    throw new ArchiveError(
      'busy',
      `Another program is holding the archive ${oneLine(this.#path)}. Try again.`,
    );
  }

  async readBytes(): Promise<Buffer | undefined> {
    try {
      return await readBytes(this.#turn?.file ?? this.#path);
    } catch (error) {
      const fault = oneLine(`${this.#path}: ${fileFault(error)}`);
      throw new ArchiveError('unreadable', `Cannot read the archive ${fault}.`);
    }
  }

  /** The last good copy, if there is one. */
  async readBackup(): Promise<Contents | undefined> {
    const bytes = await this.#backupBytes();
    try {
      return (bytes && readContents(bytes)) ?? undefined;
    } catch (error) {
      if (error instanceof FormatError) return undefined;
      throw error;
    }
  }

  /** The cases that are still whole in a backup that is itself damaged. */
  async salvageBackup(): Promise<Contents> {
    const bytes = await this.#backupBytes();
    return bytes ? salvage(bytes) : EMPTY;
  }

  /** Copies the damaged bytes beside the archive, before a write replaces them, and returns where. */
  async keepDamaged(bytes: Buffer): Promise<string> {
    const { file, stats } = this.#held();
    const aside = asideName(file, 'damaged');
    const draft = await createDraft(file);
    await publish(draft, aside, [bytes], stats).finally(draft.discard);
    return aside;
  }

  /** Says whether the next write may replace the backup, or must set it aside. */
  trustBackup(trusted: boolean): void {
    this.#strayBackup = !trusted;
  }

  async #backupBytes(): Promise<Buffer | undefined> {
    const backup = backupOf(await realFile(this.#path));
    try {
      return await readBytes(backup);
    } catch (error) {
      throw new ArchiveError('unreadable', oneLine(`Cannot read the backup ${backup}: ${fileFault(error)}.`));
    }
  }

  #held(): Turn {
    if (!this.#turn) throw new Error('the lock is not held');
    return this.#turn;
  }

  async #takeTurn<T>(file: string, work: () => Promise<T>): Promise<T> {
    const drafts: Draft[] = [];
    try {
      const stats = await statFile(file);
      if (stats) await checkWritable(file, stats);
      drafts.push(await createDraft(file));
      drafts.push(await createDraft(file));
      await sweepDrafts(file, drafts);
      this.notices = [];
      this.#turn = { file, stats, drafts: [drafts[0], drafts[1]] };
      return await work();
    } finally {
      this.#turn = undefined;
      await Promise.all(drafts.map((draft) => draft.discard()));
    }
  }
}
