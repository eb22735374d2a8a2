import { planBaseline } from '../case/patient-case.js';
import { whyBetweenSheet } from '../figures/studies/why-between.js';
import { runPlanned } from '../study/control.js';
import { explainBetween } from '../study/why/between-sentences.js';
import type { WhyBetween } from '../study/why/between-sentences.js';
import { passageOf } from '../study/why/between.js';
import type { Interval } from '../study/why/between.js';
import { MAIN_RESULT } from '../study/why/index.js';
import { RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import type { Run } from '../vocabulary/run.js';
import { UNITS } from '../vocabulary/units.js';
import type { Study } from './study.js';

export const WHY_BETWEEN: Study<
  Interval & { readonly result?: ResultKey },
  { readonly answer: WhyBetween; readonly baseline: Run }
> = {
  doing: 'Explaining',
  async run(engine, patientCase, { result = MAIN_RESULT, ...interval }, control) {
    const planned = planBaseline(patientCase.baseline);
    const answer = explainBetween(await passageOf(engine, planned.inputs, interval, control), result);
    return { answer, baseline: await runPlanned(engine, planned, control) };
  },
  sheet: ({ answer }) => whyBetweenSheet(answer),
  output({ answer, baseline }, _, { id }) {
    const { course, from, to, result, change, shares, arrest } = answer;
    const about = [id, course, from, to, result, UNITS[RESULTS[result].unit].symbol, change];
    return {
      runs: [baseline],
      json: { whyBetween: answer },
      csv: [
        ['id', 'course', 'from', 'to', 'result', 'unit', 'change', 'at', 'event', 'effect', 'cause'],
        ...shares.map(({ events, name, effect }) => [
          ...about,
          events.at(0)?.at,
          name,
          effect,
          arrest?.cause,
        ]),
      ],
    };
  },
};
