import { sweepExtremes } from '../figures/studies/sweep-plot.js';
import { sweepSheet } from '../figures/studies/sweep.js';
import { suggestResult, sweep } from '../study/sweep/sweep.js';
import type { Sweep, SweepRequest } from '../study/sweep/sweep.js';
import type { ResultKey } from '../vocabulary/results.js';
import type { Study } from './study.js';

export const SWEEP: Study<
  SweepRequest & { readonly result?: ResultKey },
  { readonly sweep: Sweep; readonly result: ResultKey }
> = {
  doing: 'Sweeping',
  run: async (engine, patientCase, request, control) => ({
    sweep: await sweep(engine, patientCase, request, control),
    result: request.result ?? suggestResult(request.axes[0].key),
  }),
  sheet: (found) => sweepSheet(found.sweep, found.result),
  output({ sweep: swept, result }, { findings }) {
    const { baseline, points, axes, changes } = swept;
    const extremes = sweepExtremes(swept, result);
    const [highest, lowest] = [extremes?.highest, extremes?.lowest].map((point) =>
      point ? { name: point.run.name, changes: point.changes, value: point.run.results[result] } : null,
    );
    return {
      runs: [baseline, ...points.map(({ run }) => run)],
      json: { axes, changes, result, highest, lowest },
      shortfall: points.some(({ run }) => run.results[result] !== null) ? undefined : findings[0],
    };
  },
};
