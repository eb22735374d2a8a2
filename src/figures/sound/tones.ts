// A trace as sound, by the conventions of MAIDR and Chart2Music: value is pitch, and time moves from left to right.
import { randomLcg } from 'd3-random';
import { EDUCATIONAL_NOTICE } from '../../vocabulary/run.js';
import { listOf } from '../../base/text.js';
import type { Chart } from '../chart.js';
import type { Span } from '../plots/axes.js';
import { heightIn, isBelowZero, runName, scaleOf, secondsOf } from './scale.js';

export const SAMPLE_RATE = 22_050;
const [LOWEST_HZ, HIGHEST_HZ] = [200, 1000];
/** In seconds. The fade keeps a tone from starting with a click. */
const [PLAYING, PAUSE, FADE] = [4, 0.6, 0.02];
/** As shares of full scale. */
const [TONE, NOISE] = [0.45, 0.2];

export interface Sound {
  /** To be said before it is played. */
  readonly guide: readonly string[];
  readonly channels: readonly [left: Int16Array, right: Int16Array];
}

/** Equal steps of value are equal musical intervals. */
function play(values: ArrayLike<number>, span: Span, [left, right]: Sound['channels'], start: number): void {
  const [count, random] = [PLAYING * SAMPLE_RATE, randomLcg(0.5)];
  let phase = 0;
  for (let at = 0; at < count; at++) {
    const place = (at / count) * (values.length - 1);
    const before = Math.floor(place);
    const value = values[before] + (place - before) * (values[before + 1] - values[before]);
    phase += (2 * Math.PI * LOWEST_HZ * (HIGHEST_HZ / LOWEST_HZ) ** heightIn(span, value)) / SAMPLE_RATE;
    const hiss = isBelowZero(span, value) ? NOISE * (2 * random() - 1) : 0;
    const loudness = 0x7fff * Math.min(1, Math.min(at, count - at) / (FADE * SAMPLE_RATE));
    const [sample, pan] = [loudness * (TONE * Math.sin(phase) + hiss), (Math.PI / 2) * (at / count)];
    left[start + at] = sample * Math.cos(pan);
    right[start + at] = sample * Math.sin(pan);
  }
}

/** The runs of a trace, one after another, on one scale of pitch. */
export function soundOf(chart: Chart): Sound {
  const { series } = chart;
  const { span, range, absent } = scaleOf(
    chart,
    series.map(({ y }) => y),
  );
  const turn = Math.round((PLAYING + PAUSE) * SAMPLE_RATE);
  const length = (series.length - 1) * turn + PLAYING * SAMPLE_RATE;
  const channels = [new Int16Array(length), new Int16Array(length)] as const;
  series.forEach(({ y }, at) => play(y, span, channels, at * turn));
  const played = series.map((each) => `${runName(each)}, ${secondsOf(each).toFixed(1)} seconds`);
  const guide = [
    `${range} The lowest value sounds at ${LOWEST_HZ} hertz, and the highest at ${HIGHEST_HZ}.`,
    `Two breaths are played in ${PLAYING} seconds, moving from the left ear to the right.${isBelowZero(span, span[0]) ? ' A hiss is added while the value is below zero.' : ''}`,
    `${series.length > 1 ? 'The runs in turn, with their true lengths' : 'The run, with its true length'}: ${played.length > 2 ? played.join('; ') : listOf(played)}.`,
    ...absent,
  ];
  return { guide, channels };
}

/** The guide goes into the file's comment, so that a file which is passed on still has its scale. */
export async function wavOf({ guide, channels }: Sound): Promise<Uint8Array> {
  const { WaveFile } = (await import('wavefile')).default;
  const file = new WaveFile();
  file.fromScratch(2, SAMPLE_RATE, '16', [...channels]);
  file.setTag('ICMT', [...guide, EDUCATIONAL_NOTICE].join(' ').replace(/[^ -~]/g, '?'));
  return file.toBuffer();
}
