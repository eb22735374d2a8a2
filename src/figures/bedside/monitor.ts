// All that a monitor shows at one time, for any medium.
import { changedInputs, effectiveInputs } from '../../case/resolve-run.js';
import { formatInputWithUnit } from '../../grammar/parse.js';
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { AMOUNTS } from '../../vocabulary/course.js';
import type { Arrest, CoursePlan, Moment } from '../../vocabulary/course.js';
import { INPUTS, treatmentsIn } from '../../vocabulary/inputs.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import type { Vitals } from '../../vocabulary/vitals.js';
import type { HeartView } from '../heart/view.js';
import type { Tape } from './tape.js';

/** Faster than this, a beat cannot be seen, so the monitor sweeps trends. */
export const FASTEST_WAVES = 2;

export interface TrendPoint extends Vitals {
  readonly time: number;
}

export interface Monitor {
  /** s. The moment is the latest sample up to then. */
  readonly time: number;
  readonly moment: Moment;
  /** The patient at the start, who sets the scales. */
  readonly first: Moment;
  readonly plan: CoursePlan;
  /** Set once the time has reached it. */
  readonly arrest?: Arrest;
  readonly tape: Tape;
  readonly trend: readonly TrendPoint[];
}

/** What has been ordered by this time, whether or not it has had its effect. */
export function orderedBy({ baseline, events }: CoursePlan, time: number): Inputs {
  return effectiveInputs(events.findLast(({ at }) => at <= time)?.inputs ?? baseline, baseline);
}

export interface Running {
  readonly key: InputKey | 'circulation';
  readonly text: string;
}

/** Fluids that are going in, then treatments, then whatever else is not as it was at the start. */
export function runningAt(plan: CoursePlan, time: number, name: 'label' | 'spoken' = 'label'): Running[] {
  const inputs = orderedBy(plan, time);
  const fluids = AMOUNTS.flatMap((key) => {
    const going = plan.events.filter(
      ({ at, over, changes }) => changes[key] && at <= time && time < at + over,
    );
    const total = going.reduce((sum, { changes }) => sum + Number(changes[key]), 0);
    const given = going.reduce(
      (sum, each) => sum + (Number(each.changes[key]) * (time - each.at)) / each.over,
      0,
    );
    const text = `${INPUTS[key][name]} ${Math.floor(given)} of ${formatInputWithUnit(key, total)}`;
    return going.length > 0 ? [{ key, text }] : [];
  });
  const levels = [...new Set([...treatmentsIn(inputs), ...changedInputs(inputs, plan.baseline)])]
    .filter((key) => !AMOUNTS.includes(key) && key !== 'response')
    // What has been stopped or drained is not running, though the patient started with it.
    .filter((key) => INPUTS[key].section !== 'treatment' || inputs[key] !== INPUTS[key].default)
    .map((key) => {
      const value = key === 'shunt' && inputs.shunt === 0 ? 'blocked' : formatInputWithUnit(key, inputs[key]);
      if (key === 'ventilation' && inputs.ventilation === 0) return { key, text: 'Apnoea' };
      return { key, text: value === 'blocked' ? 'Shunt blocked' : `${INPUTS[key][name]} ${value}` };
    });
  const operated = inputs.circulation !== plan.baseline.circulation;
  const operation = { key: 'circulation', text: `Now a ${CIRCULATIONS[inputs.circulation][name]}` } as const;
  return [...fluids, ...levels, ...(operated ? [operation] : [])];
}

export function heartOf({ moment, plan }: Monitor): HeartView {
  // The monitor lists what is running, and a course has no one response, so the picture is told of neither.
  // What is in the chest is drawn, and so stays.
  const listed = treatmentsIn(moment.inputs).filter((key) => INPUTS[key].treats !== 'Chest');
  const untold = [...listed, 'response' as const].map((key) => [key, INPUTS[key].default ?? null]);
  const inputs = {
    ...effectiveInputs(moment.inputs, plan.baseline),
    ...Object.fromEntries(untold),
  } as Inputs;
  return { inputs, results: moment.results, sparse: true };
}
