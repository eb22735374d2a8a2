// The keys of tables, and of pages of findings.
import { RESULT_KEYS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Key } from '../../tui/keys.js';
import { moved } from '../../tui/scroll.js';
import { clamp } from '../../base/maths.js';
import type { Scroll } from '../../tui/table-lines.js';
import { ACTIONS } from '../../workflow/actions/index.js';
import { explainOneOf } from '../../workflow/actions/studies/why.js';
import { runOnHeart } from '../../workflow/shown.js';
import { layoutOf } from '../layout.js';
import type { Controls, Scene } from '../model.js';
import { contentOf } from '../output/content.js';
import { VERTICAL } from './binding.js';
import type { Context } from './binding.js';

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

/** Where Why can be asked of a row, the arrows move among the rows. */
function choosesRows({ state, model }: Scene): boolean {
  const { kind } = state.view;
  return (kind === 'summary' || kind === 'results') && !model.dialog && !ACTIONS.why.disabled?.(state);
}

/** The table's results, each with its line. `marked` is the place of the marked one, if that is in sight. */
function rowsOf(scene: Scene): { rows: [string, number][]; top: number; page: number; marked?: number } {
  const content = contentOf(scene);
  if (content.kind !== 'table') return { rows: [], top: 0, page: 0 };
  const { lineOf, top, page } = content.layout;
  const rows = [...lineOf];
  const at = rows.findIndex(([key, line]) => key === scene.model.marked && line >= top && line < top + page);
  return { rows, top, page, marked: at < 0 ? undefined : at };
}

/** Beyond the first row and the last, it scrolls. */
function moveRow(app: Controls, key: Key): void {
  const { rows, top, page, marked } = rowsOf(app);
  const down = key.name === 'down';
  const inSight = rows.filter(([, line]) => line >= top && line < top + page);
  const next: [string, number] | undefined =
    marked === undefined ? inSight.at(down ? 0 : -1) : rows[marked + (down ? 1 : -1)];
  if (!next) return scroll(app, key);
  const [result, line] = next;
  app.set({ marked: result, scroll: { ...app.model.scroll, row: clamp(top, line - page + 1, line) } });
}

/** The marked result, if the selected run has it. */
function markedResults(scene: Scene): ResultKey[] {
  const results = runOnHeart(scene.state)?.results;
  return choosesRows(scene) && rowsOf(scene).marked !== undefined
    ? RESULT_KEYS.filter((key) => key === scene.model.marked && typeof results?.[key] === 'number')
    : [];
}

export const SCROLLING: Context = {
  title: 'Tables and pages',
  bindings: [
    {
      keys: ['up', 'down'],
      shown: '↑↓',
      description: "Move among a modified run's results",
      hint: 'row',
      when: choosesRows,
      run: moveRow,
    },
    {
      keys: ['W'],
      description: 'Once you have moved to a result, explain why it changed',
      when: (scene) => markedResults(scene).length > 0,
      run: (app) => app.start(() => explainOneOf(app.session, app.ui, markedResults(app))),
    },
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
