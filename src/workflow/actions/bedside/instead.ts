// What the actions of a steady case mean at the bedside.
import type { Session } from '../../session.js';
import type { Ui } from '../../ui.js';
import type { Action } from '../action.js';
import { order, stop } from './give.js';
import { whyBetween } from './review.js';
import { clockOf, leave, showMonitor } from './visit.js';

/** An order whose first words are given, and whose rest came with the command. */
function ordering(menu: 'treatments' | 'events', start = ''): Action['run'] {
  return (session: Session, ui: Ui) =>
    order(session, ui, menu, [start, ui.takeAnswer?.(), ui.takeAnswer?.()].filter(Boolean).join(' '));
}

const INSTEAD: Partial<Record<string, Action['run']>> = {
  treat: ordering('treatments'),
  fluid: ordering('treatments', 'bolus'),
  ventilate: ordering('treatments', 'ventilate'),
  extubate: ordering('treatments', 'extubate'),
  stopTreatment: stop,
  set: ordering('events'),
  circulation: ordering('events', 'circulation'),
  exercise: ordering('events', 'met'),
  why: whyBetween,
  heart: (session, ui) => showMonitor(session, ui, true),
  back: leave,
};

/** These mean the same here. Any other is about the steady runs, and so leaves the bedside first. */
// prettier-ignore
const UNCHANGED = [
  'bedside', 'undo', 'redo', 'beginArchiving', 'exportCase', 'worksheet', 'csv', 'notes', 'id', 'about', 'quit',
];

/** Makes ready for an action, and returns what is to be done in its place, if anything is. */
export async function insteadOf(
  session: Session,
  id: string,
  action: Action,
): Promise<Action['run'] | undefined> {
  clockOf(session).keep();
  const stays = action.atBedside ?? (id in INSTEAD || UNCHANGED.includes(id));
  if (!stays && !action.disabled?.(session.state)) await leave(session);
  return INSTEAD[id];
}
