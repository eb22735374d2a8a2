// A trace as sound, by the conventions of MAIDR and Chart2Music: value is pitch, and time moves from left to right.
import { randomLcg } from 'd3-random';
import { EDUCATIONAL_NOTICE } from '../../vocabulary/run.js';
import { listOf } from '../../base/text.js';
import type { Chart } from '../chart.js';
import type { Span } from '../plots/axes.js';
import { heightIn, isBelowZero, runName, scaleOf, secondsOf } from './scale.js';
import { FRAME_BYTES, wavFile } from './wav.js';
import type { Recording } from './wav.js';

export const SAMPLE_RATE = 22_050;
const [LOWEST_HZ, HIGHEST_HZ] = [200, 1000];
/** In seconds. The fade keeps a tone from starting with a click. */
const [PLAYING, PAUSE, FADE] = [4, 0.6, 0.02];
/** As shares of full scale. */
const [TONE, NOISE] = [0.45, 0.2];

export interface Sound extends Recording {
  /** To be said before it is played. */
  readonly guide: readonly string[];
}

/** Equal steps of value are equal musical intervals. */
function play(values: ArrayLike<number>, span: Span): Buffer {
  const [count, random] = [PLAYING * SAMPLE_RATE, randomLcg(0.5)];
  const frames = Buffer.alloc(count * FRAME_BYTES);
  let phase = 0;
  for (let at = 0; at < count; at++) {
    const place = (at / count) * (values.length - 1);
    const before = Math.floor(place);
    const value = values[before] + (place - before) * (values[before + 1] - values[before]);
    phase += (2 * Math.PI * LOWEST_HZ * (HIGHEST_HZ / LOWEST_HZ) ** heightIn(span, value)) / SAMPLE_RATE;
    const hiss = isBelowZero(span, value) ? NOISE * (2 * random() - 1) : 0;
    const loudness = 0x7fff * Math.min(1, Math.min(at, count - at) / (FADE * SAMPLE_RATE));
    const [sample, pan] = [loudness * (TONE * Math.sin(phase) + hiss), (Math.PI / 2) * (at / count)];
    frames.writeInt16LE(Math.trunc(sample * Math.cos(pan)), at * FRAME_BYTES);
    frames.writeInt16LE(Math.trunc(sample * Math.sin(pan)), at * FRAME_BYTES + 2);
  }
  return frames;
}

/** The runs of a trace, one after another, on one scale of pitch. */
export function soundOf(chart: Chart): Sound {
  const { series } = chart;
  const { span, range, absent } = scaleOf(
    chart,
    series.map(({ y }) => y),
  );
  const pause = Math.round(PAUSE * SAMPLE_RATE);
  function* chunks(): Generator<Buffer> {
    for (const [at, { y }] of series.entries()) {
      if (at > 0) yield Buffer.alloc(pause * FRAME_BYTES);
      yield play(y, span);
    }
  }
  const played = series.map((each) => `${runName(each)}, ${secondsOf(each).toFixed(1)} seconds`);
  const guide = [
    `${range} The lowest value sounds at ${LOWEST_HZ} hertz, and the highest at ${HIGHEST_HZ}.`,
    `Two breaths are played in ${PLAYING} seconds, moving from the left ear to the right.${isBelowZero(span, span[0]) ? ' A hiss is added while the value is below zero.' : ''}`,
    `${series.length > 1 ? 'The runs in turn, with their true lengths' : 'The run, with its true length'}: ${played.length > 2 ? played.join('; ') : listOf(played)}.`,
    ...absent,
  ];
  const frames = series.length * (PLAYING * SAMPLE_RATE + pause) - pause;
  return { guide, rate: SAMPLE_RATE, frames, chunks };
}

/** The guide goes into the file's comment, so that a file which is passed on still has its scale. */
export function wavOf(sound: Sound): () => Iterable<Buffer> {
  return () => wavFile(sound, [...sound.guide, EDUCATIONAL_NOTICE].join(' '));
}
