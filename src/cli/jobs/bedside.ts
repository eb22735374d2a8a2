import { InputError } from '../../base/errors.js';
import { fold, listOf, quote } from '../../base/text.js';
import type { PatientCase } from '../../case/patient-case.js';
import { perform } from '../../workflow/actions/index.js';
import { runAgain } from '../../workflow/open.js';
import type { Session } from '../../workflow/session.js';
import type { Ui } from '../../workflow/ui.js';

/** What `svsim bedside` does first. A course that the case does not have is refused before the screen is taken. */
export function beginAtBedside(
  { courses = [] }: PatientCase,
  replay: string | undefined,
): (session: Session, ui: Ui) => Promise<void> {
  const names = courses.map(({ name }) => name);
  const course =
    names.find((name) => name === replay) ?? names.find((name) => fold(name) === fold(replay ?? ''));
  if (replay !== undefined && course === undefined)
    throw new InputError(
      `--replay: the case has no course ${quote(replay)}. It has ${names.length > 0 ? listOf(names.map(quote)) : 'none'}.`,
    );
  return (session, ui) => {
    session.update(runAgain);
    return course === undefined ? perform(session, ui, 'bedside') : perform(session, ui, 'replay', [course]);
  };
}
