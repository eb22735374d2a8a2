// The level that events have set each input to at some time. What the body makes of it is the engine's to say.
import { AMOUNTS } from '../vocabulary/course.js';
import type { TimedEvent } from '../vocabulary/course.js';
import type { InputKey, Inputs } from '../vocabulary/inputs.js';
import { put, valueFor } from './overlay.js';
import { runContext } from './settings.js';

/** It includes the events at that very time. An amount stays at 0, since each dose stands alone. */
export function levelsAt(baseline: Inputs, events: readonly TimedEvent[], time: number): Inputs {
  const past = events.filter(({ at }) => at <= time).toSorted((a, b) => a.at - b.at);
  let levels = { ...baseline };
  /** The slow changes, each until another event takes its input over. */
  const ramps = new Map<InputKey, (now: number) => number>();
  const advance = (now: number): void => ramps.forEach((ramp, key) => put(levels, key, ramp(now)));
  for (const { at, over = 0, changes } of past) {
    advance(at);
    const { circulation, ...settings } = changes;
    if (circulation) levels = runContext(levels, { circulation });
    for (const key of Object.keys(settings) as InputKey[]) {
      const [from, set] = [levels[key], settings[key]];
      if (set === undefined || AMOUNTS.includes(key)) continue;
      const to = set === 'baseline' ? baseline[key] : valueFor(key, set, baseline);
      put(levels, key, to);
      ramps.delete(key);
      if (over > 0 && typeof from === 'number' && typeof to === 'number')
        ramps.set(key, (now) => from + (to - from) * Math.min(1, (now - at) / over));
    }
  }
  advance(time);
  return levels;
}
