// The aorta, the pulmonary arteries and what joins them.
import type { Anatomy } from './anatomy.js';
import type { Knot, Point } from './curves.js';
import { collateral, detail, organ, twigs, vessel } from './shapes.js';
import type { Detail, Figure, Layer, Shape } from './shapes.js';
import { pinchOf } from './lesions.js';

/** How far across the figure a branch's narrowing lies. Bands sit close to the trunk. */
export function branchNarrowings(has: Anatomy): [right: number | false, left: number | false] {
  return [pinchOf('rpa', has)?.at[0] ?? false, pinchOf('lpa', has)?.at[0] ?? false];
}

// prettier-ignore
const valve = (x: number, half: number, y = 20.6): Detail =>
  detail('outflowValve', [x, y], [-1, 1].map((side) => [[side * half, 0.9], [side * Math.min(1.1, half / 2), 0.5], [side * 0.4, -1.1]]));

// prettier-ignore
const headVessels = (innominate: Knot): Shape[] => [
  vessel('aorta', 'aorta', [innominate, [38.6, 3, 1.1], [34, 1, 1], [31.6, -1.5, 1]]),
  ...[46, 51].map((x) => vessel('aorta', 'aorta', [[x, 4, 1], [x, -1, 1]])),
];

/** How far across the figure the valve that feeds the body lies. */
export const outflowAt = ({ duct }: Anatomy): number => (duct ? 43.8 : 41.5);

/** The pulmonary trunk beside the aorta, with its waist. */
// prettier-ignore
const trunk = (radius: number): Partial<Figure> & Pick<Figure, 'details'> => ({
  shapes: [vessel('trunk', 'ventricle', [[46.8, 26.6, 0.8 * radius], [48.5, 22.6, radius], [48.5, 17, radius], [48.5, 13, radius]], { joins: ['ventricle', 'pa'], narrowing: [48.5, 19] })],
  details: [valve(48.4, radius, 23)],
  arrows: [[48.5, 15, 'up']],
  spots: { trunk: [[48.5, 19, 'right'], [48.5, 21, 'right'], [47.6, 23, 'right'], [47, 25, 'right'], [48.5, 15, 'right']] },
});

// prettier-ignore
const TRUNK: Knot[] = [[43, 23.6, 2.7], [44, 19, 3], [44, 14, 3], [45.2, 10, 2]];

const STRUTS = [-2.2, -0.6, 1].flatMap((x) => {
  const [from, to] = [x, x + 1.6].map((along) => (along < 0 ? 0.12 : 0.04) * along ** 2);
  // prettier-ignore
  return [-1.1, 1.1].map((side): Point[] => [[x, from + side], [x + 1.6, to - side]]);
});

// prettier-ignore
export const DEEP_ARTERIES: Layer = {
  apCollateral: () => ({
    shapes: [collateral('apCollateral', 'aorta', 'pa', [[57, 23.4], [60.4, 22.6], [60.2, 20], [61.8, 18], [60.6, 15.4], [61, 13]])],
    spots: { apCollateral: [[60.4, 22.6, 'right'], [60, 23, 'down'], [60.2, 20.4, 'right']] },
  }),
  // It is drawn to the side of the heart, not behind it, so that it can be followed all the way down.
  descendingAorta: ({ duct, coarctation }) => {
    const isthmus: Knot[] = duct
      ? [[48.6, 3.4, 1.25], [50, 3.4, 1.25], [54.3, 4.8, 1.4], [56, 9, 2]]
      : [[48.6, 4.8, 2], [49.2, 4.8, 2], [53.8, 6, 1.9], [56, 10, 2]];
    const narrowing = coarctation && (duct ? ([53.6, 4.4] as const) : ([54.4, 6.6] as const));
    return { shapes: [vessel('aorta', 'aorta', [...isthmus, [56, 14, 2], [56, 39, 2]], { narrowing })], arrows: [[56, 25, 'down']] };
  },
};

// prettier-ignore
export const PULMONARY_ARTERIES: Layer = {
  pulmonaryArteries: (has, [right, left] = branchNarrowings(has)) => ({
    shapes: [
      ...twigs('pa', [[16, 11.6, 1], [12.6, 10.9, 0.65], [9.4, 10.3, 0.25]], [[15, 12, 1], [11.5, 12.5, 0.65], [7.6, 13.2, 0.25]], [[16, 12.4, 1], [13.2, 14.2, 0.7], [10.6, 16.2, 0.25]]),
      vessel('pa', 'pa', [[46, 12, 2], [18, 12, 2], [13.6, 12, 1.1]], { narrowing: right !== false && [right, 12] }),
      ...twigs('pa', [[62, 11.6, 1], [65.4, 10.9, 0.65], [68.6, 10.3, 0.25]], [[63, 12, 1], [66.5, 12.3, 0.65], [70.4, 13, 0.25]], [[62, 12.4, 1], [65.4, 13.8, 0.7], [68.6, 15.4, 0.25]]),
      vessel('pa', 'pa', [[46, 12, 2], [60, 12, 2], [64.4, 12, 1.1]], { narrowing: left !== false && [left, 12] }),
    ],
    arrows: [[16.4, 11.9, 'left'], [61, 11.9, 'right']],
    spots: {
      // The azygos arches over the place where the right artery is otherwise named.
      pa: [[30.4, 11, 'up'], has.azygos ? [34, 11, 'up'] : [22, 11, 'up'], ...(has.azygos ? [[36, 11, 'up'] as const] : []), [60, 11, 'up'], [22, 13, 'down'], [62, 13, 'right']],
      rpa: [[has.azygos ? 15.6 : 18.4, 13, 'up'], [15, 11, 'up'], [14, 12, 'left'], [has.azygos ? 16 : 19, 13, 'down'], [14, 13, 'down']],
      lpa: [[61, 13, 'up'], [64, 11, 'up'], [64, 12, 'right'], [62, 13, 'down']],
    },
  }),
  branchBands: (has) => ({ details: branchNarrowings(has).flatMap((x) => (x ? detail('band', [x, 12], [[[0, -1.6], [0, 1.6]]]) : [])) }),
};

/** A cross over a shunt that carries nothing. */
// prettier-ignore
const clot = (at: Point): Pick<Figure, 'details'> => ({ details: [detail('clot', at, [[[-1.2, -1.2], [1.2, 1.2]], [[-1.2, 1.2], [1.2, -1.2]]])] });

// prettier-ignore
export const OUTFLOWS: Layer = {
  aorta: () => ({
    shapes: [...headVessels([42.6, 7, 1.2]), vessel('aorta', 'aorta', [[41.5, 23, 2.3], [41.5, 19, 2.6], [41.5, 16, 2.5], [41.5, 10.4, 2.5], [43.4, 6.4, 2.2], [48, 4.8, 2], [48.6, 4.8, 2]], { joins: ['ventricle'] })],
    details: [valve(41.5, 2.4)],
    arrows: [[41.5, 15, 'up']],
    spots: { aorta: [[49.4, 3.6, 'right'], [51, 1, 'right']], coarctation: [[54.4, 6.6, 'right'], [54, 5, 'right'], [55.6, 8.6, 'right']] },
  }),
  duct: ({ narrowDuct, closedDuct }) => ({
    shapes: [
      ...headVessels([40.8, 5.4, 1]),
      vessel('aorta', 'aorta', [[38.5, 22, 0.05], [38.5, 21.6, 0.65], [38.5, 20.9, 0.85], [38.5, 19.4, 0.55], [38.5, 11, 0.6], [40.6, 5.6, 1.1], [46, 3.4, 1.25], [48.6, 3.4, 1.25]]),
      // A closed duct is a ligament.
      ...(closedDuct ? [organ('ligament', 'muscle', [[47, 8.4], [50, 6.9], [54.4, 7.3], [54.4, 8.2], [50.2, 7.8], [47.6, 9.2]])] : []),
      closedDuct
        ? vessel('trunk', 'ventricle', [...TRUNK, [46.8, 8.8, 1.3], [48, 8.1, 0.1]], { joins: ['ventricle', 'pa'] })
        : vessel('trunk', 'ventricle', [...TRUNK, [50, 7.4, 1.2], [55.6, 8.2, 1.2]], { joins: ['ventricle', 'pa', 'aorta'], narrowing: narrowDuct && [51, 7.4] }),
    ],
    details: [valve(43.8, 2.8)],
    arrows: closedDuct ? [[44, 15, 'up']] : [[44, 15, 'up'], [46.6, 3.2, 'left']],
    spots: { aorta: [[49.4, 2.8, 'right'], [51, 1, 'right']], coarctation: [[53.6, 4.4, 'right'], [55, 5.6, 'right']], shunt: [[53, 7.6, 'right'], [53, 8.4, 'right']] },
  }),
  stent: () => ({ details: [detail('stent', [50.6, 7.4], STRUTS)] }),
  archShunt: ({ blockedShunt }) => ({
    shapes: [vessel('shunt', 'aorta', [[35, 1.4, 1], [34, 5, 1], [34, 10.8, 1]], { joins: ['aorta', 'pa'], kind: 'graft' })],
    ...(blockedShunt ? clot([34, 7]) : { arrows: [[34, 7, 'down']] }),
    spots: { shunt: [[34.2, 3.8, 'left'], [34, 5, 'left'], [34, 7, 'left']] },
  }),
  ventricleShunt: ({ blockedShunt }) => ({
    shapes: [vessel('shunt', 'ventricle', [[46.6, 25, 1.2], [48.5, 20.4, 1.4], [48.5, 17, 1.4], [47.4, 13, 1.4]], { joins: ['ventricle', 'pa'], kind: 'graft' })],
    ...(blockedShunt ? clot([48.5, 19]) : { arrows: [[48.5, 19, 'up']] }),
    spots: { shunt: [[48.5, 21, 'right'], [48.5, 19, 'right'], [47.6, 23, 'right'], [46.8, 24.6, 'right'], [48.5, 15, 'right']] },
  }),
  bandedTrunk: (_, banded = trunk(2.5)) => ({ ...banded, details: [...banded.details, detail('trunkBand', [48.5, 19], [-0.3, 0.3].map((y) => [[-1.5, y], [1.5, y]]))] }),
  antegradeFlow: () => trunk(1.5),
  // Two ridges of muscle under the valve.
  outflowStenosis: (has, x = outflowAt(has)) => ({
    shapes: [-1, 1].map((side) => organ('ridge', 'muscle', [[x + side * 3.4, 21.8], [x + side * 1.8, 22.2], [x + side * 0.55, 23.4], [x + side * 1.6, 24.8], [x + side * 3.6, 24.2]])),
    spots: { outflowStenosis: [[x + 2, 23.4, 'right'], [x + 2, 25, 'right'], [x + 2, 27, 'right'], [x + 2, 29, 'right'], [x, 33, 'down'], [x + 2, 35, 'right']] },
  }),
  aorticRegurgitation: (has, [x, y] = [outflowAt(has), has.outflowStenosis ? 25.4 : 23.2]) => ({
    details: [detail('leak', [x, y], [[[0, -1.8], [0, 1]], [[-0.9, 0], [0, 1], [0.9, 0]]])],
    spots: { aorticRegurgitation: [[x, y, 'right'], [x + 2, 25.4, 'inside'], [x, 27, 'right'], [x, 29, 'right'], [x, 33, 'down'], [x, 37, 'right']] },
  }),
};
