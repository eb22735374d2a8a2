// Each cause's factors follow what it asks for at their own pace: the vagus is fast, and the veins are slow.
import type { Channel, Factors } from '../../vocabulary/effects.js';

type Logs = Partial<Record<Channel, number>>;

export interface Effector {
  /** The logarithm of each factor. */
  readonly now: Logs;
  /** Added to what is asked. It keeps a level that an event has set, and lets the body answer whatever comes after. */
  readonly offset: Logs;
}

export type Effectors = Record<string, Effector>;

export interface Pace {
  /** s. */
  readonly lag: (channel: Channel) => number;
  /** Channels that an event has just set, which it must leave where they are. */
  readonly held?: readonly Channel[];
}

/** A smaller logarithm is none. */
const NOTHING = 1e-9;
/** No factor is asked to be smaller. */
const LEAST_FACTOR = 0.01;

/** The cause's factors after following `asked` for so many seconds. */
export function follow(
  effectors: Effectors,
  cause: string,
  asked: Partial<Factors>,
  seconds: (lag: number) => number,
  { lag, held }: Pace,
): Partial<Factors> {
  const { now, offset } = (effectors[cause] ??= { now: {}, offset: {} });
  for (const key in asked) now[key as Channel] ??= 0;
  const factors: Logs = {};
  for (const key in now) {
    const channel = key as Channel;
    const goal = Math.log(Math.max(asked[channel] ?? 1, LEAST_FACTOR));
    if (held?.includes(channel)) offset[channel] = -goal;
    const [was, wanted, time] = [now[channel] ?? 0, goal + (offset[channel] ?? 0), lag(channel)];
    const value = time > 0 ? wanted + (was - wanted) * Math.exp(-seconds(time) / time) : wanted;
    now[channel] = value;
    if (Math.abs(value) > NOTHING) factors[channel] = Math.exp(value);
  }
  return factors;
}

/** Gives these channels back to the body. */
export function release(effectors: Effectors, channels: readonly Channel[]): void {
  for (const { offset } of Object.values(effectors)) for (const channel of channels) offset[channel] = 0;
}
