import { cathSheet } from '../figures/studies/cath.js';
import { cath } from '../study/cath/cath.js';
import type { Cath } from '../study/cath/cath.js';
import { fitOutput } from './fit.js';
import type { Study } from './study.js';

/** The case's own measurements are the whole request. */
export const CATH: Study<undefined, Cath> = {
  doing: 'Fitting',
  run: (engine, patientCase, _, control) => cath(engine, patientCase, control),
  sheet: cathSheet,
  output({ fit, worksheet: { fick, steps, assumptions }, later }) {
    const fickAfter = later.map(({ run, worksheet }) => ({ run, fick: worksheet.fick }));
    return fitOutput(
      fit,
      { fick, working: steps, assumptions, ...(later.length > 0 && { fickAfter }) },
      Object.entries(fick).map(([key, value]) => ['fick', key, value] as const),
    );
  },
};
