// From a seed to a patient who was well, and now has one thing wrong.
import { randomLcg } from 'd3-random';
import type { Baseline } from '../vocabulary/inputs.js';
import { planBaseline, planRun } from '../case/patient-case.js';
import type { ModifiedRun } from '../case/patient-case.js';
import type { Run } from '../vocabulary/run.js';
import { parseBaseline, parseChanges } from '../case/settings.js';
import type { Engine } from '../engine/host/engine.js';
import { runPlanned } from '../study/control.js';
import type { Control } from '../study/control.js';
import { MYSTERY_KINDS } from './mystery-file.js';
import type { Cause, MysteryKind, Ranges } from './mystery-file.js';
import { endsOf, falseClaims } from './telling.js';
import type { Setting } from './telling.js';

export type Values = Record<string, string | number>;

/** The patient when well. */
export interface Patient {
  readonly kind: MysteryKind;
  readonly baseline: Baseline;
  readonly well: Run;
}

export interface Illness extends Patient {
  readonly cause: Cause;
  readonly changes: Values;
  readonly now: Run;
}

export interface Mystery extends Illness {
  readonly seed: number;
}

const PATIENTS_TRIED = 8;
/** On the scale from mild, 0, to severe, 1. */
const WORSENING = 0.2;

function randomOf(seed: number): () => number {
  // Neighbouring seeds would start this generator on nearly the same numbers, so their bits are mixed first.
  const mixed = Math.imul(seed ^ (seed >>> 16), 0x45d9f3b);
  return randomLcg(Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) >>> 1);
}

function hidden(random: () => number): { kind: MysteryKind; cause: Cause } {
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const kind = pick(MYSTERY_KINDS);
  return { kind, cause: pick(kind.causes) };
}

/** What a seed hides, without running the model. */
export function secretOf(seed: number): { kind: MysteryKind; cause: Cause } {
  return hidden(randomOf(seed));
}

/** `along` says how far through each range to go, from 0 to 1. */
function drawn(ranges: Ranges, along: () => number): Values {
  return Object.fromEntries(
    Object.entries(ranges).map(([key, range]) => {
      if (!Array.isArray(range)) return [key, range];
      const value = range[0] + (range[1] - range[0]) * along();
      return [key, Number(Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(2))];
    }),
  );
}

export function modifiedRun({ well }: Patient, name: string, values: Values): ModifiedRun {
  return { name, changes: parseChanges(Object.entries(values), well.inputs) };
}

export function runWith(engine: Engine, patient: Patient, values: Values, control: Control): Promise<Run> {
  return runPlanned(engine, planRun(patient.well.inputs, modifiedRun(patient, 'Now', values)), control);
}

export function settingOf({ well, now }: Illness): Setting {
  return { run: now, was: well, runs: [well, now] };
}

/** Whether the patient has the complaint, and all that will be said of its cause is true. */
export function presents(illness: Illness): boolean {
  const { kind, cause, now } = illness;
  if (now.flag) return false;
  const setting = settingOf(illness);
  const [well, ill] = endsOf({ result: kind.sign.result }, setting);
  return (
    ill <= well * (1 - kind.sign.fall) &&
    falseClaims([...kind.story, ...kind.sign.claims, ...cause.explain], setting).length === 0
  );
}

/** Gives the patient a cause, made worse from `severity` on until it shows, or would be flagged. */
export async function sicken(
  engine: Engine,
  patient: Patient,
  cause: Cause,
  severity: number,
  control: Control,
): Promise<Illness> {
  const changes = drawn(cause.changes, () => severity);
  const illness = { ...patient, cause, changes, now: await runWith(engine, patient, changes, control) };
  if (presents(illness) || illness.now.flag || severity === 1) return illness;
  const worse = await sicken(engine, patient, cause, Math.min(1, severity + WORSENING), control);
  return worse.now.flag ? illness : worse;
}

/** The same seed always gives the same patient. */
export async function drawMystery(engine: Engine, seed: number, control: Control = {}): Promise<Mystery> {
  const random = randomOf(seed);
  const { kind, cause } = hidden(random);
  for (let tried = 0; tried < PATIENTS_TRIED; tried++) {
    const baseline = parseBaseline(Object.entries(drawn(kind.patient, random)));
    const well = await runPlanned(engine, planBaseline(baseline), control);
    if (well.flag) continue;
    const illness = await sicken(engine, { kind, baseline, well }, cause, random() / 2, control);
    if (presents(illness)) return { ...illness, seed };
  }
  throw new Error(`The model gave no sound patient for mystery case ${seed}. Try another number.`);
}
