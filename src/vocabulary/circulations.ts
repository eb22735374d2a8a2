// What each circulation is, as one row of facts. Other code asks the row, and never tests a name or a stage.
import { InputError } from '../base/errors.js';
import { fold, listOf, quote } from '../base/text.js';

export type Stage = 0 | 1 | 2 | 3;
type Outlet = 'atrium' | 'lungs';

export interface CirculationSpec {
  readonly label: string;
  readonly spoken: string;
  /** For headings and for order; 0 is unoperated. It says nothing of the plumbing. */
  readonly stage: Stage;
  /** Who typically has it. */
  readonly size: 'infant' | 'toddler' | 'child' | 'adult';
  /** The default BSA, in m². */
  readonly bsa: number;
  /** The usual age at the operation, in years. */
  readonly operatedAt: number;
  /** Where each great vein drains. */
  readonly drains: { readonly svc: Outlet; readonly ivc: Outlet; readonly hepatic: Outlet };
  /** A shunt from the arch, a conduit from the ventricle, the pulmonary trunk, or the veins alone. */
  readonly lungsFedBy: 'arch' | 'ventricle' | 'trunk' | 'veins';
  /** From the duct the arch fills backwards. */
  readonly bodyFedBy: 'aorta' | 'duct';
  /** What limits flow, with its usual diameter in mm at 0.3 m². `shunt` may be a duct; `bands` are on both branch PAs, `band` on the trunk. */
  readonly devices: { readonly shunt?: number; readonly bands?: number; readonly band?: number };
  /** Its table in data/defaults.json. */
  readonly defaults: 'newborn' | 'parallel' | 'glenn' | 'kawashima' | 'fontan';
  /** The usual next operation. */
  readonly next?: 'mbt' | 'glenn' | 'tcpc-child';
  readonly summary: string;
  readonly aliases: readonly string[];
}

// prettier-ignore
const SHUNTED = {
  stage: 1, size: 'infant', bsa: 0.3, operatedAt: 0.015, drains: { svc: 'atrium', ivc: 'atrium', hepatic: 'atrium' }, defaults: 'parallel', next: 'glenn',
} as const;
// prettier-ignore
const FONTAN = {
  stage: 3, operatedAt: 3.5, drains: { svc: 'lungs', ivc: 'lungs', hepatic: 'lungs' }, lungsFedBy: 'veins', bodyFedBy: 'aorta', devices: {}, defaults: 'fontan',
} as const;

// prettier-ignore
const TABLE = {
  mbt: {
    ...SHUNTED, label: 'mB-T', spoken: 'modified Blalock-Taussig shunt',
    lungsFedBy: 'arch', bodyFedBy: 'aorta', devices: { shunt: 3.5 },
    summary: 'Norwood with a modified Blalock-Taussig shunt: a graft from the innominate artery feeds the lungs all through the beat.',
    aliases: ['norwood', 'norwood bt', 'norwood bts', 'norwood bt shunt', 'norwood mbt', 'norwood mbts', 'bt', 'bt shunt', 'mbt shunt', 'mbts', 'bts', 'btt', 'btt shunt', 'mbtt', 'mbtts', 'modified bt shunt', 'blalock-taussig', 'blalock-taussig shunt'],
  },
  sano: {
    ...SHUNTED, label: 'Sano', spoken: 'Sano conduit',
    lungsFedBy: 'ventricle', bodyFedBy: 'aorta', devices: { shunt: 6 },
    summary: 'Norwood with a Sano shunt: a conduit with no valve runs from the ventricle to the pulmonary arteries.',
    aliases: ['norwood sano', 'norwood rv-pa', 'sano shunt', 'rv-pa', 'rv-pa conduit', 'rvpas'],
  },
  hybrid: {
    ...SHUNTED, label: 'Hybrid', spoken: 'Hybrid',
    lungsFedBy: 'trunk', bodyFedBy: 'duct', devices: { shunt: 7, bands: 2.2 },
    summary: 'Both pulmonary arteries are banded, and a stent holds the duct open to supply the body.',
    aliases: [],
  },
  glenn: {
    label: 'Glenn', spoken: 'Glenn', stage: 2, size: 'toddler', bsa: 0.6, operatedAt: 0.42, defaults: 'glenn', next: 'tcpc-child',
    drains: { svc: 'lungs', ivc: 'atrium', hepatic: 'atrium' }, lungsFedBy: 'veins', bodyFedBy: 'aorta', devices: {},
    summary: 'Bidirectional Glenn: the SVC drains straight into the lungs. Choose it for a hemi-Fontan too.',
    aliases: ['bidirectional glenn', 'bdg', 'bcpc', 'bcps', 'hemi-fontan', 'stage 2'],
  },
  'tcpc-child': {
    ...FONTAN, label: 'TCPC child', spoken: 'Fontan, child', size: 'child', bsa: 1,
    summary: 'Fontan in a child: both venae cavae drain to the lungs, the IVC by an extracardiac conduit. Choose it for a lateral tunnel too.',
    aliases: ['child tcpc', 'child fontan'],
  },
  'tcpc-adult': {
    ...FONTAN, label: 'TCPC adult', spoken: 'Fontan, adult', size: 'adult', bsa: 1.75,
    summary: 'Fontan in an adult: both venae cavae drain to the lungs, the IVC by an extracardiac conduit. Choose it for a lateral tunnel too.',
    aliases: ['adult tcpc', 'adult fontan'],
  },
  hlhs: {
    ...SHUNTED, label: 'HLHS', spoken: 'unoperated hypoplastic left heart', stage: 0, bsa: 0.21, operatedAt: 0, defaults: 'newborn', next: 'mbt',
    lungsFedBy: 'trunk', bodyFedBy: 'duct', devices: { shunt: 7 },
    summary: 'Hypoplastic left heart before any operation: the open duct supplies the body, and only their own resistance protects the lungs.',
    aliases: ['hypoplastic left heart', 'hypoplastic left heart syndrome', 'unoperated', 'unoperated hlhs', 'stage 0'],
  },
  'pa-band': {
    ...SHUNTED, label: 'PA band', spoken: 'banded pulmonary artery', operatedAt: 0.06,
    lungsFedBy: 'trunk', bodyFedBy: 'aorta', devices: { band: 4.6 },
    summary: 'The ventricle ejects into both great arteries, and a band on the pulmonary trunk limits flow to the lungs.',
    aliases: ['pab', 'pulmonary artery band', 'pa banding', 'banded'],
  },
  kawashima: {
    label: 'Kawashima', spoken: 'Kawashima', stage: 2, size: 'toddler', bsa: 0.6, operatedAt: 0.75, defaults: 'kawashima', next: 'tcpc-child',
    drains: { svc: 'lungs', ivc: 'lungs', hepatic: 'atrium' }, lungsFedBy: 'veins', bodyFedBy: 'aorta', devices: {},
    summary: "A Glenn where the IVC is interrupted and continues as the azygos vein: all but the liver's blood drains to the lungs.",
    aliases: [],
  },
} as const satisfies Record<string, CirculationSpec>;

export type Circulation = keyof typeof TABLE;
export const CIRCULATIONS: Record<Circulation, CirculationSpec> = TABLE;
export const CIRCULATION_KEYS = Object.keys(CIRCULATIONS) as Circulation[];

/** The ventricle pumps to the lungs and the body side by side. */
export const isParallel = (key: Circulation): boolean => CIRCULATIONS[key].lungsFedBy !== 'veins';
/** All the body's blood goes to the lungs. */
export const isFontan = (key: Circulation): boolean => CIRCULATIONS[key].drains.hepatic === 'lungs';
export const drainsToLungs = (key: Circulation, vein: keyof CirculationSpec['drains']): boolean =>
  CIRCULATIONS[key].drains[vein] === 'lungs';
export const isUnoperated = (key: Circulation): boolean => CIRCULATIONS[key].operatedAt === 0;
export const isDuctFed = (key: Circulation): boolean => CIRCULATIONS[key].bodyFedBy === 'duct';
export const hasDevice = (key: Circulation, device: keyof CirculationSpec['devices']): boolean =>
  device in CIRCULATIONS[key].devices;

/** Chooses by how much of the body's blood drains straight to the lungs. */
export function byVenousReturn<T>(key: Circulation, none: T, some: T, all: T): T {
  return isParallel(key) ? none : isFontan(key) ? all : some;
}

const FONTAN_OF_ANY_SIZE = ['tcpc', 'fontan', 'stage3', 'lateraltunnel', 'extracardiacfontan'];
const ADULT_FROM_BSA = 1.4;

/** The circulation that a name stands for. A plain "Fontan" takes its size from the BSA (m²). */
export function findCirculation(name: string, bsa?: number): Circulation | undefined {
  const folded = fold(name.slice(0, 100));
  if (FONTAN_OF_ANY_SIZE.includes(folded)) return (bsa ?? 0) >= ADULT_FROM_BSA ? 'tcpc-adult' : 'tcpc-child';
  return CIRCULATION_KEYS.find((key) =>
    [key, CIRCULATIONS[key].spoken, ...CIRCULATIONS[key].aliases].some((known) => fold(known) === folded),
  );
}

/** What to tell someone whose name for a circulation left a choice open. */
export function circulationNote(raw: unknown): string | undefined {
  return typeof raw === 'string' && fold(raw.slice(0, 100)) === 'norwood'
    ? `${quote(raw)} is taken as a Norwood with an mB-T shunt (mbt). For the other kind, type sano.`
    : undefined;
}

/** The operations that usually follow, in order. */
export function laterOperations(key: Circulation): Circulation[] {
  const { next } = CIRCULATIONS[key];
  return next ? [next, ...laterOperations(next)] : [];
}

/** What a patient at each stage usually has. */
const USUAL_AT_STAGE = [['hlhs'], ['mbt', 'sano'], ['glenn'], ['fontan']];

/** The circulations that a time in the pathway may mean: a patient who is "pre-Fontan" has a Glenn. */
export function likelyCirculations(name: string): string[] {
  const [, before, rest] =
    /^(?:(pre|before|awaiting)|post|after|sp|statuspost)?(?:op)?(.*?)(?:completion|operation|procedure|palliation|cath)?$/.exec(
      fold(name.slice(0, 100)),
    ) ?? [];
  if (rest === 'interstage') return USUAL_AT_STAGE[1];
  const numeral = /^(?:stage|s)([123]|i{1,3})p?$/.exec(rest)?.[1];
  const named = numeral ? undefined : findCirculation(rest);
  const stage = numeral ? Number(numeral) || numeral.length : named && CIRCULATIONS[named].stage;
  if (stage === undefined) return [];
  if (before) return USUAL_AT_STAGE[stage - 1] ?? [];
  return named && !FONTAN_OF_ANY_SIZE.includes(rest) ? [named] : USUAL_AT_STAGE[stage];
}

export function parseCirculation(raw: unknown, bsa?: number): Circulation {
  const found = typeof raw === 'string' ? findCirculation(raw, bsa) : undefined;
  if (found) return found;
  const fault = raw === undefined || raw === null || raw === '' ? 'is missing' : `${quote(raw)} is not known`;
  const likely = typeof raw === 'string' ? likelyCirculations(raw).map(quote) : [];
  const hint = likely.length > 0 ? ` Did you mean ${listOf(likely, 'or')}?` : '';
  throw new InputError(`circulation ${fault}.${hint} Allowed: ${listOf(CIRCULATION_KEYS, 'or')}.`, [
    'circulation',
  ]);
}
