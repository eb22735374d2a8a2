// A schematic ECG, drawn from the model's timing. It is in mV.
import { clamp } from '../../base/maths.js';
import { LEADS } from '../model/atrium.js';
import type { Rhythm } from '../model/circuit.js';
import { beatsInPeriod } from '../solver/drives.js';

const bump = (time: number, centre: number, width: number): number =>
  Math.exp(-(((time - centre) / width) ** 2));

/** `time` is in s from the start of the beat at this place in its period. The waves of the next beat reach back into this one. */
export function ecgAt(
  time: number,
  length: number,
  place: number,
  rhythm: Rhythm,
  myocardialO2: number,
): number {
  const { systole, freeBeats, conduction } = rhythm;
  const { atrium, pacedAtrium, pacedVentricle } = conduction;
  const depression = 0.3 * clamp((1.1 - myocardialO2) / 0.6, 0, 1);
  const lead = LEADS.ahead * length;
  const narrow = (t: number): number =>
    bump(t, 0, 0.011) -
    0.22 * bump(t, 0.024, 0.01) -
    depression * bump(t, 0.45 * systole, 0.3 * systole) +
    (0.26 - depression / 2) * bump(t, 0.95 * systole, 0.2 * systole);
  // A spike, a broad complex, and a T wave that points the other way.
  const broad = (t: number): number =>
    bump(t, -0.025, 0.008) - 0.5 * bump(t, 0.03, 0.03) + 0.3 * bump(t, 0.95 * systole, 0.22 * systole);
  const beat = (t: number): number =>
    0.14 * atrium.ahead * bump(t, -lead, 0.022) -
    0.1 * atrium.behind * bump(t, 0.07 - LEADS.behind * length, 0.022) +
    0.7 * pacedAtrium * bump(t, -lead - 0.035, 0.008) +
    (1 - pacedVentricle) * narrow(t) +
    pacedVentricle * broad(t);
  const beats = beatsInPeriod({ rhythm });
  const free = (freeBeats * (place + time / length)) / beats;
  const loose =
    freeBeats > 0 ? 0.18 * bump(((free - Math.round(free)) * beats * length) / freeBeats, 0, 0.026) : 0;
  const sawtooth = 0.3 * (0.5 - (((2 * time) / length) % 1));
  return beat(time) + beat(time - length) + atrium.free * loose + atrium.flutter * sawtooth;
}
