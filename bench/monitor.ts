// What the live monitor costs: bytes, processor, the wait for a key, a slow line's backlog, and memory. Linux only.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import { BIN, median } from './measure.js';

const [ASK, ANSWER] = ['\x1b[5n', '\x1b[0n'];
const WATCH_SECONDS = 10;
/** Linux counts processor time in hundredths of a second. */
const TICKS = 100;
/** Bytes a second: a modem of 4,800 baud. */
const SLOW_LINE = 480;
const env = { ...process.env, LANG: 'C.UTF-8', COLORTERM: 'truecolor', NO_COLOR: '', SVSIM_NO_MOTION: '' };

/** The built app on a pseudo-terminal, at the end of a line that carries so many bytes a second. */
async function startApp(args: string[], cols = 80, rows = 24) {
  const pty = spawn(process.execPath, [BIN, ...args], { cols, rows, env, name: 'xterm-256color' });
  const line = { rate: Infinity, freeAt: 0, bytes: 0, backlog: 0 };
  let output = '';
  let wake = (): void => {};
  pty.onData((data) => {
    const [now, size] = [performance.now(), Buffer.byteLength(data)];
    line.bytes += size;
    line.freeAt = Math.max(now, line.freeAt) + (1000 * size) / line.rate;
    line.backlog = Math.max(line.backlog, (line.freeAt - now) / 1000);
    if (data.includes(ASK)) setTimeout(() => pty.write(ANSWER), line.freeAt - now).unref();
    output += data;
    wake();
  });
  /** The ms from the keys to the text. */
  const press = async (keys: string, text: string): Promise<number> => {
    const start = performance.now();
    output = '';
    pty.write(keys);
    while (!output.includes(text)) await new Promise<void>((resolve) => (wake = resolve));
    return performance.now() - start;
  };
  const proc = (file: string): string => readFileSync(`/proc/${pty.pid}/${file}`, 'utf8');
  const ticks = (): number =>
    proc('stat')
      .split(' ')
      .slice(13, 15)
      .reduce((sum, each) => sum + Number(each), 0);
  await press('', 'keys');
  await sleep(4000);
  return {
    line,
    press,
    async watch(): Promise<string> {
      const [bytes, used] = [line.bytes, ticks()];
      await sleep(1000 * WATCH_SECONDS);
      const share = (ticks() - used) / TICKS / WATCH_SECONDS;
      return `${Math.round((line.bytes - bytes) / WATCH_SECONDS)} bytes a second, ${(100 * share).toFixed(1)}% of a core`;
    },
    /** The menu, opened and closed. */
    async keyMs(): Promise<number> {
      const times: number[] = [];
      for (let repeat = 0; repeat < 11; repeat++) {
        times.push(await press('/', 'Find'));
        await press('\x1b', 'keys');
        await sleep(130);
      }
      return Math.round(median(times));
    },
    peakMb: () => Math.round(Number(/VmHWM:\s*(\d+)/.exec(proc('status'))?.[1]) / 1024),
    stop: () => new Promise((resolve) => (pty.onExit(resolve), pty.kill('SIGKILL'))),
  };
}

const report = (what: string, figure: string): void => console.log(`${what.padEnd(34)}${figure}`);

const small = await startApp(['bedside', 'mbt']);
report('80 x 24, running', await small.watch());
report('a key, running', `${await small.keyMs()} ms`);
await sleep(500);
small.line.rate = SLOW_LINE;
report(
  `on a line of ${SLOW_LINE} bytes a second`,
  `${await small.watch()}, at most ${small.line.backlog.toFixed(1)} s behind`,
);
Object.assign(small.line, { rate: Infinity, freeAt: 0 });
await small.press(' ', 'PAUSED');
await sleep(3000);
report('80 x 24, paused', await small.watch());
const day = await small.press('s24h\r', 'cancel').then(async (ms) => ms + (await small.press('', 'leave')));
await small.press('+++++ ', '▶');
report('80 x 24, at 300 times', await small.watch());
report('a day, skipped and then played', `${(day / 1000).toFixed(1)} s, ${small.peakMb()} MB at most`);
await small.stop();

const large = await startApp(['bedside', 'mbt'], 140, 40);
report('140 x 40, running', await large.watch());
await large.stop();

const steady = await startApp(['mbt']);
report('a key, on the steady heart', `${await steady.keyMs()} ms`);
await steady.stop();
