// Times in a course, in seconds: as people type them, and as they are shown and said.
import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { plural, quote } from '../base/text.js';

const UNITS: readonly [spelling: RegExp, seconds: number][] = [
  [/^(d|days?)$/, 86_400],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(s|secs?|seconds?)$/, 1],
];
// A comma before three digits could mark thousands, so it is not read as a decimal mark.
const NUMBER = String.raw`\d+(?:\.\d+|,\d{1,2})?|\.\d+`;
const PART = new RegExp(String.raw`(${NUMBER}) ?([a-z]+?)(?![a-z])(?:,? (?:and )?)?`, 'gy');
const CLOCK = /^(?:(\d+):(?=\d\d:))?(\d+):(\d\d(?:\.\d+)?)$/;
const EXAMPLES = 'Type a time such as 90s, 2.5min or 1h30min.';

/** To the millisecond, so that 0.1h is 360 and a time reads back as it was written. */
export const roundTime = (seconds: number): number => Math.round(seconds * 1000) / 1000;

/** `1:30` is a minute and a half, as the monitor's clock shows it. */
function fromClock(text: string): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = [match[1] || 0, match[2], match[3]].map(Number);
  return seconds < 60 && (!match[1] || minutes < 60) ? hours * 3600 + minutes * 60 + seconds : undefined;
}

/** Each unit comes once, the largest first. */
function fromParts(text: string): number | undefined {
  let [total, read, larger] = [0, 0, Infinity];
  for (const [part, number, word] of text.matchAll(PART)) {
    const unit = UNITS.find(([spelling]) => spelling.test(word))?.[1];
    if (unit === undefined || unit >= larger) return undefined;
    total += Number(number.replace(',', '.')) * unit;
    read += part.length;
    larger = unit;
  }
  return read > 0 && read === text.length ? total : undefined;
}

function whyNot(text: string): string {
  if (/^[-\u2212] ?[\d.]/.test(text)) return 'is before the start. A course begins at 0.';
  if (/^\d+(\.\d+)?$/.test(text)) return `needs a unit: ${text}s, ${text}min or ${text}h.`;
  return `is not a time. ${EXAMPLES}`;
}

/** Seconds, from 0 to the longest that a course can last. */
export function parseTime(typed: string): number {
  const text = typed.slice(0, 200).normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ');
  if (text === '') throw new InputError(`The time is missing. ${EXAMPLES}`);
  const seconds = text === '0' ? 0 : (fromClock(text) ?? fromParts(text));
  if (seconds === undefined || typed.length > 200) throw new InputError(`${quote(typed)} ${whyNot(text)}`);
  if (seconds > LIMITS.courseSeconds)
    throw new InputError(
      `${quote(typed)} is too long. A course can last up to ${spokenTime(LIMITS.courseSeconds)}.`,
    );
  return roundTime(seconds);
}

function split(time: number): [hours: number, minutes: number, seconds: number] {
  const all = roundTime(time);
  return [Math.floor(all / 3600), Math.floor(all / 60) % 60, roundTime(all % 60)];
}

/** `45s`, `2min30s`, `6h`. `parseTime` reads it back. */
export function formatTime(seconds: number): string {
  const parts = split(seconds).map((count, at) => (count > 0 ? `${count}${['h', 'min', 's'][at]}` : ''));
  return parts.join('') || '0s';
}

/** `5:30`, or `1:05:30` from the first hour on. As on any clock, a second shows once it is whole. */
export function clockTime(time: number): string {
  const [hours, minutes, seconds] = split(Math.floor(roundTime(time)));
  const two = (count: number): string => String(count).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(seconds)}`;
}

/** "1 hour 5 minutes 30 seconds", in the clock's whole seconds. */
export function spokenTime(seconds: number): string {
  const parts = split(Math.floor(roundTime(seconds))).flatMap((count, at) =>
    count > 0 ? plural(count, ['hour', 'minute', 'second'][at]) : [],
  );
  return parts.join(' ') || '0 seconds';
}
