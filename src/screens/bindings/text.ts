// The keys of the dialogs that hold text: a question, the notes and a page.
import { InputError } from '../../base/errors.js';
import { checkNotes } from '../../case/patient-case.js';
import { oneLine } from '../../base/text.js';
import { moved } from '../../tui/scroll.js';
import { edited, EDITING_KEYS, movedByRows, startEdit } from '../../tui/text-edit.js';
import { dialogRoom } from '../dialogs/dialog.js';
import { openMenu } from '../menu.js';
import type { Controls } from '../model.js';
import { TEXT, VERTICAL } from './binding.js';
import type { Context } from './binding.js';
import { CANCEL, on } from './dialog.js';

/** Closes the dialog with what `read` gives, or leaves it open with the reason that the text was refused. */
function submit(app: Controls, read: () => unknown): { error: string } | undefined {
  try {
    app.answer(read());
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}

const complete = on('prompt', ({ edit }, _, app) => {
  const typed = edit.offered ? '' : edit.text;
  const found = app.session.effects.completions(typed);
  let shared = found.at(0) ?? typed;
  while (!found.every((path) => path.startsWith(shared))) shared = shared.slice(0, -1);
  const names = found.slice(0, 100).map((path) => path.replace(/^.*[\\/](?=.)/s, ''));
  return { edit: startEdit(oneLine(shared)), completions: found.length === 1 ? [] : names };
});

export const PROMPT: Context = {
  title: 'Questions',
  bindings: [
    {
      keys: ['tab'],
      description: "Complete a file's name, or list the files",
      hint: 'complete',
      when: ({ model: { dialog } }) => dialog?.kind === 'prompt' && dialog.prompt.isPath === true,
      run: complete,
    },
    {
      keys: ['enter'],
      description: 'Accept the text',
      hint: 'accept',
      run: on('prompt', ({ prompt, edit }, _, app) =>
        submit(app, () => prompt.parse(edit.text, edit.offered)),
      ),
    },
    CANCEL,
    {
      keys: ['up'],
      description: 'Go back to the question before',
      hint: 'previous',
      when: ({ model: { dialog } }) => dialog?.kind === 'prompt' && dialog.prompt.back !== undefined,
      run: on('prompt', ({ prompt }, _, app) => void app.answer(prompt.back)),
    },
    {
      keys: [TEXT, ...EDITING_KEYS],
      shown: 'type',
      description: 'Edit the text; Ctrl-U clears it',
      run: on('prompt', ({ edit }, key) => ({ edit: edited(edit, key), error: undefined })),
    },
  ],
};

const STILL_EDITING = { leaving: false, error: undefined };

export const NOTES: Context = {
  title: 'Notes',
  bindings: [
    {
      keys: ['ctrl+s', 'ctrl+d'],
      description: 'Save the notes',
      hint: 'save',
      run: on('notes', ({ edit }, _, app) => submit(app, () => checkNotes(edit.text))),
    },
    {
      keys: ['esc'],
      description: 'Discard the changes; it asks once',
      hint: 'discard',
      run: on('notes', ({ edit, original, leaving }, _, app) =>
        leaving || edit.text === original ? void app.answer() : { leaving: true },
      ),
    },
    {
      keys: ['up', 'down', 'pageup', 'pagedown'],
      shown: '↑↓',
      description: 'Move by lines or pages',
      run: on('notes', ({ edit }, { name }, app) => {
        const { width, height } = dialogRoom(app.size);
        const rows = (name.startsWith('page') ? height - 2 : 1) * (name.endsWith('up') ? -1 : 1);
        return { ...STILL_EDITING, edit: movedByRows(edit, rows, width - 1) };
      }),
    },
    {
      keys: [TEXT, 'enter', ...EDITING_KEYS],
      shown: 'type',
      description: 'Edit the text',
      run: on('notes', (dialog, key) => {
        const edit = edited(dialog.edit, key, true);
        if (edit.text !== dialog.edit.text) dialog.onEdit(edit.text);
        return { ...STILL_EDITING, edit };
      }),
    },
  ],
};

export const PAGE: Context = {
  title: 'Pages of text',
  bindings: [
    {
      keys: ['esc', 'enter', 'q', '?'],
      description: 'Close the page',
      hint: 'close',
      run: (app) => app.answer(),
    },
    {
      keys: ['/'],
      description: 'Close the page, and open the menu',
      hint: 'menu',
      run(app) {
        app.answer();
        app.afterwards(() => openMenu(app));
      },
    },
    {
      keys: [...VERTICAL, 'space'],
      shown: '↑↓',
      description: 'Scroll',
      hint: 'scroll',
      run: on('page', ({ top, lines }, { name }, app) => {
        const { width, height } = dialogRoom(app.size);
        return {
          top: moved(
            top,
            name === 'space' ? 'pagedown' : name,
            lines(width - 1).length - height + 1,
            height - 1,
          ),
        };
      }),
    },
  ],
};
