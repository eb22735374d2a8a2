// The workflow's questions, asked as popups.
import { safeLines } from '../base/text.js';
import { paragraph } from '../tui/spans.js';
import { startEdit } from '../tui/text-edit.js';
import type { Choice, Prompt, Ticks, Ui } from '../workflow/ui.js';
import { PRIMARY_ROW } from './form.js';
import { isWide } from './layout.js';
import type { Controls, Dialog } from './model.js';

function show(app: Controls): void {
  const { state, model, size } = app;
  // With both panes in sight, a first result leaves the focus on the way forward.
  const stays = isWide(size) && model.pane === 'controls' && state.view.kind === 'heart';
  const focus = stays && state.step === 'tuning' ? { ...model.focus, tuning: PRIMARY_ROW } : model.focus;
  app.set({ pane: stays ? 'controls' : 'output', focus });
}

async function loadBedside(app: Controls): Promise<void> {
  const { clock } = app.session;
  if (!clock || app.model.bedside) return;
  const draw = (await import('./bedside/picture.js')).bedsidePicture(clock);
  app.set({ bedside: { draw, hasArrested: () => clock.monitor?.arrest !== undefined } });
}

function placed({ beside }: { beside?: boolean }): Pick<Dialog, 'beside'> {
  return beside ? { beside: { top: 0 } } : {};
}

/** Where the user's attention is. */
function placeOf({ state, model }: Controls): unknown[] {
  return [state.step, state.view, model.pane, model.focus, model.edit, model.dialog];
}

export function popups(app: Controls, quit: () => void): Ui {
  let placeAtStart: unknown[] | undefined;
  let wasStudying = false;
  app.session.onChange(() => {
    if (app.state.studying && !wasStudying) placeAtStart = placeOf(app);
    wasStudying = app.state.studying;
  });
  return {
    hasMovedOn: () => placeOf(app).some((each, at) => each !== placeAtStart?.[at]),
    choose<T>(choice: Choice<T>) {
      const at = Math.max(
        0,
        choice.options.findIndex(({ value }) => value === choice.initial),
      );
      return app.open({ kind: 'list', choice, filter: '', at, ...placed(choice) }) as Promise<T | undefined>;
    },
    tick<T>({ ticked, ...choice }: Ticks<T>) {
      return app.open({ kind: 'list', choice, filter: '', at: 0, ticked }) as Promise<T[] | undefined>;
    },
    ask<T>(prompt: Prompt<T>) {
      return app.open({
        kind: 'prompt',
        prompt,
        edit: startEdit(prompt.initial ?? '', true),
        ...placed(prompt),
      }) as Promise<T | undefined>;
    },
    async editNotes(notes, onEdit) {
      const original = safeLines(notes);
      const edited = (await app.open({ kind: 'notes', original, onEdit, edit: startEdit(original) })) as
        string | undefined;
      return edited === original ? undefined : edited;
    },
    async read(title, paragraphs, place = {}) {
      await app.open({
        kind: 'page',
        title,
        top: 0,
        ...placed(place),
        lines: (width) => paragraph(paragraphs.join('\n\n'), width),
      });
    },
    async show() {
      show(app);
      await loadBedside(app);
    },
    quit,
  };
}
