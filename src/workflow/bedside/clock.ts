// The bedside's clock. It follows the attempt in the workflow's state, and keeps the samples and waves out of it.
// It has no timer: the app tells it how much real time has passed, and the line mode only asks it to skip.
import { messageOf } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { clamp } from '../../base/maths.js';
import { planCourse } from '../../case/plan-course.js';
import type { Engine } from '../../engine/host/engine.js';
import { FASTEST_WAVES } from '../../figures/bedside/monitor.js';
import type { Monitor, TrendPoint } from '../../figures/bedside/monitor.js';
import { LONGEST_SWEEP, Tape } from '../../figures/bedside/tape.js';
import type { Control } from '../../study/control.js';
import { WAVE_RATE } from '../../vocabulary/course.js';
import type { Arrest, CoursePlan, Moment, Waves } from '../../vocabulary/course.js';
import { alarmsOf, interruption, vitalsOf } from '../../vocabulary/vitals.js';
import type { Alarm } from '../../vocabulary/vitals.js';
import { baselineInputs } from '../fields.js';
import type { Bedside } from '../state.js';
import type { Store } from '../store.js';
import { attemptOf, keepTime } from './attempts.js';
import { Marcher, timesBetween } from './marcher.js';
import type { Moments } from './marcher.js';

/** Real seconds that are asked for at once, and that are left when the next are asked for. */
const [AHEAD, LOW_WATER] = [3, 1.5];
/** A skip is taken in legs, which lengthen with the time since anything was done. In s. */
const [SHORTEST_LEG, LONGEST_LEG, SAMPLES_IN_LEG] = [60, 1800, 30];
const TREND_POINTS = 4000;

/** The patient at rest, which fills the screen ahead of the first sweep. */
interface Start {
  readonly baseline: string;
  readonly moment: Moment;
  readonly waves?: Waves;
}

/** When two plans first differ. */
function parting(a: CoursePlan | undefined, b: CoursePlan): number {
  if (JSON.stringify(a?.baseline) !== JSON.stringify(b.baseline) || !a) return -1;
  const [old, now] = [a, b].map(({ events }) =>
    events.map(({ at, over, changes }) => JSON.stringify([at, over, changes])),
  );
  const first = [...old, ''].findIndex((event, at) => event !== now[at]);
  return Math.min(a.events[first]?.at ?? Infinity, b.events[first]?.at ?? Infinity);
}

export class Clock {
  readonly #store: Store;
  readonly #marcher: Marcher;
  #time = 0;
  #plan: CoursePlan | undefined;
  #start: Start | undefined;
  /** The one on show, and those that are ready to follow it. */
  #moments: Moment[] = [];
  #arrest: Arrest | undefined;
  #tape = new Tape();
  #trend: TrendPoint[] = [];
  /** What the moments were computed for. */
  #follows: unknown[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #jumps = 0;
  #fetching = false;

  constructor(store: Store, engine: Engine) {
    this.#store = store;
    this.#marcher = new Marcher(engine);
    store.onChange(() => this.#follow());
  }

  get time(): number {
    return this.#time;
  }

  /** Undefined until the first samples have come. */
  get monitor(): Monitor | undefined {
    const [time, plan, start, moment] = [this.#time, this.#plan, this.#start, this.#moments.at(0)];
    if (!plan || !start || !moment) return undefined;
    const arrest = this.#arrest && this.#arrest.time <= time ? this.#arrest : undefined;
    return { time, moment, first: start.moment, plan, arrest, tape: this.#tape, trend: this.#trend };
  }

  /** Resolves when all that was asked of it is done. */
  async settled(): Promise<void> {
    for (let seen; seen !== this.#queue;) await (seen = this.#queue);
  }

  /** Notes in the case how long the attempt has lasted. */
  keep(): void {
    if (this.#store.state.bedside) this.#store.update((state) => keepTime(state, this.#time));
  }

  set(change: Partial<Bedside>): void {
    this.#store.update((state) => ({ ...state, bedside: state.bedside && { ...state.bedside, ...change } }));
  }

  /** Makes an edit and goes to a time, as one step. */
  seek(time: number, edit: () => void): Promise<void> {
    return this.#jump(() => {
      edit();
      return this.#goTo(time);
    });
  }

  /** Goes forward, and returns the alarm that stopped it short, if one did. */
  async skip(seconds: number, control: Control = {}): Promise<Alarm | undefined> {
    let alarm: Alarm | undefined;
    await this.#jump(async () => {
      const from = Math.floor(this.#time);
      const to = Math.min(this.#end(), from + Math.ceil(seconds));
      const stop = await this.#travel(from, to, alarmsOf(this.#moments[0]), control);
      ({ alarm } = stop);
      await this.#load(stop.time);
    });
    if (alarm) this.set({ playing: false });
    this.#stopAtEnd();
    this.keep();
    return alarm;
  }

  /** Plays for so many real seconds. Where the engine has not kept up, the clock waits for it. */
  advance(seconds: number): void {
    const { bedside } = this.#store.state;
    const moments = this.#moments;
    if (!bedside?.playing || this.#jumps > 0 || moments.length === 0) return;
    const ready = this.#arrest?.time ?? moments[moments.length - 1].time;
    this.#time = Math.max(this.#time, Math.min(this.#time + seconds * bedside.speed, ready, this.#end()));
    while (moments.length > 1 && moments[1].time <= this.#time) {
      const [before, now] = [moments.shift() as Moment, moments[0]];
      this.#note(now);
      if (bedside.speed <= FASTEST_WAVES || !interruption(alarmsOf(before), alarmsOf(now))) continue;
      this.#time = now.time;
      this.set({ speed: 1 });
      return this.#store.notify('An alarm brought the clock back to real time.');
    }
    if (!this.#stopAtEnd() && !this.#arrest && ready - this.#time < LOW_WATER * bedside.speed) this.#fetch();
  }

  #end(): number {
    const { state } = this.#store;
    return state.bedside?.replaying ? attemptOf(state).for : LIMITS.courseSeconds;
  }

  #stopAtEnd(): boolean {
    const arrested = this.monitor?.arrest !== undefined;
    if (!arrested && this.#time < this.#end()) return false;
    const replayed = this.#store.state.bedside?.replaying;
    if (!arrested)
      this.#store.notify(
        replayed ? 'The replay has ended. You can go on from here.' : 'A course can last no longer.',
      );
    this.set({ playing: false, replaying: false });
    this.keep();
    return true;
  }

  #wanted(): unknown[] {
    const { state } = this.#store;
    const { speed = 0, playing } = state.bedside ?? {};
    // Fast play takes few samples, so a pause needs one of its own.
    return [state.patientCase?.baseline, attemptOf(state).events, speed, speed > FASTEST_WAVES && playing];
  }

  #isInStep(): boolean {
    return !this.#store.state.bedside || this.#wanted().every((each, at) => each === this.#follows[at]);
  }

  /** An event, an undo or another speed outdates what was fetched. */
  #follow(): void {
    if (this.#isInStep()) return;
    this.#jump(async () => (this.#isInStep() ? undefined : this.#goTo(this.#time))).catch(this.#fail);
  }

  readonly #fail = (error: unknown): void => {
    if (!this.#store.state.bedside) return;
    this.set({ playing: false });
    this.#store.notify(messageOf(error), 'error');
  };

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  /** Work during which the clock stands still. */
  #jump(work: () => Promise<void>): Promise<void> {
    this.#jumps++;
    return this.#enqueue(async () => {
      try {
        await work();
      } finally {
        this.#jumps--;
        // Whoever shows the monitor then draws it again, even while it is paused.
        this.#store.patch({});
      }
    });
  }

  #march(times: readonly number[], wavesFrom?: number): Promise<Moments> {
    return this.#marcher.march({ plan: this.#plan as CoursePlan, times, wavesFrom });
  }

  async #goTo(time: number): Promise<void> {
    const { state } = this.#store;
    this.#follows = this.#wanted();
    const plan = planCourse(baselineInputs(state), attemptOf(state).events);
    const sound = Math.min(time, parting(this.#plan, plan));
    await this.#begin(plan);
    this.#plan = plan;
    this.#trend = this.#trend.filter((point) => point.time <= sound);
    const reached = await this.#travel(this.#trend.at(-1)?.time ?? 0, Math.floor(time));
    await this.#load(reached.time < Math.floor(time) ? reached.time : time);
  }

  async #begin({ baseline }: CoursePlan): Promise<void> {
    if (this.#start?.baseline === JSON.stringify(baseline)) return;
    const plan = { baseline, events: [] };
    const { samples, waves } = await this.#marcher.march({ plan, times: [0, LONGEST_SWEEP], wavesFrom: 0 });
    this.#start = {
      baseline: JSON.stringify(baseline),
      moment: samples[0],
      waves: waves && { ...waves, first: -LONGEST_SWEEP * WAVE_RATE },
    };
  }

  #note(moment: Moment): void {
    if (moment.time > (this.#trend.at(-1)?.time ?? -1))
      this.#trend.push({ ...vitalsOf(moment), time: moment.time });
    if (this.#trend.length > 2 * TREND_POINTS) this.#trend = this.#trend.slice(-TREND_POINTS);
  }

  /** Notes the trend up to `to`, or an arrest. Given the alarms that sound, it also stops at the second of a new one. */
  async #travel(
    from: number,
    to: number,
    sounding?: readonly Alarm[],
    { signal, onProgress }: Control = {},
  ): Promise<{ time: number; alarm?: Alarm }> {
    const events = (this.#plan?.events ?? []).map(({ at }) => Math.ceil(at));
    let time = from;
    /** While an alarm is being closed in on: the time by which it has sounded. */
    let sounded: number | undefined;
    while (time < to && !signal?.aborted) {
      const calm = time - Math.max(from, events.findLast((at) => at <= time) ?? 0);
      const leg = clamp(calm, SHORTEST_LEG, LONGEST_LEG);
      const end = sounded ?? Math.min(to, time + leg, events.find((at) => at > time) ?? to);
      const step = sounded === undefined ? Math.ceil(leg / SAMPLES_IN_LEG) : 1;
      const { samples, arrest } = await this.#march(timesBetween(time + step, end, step));
      sounded = undefined;
      for (const moment of samples) {
        const alarms = sounding && alarmsOf(moment);
        const alarm = sounding && alarms && interruption(sounding, alarms);
        if (alarm && moment.time - time > 1) {
          sounded = moment.time;
          break;
        }
        [time, sounding] = [moment.time, alarms];
        this.#note(moment);
        if (alarm) return { time, alarm };
      }
      if (arrest && sounded === undefined) return { time: arrest.time };
      onProgress?.((time - from) / (to - from));
    }
    return { time };
  }

  /** The next few real seconds, at the speed of play. */
  #ahead(from: number, wavesFrom: number): Promise<Moments> {
    const speed = this.#store.state.bedside?.speed ?? 1;
    const times = timesBetween(from, from + AHEAD * speed, Math.ceil(speed / 5));
    return this.#march(times, speed > FASTEST_WAVES ? undefined : wavesFrom);
  }

  async #load(time: number): Promise<void> {
    const from = Math.floor(time);
    const { samples, last, arrest, waves } = await this.#ahead(from, Math.max(0, from - LONGEST_SWEEP));
    this.#tape = new Tape();
    for (const each of [this.#start?.waves, waves]) if (each) this.#tape.record(each);
    this.#moments = samples.length > 0 ? [...samples] : [last];
    this.#arrest = arrest;
    this.#time = Math.min(time, arrest?.time ?? time);
    this.#note(this.#moments[0]);
  }

  #fetch(): void {
    if (this.#fetching) return;
    this.#fetching = true;
    this.#enqueue(async () => {
      const from = this.#moments[this.#moments.length - 1].time;
      const { samples, arrest, waves } = await this.#ahead(from, from);
      this.#moments.push(...samples.slice(1));
      this.#arrest = arrest;
      if (waves) this.#tape.record(waves);
    })
      .catch(this.#fail)
      .finally(() => (this.#fetching = false));
  }
}
