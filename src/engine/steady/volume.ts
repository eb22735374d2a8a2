// How much blood stretches a run's vessels.
import type { Inputs, Response } from '../../vocabulary/inputs.js';
import { addedVolume, bloodVolume } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import { saturating, sum } from '../../base/maths.js';
import type { Circuit } from '../model/circuit.js';
import type { Rest } from './baseline.js';
import { fluidsOf } from '../model/effects/fluids.js';

/** With less than this share of its stressed volume, a circulation has stopped. */
const LEAST_VOLUME = 0.1;
/** The share of its stressed volume that each response can make good, at the most. */
const RESERVE: Record<Response, number> = { fixed: 0, reflex: 0.8, adapted: 1 };

/** The shares of blood volume that tightening veins can put under pressure with ease, and at the most beyond that (ours). */
const [FREELY_RECRUITED, HARDLY_RECRUITED] = [0.14, 0.06];

export function stressedVolume({ volumes }: Rest): number {
  return sum([...volumes.values()]);
}

/** The ml that stretch the vessels of a patient whose baseline had `stressed`. */
export function volumeOf(patient: Patient, stressed: number): number {
  const { inputs, factors } = patient;
  const [asked, freely] = [stressed * (factors.venousTone - 1), FREELY_RECRUITED * bloodVolume(inputs)];
  const recruited =
    Math.min(asked, freely) + saturating(Math.max(0, asked - freely), HARDLY_RECRUITED * bloodVolume(inputs));
  const volume = (stressed + recruited + addedVolume(patient)) * factors.centralVolume;
  return Math.max(volume, (LEAST_VOLUME / 2) * stressed);
}

/** The resting volumes, brought to `total`. Added blood goes to the veins; lost blood comes from everywhere. */
export function startingVolumes({ nodes }: Circuit, { volumes }: Rest, total: number): number[] {
  const kept = nodes.map(({ name }) => volumes.get(name) ?? 0);
  const shares = nodes.map((node, i) => {
    if (total < sum(kept)) return Math.max(kept[i], 0);
    return node.kind === 'vein' ? node.compliance : 0;
  });
  const each = (total - sum(kept)) / sum(shares);
  return kept.map((volume, i) => volume + each * shares[i]);
}

/** Whether a run has lost so much blood that nothing circulates. */
export function hasBledOut(run: Inputs, stressed: number): boolean {
  const given = sum(fluidsOf(run).map(({ volume }) => volume));
  return !(stressed * (1 + RESERVE[run.response]) + run.addBlood + given > LEAST_VOLUME * stressed);
}
