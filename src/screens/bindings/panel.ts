// The keys of a question that stands beside the output, ahead of those of its kind.
import type { Key } from '../../tui/keys.js';
import { moved } from '../../tui/scroll.js';
import { filtered } from '../dialogs/list.js';
import { answersInRow, panelLayout } from '../dialogs/panel.js';
import { layoutOf } from '../layout.js';
import type { Controls, Scene } from '../model.js';
import type { Context } from './binding.js';

function textOf(scene: Scene): { top: number; page: number; last: number } {
  const { dialog } = scene.model;
  const { panel } = layoutOf(scene);
  const { page, last } = dialog && panel ? panelLayout(dialog, panel, true) : { page: 0, last: 0 };
  return { top: Math.min(last, dialog?.beside?.top ?? 0), page, last };
}

function scrollText(app: Controls, key: string): void {
  const { dialog } = app.model;
  const { top, page, last } = textOf(app);
  if (dialog) app.set({ dialog: { ...dialog, beside: { top: moved(top, key, last + 1, page) } } });
}

function isInRow(scene: Scene): boolean {
  const [{ dialog }, { panel }] = [scene.model, layoutOf(scene)];
  return dialog !== undefined && panel !== undefined && answersInRow(dialog, panel) !== undefined;
}

function moveAlong(app: Controls, { name }: Key): void {
  const { dialog } = app.model;
  if (dialog?.kind === 'list')
    app.set({ dialog: { ...dialog, at: moved(dialog.at, name, filtered(dialog).length, 1) } });
}

const isPage = ({ model }: Scene): boolean => model.dialog?.kind === 'page';
const isUnanswered = ({ model: { dialog } }: Scene): boolean =>
  dialog?.kind === 'page' || (dialog?.kind === 'list' && dialog.at === 0);

export const PANEL: Context = {
  title: 'A question beside the output',
  bindings: [
    {
      keys: ['enter'],
      description: 'Show the rest of the text, before the question is answered',
      hint: 'more',
      when: (scene) => textOf(scene).top < textOf(scene).last && isUnanswered(scene),
      run: (app) => scrollText(app, 'pagedown'),
    },
    {
      keys: ['pagedown', 'pageup'],
      shown: 'PgUp PgDn',
      description: 'Scroll the text',
      hint: 'text',
      when: (scene) => textOf(scene).last > 0,
      run: (app, { name }) => scrollText(app, name),
    },
    {
      keys: ['up', 'down'],
      shown: '↑↓',
      description: 'Scroll the text, where there is nothing to choose',
      when: isPage,
      run: (app, { name }) => scrollText(app, name),
    },
    {
      keys: ['up', 'down', 'left', 'right'],
      shown: '←→',
      description: 'Move among answers that stand side by side',
      hint: 'move',
      when: isInRow,
      run: moveAlong,
    },
    {
      keys: ['tab', 'shift+tab'],
      description: 'Go to the output, to scroll it or to look at another view',
      hint: 'look around',
      run: (app) => app.set({ looking: true }),
    },
  ],
};

export const LOOKING: Context = {
  title: 'The output, while a question waits',
  bindings: [
    {
      keys: ['tab', 'shift+tab', 'esc'],
      description: 'Go back to the question',
      hint: 'back to the question',
      run: (app) => app.set({ looking: false }),
    },
  ],
};
