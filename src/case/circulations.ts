import { InputError } from './errors.js';
import { fold, listOf, quote } from './text.js';

export type Stage = 1 | 2 | 3;

export interface CirculationSpec {
  readonly label: string;
  readonly spoken: string;
  readonly stage: Stage;
  /** Who typically has it. */
  readonly size: 'infant' | 'toddler' | 'child' | 'adult';
  readonly summary: string;
  readonly aliases: readonly string[];
}

export const CIRCULATIONS = {
  mbt: {
    label: 'mB-T',
    spoken: 'modified Blalock-Taussig shunt',
    stage: 1,
    size: 'infant',
    summary:
      'Norwood with a modified Blalock-Taussig shunt: a graft from the innominate artery feeds the lungs all through the beat.',
    aliases: [
      'bt',
      'bt shunt',
      'mbt shunt',
      'mbts',
      'bts',
      'btt',
      'btt shunt',
      'mbtt',
      'mbtts',
      'modified bt shunt',
      'blalock-taussig',
      'blalock-taussig shunt',
    ],
  },
  sano: {
    label: 'Sano',
    spoken: 'Sano conduit',
    stage: 1,
    size: 'infant',
    summary:
      'Norwood with a Sano shunt: a conduit with no valve runs from the ventricle to the pulmonary arteries.',
    aliases: ['sano shunt', 'rv-pa', 'rv-pa conduit', 'rvpas'],
  },
  hybrid: {
    label: 'Hybrid',
    spoken: 'Hybrid',
    stage: 1,
    size: 'infant',
    summary: 'Both pulmonary arteries are banded, and a stent holds the duct open to supply the body.',
    aliases: [],
  },
  glenn: {
    label: 'Glenn',
    spoken: 'Glenn',
    stage: 2,
    size: 'toddler',
    summary: 'Bidirectional Glenn: the SVC drains straight into the lungs. Choose it for a hemi-Fontan too.',
    aliases: ['bidirectional glenn', 'bdg', 'bcpc', 'bcps', 'hemi-fontan', 'stage 2'],
  },
  'tcpc-child': {
    label: 'TCPC child',
    spoken: 'Fontan, child',
    stage: 3,
    size: 'child',
    summary:
      'Fontan in a child: both venae cavae drain to the lungs, the IVC by an extracardiac conduit. Choose it for a lateral tunnel too.',
    aliases: ['child tcpc', 'child fontan'],
  },
  'tcpc-adult': {
    label: 'TCPC adult',
    spoken: 'Fontan, adult',
    stage: 3,
    size: 'adult',
    summary:
      'Fontan in an adult: both venae cavae drain to the lungs, the IVC by an extracardiac conduit. Choose it for a lateral tunnel too.',
    aliases: ['adult tcpc', 'adult fontan'],
  },
} as const satisfies Record<string, CirculationSpec>;

export type Circulation = keyof typeof CIRCULATIONS;

export const CIRCULATION_KEYS = Object.keys(CIRCULATIONS) as Circulation[];
export const STAGE_1: readonly Circulation[] = ['mbt', 'sano', 'hybrid'];
export const TCPC: readonly Circulation[] = ['tcpc-child', 'tcpc-adult'];
export const CAVOPULMONARY: readonly Circulation[] = ['glenn', ...TCPC];

const FONTAN_OF_ANY_SIZE = ['tcpc', 'fontan', 'stage3', 'lateraltunnel', 'extracardiacfontan'];
const ADULT_FROM_BSA = 1.4;

export function stageOf(circulation: Circulation): Stage {
  return CIRCULATIONS[circulation].stage;
}

/** The circulation that a name stands for. A plain "Fontan" takes its size from the BSA (m²). */
export function findCirculation(name: string, bsa?: number): Circulation | undefined {
  const folded = fold(name.slice(0, 100));
  if (FONTAN_OF_ANY_SIZE.includes(folded)) return (bsa ?? 0) >= ADULT_FROM_BSA ? 'tcpc-adult' : 'tcpc-child';
  return CIRCULATION_KEYS.find((key) =>
    [key, CIRCULATIONS[key].spoken, ...CIRCULATIONS[key].aliases].some((known) => fold(known) === folded),
  );
}

export function parseCirculation(raw: unknown, bsa?: number): Circulation {
  const found = typeof raw === 'string' ? findCirculation(raw, bsa) : undefined;
  if (found) return found;
  const fault = raw === undefined || raw === null || raw === '' ? 'is missing' : `${quote(raw)} is not known`;
  throw new InputError(`circulation ${fault}. Allowed: ${listOf(CIRCULATION_KEYS, 'or')}.`, ['circulation']);
}
