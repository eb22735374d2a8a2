import type { Sheet } from '../../figures/sheet.js';
import { OUTDATED } from '../edits.js';
import { isTuned } from '../select.js';
import type { Session } from '../session.js';
import type { State, View } from '../state.js';
import type { Choice, Ui } from '../ui.js';

export interface Action {
  /** Short, for a footer or a menu. */
  readonly label: string;
  readonly description: string;
  /** In the full-screen app. A letter works wherever it cannot be typing. */
  readonly keys: readonly string[];
  /** In the line mode; the first is the one taught. What follows the words answers the action's questions. */
  readonly words: readonly string[];
  /** What may follow the words, one name for each question. */
  readonly takes?: readonly string[];
  /** A list that offers it, and its key there. If it takes anything, the item in focus is its first answer. */
  readonly inList?: {
    readonly list: NonNullable<Choice<unknown>['list']>;
    readonly key: string;
    readonly label: string;
    readonly onItem: boolean;
  };
  /** It belongs to the bedside, and is not listed while it cannot be done. */
  readonly atBedside?: true;
  /** Why it cannot be done now. */
  disabled?(state: State): string | undefined;
  run(session: Session, ui: Ui): void | Promise<void>;
}

export function needsCase({ patientCase }: State): string | undefined {
  return patientCase ? undefined : 'Run the baseline first.';
}

/** For what builds on the baseline: it must be the one on the form, with today's results. */
export function needsBaseline(state: State): string | undefined {
  if (state.patientCase && state.step !== 'modify' && !isTuned(state))
    return 'The inputs have changed. Run the baseline again first.';
  return needsCase(state);
}

export function needsEditable(state: State): string | undefined {
  return needsBaseline(state) ?? (state.outdated ? OUTDATED : undefined);
}

export async function show(session: Session, ui: Ui, view: View): Promise<void> {
  session.patch({ view });
  await ui.show();
}

/** Shows findings, a plot and tables about the open case. They are marked as old once the case changes. */
export function showSheet(session: Session, ui: Ui, sheet: Sheet): Promise<void> {
  return show(session, ui, { kind: 'sheet', sheet, of: session.state.patientCase });
}
