// What the full-screen app remembers beyond the workflow: focus, scrolling, and text being typed.
import type { InputKey } from '../vocabulary/inputs.js';
import type { Grid } from '../tui/grid.js';
import type { PlotView } from '../tui/plot/view.js';
import type { Line } from '../tui/spans.js';
import type { Scroll } from '../tui/table-lines.js';
import type { Size } from '../tui/terminal.js';
import type { TextEdit } from '../tui/text-edit.js';
import type { Theme } from '../tui/theme.js';
import type { ActionId } from '../workflow/actions/index.js';
import type { Session } from '../workflow/session.js';
import type { State, Step } from '../workflow/state.js';
import type { Notice } from '../workflow/store.js';
import type { Choice, Prompt, Ui } from '../workflow/ui.js';

export interface ListDialog {
  readonly kind: 'list';
  readonly choice: Choice<unknown>;
  readonly filter: string;
  /** Among the options that pass the filter. */
  readonly at: number;
  /** Set in a list of tick boxes. */
  readonly ticked?: readonly unknown[];
}

export interface PromptDialog {
  readonly kind: 'prompt';
  readonly prompt: Prompt<unknown>;
  /** The files that Tab could not choose between. */
  readonly completions?: readonly string[];
  readonly edit: TextEdit;
  readonly error?: string;
}

export interface NotesDialog {
  readonly kind: 'notes';
  readonly original: string;
  onEdit(text: string): void;
  readonly edit: TextEdit;
  /** Esc has been pressed once on changed notes. */
  readonly leaving?: boolean;
  readonly error?: string;
}

export interface PageDialog {
  readonly kind: 'page';
  readonly title: string;
  readonly top: number;
  lines(width: number): Line[];
}

export type Dialog = (ListDialog | PromptDialog | NotesDialog | PageDialog) & {
  /** It stands in a panel beside the output, with its text scrolled this far. */
  readonly beside?: { readonly top: number };
};

export interface Model {
  readonly pane: 'controls' | 'output';
  /** The id of the focused row on each control screen. */
  readonly focus: Readonly<Record<Step, string>>;
  readonly unfolded: readonly string[];
  readonly edit?: TextEdit;
  /** Why the text in `edit` was refused. */
  readonly editError?: string;
  /** The input that was last changed in this case's runs, which can be nudged from the output too. */
  readonly knob?: InputKey;
  /** The id of the focused label on the heart. */
  readonly label?: string;
  /** The result whose row was moved to, or looked up in the menu. */
  readonly marked?: string;
  readonly scroll: Scroll;
  readonly plotView?: PlotView;
  /** In a study: 0 for the overview, then each of its tables. */
  readonly page: number;
  /** The question that has the keys. */
  readonly dialog?: Dialog;
  /** A question beside the output that has not: it is under a popup, or answered while its action works on. */
  readonly panel?: Dialog;
  /** Tab has taken the keys from the panel to the output. */
  readonly looking?: boolean;
  readonly notice?: Notice;
  /** Loaded at the first visit to the bedside. */
  readonly bedside?: { draw(scene: Scene, size: Size): Grid; hasArrested(): boolean };
}

export const INITIAL_MODEL: Model = {
  pane: 'controls',
  focus: { type: '', bsa: 'bsa', tuning: 'hr', modify: 'run' },
  unfolded: [],
  scroll: { row: 0 },
  page: 0,
};

/** All that a frame is drawn from. */
export interface Scene {
  readonly state: State;
  readonly model: Model;
  readonly size: Size;
  readonly theme: Theme;
}

/** What a key may do. */
export interface Controls extends Scene {
  readonly session: Session;
  readonly ui: Ui;
  set(change: Partial<Model>): void;
  /** Starts an action, and holds later keys until it has finished or asks something. */
  act(id: ActionId, answers?: readonly string[]): void;
  /** The same for any exchange with the user. */
  start(work: () => Promise<unknown>): void;
  /** Shows a dialog, and resolves with its answer. */
  open(dialog: Dialog): Promise<unknown>;
  /** Closes the dialog. With no answer, the user backed out. */
  answer(value?: unknown): void;
  /** Does something before the next key, once the action under way has finished. */
  afterwards(work: () => void): void;
}

/** Whether the keys are the output's, or will be once a popup closes. */
export function hasOutputFocus({ dialog, panel, looking, pane }: Model): boolean {
  return (dialog?.beside ?? panel) ? looking === true : pane === 'output';
}
