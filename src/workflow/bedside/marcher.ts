// Asks the engine for stretches of a course, each from the nearest checkpoint that serves it.
import type { Engine } from '../../engine/host/engine.js';
import { serves } from '../../vocabulary/course.js';
import type { Checkpoint, CourseRequest, Moment, Stretch } from '../../vocabulary/course.js';

/** The latest are all kept, for a step back. Older ones are thinned, so that a day keeps no more than an hour. */
const [RECENT, MOST] = [30, 150];

export type Moments = Omit<Stretch, 'samples'> & { readonly samples: readonly Moment[] };

/** From `from` in steps, and then `to` itself. */
export function timesBetween(from: number, to: number, step: number): number[] {
  const count = Math.max(0, Math.ceil((to - from) / step));
  return [...Array.from({ length: count }, (_, at) => from + at * step), to];
}

export class Marcher {
  readonly #engine: Engine;
  /** In the order in which they were made. */
  #kept: Checkpoint[] = [];

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  async march(request: Pick<CourseRequest, 'plan' | 'times' | 'wavesFrom'>): Promise<Moments> {
    const from = Math.min(request.times[0], request.wavesFrom ?? Infinity);
    const resume = this.#kept
      .toSorted((a, b) => b.readyAt - a.readyAt)
      .find((checkpoint) => serves(checkpoint, request.plan, from));
    const stretch = await this.#engine.course({ ...request, detailed: true, resume });
    if (stretch.checkpoint) this.#keep(stretch.checkpoint);
    return stretch as Moments;
  }

  #keep(checkpoint: Checkpoint): void {
    const kept = this.#kept;
    if (kept.some(({ readyAt, past }) => readyAt === checkpoint.readyAt && past === checkpoint.past)) return;
    kept.push(checkpoint);
    if (kept.length <= MOST) return;
    // The one that is least missed lies closest between its neighbours.
    const gaps = kept.slice(1, -RECENT).map((_, at) => Math.abs(kept[at + 2].readyAt - kept[at].readyAt));
    kept.splice(1 + gaps.indexOf(Math.min(...gaps)), 1);
  }
}
