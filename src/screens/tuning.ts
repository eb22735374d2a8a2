import { DEFAULT_ID } from '../case/patient-case.js';
import { needsRun } from '../workflow/select.js';
import { typeId } from '../workflow/typing.js';
import { allInputRows } from './rows.js';
import type { ControlScreen } from './rows.js';

export const TUNING_SCREEN: ControlScreen = {
  title: 'Tuning: the patient at rest',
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
    run: (app) => app.act('next'),
  }),
};
