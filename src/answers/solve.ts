import { solveSheet } from '../figures/studies/solve.js';
import { solve } from '../study/solve/solve.js';
import type { Solution, SolveRequest } from '../study/solve/solve.js';
import type { Study } from './study.js';

export const SOLVE: Study<SolveRequest, { readonly solution: Solution }> = {
  doing: 'Solving',
  run: async (...question) => ({ solution: await solve(...question) }),
  sheet: ({ solution }) => solveSheet(solution),
  output({ solution }, { findings }) {
    const { request, baseline, run, reached, value, wanted, changes, alternatives, obstacle } = solution;
    const { vary, target } = request;
    const achieved = run.results[target];
    return {
      runs: [baseline, run],
      json: { reached, vary, value, target, wanted, achieved, changes, alternatives, obstacle },
      shortfall: reached ? undefined : findings.slice(0, 2).join(' '),
    };
  },
};
