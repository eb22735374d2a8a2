import { INPUTS } from '../../case/inputs.js';
import { formatInput } from '../../case/parse.js';
import { RESULT_KEYS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { runOnHeart, shownSheet } from '../../workflow/shown.js';
import type { Key } from '../../tui/keys.js';
import { cursorPoint, movePlotView, WHOLE_PLOT } from '../../tui/plot/view.js';
import type { PlotMove } from '../../tui/plot/view.js';
import { moved } from '../../tui/scroll.js';
import type { Scroll } from '../../tui/table-lines.js';
import { WHEN } from '../../study/responses.js';
import { explainOneOf } from '../../workflow/actions/why.js';
import { fieldsOf, formInputs } from '../../workflow/fields.js';
import { layoutOf } from '../layout.js';
import type { Controls, Scene } from '../model.js';
import { contentOf, pageCount, paneHeart } from '../output/content.js';
import { lockOf, nudge } from '../rows.js';
import { VERTICAL } from './binding.js';
import type { Binding, Context } from './binding.js';

const ARROWS = ['up', 'down', 'left', 'right'];
/** A cell is about twice as tall as it is wide. */
const ROW_IN_COLUMNS = 2;

const hasResults = ({ state }: Scene): boolean => runOnHeart(state) !== undefined;

/** Up and down walk the labels of one side and then the other, so that each is reached; left and right cross over. */
function moveLabel(app: Controls, { name }: Key): void {
  const { labels, focus, grid } = paneHeart(app);
  const from = labels.find(({ id }) => id === focus);
  if (!from) return;
  const sign = name === 'up' || name === 'left' ? -1 : 1;
  if (name === 'up' || name === 'down') {
    const side = ({ x }: { x: number }): number => Number(x >= grid.width / 2);
    const order = labels.toSorted((a, b) => side(a) - side(b) || a.y - b.y || a.x - b.x);
    return app.set({ label: order[(order.indexOf(from) + sign + order.length) % order.length].id });
  }
  const distance = ({ x, y }: { x: number; y: number }): number =>
    Math.abs(x - from.x) + 3 * ROW_IN_COLUMNS * Math.abs(y - from.y);
  const beyond = labels
    .filter(({ x }) => sign * (x - from.x) > grid.width / 6)
    .sort((a, b) => distance(a) - distance(b));
  app.set({ label: beyond.at(0)?.id ?? focus });
}

function openLabel(app: Controls): void {
  const { labels, focus } = paneHeart(app);
  const label = labels.find(({ id }) => id === focus);
  if (label) app.session.patch({ view: { kind: 'plot', plot: label.plot } });
}

/** The results that each label gives, where its id does not name them. */
const LABELLED: Partial<Record<string, readonly ResultKey[]>> = {
  aorta: ['aortaSat', 'aortaMean'],
  ventricle: ['ventricleEdp'],
  loop: ['ef'],
};

/** The results of the label that the user has moved to. */
function labelResults(scene: Scene): readonly ResultKey[] {
  const { label } = scene.model;
  const results = runOnHeart(scene.state)?.results;
  if (!label || !results) return [];
  const named = ['Mean', 'Flow', 'Pressure', 'Gradient', 'Sat'].map((kind) => `${label}${kind}`);
  return (LABELLED[label] ?? RESULT_KEYS.filter((key) => named.includes(key))).filter(
    (key) => results[key] !== null && results[key] !== 0,
  );
}

export const HEART: Context = {
  title: 'The heart',
  bindings: [
    {
      keys: ARROWS,
      shown: '↑↓←→',
      description: 'Move between the labels',
      hint: 'label',
      when: hasResults,
      run: moveLabel,
    },
    { keys: ['enter'], description: "Open the label's plot", hint: 'plot', when: hasResults, run: openLabel },
    {
      keys: ['W'],
      description: 'Once you have moved to a label, explain why its numbers changed',
      when: (scene) => !scene.model.dialog && labelResults(scene).length > 0,
      run: (app) => app.start(() => explainOneOf(app.session, app.ui, labelResults(app))),
    },
  ],
};

/** The furthest that the table or page on show can scroll. */
function lastOf(scene: Scene): Required<Scroll> {
  const content = contentOf(scene);
  if (content.kind === 'table') return content.layout.last;
  const rows = content.kind === 'page' ? content.lines.length : 0;
  return { row: Math.max(0, rows - layoutOf(scene).output.height), column: 0 };
}

function scroll(app: Controls, { name }: Key): void {
  const [content, last] = [contentOf(app), lastOf(app)];
  const axis = name === 'left' || name === 'right' ? 'column' : 'row';
  const from = Math.min(
    app.model.scroll[axis] ?? (content.kind === 'table' ? content.layout.column : 0),
    last[axis],
  );
  const page = Math.max(1, layoutOf(app).output.height - 5);
  app.set({ scroll: { ...app.model.scroll, [axis]: moved(from, name, last[axis] + 1, page) } });
}

export const SCROLLING: Context = {
  title: 'Tables and pages',
  bindings: [
    {
      keys: VERTICAL,
      shown: '↑↓',
      description: 'Scroll',
      hint: (scene) => (lastOf(scene).row > 0 ? 'scroll' : ''),
      run: scroll,
    },
    {
      keys: ['left', 'right'],
      shown: '←→',
      description: 'Show other columns',
      hint: (scene) => (lastOf(scene).column > 0 ? 'columns' : ''),
      run: scroll,
    },
  ],
};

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
