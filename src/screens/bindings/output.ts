// The keys of plots and studies, and those of any output.
import { INPUTS } from '../../vocabulary/inputs.js';
import { formatInput } from '../../grammar/parse.js';
import { WHEN } from '../../study/responses.js';
import type { Key } from '../../tui/keys.js';
import { cursorPoint, movePlotView, WHOLE_PLOT } from '../../tui/plot/view.js';
import type { PlotMove } from '../../tui/plot/view.js';
import { fieldsOf, formInputs } from '../../workflow/fields.js';
import { shownSheet } from '../../workflow/shown.js';
import type { Controls, Scene } from '../model.js';
import { contentOf, pageCount } from '../output/content.js';
import { lockOf, nudge } from '../rows.js';
import type { Binding, Context } from './binding.js';

function plotBinding(
  moves: Record<string, PlotMove>,
  shown: string,
  description: string,
  hint?: string,
): Binding {
  const run = (app: Controls, { name }: Key): void => {
    const content = contentOf(app);
    if (content.kind === 'plot')
      app.set({
        plotView: movePlotView(content.plot, app.model.plotView ?? WHOLE_PLOT, moves[name], content.size),
      });
  };
  return { keys: Object.keys(moves), shown, description, hint, run };
}

export const PLOT: Context = {
  title: 'Plots',
  bindings: [
    plotBinding(
      { left: 'left', right: 'right', up: 'up', down: 'down' },
      '↑↓←→',
      'Move the cursor, which reads out the values',
      'cursor',
    ),
    plotBinding({ '+': 'zoomIn', '=': 'zoomIn', '-': 'zoomOut' }, '+ -', 'Zoom in and out', 'zoom'),
    plotBinding(
      {
        'shift+left': 'panLeft',
        'shift+right': 'panRight',
        'shift+up': 'panUp',
        'shift+down': 'panDown',
        home: 'panLeft',
        end: 'panRight',
        pageup: 'panUp',
        pagedown: 'panDown',
      },
      'Shift-↑↓←→',
      'Pan; Home, End, PgUp and PgDn do the same',
      'pan',
    ),
    plotBinding({ 0: 'reset' }, '0', 'Show the whole plot again'),
  ],
};

function keep(app: Controls): void {
  const content = contentOf(app);
  const { study } = app.state;
  const point =
    content.kind === 'plot' ? cursorPoint(content.plot, app.model.plotView ?? WHOLE_PLOT) : undefined;
  const axes = study?.kind === 'sweep' ? study.sweep.axes.length : 0;
  // Two inputs that are drawn as curves leave the cursor naming only one of them.
  const named = axes === 1 || (content.kind === 'plot' && content.plot.kind === 'heat');
  app.act('keep', point && named ? [point.x, point.y].slice(0, axes).map(String) : []);
}

export const STUDY: Context = {
  title: 'Studies',
  bindings: [
    {
      keys: ['enter'],
      description: 'Accept the fit, or make a run of the solution or of the point under the cursor',
      hint: ({ state }) => (state.study?.kind === 'fit' ? 'accept the fit' : 'make it a run'),
      when: ({ state, model }) =>
        state.view.kind === 'study' && state.study?.kind !== 'uncertainty' && !model.dialog,
      run: keep,
    },
    {
      keys: ['space'],
      description: 'Turn to the next page',
      hint: 'next page',
      when: (scene) => pageCount(scene) > 1,
      run: (app) => app.set({ page: (app.model.page + 1) % pageCount(app), scroll: { row: 0, column: 0 } }),
    },
  ],
};

function hasKnob({ state, model }: Scene): boolean {
  return (
    model.knob !== undefined &&
    state.step === 'modify' &&
    !shownSheet(state) &&
    !lockOf(state) &&
    !fieldsOf(state)(model.knob).disabled
  );
}

export const OUTPUT: Context = {
  title: 'Any output',
  bindings: [
    {
      keys: ['<', '>', ',', '.'],
      shown: '< >',
      description: 'Nudge the input that you last changed, while watching the output',
      hint: ({ state, model: { knob } }) =>
        knob === 'response'
          ? WHEN[formInputs(state).response]
          : knob
            ? `${INPUTS[knob].label} ${formatInput(knob, fieldsOf(state)(knob).value)}`
            : '',
      when: hasKnob,
      run: (app, { name }) =>
        app.model.knob && nudge(app, app.model.knob, name === '<' || name === ',' ? -1 : 1),
    },
    {
      keys: ['esc'],
      description: 'Go back to the heart, and from there to the controls',
      hint: (scene) => (contentOf(scene).kind === 'heart' ? '' : 'heart'),
      run: (app) =>
        contentOf(app).kind === 'heart'
          ? app.set({ pane: 'controls' })
          : app.session.patch({ view: { kind: 'heart' } }),
    },
  ],
};
