// Asks the engine for a course in parts, so that it shows progress and can be stopped.
import { clamp } from '../../base/maths.js';
import type { Engine } from '../../engine/host/engine.js';
import type { CourseRequest, Sample, Stretch } from '../../vocabulary/course.js';
import type { Control } from '../control.js';

/** s. Each part repeats a little of the one before, so short ones are wasteful. */
const [SHORTEST_PART, LONGEST_PART] = [600, 3600];

/** The same stretch as one request would give. */
export async function marchInParts(
  engine: Engine,
  { plan, times, resume }: Pick<CourseRequest, 'plan' | 'times' | 'resume'>,
  { signal, onProgress }: Control,
): Promise<Stretch> {
  const [start, end] = [resume?.readyAt ?? 0, times[times.length - 1]];
  const part = clamp((end - start) / 10, SHORTEST_PART, LONGEST_PART);
  const samples: Sample[] = [];
  for (let until = Math.min(end, start + part); ; until = Math.min(end, until + part)) {
    const wanted = times.slice(samples.length).filter((time) => time <= until);
    const asked = wanted.at(-1) === until ? wanted : [...wanted, until];
    const stretch = await engine.course({ plan, times: asked, resume }, signal);
    samples.push(...stretch.samples.slice(0, wanted.length));
    resume = stretch.checkpoint ?? resume;
    const isOver = stretch.arrest !== undefined || until === end;
    onProgress?.(isOver ? 1 : (until - start) / (end - start));
    if (isOver) return { ...stretch, samples, checkpoint: resume };
  }
}

/** The control for one of several marches that follow each other. */
export function partOf({ signal, onProgress }: Control, at: number, count: number): Control {
  return { signal, onProgress: (share) => onProgress?.((at + share) / count) };
}
