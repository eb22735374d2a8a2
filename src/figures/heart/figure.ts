// The whole drawing of one anatomy, for any medium.
import { CIRCULATIONS } from '../../case/circulations.js';
import type { Anatomy } from './anatomy.js';
import { chambers, organs, pulmonaryVeins } from './body.js';
import { curveThrough } from './curves.js';
import type { Point } from './curves.js';
import type { Arrow, Detail, Part } from './parts.js';
import {
  arch,
  collaterals,
  descendingAorta,
  fenestration,
  inferiorCava,
  leftPulmonaryArtery,
  narrowingSite,
  rightPulmonaryArtery,
  shunt,
  superiorCava,
} from './plumbing.js';

export interface Figure {
  readonly anatomy: Anatomy;
  /** From back to front. */
  readonly parts: readonly Part[];
  readonly details: readonly Detail[];
  readonly arrows: readonly Arrow[];
}

/** A detail whose lines are given relative to its place. */
function detail(kind: Detail['kind'], at: Point, lines: Point[][]): Detail {
  return { kind, at, lines: lines.map((line) => curveThrough(line.map(([x, y]) => [at[0] + x, at[1] + y]))) };
}

// prettier-ignore
function detailsOf(anatomy: Anatomy): Detail[] {
  const hybrid = anatomy.circulation === 'hybrid';
  const half = hybrid ? 2.8 : 2.4;
  const details = [
    detail('inflowValve', [35, 26.4], [[[1.3, -2.1], [1.5, -0.6], [3, 0.7]], [[-2.2, 1.4], [-0.6, 1.2], [1.4, 2.3]]]),
    detail('outflowValve', [hybrid ? 43.8 : 41.5, 20.6], [-1, 1].map((side) => [[side * half, 0.9], [side * 1.1, 0.5], [side * 0.4, -1.1]])),
  ];
  if (hybrid) {
    for (const band of ['rpaStenosis', 'lpaStenosis'] as const) {
      if (anatomy[band]) details.push(detail('band', narrowingSite(anatomy, band), [[[0, -1.6], [0, 1.6]]]));
    }
    const struts = [-2.2, -0.6, 1].flatMap((x): Point[][] => {
      const [from, to] = [x, x + 1.6].map((along) => (along < 0 ? 0.12 : 0.04) * along ** 2);
      return [[[x, from - 1.1], [x + 1.6, to + 1.1]], [[x, from + 1.1], [x + 1.6, to - 1.1]]];
    });
    details.push(detail('stent', [50.6, 7.4], struts));
  }
  if (anatomy.pump) {
    const blades = [90, 210, 330].map((degrees) =>
      [[0, 0], [1.3, -24], [2, 0], [1.3, 24], [0, 0]].map(([reach, turn]): Point => {
        const angle = ((degrees + turn) * Math.PI) / 180;
        return [1.25 * reach * Math.cos(angle), -reach * Math.sin(angle)];
      }),
    );
    details.push(detail('impeller', [26.8, 12.1], blades));
  }
  if (anatomy.avRegurgitation) {
    details.push(detail('jet', [33.4, 25.2], [[[2.4, 1.8], [-1.2, -0.6]], [[0.4, -0.8], [-1.2, -0.6], [-0.8, 0.9]]]));
  }
  return details;
}

// prettier-ignore
function arrowsOf({ circulation, fenestration }: Anatomy): Arrow[] {
  const arrows: Arrow[] = [[27, 2.6, 'down'], [27, 37, 'up'], [56, 25, 'down'], [16.4, 11.9, 'left'], [61, 11.9, 'right']];
  arrows.push([circulation === 'hybrid' ? 44 : 41.5, 15, 'up']);
  if (circulation === 'mbt') arrows.push([34, 7, 'down']);
  if (circulation === 'sano') arrows.push([48.5, 19, 'up']);
  if (CIRCULATIONS[circulation].stage === 3) arrows.push([21.2, 21, 'up']);
  if (fenestration) arrows.push([24, 23, 'right']);
  return arrows;
}

export function figureOf(anatomy: Anatomy): Figure {
  const stage = CIRCULATIONS[anatomy.circulation].stage;
  const [cava, artery] = [[superiorCava(anatomy), ...inferiorCava(anatomy)], rightPulmonaryArtery(anatomy)];
  const [muscle, atrium, ventricle] = chambers(stage === 3);
  const parts = [
    ...organs(),
    ...collaterals(anatomy),
    descendingAorta(anatomy),
    ...pulmonaryVeins(),
    // The SVC crosses in front of the right pulmonary artery until it is sewn to it.
    ...(stage === 1 ? [...artery, ...cava] : [...cava, ...artery]),
    ...leftPulmonaryArtery(anatomy),
    muscle,
    atrium,
    ...fenestration(anatomy),
    ventricle,
    ...arch(anatomy),
    ...shunt(anatomy),
  ];
  return { anatomy, parts, details: detailsOf(anatomy), arrows: arrowsOf(anatomy) };
}
