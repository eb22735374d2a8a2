import { CIRCULATION_KEYS, CIRCULATIONS } from '../vocabulary/circulations.js';
import { INPUTS } from '../vocabulary/inputs.js';
import { WHEN } from '../study/responses.js';
import { capitalised } from '../base/text.js';
import { ACTIONS } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { convert } from '../workflow/actions/input.js';
import { RESPONSE_HELP } from '../workflow/actions/runs/time.js';
import { formInputs } from '../workflow/fields.js';
import { saveStatus, selectedRun } from '../workflow/select.js';
import type { State } from '../workflow/state.js';
import type { Controls, Scene } from './model.js';
import { allInputRows, lockOf, nudge } from './rows.js';
import type { ControlScreen, Row } from './rows.js';

const CASE_ACTIONS: readonly ActionId[] = ['notes', 'beginArchiving', 'exportCase', 'worksheet'];

/** The guide's Patient Case popup. */
function openCaseMenu(app: Controls): void {
  app.start(async () => {
    const { patientCase } = app.state;
    const id = await app.ui.choose({
      title: `Patient Case: ${patientCase?.id}`,
      text: `This case is ${saveStatus(app.state)}.`,
      options: CASE_ACTIONS.filter((id) => id !== 'beginArchiving' || saveStatus(app.state) !== 'saved').map(
        (value) => {
          const about =
            value === 'notes' && patientCase?.notes
              ? patientCase.notes.slice(0, 500)
              : ACTIONS[value].description;
          return { value, label: ACTIONS[value].label, about };
        },
      ),
    });
    if (id) app.act(id);
  });
}

function responseRow(state: State): Row {
  const { response } = formInputs(state);
  const lock = lockOf(state);
  return {
    id: 'response',
    look: 'field',
    label: INPUTS.response.label,
    value: WHEN[response],
    title: capitalised(WHEN[response]),
    help: `${RESPONSE_HELP[response]} Whatever the run sets itself is held. 3 shows all three side by side.`,
    disabled: lock,
    adjust: (app, direction) => nudge(app, 'response', direction),
    enter: lock ? undefined : { label: 'choose', run: (app) => app.act('response') },
  };
}

function headRows({ state }: Scene): Row[] {
  const { circulation } = formInputs(state);
  const lock = lockOf(state);
  const hasRuns = (state.patientCase?.runs.length ?? 0) > 0;
  return [
    {
      id: 'case',
      look: 'field',
      label: 'Patient ID',
      value: state.patientCase?.id,
      help: "Enter opens the case's notes, and Begin Archiving.",
      enter: { label: 'notes and archiving', run: openCaseMenu },
    },
    {
      id: 'run',
      look: 'field',
      label: 'Simulation',
      value: selectedRun(state) ? state.selected : `${state.selected} (locked)`,
      help: hasRuns
        ? 'Enter lists the runs, to select, make, rename, duplicate or delete one. The arrows step through them.'
        : 'The baseline stays as it is. To ask "what if?", make a modified run: a copy whose inputs you can change.',
      adjust: hasRuns ? (app, direction) => app.act(direction > 0 ? 'nextRun' : 'previousRun') : undefined,
      enter: hasRuns ? { label: 'runs', run: (app) => app.act('selectRun') } : undefined,
    },
    ...(selectedRun(state) ? [responseRow(state)] : []),
    {
      id: 'circulation',
      look: 'field',
      label: 'Circulation',
      value: CIRCULATIONS[circulation].label,
      source: circulation === state.patientCase?.baseline.circulation ? 'default' : 'changed',
      help: 'Another operation for the same patient, at the same size. Journey (J) lays out each later one at its usual age.',
      disabled: lock,
      adjust(app, direction) {
        const next = CIRCULATION_KEYS.at(CIRCULATION_KEYS.indexOf(circulation) + direction);
        convert(app.session, next ?? CIRCULATION_KEYS[0]);
      },
      enter: lock ? undefined : { label: 'choose', run: (app) => app.act('circulation') },
    },
  ];
}

export const MODIFY_SCREEN: ControlScreen = {
  title: 'Modify: what if?',
  rows: (scene) => [
    ...headRows(scene),
    ...allInputRows(scene).map((row): Row =>
      row.key === 'met' && !row.disabled
        ? { ...row, enter: { label: 'choose', run: (app) => app.act('exercise') } }
        : row,
    ),
  ],
  primary({ state }) {
    if (state.outdated || state.paused) return { label: 'Run again', run: (app) => app.act('run') };
    if (!selectedRun(state)) return { label: 'New modified run', run: (app) => app.act('newRun') };
    return { label: 'Go to the results', run: (app) => app.set({ pane: 'output' }) };
  },
};
