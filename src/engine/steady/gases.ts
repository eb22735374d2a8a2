// The blood's gases when nothing is changing, so that no store fills or empties.
import type { Recording } from '../model/circuit.js';
import { oxygenExchanges, VENOUS_FLOOR } from '../model/gases/oxygen.js';
import type { Oxygen } from '../model/gases/oxygen.js';
import { byNode, carriedBy, mixed, streamsOf } from '../model/gases/streams.js';
import type { Exchange } from '../model/gases/streams.js';
import type { Patient } from '../model/patient.js';

/** Where a falling function crosses zero, by secants that are kept within the bounds. */
function zeroOf(excess: (x: number) => number, low: number, high: number): void {
  let before = (low + high) / 2;
  let was = excess(before);
  let x = before + was;
  for (let n = 0; n < 80 && Math.abs(was) > 1e-11; n++) {
    if (was > 0) low = before;
    else high = before;
    if (!(x > low && x < high)) x = (low + high) / 2;
    const now = excess(x);
    [before, was, x] = [x, now, x - (now * (x - before)) / (now - was)];
  }
}

/** Each node's content, which lies between `lowest` and `highest`. */
function balanced(
  recording: Recording,
  exchanges: readonly Exchange[],
  lowest: number,
  highest: number,
): Float64Array {
  const { streams, loops } = streamsOf(recording);
  const exchangeAt = byNode(recording, exchanges);
  const content = new Float64Array(streams.length).fill(lowest);
  // Nearly all blood passes the last of the streams, so its content is the one unknown.
  const { node: last } = streams[streams.length - 1];
  const gainOverCircuit = (start: number): number => {
    for (let n = loops ? 60 : 1; n > 0; n--) {
      content[last] = start;
      for (const stream of streams) {
        const [carried, { node, total }] = [carriedBy(stream, content, lowest), stream];
        content[node] = exchangeAt[node]?.leaving(carried, total) ?? mixed(carried, total, lowest);
      }
    }
    return content[last] - start;
  };
  zeroOf(gainOverCircuit, lowest, highest);
  return content;
}

export function oxygenOf(recording: Recording, patient: Patient): Oxygen {
  const { exchanges, highest, outcome } = oxygenExchanges(recording, patient);
  const content = balanced(recording, exchanges, VENOUS_FLOOR, highest);
  return { content: (node) => content[recording.nodeIndex(node)], ...outcome() };
}
