import type { Session } from '../../workflow/session.js';
import type { Ui } from '../../workflow/ui.js';
import { caseCommand, jobsOption, option } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { deferredEngine } from '../start/deferred-engine.js';

interface BedsideOptions {
  readonly course?: string;
}

async function run({ name, assignments, options, global }: Job<BedsideOptions>): Promise<void> {
  const { findCase } = await import('../arguments/load-case.js');
  const { patientCase, archived } = await findCase(name, global, assignments);
  // Overrides make it another case, which must not save over the archived one.
  const loaded = {
    patientCase,
    archived: assignments.length > 0 ? undefined : archived,
    piped: name === '-',
  };
  const { namedCourse } = await import('../arguments/choose-course.js');
  const course =
    options.course === undefined ? undefined : namedCourse('--course', patientCase, options.course);
  const { perform } = await import('../../workflow/actions/index.js');
  const { runAgain } = await import('../../workflow/open.js');
  const begin = (session: Session, ui: Ui): Promise<void> => {
    session.update(runAgain);
    return course ? perform(session, ui, 'replay', [course.name]) : perform(session, ui, 'bedside');
  };
  const { runInteractive } = await import('../jobs/interactive.js');
  await runInteractive(async () => deferredEngine(options.jobs), global, loaded, begin);
}

export const addBedsideCommand = caseCommand('bedside', {
  description: 'watch a patient on a live monitor, and treat as time passes',
  options: [option('--course <name>', "replay one of the case's courses"), jobsOption()],
  help: [],
  examples: [
    'svsim bedside mbt                    a baby after a Norwood; Space pauses',
    'svsim bedside first-night            the same baby just after the operation',
    'svsim bedside glenn hb=11            the same for a Glenn with anaemia',
    'svsim bedside mbt --screen-reader    by ear: time passes only when you wait',
    'svsim bedside night.json --course "Attempt 1"',
  ],
  run,
});
