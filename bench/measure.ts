// What the benchmarks share.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../dist/svsim.js', import.meta.url));

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of some work, in ms. */
export async function timed(repeats: number, work: (repeat: number) => unknown): Promise<number> {
  const times: number[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    const start = performance.now();
    await work(repeat);
    times.push(performance.now() - start);
  }
  return median(times);
}

const STOPWATCH = `
  const [repeats, ...args] = process.argv.slice(1);
  const times = Array.from({ length: Number(repeats) }, () => {
    const start = performance.now();
    require('node:child_process').execFileSync(process.execPath, args, { maxBuffer: Infinity, stdio: 'pipe' });
    return performance.now() - start;
  });
  console.log(JSON.stringify(times));`;

/** The median ms for Node to run to its end. A small process starts it, as a shell would: forking a large one takes tens of ms. */
export function timedNode(repeats: number, ...args: string[]): number {
  return median(
    JSON.parse(
      execFileSync(process.execPath, ['-e', STOPWATCH, '--', String(repeats), ...args], { encoding: 'utf8' }),
    ),
  );
}
