// One change, looked at after three lengths of time.
import { capitalised } from '../base/text.js';
import type { Changes, Response } from '../vocabulary/inputs.js';
import type { ModifiedRun } from '../case/patient-case.js';

/** Each response in plain words, the earliest first. */
export const WHEN: Readonly<Record<Response, string>> = {
  fixed: 'at once',
  reflex: 'minutes later',
  adapted: 'weeks later',
};
export const RESPONSE_KEYS = Object.keys(WHEN) as Response[];

/** When a patient is usually seen after such a change: an operation or growth is judged once the body has adapted. */
export function fittingResponse({ circulation, grow }: Changes): Response {
  return circulation !== undefined || Number(grow) > 0 ? 'adapted' : 'reflex';
}

/** The changes at each response, as runs named "At once", "Minutes later" and "Weeks later", after any `prefix`. */
export function responseRuns(changes: Changes, prefix = ''): ModifiedRun[] {
  return RESPONSE_KEYS.map((response) => ({
    name: capitalised(prefix + WHEN[response]),
    changes: { ...changes, response },
  }));
}
