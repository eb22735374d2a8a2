// A followed course, for scripts. Times are in seconds.
import type { CsvValue } from '../../base/csv.js';
import { eventWords } from '../../case/course.js';
import type { Arrest, TimedEvent } from '../../vocabulary/course.js';
import { RESULT_KEYS } from '../../vocabulary/results.js';
import type { Results } from '../../vocabulary/results.js';
import type { Followed, Observation } from './follow.js';

export interface CourseOutput {
  readonly name: string;
  readonly for: number;
  /** The last is at the end, or at the arrest. */
  readonly samples: readonly ({ readonly time: number } & Results)[];
  readonly events: readonly Required<TimedEvent>[];
  readonly outcome: 'alive' | 'arrest';
  readonly arrestTime: number | null;
  readonly cause: Arrest['cause'] | null;
  /** When the patient was failing. */
  readonly failing: readonly Spell[];
  readonly warnings: readonly string[];
}

export interface Spell {
  readonly from: number;
  readonly to: number;
}

/** Each from the first point at which the patient is failing to the last. */
export function failingSpells(points: readonly Observation[]): Spell[] {
  const spells: Spell[] = [];
  points.forEach(({ time, state }, at) => {
    if (state === 'stable') return;
    const open = at > 0 && points[at - 1].state !== 'stable' ? spells.pop() : undefined;
    spells.push({ from: open?.from ?? time, to: time });
  });
  return spells;
}

export function courseJson({ course, samples, trend, arrest, warnings }: Followed): CourseOutput {
  return {
    name: course.name,
    for: course.for,
    samples: samples.map(({ time, results }) => ({ time, ...results })),
    events: course.events.map(({ at, over = 0, changes }) => ({ at, over, changes })),
    outcome: arrest ? 'arrest' : 'alive',
    arrestTime: arrest?.time ?? null,
    cause: arrest?.cause ?? null,
    failing: failingSpells([...trend, ...samples].sort((a, b) => a.time - b.time)),
    warnings,
  };
}

/** A row for each sample. An event is listed in the first row that shows it. */
export function courseRows(id: string, followed: readonly Followed[]): CsvValue[][] {
  return [
    ['id', 'course', 'time', 'state', 'cause', 'events', ...RESULT_KEYS],
    ...followed.flatMap(({ course, samples, arrest }) =>
      samples.map(({ time, state, results }, n) => [
        ...[id, course.name, time, state, state === 'arrest' ? arrest?.cause : null],
        course.events
          .filter(({ at }) => n > 0 && at >= samples[n - 1].time && at < time)
          .map(eventWords)
          .join('; '),
        ...RESULT_KEYS.map((key) => results[key]),
      ]),
    ),
  ];
}
