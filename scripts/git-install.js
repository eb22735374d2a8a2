// Mends `npm install --global git+URL` (npm/cli issue 8440).
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

/**
 * npm builds in a temporary clone, links the global package to that clone by mistake, unpacks through the link,
 * and deletes the clone. Putting an empty folder back, just before it unpacks, gives a real install.
 */
export function unlinkTemporaryClone(root) {
  const { env } = process;
  const building = env._PACOTE_NO_PREPARE_ !== undefined;
  if (building || !env.npm_config_global_prefix || !basename(root).startsWith('git-clone')) return;
  const lib = process.platform === 'win32' ? '' : 'lib';
  const installed = join(env.npm_config_global_prefix, lib, 'node_modules/svsim');
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(root)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}
