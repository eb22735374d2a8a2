import { ACTIONS } from '../workflow/actions/index.js';
import type { State } from '../workflow/state.js';
import type { Controls } from './model.js';
import { foldRows, inputRows } from './rows.js';
import type { ControlScreen, Row } from './rows.js';

export const BSA_SCREEN: ControlScreen = {
  title: 'Body size',
  rows: (scene) => [...sizeRows(scene.state), ...foldRows(scene, 'age')],
  primary: () => ({ label: 'Next', run: (app) => app.act('next') }),
};

function sizeRows(state: State): Row[] {
  return [
    ...inputRows(state, ['bsa']),
    { id: 'calculator', look: 'heading', label: 'Or work it out' },
    ...inputRows(state, ['weight', 'height']),
    {
      id: 'haycock',
      look: 'button',
      label: ACTIONS.haycock.label,
      help: 'Replaces a typed BSA with the one from weight and height. If you typed none, that happens by itself.',
      disabled: ACTIONS.haycock.disabled?.(state),
      enter: ACTIONS.haycock.disabled?.(state)
        ? undefined
        : { label: 'apply', run: (app: Controls) => app.act('haycock') },
    },
    { id: 'stage3', look: 'heading', label: 'Stage 3' },
    {
      id: 'fenestrated',
      look: 'field',
      label: 'Fenestration',
      value: state.draft.fenestrated && !ACTIONS.fenestration.disabled?.(state) ? 'on' : 'off',
      source: state.draft.fenestrated ? 'typed' : 'default',
      help: 'A hole from the conduit to the atrium. Space or an arrow switches it; its diameter is on the next screen.',
      disabled: ACTIONS.fenestration.disabled?.(state),
      adjust: (app) => app.act('fenestration'),
    },
  ];
}
