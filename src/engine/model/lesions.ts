// Every lesion, as what it adds to the network.
import { isParallel } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { power } from '../../base/maths.js';
import { appliesTo } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import { rightShare } from './body.js';
import { pericardialPressure } from './chest.js';
import { hole, orificeK } from './elements.js';
import type { LesionSizes, Patient } from './patient.js';
import { isOpen } from '../solver/network.js';
import { branch, closed, WOOD_UNIT } from './circuit.js';
import type { Branch, NodeName, Recording } from './circuit.js';
import { greatArtery, systemicInlet } from './sites.js';
import type { LesionKey } from '../../vocabulary/lesions.js';

/** Adds `k·Q·|Q|` to the pressure lost in an existing branch. */
export interface Narrowing {
  readonly narrows: string;
  readonly k: number;
}

/** For a lesion that is typed as its effect, such as a gradient. Its size is then found by iteration. */
export interface Sizing {
  readonly guess: (target: number, inputs: Inputs) => number;
  /** In the unit of the input. */
  readonly effect: (recording: Recording, size: number) => number;
  /** The factor on size that should take the effect to its target. */
  readonly correction: (target: number, effect: number, recording: Recording) => number;
}

interface Lesion {
  /** `size` is the typed diameter, or what `sizing` found. */
  readonly parts: (size: number, inputs: Inputs) => (Branch | Narrowing)[];
  readonly sizing?: Sizing;
  /** A rare lesion has a family of its own, so that the common ones do not carry it. See `withLesions`. */
  readonly family?: string;
}

/** ml/s */
function pulmonaryFlow(recording: Recording): number {
  return recording.meanFlow('rightArteries', 'leftArteries');
}

/** The body's resistance, in mmHg·s/ml, and the flow that the baseline's pressures drive through it, in ml/s. */
const bodyResistance = ({ svri, bsa }: Inputs): number => (WOOD_UNIT * svri) / bsa;
const bodyFlow = (inputs: Inputs): number => (inputs.map - inputs.sap) / bodyResistance(inputs);
const odds = (percent: number): number => percent / Math.max(100 - percent, 1);

function stenosis(site: string): Lesion {
  return { parts: (diameter) => [{ narrows: site, k: orificeK(diameter) }] };
}

/** Size is a conductance, in ml/s/mmHg. It lies in parallel with the lungs. */
function venousCollateral(name: string, from: NodeName, to: NodeName = 'rpv'): Lesion {
  return {
    parts: (conductance) => [branch(name, from, to, { r: 1 / conductance })],
    sizing: {
      guess: (share, { pvri, bsa }) => (share / 100) * (bsa / (WOOD_UNIT * pvri)),
      effect: (recording) => (100 * recording.meanFlow(name)) / pulmonaryFlow(recording),
      correction: (target, effect) => target / effect,
    },
  };
}

/** Size is the square of the leak's diameter, in mm². Its effect is a share of what passes forwards through `valve`. */
function leak(
  name: string,
  from: (circulation: Circulation) => NodeName,
  to: NodeName,
  valve: string,
): Lesion {
  return {
    parts: (size, { circulation }) => [
      branch(name, from(circulation), to, { ...hole(Math.sqrt(size)), valve: true }),
    ],
    sizing: {
      guess: (share, inputs) => odds(share) * bodyFlow(inputs),
      effect: (recording) => (100 * recording.meanFlow(name)) / recording.meanFlow(valve),
      correction: (target, effect) => odds(target) / odds(effect),
    },
  };
}

/** The mean of `k·Q²` over ejection, in mmHg. Ejection is timed smoothly, so that the figure has no steps. */
export function ejectionGradient(recording: Recording, k: number): number {
  const flow = recording.flow('outflow');
  const slow = recording.meanFlow('outflow') / 2;
  const ejecting = flow.reduce((steps, q) => steps + Math.tanh(q / slow), 0);
  return (recording.meanJetGradient('outflow', k) * recording.steps) / ejecting;
}

const LESIONS: Record<LesionKey, Lesion> = {
  rpaStenosis: stenosis('rpaOrigin'),
  lpaStenosis: stenosis('lpaOrigin'),
  svcStenosis: stenosis('svcOutlet'),
  ivcStenosis: stenosis('ivcOutlet'),
  rpvStenosis: { ...stenosis('rightVeins'), family: 'pulmonary veins' },
  lpvStenosis: { ...stenosis('leftVeins'), family: 'pulmonary veins' },
  svcCollateral: venousCollateral('svcCollateral', 'svc'),
  ivcCollateral: venousCollateral('ivcCollateral', 'ivc'),
  cavalCollateral: venousCollateral('cavalCollateral', 'svc', 'ivc'),

  // Size is the k of the narrowing.
  coarctation: {
    parts: (k) => [{ narrows: 'isthmus', k }],
    sizing: {
      guess: (gradient, inputs) => gradient / (bodyFlow(inputs) / 2) ** 2,
      effect: (recording) => recording.meanJetGradient('isthmus'),
      correction(target, effect, recording) {
        if (recording.meanFlow('isthmus') < 0) return target / effect;
        // A tighter narrowing also passes less blood, in step with the pressure that is left beyond it.
        const beyond = recording.meanPressure('thoracicAorta') - recording.meanPressure('ivc');
        return (target / effect) * (beyond / Math.max(beyond + effect - target, beyond / 2)) ** 2;
      },
    },
  },

  // Size is a conductance. Most spring from the subclavian arteries, so they leave the aorta ahead of any
  // coarctation. They join each lung's artery beyond any stenosis or band.
  apCollateral: {
    parts: (conductance, inputs) => [
      branch('rightApCollateral', systemicInlet(inputs.circulation), 'rpa', {
        r: 1 / (conductance * rightShare(inputs)),
      }),
      branch('leftApCollateral', systemicInlet(inputs.circulation), 'lpa', {
        r: 1 / (conductance * (1 - rightShare(inputs))),
      }),
    ],
    sizing: {
      guess: (share, inputs) => odds(share) / bodyResistance(inputs),
      effect: (recording) =>
        (100 * recording.meanFlow('rightApCollateral', 'leftApCollateral')) / pulmonaryFlow(recording),
      correction: (target, effect) => odds(target) / odds(effect),
    },
  },

  // Size is the k of the hole.
  atrialSeptum: {
    parts: (k) => [{ narrows: 'septum', k }],
    sizing: {
      guess: (gradient, inputs) => gradient / bodyFlow(inputs) ** 2,
      effect: (recording) => recording.meanJetGradient('septum'),
      correction: (target, effect) => target / effect,
    },
  },

  // Size is the k of the narrowing.
  outflowStenosis: {
    parts: (k) => [{ narrows: 'outflow', k }],
    sizing: {
      guess: (gradient, inputs) => gradient / (4 * bodyFlow(inputs)) ** 2,
      effect: ejectionGradient,
      correction: (target, effect) => power(target / effect, 1.3),
    },
  },

  // Size is the square of the trunk's diameter, in mm².
  antegradeFlow: {
    parts: (size) => [branch('trunk', 'ventricle', 'pa', { ...hole(Math.sqrt(size)), valve: true })],
    sizing: {
      guess: (share, inputs) => 0.7 * odds(share) * bodyFlow(inputs),
      effect: (recording) => (100 * recording.meanFlow('trunk')) / pulmonaryFlow(recording),
      correction: (target, effect) => odds(target) / odds(effect),
    },
  },

  avRegurgitation: leak('avLeak', () => 'ventricle', 'atrium', 'inflow'),
  aorticRegurgitation: leak('aorticLeak', greatArtery, 'ventricle', 'outflow'),
  // Size is the pressure that the pericardium would have round a heart that had not shrunk. chest.ts has its law.
  tamponade: {
    parts: () => [],
    sizing: {
      guess: (pressure, { sternum }) => (sternum === 'open' ? 15 : 1) * pressure * (1 + pressure / 8),
      effect: pericardialPressure,
      correction: (target, effect) => power(target / effect, 1.5),
    },
  },
  // It moves no blood. gases/oxygen.ts has what it does.
  lungShunt: { parts: () => [] },
};

export const LESION_ROWS = Object.entries(LESIONS) as [InputKey, Lesion][];

/** Percent of each stroke, roughly (ours). */
const UNLED_LEAK = 14;

/** A valve that no atrial beat has begun to close shuts late, and leaks. `led` is the share of beats that have one. */
export function withUnledLeak({ lesions, inputs, baseline }: Patient, led: number): LesionSizes {
  if (inputs.rhythm === 'sinus' && inputs.pacing === 'off') return lesions;
  const size = odds(UNLED_LEAK) * bodyFlow(baseline) * (isParallel(baseline.circulation) ? 2 : 1);
  // Never quite nothing, so that the network keeps its shape as a pacemaker takes over.
  return { ...lesions, avRegurgitation: (lesions.avRegurgitation ?? 0) + size * Math.max(1e-4, 1 - led) };
}

function absent(part: Branch | Narrowing): Branch | Narrowing {
  return 'narrows' in part ? { ...part, k: 0 } : closed(part);
}

/**
 * The branches with the patient's lesions in place. With one narrowing all are there, and likewise with one extra
 * branch or one of a family, so that a circulation has only a few shapes for the solver and the commonest is the leanest.
 */
export function withLesions(
  branches: readonly Branch[],
  sizes: LesionSizes,
  inputs: Inputs,
): readonly Branch[] {
  if (!LESION_ROWS.some(([key]) => sizes[key])) return branches;
  const all = LESION_ROWS.filter(([key]) => appliesTo(key, inputs.circulation)).flatMap(
    ([key, { parts, family }]) =>
      (sizes[key] ? parts(sizes[key], inputs) : parts(1, inputs).map(absent)).map((part) => ({
        part,
        family: family ?? 'narrows' in part,
      })),
  );
  const families = new Set(
    all.filter(({ part }) => ('narrows' in part ? part.k > 0 : isOpen(part))).map(({ family }) => family),
  );
  const parts = all.filter(({ family }) => families.has(family)).map(({ part }) => part);
  const narrowings = parts.filter((part) => 'narrows' in part);
  const narrowed = branches.map((each) => {
    const narrowing = narrowings.find(({ narrows }) => narrows === each.name);
    return narrowing ? { ...each, k: (each.k ?? 0) + narrowing.k } : each;
  });
  return [...narrowed, ...parts.filter((part) => 'from' in part)];
}
