import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawn } from '@lydell/node-pty';
import { expect, test } from 'vitest';
import { BIN, cleanEnv, scratch } from '../../support/cli.js';

test.runIf(process.platform === 'linux')(
  'when its terminal is gone the app ends as hung up, and Node does not abort',
  async () => {
    const status = join(scratch(), 'status');
    const script = 'trap : HUP; "$0" "$1" 2>/dev/null; echo $? >"$2"';
    const pty = spawn('bash', ['-c', script, process.execPath, BIN, status], { env: cleanEnv() });
    await new Promise((resolve) => pty.onData((data) => data.includes('Glenn') && resolve(data)));
    // It closes the terminal's other end, as a dropped connection does. Its types leave it out.
    (pty as unknown as { destroy(): void }).destroy();
    await expect
      .poll(() => existsSync(status) && readFileSync(status, 'utf8'), { timeout: 60_000 })
      .toBe('129\n');
  },
);
