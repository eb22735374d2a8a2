// The keys of a list of choices or tick boxes.
import { InputError } from '../../base/errors.js';
import { moved } from '../../tui/scroll.js';
import { edited, startEdit } from '../../tui/text-edit.js';
import { ACTION_IDS, ACTIONS } from '../../workflow/actions/index.js';
import type { ActionId } from '../../workflow/actions/index.js';
import { valueOf } from '../../workflow/ui.js';
import { dialogRoom } from '../dialogs/dialog.js';
import { filtered } from '../dialogs/list.js';
import type { ListDialog, Scene } from '../model.js';
import { TEXT, VERTICAL } from './binding.js';
import type { Binding, Context } from './binding.js';
import { CANCEL, on } from './dialog.js';

function listOf({ model: { dialog } }: Scene): ListDialog | undefined {
  return dialog?.kind === 'list' ? dialog : undefined;
}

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
