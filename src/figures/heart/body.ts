// The lungs, the liver, the pericardium and the heart's two chambers.
import type { Point } from './curves.js';
import { collateral, detail, organ, vessel } from './shapes.js';
import type { Detail, Layer, Shape } from './shapes.js';

/** A point in the right lung, or its mirror image in the left. */
const inLung = (side: 1 | -1, [x, y]: Point): Point => [39 + side * (x - 39), y];

// prettier-ignore
const haze = (side: 1 | -1): Detail[] => ([[13.6, 7], [7.6, 21], [8, 25], [13.4, 25]] as const).map((at) =>
  detail('haze', inLung(side, at), [-1.2, 0, 1.2].map((x) => [[x - 0.5, 0.7], [x + 0.5, -0.7]])),
);

// prettier-ignore
const effusion = (side: 1 | -1): Shape => organ('effusion', 'fluid',
  ([[4.6, 21.4], [7.4, 23.4], [12, 23.8], [17.2, 22.8], [16.8, 25.2], [15, 26.8], [9.5, 27.6], [5.6, 29], [4.2, 25]] as const).map((at) => inLung(side, at)),
);

/** A malformation is a short cut from a twig of the artery to one of the vein, with a sac on the way. */
// prettier-ignore
const malformation = (into: string, path: Point[]): Shape[] => {
  const [x, y] = path[2];
  return [collateral('lungShunt', 'pa', into, path), organ('lungShunt', 'pa', [[x - 1.4, y], [x, y - 1.1], [x + 1.4, y], [x, y + 1.1]])];
};

// prettier-ignore
export const ORGANS: Layer = {
  lungs: () => ({ shapes: [
    organ('right lung', 'lung', [[15, 4.6], [18.4, 8], [18.4, 16], [17.4, 24], [15, 26.8], [9.5, 27.6], [5.6, 29], [4.2, 25], [5, 16.5], [9, 8.4]]),
    organ('left lung', 'lung', [[63, 4.6], [59.6, 8], [59.6, 16], [60.6, 23], [63.5, 26.8], [68.5, 28], [72.4, 29], [73.8, 25], [73, 16.5], [69, 8.4]]),
  ] }),
  rightLungDisease: () => ({ details: haze(1) }),
  leftLungDisease: () => ({ details: haze(-1) }),
  rightCollapse: () => ({ details: haze(1) }),
  leftCollapse: () => ({ details: haze(-1) }),
  rightEffusion: () => ({ shapes: [effusion(1)] }),
  leftEffusion: () => ({ shapes: [effusion(-1)] }),
  lungShunt: () => ({
    shapes: [...malformation('rpv', [[9.4, 12.9], [8, 14], [7.4, 15.6], [8, 17.6], [9.6, 18.4]]), ...malformation('lpv', [[68.8, 12.7], [70.4, 13.8], [71, 15.6], [70.6, 17.4], [69, 18.2]])],
    spots: { lungShunt: [[7.4, 15.6, 'down'], [7.4, 15.6, 'up'], [71, 15.6, 'down'], [71, 15.6, 'up'], [71, 15.6, 'right'], [7.4, 15.6, 'left'], [68, 21, 'down'], [9, 22, 'down'], [68, 27, 'down'], [9, 27, 'down']] },
  }),
  liver: () => ({
    shapes: [organ('liver', 'liver', [[17.5, 37], [19.5, 34.6], [25, 33.8], [31, 35], [36.5, 37.2], [33, 39.5], [20, 41]])],
    spots: { liver: [[20, 37, 'left'], [33, 37, 'right'], [21, 35, 'left']] },
  }),
};

// prettier-ignore
export const PERICARDIUM: Layer = {
  // A conduit runs outside it.
  tamponade: ({ conduit }, wall = conduit ? 23 : 19.8) => ({
    shapes: [organ('pericardium', 'fluid', [[31, 14.6], [42, 16.4], [50.6, 19.4], [55.8, 26.4], [58, 33.6], [53.6, 38], [42, 38], [32.6, 35], [wall + 2.2, 29.8], [wall, 22.6], [wall + 2.4, 16.4]])],
    spots: { tamponade: [[56, 35, 'right'], [56, 33, 'right'], [55, 37, 'right'], [55, 29, 'right'], [54, 25, 'right'], [36, 35, 'left'], [28, 31, 'left'], [24, 27, 'left']] },
  }),
};

// prettier-ignore
export const CHAMBERS: Layer = {
  // Once the cavae are taken off it, the atrium is smaller and leaves room for the conduit.
  heart: ({ conduit, atrialSeptum, aorticRegurgitation }, wall = conduit ? 25 : 23) => ({
    shapes: [
      organ('muscle', 'muscle', [[37, 21.4], [43, 20], [48.6, 22.4], [53, 28], [54.8, 33.4], [51.4, 36.4], [43, 35.8], [35.6, 33.2], [31.6, 28.6]]),
      organ('atrium', 'atrium', [[31, 16], [35.4, 18], [36.8, 22], [35.8, 26], [31, 28.6], [wall + 1.8, 27.2], [wall, 22.6], [wall + 1.6, 17.8]]),
      organ('ventricle', 'ventricle', [[35.4, 24.2], [38.2, 24.4], [39.6, 21.6], [44.4, 22], [47.6, 24.4], [50.8, 28.6], [52.2, 32.6], [50, 34.2], [43.4, 33.6], [37, 31.2], [33.2, 27.2]], ['atrium']),
    ],
    details: [detail('inflowValve', [35, 26.4], [[[1.3, -2.1], [1.5, -0.6], [3, 0.7]], [[-2.2, 1.4], [-0.6, 1.2], [1.4, 2.3]]])],
    spots: {
      ventricle: [[44, aorticRegurgitation ? 29.6 : 28.6, 'inside'], [50, 31, 'right'], [50, 29, 'right']],
      atrium: [[conduit ? 31 : 30, atrialSeptum ? 23.4 : 22, 'inside'], [28, 25, 'left'], [28, 23, 'left'], [30, 27, 'left']],
      loop: [[53, 33, 'right'], [53, 35, 'right'], [52, 31, 'right'], [52, 28, 'right']],
    },
  }),
  // The pulmonary veins then end in a chamber of their own, behind a wall with one small hole.
  atrialSeptum: () => ({
    shapes: [
      organ('left atrium', 'lpv', [[33.8, 14.4], [37, 15.2], [38, 17.4], [36.6, 19.6], [33.6, 20], [30.6, 19.4], [29.6, 17.2], [30.8, 15.2]]),
      vessel('septal hole', 'lpv', [[34.4, 18.8, 0.55], [34.4, 21, 0.55]], { joins: ['left atrium', 'atrium'] }),
    ],
    arrows: [[34.4, 17.4, 'down']],
    spots: { atrialSeptum: [[33, 15.6, 'up'], [31, 21.4, 'inside'], [31, 15, 'left'], [31, 17, 'left'], [33, 11, 'up'], [34, 21, 'left'], [36, 15, 'right'], [34, 29, 'down'], [34, 34, 'down']] },
  }),
  avRegurgitation: () => ({
    details: [detail('jet', [33.4, 25.2], [[[2.4, 1.8], [-1.2, -0.6]], [[0.4, -0.8], [-1.2, -0.6], [-0.8, 0.9]]])],
    spots: { avRegurgitation: [[32.4, 25.4, 'left'], [29.4, 25.4, 'inside'], [34, 27, 'down']] },
  }),
};
