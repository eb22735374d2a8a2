// The lungs, the liver and the heart's two chambers.
import { detail, organ } from './shapes.js';
import type { Layer } from './shapes.js';

// prettier-ignore
export const ORGANS: Layer = {
  lungs: () => ({ shapes: [
    organ('right lung', 'lung', [[15, 4.6], [18.4, 8], [18.4, 16], [17.4, 24], [15, 26.8], [9.5, 27.6], [5.6, 29], [4.2, 25], [5, 16.5], [9, 8.4]]),
    organ('left lung', 'lung', [[63, 4.6], [59.6, 8], [59.6, 16], [60.6, 23], [63.5, 26.8], [68.5, 28], [72.4, 29], [73.8, 25], [73, 16.5], [69, 8.4]]),
  ] }),
  liver: () => ({
    shapes: [organ('liver', 'liver', [[17.5, 37], [19.5, 34.6], [25, 33.8], [31, 35], [36.5, 37.2], [33, 39.5], [20, 41]])],
    spots: { liver: [[20, 37, 'left'], [33, 37, 'right'], [21, 35, 'left']] },
  }),
};

// prettier-ignore
export const CHAMBERS: Layer = {
  // Once the cavae are taken off it, the atrium is smaller and leaves room for the conduit.
  heart: ({ conduit }, wall = conduit ? 25 : 23) => ({
    shapes: [
      organ('muscle', 'muscle', [[37, 21.4], [43, 20], [48.6, 22.4], [53, 28], [54.8, 33.4], [51.4, 36.4], [43, 35.8], [35.6, 33.2], [31.6, 28.6]]),
      organ('atrium', 'atrium', [[31, 16], [35.4, 18], [36.8, 22], [35.8, 26], [31, 28.6], [wall + 1.8, 27.2], [wall, 22.6], [wall + 1.6, 17.8]]),
      organ('ventricle', 'ventricle', [[35.4, 24.2], [38.2, 24.4], [39.6, 21.6], [44.4, 22], [47.6, 24.4], [50.8, 28.6], [52.2, 32.6], [50, 34.2], [43.4, 33.6], [37, 31.2], [33.2, 27.2]], ['atrium']),
    ],
    details: [detail('inflowValve', [35, 26.4], [[[1.3, -2.1], [1.5, -0.6], [3, 0.7]], [[-2.2, 1.4], [-0.6, 1.2], [1.4, 2.3]]])],
    spots: {
      ventricle: [[44, 28.6, 'inside'], [50, 31, 'right'], [50, 29, 'right']],
      atrium: [[conduit ? 31 : 30, 22, 'inside'], [28, 25, 'left'], [28, 23, 'left'], [30, 27, 'left']],
      loop: [[53, 33, 'right'], [53, 35, 'right'], [52, 31, 'right'], [52, 28, 'right']],
    },
  }),
  avRegurgitation: () => ({
    details: [detail('jet', [33.4, 25.2], [[[2.4, 1.8], [-1.2, -0.6]], [[0.4, -0.8], [-1.2, -0.6], [-0.8, 0.9]]])],
    spots: { avRegurgitation: [[32.4, 25.4, 'left'], [29.4, 25.4, 'inside'], [34, 27, 'down']] },
  }),
};
