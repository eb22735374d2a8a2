import { CIRCULATION_KEYS } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import type { Key } from '../../tui/keys.js';
import { moved } from '../../tui/scroll.js';
import { edited, EDITING_KEYS, startEdit } from '../../tui/text-edit.js';
import { isHalfMeasured } from '../../workflow/draft.js';
import { setCirculation } from '../../workflow/edits.js';
import { formOf } from '../form.js';
import type { Controls, Scene } from '../model.js';
import type { Row } from '../rows.js';
import { TEXT, VERTICAL } from './binding.js';
import type { Context } from './binding.js';

const PAGE_ROWS = 8;

function moveFocus(app: Controls, { name }: Key): void {
  const { state, model } = app;
  if (state.step === 'type') {
    const at = moved(
      CIRCULATION_KEYS.indexOf(state.draft.circulation),
      name,
      CIRCULATION_KEYS.length,
      PAGE_ROWS,
    );
    return app.session.update((now) => setCirculation(now, CIRCULATION_KEYS[at]));
  }
  const form = formOf(app);
  const rows = form.rows.filter(({ look }) => look !== 'heading');
  const row = rows[moved(rows.indexOf(form.focused), name, rows.length, PAGE_ROWS)];
  app.set({ focus: { ...model.focus, [state.step]: row.id } });
}

/** Stays within the group, so that the next Enter still runs the model. */
function moveToNextField(app: Controls): void {
  const { rows, focused } = formOf(app);
  const next = rows.slice(rows.indexOf(focused) + 1).find(({ disabled }) => !disabled);
  if (next?.type) app.set({ focus: { ...app.model.focus, [app.state.step]: next.id } });
}

/** The focused row, unless it cannot be changed, in which case this throws the reason. */
function changeable(scene: Scene): Row {
  const { focused } = formOf(scene);
  if (focused.disabled) throw new InputError(focused.disabled);
  return focused;
}

/** Whether the text was taken. If it was not, it stays in the field with the reason. */
export function commit(app: Controls): boolean {
  const { disabled } = formOf(app).focused;
  if (disabled) app.session.notify(disabled, 'error');
  try {
    if (!disabled) formOf(app).focused.type?.(app, app.model.edit?.text ?? '');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    app.set({ editError: error.message });
    return false;
  }
  app.set({ edit: undefined, editError: undefined });
  return true;
}

/** Tuning is filled in from top to bottom, and weight and height lead to each other. A what-if stays, to be nudged. */
function accept(app: Controls): void {
  const { id } = formOf(app).focused;
  if (!commit(app)) return;
  if (app.state.step === 'tuning') return moveToNextField(app);
  if ((id !== 'weight' && id !== 'height') || !isHalfMeasured(app.state.draft)) return;
  app.set({
    focus: { ...app.model.focus, bsa: app.state.draft.settings.weight === undefined ? 'weight' : 'height' },
  });
}

function type(app: Controls, key: Key): void {
  // A field that cannot be set still takes the text, or the rest of a typed word would act as shortcuts.
  const { value = '', disabled } = formOf(app).focused;
  const edit = edited(app.model.edit ?? startEdit(value === '-' ? '' : value, true), key);
  app.set({ edit, editError: disabled });
  // A pasted line ends like a typed one.
  if (key.name === 'paste' && key.text?.endsWith('\n')) commit(app);
}

const isTypable = (scene: Scene): boolean => formOf(scene).focused.type !== undefined;

/** In a number's field these keys cannot start a value, so they keep their meanings. */
const NEVER_A_VALUE = ['q', '?', '/', '[', ']', 'space'];

/** Whether a key would start typing in the focused field. */
export function startsTyping(scene: Scene, name: string): boolean {
  const { focused } = formOf(scene);
  if (!focused.type) return false;
  return focused.key === undefined || !NEVER_A_VALUE.includes(name);
}

export const FORM: Context = {
  title: 'Control screens',
  bindings: [
    {
      keys: ['enter'],
      description: "Go on, or open the row's list",
      hint: (scene) => formOf(scene).enter.label.toLowerCase(),
      run: (app) => formOf(app).enter.run(app),
    },
    {
      keys: VERTICAL,
      shown: '↑↓',
      description: 'Move between rows',
      hint: ({ state }) => (state.step === 'type' ? 'choose' : 'move'),
      run: moveFocus,
    },
    {
      keys: ['left', 'right', 'space'],
      shown: '←→',
      description: 'Nudge a value, throw a switch, or fold a group',
      hint: (scene) => (formOf(scene).focused.disabled ? '' : formOf(scene).focused.key ? 'nudge' : 'change'),
      when: (scene) => formOf(scene).focused.adjust !== undefined,
      run(app, { name }) {
        const row = changeable(app);
        if (name === 'space' && row.look === 'fold') row.enter?.run(app);
        else if (name !== 'space' || !row.key) row.adjust?.(app, name === 'left' ? -1 : 1);
      },
    },
    {
      keys: [TEXT, 'backspace'],
      shown: 'type',
      description: 'Type a new value, or edit the one there',
      hint: (scene) => (formOf(scene).focused.disabled ? '' : 'to set'),
      when: isTypable,
      run: type,
    },
    {
      keys: ['delete'],
      description: "Restore the default, or the baseline's value",
      hint: (scene) =>
        ['typed', 'changed', 'fitted'].includes(formOf(scene).focused.source ?? '') ? 'reset' : '',
      when: isTypable,
      run: (app) => changeable(app).type?.(app, ''),
    },
    {
      keys: ['esc'],
      description: 'Go back a step',
      hint: 'back',
      when: ({ state }) => state.step !== 'type',
      run: (app) => app.act('back'),
    },
  ],
};

export const EDITING: Context = {
  title: 'Typing in a field',
  bindings: [
    {
      keys: ['enter', 'tab'],
      description: 'Accept the value, and in Tuning move on; an empty field takes its default',
      hint: 'accept',
      run: accept,
    },
    {
      keys: ['up', 'down'],
      shown: '↑↓',
      description: 'Accept it, and move on',
      hint: 'accept and move',
      run: (app, key) => void (commit(app) && moveFocus(app, key)),
    },
    {
      keys: ['esc'],
      description: 'Leave the value as it was',
      hint: 'cancel',
      run: (app) => app.set({ edit: undefined, editError: undefined }),
    },
    {
      keys: [TEXT, ...EDITING_KEYS],
      shown: 'type',
      description: 'Edit the text; Ctrl-U clears it',
      run: type,
    },
  ],
};
