// The cost of drawing the heart: a new shape, a repeat with the shape cached, and the bytes of its widest row.
import { resolveBaseline } from '../src/case/resolve.js';
import { simulate } from '../src/engine/simulate.js';
import { drawHeart } from '../src/tui/heart/draw.js';
import { gridLines } from '../src/tui/theme.js';
import type { Theme } from '../src/tui/theme.js';

const REPEATS = 200;
const THEMES: Record<string, Theme> = {
  'true colour': { colors: 'truecolor', ascii: false },
  '256 colours': { colors: 256, ascii: false },
  'no colour': { colors: 0, ascii: false },
  ASCII: { colors: 0, ascii: true },
};

function cpuMilliseconds(times: number, work: (turn: number) => void): number {
  const start = process.cpuUsage();
  for (let turn = 0; turn < times; turn++) work(turn);
  const { user, system } = process.cpuUsage(start);
  return Number(((user + system) / 1000 / times).toFixed(1));
}

const { inputs } = resolveBaseline({ circulation: 'tcpc-child', fenestration: 4 });
const view = { inputs, results: simulate({ baseline: inputs }).results };
const rows = [
  [80, 20],
  [104, 28],
  [130, 48],
].flatMap(([width, height]) =>
  Object.entries(THEMES).map(([name, theme]) => ({
    pane: `${width}x${height}`,
    theme: name,
    'new shape, ms': cpuMilliseconds(20, (turn) => drawHeart(view, { width: width - turn, height, theme })),
    'repeat, ms': cpuMilliseconds(REPEATS, () => drawHeart(view, { width, height, theme })),
    'widest row, bytes': Math.max(
      ...gridLines(drawHeart(view, { width, height, theme }).grid, theme).map((line) =>
        Buffer.byteLength(line),
      ),
    ),
  })),
);
console.table(rows);
