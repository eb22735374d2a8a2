// A first guess at a baseline's heart and blood volume, and the correction that brings them to its targets.
import { isFontan, isParallel } from '../../vocabulary/circulations.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { clamp, power } from '../../base/maths.js';
import { aorticPulse, ventricularVolumes } from '../model/beats.js';
import { atrialVolume, fillingPressure, UNSTRESSED_SHARE } from '../model/heart.js';
import { atRest, drivenRate } from '../model/pacemaker.js';
import type { Build, Patient } from '../model/patient.js';
import type { Cycle } from './cycle.js';
import { WOOD_UNIT } from '../model/circuit.js';
import type { Circuit } from '../model/circuit.js';
import { restrained } from './unknowns.js';
import type { Unknowns } from './unknowns.js';

/** From Ohm's law for the body, and the end-systolic pressure-volume line. */
export function guessBuild(baseline: Inputs): Build {
  const { circulation, map, sap, svri, bsa, ef, avRegurgitation } = baseline;
  const hr = drivenRate(atRest(baseline));
  const bodyFlow = ((map - sap) * bsa) / (WOOD_UNIT * svri);
  const forward = 1 - (typeof avRegurgitation === 'number' ? avRegurgitation / 100 : 0);
  const output = (bodyFlow * (isParallel(circulation) ? 2.1 : 0.9)) / forward;
  return {
    size: (output * 60) / hr / (ef / 100),
    strength: (1.2 * map) / (1 - ef / 100 - UNSTRESSED_SHARE),
    stiffness: 1,
    impedance: 1,
  };
}

/** Each node's volume at end-diastole, roughly, in ml. */
export function guessVolumes({ nodes }: Circuit, { baseline, build }: Patient): number[] {
  const { map, sap, circulation } = baseline;
  const venous = sap + (map - sap) * (isFontan(circulation) ? 0.1 : 0.06);
  return nodes.map((node) => {
    if (node.kind === 'chamber')
      return node.name === 'ventricle' ? build.size : atrialVolume(build, baseline);
    // The legs' veins lie upstream of their valves, which would otherwise start shut.
    const beyondValves = node.name === 'legVein' ? 0.1 * (map - sap) : 0;
    return node.compliance * (node.kind === 'artery' ? 0.8 * map : venous + beyondValves);
  });
}

/**
 * The factors on size and strength that should meet MAP, SAP and EF, judging by the cycle just run. It also adds blood to `state`, or takes
 * it away, where the targets will need it: this is what tunes blood volume.
 */
function correctHeart(cycle: Cycle, { baseline, build }: Patient, state: Float64Array): number[] {
  const [map, sap] = [cycle.meanPressure('arch'), cycle.meanPressure('atrium')];
  const { edv, esv, ef } = ventricularVolumes(cycle);
  const flow = restrained((baseline.map - baseline.sap) / (map - sap));
  const filling = restrained((fillingPressure(baseline) + 1.5) / (fillingPressure(baseline, sap) + 1.5));
  const fuller = power(filling, 0.35 / Math.max(baseline.stiffness, 0.7));
  const size = restrained((flow * ef) / baseline.ef / fuller);

  const stretch = esv / build.size - UNSTRESSED_SHARE;
  const wantedStretch = (fuller * edv * (1 - baseline.ef / 100)) / build.size - UNSTRESSED_SHARE;
  const strength = restrained(
    ((baseline.map / map) * Math.max(stretch, 0.01)) / Math.max(wantedStretch, 0.01),
  );

  const volumes = cycle.stepper.volumesOf(state);
  cycle.network.nodes.forEach((node, i) => {
    const added =
      node.kind === 'chamber'
        ? volumes[i] * (size * fuller - 1)
        : node.compliance * (baseline.sap - sap + (cycle.meanPressure(node.name) - sap) * (flow - 1));
    cycle.stepper.addVolume(state, i, added);
  });
  return [size, strength];
}

/** The logarithm of the root's impedance moves freely this far from the usual. A form factor that needs more is only approached. */
const FREE_IMPEDANCE = 0.9;

/** No artery is this many times stiffer or softer than usual. A pulse that needs more is missed. */
const MOST_STIFFENING = 30;

/** The factors on stiffness and impedance that should give the typed pulse. Impedance sharpens the wave. */
function correctPulse(cycle: Cycle, { baseline: { pulsePressure, formFactor }, build }: Patient): number[] {
  if (pulsePressure === null) return [];
  const { systolic, diastolic } = aorticPulse(cycle);
  const stiffer = (factor: number): number =>
    clamp(build.stiffness * factor, 1 / MOST_STIFFENING, MOST_STIFFENING) / build.stiffness;
  const stiffness = restrained(power(pulsePressure / (systolic - diastolic), 1.3));
  if (formFactor === null) return [stiffer(stiffness)];
  const blunt = (cycle.meanPressure('arch') - diastolic) / (systolic - diastolic) - formFactor;
  const now = Math.log(build.impedance);
  const sharper = clamp(5 * blunt - (now - clamp(now, -FREE_IMPEDANCE, FREE_IMPEDANCE)), -0.4, 0.4);
  return [stiffer(stiffness * Math.exp(-0.6 * sharper)), Math.exp(sharper)];
}

export function tuning({ baseline: { pulsePressure, formFactor }, build }: Patient): Unknowns {
  const count = pulsePressure === null ? 2 : formFactor === null ? 3 : 4;
  return {
    start: [build.size, build.strength, build.stiffness, build.impedance].slice(0, count).map(Math.log),
    install(values, patient) {
      const [size, strength, stiffness = 1, impedance = 1] = Array.from(values, Math.exp);
      return { ...patient, build: { size, strength, stiffness, impedance } };
    },
    improve(values, patient, cycle, state) {
      const factors = [...correctHeart(cycle, patient, state), ...correctPulse(cycle, patient)];
      // Stiffer arteries hold less blood at the same pressure.
      const [, , stiffer = 1] = factors;
      cycle.stepper.volumesOf(state).forEach((volume, i) => {
        if (cycle.network.nodes[i].kind === 'artery')
          cycle.stepper.addVolume(state, i, volume * (1 / stiffer - 1));
      });
      return factors.map((factor, n) => values[n] + Math.log(factor));
    },
  };
}
