// Time and peak memory of `svsim batch`, with one worker and with two. Build first.
// Usage: npx tsx bench/cohort.ts [ROWS...]   (default: 1000 10000)
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, cohort } from './measure.js';

const MOST_MB = 400;
const LEAST_GAIN = 1.7;
const REPEATS = 3;

/** Makes the program report its own use on descriptor 3. Worker threads count as part of it. */
const REPORTER = `import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

function measure(folder: string, jobs: number) {
  const args = ['batch', 'cohort.csv', '--jobs', String(jobs), '-o', 'results.csv'];
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(REPORTER)}`, BIN, ...args],
    { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe', 'pipe'] },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`svsim batch failed:\n${output[2]}`);
  const { maxRSS, userCPUTime, systemCPUTime }: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  const digest = createHash('sha256')
    .update(readFileSync(join(folder, 'results.csv')))
    .digest('hex');
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMb: (maxRSS * 1024) / 1e6, digest };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
const folder = mkdtempSync(join(tmpdir(), 'svsim-bench-'));
const verdicts: string[] = [];
console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}. Medians of ${REPEATS}.\n`,
);
console.log('| Rows | Workers | Time (s) | CPU (s) | Time a row (ms) | Peak memory (MB) |');
console.log('| ---: | ---: | ---: | ---: | ---: | ---: |');
try {
  for (const size of sizes) {
    writeFileSync(join(folder, 'cohort.csv'), cohort(size));
    // One worker and two take turns, so that a busy spell on the machine falls on both.
    const rounds = Array.from({ length: REPEATS }, () => [measure(folder, 1), measure(folder, 2)]);
    const [one, two] = [1, 2].map((jobs) => {
      const bySpeed = rounds.map((round) => round[jobs - 1]).sort((a, b) => a.seconds - b.seconds);
      const result = bySpeed[(REPEATS - 1) / 2];
      const figures = [result.seconds, result.cpuSeconds, (1000 * result.seconds) / size];
      const cells = [size, jobs, ...figures.map((figure) => figure.toFixed(1)), result.peakMb.toFixed(0)];
      console.log(`| ${cells.join(' | ')} |`);
      return result;
    });
    if (one.digest !== two.digest) throw new Error('One worker and two gave different results.');
    verdicts.push(
      `${size} rows: two workers are ${(one.seconds / two.seconds).toFixed(2)} times as fast (aim: ${LEAST_GAIN}), ` +
        `with the same output, in ${Math.max(one.peakMb, two.peakMb).toFixed(0)} MB (aim: under ${MOST_MB}).`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(`\n${verdicts.join('\n')}`);
