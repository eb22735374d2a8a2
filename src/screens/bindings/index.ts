// Which keys work now. Handling, the footer and the list of keys all read this.
import type { Key } from '../../tui/keys.js';
import { ACTION_GROUPS, ACTION_IDS, ACTIONS } from '../../workflow/actions/index.js';
import type { ActionId } from '../../workflow/actions/index.js';
import { hasGivenHeart } from '../../workflow/select.js';
import { shownSheet } from '../../workflow/shown.js';
import { keysPage } from '../keys-page.js';
import { openMenu } from '../menu.js';
import type { Scene } from '../model.js';
import { contentOf } from '../output/content.js';
import { AT_BEDSIDE, BACK_TO_MONITOR, MONITOR } from './bedside.js';
import { TEXT } from './binding.js';
import type { Binding, Context } from './binding.js';
import { EDITING, FORM, startsTyping } from './form.js';
import { HEART } from './heart.js';
import { LIST } from './list.js';
import { OUTPUT, PLOT, STUDY } from './output.js';
import { LOOKING, PANEL } from './panel.js';
import { SCROLLING } from './table.js';
import { NOTES, PAGE, PROMPT } from './text.js';

const BUSY: Context = {
  title: 'During long work',
  bindings: [
    {
      keys: ['esc'],
      description: 'Cancel it',
      hint: 'cancel',
      when: ({ state }) => state.busy !== undefined || state.studying,
      run: (app) => app.session.cancel(),
    },
  ],
};

const GENERAL: Context = {
  title: 'Everywhere',
  bindings: [
    {
      keys: ['tab', 'shift+tab'],
      description: 'Switch between the controls and the output',
      hint: ({ model, state }) =>
        model.pane === 'output'
          ? 'form'
          : state.patientCase
            ? 'results'
            : state.step === 'type'
              ? ''
              : 'heart',
      run: (app) => app.set({ pane: app.model.pane === 'output' ? 'controls' : 'output' }),
    },
    { keys: ['/'], description: 'Find any action, circulation, input, treatment or result', run: openMenu },
    {
      keys: ['?', 'f1'],
      description: 'List the keys',
      run(app) {
        const here = contextsOf(app).filter(
          (context) => context !== BUSY && context.title !== SHORTCUTS.title,
        );
        app.start(() =>
          app.open({
            kind: 'page',
            title: 'Keys',
            top: 0,
            lines: (width) => keysPage(here, ACTION_GROUPS, app.state, width),
          }),
        );
      },
    },
  ],
};

const SHORTCUTS: Context = {
  title: 'Actions',
  bindings: ACTION_IDS.map((id) => ({
    keys: ACTIONS[id].keys,
    description: ACTIONS[id].description,
    run: (app) => app.act(id),
  })),
};

/** These only change what is on show, so they can be used in the middle of another action. */
const LOOKS: readonly ActionId[] = ['heart', 'summary', 'results', 'inputs', 'plots', 'loops', 'differences'];
const VIEWING: Context = {
  title: 'Views',
  bindings: SHORTCUTS.bindings.filter((_, at) => LOOKS.includes(ACTION_IDS[at])),
};

const BEDSIDE_SHORTCUTS: Context = {
  title: SHORTCUTS.title,
  bindings: SHORTCUTS.bindings.filter((_, at) => AT_BEDSIDE.includes(ACTION_IDS[at])),
};
/** The bedside has no form to switch to. */
const BEDSIDE_GENERAL: Context = {
  ...GENERAL,
  bindings: GENERAL.bindings.filter(({ keys }) => !keys.includes('tab')),
};

/** For the manual. */
export const CONTEXTS: readonly Context[] = [
  GENERAL,
  BUSY,
  FORM,
  EDITING,
  HEART,
  SCROLLING,
  PLOT,
  STUDY,
  OUTPUT,
  LIST,
  PROMPT,
  NOTES,
  PAGE,
  PANEL,
  LOOKING,
  MONITOR,
  BACK_TO_MONITOR,
];

const DIALOGS = { list: LIST, prompt: PROMPT, notes: NOTES, page: PAGE };
const CONTENTS = { heart: HEART, table: SCROLLING, page: SCROLLING, plot: PLOT };

function contextsOf(scene: Scene): Context[] {
  const { model, state } = scene;
  const { dialog, looking } = model;
  if (dialog && !(dialog.beside && looking)) return [...(dialog.beside ? [PANEL] : []), DIALOGS[dialog.kind]];
  if (state.view.kind === 'monitor') return [BUSY, MONITOR, BEDSIDE_GENERAL, BEDSIDE_SHORTCUTS];
  if (!dialog && model.edit) return [EDITING];
  if (!dialog && model.pane === 'controls') return [BUSY, FORM, GENERAL, SHORTCUTS];
  const { kind } = contentOf(scene);
  const output = [...(shownSheet(state) && kind !== 'heart' ? [STUDY] : []), CONTENTS[kind]];
  if (dialog) return [LOOKING, ...output, ...(hasGivenHeart(state) ? [] : [VIEWING])];
  if (state.bedside) return [BUSY, BACK_TO_MONITOR, ...output, BEDSIDE_GENERAL, BEDSIDE_SHORTCUTS];
  return [BUSY, ...output, OUTPUT, GENERAL, SHORTCUTS];
}

/** The bindings in force, each ahead of those that it hides. */
export function activeBindings(scene: Scene): Binding[] {
  return contextsOf(scene).flatMap(({ bindings }) =>
    bindings.filter((binding) => binding.when?.(scene) ?? true),
  );
}

export function bindingFor(
  scene: Scene,
  { name, text }: Key,
  bindings = activeBindings(scene),
): Binding | undefined {
  const { dialog, edit } = scene.model;
  const types =
    text !== undefined && (dialog !== undefined || edit !== undefined || startsTyping(scene, name));
  return bindings.find(({ keys }) => keys.includes(name) || (types && keys.includes(TEXT)));
}

/** Whether a key would do anything but type. */
export function isShortcut(scene: Scene, name: string, bindings: Binding[]): boolean {
  const binding = bindingFor(scene, { name, text: name.length === 1 ? name : undefined }, bindings);
  return binding !== undefined && !binding.keys.includes(TEXT);
}

/** The first of an action's keys that would reach it now. */
export function keyFor(scene: Scene, id: ActionId, bindings: Binding[]): string | undefined {
  return ACTIONS[id].keys.find((name) => isShortcut(scene, name, bindings));
}
