// The blood's gases when nothing is changing, so that no store fills or empties.
import { oxygenExchanges, VENOUS_FLOOR } from '../model/gases/oxygen.js';
import type { OxygenUse } from '../model/gases/oxygen.js';
import { byNode, carriedBy, mixed, streamsOf } from '../model/gases/streams.js';
import type { Exchange, Streams } from '../model/gases/streams.js';
import type { Patient } from '../model/patient.js';
import type { Blood } from '../model/gases/blood.js';
import type { Readings } from '../model/readings.js';
import { alveolarFor, clearanceOf, co2Exchanges, co2Output } from '../model/gases/carbon-dioxide.js';
import { settledLactate } from '../model/gases/lactate.js';
import { gasesAt, gasesOf, HIGHEST_PACO2 } from '../model/effects/gases.js';
import { clamp } from '../../base/maths.js';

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
  paths: Streams,
  exchanges: readonly Exchange[],
  lowest: number,
  highest: number,
): Float64Array {
  const { streams, loops } = paths;
  const exchangeAt = byNode(paths, exchanges);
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

/** mmHg by which the arteries' CO2 stays above the alveoli's. */
function co2Gap(paths: Streams, use: OxygenUse, patient: Patient): number {
  return balanced(paths, co2Exchanges(use, patient, 0).exchanges, 0, HIGHEST_PACO2)[paths.at('arch')];
}

/** The oxygen is on the gases that the patient has. The PaCO2 is what that would lead to, unless the run is at once. */
export function bloodOf(readings: Readings, patient: Patient): Blood {
  const paths = streamsOf(readings);
  const { exchanges, highest, outcome } = oxygenExchanges(readings.figures, patient);
  const content = balanced(paths, exchanges, VENOUS_FLOOR, highest);
  const use = outcome();
  const [gap, lactate] = [co2Gap(paths, use, patient), settledLactate(use, patient)];
  const alveolar = patient.gases && co2Output(use) / clearanceOf(patient, use, gap, lactate);
  const gases =
    alveolar === undefined
      ? gasesOf(patient)
      : gasesAt(clamp(alveolar + gap, 5, HIGHEST_PACO2), patient.inputs);
  return {
    ...use,
    ...gases,
    content: (node) => content[paths.at(node)],
    alveolarPco2: alveolar ?? alveolarFor(gases.paco2, gap),
    lactate,
  };
}
