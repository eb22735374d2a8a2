// How many worker threads the limits of a shared server leave room for. Node aborts, or says only "EAGAIN", at one too many.
import { readdirSync, readFileSync, statSync } from 'node:fs';

/** In the limit's own unit. */
interface Limit {
  /** Its line in /proc/self/limits. */
  readonly line: string;
  readonly flag: string;
  readonly of: string;
  /** Bytes in the unit that `ulimit` counts in. */
  readonly scale: number;
  readonly perWorker: number;
  /** For Node's own threads and files, and for the work itself. */
  readonly reserve: number;
  /** Above this the limit cannot matter, so what is in use is not counted. */
  readonly ample: number;
  used(): number;
}

const MB = 1024;

function status(process: string, field: string): number {
  return Number(
    new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readFileSync(`/proc/${process}/status`, 'latin1'))?.[1] ?? 0,
  );
}

/** The limit is on all of one user's threads, and root is exempt. */
function threadsOfUser(): number {
  const user = process.getuid?.();
  if (user === 0) return -Infinity;
  let threads = 0;
  for (const id of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      if (statSync(`/proc/${id}`).uid === user) threads += status(id, 'Threads');
    } catch {
      // It has just ended.
    }
  }
  return threads;
}

// prettier-ignore
const THREADS: Limit = { line: 'Max processes', flag: '-u', of: 'processes and threads', scale: 1, perWorker: 1, reserve: 5, ample: 2000, used: threadsOfUser };
// prettier-ignore
const LIMITS: readonly Limit[] = [
  { line: 'Max address space', flag: '-v', of: 'kB of virtual memory', scale: 1024, perWorker: 200 * MB, reserve: 500 * MB, ample: 200_000 * MB, used: () => status('self', 'VmSize') },
  { line: 'Max open files', flag: '-n', of: 'open files', scale: 1, perWorker: 6, reserve: 8, ample: 2000, used: () => readdirSync('/proc/self/fd').length },
  THREADS,
];

/** Empty where the system does not tell them. */
function ownLimits(): string {
  try {
    return readFileSync('/proc/self/limits', 'latin1');
  } catch {
    return '';
  }
}

/** How many workers fit within a limit. Throws, with the cure, if that is fewer than `least`. */
function roomWithin(limit: Limit, table: string, least: number): number {
  const { line, flag, of, scale, perWorker, reserve, ample, used } = limit;
  const allowed = Number(new RegExp(`^${line}\\s+(\\d+)`, 'm').exec(table)?.[1] ?? Infinity) / scale;
  if (allowed > ample) return Infinity;
  const taken = used() + reserve;
  const needed = taken + least * perWorker;
  if (needed <= allowed) return Math.floor((allowed - taken) / perWorker);
  throw new Error(
    `This account is limited to ${allowed} ${of} (ulimit ${flag}), and this needs ${needed}. ` +
      `Try "ulimit ${flag} ${2 * needed}", or ask the server's administrator to raise it.` +
      (least > 0 ? ' "svsim run" needs less.' : ''),
  );
}

/** `jobs`, or as many as fit beside the archive's worker. */
export function jobsThatFit(jobs: number): number {
  const table = ownLimits();
  return Math.min(jobs, ...LIMITS.map((limit) => roomWithin(limit, table, 2) - 1));
}

/** A command with no workers still needs Node's own threads. */
export function checkThreads(): void {
  roomWithin(THREADS, ownLimits(), 0);
}
