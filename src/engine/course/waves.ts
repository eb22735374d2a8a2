// What a monitor sweeps. The pressures are the model's. The ECG and the capnogram are drawn from its timing.
import { WAVE_RATE } from '../../vocabulary/course.js';
import type { Waves } from '../../vocabulary/course.js';
import { PULSE_SHARE } from '../../vocabulary/pleura.js';
import { ecgAt } from './ecg.js';
import type { Recording } from '../model/circuit.js';

/** What the drawn waves show besides their timing. */
export interface Signs {
  /** mmHg */
  readonly etco2: number;
  /** The heart's oxygen supply over its demand. */
  readonly myocardialO2: number;
}

/** Fresh gas washes the airway as a breath goes in. The plateau then climbs a little to its end. */
function co2At(phase: number, etco2: number): number {
  const out = phase - PULSE_SHARE / 2;
  if (out < 0) return etco2 * Math.exp(-((phase / 0.035) ** 2));
  return etco2 * -Math.expm1(-((out / 0.07) ** 2)) * (0.88 + (0.12 * out) / (1 - PULSE_SHARE / 2));
}

export class WaveRecorder {
  private readonly waves: Waves;
  private filled = 0;

  constructor(from: number, to: number) {
    const first = Math.ceil(from * WAVE_RATE);
    const wave = (): Float32Array => new Float32Array(Math.max(0, Math.ceil(to * WAVE_RATE) - first));
    this.waves = { first, ecg: wave(), arterial: wave(), venous: wave(), co2: wave() };
  }

  /** Adds the beat at a place in a period, which starts at `start` and lasts `length` s. */
  add(period: Recording, place: number, start: number, length: number, signs: Signs): void {
    const { first, ecg, arterial, venous, co2 } = this.waves;
    const {
      stepsPerBeat,
      network: { rhythm },
    } = period;
    for (; this.filled < ecg.length; this.filled++) {
      const time = (first + this.filled) / WAVE_RATE - start;
      if (time >= length) return;
      const phase = Math.max(0, time / length);
      const step = place * stepsPerBeat + Math.floor(phase * stepsPerBeat);
      ecg[this.filled] = ecgAt(time, length, place, rhythm, signs.myocardialO2);
      arterial[this.filled] = period.pressureAfter(step, 'arch');
      venous[this.filled] = period.pressureAfter(step, 'svc');
      co2[this.filled] = co2At(((2 * (place + phase)) / rhythm.beatsInTwoBreaths) % 1, signs.etco2);
    }
  }

  finished(): Waves {
    const { first, ecg, arterial, venous, co2 } = this.waves;
    const cut = (wave: Float32Array): Float32Array => wave.slice(0, this.filled);
    return { first, ecg: cut(ecg), arterial: cut(arterial), venous: cut(venous), co2: cut(co2) };
  }
}
