// From a baseline and its events to all that the engine needs to march them.
import { InputError, within } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { AMOUNTS } from '../vocabulary/course.js';
import type { CoursePlan, PlannedEvent, TimedEvent } from '../vocabulary/course.js';
import { INPUT_KEYS } from '../vocabulary/inputs.js';
import type { Changes, InputKey, Inputs } from '../vocabulary/inputs.js';
import { isReplumbed, resolveChanges } from './resolve-run.js';

function checkEvent({ at, over = 0, changes }: TimedEvent): void {
  if (!(at >= 0 && over >= 0 && at + over <= LIMITS.courseSeconds))
    throw new InputError(
      `An event must lie within the ${LIMITS.courseSeconds / 3600} hours that a course can last.`,
    );
  if (changes.response !== undefined)
    throw new InputError('response is not an event: in a course the body answers at its own pace.', [
      'response',
    ]);
  if (changes.grow !== undefined)
    throw new InputError('grow is not an event: a course lasts hours, and growth takes months.', ['grow']);
}

/** The changes so far, with those of one more event. A new operation brings its own devices, and a new rhythm its own rate. */
function laidOver(earlier: Changes, changes: Changes, baseline: Inputs): Changes {
  const before = earlier.circulation ?? baseline.circulation;
  const converts = (changes.circulation ?? before) !== before;
  const lapses = (key: InputKey): boolean =>
    (converts && isReplumbed(key)) ||
    (key === 'hr' && changes.rhythm !== undefined) ||
    (key === 'pacedRate' && changes.pacing === 'off');
  const kept = INPUT_KEYS.filter((key) => earlier[key] !== undefined && !lapses(key));
  const all: Changes = {
    circulation: before,
    ...Object.fromEntries(kept.map((key) => [key, earlier[key]])),
    ...changes,
  };
  for (const key of AMOUNTS) all[key] = Number(earlier[key] ?? 0) + (Number(changes[key]) || 0);
  return all;
}

/** Events at the same time keep their order. `nameOf` says which event an error or a warning is about. */
export function planCourse(
  baseline: Inputs,
  events: readonly TimedEvent[],
  nameOf = ({ at }: TimedEvent): string => `the event at ${at} s`,
): CoursePlan & { readonly warnings: readonly string[] } {
  if (events.length > LIMITS.courseEvents)
    throw new InputError(`The course has ${events.length} events. The limit is ${LIMITS.courseEvents}.`);
  const warnings = new Set<string>();
  let all: Changes = {};
  const planned = events
    .toSorted((a, b) => a.at - b.at)
    .map((event) =>
      within(nameOf(event), (): PlannedEvent => {
        checkEvent(event);
        all = laidOver(all, event.changes, baseline);
        // The usual range of an amount is that of one dose, not of the total.
        const doses = Object.fromEntries(AMOUNTS.map((key) => [key, Number(event.changes[key]) || 0]));
        const resolved = resolveChanges(baseline, { ...all, ...doses, response: 'reflex' });
        for (const warning of resolved.warnings) warnings.add(warning);
        const inputs = { ...resolved.inputs, ...Object.fromEntries(AMOUNTS.map((key) => [key, all[key]])) };
        const held = INPUT_KEYS.filter((key) => typeof all[key] === 'number');
        return { at: event.at, over: event.over ?? 0, changes: event.changes, inputs, held };
      }),
    );
  return { baseline, events: planned, warnings: [...warnings] };
}
