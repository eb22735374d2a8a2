// Each drug is one row: what the usual dose does to vessels and muscle, before any reflex answers it.
// The factors are ours, set so that the model meets the study. docs/treatments.md is written from this table.
import { demand, systemic } from './effects.js';
import type { Factors } from './effects.js';
import type { ResultKey } from './results.js';

export interface Drug {
  readonly label: string;
  readonly aliases?: readonly string[];
  readonly kind:
    'Pulmonary vasodilators' | 'Inotropes' | 'Vasoconstrictors' | 'Systemic vasodilators' | 'Other drugs';
  readonly acts: string;
  readonly showsIn?: ResultKey;
  readonly usual: Partial<Factors>;
  /** Further factors at twice the usual dose, as other receptors join in. */
  readonly high?: Partial<Factors>;
  /** The share of the nerves' hold on each that is left at the usual dose. */
  readonly blocks?: { readonly heart?: number; readonly arteries?: number };
  /** The multiple of the usual dose that gives half of the greatest effect. */
  readonly halfDose: number;
  /** Half-times in minutes. The onset is that with a loading dose. Two offsets are an infant's and a child's. */
  readonly onset: number;
  readonly offset: number | readonly [infant: number, child: number];
  /** What is unmasked for a while when it is stopped after hours. */
  readonly rebound?: Partial<Factors>;
  /** What a study in these patients found, with its dose as part of the citation. Or that none was found. */
  readonly study: string;
}

const NO_STUDY =
  'No study of it in single-ventricle patients was found, so its effects are ours, from its receptors.';

// prettier-ignore
const TABLE = {
  ino: {
    label: 'Nitric oxide', aliases: ['iNO', 'inhaled nitric oxide'], kind: 'Pulmonary vasodilators', showsIn: 'tpg',
    acts: "Inhaled, it relaxes the lungs' vessels and no others.",
    usual: { lungResistance: 0.77 }, halfDose: 0.25, onset: 0.5, offset: 1, rebound: { lungResistance: 1.3 },
    study: 'Late after a Fontan, PVRI fell from 2.11 to 1.61 (PMID 12821557, at 20 ppm).',
  },
  sildenafil: {
    label: 'Sildenafil', kind: 'Pulmonary vasodilators', showsIn: 'tpg',
    acts: "It relaxes the lungs' vessels, and the body's arteries and veins somewhat.",
    usual: { lungResistance: 0.79, ...systemic(0.8), venousTone: 0.88, setPressure: 0.94 }, halfDose: 0.7, onset: 6, offset: 240,
    study: 'After a Fontan, PVRI fell from 2.4 to 1.9 and SVRI by 16% (PMID 24201857, at 0.35 mg/kg).',
  },
  milrinone: {
    label: 'Milrinone', kind: 'Inotropes', showsIn: 'o2Delivery',
    acts: 'It strengthens the beat, helps the ventricle to relax, and opens arteries, veins and lungs.',
    usual: { contractility: 1.22, ventricularStiffness: 0.88, rate: 1.02, ...systemic(0.74), lungResistance: 0.85, venousTone: 0.91, setPressure: 0.92 }, halfDose: 1, onset: 4, offset: [162, 84],
    study: 'After a Norwood, SVR and the A-V difference fell (PMC5210357, at 0.5 µg/kg/min).',
  },
  dobutamine: {
    label: 'Dobutamine', kind: 'Inotropes',
    acts: 'It strengthens and quickens the beat, opens the arteries a little, and raises oxygen demand.',
    usual: { contractility: 1.6, rate: 1.18, ...systemic(0.92), lungResistance: 0.92, ...demand(1.12), setPressure: 1.06 }, halfDose: 0.5, onset: 1.7, offset: 1.7,
    study: 'After a Fontan, elastance rose by 46 to 74%, and twice the dose gave no more output (PMID 28043677, at 10 µg/kg/min).',
  },
  dopamine: {
    label: 'Dopamine', kind: 'Inotropes', showsIn: 'o2Delivery',
    acts: 'It strengthens and quickens the beat, tightens vessels, the more at a high dose, and raises oxygen demand.',
    usual: { contractility: 1.15, rate: 1.07, ...systemic(1.08), venousTone: 1.02, ...demand(1.24), setPressure: 1.03 }, high: systemic(1.2), halfDose: 1.5, onset: 3, offset: 7,
    study: 'After a Norwood, stopping it lowered oxygen consumption by 20% and left flows the same (doi 10.1016/j.jacc.2006.07.038, at 5 µg/kg/min).',
  },
  adrenaline: {
    label: 'Adrenaline', aliases: ['epinephrine', 'epi'], kind: 'Inotropes', showsIn: 'o2Delivery',
    acts: "It strengthens and quickens the beat, tightens veins and the organs' arteries, opens the muscles', and raises oxygen demand. A high dose tightens all arteries.",
    usual: { contractility: 1.45, rate: 1.18, upperResistance: 1.03, legResistance: 0.9, organResistance: 1.15, venousTone: 1.1, ...demand(1.15), setPressure: 1.1 }, high: { ...systemic(1.4), lungResistance: 1.05 }, halfDose: 2, onset: 0.7, offset: 3,
    study: NO_STUDY,
  },
  noradrenaline: {
    label: 'Noradrenaline', aliases: ['norepinephrine', 'norepi'], kind: 'Vasoconstrictors', showsIn: 'aortaMean',
    acts: "It tightens arteries and veins, the lungs' too, and strengthens the beat a little.",
    usual: { contractility: 1.15, rate: 1.05, upperResistance: 1.3, legResistance: 1.5, organResistance: 1.5, lungResistance: 1.1, venousTone: 1.14, ...demand(1.05) }, halfDose: 2, onset: 0.8, offset: 2.5,
    study: NO_STUDY,
  },
  vasopressin: {
    label: 'Vasopressin', aliases: ['avp'], kind: 'Vasoconstrictors', showsIn: 'aortaMean',
    acts: "It tightens the body's arteries, and spares or relaxes the lungs'.",
    usual: { upperResistance: 1.4, legResistance: 1.7, organResistance: 1.7, lungResistance: 0.85, venousTone: 1.08, setPressure: 1.08 }, halfDose: 1, onset: 3, offset: 15,
    study: 'After a Fontan, systolic pressure rose by 17.5 mmHg and PVR fell by 0.4 (NCT04463394, at 0.3 mU/kg/min).',
  },
  nitroprusside: {
    label: 'Nitroprusside', aliases: ['sodium nitroprusside', 'snp'], kind: 'Systemic vasodilators', showsIn: 'aortaMean',
    acts: "It opens arteries and veins, and the lungs' vessels somewhat.",
    usual: { ...systemic(0.62), lungResistance: 0.88, venousTone: 0.82 }, halfDose: 1.5, onset: 0.6, offset: 2,
    study: 'After a Glenn, MAP fell from 69 to 58 mmHg (PMID 12878954).',
  },
  aceInhibitor: {
    label: 'ACE inhibitor', aliases: ['acei', 'enalapril', 'enalaprilat', 'captopril', 'lisinopril'], kind: 'Systemic vasodilators', showsIn: 'aortaMean',
    acts: "It opens the arteries, the lower body's most, and lowers the pressure that reflexes and kidneys defend.",
    usual: { upperResistance: 0.88, legResistance: 0.56, organResistance: 0.54, venousTone: 0.98, setPressure: 0.94 }, halfDose: 0.5, onset: 6, offset: 360,
    study: 'After a Glenn, SVR fell by 42% (PMID 21646245, enalaprilat at 0.01 mg/kg).',
  },
  phenylephrine: {
    label: 'Phenylephrine', kind: 'Vasoconstrictors', showsIn: 'aortaMean',
    acts: "It tightens arteries and veins, the lungs' a little, and leaves the heart alone.",
    usual: { upperResistance: 1.5, legResistance: 1.8, organResistance: 1.8, lungResistance: 1.1, venousTone: 1.3, setPressure: 1.18 }, halfDose: 1.5, onset: 0.5, offset: 7,
    study: "In tetralogy of Fallot, MAP rose from 54 to 73 mmHg, lung flow by 16% and saturation by 3 points (Tanaka, in an abstract).",
  },
  prostaglandin: {
    label: 'Prostaglandin', aliases: ['pge1', 'pge', 'alprostadil', 'prostin'], kind: 'Other drugs', showsIn: 'shuntFlow',
    acts: "It reopens a duct that is closing, and relaxes all vessels a little.",
    usual: { ductWidth: 1.9, ...systemic(0.92), lungResistance: 0.92 }, halfDose: 0.4, onset: 5, offset: 8,
    study: 'In newborns, the duct nearly doubled in diameter (Heymann, Pediatrics 1977).',
  },
  phentolamine: {
    label: 'Phentolamine', aliases: ['alpha blocker', 'phenoxybenzamine'], kind: 'Systemic vasodilators', showsIn: 'mixedVenousSat',
    acts: "It opens the arteries, and stops the nerves from tightening them again.",
    usual: { upperResistance: 0.8, legResistance: 0.62, organResistance: 0.62, lungResistance: 0.93, venousTone: 0.95, setPressure: 0.92 }, blocks: { arteries: 0.3 }, halfDose: 1, onset: 1.5, offset: 19,
    study: 'After a Norwood, an alpha blocker raised venous saturation, and lowered SVR, Qp/Qs and the A-V difference (doi 10.1016/S0003-4975(98)01266-1).',
  },
  betaBlocker: {
    label: 'Beta-blocker', aliases: ['beta blocker', 'esmolol', 'propranolol'], kind: 'Other drugs', showsIn: 'hr',
    acts: "It slows and weakens the beat, and blunts the heart's answer to the nerves and to exercise. It comes and goes as esmolol does.",
    usual: { rate: 0.82, contractility: 0.85, ...demand(0.96), setPressure: 0.94 }, blocks: { heart: 0.5 }, halfDose: 1, onset: 2, offset: 7,
    study: NO_STUDY,
  },
  furosemide: {
    label: 'Furosemide', aliases: ['frusemide', 'lasix', 'diuretic'], kind: 'Other drugs', showsIn: 'cavalPressure',
    acts: 'It draws water off through the kidneys, which lowers filling pressures over some hours. A steady run shows the whole of that.',
    usual: { fluid: 0.955, haemoglobin: 1.04, venousTone: 0.98 }, halfDose: 1.5, onset: 30, offset: 120,
    study: 'Infants after heart surgery passed 2.5 to 3.3 ml/kg of urine an hour (PMID 9354540).',
  },
} as const satisfies Record<string, Drug>;

export type DrugKey = keyof typeof TABLE;
export const DRUGS: Record<DrugKey, Drug> = TABLE;
export const DRUG_KEYS = Object.keys(DRUGS) as DrugKey[];

/** Multiples of the usual dose. */
export const DOSES = { none: 0, low: 0.5, usual: 1, high: 2 } as const;
