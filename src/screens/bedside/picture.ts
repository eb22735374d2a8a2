// The bedside as one picture. It is drawn afresh for each frame, without Ink, and the painter sends what differs.
import { heartOf } from '../../figures/bedside/monitor.js';
import type { Monitor } from '../../figures/bedside/monitor.js';
import { Grid } from '../../tui/grid.js';
import { drawHeart } from '../../tui/heart/draw.js';
import { drawMonitor, numbersWidth } from '../../tui/monitor/draw.js';
import { clip } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import type { Size } from '../../tui/terminal.js';
import type { Clock } from '../../workflow/bedside/clock.js';
import { isWide } from '../layout.js';
import type { Scene } from '../model.js';
import { alarmLines, eventLines, runningLine, titleLine } from './bars.js';

/** Beside the monitor, the heart takes this share of the width, up to a most. */
const [HEART_SHARE, WIDEST_HEART] = [0.37, 76];
/** The rows that the heart keeps before the events get any, and the fewest and most that they get, with a heading and margins. */
const [HEART_ROWS, FEWEST_EVENT_ROWS, EVENT_ROWS] = [24, 5, 9];

function write(grid: Grid, y: number, lines: readonly Line[], width = grid.width): void {
  lines.forEach((line, row) =>
    clip(line, width).reduce((x, [text, style]) => grid.write(x, y + row, text, style), 0),
  );
}

export function bedsidePicture(clock: Clock): (scene: Scene, size: Size) => Grid {
  let heart: { of: unknown[]; grid: Grid } | undefined;
  const heartGrid = (monitor: Monitor, { state, theme }: Scene, size: Size): Grid => {
    const { playing, speed = 1 } = state.bedside ?? {};
    // The heart costs far more than the traces, so it is drawn once in each real second.
    const when = playing && speed > 1 ? Math.floor(monitor.time / speed) : monitor.moment;
    const of = [when, monitor.plan, size.width, size.height];
    if (!heart?.of.every((each, at) => each === of[at]))
      heart = { of, grid: drawHeart(heartOf(monitor), { ...size, theme }).grid };
    return heart.grid;
  };

  return (scene, { width, height }) => {
    const grid = new Grid(width, height);
    const { monitor } = clock;
    if (!monitor) return grid;
    const {
      state,
      theme: { ascii },
    } = scene;
    const top = [titleLine(scene, monitor), ...alarmLines(monitor, width)];
    write(grid, 0, top);
    write(grid, height - 1, [runningLine(monitor, width)]);
    const body = { x: 0, y: top.length, width, height: height - top.length - 1 };
    const isBeside = isWide(scene.size);
    const numbersOnly = !isBeside && state.view.kind === 'monitor' && state.view.heart;
    const heartWidth = isBeside
      ? Math.min(WIDEST_HEART, Math.floor(width * HEART_SHARE))
      : width - numbersWidth(body, ascii) - 3;
    const x = isBeside ? heartWidth + 2 : 0;
    drawMonitor(grid, { ...body, x, width: width - x }, monitor, {
      speed: state.bedside?.speed ?? 1,
      ascii,
      numbersOnly,
    });
    if (!isBeside && !numbersOnly) return grid;
    const rows =
      body.height - HEART_ROWS < FEWEST_EVENT_ROWS ? 0 : Math.min(EVENT_ROWS, body.height - HEART_ROWS);
    const drawn = heartGrid(monitor, scene, { width: heartWidth, height: body.height - rows });
    drawn.rows.forEach((row, y) => grid.rows[body.y + y].splice(0, heartWidth, ...row));
    if (rows > 0) write(grid, body.y + drawn.height + 1, eventLines(monitor, rows - 3), heartWidth);
    return grid;
  };
}
