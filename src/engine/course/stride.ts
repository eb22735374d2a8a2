// Hours need longer strides. While nothing fast is moving, the last breath is repeated and only the slow states advance.
// The strides depend on the patient and the events alone, so no speed of play changes a number.
import type { Figures } from '../model/readings.js';
import type { CourseState } from './state.js';

/** s that are marched between two looks at the patient. */
const MARCHED = 6;
const [SHORTEST, LONGEST] = [4, 120];
/** The relative change from one look to the next that is calm enough to stride further, and that calls for shorter strides. */
const [CALM, RESTLESS] = [1e-3, 2e-3];
/** An effector with a longer lag than this, in s, moves during a stride too. */
export const SLOW = 100;

/** At the end of a period: the s for which it may now be repeated. */
export function nextStride(
  { stride, signals, timeline }: CourseState,
  { atrium, rate, ejected }: Figures,
): number {
  if (stride.marched < MARCHED) return 0;
  const seen = [signals.pressure, signals.saturation, signals.paco2, atrium + 30, rate, ejected];
  const change = Math.max(...seen.map((value, n) => Math.abs(value / (stride.seen[n] ?? 0) - 1)));
  const length =
    change < CALM
      ? Math.max(SHORTEST, 2 * stride.length)
      : change < RESTLESS
        ? stride.length
        : stride.length / 3;
  const longest = Math.min(LONGEST, ...timeline.ramps.map(({ start, end }) => (end - start) / 30));
  Object.assign(stride, { seen, marched: 0, length: length < SHORTEST ? 0 : Math.min(length, longest) });
  return stride.length;
}
