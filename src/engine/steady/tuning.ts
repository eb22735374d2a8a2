// A first guess at a baseline's heart and blood volume, and the correction that brings them to its targets.
import { isFontan, isParallel } from '../../case/circulations.js';
import type { Inputs } from '../../case/inputs.js';
import type { Patient } from '../model/assemble.js';
import { ventricularVolumes } from '../findings/beats.js';
import { atrialVolume, fillingPressure, UNSTRESSED_SHARE } from '../model/heart.js';
import type { Heart } from '../model/heart.js';
import { clamp, WOOD_UNIT } from '../solver/network.js';
import type { Network } from '../solver/network.js';
import type { Cycle } from '../solver/cycle.js';

/** One correction is held to within a factor of 2, since its formula holds only nearby. */
export function restrained(factor: number): number {
  return factor > 0 ? clamp(factor, 0.5, 2) : 2;
}

/** From Ohm's law for the body, and the end-systolic pressure-volume line. */
export function guessHeart({ circulation, map, sap, svri, bsa, hr, ef, avRegurgitation }: Inputs): Heart {
  const bodyFlow = ((map - sap) * bsa) / (WOOD_UNIT * svri);
  const forward = 1 - (typeof avRegurgitation === 'number' ? avRegurgitation / 100 : 0);
  const output = (bodyFlow * (isParallel(circulation) ? 2.1 : 0.9)) / forward;
  return { size: (output * 60) / hr / (ef / 100), strength: (1.2 * map) / (1 - ef / 100 - UNSTRESSED_SHARE) };
}

/** Each node's volume at end-diastole, roughly, in ml. */
export function guessVolumes({ nodes }: Network, { baseline, heart }: Patient): number[] {
  const { map, sap, circulation } = baseline;
  const venous = sap + (map - sap) * (isFontan(circulation) ? 0.1 : 0.06);
  return nodes.map((node) => {
    if (node.kind === 'chamber')
      return node.name === 'ventricle' ? heart.size : atrialVolume(heart, baseline);
    return node.compliance * (node.kind === 'artery' ? 0.8 * map : venous);
  });
}

/**
 * The heart that should meet MAP, SAP and EF, judging by the cycle just run. It also adds blood to `state`, or takes
 * it away, where the targets will need it: this is what tunes blood volume.
 */
export function correctHeart(cycle: Cycle, { baseline, heart }: Patient, state: Float64Array): Heart {
  const [map, sap] = [cycle.meanPressure('arch'), cycle.meanPressure('atrium')];
  const { edv, esv, ef } = ventricularVolumes(cycle);
  const flow = restrained((baseline.map - baseline.sap) / (map - sap));
  const filling = restrained((fillingPressure(baseline) + 1.5) / (fillingPressure(baseline, sap) + 1.5));
  const fuller = filling ** (0.35 / Math.max(baseline.stiffness, 0.7));
  const size = restrained((flow * ef) / baseline.ef / fuller);

  const stretch = esv / heart.size - UNSTRESSED_SHARE;
  const wantedStretch = (fuller * edv * (1 - baseline.ef / 100)) / heart.size - UNSTRESSED_SHARE;
  const strength = restrained(
    ((baseline.map / map) * Math.max(stretch, 0.01)) / Math.max(wantedStretch, 0.01),
  );

  const volumes = cycle.volumesOf(state);
  cycle.network.nodes.forEach((node, i) => {
    const added =
      node.kind === 'chamber'
        ? volumes[i] * (size * fuller - 1)
        : node.compliance * (baseline.sap - sap + (cycle.meanPressure(node.name) - sap) * (flow - 1));
    cycle.addVolume(state, i, added);
  });
  return { size: heart.size * size, strength: heart.strength * strength };
}
