// What acts on the circulation. Every cause gives factors that rest at 1; they multiply, and none overwrites another.
import type { Acts } from './acts.js';

/** What a factor above 1 raises, and where that first shows. */
// prettier-ignore
const CHANNEL_TABLE = {
  rate: { name: 'heart rate', acts: { hr: 1 } },
  contractility: { name: 'contractility', acts: { contractility: 1 } },
  ventricularStiffness: { name: "the relaxed ventricle's stiffness", acts: { edv: -1, ventricleEdp: 1 } },
  upperResistance: { name: "the upper body's resistance", acts: { upperResistance: 1, totalSvri: 1 } },
  legResistance: { name: "the legs' resistance", acts: { legResistance: 1, totalSvri: 1 } },
  organResistance: { name: 'the resistance of gut, liver and kidneys', acts: { totalSvri: 1 } },
  lungResistance: { name: "the lungs' resistance", acts: { totalPvri: 1, lungResistance: 1 } },
  arterialStiffness: { name: 'arterial stiffness', acts: { pulse: 1 } },
  venousTone: { name: 'venous tone', acts: { venousTone: 1 } },
  centralVolume: { name: 'the blood that is not pooled below the heart', acts: { atriumMean: 1 } },
  upperDemand: { name: "the upper body's oxygen demand", acts: { upperDemand: 1, o2Consumption: 1 } },
  legDemand: { name: "the legs' oxygen demand", acts: { legDemand: 1, o2Consumption: 1 } },
  organDemand: { name: "the organs' oxygen demand", acts: { o2Consumption: 1 } },
  setPressure: { name: 'the pressure that the body defends', acts: {} },
  bloodVolume: { name: 'blood volume', acts: { volumeRetained: 1 } },
  ventricleSize: { name: "the ventricle's size", acts: { ventricleSize: 1 } },
  ventricleWall: { name: "the ventricle's wall", acts: { ventricleWall: 1 } },
  coronaryResistance: { name: 'coronary resistance', acts: { coronaryFlow: -1 } },
  fluid: { name: 'the volume in the vessels', acts: { atriumMean: 1, cavalPressure: 1 } },
  haemoglobin: { name: 'haemoglobin', acts: { hbReached: 1 } },
} as const;

export type Channel = keyof typeof CHANNEL_TABLE;
export const CHANNELS: Record<Channel, { readonly name: string; readonly acts: Acts }> = CHANNEL_TABLE;
export type Factors = Readonly<Record<Channel, number>>;

/**
 * What the patient's own body does: the first response that includes it, and the way that it moves its channels as
 * what it senses rises. Any other cause is an input's key.
 */
// prettier-ignore
const RESPONSE_TABLE = {
  baroreflex: { name: 'the baroreflex', from: 'reflex', senses: { aortaMean: -1 } },
  chemoreflex: { name: 'the chemoreflex', from: 'reflex', senses: { aortaSat: -1 } },
  autoregulation: { name: 'autoregulation', from: 'reflex', senses: { aortaSat: 1, hbReached: 1, o2Consumption: -1 } },
  viscosity: { name: "the blood's viscosity", from: 'reflex', senses: { hbReached: 1 } },
  hypoxicVasoconstriction: { name: 'pulmonary vasoconstriction', from: 'reflex', senses: { veinSat: -1, wedgePressure: 1 } },
  bloodGases: { name: 'the change in blood gases', from: 'reflex', senses: { paco2Reached: 0 } },
  coronaries: { name: 'coronary autoregulation', from: 'reflex', senses: { strokeWork: -1, hr: -1, aortaSat: 1, aortaMean: 1 } },
  ischaemia: { name: "lack of oxygen in heart or brain", from: 'reflex', senses: { myocardialO2: 1, superiorO2: 1 } },
  acid: { name: 'acid in the blood', from: 'reflex', senses: { ph: 1 } },
  kidneys: { name: 'the kidneys', from: 'adapted', senses: { aortaMean: -1, atriumMean: -1 } },
  remodelling: { name: 'remodelling', from: 'adapted', senses: { ventricleEdp: 1, atriumMean: 1 } },
  marrow: { name: 'the bone marrow', from: 'adapted', senses: { aortaSat: -1 } },
} as const;

export type BodyResponse = keyof typeof RESPONSE_TABLE;
export const RESPONSES: Record<
  BodyResponse,
  { readonly name: string; readonly from: 'reflex' | 'adapted'; readonly senses: Acts }
> = RESPONSE_TABLE;

/** What the patient suffers, where the other responses are what the body does about it. */
export const FAILURES = ['ischaemia', 'acid'] as const;
export const isFailure = (cause: string): boolean => FAILURES.some((each) => each === cause);

/** What one cause did. A channel that it leaves alone is left out. */
export interface Effect {
  /** A key of RESPONSES, or of the input that acts: `met`, `peep`, `milrinone`. */
  readonly cause: string;
  readonly factors: Partial<Factors>;
}

/** One factor on every systemic bed. */
export function systemic(factor: number): Partial<Factors> {
  return { upperResistance: factor, legResistance: factor, organResistance: factor };
}

/** One factor on every tissue's oxygen demand. */
export function demand(factor: number): Partial<Factors> {
  return { upperDemand: factor, legDemand: factor, organDemand: factor };
}

const AT_REST = Object.fromEntries(Object.keys(CHANNELS).map((channel) => [channel, 1])) as Factors;

export function combined(effects: readonly Effect[]): Factors {
  const all = { ...AT_REST };
  for (const { factors } of effects)
    for (const key in factors) all[key as Channel] *= factors[key as Channel] ?? 1;
  return all;
}
