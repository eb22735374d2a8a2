// The aorta, the pulmonary arteries and what joins them, in ASCII.
import type { Anatomy } from '../../figures/heart/anatomy.js';
import { branchNarrowings, outflowAt } from '../../figures/heart/arteries.js';
import { run } from './pen.js';
import type { Pen, Sketches } from './pen.js';

/** The descending aorta below the arch. Where it lies behind the left pulmonary artery, its walls are dotted. */
export function drawDescendingAorta(pen: Pen): void {
  const [left, right] = [pen.x(54), pen.x(58)];
  pen.tube(left, right, pen.y(14), pen.y(38), 'aorta');
  for (let y = pen.y(10); y < pen.y(14); y++) for (const x of [left, right]) pen.write(x, y, ':', 'aorta');
}

export function drawPulmonaryArteries(pen: Pen, has: Anatomy): void {
  const [left, right, top, bottom] = [pen.x(14), pen.x(64), pen.y(10), pen.y(14)];
  for (let y = top; y < bottom; y++) pen.line(left, right, y, ' ', 'pa');
  for (const y of [top - 1, bottom - 1]) pen.line(left, right, y, '_', 'pa');
  // Each ends by forking into its lung.
  pen.write(left - 1, top - 1, '\\', 'pa');
  pen.write(right + 1, top - 1, '/', 'pa');
  pen.write(left - 1, bottom, '/', 'pa');
  pen.write(right + 1, bottom, '\\', 'pa');

  const banded = has.branchBands;
  for (const site of branchNarrowings(has).filter((each) => each !== false)) {
    const x = pen.x(site) - 1;
    if (bottom - top === 1) pen.write(x, top, banded ? '>#<' : '>-<', 'pa');
    else {
      pen.write(x, top - 1, '   ', 'pa');
      pen.write(x, top, banded ? '\\#/' : '\\_/', 'pa');
      pen.write(x, bottom - 1, banded ? '/#\\' : '/"\\', 'pa');
    }
  }
}

/** Three head vessels, standing on the arch's roof. Returns the left wall of the first, the innominate artery. */
function drawRoof(pen: Pen, from: number, to: number, row: number): number {
  pen.line(from, to, row, '_', 'aorta');
  const width = Math.max(2, Math.round(2 * pen.picture.fit.scale));
  const inset = to - from >= 3 * width + 6 ? 1 : 0;
  const [first, last] = [from + inset, to - inset - width];
  for (const x of [first, (first + last) >> 1, last]) pen.tube(x, x + width, pen.y(0), row + 1, 'aorta');
  return first;
}

/** The arch, from row `top` down to the pulmonary arteries, with its inner curve starting at row `under`. */
function drawArch(pen: Pen, ascending: readonly [number, number], top: number, under: number): number {
  const rows = pen.y(10) - top;
  const slope = Math.min(rows - 1, under - top + 1, Math.round(2 * pen.picture.fit.scale - 0.2)) || 1;
  const inward = slope < rows ? slope : slope - 1;
  const [[left, right]] = pen.lumen(
    top,
    [ascending[0] + inward, run('/', slope, '|', rows - slope)],
    [pen.x(58) - inward, run('\\', slope, '|', rows - slope)],
    'aorta',
  );
  const gap = pen.y(10) - under;
  const window = pen.lumen(
    under,
    [ascending[1] + 1, run('/', 1, '|', gap - 1)],
    [pen.x(54) - 1, run('\\', 1, '|', gap - 1)],
    'aorta',
  );
  pen.line(window[0][0] + 1, window[0][1] - 1, under - 1, '_', 'aorta');
  pen.line(window[gap - 1][0] + 1, window[gap - 1][1] - 1, pen.y(10) - 1, '_', 'pa');
  pen.line(window[gap - 1][1] + 1, pen.x(58) - 1, pen.y(10) - 1, '_', 'pa');
  return drawRoof(pen, left + 1, right - 1, top - 1);
}

function drawValve(pen: Pen, left: number, right: number, foot = 22): void {
  const leaflets = (right - left) % 2 === 1 ? '/\\' : '/ \\';
  const base = run('_', (right - left - 1 - leaflets.length) / 2);
  pen.write(left + 1, pen.y(foot) - 1, base + leaflets + base, 'valve');
}

function drawAorta(pen: Pen, { archShunt, coarctation }: Anatomy): void {
  const [left, right, artery] = [pen.x(39), pen.x(44), pen.y(10)];
  const top = Math.max(pen.y(0) + 1, Math.min(pen.y(3.6), artery - 3));
  const under = Math.min(artery - 1, pen.y(7.6));
  const innominate = drawArch(pen, [left, right], top, under);
  pen.tube(left, right, artery, pen.y(22), 'aorta');
  drawValve(pen, left, right);
  if (coarctation) pen.write(pen.x(54), artery - 1, `>${run('-', pen.x(58) - pen.x(54) - 1)}<`, 'aorta');
  if (archShunt) {
    const [from, to, row] = [pen.x(33), pen.x(35), Math.max(pen.y(0), top - 2)];
    pen.line(from + 1, innominate - 1, row, '_', 'aorta');
    pen.tube(from, to, row + 1, artery, 'aorta');
    pen.write(to, row + 1, ' ', 'aorta');
    pen.line(to + 1, innominate - 1, row + 1, '_', 'aorta');
    pen.write(innominate, row + 1, ' ', 'aorta');
  }
}

function drawDuct(pen: Pen, { coarctation, stent, narrowDuct, closedDuct }: Anatomy): void {
  const [thread, artery] = [pen.x(38.4), pen.y(10)];
  const [left, right] = [thread + 3, pen.x(47)];
  const top = Math.max(pen.y(0) + 1, pen.y(2.4));
  const under = Math.max(top + 1, pen.y(4.6));
  drawArch(pen, [thread - 1, thread + 1], top, under);
  pen.tube(thread - 1, thread + 1, artery - 1, pen.y(20), 'aorta');
  pen.write(thread - 1, pen.y(20), '\\_/', 'aorta');
  if (coarctation) pen.write(pen.x(54) - 2, under - 1, '><', 'aorta');

  // The duct runs along the top of the left pulmonary artery, from the trunk into the descending aorta.
  const rows = Math.max(1, Math.min(artery - under - 1, Math.round(2 * pen.picture.fit.scale)));
  const [[start]] = pen.lumen(
    artery - rows,
    [left + rows - 1, run('/', rows)],
    [pen.x(58), run('|', rows)],
    'ventricle',
  );
  pen.line(start + 1, pen.x(54) - 2, artery - rows - 1, '_', 'ventricle');
  pen.line(right, pen.x(58) - 1, artery - 1, '_', 'pa');
  const middle = (right + pen.x(54)) >> 1;
  if (stent) pen.line(right + 1, pen.x(53), artery - 1 - (rows >> 1), 'x', 'device');
  else if (closedDuct)
    for (let y = artery - rows; y < artery; y++) pen.line(middle - 1, middle + 1, y, '#', 'muscle');
  else pen.write(middle, artery - 1 - (rows >> 1), narrowDuct ? '><' : '>', 'ventricle');
  drawToLungs(pen, left, right, pen.y(22));
  drawValve(pen, left, right);
}

/** An upright vessel from the ventricle that opens into the pulmonary arteries. */
function drawToLungs(pen: Pen, left: number, right: number, foot: number): void {
  pen.line(left + 1, right - 1, pen.y(14) - 1, ' ', 'pa');
  pen.tube(left, right, pen.y(14), foot, 'ventricle');
}

/** The pulmonary trunk beside the aorta. Its waist is a band, or the patient's own stenosis. */
function drawTrunk(pen: Pen, { bandedTrunk }: Anatomy): void {
  const wider = bandedTrunk && pen.x(47) - pen.x(44) > 2 ? 1 : 0;
  const [left, right, waist] = [pen.x(47) - wider, pen.x(50) + wider, pen.y(18)];
  drawToLungs(pen, left, right, pen.y(24));
  drawValve(pen, left, right, 24);
  pen.write(left, waist, run('>', 1, ' ', right - left - 1, '<', 1), 'ventricle');
  if (bandedTrunk) pen.line(left + 1, right - 1, waist, '#', 'device');
}

export const OUTFLOWS: Sketches = {
  aorta: drawAorta,
  duct: drawDuct,
  ventricleShunt: (pen) => drawToLungs(pen, pen.x(47), pen.x(50), pen.y(24)),
  bandedTrunk: drawTrunk,
  antegradeFlow: drawTrunk,
  outflowStenosis: (pen, has) => pen.write(pen.x(outflowAt(has)) - 3, pen.y(22), '##> <##', 'muscle'),
};
