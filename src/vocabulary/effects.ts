// What acts on the circulation. Every cause gives factors that rest at 1; they multiply, and none overwrites another.

/** What a factor above 1 raises. */
export const CHANNELS = {
  rate: 'heart rate',
  contractility: 'contractility',
  ventricularStiffness: "the relaxed ventricle's stiffness",
  upperResistance: "the upper body's resistance",
  legResistance: "the legs' resistance",
  organResistance: 'the resistance of gut, liver and kidneys',
  lungResistance: "the lungs' resistance",
  arterialStiffness: 'arterial stiffness',
  venousTone: 'venous tone',
  centralVolume: 'the blood that is not pooled below the heart',
  upperDemand: "the upper body's oxygen demand",
  legDemand: "the legs' oxygen demand",
  organDemand: "the organs' oxygen demand",
  setPressure: 'the pressure that the body defends',
  bloodVolume: 'blood volume',
  ventricleSize: "the ventricle's size",
  ventricleWall: "the ventricle's wall",
  haemoglobin: 'haemoglobin',
} as const;

export type Channel = keyof typeof CHANNELS;
export type Factors = Readonly<Record<Channel, number>>;

/** What the patient's own body does, and the first response that includes it. Any other cause is an input's key. */
export const RESPONSES = {
  baroreflex: { name: 'the baroreflex', from: 'reflex' },
  chemoreflex: { name: 'the chemoreflex', from: 'reflex' },
  autoregulation: { name: 'autoregulation', from: 'reflex' },
  viscosity: { name: "the blood's viscosity", from: 'reflex' },
  hypoxicVasoconstriction: { name: 'pulmonary vasoconstriction', from: 'reflex' },
  kidneys: { name: 'the kidneys', from: 'adapted' },
  remodelling: { name: 'remodelling', from: 'adapted' },
  marrow: { name: 'the bone marrow', from: 'adapted' },
} as const;

export type BodyResponse = keyof typeof RESPONSES;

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
