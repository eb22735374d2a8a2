// The body's sensors.
import { power } from '../../../base/maths.js';
import { endDiastolicPressure, meanPeak } from '../beats.js';
import { meanPleuralPressure } from '../breathing.js';
import type { Recording } from '../circuit.js';
import type { Oxygen } from '../gases/oxygen.js';

/** A figure that must stay positive for its logarithm, in its own unit. */
const positive = (value: number): number => (value + Math.sqrt(value ** 2 + 1)) / 2;
const pleural = ({ network }: Recording): number => meanPleuralPressure(network.rhythm);
/** The baroreceptors are in the arch. */
const arterial = (recording: Recording): number => positive(recording.meanPressure('arch'));

export const SENSORS = {
  pressure: arterial,
  /** Arterial oxygen content, in points of saturation. */
  saturation: (_, { content }) => content('arch'),
  /** The pressure across the upper body. */
  upperPerfusion: (recording) => positive(arterial(recording) - recording.meanPressure('svc')),
  /** The oxygen that reaches each half of the body above the venous floor, over its demand. */
  upperReserve: (_, { upper }) => 0.1 + upper.available / upper.demand,
  lowerReserve: (_, { lower }) => 0.1 + lower.available / lower.demand,
  /** Left atrial pressure above the pleura's. */
  wedge: (recording) => positive(recording.meanPressure('leftAtrium') - pleural(recording)),
  /** What sets the kidneys' retention: their own pressure mostly, their oxygen, and the arch's pressure through their nerves. */
  renal: (recording, { content }) =>
    power(positive(recording.meanPressure('thoracicAorta')), 0.45) *
    power(arterial(recording), 0.35) *
    power(positive(recording.meanFlow('renalArteries') * content('arch')), 0.2),
  /** The ventricle's end-diastolic pressure above the pleura's. A wall that is hardly stretched senses little. */
  filling: (recording) => Math.sqrt(positive(endDiastolicPressure(recording) - pleural(recording)) ** 2 + 6),
  /** The pressure that the ventricle ejects against. */
  load: (recording) => positive(meanPeak(recording.pressure('ventricle'), recording) - pleural(recording)),
} satisfies Record<string, (recording: Recording, oxygen: Oxygen) => number>;

export type Signal = keyof typeof SENSORS;
export const SIGNALS = Object.keys(SENSORS) as Signal[];
/** In a set point each is the figure itself; in a run, the logarithm of its ratio to that. */
export type Signals = Readonly<Record<Signal, number>>;

export function signalsOf(valueOf: (signal: Signal, at: number) => number): Signals {
  const signals: Partial<Record<Signal, number>> = {};
  SIGNALS.forEach((signal, at) => (signals[signal] = valueOf(signal, at)));
  return signals as Signals;
}

export function sensed(recording: Recording, oxygen: Oxygen): Signals {
  return signalsOf((signal) => SENSORS[signal](recording, oxygen));
}

/** From 1 in a pink patient down to 0.3. Living with cyanosis blunts the chemoreflex, and has used up some of the vessels' room (ours). */
export function oxygenSensitivity({ saturation }: Signals): number {
  return Math.min(1, Math.max(0.3, (saturation - 65) / 22));
}
