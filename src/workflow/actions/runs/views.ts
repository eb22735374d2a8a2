// The guide's Output screen and its tools.
import { flaggedName } from '../../../vocabulary/run.js';
import { allRuns, runId } from '../../select.js';
import type { View } from '../../state.js';
import { needsCase, show } from '../action.js';
import type { Action } from '../action.js';
import { plotOptions, showPicture } from './pictures.js';

function showing(kind: Exclude<View['kind'], 'plot' | 'sheet'>): Pick<Action, 'run'> {
  return { run: (session, ui) => show(session, ui, { kind }) };
}

export const VIEW_ACTIONS = {
  heart: {
    label: 'Heart',
    description: 'Show the heart, or describe the path of the blood',
    keys: ['h'],
    words: ['heart'],
    ...showing('heart'),
  },
  summary: {
    label: 'Summary',
    description: 'Show the main results, what changed, and every warning',
    keys: ['s'],
    words: ['summary', 'warnings'],
    disabled: needsCase,
    ...showing('summary'),
  },
  results: {
    label: 'Full Results',
    description: 'Show every result of the selected runs',
    keys: ['t'],
    words: ['results', 'table'],
    disabled: needsCase,
    ...showing('results'),
  },
  inputs: {
    label: 'Compare Inputs',
    description: 'Show every input of the selected runs',
    keys: ['i'],
    words: ['inputs'],
    disabled: needsCase,
    ...showing('inputs'),
  },
  plots: {
    label: 'Plots',
    description: 'Choose a pressure or flow trace, or the pressure-volume loops',
    keys: ['p'],
    words: ['plot', 'plots'],
    takes: ['name'],
    disabled: needsCase,
    async run(session, ui) {
      await session.traced();
      const { state } = session;
      const options = plotOptions(state);
      const initial = state.view.kind === 'plot' ? state.view.plot : undefined;
      const plot = await ui.choose({ title: 'Plots', options, initial, filter: true });
      if (plot) await showPicture(session, ui, plot);
    },
  },
  loops: {
    label: 'Loops',
    description: "Show the ventricle's pressure-volume loops",
    keys: ['v'],
    words: ['loops', 'loop'],
    disabled: needsCase,
    run: (session, ui) => show(session, ui, { kind: 'plot', plot: 'loop' }),
  },
  selectRuns: {
    label: 'Select Runs',
    description: 'Choose which runs the summary, tables and plots show',
    keys: ['k'],
    words: ['select runs'],
    disabled: needsCase,
    async run(session, ui) {
      await session.computed();
      const options = allRuns(session.state).map((run) => ({
        value: runId(run),
        label: flaggedName(run),
        names: [run.name],
      }));
      const ids = options.map(({ value }) => value);
      const ticked = await ui.tick({
        title: 'Select Runs',
        options,
        ticked: ids.filter((id) => !session.state.hidden.includes(id)),
      });
      if (ticked) session.patch({ hidden: ids.filter((id) => !ticked.includes(id)) });
    },
  },
  differences: {
    label: 'Differences',
    description: 'Switch between values and changes from the baseline',
    keys: ['d'],
    words: ['differences'],
    disabled: needsCase,
    run(session) {
      session.patch({ showChange: !session.state.showChange });
      session.notify(
        session.state.showChange
          ? 'Modified runs now show their change from the baseline.'
          : 'Modified runs now show their values.',
      );
    },
  },
} satisfies Record<string, Action>;
