// What acts on the circulation. Every cause gives factors that rest at 1; they multiply, and none overwrites another.

/** What a factor above 1 raises. */
export const CHANNELS = {
  rate: 'heart rate',
  contractility: 'contractility',
  upperResistance: "the upper body's resistance",
  legResistance: "the legs' resistance",
  organResistance: 'the resistance of gut, liver and kidneys',
  lungResistance: "the lungs' resistance",
  arterialStiffness: 'arterial stiffness',
  venousTone: 'venous tone',
  upperDemand: "the upper body's oxygen demand",
  legDemand: "the legs' oxygen demand",
} as const;

export type Channel = keyof typeof CHANNELS;
export type Factors = Readonly<Record<Channel, number>>;

/** What one cause did. A channel that it leaves alone is left out. */
export interface Effect {
  readonly cause: string;
  readonly factors: Partial<Factors>;
}

const AT_REST = Object.fromEntries(Object.keys(CHANNELS).map((channel) => [channel, 1])) as Factors;

export function combined(effects: readonly Effect[]): Factors {
  const all = { ...AT_REST };
  for (const { factors } of effects) for (const key in factors) all[key as Channel] *= factors[key as Channel] ?? 1;
  return all;
}
