import { describe, expect, test } from 'vitest';
import { runChart } from '../../src/figures/plots/run-charts.js';
import { brailleLines, parseCells } from '../../src/figures/sound/braille.js';
import { SAMPLE_RATE, soundOf, wavOf } from '../../src/figures/sound/tones.js';
import { waveRun } from '../support/plots.js';

const chartOf = (...waves) =>
  runChart(
    'ivcFlow',
    waves.map((ivcFlow, at) => waveRun(`Run${at + 1}`, { waves: { ivcFlow } })),
  );
/** High through the first half of each breath, which is one second of sound. */
const square = (high, low) => (_, breath) => (breath < 0.5 ? high : low);
const part = (channel, from) => channel.slice(from * SAMPLE_RATE, (from + 0.5) * SAMPLE_RATE);
const hertz = (samples) => samples.filter((each, at) => at > 0 && each >= 0 !== samples[at - 1] >= 0).length;
const loudness = (samples) => Math.hypot(...samples);

const fileOf = (sound) => Buffer.concat([...wavOf(sound)()]);

/** The guide, and each channel as a player would read it from the file. */
function heardIn(chart) {
  const sound = soundOf(chart);
  const file = fileOf(sound);
  const channel = (offset) =>
    Array.from({ length: file.readUInt32LE(40) / 4 }, (_, at) => file.readInt16LE(44 + 4 * at + offset));
  return { guide: sound.guide, channels: [channel(0), channel(2)] };
}

describe('a trace as sound', () => {
  test('runs share one scale of pitch, from 200 to 1,000 Hz, and the range is said first', () => {
    const { guide, channels } = heardIn(chartOf(square(5, 1), square(3, 1)));
    expect(guide[0]).toMatch(/^Inferior vena cava flow, from 1 to 5 litres a minute\./);
    const heard = [0.25, 1.25, 4.85].map((from) => hertz(part(channels[0], from)));
    [1000, 200, Math.sqrt(200 * 1000)].forEach((wanted, at) =>
      expect(Math.abs(heard[at] - wanted)).toBeLessThan(4),
    );
  });

  test('time moves from the left ear to the right', () => {
    const [left, right] = heardIn(chartOf(square(5, 1))).channels;
    expect(loudness(part(left, 0))).toBeGreaterThan(5 * loudness(part(right, 0)));
    expect(loudness(part(right, 3.5))).toBeGreaterThan(5 * loudness(part(left, 3.5)));
  });

  test('only a value below zero hisses', () => {
    const { guide, channels } = heardIn(chartOf(square(5, -1)));
    expect(guide.join()).toContain('hiss');
    expect(Math.abs(hertz(part(channels[0], 0.25)) - 1000)).toBeLessThan(4);
    expect(hertz(part(channels[0], 1.25))).toBeGreaterThan(600);
    expect(soundOf(chartOf(square(5, 0))).guide.join()).not.toContain('hiss');
  });

  test('the file is 16-bit stereo PCM, and holds its scale', () => {
    const file = fileOf(soundOf(chartOf(() => 2)));
    expect([
      file.toString('latin1', 8, 12),
      file.readUInt16LE(20),
      file.readUInt16LE(22),
      file.readUInt32LE(24),
      file.readUInt32LE(40),
    ]).toEqual(['WAVE', 1, 2, SAMPLE_RATE, 16 * SAMPLE_RATE]);
    expect(file.toString('latin1')).toContain('litres a minute');
  });

  test('many runs are made one at a time, and the header counts them all', () => {
    const chunks = [...wavOf(soundOf(chartOf(...new Array(12).fill(square(5, 1)))))()];
    const file = Buffer.concat(chunks);
    expect(Math.max(...chunks.map(({ length }) => length))).toBe(16 * SAMPLE_RATE);
    expect(file.readUInt32LE(4)).toBe(file.length - 8);
    expect(file.toString('latin1', 44 + file.readUInt32LE(40)).slice(0, 4)).toBe('LIST');
  });

  test('a flagged run is named as such, and a missing trace is refused', () => {
    expect(soundOf(runChart('ivcFlow', [waveRun('Bad', { flag: 'unsettled' })])).guide.join()).toContain(
      'Bad (did not settle)',
    );
    expect(() => soundOf(runChart('shuntFlow', [waveRun('One')]))).toThrow(
      'There is no trace of shunt flow in One.',
    );
  });
});

describe('a trace in braille', () => {
  test('a wave that follows the heart is one beat, with its height in the rows of dots', () => {
    const [range, time, name, cells] = brailleLines(
      chartOf((beat) => (beat < 0.5 ? 3 : -1)),
      12,
    );
    expect(range).toMatch(/from minus 1 to 3 litres a minute.*Zero is in row 4/);
    expect([time, name]).toEqual([
      'A line is an average beat, from the start of contraction, in 12 cells.',
      'Run1:',
    ]);
    expect(cells).toBe('⠉⠉⠉⠉⠉⢹⣀⣀⣀⣀⣀⣀');
  });

  test('a wave that follows breathing is two breaths, and runs share a scale', () => {
    const lines = brailleLines(
      chartOf(square(5, 1), () => 3.5),
      40,
    );
    expect(lines[1]).toContain('two breaths');
    expect(lines[3]).toMatch(/^⠉{9,10}.⣀{9,10}.⠉{9,10}.⣀{9,10}$/);
    expect(lines[5]).toBe('⠒'.repeat(40));
  });

  test.each(['11', '81', '', '40.5', 'wide'])('%j is no count of cells', (typed) => {
    expect(() => parseCells(typed)).toThrow('Allowed: 12 to 80');
  });
});
