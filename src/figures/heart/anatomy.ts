// The one list of the heart's parts. Every medium draws those that a patient has, and asks nothing else of the case.
import { CIRCULATIONS } from '../../case/circulations.js';
import type { CirculationSpec } from '../../case/circulations.js';
import type { InputKey, Inputs } from '../../case/inputs.js';

const ALWAYS = ['lungs', 'liver', 'pulmonaryVeins', 'pulmonaryArteries', 'descendingAorta', 'heart'] as const;
/** Each is there when its input is a number above 0. */
// prettier-ignore
const LESIONS = [
  'fenestration', 'coarctation', 'apCollateral', 'svcCollateral', 'ivcCollateral',
  'rpaStenosis', 'lpaStenosis', 'svcStenosis', 'ivcStenosis', 'avRegurgitation',
] as const satisfies readonly InputKey[];

/** Each asks the circulation's row of facts. */
const PLUMBING = {
  svcToAtrium: ({ drains }) => drains.svc === 'atrium',
  svcToLungs: ({ drains }) => drains.svc === 'lungs',
  ivcToAtrium: ({ drains }) => drains.ivc === 'atrium',
  conduit: ({ drains }) => drains.hepatic === 'lungs',
  // A conduit is put in at adult size, so it is wide and slack in a child.
  slackConduit: ({ drains, size }) => drains.hepatic === 'lungs' && size !== 'adult',
  aorta: ({ bodyFedBy }) => bodyFedBy === 'aorta',
  // With the pulmonary trunk that it continues, and a thread of an ascending aorta.
  duct: ({ bodyFedBy }) => bodyFedBy === 'duct',
  stent: ({ bodyFedBy, devices }) => bodyFedBy === 'duct' && 'bands' in devices,
  branchBands: ({ devices }) => 'bands' in devices,
  archShunt: ({ lungsFedBy }) => lungsFedBy === 'arch',
  ventricleShunt: ({ lungsFedBy }) => lungsFedBy === 'ventricle',
  // A pump at 0 rpm is still in place.
  pump: (_, { pumpRpm }) => typeof pumpRpm === 'number',
} satisfies Record<string, (facts: CirculationSpec, inputs: Inputs) => boolean>;

export type Part = (typeof ALWAYS)[number] | (typeof LESIONS)[number] | keyof typeof PLUMBING;
/** Which parts a patient has. Two patients with equal anatomy have the same drawing. */
export type Anatomy = Readonly<Record<Part, boolean>>;

export function anatomyOf(inputs: Inputs): Anatomy {
  return Object.fromEntries([
    ...ALWAYS.map((part) => [part, true]),
    ...LESIONS.map((part) => [part, Number(inputs[part]) > 0]),
    ...Object.entries(PLUMBING).map(([part, has]) => [part, has(CIRCULATIONS[inputs.circulation], inputs)]),
  ]);
}

/** A medium's drawings of the parts that this patient has. A part that only alters another needs none of its own. */
export function present<T>(has: Anatomy, drawings: Partial<Record<Part, T>>): T[] {
  return Object.entries(drawings).flatMap(([part, drawing]) => (has[part as Part] ? [drawing] : []));
}
