// A run that is named after its changes has a name made for the eye: long, and in shorthand. The ear gets its number.
import { quote } from '../base/text.js';
import { changesName, isSelfNamed } from '../workflow/naming.js';
import type { State } from '../workflow/state.js';

interface Handle {
  readonly name: string;
  /** "Run 2". The baseline is run 1, as in the list of runs and in the plots. */
  readonly handle: string;
  readonly changes: string;
  /** It names several changes. */
  readonly isLong: boolean;
}

function handles({ patientCase }: State): Handle[] {
  return (patientCase?.runs ?? []).flatMap((run, at) =>
    // "Glenn" is well as it is, but the number in "HR 140" would run into the next one.
    isSelfNamed(run) && /[\d,]/.test(run.name)
      ? [
          {
            name: run.name,
            handle: `Run ${at + 2}`,
            changes: changesName(run.changes),
            isLong: run.name.includes(', '),
          },
        ]
      : [],
  );
}

/** What the prompt calls the selected run. */
export function selectedName(state: State): string {
  return handles(state).find(({ name }) => name === state.selected)?.handle ?? quote(state.selected);
}

/** Outside quotes, only a long name is surely a run's. */
export function withSpokenNames(text: string, state: State): string {
  return handles(state)
    .sort((a, b) => b.name.length - a.name.length)
    .reduce((said, { name, handle, isLong }) => {
      const named = [`Run ${quote(name)}`, quote(name)]
        .reduce((each, form) => each.replaceAll(form, handle), said)
        .replaceAll(quote(`${name} change`), `${handle} change`);
      return isLong ? named.replaceAll(name, handle) : named;
    }, text);
}

/** What each number stands for, ahead of an answer that sets these runs side by side. */
export function legendLines(state: State, names: readonly string[]): string[] {
  return handles(state)
    .filter(({ name }) => names.includes(name))
    .map(({ handle, changes }) => `${handle} has ${changes.replaceAll(', ', '; ') || 'no change'}.`);
}
