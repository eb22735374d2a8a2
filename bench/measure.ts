// What the benchmarks share.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CIRCULATION_KEYS } from '../src/vocabulary/circulations.js';
import { defaultInputs } from '../src/vocabulary/defaults.js';

// It makes every start of Node read a file of certificates, the bare one too, which would flatter each multiple.
delete process.env.NODE_EXTRA_CA_CERTS;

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

/** The median ms for Node to run to its end. A small process starts it, as a shell would: forking a large one takes tens of ms.
 * The first start writes the code cache, and the median leaves it out. */
export function timedNode(repeats: number, ...args: string[]): number {
  return median(
    JSON.parse(
      execFileSync(process.execPath, ['-e', STOPWATCH, '--', String(repeats), ...args], { encoding: 'utf8' }),
    ),
  );
}

/** Every circulation in turn, no two patients alike, so that no cache can help. */
export function cohort(size: number): string {
  const keys = ['bsa', 'hr', 'map', 'svri', 'pvri'] as const;
  const primes = [2, 3, 5, 7, 11];
  const rows = Array.from({ length: size }, (_, row) => {
    const typical = defaultInputs(CIRCULATION_KEYS[row % CIRCULATION_KEYS.length]);
    const values = keys.map((key, at) => typical[key] * (0.87 + 0.26 * ((row * Math.sqrt(primes[at])) % 1)));
    return [`P${row}`, `site ${row % 7}`, typical.circulation, ...values.map((value) => value.toFixed(2))];
  });
  return [['id', 'site', 'circulation', ...keys], ...rows].join('\n');
}
