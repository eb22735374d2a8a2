import { DEFAULT_ID } from '../case/patient-case.js';
import { needsRun } from '../workflow/select.js';
import { typeId } from '../workflow/typing.js';
import { allInputRows } from './rows.js';
import type { ControlScreen } from './rows.js';

export const TUNING_SCREEN: ControlScreen = {
  title: 'Tuning: at rest',
  rows: (scene) => [
    {
      id: 'id',
      look: 'field',
      label: 'Patient ID',
      value: scene.state.draft.id,
      source: scene.state.draft.id === DEFAULT_ID ? 'default' : 'typed',
      help: 'Any text. The archive lists the case by it.',
      type: (app, text) => typeId(app.session, text),
    },
    ...allInputRows(scene),
  ],
  primary: ({ state }) => ({
    label: needsRun(state) ? 'Tune and Run' : 'Next: Modify',
    help: needsRun(state)
      ? 'Scales the circulation to the patient, tunes the heart and blood volume to MAP and SAP, and measures over two breaths.'
      : 'If the results do not match your patient, change an input above and run again, or let Fit (f) do it. Otherwise go on, to ask "what if?".',
    run: (app) => app.act('next'),
  }),
};
