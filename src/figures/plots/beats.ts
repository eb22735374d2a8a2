// Arithmetic on waveforms that hold whole beats.

/** The beats laid over each other and averaged, which takes breathing out. */
export function meanBeat(values: ArrayLike<number>, beats: number): Float64Array {
  const beat = new Float64Array(Math.floor(values.length / beats));
  for (let at = 0; at < beat.length * beats; at++) beat[at % beat.length] += values[at] / beats;
  return beat;
}

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum / values.length;
}

/** Where the lowest and the highest value first occur, gaps aside. Both are -1 if there are only gaps. */
export function extremes(values: ArrayLike<number>): { lowest: number; highest: number } {
  let [lowest, highest] = [-1, -1];
  for (let at = 0; at < values.length; at++) {
    if (!Number.isFinite(values[at])) continue;
    if (lowest < 0 || values[at] < values[lowest]) lowest = at;
    if (highest < 0 || values[at] > values[highest]) highest = at;
  }
  return { lowest, highest };
}

/** The means of each beat's lowest and highest value. */
export function beatExtremes(values: ArrayLike<number>, beats: number): { low: number; high: number } {
  const [all, samples] = [Array.from(values), Math.floor(values.length / beats)];
  const each = Array.from({ length: beats }, (_, at) => all.slice(at * samples, (at + 1) * samples));
  return {
    low: mean(each.map((beat) => Math.min(...beat))),
    high: mean(each.map((beat) => Math.max(...beat))),
  };
}

/** Each unbroken stretch of indices below `length` for which `holds` is true. */
export function stretches(length: number, holds: (at: number) => boolean): [first: number, last: number][] {
  const found: [number, number][] = [];
  for (let at = 0; at < length; at++) {
    if (!holds(at)) continue;
    const open = found.at(-1);
    if (open?.[1] === at - 1) open[1] = at;
    else found.push([at, at]);
  }
  return found;
}

/** A moving average over `samples`, of values that repeat. */
export function smoothed(values: readonly number[], samples: number): number[] {
  const [count, { length }] = [Math.max(1, Math.round(samples)), values];
  const valueAt = (at: number): number => values[(at - (count >> 1) + length) % length];
  let average = mean(Array.from({ length: count }, (_, at) => valueAt(at)));
  return values.map((_, at) => {
    const here = average;
    average += (valueAt(at + count) - valueAt(at)) / count;
    return here;
  });
}
