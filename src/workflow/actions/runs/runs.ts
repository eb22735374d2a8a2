// The guide's Simulation popup, and undo.
import { runNames } from '../../../case/patient-case.js';
import { BASELINE_NAME, FLAGS } from '../../../vocabulary/run.js';
import { quote } from '../../../base/text.js';
import { addRun, addRuns, deleteRun, NEW_CHANGES, openCaseOf, renameRun } from '../../edits.js';
import { editBetween, redo, undo } from '../../history.js';
import { changesName, isSelfNamed, madeNames } from '../../naming.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Option, Ui } from '../../ui.js';
import { needsBaseline, needsEditable } from '../action.js';
import type { Action } from '../action.js';

function runOptions(state: State): Option<string>[] {
  const option = (name: string, detail: string, names: string[] = []): Option<string> => {
    const flag = state.runs.find((run) => run.name === name)?.flag;
    return {
      value: name,
      label: name,
      detail: [flag && FLAGS[flag], detail].filter(Boolean).join('; '),
      names,
    };
  };
  const { runs } = openCaseOf(state);
  const madeAs = madeNames(state);
  return [
    option(BASELINE_NAME, 'locked'),
    ...runs.map(({ name, changes }, at) => {
      const detail = changesName(changes) || 'no change';
      // A run answers to the name that it was made with, unless another has that now.
      const made = madeAs[at];
      return option(name, detail === name ? '' : detail, runs.some((run) => run.name === made) ? [] : [made]);
    }),
  ];
}

function chooseRun(session: Session, ui: Ui, title: string): Promise<string | undefined> {
  return ui.choose({ title, options: runOptions(session.state), initial: session.state.selected });
}

async function chooseModifiedRun(session: Session, ui: Ui, title: string): Promise<string | undefined> {
  const name = await chooseRun(session, ui, title);
  if (name !== BASELINE_NAME) return name;
  session.notify('The baseline is locked: it cannot be renamed or deleted.', 'error');
  return undefined;
}

function stepRun(session: Session, direction: 1 | -1): void {
  const names = runNames(openCaseOf(session.state));
  const at = names.indexOf(session.state.selected) + direction;
  session.patch({ step: 'modify', selected: names[(at + names.length) % names.length] });
}

function needsModifiedRun(state: State): string | undefined {
  return (
    needsBaseline(state) ?? (state.patientCase?.runs.length ? undefined : 'There is no modified run yet.')
  );
}

export const RUN_ACTIONS = {
  newRun: {
    label: 'New run',
    description: 'Make a modified run, as a copy of the baseline',
    keys: ['n', 'ctrl+n'],
    words: ['new run', 'new'],
    inList: { list: 'runs', key: 'n', label: 'new', onItem: false },
    disabled: needsEditable,
    run: (session) => session.update(addRun),
  },
  selectRun: {
    label: 'Simulation',
    description: 'List the runs, and select one',
    keys: ['l'],
    words: ['runs', 'select'],
    takes: ['run'],
    disabled: needsBaseline,
    async run(session, ui) {
      const { state } = session;
      const selected = await ui.choose({
        title: 'Simulation runs',
        options: runOptions(state),
        initial: state.selected,
        list: 'runs',
      });
      if (selected !== undefined) session.patch({ step: 'modify', selected });
    },
  },
  nextRun: {
    label: 'Next run',
    description: 'Select the next run',
    keys: [']'],
    words: ['next run'],
    disabled: needsModifiedRun,
    run: (session) => stepRun(session, 1),
  },
  previousRun: {
    label: 'Previous run',
    description: 'Select the run before',
    keys: ['['],
    words: ['previous run', 'previous'],
    disabled: needsModifiedRun,
    run: (session) => stepRun(session, -1),
  },
  renameRun: {
    label: 'Rename run',
    description: 'Give a modified run another name',
    keys: [],
    words: ['rename run', 'rename'],
    takes: ['run', 'name'],
    inList: { list: 'runs', key: 'r', label: 'rename', onItem: true },
    disabled: (state) => needsEditable(state) ?? needsModifiedRun(state),
    async run(session, ui) {
      const name = await chooseModifiedRun(session, ui, 'Run to rename');
      if (name === undefined) return;
      await ui.ask({
        title: 'New name',
        initial: name,
        parse: (typed) => session.update((state) => renameRun(state, name, typed)),
      });
    },
  },
  duplicateRun: {
    label: 'Duplicate run',
    description: 'Copy a run, to build on its changes',
    keys: [],
    words: ['duplicate run', 'duplicate'],
    takes: ['run'],
    inList: { list: 'runs', key: 'd', label: 'duplicate', onItem: true },
    disabled: needsEditable,
    async run(session, ui) {
      const name = await chooseRun(session, ui, 'Run to duplicate');
      if (name === undefined) return;
      const original = openCaseOf(session.state).runs.find((run) => run.name === name);
      session.update((state) =>
        addRuns(state, [
          original
            ? { ...original, name: isSelfNamed(original) ? undefined : `${name} copy` }
            : { changes: NEW_CHANGES },
        ]),
      );
    },
  },
  deleteRun: {
    label: 'Delete run',
    description: 'Delete a modified run',
    keys: [],
    words: ['delete run', 'delete'],
    takes: ['run'],
    inList: { list: 'runs', key: 'x', label: 'delete', onItem: true },
    disabled: (state) => needsEditable(state) ?? needsModifiedRun(state),
    async run(session, ui) {
      const name = await chooseModifiedRun(session, ui, 'Run to delete');
      if (name === undefined) return;
      session.update((state) => deleteRun(state, name));
      session.notify(`Deleted ${quote(name)}. Undo brings it back.`);
    },
  },
  undo: {
    label: 'Undo',
    description: 'Take back the last change',
    keys: ['u', 'ctrl+u'],
    words: ['undo'],
    inList: { list: 'runs', key: 'u', label: 'undo', onItem: false },
    disabled: ({ past }) => (past.length > 0 ? undefined : 'There is nothing to undo.'),
    run(session) {
      const before = session.state;
      session.update(undo);
      session.notify(`Undid ${editBetween(session.state, before)}.`);
    },
  },
  redo: {
    label: 'Redo',
    description: 'Make an undone change again',
    keys: ['U', 'ctrl+r'],
    words: ['redo'],
    disabled: ({ future }) => (future.length > 0 ? undefined : 'There is nothing to redo.'),
    run(session) {
      const before = session.state;
      session.update(redo);
      session.notify(`Redid ${editBetween(before, session.state)}.`);
    },
  },
} satisfies Record<string, Action>;
