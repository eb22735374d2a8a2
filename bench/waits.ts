// What a user waits for, as multiples of a bare `node -e 0`, and the app's bytes and memory. Linux only.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import { CIRCULATION_KEYS } from '../src/vocabulary/circulations.js';
import type { Circulation } from '../src/vocabulary/circulations.js';
import { defaultInputs } from '../src/vocabulary/defaults.js';
import type { Changes, Response } from '../src/vocabulary/inputs.js';
import { planBaseline, planRun } from '../src/case/patient-case.js';
import { workerEngine } from '../src/engine/host/pool.js';
import { why } from '../src/study/why/index.js';
import { BIN, cohort, median, timed, timedNode } from './measure.js';

const [UP, DOWN, RIGHT, LEFT] = ['\x1b[A', '\x1b[B', '\x1b[C', '\x1b[D'];
const home = mkdtempSync(join(tmpdir(), 'svsim-bench-'));
const env = {
  ...process.env,
  LANG: 'C.UTF-8',
  COLORTERM: 'truecolor',
  NO_COLOR: '',
  SVSIM_ARCHIVE: join(home, 'archive.json'),
};

/** The built app on a pseudo-terminal of 140 x 40. */
function startApp(args: string[] = []) {
  const pty = spawn(process.execPath, [BIN, ...args], { cols: 140, rows: 40, env, name: 'xterm-256color' });
  let output = '';
  let wake = (): void => {};
  pty.onData((data) => {
    output += data;
    wake();
  });
  const until = async (done: () => boolean): Promise<void> => {
    while (!done()) await new Promise<void>((resolve) => (wake = resolve));
  };
  return {
    shows: (text: string) => until(() => output.includes(text)),
    /** The ms to the first frame that the keys cause, and the bytes written until things are still. */
    async press(keys: string, stillMs = 60) {
      output = '';
      const start = performance.now();
      pty.write(keys);
      // A key that changes nothing, as at the end of a list, draws no frame.
      await Promise.race([until(() => output !== ''), sleep(1000)]);
      const ms = performance.now() - start;
      for (let seen = -1; seen !== output.length; await sleep(stillMs)) seen = output.length;
      return { ms, bytes: Buffer.byteLength(output) };
    },
    peakMb: () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pty.pid}/status`, 'utf8'))?.[1]) / 1024,
    stop: () => new Promise((resolve) => (pty.onExit(resolve), pty.kill('SIGKILL'))),
  };
}

async function slowest(measure: (circulation: Circulation) => Promise<number>): Promise<[number, string]> {
  const all: [number, string][] = [];
  for (const circulation of CIRCULATION_KEYS) all.push([await measure(circulation), circulation]);
  return all.sort((a, b) => b[0] - a[0])[0];
}

async function warmRuns() {
  const engine = workerEngine(1, new URL('../dist/lib/worker.js', import.meta.url));
  // Each repeat is another patient or another change, so that no cache can answer it.
  const tune = (circulation: Circulation, repeat: number) =>
    engine.simulate(
      planBaseline({ circulation, svri: defaultInputs(circulation).svri + repeat / 10 }).scenario,
    );
  const changes = (circulation: Circulation, repeat: number): Changes => {
    const { pvri, svri } = defaultInputs(circulation);
    return repeat % 2 ? { pvri: pvri * (0.7 + repeat / 20) } : { svri: svri * (0.8 + repeat / 50) };
  };
  const modify = (response: Response) => (circulation: Circulation, repeat: number) =>
    engine.simulate(
      planRun(defaultInputs(circulation), {
        name: '',
        changes: { ...changes(circulation, repeat), response },
      }).scenario,
    );
  const explain = (circulation: Circulation, repeat: number) =>
    why(
      engine,
      { baseline: { circulation } },
      { name: '', changes: { ...changes(circulation, repeat), hb: 12, milrinone: 1, response: 'reflex' } },
    );
  const works = [tune, modify('fixed'), modify('reflex'), modify('adapted'), explain];
  for (const work of works)
    await slowest((circulation) => timed(8, (repeat) => work(circulation, repeat + 0.5)));
  const times = [];
  for (const work of works)
    times.push(await slowest((circulation) => timed(21, (repeat) => work(circulation, repeat))));
  await engine.close();
  return times;
}

/** ms for each patient of a cohort on one worker, start-up included. */
function cohortPatient(): number {
  const [rows, file] = [1200, join(home, 'cohort.csv')];
  writeFileSync(file, cohort(rows));
  return timedNode(3, BIN, 'batch', file, '--jobs', '1') / rows;
}

async function firstFrame(): Promise<number> {
  const times: number[] = [];
  for (let repeat = 0; repeat < 9; repeat++) {
    const start = performance.now();
    const app = startApp();
    await app.shows('keys');
    times.push(performance.now() - start);
    await app.stop();
  }
  return median(times);
}

async function keys() {
  const app = startApp();
  await app.shows('keys');
  const rows: { key: string; ms: number; bytes: number }[] = [];
  const measure = async (key: string, forth: string, back: string, steps = 5): Promise<void> => {
    const presses = [];
    for (let at = 0; at < 4 * steps; at++)
      presses.push(await app.press(Math.floor(at / steps) % 2 ? back : forth));
    if (presses.filter(({ bytes }) => bytes > 0).length < 3 * steps)
      console.error(`Too few frames for "${key}".`);
    rows.push({
      key,
      ms: median(presses.map(({ ms }) => ms)),
      bytes: Math.max(...presses.map(({ bytes }) => bytes)),
    });
  };
  await measure('choose a circulation', DOWN, UP);
  await app.press(`${DOWN.repeat(4)}\r\r\r`, 1000);
  await app.press(`n${DOWN.repeat(3)}`, 300);
  await measure('move in the form', DOWN, UP);
  await measure('nudge an input', RIGHT, LEFT);
  await app.press('\t');
  await measure('move between labels', DOWN, UP);
  await app.press('t');
  await measure('scroll a table', DOWN, UP);
  await app.press('v', 500);
  await measure("move a plot's cursor", RIGHT, LEFT);
  // Archived, so that the archive's worker and its saves count too. No two of the runs are alike.
  await app.press('hbBench\r', 500);
  await app.press('\t');
  for (let run = 0; run < 1000; run++) await app.press(`${(1 + run / 500).toFixed(3)}\r`, 30);
  const peakMb = app.peakMb();
  await app.stop();
  return { rows, peakMb };
}

const bare = timedNode(15, '-e', '0');
const [baseline, fixed, reflex, adapted, explained] = await warmRuns();
const sheet = 'glenn hb=15 hr=110 aortaSat=82 svcSat=62 ivcSat=65 pvSat=97 paMean=13 wedge=7 aortaMean=62';
const cath = timedNode(7, BIN, 'cath', ...sheet.split(' '));
const patient = cohortPatient();
const cold = await slowest(async (circulation) => timedNode(7, BIN, 'run', circulation));
const first = await firstFrame();
const { rows, peakMb } = await keys();
const [worstKey] = rows.toSorted((a, b) => b.ms - a.ms);
rmSync(home, { recursive: true });

const row = (wait: string, [ms, which]: [number, string], limit: number) => ({
  wait,
  slowest: which,
  ms: Number(ms.toFixed(1)),
  times: Number((ms / bare).toFixed(2)),
  limit: Number(limit.toFixed(2)),
  met: ms / bare <= limit,
});
console.log(`A bare node -e 0 takes ${bare.toFixed(0)} ms.`);
console.table([
  row('svsim run, cold', cold, 4),
  row('the first frame, cold', [first, ''], 8),
  row('svsim cath, cold', [cath, ''], 20),
  row('a patient in a cohort of 1,200', [patient, ''], 0.1),
  row('a tuned baseline, warm', baseline, 0.5),
  row('a fixed run, warm', fixed, 0.1),
  row('a reflex run, warm', reflex, Math.min(0.5, (4 * fixed[0]) / bare)),
  row('an adapted run, warm', adapted, Math.min(0.5, (4 * fixed[0]) / bare)),
  row('why for three changes, warm', explained, 4),
  row('a key to its frame', [worstKey.ms, worstKey.key], 0.5),
]);
console.table(
  rows.map(({ key, ms, bytes }) => ({ key, 'median ms': Number(ms.toFixed(1)), 'most bytes': bytes })),
);
console.log(`Peak memory after 1,000 runs: ${peakMb.toFixed(0)} MB (limit 200).`);
