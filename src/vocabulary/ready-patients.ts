// The patients who load in one step. Each is a case file in data/patients/.
import failingFontan from '../../data/patients/failing-fontan.json' with { type: 'json' };
import firstNight from '../../data/patients/first-night.json' with { type: 'json' };
import interstage from '../../data/patients/interstage.json' with { type: 'json' };
import lateGlenn from '../../data/patients/late-glenn.json' with { type: 'json' };
import typicalFontan from '../../data/patients/typical-fontan.json' with { type: 'json' };
import { fold } from '../base/text.js';

/** Scripts name them by these keys, which never change. */
export const READY_PATIENTS = {
  'first-night': firstNight,
  interstage,
  'late-glenn': lateGlenn,
  'typical-fontan': typicalFontan,
  'failing-fontan': failingFontan,
};

export type ReadyKey = keyof typeof READY_PATIENTS;
export const READY_KEYS = Object.keys(READY_PATIENTS) as ReadyKey[];

/** By key or by title, in any letter case and spacing. */
export function findReadyPatient(name: string): ReadyKey | undefined {
  const wanted = fold(name.slice(0, 100));
  return READY_KEYS.find((key) => [key, READY_PATIENTS[key].id].some((each) => fold(each) === wanted));
}
