import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

/** The user's own folder for data, by XDG rules. */
export function dataFolder(env: NodeJS.ProcessEnv = process.env): string {
  // XDG says to ignore a relative folder, which would give each working folder an archive of its own.
  const { XDG_DATA_HOME: data = '' } = env;
  return join(isAbsolute(data) ? data : join(homedir(), '.local', 'share'), 'svsim');
}

/** The archive file: from --archive, else SVSIM_ARCHIVE, else in the user's data folder. */
export function archivePath(option?: string, env: NodeJS.ProcessEnv = process.env): string {
  const named = option || env.SVSIM_ARCHIVE;
  // A shell leaves the tilde alone in --archive=~/cases.json.
  if (named) return resolve(named.replace(/^~(?=\/)/, homedir));
  return join(dataFolder(env), 'archive.json');
}
