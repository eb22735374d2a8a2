// Presses Enter in an installed svsim until the summary is on the screen. .ci/check-install calls it.
import { spawn } from '@lydell/node-pty';

const PATIENCE_MS = 60_000;
const env = { ...process.env, LANG: 'C.UTF-8', TERM: 'xterm', NO_COLOR: '1' };
const pty = spawn(process.argv[2], [], { cols: 140, rows: 40, env });
let seen = '';
let step = 'starting';
pty.onData((data) => {
  seen += data;
  if (step === 'starting' && seen.includes('Stage')) {
    step = 'running';
    pty.write('\r\r\r');
  } else if (step === 'running' && seen.includes('SaO2')) {
    step = 'done';
    pty.write('q');
  }
});
const timer = globalThis.setTimeout(() => pty.kill(), PATIENCE_MS);
pty.onExit(({ exitCode }) => {
  globalThis.clearTimeout(timer);
  if (step !== 'done' || exitCode !== 0) console.error(`The app failed while ${step}:\n${seen.slice(-2000)}`);
  process.exit(step === 'done' ? exitCode : 1);
});
