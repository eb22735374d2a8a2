import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fileArchive } from '../../src/archive/file-archive.js';
import { BIN, scratch } from '../support/cli.js';
import { quit, reopenInLines, reopenOnScreen, tellInLines, tellOnScreen } from '../support/story.js';
import { KEY, onTerminal } from '../support/terminal.js';

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** An sshd of this test's own on loopback, which lets in one throwaway key. */
async function startServer(folder) {
  const port = await freePort();
  for (const name of ['host', 'user'])
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(folder, name)]);
  writeFileSync(
    join(folder, 'known'),
    `[127.0.0.1]:${port} ${readFileSync(join(folder, 'host.pub'), 'utf8')}`,
  );
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${folder}/host`,
    `AuthorizedKeysFile ${folder}/user.pub`,
    'PasswordAuthentication no',
    'StrictModes no',
    'PidFile none',
  ];
  writeFileSync(join(folder, 'config'), settings.join('\n'));
  mkdirSync('/run/sshd', { recursive: true });
  const server = spawn('/usr/sbin/sshd', ['-D', '-e', '-f', join(folder, 'config')]);
  onTestFinished(() => void server.kill());
  await new Promise((resolve) =>
    server.stderr.on('data', (text) => String(text).includes('listening') && resolve()),
  );
  return [
    '-F',
    'none',
    '-tt',
    '-p',
    String(port),
    '-i',
    join(folder, 'user'),
    '-o',
    'IdentitiesOnly=yes',
    '-o',
    `UserKnownHostsFile=${folder}/known`,
    '127.0.0.1',
  ];
}

function isAlive(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test('the story passes over SSH in both modes, and a dropped connection loses nothing', async () => {
  const folder = scratch();
  const ssh = await startServer(folder);
  const path = join(folder, 'archive.json');
  const connect = (flags = '') =>
    onTerminal(
      [
        ...ssh,
        `echo $$ >${folder}/pid; LANG=C.UTF-8 exec ${process.execPath} ${BIN} --archive ${path} ${flags}`,
      ],
      { file: 'ssh' },
    );

  const screen = connect();
  await tellOnScreen(screen, 'Screen');
  await screen.press(`elast words${KEY.ctrl('s')}`, 'The notes are kept');
  screen.pty.kill('SIGKILL');
  const pid = Number(readFileSync(join(folder, 'pid'), 'utf8'));
  await expect.poll(() => isAlive(pid), { timeout: 30_000 }).toBe(false);

  const lines = connect('--screen-reader');
  await tellInLines(lines, 'Lines');
  await quit(lines, 'quit\r');

  const { patientCase, runs } = await fileArchive(path).load('Screen');
  expect(patientCase.notes).toBe('last words');
  const expected = runs.map(({ results }) => results.coi.toFixed(2));
  expect(await reopenOnScreen(connect(), 'Lines')).toEqual(expected);
  expect(await reopenInLines(connect('--screen-reader'), 'Screen')).toEqual(expected);
});
