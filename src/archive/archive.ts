// What the rest of the program knows of the archive. It imports no library, so it is light to load.
import type { Circulation } from '../vocabulary/circulations.js';
import type { ComputedCase } from '../case/patient-case.js';

/** One state of one archived case. */
export interface Revision {
  readonly id: string;
  readonly revision: string;
}

/**
 * A case as it was saved. `runs` holds results, matched by name and never with traces.
 * It may lack some runs or all of them; the caller computes those.
 */
export interface ArchivedCase extends ComputedCase {
  readonly revision: string;
  readonly example: boolean;
}

export interface CaseSummary {
  readonly id: string;
  readonly circulation: Circulation;
  /** m² */
  readonly bsa: number;
  /** The first lines only. */
  readonly notes: string;
  /** Modified runs; the baseline is not counted. */
  readonly runCount: number;
  readonly example: boolean;
  /** ISO 8601; null for an example. */
  readonly savedAt: string | null;
}

export interface Listing {
  readonly cases: CaseSummary[];
  /** One sentence for each case that cannot be read. It stays in the file, untouched. */
  readonly problems: string[];
}

export interface SaveOptions {
  /** What was loaded, or last saved. Left out, the case is new. */
  readonly basedOn?: Revision;
  /** Lets a new case take the place of one with its ID. */
  readonly replace?: boolean;
}

export interface Saved extends Revision {
  /** For the user, when the case could not be saved just as asked. */
  readonly notice?: string;
}

export type ArchiveFault = 'damaged' | 'newer' | 'unwritable' | 'unreadable' | 'busy';

export class ArchiveError extends Error {
  readonly kind: ArchiveFault;
  /** A last good copy exists. */
  readonly recoverable: boolean;

  constructor(kind: ArchiveFault, message: string, recoverable = false) {
    super(message);
    this.name = 'ArchiveError';
    this.kind = kind;
    this.recoverable = recoverable;
  }
}

/** Calls take effect in the order that they are made. Reading never writes. */
export interface Archive {
  readonly path: string;
  list(): Promise<Listing>;
  load(id: string): Promise<ArchivedCase | undefined>;
  /**
   * A new case whose ID is taken is an InputError, unless `replace`. With `basedOn`, if someone else has
   * changed, renamed or deleted the case since, both versions survive: ours gets a free ID and a `notice`.
   */
  save(computed: ComputedCase, options?: SaveOptions): Promise<Saved>;
  rename(id: string, newId: string): Promise<Revision>;
  delete(id: string): Promise<void>;
  /** Returns the IDs restored. */
  restoreExamples(): Promise<string[]>;
  /** After 'damaged': keeps the damaged bytes, puts back the last good copy or starts empty, and says so. */
  recover(): Promise<string>;
  /** Waits for writes under way. */
  close(): Promise<void>;
}
