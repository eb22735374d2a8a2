// The keys of the monitor, and the way back to it.
import { ACTIONS } from '../../workflow/actions/index.js';
import type { ActionId } from '../../workflow/actions/index.js';
import { isWide } from '../layout.js';
import type { Scene } from '../model.js';
import type { Binding, Context } from './binding.js';

function acting(id: ActionId, keys: string[], hint: Binding['hint'], when?: Binding['when']): Binding {
  return { keys, description: ACTIONS[id].description, hint, when, run: (app) => app.act(id) };
}

const isAlive = ({ model }: Scene): boolean => !model.bedside?.hasArrested();
const showsHeart = ({ state: { view } }: Scene): boolean => view.kind === 'monitor' && view.heart === true;

export const MONITOR: Context = {
  title: 'The monitor',
  bindings: [
    acting('pause', ['space'], ({ state }) => (state.bedside?.playing ? 'pause' : 'run'), isAlive),
    acting('treat', ['T', 'ctrl+t'], 'treat', isAlive),
    acting('stopTreatment', ['x'], 'stop', isAlive),
    acting('event', ['e'], 'event', isAlive),
    acting('bloodGas', ['g'], 'gas'),
    {
      keys: ['+', '=', '-'],
      shown: '+ -',
      description: 'Run the clock faster or slower; from ×10 the monitor sweeps trends',
      hint: 'speed',
      when: isAlive,
      run: (app, { name }) => app.act(name === '-' ? 'slower' : 'faster'),
    },
    acting('skip', ['right', 's', '>'], 'skip', isAlive),
    acting('rewind', ['left', 'r', '<'], 'go back'),
    acting('leaveBedside', ['esc'], 'leave'),
    acting('trends', ['t'], 'trends'),
    acting('flowsheet', ['f'], 'flowsheet'),
    acting('overlay', ['o'], ({ state }) =>
      state.patientCase?.courses?.some(({ name }) => name !== state.attempt) ? 'overlay' : '',
    ),
    acting('whyBetween', ['W'], 'why'),
    {
      keys: ['h'],
      description: 'Show the heart in place of the traces; a wide screen has both',
      hint: (scene) => (showsHeart(scene) ? 'traces' : 'heart'),
      when: ({ size }) => !isWide(size),
      run: (app) => app.act(showsHeart(app) ? 'vitals' : 'heart'),
    },
  ],
};

export const BACK_TO_MONITOR: Context = {
  title: 'Trends and the flowsheet',
  bindings: [{ ...acting('vitals', ['esc', 'tab'], 'monitor'), description: 'Go back to the monitor' }],
};

/** The actions whose own keys work at the bedside. Any other letter would leave it by a slip. */
// prettier-ignore
export const AT_BEDSIDE: readonly ActionId[] = ['undo', 'redo', 'beginArchiving', 'exportCase', 'worksheet', 'csv', 'notes', 'about', 'quit'];
