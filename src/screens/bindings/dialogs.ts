import { InputError } from '../../case/errors.js';
import { checkNotes } from '../../case/patient-case.js';
import { oneLine } from '../../case/text.js';
import type { Key } from '../../tui/keys.js';
import { moved } from '../../tui/scroll.js';
import { edited, EDITING_KEYS, movedByRows, startEdit } from '../../tui/text-edit.js';
import { ACTION_IDS, ACTIONS } from '../../workflow/actions/index.js';
import type { ActionId } from '../../workflow/actions/index.js';
import { valueOf } from '../../workflow/ui.js';
import { dialogRoom } from '../dialogs/dialog.js';
import { filtered } from '../dialogs/list.js';
import { openMenu } from '../menu.js';
import type { Controls, Dialog, ListDialog, Scene } from '../model.js';
import { TEXT, VERTICAL } from './binding.js';
import type { Binding, Context } from './binding.js';

type DialogOf<Kind> = Extract<Dialog, { kind: Kind }>;

/** A handler for one kind of dialog. What it returns is merged into the dialog. */
function on<Kind extends Dialog['kind']>(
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

function listOf({ model: { dialog } }: Scene): ListDialog | undefined {
  return dialog?.kind === 'list' ? dialog : undefined;
}

const CANCEL: Binding = {
  keys: ['esc'],
  description: 'Close it, changing nothing',
  hint: 'cancel',
  run: (app) => app.answer(),
};
const LIST_ACTIONS = { runs: 'selectRun', archive: 'archive' } as const satisfies Record<string, ActionId>;

/** The actions that a list offers on its items. Each closes the list, acts, and mostly opens it again. */
const VERBS = ACTION_IDS.flatMap((id): Binding[] => {
  const { inList, description } = ACTIONS[id];
  if (!inList) return [];
  const run = on('list', (dialog, _, app) => {
    const item = filtered(dialog).at(dialog.at);
    if (inList.onItem && !item) return;
    app.answer();
    app.afterwards(() => {
      const { selected, patientCase } = app.state;
      app.act(id, inList.onItem && item ? [item.label] : []);
      // After making a run, the user wants to work on it.
      const madeRun = (): boolean =>
        app.state.selected !== selected &&
        (app.state.patientCase?.runs.length ?? 0) > (patientCase?.runs.length ?? 0);
      app.afterwards(() => void (madeRun() || app.act(LIST_ACTIONS[inList.list])));
    });
    return undefined;
  });
  const where = inList.list === 'runs' ? 'In the list of runs' : 'In the archive';
  return [
    {
      keys: [inList.key],
      description: `${where}: ${description.toLowerCase()}`,
      hint: inList.label,
      when: (scene) => listOf(scene)?.choice.list === inList.list,
      run,
    },
  ];
});

const isTicking = (scene: Scene): boolean => listOf(scene)?.ticked !== undefined;

export const LIST: Context = {
  title: 'Lists',
  bindings: [
    {
      keys: ['enter'],
      description: 'Take the choice',
      hint: (scene) =>
        isTicking(scene) ? 'done' : listOf(scene)?.choice.list === 'archive' ? 'load' : 'select',
      run: on('list', (dialog, _, app) => {
        const option = filtered(dialog).at(dialog.at);
        if (dialog.ticked?.length === 0) throw new InputError('Tick at least one.');
        if (dialog.ticked ?? option) app.answer(dialog.ticked ?? (option && valueOf(option)));
        return undefined;
      }),
    },
    CANCEL,
    ...VERBS,
    {
      keys: VERTICAL,
      shown: '↑↓',
      description: 'Move',
      hint: 'move',
      run: on('list', (dialog, { name }, app) => ({
        at: moved(dialog.at, name, filtered(dialog).length, dialogRoom(app.size).height - 5),
      })),
    },
    {
      keys: ['space'],
      description: 'Tick or untick',
      hint: 'tick',
      when: isTicking,
      run: on('list', ({ ticked = [], choice, at }) => {
        const { value } = choice.options[at];
        return {
          ticked: ticked.includes(value) ? ticked.filter((each) => each !== value) : [...ticked, value],
        };
      }),
    },
    {
      keys: ['a'],
      description: 'Tick all, or none',
      hint: 'all or none',
      when: isTicking,
      run: on('list', ({ ticked = [], choice: { options } }) => ({
        ticked: ticked.length === options.length ? [] : options.map(({ value }) => value),
      })),
    },
    {
      keys: [TEXT, 'backspace', 'ctrl+u'],
      shown: 'type',
      description: 'Narrow a long list; in a question, y and n answer it',
      hint: (scene) => (listOf(scene)?.choice.filter ? 'to find' : ''),
      run: on('list', ({ choice, filter }, key, app) => {
        if (choice.filter) return { filter: edited(startEdit(filter), key).text.slice(0, 200), at: 0 };
        const keyed = choice.options.find((option) => option.key === key.name.toLowerCase());
        if (keyed) app.answer(keyed.value);
        const at = choice.options.findIndex(({ label }) =>
          label.toLowerCase().startsWith(key.name.toLowerCase()),
        );
        return keyed || at < 0 ? undefined : { at };
      }),
    },
  ],
};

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
