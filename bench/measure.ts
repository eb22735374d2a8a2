// What the benchmarks share.
import { spawnSync } from 'node:child_process';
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

/** Runs Node to its end. */
export function node(...args: string[]): void {
  const { status, stderr } = spawnSync(process.execPath, args, { maxBuffer: Infinity });
  if (status !== 0) throw new Error(String(stderr));
}
