// One patient going through time, a beat or a stride at a time.
import { sum } from '../../base/maths.js';
import type { Arrest, CoursePlan, Moment } from '../../vocabulary/course.js';
import { measure } from '../findings/measure.js';
import { assemble } from '../model/assemble.js';
import { beatsInTwoBreaths, breathsOf } from '../model/breathing.js';
import type { Circuit, Recording } from '../model/circuit.js';
import { sensed } from '../model/control/signals.js';
import { merged } from '../model/effects/cause.js';
import { addedVolume, haemoglobinOf, heartRateOf } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import { readingsOf } from '../model/readings.js';
import type { Readings } from '../model/readings.js';
import type { Tuned } from '../steady/baseline.js';
import { stressedVolume, volumeOf } from '../steady/volume.js';
import { watch } from './arrest.js';
import { noteEvents, patientNow } from './body.js';
import { advanceKinetics } from './kinetics.js';
import { lastBreath, Pump } from './pump.js';
import type { CourseState } from './state.js';
import { advanceStores, bloodIn, changeVolume } from './stores.js';
import { nextStride, SLOW } from './stride.js';
import { beginDue, settingsAt } from './timeline.js';

/** A breath keeps its count of beats until it is this many off, so that it does not flit between two. */
const SLACK = 0.7;

/** The next beat, before it is taken. */
export interface Beat {
  readonly patient: Patient;
  readonly circuit: Circuit;
}

export class Course {
  readonly state: CourseState;
  private readonly plan: CoursePlan;
  private readonly tuned: Tuned;
  private current?: Beat & { readonly pump: Pump; readonly readings: Readings };
  /** The last whole period, with the patient that it belongs to. */
  private shown?: { readonly period: Recording; readonly patient: Patient };
  private repeated?: Readings;

  constructor(plan: CoursePlan, tuned: Tuned, state: CourseState) {
    this.plan = plan;
    this.tuned = tuned;
    this.state = state;
  }

  /** The last beat, and the pump that took it. */
  get latest(): Beat & { readonly pump: Pump; readonly readings: Readings } {
    if (!this.current) throw new Error('The course has not had its first beat.');
    return this.current;
  }

  /** Between two periods the state is all there is to know. */
  get isBetweenPeriods(): boolean {
    return !this.current || this.current.pump.place === 0;
  }

  /** Begins any event that is due, and lets the body move on. Nothing that a sample shows has changed yet. */
  prepare(): Beat {
    const { state, tuned } = this;
    const due = beginDue(state.timeline, this.plan, state.time, tuned);
    if (due.length > 0) {
      noteEvents(state, due);
      Object.assign(state.stride, { length: 0, marched: 0, seen: [] });
    }
    const { beat } = state.flow;
    advanceKinetics(
      state.kinetics,
      settingsAt(state.timeline, state.time).inputs,
      beat + state.strode,
      state.hb,
    );
    let patient = patientNow(state, tuned.patient, (lag) => beat + (lag > SLOW ? state.strode : 0));
    state.strode = 0;
    const rate = heartRateOf(patient);
    if (
      this.isBetweenPeriods &&
      Math.abs((2 * rate) / breathsOf(patient).rr - state.beatsInTwoBreaths) > SLACK
    ) {
      state.beatsInTwoBreaths = beatsInTwoBreaths(patient, rate);
      patient = { ...patient, beatsInTwoBreaths: state.beatsInTwoBreaths };
    }
    return { patient, circuit: assemble(patient) };
  }

  /** Takes the beat, and gives the arrest if it was the last. */
  take({ patient, circuit }: Beat): Arrest | undefined {
    const { state } = this;
    const { flow, stores } = state;
    const pump = this.current?.pump.suits(circuit) ? this.current.pump : new Pump(circuit, flow, stores);
    pump.march(flow, circuit, volumeOf(patient, stressedVolume(this.tuned)), patient.inputs);
    const readings = lastBreath(flow, circuit);
    changeVolume(stores, addedVolume(patient) - state.added);
    Object.assign(state, { added: addedVolume(patient), hb: haemoglobinOf(patient) });
    this.current = { patient, circuit, pump, readings };
    this.repeated = undefined;
    if (pump.isFull) this.shown = { period: pump.period, patient };
    this.breathe(readings, flow.beat, true);
    state.stride.marched += flow.beat;
    return watch(state, readings, patient, flow.beat);
  }

  /** How many times the period that has just ended may be repeated, if no event comes. */
  repeatsAllowed(): number {
    const { pump, readings } = this.latest;
    if (pump.place !== 0 || this.state.decline.pulseless > 0) return 0;
    return Math.floor(nextStride(this.state, readings.figures) / sum(pump.lengths));
  }

  repeat(seconds: number): void {
    // Only over a whole period does each node give up what it takes in: a breath may end within a beat.
    const { pump, patient } = this.latest;
    this.repeated ??= readingsOf(pump.period, patient.inputs);
    this.breathe(this.repeated, seconds, false);
    this.state.strode += seconds;
  }

  moment(time: number): Moment {
    const { stores } = this.state;
    const { patient: now, circuit } = this.latest;
    const { period, patient: recorded } = this.shown ?? { period: this.latest.pump.period, patient: now };
    // Until a new operation has a whole period, the old one's pressures and flows stand.
    const patient = {
      ...(recorded.inputs.circulation === now.inputs.circulation ? now : recorded),
      gases: { paco2: stores.paco2, po2: stores.alveoli.po2 },
    };
    const results = measure(period, patient, bloodIn(stores, circuit));
    return { time, results, inputs: patient.inputs, effects: merged(patient.effects) };
  }

  private breathe(readings: Readings, seconds: number, isFilling: boolean): void {
    const { state } = this;
    const { patient, circuit } = this.latest;
    advanceStores(state.stores, readings, patient, seconds, isFilling);
    state.signals = sensed(readings.figures, bloodIn(state.stores, circuit), patient);
    state.time += seconds;
  }
}
