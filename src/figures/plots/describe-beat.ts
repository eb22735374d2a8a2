// A Wiggers diagram, told in the order in which things happen.
import type { Chart, Series, ValveEvent } from '../chart.js';
import { nearestIndex } from './axes.js';
import { extremes, mean } from './beats.js';
import { percent, voiceOf } from './voice.js';
import type { Voice } from './voice.js';
import { phaseAt, wiggersLine } from './wiggers.js';

/** With both valves shut, a change of volume beyond this share of the stroke means another way in or out. */
const LEAK = 0.02;
/** A shut valve leaks if more than this share of its forward volume goes back. Less is its closing. */
const REGURGITANT = 0.06;

function valueAt({ x, y }: Series, time: number): number {
  return y[nearestIndex(x, time)];
}

function peakOf({ x, y }: Series): { time: number; value: number } {
  const { highest } = extremes(y);
  return { time: x[highest], value: y[highest] };
}

function leakOf({ y }: Series, valve: string): string[] {
  const [back, forward] = [-1, 1].map((sign) => mean(Array.from(y, (flow) => Math.max(0, sign * flow))));
  return back > REGURGITANT * forward
    ? [`The ${valve} valve leaks while it is shut: ${percent(back / forward)} of its flow goes back.`]
    : [];
}

export function describeBeat(chart: Chart, terse: boolean): string[] {
  const [aorta, ventricle, atrium, volume, outflow, inflow] = (
    ['aortaPressure', 'ventriclePressure', 'atriumPressure', 'ventricleVolume', 'outflow', 'inflow'] as const
  ).map((key) => wiggersLine(chart, key));
  const voice = ({ axis = chart.y }: Series): Voice => voiceOf(axis, terse);
  const [low, ml, flow] = [atrium, volume, outflow].map(voice);
  const high = voiceOf({ ...chart.y, decimals: 0 }, terse);
  const ms = (seconds: number): string => String(Math.round(1000 * seconds)).replace('-', 'minus ');
  const when = (valve: ValveEvent['valve'], opens: boolean): number | undefined =>
    chart.events?.find((event) => event.valve === valve && event.opens === opens)?.x;
  const [shuts, starts, ends, opens] = [
    when('inflow', false),
    when('outflow', true),
    when('outflow', false),
    when('inflow', true),
  ];
  const beat = aorta.x[aorta.x.length - 1] - aorta.x[0];
  const opening = `The beat lasts ${ms(beat)} milliseconds. Times are from the start of contraction.`;
  const [top, kick] = [peakOf(ventricle), peakOf(atrium)];
  if (shuts === undefined || starts === undefined || ends === undefined || opens === undefined)
    return [
      opening,
      `The valves do not open and shut in turn. Ventricular pressure peaks at ${high.full(top.value)}, at ${ms(top.time)}.`,
    ];

  const { lowest, highest } = extremes(volume.y);
  const bothShut = (from: number, to: number): string => {
    const change = valueAt(volume, to) - valueAt(volume, from);
    const leaks = Math.abs(change) > LEAK * (volume.y[highest] - volume.y[lowest]);
    const still = leaks
      ? `, though its volume ${change > 0 ? 'rises' : 'falls'} by ${ml.full(Math.abs(change))}`
      : ' at a constant volume';
    return `for ${ms(to - from)} milliseconds${still}`;
  };
  const [fastest, pulse, filling] = [outflow, aorta, inflow].map(peakOf);
  const isCannon = phaseAt(chart, kick.time) !== 'filling' && kick.time < (starts + ends) / 2;
  return [
    opening,
    `At ${ms(shuts)} milliseconds, the atrioventricular valve shuts, on ${ml.full(valueAt(volume, shuts))}. The ventricle tightens ${bothShut(shuts, starts)}.`,
    `At ${ms(starts)}, the outflow valve opens, against ${high.full(valueAt(aorta, starts))} in the aorta. ` +
      `Outflow peaks at ${flow.full(fastest.value)}, at ${ms(fastest.time)}. ` +
      `Pressure peaks at ${high.bare(top.value)} in the ventricle, and at ${high.bare(pulse.value)} in the aorta, at ${ms(pulse.time)}.`,
    `At ${ms(ends)}, the outflow valve shuts, with ${high.bare(valueAt(aorta, ends))} in the aorta and ${ml.full(valueAt(volume, ends))} left. The ventricle relaxes ${bothShut(ends, opens)}.`,
    `At ${ms(opens)}, the atrioventricular valve opens. Filling lasts ${ms(beat - opens + shuts)} milliseconds, and inflow peaks at ${flow.full(filling.value)}, at ${ms(filling.time)}.`,
    `Atrial pressure is highest at ${ms(kick.time)}${isCannon ? ', against the shut valve' : ''}, where it is ${low.full(kick.value)}.`,
    ...leakOf(inflow, 'atrioventricular'),
    ...leakOf(outflow, 'outflow'),
  ];
}
