// The control screen that is showing, and the row in focus.
import { isHalfMeasured, problemOf } from '../workflow/draft.js';
import type { Step } from '../workflow/state.js';
import { BSA_SCREEN } from './bsa.js';
import type { Scene } from './model.js';
import { MODIFY_SCREEN } from './modify.js';
import { lockOf } from './rows.js';
import type { ControlScreen, Row } from './rows.js';
import { TUNING_SCREEN } from './tuning.js';
import { TYPE_SCREEN } from './type.js';

const SCREENS: Record<Step, ControlScreen> = {
  type: TYPE_SCREEN,
  bsa: BSA_SCREEN,
  tuning: TUNING_SCREEN,
  modify: MODIFY_SCREEN,
};

export const PRIMARY_ROW = 'primary';

export interface Form {
  readonly title: string;
  /** The last is the button that Enter presses. */
  readonly rows: readonly Row[];
  readonly focused: Row;
  /** What Enter does now. */
  readonly enter: NonNullable<Row['enter']>;
  /** Every input is on show but none can be changed. */
  readonly locked: boolean;
  /** A clash between inputs, and the ids of their rows. */
  readonly problem?: { readonly message: string; readonly keys: readonly string[] };
}

function buildForm(scene: Scene): Form {
  const { state, model } = scene;
  const screen = SCREENS[state.step];
  const primary = screen.primary(scene);
  const rows: Row[] = [
    ...screen.rows(scene),
    { id: PRIMARY_ROW, look: 'button', label: primary.label, help: primary.help },
  ];
  const id = state.step === 'type' ? state.draft.circulation : model.focus[state.step];
  const focused = rows.find((row) => row.id === id) ?? rows[rows.length - 1];
  const problem =
    (state.step === 'bsa' && !isHalfMeasured(state.draft)) || state.step === 'tuning'
      ? problemOf(state.draft, state.step === 'bsa')
      : undefined;
  return {
    title: screen.title,
    rows,
    focused,
    enter: focused.enter ?? primary,
    locked: lockOf(state) !== undefined,
    problem,
  };
}

let last: { state: unknown; model: unknown; form: Form } | undefined;

export function formOf(scene: Scene): Form {
  const { state, model } = scene;
  if (last?.state !== state || last.model !== model) last = { state, model, form: buildForm(scene) };
  return last.form;
}
