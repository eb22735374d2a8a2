// What an explanation can speak of: every result, and the few figures that lie between them.
import { lowerFirst } from '../../base/text.js';
import { combined } from '../../vocabulary/effects.js';
import type { Channel } from '../../vocabulary/effects.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Run } from '../../vocabulary/run.js';
import type { UnitKey } from '../../vocabulary/units.js';
import type { QuantityKey } from '../../vocabulary/acts.js';

export interface Quantity {
  /** As it stands in a sentence. */
  readonly name: string;
  /** Left out where only its change means anything, which is then given in percent. */
  readonly unit?: UnitKey;
  readonly decimals: number;
  /** What a rise and a fall mean, where that is plainer than its name. */
  readonly says?: readonly [rise: string, fall: string];
  /** NaN where the run has none. */
  readonly of: (run: Run) => number;
}

/** A path that a circulation lacks carries no flow. */
export function resultOf({ results }: Run, key: ResultKey): number {
  return results[key] ?? (RESULTS[key].group === 'Flows' && results.qs !== null ? 0 : NaN);
}

type Read = (key: ResultKey) => number;

function figure(
  name: string,
  unit: UnitKey,
  decimals: number,
  of: (r: Read, run: Run) => number,
  says?: Quantity['says'],
): Quantity {
  return { name, unit, decimals, says, of: (run) => of((key) => resultOf(run, key), run) };
}

function factor(name: string, channel: Channel, typed: (run: Run) => number = () => 1): Quantity {
  return { name, decimals: 0, of: (run) => typed(run) * combined(run.effects ?? [])[channel] };
}

/** l/min that the ventricle sends straight to the lungs. */
const runOff = (r: Read, { inputs }: Run): number => Math.max(0, r('coi') * inputs.bsa - r('qs'));

// prettier-ignore
const BETWEEN = {
  size: figure('body surface area', 'bsa', 2, (_, { inputs }) => inputs.bsa),
  stroke: figure('forward stroke volume', 'ml', 1, (r, { inputs }) => (1000 * r('coi') * inputs.bsa) / r('hr')),
  afterload: figure('the resistance that the ventricle pumps against', 'resistance', 1, (r) => (r('aortaMean') - r('atriumMean')) / r('coi')),
  pulse: figure('pulse pressure', 'mmHg', 0, (r) => r('aortaSys') - r('aortaDia')),
  lungResistance: figure('resistance across the lungs', 'resistance', 2, (r, { inputs }) => (r('tpg') * inputs.bsa) / r('qp')),
  lungShare: figure("the lungs' share of the output", 'percent', 0, (r, run) => (100 * runOff(r, run)) / (r('coi') * run.inputs.bsa),
    ['more of the output goes straight to the lungs', 'less of the output goes straight to the lungs']),
  bypass: figure('the share of blue blood that bypasses the lungs', 'percent', 0, (r, run) => Math.min(100, Math.max(0, 100 * (1 - (r('qp') - runOff(r, run)) / r('qs')))),
    ['more of the blue blood bypasses the lungs', 'less of the blue blood bypasses the lungs']),
  upperShare: figure("the upper body's share of systemic flow", 'percent', 0, (r) => (100 * r('svcFlow')) / (r('svcFlow') + r('ivcFlow'))),
  rightShare: figure("the right lung's share of pulmonary flow", 'percent', 0, (r) => (100 * r('rpaFlow')) / r('qp')),
  veinSat: figure('pulmonary venous saturation', 'percent', 0, (r) => (r('rpvSat') * r('rpaFlow') + r('lpvSat') * r('lpaFlow')) / r('qp')),
  upperResistance: factor("the upper body's resistance", 'upperResistance', ({ inputs }) => inputs.svri),
  legResistance: factor("the legs' resistance", 'legResistance', ({ inputs }) => inputs.svri),
  upperDemand: factor("the upper body's oxygen demand", 'upperDemand', ({ inputs }) => inputs.vo2),
  legDemand: factor("the legs' oxygen demand", 'legDemand', ({ inputs }) => inputs.vo2),
  venousTone: factor('venous tone', 'venousTone'),
  ventricleSize: factor("the ventricle's size", 'ventricleSize'),
  ventricleWall: factor("the strength of the ventricle's wall", 'ventricleWall'),
} satisfies Record<Exclude<QuantityKey, ResultKey>, Quantity>;

/** Where the table's own name would not do in a sentence. */
const WORDING: Partial<Record<ResultKey, Partial<Quantity>>> = {
  totalSvri: { name: 'systemic resistance' },
  totalPvri: { name: 'pulmonary resistance' },
  coi: { name: "the ventricle's output" },
  qpQs: { name: 'the ratio of pulmonary to systemic flow' },
  qs: { says: ['the body gets more blood', 'the body gets less blood'] },
  qp: { says: ['the lungs get more blood', 'the lungs get less blood'] },
  edv: { says: ['the ventricle is fuller', 'the ventricle fills less'] },
  esv: {
    says: [
      'more blood is left in the ventricle after each beat',
      'less blood is left in the ventricle after each beat',
    ],
  },
  avDifference: {
    name: 'the arteriovenous difference',
    says: ['the tissues take more oxygen from each litre', 'the tissues take less oxygen from each litre'],
  },
  hbReached: { name: 'haemoglobin' },
  baseExcessReached: { name: 'base excess' },
  qsi: { name: 'the systemic flow index' },
  paco2Reached: { name: 'arterial carbon dioxide' },
  cerebralNirs: { name: 'cerebral NIRS' },
  somaticNirs: { name: 'somatic NIRS' },
  myocardialO2: { name: "the heart's oxygen supply over demand" },
  volumeRetained: { name: 'retained blood volume' },
  tpg: { name: 'the transpulmonary gradient' },
};

const isResult = (key: QuantityKey): key is ResultKey => key in RESULTS;

export function quantity(key: QuantityKey): Quantity {
  if (!isResult(key)) return BETWEEN[key];
  const { spoken, unit, decimals } = RESULTS[key];
  const name = `${/gradient|^highest|^lowest|factor$/i.test(spoken) ? 'the ' : ''}${lowerFirst(spoken)}`;
  return { name, unit, decimals, of: (run) => resultOf(run, key), ...WORDING[key] };
}

const INDEXED: Partial<Record<UnitKey, UnitKey>> = { flow: 'flowIndex', ml: 'volumeIndex' };

/** A flow or a volume for each m², which is what matters in a child who has grown. Anything else is as it was. */
export function indexed(plain: Quantity): Quantity {
  const unit = plain.unit && INDEXED[plain.unit];
  if (!unit) return plain;
  const name = plain.name.startsWith('the ') ? plain.name : `indexed ${plain.name}`;
  return { name, unit, decimals: plain.decimals, of: (run) => plain.of(run) / run.inputs.bsa };
}
