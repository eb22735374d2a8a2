import type { CsvValue } from '../base/csv.js';
import { uncertaintySheet } from '../figures/studies/uncertainty.js';
import { uncertainty } from '../study/uncertainty/uncertainty.js';
import type { Uncertainty, UncertaintyRequest } from '../study/uncertainty/uncertainty.js';
import { RESULT_KEYS } from '../vocabulary/results.js';
import type { Study } from './study.js';

const HEADINGS =
  'id name flag kind key nominal p5 median p95 restsOn samples failed unsurvivable decompensated';

function rangeRows(id: string, { samples, runs }: Uncertainty): CsvValue[][] {
  return runs.flatMap(({ run, results, change, failed, unsurvivable, decompensated }) =>
    Object.entries({ result: results, change }).flatMap(([kind, spreads]) =>
      RESULT_KEYS.flatMap((key) => {
        const spread = spreads?.[key];
        if (!spread) return [];
        const range = [spread.nominal, spread.p5, spread.median, spread.p95, spread.influence[0]?.key];
        return [[id, run.name, run.flag, kind, key, ...range, samples, failed, unsurvivable, decompensated]];
      }),
    ),
  );
}

export const UNCERTAINTY: Study<UncertaintyRequest, { readonly uncertainty: Uncertainty }> = {
  doing: 'Sampling',
  run: async (...question) => ({ uncertainty: await uncertainty(...question) }),
  sheet: (found) => uncertaintySheet(found.uncertainty),
  output(found, _, patientCase) {
    const { samples, seed, inputs, runs } = found.uncertainty;
    const ranges = runs.map(({ run, ...range }) => ({ name: run.name, ...range }));
    return {
      patientCase,
      runs: runs.map(({ run }) => run),
      json: { samples, seed, sampled: inputs, ranges },
      csv: [HEADINGS.split(' '), ...rangeRows(patientCase.id, found.uncertainty)],
      shortfall: runs.some(({ failed }) => failed > 0) ? 'Some samples failed.' : undefined,
    };
  },
};
