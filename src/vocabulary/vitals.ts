// What a bedside monitor shows, and when it alarms. The limits are ours, for teaching: each unit sets its own.
import { byVenousReturn, drainsToLungs } from './circulations.js';
import { ageOf } from './growth.js';
import type { Inputs } from './inputs.js';
import type { ResultKey, Results } from './results.js';

interface VitalSpec {
  readonly label: string;
  readonly spoken: string;
  /** The least change that is worth a mention. */
  readonly notable: number;
  /** This far past a limit, its alarm is critical. Left out: it never is. */
  readonly critical?: number;
}

/** The most important first. */
const TABLE = {
  aortaSat: { label: 'SpO2', spoken: 'saturation', notable: 2, critical: 10 },
  aortaMean: { label: 'MAP', spoken: 'mean pressure', notable: 3, critical: 10 },
  hr: { label: 'HR', spoken: 'heart rate', notable: 6, critical: 25 },
  etco2: { label: 'EtCO2', spoken: 'end-tidal carbon dioxide', notable: 4 },
  svcPressure: { label: 'CVP', spoken: 'venous pressure', notable: 2 },
  cerebralNirs: { label: 'Head NIRS', spoken: 'head NIRS', notable: 6 },
  somaticNirs: { label: 'Flank NIRS', spoken: 'flank NIRS', notable: 6 },
  rr: { label: 'RR', spoken: 'breathing rate', notable: 10 },
} as const satisfies Partial<Record<ResultKey, VitalSpec>>;

export type VitalKey = keyof typeof TABLE;
export const VITALS: Record<VitalKey, VitalSpec> = TABLE;
export const VITAL_KEYS = Object.keys(VITALS) as VitalKey[];

/** These need a sample of blood, so the bedside gives them only when asked. */
export const GAS_KEYS: readonly ResultKey[] = [
  'ph',
  'paco2Reached',
  'pao2',
  'lactate',
  'baseExcessReached',
  'hbReached',
];

export type Vitals = Readonly<Record<VitalKey | 'aortaSys' | 'aortaDia', number>>;

interface Patient {
  readonly inputs: Inputs;
  readonly results: Results;
}

/** In whole numbers, so that an alarm never disagrees with the figure beside it. */
export function vitalsOf({ inputs, results }: Patient): Vitals {
  const keys = [...VITAL_KEYS, 'aortaSys', 'aortaDia'] as const;
  const vitals = Object.fromEntries(keys.map((key) => [key, Math.round(results[key] ?? 0) + 0])) as Vitals;
  return inputs.ventilation > 0 ? vitals : { ...vitals, rr: 0 };
}

export interface Limit {
  readonly low?: number;
  readonly high?: number;
}
export type Limits = Readonly<Record<VitalKey, Limit>>;

/** Each row serves up to an age, in years. */
// prettier-ignore
const BY_AGE = [
  { under: 0.1, hr: { low: 100, high: 180 }, aortaMean: { low: 40, high: 70 } },
  { under: 1, hr: { low: 90, high: 170 }, aortaMean: { low: 45, high: 80 } },
  { under: 3, hr: { low: 75, high: 150 }, aortaMean: { low: 50, high: 85 } },
  { under: 6, hr: { low: 65, high: 135 }, aortaMean: { low: 55, high: 90 } },
  { under: 12, hr: { low: 55, high: 125 }, aortaMean: { low: 58, high: 95 } },
  { under: Infinity, hr: { low: 50, high: 120 }, aortaMean: { low: 62, high: 110 } },
] as const;

export function limitsOf(inputs: Inputs): Limits {
  const { circulation } = inputs;
  const age = ageOf(inputs);
  const { hr, aortaMean } = BY_AGE.find(({ under }) => age < under) ?? BY_AGE[0];
  const nirs = { low: byVenousReturn(circulation, 45, 50, 55) };
  return {
    hr,
    aortaMean,
    // Where lungs and body share one pump, a high saturation means that the lungs have too much of it.
    aortaSat: byVenousReturn<Limit>(circulation, { low: 70, high: 90 }, { low: 72 }, { low: 85 }),
    svcPressure: drainsToLungs(circulation, 'svc') ? { low: 6, high: 18 } : { low: 2, high: 14 },
    etco2: { low: 22, high: 50 },
    cerebralNirs: nirs,
    somaticNirs: nirs,
    rr: {},
  };
}

export interface Alarm {
  /** `rr` stands for apnoea. */
  readonly key: VitalKey;
  readonly side: 'low' | 'high';
  readonly value: number;
  readonly isCritical: boolean;
}

export function alarmName({ key, side }: Alarm): string {
  return key === 'rr' ? 'apnoea' : `${VITALS[key].spoken} ${side}`;
}

/** The most urgent first. */
export function alarmsOf(patient: Patient): Alarm[] {
  const [vitals, limits] = [vitalsOf(patient), limitsOf(patient.inputs)];
  return VITAL_KEYS.flatMap((key): Alarm[] => {
    const [value, { low = -Infinity, high = Infinity }] = [vitals[key], limits[key]];
    // With no breath there is no end of one to measure.
    if (vitals.rr === 0 && key === 'etco2') return [];
    if (key === 'rr' && value === 0) return [{ key, side: 'low', value, isCritical: true }];
    const past = Math.max(low - value, value - high);
    const isCritical = past >= (VITALS[key].critical ?? Infinity);
    return past > 0 ? [{ key, side: value < low ? 'low' : 'high', value, isCritical }] : [];
  }).sort((a, b) => Number(b.isCritical) - Number(a.isCritical));
}

/** Those that have begun, or have become critical. */
export function newAlarms(before: readonly Alarm[], now: readonly Alarm[]): Alarm[] {
  return now.filter(
    ({ key, side, isCritical }) =>
      !before.some((old) => old.key === key && old.side === side && (old.isCritical || !isCritical)),
  );
}

/** The alarm that should stop the clock. While a critical one sounds, a lesser one is no news. */
export function interruption(before: readonly Alarm[], now: readonly Alarm[]): Alarm | undefined {
  return newAlarms(before, now).find(({ isCritical }) => isCritical || !before[0]?.isCritical);
}
