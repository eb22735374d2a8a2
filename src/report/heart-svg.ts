// The heart as an inline SVG, from the same geometry as the terminal's.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { anatomyOf } from '../figures/heart/anatomy.js';
import { distance } from '../figures/heart/curves.js';
import type { Point } from '../figures/heart/curves.js';
import { figureOf } from '../figures/heart/figure.js';
import { heartLabels } from '../figures/heart/labels.js';
import type { HeartLabel } from '../figures/heart/labels.js';
import { FRAME, isAtrium, isOrgan } from '../figures/heart/shapes.js';
import type { Arrow, Detail, Figure, Shape } from '../figures/heart/shapes.js';
import { SCALE, saturationColour, saturationOf } from '../figures/heart/saturation.js';
import type { Blood } from '../figures/heart/saturation.js';
import type { HeartView } from '../figures/heart/view.js';
import { hiddenAorta, visibleWalls } from '../figures/heart/walls.js';
import type { Wall } from '../figures/heart/walls.js';

/** Pixels to a figure unit. The terminal's heart is broad to save rows; on paper it stands taller. */
const [ACROSS, DOWN] = [9, 11.5];
/** The width of each column of labels, and the heights above the figure and for the legend. */
const [MARGIN, TOP, FOOT] = [228, 14, 66];
const [WIDTH, HEIGHT] = [2 * MARGIN + (FRAME.right - FRAME.left) * ACROSS, FRAME.height * DOWN];
const LABEL_PITCH = 39;
/** Leaders run level across the figure, and fan out to their labels over this width. */
const FAN = 30;
/** A detour shorter than this, in figure units, is too small to see. */
const STRAIGHT = 0.0003;
/** Below this height the Fontan pathway is the patient's own vein. */
const DIAPHRAGM = 32.6;
const [INK, FAINT, GOLD] = ['#22222a', '#5c5c66', '#f3d36b'];
const TISSUES: Partial<Record<Shape['fill'], string>> = {
  muscle: '#e2b7a4',
  lung: '#f1edf0',
  liver: '#e6d5c6',
  fluid: '#f2e3a0',
};
const ANGLES = { right: 0, down: 90, left: 180, up: 270 };

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

function place([x, y]: readonly [number, number, ...unknown[]]): Point {
  return [
    round(MARGIN + (x - FRAME.left) * ACROSS),
    round(TOP + Math.max(0, Math.min(FRAME.height, y)) * DOWN),
  ];
}

/** Points that lie on a straight line between their neighbours are left out, which more than halves the file. */
function pathOf(points: readonly Point[]): string {
  const kept: Point[] = [];
  points.forEach((point, index) => {
    const [from, to] = [kept.at(-1), points[index + 1]];
    const bend = from && to ? distance(from, point) + distance(point, to) - distance(from, to) : Infinity;
    if (bend > STRAIGHT || point[1] < 0.3 || point[1] > FRAME.height - 0.3) kept.push(point);
  });
  return `M${kept.map((point) => place(point).join(' ')).join(' ')}`;
}

function stroke(path: string, colour: string, width: number, more = ''): string {
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"${more}/>`;
}

function paint(saturation: number | undefined): string {
  return saturation === undefined ? '#999' : `rgb(${saturationColour(saturation).join(',')})`;
}

function shapeSvg(shape: Shape, view: HeartView): string {
  const colour = TISSUES[shape.fill] ?? paint(saturationOf(view, shape.fill as Blood));
  // The hairline closes the seam between two pieces of one vessel.
  return `<path d="${pathOf(shape.outline)}Z" fill="${colour}" stroke="${colour}" stroke-width="0.7"/>`;
}

function wallSvg({ shape, points }: Wall): string {
  const inFrame = points.filter(([, y]) => y >= -0.3 && y <= FRAME.height + 0.3);
  if (inFrame.length < 2) return '';
  const path = pathOf(inFrame);
  if (isOrgan(shape)) return stroke(path, '#a9a0a6', 1.2);
  if (shape.kind === 'graft') {
    const graft = pathOf(inFrame.filter(([, y]) => y < DIAPHRAGM));
    const ribs =
      stroke(graft, INK, 4.4) +
      stroke(graft, '#fff', 2.4, ' stroke-dasharray="2.5 1.5" stroke-linecap="butt"');
    return stroke(path, INK, 1.3) + (graft === 'M' ? '' : ribs);
  }
  if (isAtrium(shape)) return stroke(path, INK, 6) + stroke(path, TISSUES.muscle ?? INK, 3.6);
  return stroke(path, INK, shape.kind ? 0.8 : 1.3);
}

function detailSvg({ kind, lines }: Detail): string {
  const path = lines.map(pathOf).join('');
  if (kind === 'stent') return stroke(path, '#fff', 1.3);
  if (kind === 'jet' || kind === 'leak') return stroke(path, '#fff', 2.4);
  if (kind === 'clot') return stroke(path, '#fff', 7) + stroke(path, INK, 4);
  if (kind === 'haze') return stroke(path, '#a9a0a6', 2.6);
  if (kind === 'band' || kind === 'trunkBand') return stroke(path, INK, 10) + stroke(path, GOLD, 7.5);
  if (kind === 'impeller') return `<path d="${path}" fill="${GOLD}" stroke="${INK}" stroke-width="1.2"/>`;
  return stroke(path, INK, 5.5) + stroke(path, '#fff6ea', 3.4);
}

function arrowSvg(arrow: Arrow): string {
  const turn = ` transform="translate(${place(arrow).join(' ')}) rotate(${ANGLES[arrow[2]]})"`;
  return stroke('M-8 0H8M3-4 8 0 3 4', '#fff', 1.6, turn);
}

function figureSvg({ shapes, details, arrows }: Figure, view: HeartView): string[] {
  return [
    ...shapes.map((shape) => shapeSvg(shape, view)),
    ...visibleWalls(shapes).map(wallSvg),
    stroke(hiddenAorta(shapes).map(pathOf).join(''), INK, 0.9, ' stroke-dasharray="2 4"'),
    ...details.map(detailSvg),
    ...arrows.map(arrowSvg),
  ];
}

function text(x: number, y: number, content: string, more = ''): string {
  return `<text x="${round(x)}" y="${round(y)}"${more}>${content}</text>`;
}

function readingsOf({ readings }: HeartLabel): string {
  return readings
    .map(({ text, unit }, at) => (unit === 'l/min' || (unit && at === 0) ? `${text} ${unit}` : text))
    .join(', ');
}

function chamberLabel(label: HeartLabel): string {
  const [x, y] = place(label.spots[0]);
  const lines = [
    label.names[0],
    ...label.readings.map(({ text, unit }) => (unit ? `${text} ${unit}` : text)),
  ];
  const rows = lines.map((line, row) =>
    text(x, y + 17 * (row - lines.length / 2) + 10, line, row === 0 ? ' font-weight="700"' : ''),
  );
  return `<g fill="#fff" text-anchor="middle">${rows.join('')}</g>`;
}

/** Heights as near as can be to the wanted ones, which are in order, with room for a label between each. */
function spread(wanted: readonly number[]): number[] {
  const [first, last] = [TOP + 6, TOP + HEIGHT - 14];
  const pitch = Math.min(LABEL_PITCH, (last - first) / Math.max(1, wanted.length - 1));
  const down: number[] = [];
  for (const y of wanted) down.push(Math.max(y, (down.at(-1) ?? first - pitch) + pitch));
  const up: number[] = [];
  for (const y of wanted.toReversed()) up.unshift(Math.min(y, (up[0] ?? last + pitch) - pitch));
  return wanted.map((_, at) =>
    Math.max(first + at * pitch, Math.min(last - (wanted.length - 1 - at) * pitch, (down[at] + up[at]) / 2)),
  );
}

/** A column of labels in the margin, each with a leader to its site. */
function marginLabels(labels: readonly HeartLabel[], side: -1 | 1, view: HeartView): string[] {
  const sorted = labels
    .map((label) => ({ label, site: place(label.spots[0]) }))
    .filter(({ site }) => side < 0 === site[0] < WIDTH / 2)
    .sort((a, b) => a.site[1] - b.site[1]);
  const heights = spread(sorted.map(({ site }) => site[1]));
  const edge = side < 0 ? MARGIN - FAN - 2 : WIDTH - MARGIN + FAN + 2;
  return sorted.map(({ label, site: [x, y] }, index) => {
    const height = round(heights[index]);
    const leader = `M${x} ${y}H${edge - side * FAN}L${edge} ${height}`;
    const mark = label.blood
      ? `<circle cx="${edge}" cy="${height}" r="5.5" fill="${paint(saturationOf(view, label.blood))}"/>`
      : '';
    const start = edge + side * 10;
    return [
      stroke(leader, INK, 0.7),
      `<circle cx="${x}" cy="${y}" r="2.4" fill="#fff" stroke="${INK}"/>${mark}`,
      `<g text-anchor="${side < 0 ? 'end' : 'start'}">`,
      text(start, height + 5, label.names[0], ' font-weight="700"'),
      label.readings.length > 0 ? text(start, height + 21, readingsOf(label), ' font-size="14"') : '',
      '</g>',
    ].join('');
  });
}

function legendSvg({ results, changeFrom }: HeartView): string[] {
  const [left, top, step] = [MARGIN + 20, TOP + HEIGHT + 26, 3];
  const shapes = [
    text(left - 10, top + 11, `${results ? 'Oxygen' : 'Typical'} saturation, %`, ' text-anchor="end"'),
  ];
  for (let level = SCALE.low; level <= SCALE.high; level += 2) {
    const x = left + (level - SCALE.low) * step;
    shapes.push(`<rect x="${x}" y="${top}" width="${2 * step + 0.5}" height="13" fill="${paint(level)}"/>`);
    if (level % 20 === 0) shapes.push(text(x + step, top + 28, String(level), ' text-anchor="middle"'));
  }
  const units = `${changeFrom ? 'Figures are changes. ' : ''}Pressures and gradients in mmHg; means in brackets.`;
  const notes = ["Seen from the front, with the patient's right on the left.", ...(results ? [units] : [])];
  shapes.push(...notes.map((note, row) => text(left + 220, top + 11 + 17 * row, note)));
  return [`<g font-size="13" fill="${FAINT}">`, ...shapes, '</g>'];
}

/** It has no ids, styles or links, so a page can hold any number of them. */
export function heartSvg(view: HeartView): string {
  const title = `The heart and great vessels: ${CIRCULATIONS[view.inputs.circulation].label}`;
  const labels = heartLabels(view);
  const outside = labels.filter(({ spots }) => spots[0][2] !== 'inside');
  const height = TOP + HEIGHT + FOOT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}" font-family="Helvetica, Arial, sans-serif" font-size="15" fill="${INK}" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...figureSvg(figureOf(anatomyOf(view.inputs)), view),
    ...labels.filter((label) => !outside.includes(label)).map(chamberLabel),
    ...marginLabels(outside, -1, view),
    ...marginLabels(outside, 1, view),
    ...legendSvg(view),
    '</svg>',
  ].join('');
}
