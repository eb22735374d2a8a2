/** What the body senses. In a set point each is the figure itself; in a run, the logarithm of its ratio to that. */
export interface Signals {
  /** Mean pressure in the arch, where the baroreceptors are. */
  readonly pressure: number;
  /** Arterial oxygen content, in points of saturation. */
  readonly saturation: number;
  /** The pressure across the upper body. */
  readonly upperPerfusion: number;
  /** The oxygen that reaches each half of the body above the venous floor, over its demand. */
  readonly upperReserve: number;
  readonly lowerReserve: number;
  /** Left atrial pressure above the pleura's. */
  readonly wedge: number;
  /** What sets the kidneys' retention: their own pressure mostly, their oxygen, and the arch's pressure through their nerves. */
  readonly renal: number;
  /** The ventricle's end-diastolic pressure above the pleura's. */
  readonly filling: number;
  /** The pressure that the ventricle ejects against. */
  readonly load: number;
}

/** From 1 in a pink patient down to 0.3. Living with cyanosis blunts the chemoreflex, and has used up some of the vessels' room (ours). */
export function oxygenSensitivity({ saturation }: Signals): number {
  return Math.min(1, Math.max(0.3, (saturation - 65) / 22));
}
