import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

/** The archive file: from --archive, else SVSIM_ARCHIVE, else the user's data folder by XDG rules. */
export function archivePath(option?: string, env: NodeJS.ProcessEnv = process.env): string {
  const named = option || env.SVSIM_ARCHIVE;
  // A shell leaves the tilde alone in --archive=~/cases.json.
  if (named) return resolve(named.replace(/^~(?=\/)/, homedir));
  // XDG says to ignore a relative folder, which would give each working folder an archive of its own.
  const { XDG_DATA_HOME: data = '' } = env;
  return join(isAbsolute(data) ? data : join(homedir(), '.local', 'share'), 'svsim', 'archive.json');
}
