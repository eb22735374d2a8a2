// The guide's Archive screen, Begin Archiving and Compare Case.
import type { ArchivedCase, CaseSummary } from '../../../archive/archive.js';
import { whyOutdated } from '../../../archive/outdated.js';
import { CIRCULATIONS } from '../../../vocabulary/circulations.js';
import { InputError } from '../../../base/errors.js';
import { listOf, plural, quote } from '../../../base/text.js';
import { runCase } from '../../../engine/host/run-case.js';
import { openFromArchive, withId } from '../../open.js';
import { hold } from '../../select.js';
import type { Session } from '../../session.js';
import { confirm } from '../../ui.js';
import type { Choice, Option, Ui } from '../../ui.js';
import { needsBaseline, needsCase, show } from '../action.js';
import type { Action } from '../action.js';
import { askFreeId, beginArchiving, listCases } from './archiving.js';
import { mayLeave } from './leave.js';

function caseOption({ id, circulation, bsa, notes, runCount, example }: CaseSummary): Option<string> {
  const facts = [
    CIRCULATIONS[circulation].label,
    `${bsa.toFixed(2)} m²`,
    runCount > 0 ? `baseline and ${plural(runCount, 'run')}` : 'baseline only',
    ...(example ? ['made-up'] : []),
  ];
  return { value: id, label: id, detail: facts.join(', '), about: notes };
}

async function chooseCase(
  session: Session,
  ui: Ui,
  choice: Pick<Choice<string>, 'title' | 'list'>,
): Promise<string | undefined> {
  const listed = await listCases(session, ui);
  if (!listed) return undefined;
  const text = listed.problems.join(' ') || (listed.cases.length === 0 ? 'The archive is empty.' : undefined);
  const initial = session.state.archiveCursor ?? session.state.archiving?.id;
  const id = await ui.choose({
    ...choice,
    text,
    options: listed.cases.map(caseOption),
    initial,
    filter: true,
  });
  if (id !== undefined) session.patch({ archiveCursor: id });
  return id;
}

async function load(session: Session, id: string): Promise<ArchivedCase> {
  const archived = await session.effects.archive.load(id);
  if (archived) return archived;
  throw new InputError(`${quote(id)} is no longer in the archive.`);
}

async function compare(session: Session, ui: Ui): Promise<void> {
  const listed = await listCases(session, ui);
  if (!listed) return;
  const others = listed.cases.filter(({ id }) => id !== session.state.archiving?.id).map(caseOption);
  const options: Option<string | null>[] = [{ value: null, label: 'none' }, ...others];
  const id = await ui.choose({
    title: 'Compare Case',
    options,
    initial: session.state.compare?.id ?? null,
    filter: true,
  });
  if (id === undefined) return;
  const hidden = session.state.hidden.filter((run) => !run.startsWith('compare:'));
  if (id === null) {
    session.patch({ compare: undefined, hidden });
    return session.notify('No case is being compared.');
  }
  const archived = await load(session, id);
  const outdated = archived.runs.length > 0 ? whyOutdated(archived) : undefined;
  const whole = outdated !== undefined || archived.runs.length > archived.patientCase.runs.length;
  const computed = whole ? archived : await runCase(session.effects.engine, archived.patientCase);
  session.patch({ compare: { id, outdated: outdated !== undefined, runs: hold(computed) }, hidden });
  session.notify(
    `Comparing with ${quote(id)}, in the summary, tables and plots. ${outdated ? `${outdated} Its plots are drawn by today's model.` : ''}`.trim(),
    outdated ? 'alert' : 'info',
  );
}

export const ARCHIVE_ACTIONS = {
  archive: {
    label: 'Archive',
    description: 'List the archived cases and the examples, and load one',
    keys: ['a'],
    words: ['archive', 'load'],
    takes: ['ID'],
    async run(session, ui) {
      const id = await chooseCase(session, ui, { title: 'Archive', list: 'archive' });
      if (id === undefined || !(await mayLeave(session, ui, 'Load'))) return;
      const archived = await load(session, id);
      session.cancel();
      session.update((state) => openFromArchive(state, archived));
      await show(session, ui, { kind: 'heart' });
    },
  },
  beginArchiving: {
    label: 'Begin Archiving',
    description: 'Put the case in the archive; from then on it saves by itself',
    keys: ['b', 'ctrl+s'],
    words: ['save', 'begin archiving'],
    takes: ['ID, if it has none'],
    disabled: needsBaseline,
    run: beginArchiving,
  },
  compare: {
    label: 'Compare Case',
    description: 'Put an archived case beside this one, or none',
    keys: ['c'],
    words: ['compare'],
    takes: ['ID'],
    disabled: needsCase,
    run: compare,
  },
  renameCase: {
    label: 'Rename case',
    description: 'Give an archived case another ID',
    keys: [],
    words: ['rename case'],
    takes: ['ID', 'new ID'],
    inList: { list: 'archive', key: 'ctrl+r', label: 'rename', onItem: true },
    async run(session, ui) {
      const id = await chooseCase(session, ui, { title: 'Case to rename' });
      if (id === undefined) return;
      const { cases } = await session.effects.archive.list();
      const newId = await askFreeId(
        ui,
        cases.filter((each) => each.id !== id),
        id,
      );
      if (newId === undefined || newId === id) return;
      const { archiving } = session.state;
      // If someone else has edited the open case, its revision must stay behind, so that the next save keeps both.
      const current = archiving?.id === id && (await load(session, id)).revision === archiving.revision;
      const renamed = await session.effects.archive.rename(id, newId);
      if (current)
        session.update((state) =>
          withId({ ...state, archiving: state.archiving && { ...state.archiving, ...renamed } }, renamed.id),
        );
      const { compare: other } = session.state;
      session.patch({
        archiveCursor: renamed.id,
        compare: other?.id === id ? { ...other, id: renamed.id } : other,
      });
      session.notify(`Renamed ${quote(id)} to ${quote(renamed.id)}.`);
    },
  },
  deleteCase: {
    label: 'Delete case',
    description: 'Delete an archived case for good',
    keys: [],
    words: ['delete case'],
    takes: ['ID'],
    inList: { list: 'archive', key: 'ctrl+d', label: 'delete', onItem: true },
    async run(session, ui) {
      const id = await chooseCase(session, ui, { title: 'Case to delete' });
      if (
        id === undefined ||
        !(await confirm(ui, `Delete ${quote(id)}?`, 'This cannot be undone.', 'Delete it', 'Keep it'))
      )
        return;
      await session.effects.archive.delete(id);
      const open = session.state.archiving?.id === id;
      if (open) session.patch({ archiving: undefined });
      if (session.state.compare?.id === id) session.patch({ compare: undefined });
      session.notify(`Deleted ${quote(id)}.${open ? ' It stays open here, no longer archived.' : ''}`);
    },
  },
  restoreExamples: {
    label: 'Restore examples',
    description: 'Bring back the example cases',
    keys: [],
    words: ['restore examples', 'restore'],
    inList: { list: 'archive', key: 'ctrl+e', label: 'examples', onItem: false },
    async run(session) {
      const restored = await session.effects.archive.restoreExamples();
      session.notify(
        restored.length > 0
          ? `Restored ${listOf(restored.map(quote))}.`
          : 'All the examples are already there.',
      );
    },
  },
} satisfies Record<string, Action>;
