// The lines of a Fick worksheet, each with its formula and its working.
import { O2_CAPACITY } from '../../vocabulary/blood.js';
import { drainsToLungs, isParallel } from '../../vocabulary/circulations.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import type { Measured } from '../../vocabulary/results.js';
import { compact, fixed } from '../../base/text.js';
import type { Bloods } from './bloods.js';
import type { Pressures } from './pressures.js';

/** All indexed to BSA. Null where what it needs was not measured. */
export type Fick = Record<'vo2' | 'qpi' | 'qsi' | 'qpQs' | 'tpg' | 'pvri' | 'svri', number | null>;

export interface Step {
  readonly key: keyof Fick;
  /** Left out of a value that was given. */
  readonly formula?: string;
  /** The formula with its numbers, or where the value came from. */
  readonly working: string;
  readonly value: number;
}

/** Points of saturation. A smaller difference is lost in the error of its two samples. */
export const LEAST_DIFFERENCE = 2;
/** Under this, a flow is given with a warning. */
const NARROW_DIFFERENCE = 6;
/** Fick and another method agree unless they differ by more than this share. */
const AGREEMENT = 0.2;
export const NAMES = { qpi: 'Qp', qsi: 'Qs', qpQs: 'Qp/Qs' };

/** The oxygen that a litre of blood gains or loses between two sites. */
interface Difference {
  readonly value: number;
  readonly formula: string;
  readonly working: string;
  /** In saturations where they alone count, as in a ratio in room air. */
  readonly brief: string;
}

export type Steps = Partial<Record<keyof Fick, Omit<Step, 'key'>>>;

export const two = (value: number): string => fixed(value, 2);
export const short = (value: number): string => compact(Number(value.toFixed(1)));

export function differencesOf(
  { aorta, pulmonaryVein, toLungs, venous }: Bloods,
  hb: number,
  doubts: string[],
): (Difference | undefined)[] {
  const pairs = [
    [pulmonaryVein, toLungs],
    [aorta, venous],
    [pulmonaryVein, venous],
  ];
  return pairs.map(([high, low]) => {
    if (!high || !low) return undefined;
    const value = high.content - low.content;
    if (value < (O2_CAPACITY * hb * LEAST_DIFFERENCE) / 100 - 1e-9) {
      doubts.push(
        `The ${high.spoken} (${short(high.saturation)}%) and ${low.spoken} (${short(low.saturation)}%) samples are too alike to give a flow: their difference is within a sample's error.`,
      );
      return undefined;
    }
    const points = (100 * value) / (O2_CAPACITY * hb);
    if (points < NARROW_DIFFERENCE)
      doubts.push(
        `The ${high.spoken} and ${low.spoken} samples are only ${short(points)} points apart, so an error of one point moves the flow by ${Math.round(100 / points)}%.`,
      );
    const brief = [high, low].map((each) =>
      each.po2 === null ? short(each.saturation) : fixed(each.content, 0),
    );
    return {
      value,
      formula: `(${high.name} - ${low.name})`,
      working: `(${fixed(high.content, 1)} - ${fixed(low.content, 1)})`,
      brief: `(${brief.join(' - ')})`,
    };
  });
}

/** Flows that were measured another way, such as by MRI. */
export function measuredFlows({ bsa, circulation }: Inputs, measured: Measured): Steps {
  const { svcFlow = NaN, ivcFlow = NaN, rpaFlow = NaN, lpaFlow = NaN, qp, qs, qpQs, coi } = measured;
  const indexed = (litres: number): Steps['qpi'] =>
    litres > 0
      ? { formula: 'measured / BSA', working: `${compact(litres)} / ${compact(bsa)}`, value: litres / bsa }
      : undefined;
  // Only where the lungs and the body are in series is the ventricle's output the body's.
  const output =
    coi && !isParallel(circulation) && !qp && !qpQs ? { working: 'cardiac index', value: coi } : undefined;
  return {
    qpi: indexed(qp ?? rpaFlow + lpaFlow),
    qsi: indexed(qs ?? svcFlow + ivcFlow) ?? output,
    qpQs: qpQs ? { working: 'measured', value: qpQs } : undefined,
  };
}

/** Any two of Qp, Qs and their ratio give the third. */
export function completed({ qpi, qsi, qpQs }: Steps): Steps {
  const from = (
    formula: string,
    sign: '/' | 'x',
    a?: { value: number },
    b?: { value: number },
  ): Steps['qpi'] =>
    a &&
    b && {
      formula,
      working: `${two(a.value)} ${sign} ${two(b.value)}`,
      value: sign === '/' ? a.value / b.value : a.value * b.value,
    };
  return {
    qpi: qpi ?? from('Qs x Qp/Qs', 'x', qsi, qpQs),
    qpQs: qpQs ?? from('Qp / Qs', '/', qpi, qsi),
    qsi: qsi ?? from('Qp / (Qp/Qs)', '/', qpi, qpQs),
  };
}

export function flowsByFick(
  { circulation }: Inputs,
  vo2: number,
  [lungs, body, mixing]: (Difference | undefined)[],
): Steps {
  const flow = (difference?: Difference): Steps['qpi'] =>
    difference && {
      formula: `VO2 / ${difference.formula}`,
      working: `${compact(vo2)} / ${difference.working}`,
      value: vo2 / difference.value,
    };
  // Where only the SVC feeds the lungs no sample is mixed venous, so Qs follows from what mixes in the atrium (PMID 7860922).
  const hasMixedVenous = drainsToLungs(circulation, 'svc') === drainsToLungs(circulation, 'ivc');
  const under = isParallel(circulation) ? lungs : mixing;
  return completed({
    qpi: flow(lungs),
    qsi: hasMixedVenous ? flow(body) : undefined,
    qpQs: body &&
      under && {
        formula: `${body.formula} / ${under.formula}`,
        working: `${body.brief} / ${under.brief}`,
        value: body.value / under.value,
      },
  });
}

export function resistances(
  { aorta, systemicVeins, pa, leftAtrium }: Pressures,
  measured: Measured,
  { qpi, qsi }: Steps,
  doubts: string[],
): Steps {
  const tpg =
    pa && leftAtrium
      ? {
          formula: `${pa.name} - ${leftAtrium.name}`,
          working: `${short(pa.value)} - ${short(leftAtrium.value)}`,
          value: pa.value - leftAtrium.value,
        }
      : measured.tpg === undefined
        ? undefined
        : { working: 'measured', value: measured.tpg };
  if (tpg && tpg.value <= 0)
    doubts.push(
      'There is no gradient across the lungs, so it gives no PVRI. One of its two pressures is a little out.',
    );
  return {
    tpg,
    pvri:
      tpg && qpi && tpg.value > 0
        ? {
            formula: 'TPG / Qp',
            working: `${short(tpg.value)} / ${two(qpi.value)}`,
            value: tpg.value / qpi.value,
          }
        : undefined,
    svri: aorta &&
      systemicVeins &&
      qsi && {
        formula: `(MAP - ${systemicVeins.name}) / Qs`,
        working: `(${short(aorta.value)} - ${short(systemicVeins.value)}) / ${two(qsi.value)}`,
        value: (aorta.value - systemicVeins.value) / qsi.value,
      },
  };
}

export function disagreements({ circulation }: Inputs, byFick: Steps, otherwise: Steps): string[] {
  return (['qpi', 'qsi', 'qpQs'] as const).flatMap((key) => {
    const [fick, other] = [byFick[key]?.value, otherwise[key]?.value];
    if (!fick || !other || Math.abs(fick / other - 1) <= AGREEMENT) return [];
    const isUnseen = key !== 'qsi' && fick < other && !isParallel(circulation);
    return `Fick gives a ${NAMES[key]} of ${two(fick)}, and the measured flows ${two(other)}.${isUnseen ? ' Fick cannot see what A-P collaterals add, so its PVRI is too high.' : ''}`;
  });
}
