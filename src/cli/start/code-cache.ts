// Keeps V8's compiled code between starts. It holds the program's bytecode, and none of the values that it worked on.
// Node's own compile cache needs Node 22.
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';

const CHECK_BYTES = 4;

function userFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const chosen = process.platform === 'win32' ? LOCALAPPDATA : XDG_CACHE_HOME;
  return join(chosen && isAbsolute(chosen) ? chosen : join(homedir(), '.cache'), 'svsim');
}

/** Tries beside the program, then the user's cache folder. Without a cache it only starts slower, so no failure is told. */
function inEitherFolder<T>(home: string, attempt: (folder: string) => T | undefined): T | undefined {
  for (const folder of [() => join(home, 'cache'), userFolder]) {
    try {
      const outcome = attempt(folder());
      if (outcome !== undefined) return outcome;
    } catch {
      // On to the next.
    }
  }
  return undefined;
}

export interface CacheName {
  /** Where the program's scripts are. */
  readonly folder: string;
  /** Tells one build from another. V8 compares only the length of the source. */
  readonly build: string;
  /** The script, and what the program was started for, since each use compiles different functions. */
  readonly use: string;
}

const stem = ({ use }: CacheName): string => `${use}-${process.version}-${process.arch}-`;
const fileName = (name: CacheName): string => `${stem(name)}${name.build}.bin`;

/** The first sound cache that `accept` makes something of. V8 has no checksum of its own, and would crash on a damaged one. */
export function readCache<T>(name: CacheName, accept: (code: Buffer) => T | undefined): T | undefined {
  return inEitherFolder(name.folder, (folder) => {
    const bytes = readFileSync(join(folder, fileName(name)));
    const code = bytes.subarray(0, -CHECK_BYTES);
    return crc32(code) === bytes.readUInt32LE(code.length) ? accept(code) : undefined;
  });
}

/** Writes it whole or not at all, in place of those of earlier builds. */
export function writeCache(name: CacheName, compiled: () => Buffer): void {
  inEitherFolder(name.folder, (folder) => {
    mkdirSync(folder, { recursive: true });
    const temporary = join(folder, `${stem(name)}${process.pid}.tmp`);
    for (const file of readdirSync(folder)) if (file.startsWith(stem(name))) rmSync(join(folder, file));
    const [code, check] = [compiled(), Buffer.alloc(CHECK_BYTES)];
    check.writeUInt32LE(crc32(code));
    try {
      writeFileSync(temporary, Buffer.concat([code, check]), { flag: 'wx', mode: 0o644 });
      renameSync(temporary, join(folder, fileName(name)));
    } finally {
      rmSync(temporary, { force: true });
    }
    return true;
  });
}
