// Commands whose meaning depends on what is there: in the archive, on the disk, or in the unit that was typed.
import { readMeasurement } from '../grammar/measurements.js';
import { resultsNamed, unitIn } from '../grammar/names.js';
import { runNames } from '../case/patient-case.js';
import { fold } from '../base/text.js';
import { formInputs } from '../workflow/fields.js';
import type { Session } from '../workflow/session.js';
import { matching } from '../workflow/ui.js';
import type { Command } from './commands.js';

async function isArchived({ effects }: Session, typed: string): Promise<boolean> {
  // A damaged archive is met by the action that lists it, which offers the cure.
  const { cases } = await effects.archive.list().catch(() => ({ cases: [] }));
  return (
    matching(
      cases.map(({ id }) => ({ value: id, label: id })),
      typed,
    ).length > 0
  );
}

/** `open` and `load` each find a file, an archived case or a run, and each looks for its own kind first. */
async function opening(session: Session, command: Command & { kind: 'action' }): Promise<Command> {
  const [typed] = command.answers;
  const name = typed.replace(/^(the )?(case|file|patient|run) (?=\S)/i, '');
  const { patientCase } = session.state;
  for (const each of new Set([typed, name])) {
    const [isFile, inArchive] = [session.effects.locate(each).exists, await isArchived(session, each)];
    if (isFile && (command.id === 'openFile' || !inArchive))
      return { ...command, id: 'openFile', answers: [each] };
    if (inArchive) return { ...command, id: 'archive', answers: [each] };
    if (patientCase && runNames(patientCase).some((run) => fold(run) === fold(each)))
      return { ...command, id: 'selectRun', answers: [each] };
  }
  return command;
}

/** "svc 52%" is a saturation, and "aorta 85/45" is two measurements. A site with a bare number is asked about. */
function measurements(session: Session, command: Command & { kind: 'action' }): Command[] {
  const [name, value] = command.answers;
  const named = resultsNamed(name, unitIn(value));
  if (!/\d/.test(value) || named.length === 0 || (named.length > 1 && !/\d ?\/ ?\d/.test(value)))
    return [named.length === 1 ? { ...command, answers: [named[0], value] } : command];
  const { measured, notes } = readMeasurement(name, value, { patient: formInputs(session.state) });
  notes.forEach((note) => session.notify(note));
  return Object.entries(measured).map(([key, each]) => ({ ...command, answers: [key, String(each)] }));
}

export async function meaningOf(command: Command, session: Session): Promise<Command[]> {
  if (command.kind !== 'action' || command.answers.length === 0) return [command];
  const { id, answers } = command;
  if (id === 'openFile' || id === 'archive') return [await opening(session, command)];
  if (id === 'measure' && answers.length === 2) return measurements(session, command);
  if (id === 'measure')
    return [
      { ...command, answers: resultsNamed(answers[0]).length === 1 ? resultsNamed(answers[0]) : answers },
    ];
  const { patientCase } = session.state;
  if (id === 'compare' && patientCase && !(await isArchived(session, answers[0]))) {
    const runs = runNames(patientCase).map(fold);
    const named = answers[0].split(/ (?:and|with|to) |, /i);
    if (named.every((name) => runs.includes(fold(name)))) return [{ kind: 'reader', word: 'side', rest: '' }];
  }
  return [command];
}
