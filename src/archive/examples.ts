// The lessons that ship with svsim. They are listed as if archived, and reach the file only once edited.
import adultFontan from '../../data/examples/adult-fontan.json' with { type: 'json' };
import glennToFontan from '../../data/examples/glenn-to-fontan.json' with { type: 'json' };
import norwoodToGlenn from '../../data/examples/norwood-to-glenn.json' with { type: 'json' };
import { caseFromJson } from '../case/case-file.js';
import type { PatientCase } from '../case/patient-case.js';

/** Archives record these keys, so they never change. */
export const EXAMPLES: ReadonlyMap<string, PatientCase> = new Map([
  ['norwood-to-glenn', caseFromJson(norwoodToGlenn)],
  ['glenn-to-fontan', caseFromJson(glennToFontan)],
  ['adult-fontan', caseFromJson(adultFontan)],
]);
