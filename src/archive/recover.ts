import { listOf, oneLine, plural, quote } from '../base/text.js';
import { mended } from './adapter.js';
import type { ArchiveAdapter } from './adapter.js';
import { ArchiveError } from './archive.js';
import type { Entry } from './entry.js';
import { EMPTY, salvage } from './format.js';
import type { Contents } from './format.js';

export interface Recovery {
  readonly contents: Contents;
  /** The file's present bytes, to be kept. */
  readonly damaged: Buffer | undefined;
  readonly backupIsGood: boolean;
  readonly report: string;
}

/** `base`, with each case of `found` that it lacks or has only from an earlier save. */
function withNewer(base: Contents, found: Contents): Contents {
  const savedAt = (entry: Entry): string => entry.summary?.savedAt ?? '';
  const entries = [...base.entries];
  const places = new Map(entries.map((entry, at) => [entry.id, at]));
  for (const entry of found.entries) {
    const at = places.get(entry.id);
    if (at === undefined) entries.push(entry);
    else if (savedAt(entry) > savedAt(entries[at])) entries[at] = entry;
  }
  return {
    hiddenExamples: [...new Set([...base.hiddenExamples, ...found.hiddenExamples])],
    entries,
    unknown: { ...base.unknown, ...found.unknown },
  };
}

/** What recovering would do, or nothing if there is nothing to mend. It only reads. */
export async function planRecovery(adapter: ArchiveAdapter): Promise<Recovery | undefined> {
  const present = await adapter.read().catch((error: unknown) => {
    if (error instanceof ArchiveError && error.kind === 'damaged') return undefined;
    throw error;
  });
  const damaged = await adapter.readBytes();
  const backup = await adapter.readBackup();
  const plan = { damaged, backupIsGood: backup !== undefined };

  if (present && present !== EMPTY) {
    const entries = mended(present.entries, backup?.entries ?? []);
    const ids = entries.filter((entry, at) => entry !== present.entries[at]).map((entry) => quote(entry.id));
    if (ids.length === 0) return undefined;
    return {
      ...plan,
      contents: { ...present, entries },
      report: `Put back the last good copy of ${listOf(ids)}.`,
    };
  }
  if (present && !backup?.entries.length) return undefined;

  const contents = withNewer(backup ?? (await adapter.salvageBackup()), damaged ? salvage(damaged) : EMPTY);
  const count = plural(contents.entries.length, 'case');
  if (backup) return { ...plan, contents, report: `Put back the last good copy, with ${count}.` };
  const outcome = contents.entries.length > 0 ? `${count} could be rescued` : 'the archive starts empty';
  return { ...plan, contents, report: `There was no good copy; ${outcome}.` };
}

/** Carries out a recovery, within the adapter's `exclusively`, and says what was done. */
export async function applyRecovery(adapter: ArchiveAdapter, recovery: Recovery): Promise<string> {
  const { contents, damaged, backupIsGood, report } = recovery;
  const kept = damaged && `The damaged file is kept as ${oneLine(await adapter.keepDamaged(damaged))}.`;
  adapter.trustBackup(backupIsGood);
  await adapter.write(contents);
  return [report, kept ?? [], adapter.notices].flat().join(' ');
}
