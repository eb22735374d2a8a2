// The one door to a course: a stretch of it, with the samples and waves that were asked for.
import { pastOf, serves } from '../../vocabulary/course.js';
import type { Arrest, CourseRequest, Moment, Sample, Stretch } from '../../vocabulary/course.js';
import { endTidal } from '../model/gases/carbon-dioxide.js';
import { LEAST_RESERVE } from '../model/control/signals.js';
import { Course } from './course.js';
import { firstState, soundBaseline } from './start.js';
import type { CourseState } from './state.js';
import { WaveRecorder } from './waves.js';
import { LITRES_A_MINUTE } from '../model/circuit.js';

/** s before the end from which each period's start is kept. It is longer than any stride. */
const KEPT_FROM = 180;
/** s by which the gases advance at a time within a stride. */
const GAS_STEP = 6;

export function march({ plan, times, detailed, wavesFrom, resume }: CourseRequest): Stretch {
  const end = times[times.length - 1];
  const baseline = soundBaseline(plan);
  const usable =
    resume && serves(resume, plan, Math.min(times[0], wavesFrom ?? Infinity)) ? resume : undefined;
  const state = usable ? (structuredClone(usable.state) as CourseState) : firstState(baseline);
  const course = new Course(plan, baseline.tuned, state);
  const recorder = wavesFrom === undefined ? undefined : new WaveRecorder(wavesFrom, end);

  const samples: (Sample | Moment)[] = [];
  let last: Moment | undefined;
  /** Nothing changes for a sample until the beat that is under way has ended. */
  const sampleBefore = (time: number): void => {
    let now: Moment | undefined;
    for (let at = times[samples.length]; at < time; at = times[samples.length]) {
      last = now = now ? { ...now, time: at } : course.moment(at);
      samples.push(detailed ? now : { time: at, results: now.results });
    }
  };
  const record = (place: number, start: number): void => {
    if (!recorder || start > end) return;
    const { pump, patient, readings } = course.latest;
    const signs = {
      etco2: endTidal(state.stores.alveoli.pco2, LITRES_A_MINUTE * readings.figures.lungFlow, patient),
      myocardialO2: state.signals.heartReserve - LEAST_RESERVE,
    };
    recorder.add(pump.period, place, start, pump.lengths[place], signs);
  };

  let kept = usable && { readyAt: usable.readyAt, state: usable.state };
  let started: CourseState | undefined;
  let arrest: Arrest | undefined;
  while (!arrest && samples.length < times.length) {
    if (course.isBetweenPeriods && end - state.time < KEPT_FROM) started = structuredClone(state);
    const [beat, start] = [course.prepare(), state.time];
    sampleBefore(start + beat.circuit.rhythm.beat);
    arrest = course.take(beat);
    const { lengths, place } = course.latest.pump;
    record((place + course.latest.pump.period.beats - 1) % course.latest.pump.period.beats, start);
    if (place !== 0 || arrest) continue;
    // It serves once its period is whole, since a sample needs that.
    if (started && state.time <= end) kept = { readyAt: state.time, state: started };
    started = undefined;
    let left = course.repeatsAllowed() * lengths.length;
    for (let each = 0; left > 0 && samples.length < times.length;) {
      let passed = 0;
      for (; left > 0 && passed < GAS_STEP; left--, each = (each + 1) % lengths.length) {
        // An event ends the stride at the next beat, so that nothing before it depends on its coming.
        if (plan.events[state.timeline.begun]?.at <= state.time + passed) break;
        sampleBefore(state.time + passed + lengths[each]);
        record(each, state.time + passed);
        passed += lengths[each];
      }
      if (passed === 0) break;
      course.repeat(passed);
    }
  }
  // The beat that was under way at the end belongs to the next stretch.
  if (arrest && arrest.time > end) arrest = undefined;
  return {
    samples,
    last: arrest || !last ? course.moment(state.time) : last,
    arrest,
    waves: recorder?.finished(),
    checkpoint: kept && { ...kept, past: pastOf(plan, kept.readyAt) },
  };
}
