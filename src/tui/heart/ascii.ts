// The heart in plain ASCII. A traced curve turns to noise in so few characters, so each wall is ruled straight
// between the figure's own landmarks.
import { present } from '../../figures/heart/anatomy.js';
import type { Anatomy } from '../../figures/heart/anatomy.js';
import type { Point } from '../../figures/heart/curves.js';
import type { Figure } from '../../figures/heart/shapes.js';
import { drawDescendingAorta, drawPulmonaryArteries, OUTFLOWS } from './ascii-arteries.js';
import type { Fit } from './fit.js';
import { Pen, run } from './pen.js';
import type { Sketches } from './pen.js';
import { Picture } from './picture.js';
import { Raster } from './raster.js';
import { pinchOf } from '../../figures/heart/lesions.js';

const [MUSCLE, CAVITY] = [1, 2];

function drawLungs(pen: Pen): void {
  const [top, bottom] = [pen.y(5), pen.y(28) - 1];
  for (const [inner, outer, out] of [
    [pen.x(17), pen.x(4), -1],
    [pen.x(61), pen.x(74), 1],
  ]) {
    const span = Math.abs(outer - inner);
    const dot = (along: number, y: number, char: string): void =>
      pen.write(inner + out * along, y, char, 'lung');
    // The chest wall is a quarter of an ellipse, from the apex to a little above the base.
    const reach = (y: number): number =>
      Math.round(span * Math.sqrt(1 - Math.max(0, 1 - (y - top + 0.6) / (0.75 * (bottom - top))) ** 2));
    for (let along = 1; along < reach(top); along++) dot(along, top, '.');
    for (let y = top + 1; y <= bottom; y++) {
      const [from, to] = [reach(y - 1), y === bottom ? span : reach(y)];
      dot(0, y, ':');
      for (let along = from; along < to; along++) dot(along, y, along === from ? "'" : '.');
      if (from === to) dot(to, y, ':');
    }
    for (let along = 1; along < span; along++) dot(along, bottom, '.');
  }
}

function drawLiver(pen: Pen): void {
  const [left, right, bottom] = [pen.x(19), pen.x(35), pen.y(38) - 1];
  for (let y = pen.y(36), inset = 2 * (bottom - y); y <= bottom; y++, inset -= 2) {
    pen.line(left + inset, right - inset, y, ':', 'liver');
  }
}

/** The muscle is shaded, and drawn a little narrow so that its apex stands clear of the descending aorta. */
function drawVentricle(pen: Pen, { shapes }: Figure): void {
  const { fit } = pen.picture;
  const raster = new Raster(fit, 1, 2);
  for (const { fill, name, outline } of shapes) {
    if (name !== 'muscle' && name !== 'ventricle') continue;
    const narrowed = outline.map(([x, y]): Point => [x - Math.max(0, x - 46) / 7, y]);
    raster.fill(narrowed, fill === 'muscle' ? MUSCLE : CAVITY);
  }
  for (let y = fit.top; y < fit.bottom; y++) {
    for (let x = 0; x < pen.x(54); x++) {
      const [upper, lower] = raster.cell(x, y);
      if (upper === CAVITY && (lower === CAVITY || y < pen.y(28))) {
        pen.picture.set(x, y, { char: ' ', ink: { fill: 'ventricle' }, ground: 'ventricle' });
      } else if (upper && lower) pen.write(x, y, '#', 'muscle');
      else if (upper || (lower && y >= pen.y(22))) pen.write(x, y, upper ? '"' : '.', 'muscle');
    }
  }
}

function drawAtrium(pen: Pen, has: Anatomy): void {
  const [top, bottom, valve] = [pen.y(18) - 1, pen.y(28), pen.y(24)];
  const rows = bottom - top;
  const corner = rows > 7 ? 2 : 1;
  const left = pen.x(25) + (has.conduit ? corner : -1);
  const right = pen.x(has.duct ? 35.4 : 37);
  const walls = pen.lumen(
    top,
    [left, run('/', corner, '|', rows - 2 * corner, '\\', corner)],
    [right - corner, run('\\', corner, '|', valve - top - corner, ' ', bottom - valve)],
    'atrium',
  );
  pen.line(left + 1, right - corner - 1, top - 1, '_', 'atrium');
  const floor = Math.min(pen.x(33), right - 2);
  pen.line(walls[rows - 1][0] + 1, floor, bottom - 1, '_', 'atrium');
  for (let step = 0; step < corner; step++) {
    for (const [x, y] of [
      [right + 1 + step, valve + step],
      [floor + 1 + step, bottom + step],
    ]) {
      pen.write(x, y, '\\', 'valve');
      // The leaflets hang free in the cavity.
      for (let next = x + 1; pen.picture.at(next, y)?.ink?.fill === 'muscle'; next++)
        pen.write(next, y, ' ', 'ventricle');
    }
  }
}

function pinch(pen: Pen, [left, right]: readonly [number, number], y: number, fill: 'svc' | 'ivc'): void {
  const inset = right - left > 3 ? 1 : 0;
  pen.write(left, y, run(' ', inset, ')', 1, ' ', right - left - 1 - 2 * inset, '(', 1, ' ', inset), fill);
}

function drawConduit(pen: Pen, has: Anatomy): void {
  const [top, bottom] = [pen.y(14), pen.y(38)];
  const [right, width] = [pen.x(23), pen.x(29) - pen.x(25)];
  const wide = has.slackConduit ? width : Math.max(2, width - 1);
  const [upper, lower] = [Math.max(1, pen.y(18) - top - 1), pen.x(29) - right - 1];
  const foot = Math.max(1, bottom - pen.y(35));
  const wall = run('/', upper, '|', bottom - top - upper - lower - foot, '\\', lower, '|', foot);
  const walls = pen.lumen(top, [right + upper - wide, wall], [right + upper, wall], 'ivc');
  pen.line(walls[0][0] + 1, walls[0][1], top - 1, ' ', 'pa');
  if (has.ivcStenosis) pinch(pen, walls[pen.y(28) - top], pen.y(28), 'ivc');
  if (has.fenestration) {
    const y = Math.min(pen.y(22), top + wall.indexOf('\\') - 1);
    pen.write(right, y, `${run('=', pen.x(25) - right)}>`, 'ivc');
  }
}

function drawCava(
  pen: Pen,
  fill: 'svc' | 'ivc',
  top: number,
  bottom: number,
  narrowing: number | false,
): void {
  pen.tube(pen.x(25), pen.x(29), top, bottom, fill);
  if (narrowing) pinch(pen, [pen.x(25), pen.x(29)], pen.y(narrowing), fill);
}

/** The IVC's blood climbs behind the right lung's vessels to the SVC. Only the liver's veins reach the atrium. */
function drawAzygos(pen: Pen, has: Anatomy): void {
  const right = Math.min(pen.x(21), pen.x(25) - 4);
  const [left, top] = [right - Math.max(2, pen.x(21) - pen.x(18)), pen.y(4)];
  const rise = pen.y(10) - top;
  pen.line(left + 2, pen.x(25) - 1, top - 1, '_', 'ivc');
  pen.lumen(top, [left + 1, run('/', 1, '|', rise - 1)], [right, run(' ', 1, '|', rise - 1)], 'ivc');
  pen.write(right, top, run(' ', 1, '_', pen.x(25) - right - 1, ' ', 1), 'ivc');
  for (let y = pen.y(10); y < pen.y(14); y++) for (const x of [left, right]) pen.write(x, y, ':', 'ivc');
  pen.tube(left, right, pen.y(14), pen.y(38), 'ivc');
  pen.line(left + 1, right - 1, pen.y(18), '=', 'rpv');
  if (has.ivcStenosis) pinch(pen, [left, right], pen.y(28), 'ivc');

  const [from, to] = [pen.x(25) + 1, Math.max(pen.x(25) + 3, pen.x(29) - 1)];
  pen.line(from, to, pen.y(28) - 1, ' ', 'atrium');
  const trunk = pen.y(36) - pen.y(28) - 1;
  pen.lumen(pen.y(28), [from, run('|', trunk, '/', 1)], [to, run('|', trunk, '\\', 1)], 'ivc');
}

/** The left atrium, walled off but for one hole. */
function drawSeptum(pen: Pen, has: Anatomy): void {
  const [left, right] = [pen.x(29) + 1, pen.x(has.duct ? 35.4 : 37)];
  const [top, rows] = [pen.y(18) - 1, pen.y(20) - pen.y(18) + 1];
  pen.lumen(top, [left, run('|', rows)], [right - 1, run('\\', 1, '|', rows - 1)], 'lpv');
  pen.line(left + 1, right - 1, top + rows - 1, '_', 'lpv');
  pen.write(Math.min(right - 1, pen.x(34.4)), top + rows - 1, ' ', 'lpv');
  // The right vein reaches it from behind the atrium.
  for (let x = left - 1; pen.picture.at(x, top + 1)?.ground === 'atrium'; x--)
    pen.write(x, top + 1, '-', 'rpv');
}

function drawPulmonaryVeins(pen: Pen, has: Anatomy): void {
  pen.write(pen.x(12), pen.y(18), `>${run('=', pen.x(26) - pen.x(12))}`, 'rpv');
  pen.write(pen.x(33), pen.y(18) - 1, `${run('=', pen.x(66) - pen.x(33))}<`, 'lpv');
  for (const [vein, y] of [
    ['rpv', pen.y(18)],
    ['lpv', pen.y(18) - 1],
  ] as const) {
    const pinched = pinchOf(vein, has);
    if (pinched) pen.write(pen.x(pinched.at[0]) - 1, y, '>-<', vein);
  }
}

/** Collaterals wind behind everything else. */
function drawCollaterals(pen: Pen, { shapes }: Figure): void {
  const raster = new Raster(pen.picture.fit, 1, 1);
  for (const { name, kind, axis = [], fill } of shapes) {
    if (kind !== 'collateral' || name === 'lungShunt') continue;
    raster.trace(axis).forEach(([x, y], at, path) => {
      const level = path[at - 1]?.[1] === y || path[at + 1]?.[1] === y;
      if (pen.picture.at(x, y)?.ground !== 'vessel')
        pen.write(x, y, level ? '~' : y % 2 === 0 ? '(' : ')', fill);
    });
  }
}

/** Fluid lies behind everything else. */
function drawFluid(pen: Pen, { shapes }: Figure): void {
  const { fit } = pen.picture;
  const raster = new Raster(fit, 1, 1);
  for (const { fill, outline } of shapes) if (fill === 'fluid') raster.fill(outline, 1);
  for (let y = fit.top; y < fit.bottom; y++)
    for (let x = 0; x < fit.width; x++) if (raster.get(x, y)) pen.write(x, y, '~', 'fluid');
}

const SKETCHES: Sketches = {
  lungs: drawLungs,
  liver: drawLiver,
  pulmonaryVeins: drawPulmonaryVeins,
  pulmonaryArteries: drawPulmonaryArteries,
  lungShunt: (pen) => {
    pen.write(pen.x(12) - 2, pen.y(18) - 1, '(@)', 'pa');
    pen.write(pen.x(66) + 1, pen.y(18) - 2, '(@)', 'pa');
  },
  descendingAorta: drawDescendingAorta,
  heart: (pen, has, figure) => {
    drawVentricle(pen, figure);
    drawAtrium(pen, has);
  },
  svcToAtrium: (pen, has) => drawCava(pen, 'svc', pen.y(0), pen.y(18) - 1, has.svcStenosis && 6),
  svcToLungs: (pen, has) =>
    drawCava(pen, 'svc', pen.y(0), pen.y(10), has.svcStenosis && (has.azygos ? 7 : 6)),
  ivcToAtrium: (pen, has) => {
    pen.line(pen.x(25), pen.x(29), pen.y(28) - 1, ' ', 'atrium');
    drawCava(pen, 'ivc', pen.y(28), pen.y(38), has.ivcStenosis && 30);
  },
  azygos: drawAzygos,
  conduit: drawConduit,
  atrialSeptum: drawSeptum,
  ...OUTFLOWS,
};

export function paintAscii(figure: Figure, fit: Fit, has: Anatomy): Picture {
  const pen = new Pen(new Picture(fit));
  drawFluid(pen, figure);
  for (const sketch of present(has, SKETCHES)) sketch(pen, has, figure);
  drawCollaterals(pen, figure);
  return pen.picture;
}
