import type { Drive, Network } from './network.js';

/** The drives' values at each step of one period, from its start to its end. Only those that change are worked out again. */
export class DriveTable {
  readonly values: Float64Array;
  private readonly stepsPerBeat: number;
  private filled: readonly Drive[] = [];

  constructor(network: Network, stepsPerBeat: number) {
    this.stepsPerBeat = stepsPerBeat;
    this.values = new Float64Array((beatsInPeriod(network) * stepsPerBeat + 1) * network.drives.length);
    this.retune(network);
  }

  /** For a network with as many beats in a breath. */
  retune({ drives, rhythm }: Network): void {
    const { values, stepsPerBeat } = this;
    drives.forEach(({ follows, at, parameters }, column) => {
      if (this.filled[column]?.parameters.every((value, n) => value === parameters[n])) return;
      const steps =
        stepsPerBeat *
        { beat: 1, breath: rhythm.beatsInTwoBreaths / 2, period: beatsInPeriod({ rhythm }) }[follows];
      for (let first = 0; first < steps; first++) {
        const value = at(first / steps);
        for (let n = first * drives.length + column; n < values.length; n += steps * drives.length)
          values[n] = value;
      }
    });
    this.filled = drives;
  }
}

/** A period is one breath if that holds whole beats, and else two. */
export function beatsInPeriod({
  rhythm: { beatsInTwoBreaths },
}: {
  readonly rhythm: { readonly beatsInTwoBreaths: number };
}): number {
  return beatsInTwoBreaths % 2 === 0 ? beatsInTwoBreaths / 2 : beatsInTwoBreaths;
}
