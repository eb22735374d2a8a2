// Entries that a report may mean otherwise than they are read.
import { fixed, fold } from '../../base/text.js';
import { findResultKey, parseResultName, unitIn } from '../../grammar/names.js';
import { isBlank } from '../../grammar/parse.js';
import { parseResult } from '../../grammar/result-value.js';
import { isFontan } from '../../vocabulary/circulations.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { Entry } from './report-sites.js';

export const RA_OF_A_FONTAN =
  'In a Fontan, a report\'s "RA" may be the Fontan pathway, which lies before the lungs.';

function flowNote([name, raw]: Entry, { bsa }: Inputs): string | undefined {
  const key = findResultKey(name);
  if (!key || RESULTS[key].unit !== 'flow' || unitIn(raw) !== '' || parseResultName(name).unit)
    return undefined;
  const { value } = parseResult(key, raw);
  return `${RESULTS[key].label} ${value} is taken as l/min, which is ${fixed(value / bsa, 2)} l/min/m². If it is indexed already, type "${value} l/min/m2".`;
}

function atriumNote([name]: Entry, { circulation }: Inputs): string | undefined {
  if (!isFontan(circulation) || !/^(mean)?ra(p|mean|(mean)?pressure|sat.*|o2sat)?$/.test(fold(name)))
    return undefined;
  return `${RA_OF_A_FONTAN} It is taken as the atrium, beyond them. If it is the pathway, type it as the IVC.`;
}

/** For entries that have been read without fault. */
export function misreadingNotes(entries: readonly Entry[], patient: Inputs): string[] {
  const given = entries.filter(([, raw]) => !isBlank(raw));
  return [...new Set(given.flatMap((entry) => flowNote(entry, patient) ?? atriumNote(entry, patient) ?? []))];
}
