// What the keys of every kind of dialog share.
import type { Key } from '../../tui/keys.js';
import type { Controls, Dialog } from '../model.js';
import type { Binding } from './binding.js';

type DialogOf<Kind> = Extract<Dialog, { kind: Kind }>;

/** A handler for one kind of dialog. What it returns is merged into the dialog. */
export function on<Kind extends Dialog['kind']>(
  kind: Kind,
  handle: (dialog: DialogOf<Kind>, key: Key, app: Controls) => Partial<DialogOf<Kind>> | undefined,
): Binding['run'] {
  return (app, key) => {
    const { dialog } = app.model;
    if (dialog?.kind !== kind) return;
    const change = handle(dialog as DialogOf<Kind>, key, app);
    if (change) app.set({ dialog: { ...dialog, ...change } });
  };
}

export const CANCEL: Binding = {
  keys: ['esc'],
  description: 'Close it, changing nothing',
  hint: 'cancel',
  run: (app) => app.answer(),
};
