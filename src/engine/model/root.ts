// The elastic great artery into which the ventricle ejects: a Windkessel with an impedance and an inertance. Every
// figure is ours, fitted to a measured beat.
//
// Blood that enters quickly meets the impedance, so pressure rises with flow and peaks early. The column of blood then
// has momentum, and as the valve shuts it draws pressure down for a moment: the dicrotic notch. The wall is a dead end,
// so none of this costs mean pressure.
import { power } from '../../base/maths.js';
import { branch } from './circuit.js';
import type { Branch, NodeName, Vessel } from './circuit.js';
import { REFERENCE_BSA } from './elements.js';
import { outflowArea, systole } from './heart.js';
import type { Patient } from './patient.js';

export function rootOf(patient: Patient, artery: NodeName): { vessel: Vessel; branches: Branch[] } {
  const { baseline, inputs, build, factors } = patient;
  const stiffness = (build.stiffness * factors.arterialStiffness) / inputs.aorticCompliance;
  // A wall grows stiffer with the pressure that it bears, and wider with the body and, somewhat, with its flow.
  const pressure = baseline.map / 50;
  const width = power(inputs.bsa, 0.75) * power(outflowArea(patient), 0.25);
  const impedance = (0.68 * build.impedance * Math.sqrt(stiffness) * power(pressure, 0.7)) / width;
  const compliance = (1.35 * power(inputs.bsa / REFERENCE_BSA, 4 / 3)) / (pressure * stiffness);
  return {
    vessel: { name: 'root', kind: 'artery', surround: 'chest', compliance },
    branches: [
      branch('rootImpedance', artery, 'root', { r: impedance }),
      branch('rootInertance', artery, 'root', {
        r: 0.3 * impedance,
        l: 0.055 * impedance * systole(60 / baseline.hr),
      }),
    ],
  };
}
