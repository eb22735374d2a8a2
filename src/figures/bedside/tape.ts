// The last minute of the monitor's waves, on a loop, so that a day takes no more room than a minute.
import { WAVE_RATE } from '../../vocabulary/course.js';
import type { Waves } from '../../vocabulary/course.js';

export type Channel = Exclude<keyof Waves, 'first'>;
const CHANNELS: readonly Channel[] = ['ecg', 'arterial', 'venous', 'co2'];

/** The longest that a sweep may look back, in s. */
export const LONGEST_SWEEP = 24;
const LENGTH = 64 * WAVE_RATE;

const placeOf = (sample: number): number => ((sample % LENGTH) + LENGTH) % LENGTH;

export class Tape {
  readonly #loops = new Map(CHANNELS.map((channel) => [channel, new Float32Array(LENGTH)]));
  #from = 0;
  #to = 0;

  /** Waves that do not follow on from the last take the place of all before them. */
  record(waves: Waves): void {
    if (waves.first !== this.#to) this.#from = waves.first;
    this.#to = waves.first + waves.ecg.length;
    this.#from = Math.max(this.#from, this.#to - LENGTH);
    for (const [channel, loop] of this.#loops)
      waves[channel].forEach((value, at) => (loop[placeOf(waves.first + at)] = value));
  }

  /** The samples from one time to another, both included, as far as it holds them. */
  between(channel: Channel, from: number, to: number): number[] {
    const loop = this.#loops.get(channel) ?? [];
    const last = Math.min(this.#to - 1, Math.floor(to * WAVE_RATE));
    const values: number[] = [];
    for (let at = Math.max(this.#from, Math.floor(from * WAVE_RATE)); at <= last; at++)
      values.push(loop[placeOf(at)]);
    return values;
  }
}
