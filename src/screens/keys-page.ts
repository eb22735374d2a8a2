// The ? screen.
import { keyLabel } from '../tui/keys.js';
import { ACCENT, BOLD, MUTED, paragraph } from '../tui/spans.js';
import type { Line } from '../tui/spans.js';
import { ACTIONS } from '../workflow/actions/index.js';
import type { ACTION_GROUPS } from '../workflow/actions/index.js';
import type { State } from '../workflow/state.js';
import type { Binding, Context } from './bindings/binding.js';

const KEY_WIDTH = 13;

/** These act on the terminal itself, ahead of any binding. */
export const TERMINAL_KEYS = [
  ['Ctrl-C', 'Quit; it asks first if work would be lost, and a second Ctrl-C quits at once'],
  ['Ctrl-Z', 'Suspend; fg brings svsim back'],
  ['Ctrl-L', 'Draw the screen again'],
];

export function shownKeys({ shown, keys }: Binding): string {
  return shown ?? keyLabel(keys[0]);
}

function entry(keys: string, text: string, width: number, muted = false): Line[] {
  return paragraph(text, width - KEY_WIDTH, muted ? MUTED : undefined).map((line, at) => [
    [(at === 0 ? keys : '').padEnd(KEY_WIDTH), muted ? MUTED : BOLD],
    ...line,
  ]);
}

export function keysPage(
  contexts: readonly Context[],
  groups: typeof ACTION_GROUPS,
  state: State,
  width: number,
): Line[] {
  const section = (title: string, lines: Line[]): Line[] => [[[title, ACCENT]], ...lines, []];
  return [
    ...contexts.flatMap(({ title, bindings }) =>
      section(
        title,
        bindings.flatMap((binding) => entry(shownKeys(binding), binding.description, width)),
      ),
    ),
    ...paragraph(
      'While a field is in focus, letters type into it. Use the Ctrl keys or the menu there, or Tab to the output first.',
      width,
    ),
    [],
    ...groups.flatMap(({ title, ids }) =>
      section(
        title,
        ids.flatMap((id) => {
          const { keys, label, description, disabled } = ACTIONS[id];
          const reason = disabled?.(state);
          if (reason && ACTIONS[id].atBedside) return [];
          return entry(
            keys.map(keyLabel).join('  ') || 'menu',
            `${label}: ${description[0].toLowerCase()}${description.slice(1)}.${reason ? ` ${reason}` : ''}`,
            width,
            reason !== undefined,
          );
        }),
      ),
    ),
    ...TERMINAL_KEYS.flatMap(([key, description]) => entry(key, description, width)),
  ];
}
