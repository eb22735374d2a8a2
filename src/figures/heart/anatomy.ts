// The one list of the heart's parts. Every medium draws those that a patient has, and asks nothing else of the case.
import { healthyLungSat } from '../../vocabulary/blood.js';
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import type { CirculationSpec } from '../../vocabulary/circulations.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { LESION_KEYS } from '../../vocabulary/lesions.js';
import type { LesionKey } from '../../vocabulary/lesions.js';

const ALWAYS = ['lungs', 'liver', 'pulmonaryVeins', 'pulmonaryArteries', 'descendingAorta', 'heart'] as const;

/** A duct narrower than this, in mm, is drawn pinched. */
const NARROW_DUCT = 3;

/** A lung is shaded when its blood leaves clearly bluer than a healthy lung's would on the same gases. */
function isDiseased(saturation: number | null, { lungSat, fio2, paco2 }: Inputs): boolean {
  return (saturation ?? lungSat) <= Math.min(97, healthyLungSat(fio2, paco2)) - 4;
}

/** Each asks the circulation's row of facts, or the inputs. */
const PLUMBING = {
  svcToAtrium: ({ drains }) => drains.svc === 'atrium',
  svcToLungs: ({ drains }) => drains.svc === 'lungs',
  ivcToAtrium: ({ drains }) => drains.ivc === 'atrium',
  azygos: ({ drains }) => drains.ivc === 'lungs' && drains.hepatic === 'atrium',
  conduit: ({ drains }) => drains.hepatic === 'lungs',
  // A conduit is put in at adult size, so it is wide and slack in a child.
  slackConduit: ({ drains, size }) => drains.hepatic === 'lungs' && size !== 'adult',
  aorta: ({ bodyFedBy }) => bodyFedBy === 'aorta',
  // With the pulmonary trunk that it continues, and the thread of an aorta that it fills backwards.
  duct: ({ bodyFedBy }) => bodyFedBy === 'duct',
  narrowDuct: ({ bodyFedBy }, { shunt }) => bodyFedBy === 'duct' && Number(shunt) < NARROW_DUCT,
  closedDuct: ({ bodyFedBy }, { shunt }) => bodyFedBy === 'duct' && shunt === 0,
  stent: ({ bodyFedBy, devices }) => bodyFedBy === 'duct' && 'bands' in devices,
  branchBands: ({ devices }) => 'bands' in devices,
  bandedTrunk: ({ devices }) => 'band' in devices,
  archShunt: ({ lungsFedBy }) => lungsFedBy === 'arch',
  ventricleShunt: ({ lungsFedBy }) => lungsFedBy === 'ventricle',
  blockedShunt: ({ lungsFedBy }, { shunt }) => ['arch', 'ventricle'].includes(lungsFedBy) && shunt === 0,
  fenestration: (_, { fenestration }) => Number(fenestration) > 0,
  // A pump at 0 rpm is still in place.
  pump: (_, { pumpRpm }) => typeof pumpRpm === 'number',
  rightLungDisease: (_, inputs) => isDiseased(inputs.rightLungSat, inputs),
  leftLungDisease: (_, inputs) => isDiseased(inputs.leftLungSat, inputs),
  rightCollapse: (_, { rightCollapse }) => rightCollapse > 0,
  leftCollapse: (_, { leftCollapse }) => leftCollapse > 0,
  rightEffusion: (_, { rightEffusion }) => rightEffusion > 0,
  leftEffusion: (_, { leftEffusion }) => leftEffusion > 0,
} satisfies Record<string, (facts: CirculationSpec, inputs: Inputs) => boolean>;

export type Part = (typeof ALWAYS)[number] | LesionKey | keyof typeof PLUMBING;
/** Which parts a patient has. Two patients with equal anatomy have the same drawing. */
export type Anatomy = Readonly<Record<Part, boolean>>;

export function anatomyOf(inputs: Inputs): Anatomy {
  return Object.fromEntries([
    ...ALWAYS.map((part) => [part, true]),
    ...LESION_KEYS.map((part) => [part, Number(inputs[part]) > 0]),
    ...Object.entries(PLUMBING).map(([part, has]) => [part, has(CIRCULATIONS[inputs.circulation], inputs)]),
  ]);
}

/** A medium's drawings of the parts that this patient has. A part that only alters another needs none of its own. */
export function present<T>(has: Anatomy, drawings: Partial<Record<Part, T>>): T[] {
  return Object.entries(drawings).flatMap(([part, drawing]) => (has[part as Part] ? [drawing] : []));
}
