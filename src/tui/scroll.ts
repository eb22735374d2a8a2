import { clamp } from '../base/maths.js';
import { MUTED, spread } from './spans.js';
import type { Line } from './spans.js';

/** The first row to show so that row `at` is in sight. It moves by half a page, so most steps repaint little. */
export function topFor(at: number, count: number, height: number): number {
  const stride = Math.max(1, Math.floor(height / 2));
  return clamp(Math.ceil((at + 2 - height) / stride) * stride, 0, Math.max(0, count - height));
}

/** The lines in sight from `top`, with an arrow at each end that has more beyond it. */
export function windowOf(lines: readonly Line[], top: number, width: number, height: number): Line[] {
  const first = clamp(top, 0, Math.max(0, lines.length - height));
  return lines.slice(first, first + height).map((line, at) => {
    const arrow = at === 0 && first > 0 ? '↑' : at === height - 1 && first + height < lines.length ? '↓' : '';
    return arrow ? [...spread(line, [], width - 1), [arrow, MUTED]] : line;
  });
}

/** Where a key moves a position among `count`, `page` at a time for the page keys. */
export function moved(at: number, key: string, count: number, page: number): number {
  const steps: Record<string, number> = {
    up: -1,
    left: -1,
    down: 1,
    right: 1,
    pageup: -page,
    pagedown: page,
    home: -count,
    end: count,
  };
  return clamp(at + (steps[key] ?? 0), 0, Math.max(0, count - 1));
}
