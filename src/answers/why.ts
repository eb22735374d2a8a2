import type { ModifiedRun } from '../case/patient-case.js';
import { whySheet } from '../figures/studies/why.js';
import { sharedWarnings } from '../figures/studies/words.js';
import { explain, routesOf } from '../study/why/index.js';
import type { Why } from '../study/why/index.js';
import { RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import type { Run } from '../vocabulary/run.js';
import { UNITS } from '../vocabulary/units.js';
import type { Study } from './study.js';

interface WhyRequest {
  readonly runs: readonly ModifiedRun[];
  readonly result?: ResultKey;
}

export const WHY: Study<WhyRequest, { readonly answers: readonly Why[]; readonly runs: readonly Run[] }> = {
  doing: 'Explaining',
  async run(engine, patientCase, { runs, result }, control) {
    const routes = [];
    for (const run of runs) routes.push(await routesOf(engine, patientCase, run, control));
    const answers = routes.map((each) => explain(each, result));
    return { answers, runs: [routes[0].baseline, ...routes.map(({ run }) => run)] };
  },
  sheet({ answers, runs }) {
    const sheet = whySheet(answers);
    return { ...sheet, warnings: [...sharedWarnings(runs), ...sheet.warnings] };
  },
  output({ answers, runs }, _, { id }) {
    const shares = answers.flatMap(({ run, result, change, causes }, at) => {
      const about = [id, run, result, UNITS[RESULTS[result].unit].symbol, change];
      return causes.map(({ input, effect }) => [...about, input, effect, runs[at + 1].flag]);
    });
    const headings = ['id', 'run', 'result', 'unit', 'change', 'input', 'effect', 'flag'];
    return { runs, json: { why: answers }, csv: [headings, ...shares] };
  },
};
