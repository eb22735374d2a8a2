// Oxygen, carbon dioxide and lactate in time. The exchanges are those of a steady run; here each node also holds some blood.
import { clamp, sum } from '../../base/maths.js';
import { alveolarPo2, contentAt, NORMAL_LACTATE } from '../../vocabulary/blood.js';
import { ageOf, weightOf } from '../../vocabulary/growth.js';
import type { Circuit, NodeName } from '../model/circuit.js';
import type { Blood } from '../model/gases/blood.js';
import {
  clearanceOf,
  CO2_CARRIAGE,
  co2Exchanges,
  co2Output,
  isRegulated,
  RESPIRATORY_QUOTIENT,
} from '../model/gases/carbon-dioxide.js';
import { HIGHEST_LACTATE, lactateCleared, lactateMade } from '../model/gases/lactate.js';
import { carriage, consumptionOf, oxygenExchanges, VENOUS_FLOOR } from '../model/gases/oxygen.js';
import type { OxygenUse } from '../model/gases/oxygen.js';
import { byNode, carriedBy, mixed, streamsOf } from '../model/gases/streams.js';
import type { Exchange, Streams } from '../model/gases/streams.js';
import { bloodVolume, haemoglobinOf } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import type { Readings } from '../model/readings.js';

export interface Stores {
  /** By node: ml of blood, stressed or not; its oxygen in points; its CO2 in mmHg. */
  blood: Float64Array;
  oxygen: Float64Array;
  co2: Float64Array;
  /** mmHg. `po2` is what the blood meets, and `held` what the alveoli have left once it has taken its share. */
  alveoli: { po2: number; held: number; pco2: number; heldCo2: number };
  paco2: number;
  /** mmHg from the alveoli's CO2 to the arteries', as breathing has come to allow for it. */
  gap: number;
  lactate: number;
  use: OxygenUse;
  /** ml/min of CO2 that the lungs take from the blood. */
  givenOff: number;
  /** What the blood and tissues should hold by all that has entered and left, in ml times each gas's unit of content. */
  readonly ledger: { oxygen: number; co2: number };
}

/** The share of the unstressed blood that each vessel outside the body's veins holds (ours). */
// prettier-ignore
const UNSTRESSED: Partial<Record<NodeName, number>> = {
  atrium: 0.01, ventricle: 0.005, arch: 0.015, upperArtery: 0.025, thoracicAorta: 0.015, abdominalAorta: 0.015, legArtery: 0.02, root: 0.01,
  pa: 0.01, rpa: 0.01, lpa: 0.01, rightLung: 0.015, leftLung: 0.015, rpv: 0.015, lpv: 0.015, leftAtrium: 0.01, junction: 0.005,
  coronarySinus: 0.01, upperVein: 0.17, svc: 0.05, legVein: 0.17, kidney: 0.04, gut: 0.1, liver: 0.14, abdominalIvc: 0.08, ivc: 0.03,
};
/** ml/kg of blood that would hold as much CO2 as each bed's tissue takes up within minutes (ours, set by the rise in apnoea). */
const TISSUE: Partial<Record<NodeName, number>> = { upperVein: 20, legVein: 12, kidney: 3, gut: 4, liver: 4 };
/** mmHg for each ml of gas in a ml of lung, at body temperature. */
const PER_SHARE = 863;
/** s in which breathing allows for a change in the gap, and its answer to each mmHg of PaCO2 (ours). */
const [GAP_LAG, CO2_GAIN] = [45, 0.06];
/** No node is ever quite empty. ml. */
const LEAST_BLOOD = 0.01;

export function tissueOf({ nodes }: Circuit, { baseline }: Patient): number[] {
  const weight = weightOf(baseline);
  return nodes.map(({ name }) => (TISSUE[name] ?? 0) * weight);
}

/** ml of gas for each mmHg, in what the lungs hold after a breath: 20 ml/kg in an infant, and 30 from the age of ten (ours). */
function lungCapacity({ baseline }: Patient): number {
  return (weightOf(baseline) * (20 + Math.min(10, ageOf(baseline)))) / PER_SHARE;
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** What the ledger should say. */
export function storedIn(
  { blood, oxygen, co2 }: Pick<Stores, 'blood' | 'oxygen' | 'co2'>,
  tissue: readonly number[],
): Stores['ledger'] {
  return { oxygen: dot(blood, oxygen), co2: dot(blood, co2) + dot(tissue, co2) };
}

/** One implicit step: each node mixes what it held with what arrives. `room` is what it holds, in ml of blood. */
function carry(
  paths: Streams,
  exchanges: readonly Exchange[],
  content: Float64Array,
  room: (node: number) => number,
  floor: number,
  seconds: number,
): void {
  const exchangeAt = byNode(paths, exchanges);
  const before = content.slice();
  for (let sweep = 0, moved = Infinity; sweep < 200 && moved > 1e-6; sweep++) {
    moved = 0;
    for (const stream of paths.streams) {
      const [carried, { node, total }] = [carriedBy(stream, content, floor), stream];
      const entering = exchangeAt[node]?.leaving(carried, total) ?? mixed(carried, total, floor);
      const next =
        before[node] + ((entering - before[node]) * total * seconds) / (room(node) + total * seconds);
      moved = Math.max(moved, Math.abs(next - content[node]));
      content[node] = next;
    }
  }
}

/** The stores of a patient who has long been as in this steady state. `stressed` is each node's volume. */
export function storesOf(
  readings: Readings,
  patient: Patient,
  steady: Blood,
  stressed: readonly number[],
): Stores {
  const { nodes } = readings.circuit;
  const shares = nodes.map(({ name }) => UNSTRESSED[name] ?? 0);
  const total = bloodVolume(patient.inputs);
  const unstressed = Math.max(0.3 * total, total - sum(stressed)) / sum(shares);
  const blood = Float64Array.from(
    shares,
    (share, i) => Math.max(LEAST_BLOOD, stressed[i]) + unstressed * share,
  );
  const oxygen = Float64Array.from(nodes, ({ name }) => steady.content(name === 'root' ? 'arch' : name));
  const co2 = new Float64Array(nodes.length).fill(steady.paco2);
  carry(
    streamsOf(readings),
    co2Exchanges(steady, patient, steady.alveolarPco2).exchanges,
    co2,
    () => 1e-9,
    0,
    1,
  );
  const { upper, lower, heart, taken, uptake, shortfall, paco2, po2, alveolarPco2, lactate } = steady;
  return {
    ...{ blood, oxygen, co2, paco2, lactate },
    alveoli: { po2, held: po2, pco2: alveolarPco2, heldCo2: alveolarPco2 },
    gap: paco2 - alveolarPco2,
    use: { upper, lower, heart, taken, uptake, shortfall },
    givenOff: co2Output(steady),
    ledger: storedIn({ blood, oxygen, co2 }, tissueOf(readings.circuit, patient)),
  };
}

export function bloodIn(stores: Stores, { nodes }: Circuit): Blood {
  const { oxygen, use, paco2, alveoli, lactate } = stores;
  const content = (node: NodeName): number => oxygen[nodes.findIndex(({ name }) => name === node)];
  const { upper, lower, heart, taken, uptake, shortfall } = use;
  // Written out, since a spread here costs a twentieth of a course.
  return {
    upper,
    lower,
    heart,
    taken,
    uptake,
    shortfall,
    content,
    paco2,
    po2: alveoli.po2,
    alveolarPco2: alveoli.pco2,
    lactate,
  };
}

/** Blood that is given or lost takes its share of every node, and of the gases there. */
export function changeVolume(stores: Stores, added: number): void {
  if (added === 0) return;
  const { blood, oxygen, co2, ledger } = stores;
  const share = Math.max(-0.9, added / blood.reduce((total, each) => total + each));
  ledger.oxygen += share * dot(blood, oxygen);
  ledger.co2 += share * dot(blood, co2);
  stores.blood = blood.map((each) => each * (1 + share));
}

/** In a patient who is bleeding out, a small node may be asked for more than it holds. The fullest lends it some, gases and all. */
function topUp({ blood, oxygen, co2 }: Stores, gains: Float64Array, tissue: readonly number[]): void {
  gains.forEach((gain, node) => {
    const lent = LEAST_BLOOD - blood[node] - gain;
    if (lent <= 0) return;
    const from = blood.indexOf(Math.max(...blood));
    oxygen[node] += (lent * (oxygen[from] - oxygen[node])) / (blood[node] + lent);
    co2[node] += (lent * (co2[from] - co2[node])) / (blood[node] + tissue[node] + lent);
    blood[from] -= lent;
    blood[node] += lent;
  });
}

/** The ml that each node gains. */
function gainsOf({ streams }: Streams, seconds: number): Float64Array {
  const gains = new Float64Array(streams.length);
  for (const { node, from, total } of streams) {
    gains[node] += seconds * total;
    for (const [source, flow] of from) gains[source] -= seconds * flow;
  }
  return gains;
}

/** The ml/min that the breaths clear for each mmHg: of CO2, and of oxygen. */
function breathing({ use, gap, lactate, paco2 }: Stores, patient: Patient): { co2: number; oxygen: number } {
  const settled = clearanceOf(patient, use, gap, lactate);
  if (!(settled > 0)) return { co2: 0, oxygen: 0 };
  const alveolar = Math.max(1, co2Output(use) / settled);
  const isFree = isRegulated(patient) && (patient.inputs.ventilation === 1 || patient.held.includes('paco2'));
  const co2 = settled * (isFree ? Math.exp(clamp(CO2_GAIN * (paco2 - alveolar - gap), -0.7, 0.7)) : 1);
  // The steady run's gas equation takes the arteries' CO2 for the alveoli's, and so must this.
  return { co2, oxygen: (co2 * alveolar) / (alveolar + Math.max(0, gap)) };
}

/** `isFilling` is false while the same breath is only repeated, when every node keeps its volume. */
export function advanceStores(
  stores: Stores,
  readings: Readings,
  patient: Patient,
  seconds: number,
  isFilling: boolean,
): void {
  const { blood, oxygen, co2, alveoli, ledger } = stores;
  const { fio2, altitude } = patient.inputs;
  const [paths, tissue] = [streamsOf(readings, isFilling), tissueOf(readings.circuit, patient)];
  const gains = gainsOf(paths, isFilling ? seconds : 0);
  topUp(stores, gains, tissue);
  const [minutes, hb, capacity] = [seconds / 60, haemoglobinOf(patient), lungCapacity(patient)];
  const cleared = breathing(stores, patient);
  const lungFlow = Math.max(0, readings.figures.lungFlow);

  // The alveoli are small beside what flows through them, so the blood meets the gas that they will have come to.
  const [inspired, shrinkage] = [
    alveolarPo2(fio2, 0, altitude),
    1 - (fio2 / 100) * (1 - RESPIRATORY_QUOTIENT),
  ];
  const steepness = contentAt(alveoli.po2 + 1, 40, hb) - contentAt(alveoli.po2, 40, hb);
  const pull = shrinkage * carriage(hb) * lungFlow * steepness;
  const gained = cleared.oxygen * inspired - shrinkage * stores.use.uptake + pull * alveoli.po2;
  alveoli.po2 = Math.max(
    5,
    (capacity * alveoli.held + minutes * gained) / (capacity + minutes * (cleared.oxygen + pull)),
  );
  const { exchanges, outcome } = oxygenExchanges(readings.figures, {
    ...patient,
    gases: { paco2: stores.paco2, po2: alveoli.po2 },
  });
  carry(paths, exchanges, oxygen, (node) => blood[node], VENOUS_FLOOR, seconds);
  const use = (stores.use = outcome());
  alveoli.held = Math.max(
    0,
    alveoli.held +
      (minutes * (cleared.oxygen * (inspired - alveoli.po2) - shrinkage * use.uptake)) / capacity,
  );
  ledger.oxygen += (seconds * (use.uptake - consumptionOf(use))) / carriage(hb);

  // The lungs' own tissue holds as much CO2 again.
  const [room, push] = [2 * capacity, CO2_CARRIAGE * lungFlow];
  alveoli.pco2 = Math.max(
    0,
    (room * alveoli.heldCo2 + minutes * (stores.givenOff + push * alveoli.pco2)) /
      (room + minutes * (cleared.co2 + push)),
  );
  const carbon = co2Exchanges(use, patient, alveoli.pco2);
  carry(paths, carbon.exchanges, co2, (node) => blood[node] + tissue[node], 0, seconds);
  stores.givenOff = carbon.givenOff();
  alveoli.heldCo2 += (minutes * (stores.givenOff - cleared.co2 * alveoli.pco2)) / room;
  ledger.co2 += (seconds * (co2Output(use) - stores.givenOff)) / CO2_CARRIAGE;
  stores.paco2 = Math.max(5, co2[paths.at('arch')]);
  stores.gap += (stores.paco2 - alveoli.pco2 - stores.gap) * -Math.expm1(-seconds / GAP_LAG);

  const lactate =
    stores.lactate + minutes * (lactateMade(use, patient) - lactateCleared(stores.lactate, use, patient));
  stores.lactate = clamp(lactate, NORMAL_LACTATE, HIGHEST_LACTATE);
  gains.forEach((gain, node) => (blood[node] += gain));
}
