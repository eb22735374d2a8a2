// The body's sensors.
import { power } from '../../../base/maths.js';
import type { Blood } from '../gases/blood.js';
import { heartDemand, heartReserve, USUAL_EXTRACTION } from '../gases/myocardium.js';
import { VENOUS_FLOOR } from '../gases/oxygen.js';
import { haemoglobinOf } from '../patient.js';
import type { Patient } from '../patient.js';
import type { Figures } from '../readings.js';

/** A figure that must stay positive for its logarithm, in its own unit. */
const positive = (value: number): number => (value + Math.sqrt(value ** 2 + 1)) / 2;
/** Keeps the logarithm of a reserve of nothing finite. */
export const LEAST_RESERVE = 0.1;

type Sensor = (figures: Figures, blood: Blood, patient: Patient) => number;

export const myocardialO2: Sensor = (figures, { content }, patient) =>
  heartReserve(figures, patient, content('arch') - VENOUS_FLOOR);

/** In any unit: the coronary conductance that meets the heart's demand or comes nearest. */
const coronaryNeed: Sensor = (figures, blood, patient) => {
  const wanted =
    heartDemand(figures, patient) / (haemoglobinOf(patient) * positive(blood.content('arch') - VENOUS_FLOOR));
  const most = USUAL_EXTRACTION * myocardialO2(figures, blood, patient) + 0.02;
  return (wanted * power(1 + power(most, -6), -1 / 6)) / (positive(figures.arch - figures.atrium) + 2);
};

export const SENSORS = {
  /** In the arch, where the baroreceptors are. */
  pressure: ({ arch }) => positive(arch),
  /** Arterial oxygen content, in points of saturation. */
  saturation: (_, { content }) => content('arch'),
  /** The pressure across the upper body. */
  upperPerfusion: ({ arch, svc }) => positive(positive(arch) - svc),
  /** The oxygen that reaches each half of the body above the venous floor, over its demand. */
  upperReserve: (_, { upper }) => LEAST_RESERVE + upper.available / upper.demand,
  lowerReserve: (_, { lower }) => LEAST_RESERVE + lower.available / lower.demand,
  /** Left atrial pressure above the pleura's. */
  wedge: ({ wedge }) => positive(wedge),
  heartReserve: (...sensed) => LEAST_RESERVE + myocardialO2(...sensed),
  coronaryNeed,
  paco2: (_, { paco2 }) => paco2,
  lactate: (_, { lactate }) => lactate,
  /** What sets the kidneys' retention: their own pressure mostly, their oxygen, and the arch's pressure through their nerves. */
  renal: ({ descendingAorta, arch, renalFlow }, { content }) =>
    power(positive(descendingAorta), 0.45) *
    power(positive(arch), 0.35) *
    power(positive(renalFlow * content('arch')), 0.2),
  /** The ventricle's end-diastolic pressure above the pleura's. A wall that is hardly stretched senses little. */
  filling: ({ filling }) => Math.sqrt(positive(filling) ** 2 + 6),
  /** The pressure that the ventricle ejects against. */
  load: ({ peak }) => positive(peak),
} satisfies Record<string, Sensor>;

export type Signal = keyof typeof SENSORS;
export const SIGNALS = Object.keys(SENSORS) as Signal[];
/** In a set point each is the figure itself; in a run, the logarithm of its ratio to that. */
export type Signals = Readonly<Record<Signal, number>>;

export function signalsOf(valueOf: (signal: Signal, at: number) => number): Signals {
  const signals: Partial<Record<Signal, number>> = {};
  SIGNALS.forEach((signal, at) => (signals[signal] = valueOf(signal, at)));
  return signals as Signals;
}

export function sensed(figures: Figures, blood: Blood, patient: Patient): Signals {
  return signalsOf((signal) => SENSORS[signal](figures, blood, patient));
}

/** From 1 in a pink patient down to 0.3. Living with cyanosis blunts the chemoreflex, and has used up some of the vessels' room (ours). */
export function oxygenSensitivity({ saturation }: Signals): number {
  return Math.min(1, Math.max(0.3, (saturation - 65) / 22));
}
