// Apart from the study itself, so that help and forms can state them without loading it.
export const SAMPLING = {
  defaultSamples: 200,
  defaultSeed: 1,
  samples: [2, 10_000],
  seeds: [0, 2 ** 31 - 1],
  /** Samples times runs. */
  mostSimulations: 100_000,
} as const;
