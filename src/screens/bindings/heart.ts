// The keys of the heart's labels.
import { RESULT_KEYS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import type { Key } from '../../tui/keys.js';
import { explainOneOf } from '../../workflow/actions/studies/why.js';
import { runOnHeart } from '../../workflow/shown.js';
import type { Controls, Scene } from '../model.js';
import { paneHeart } from '../output/content.js';
import type { Context } from './binding.js';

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
