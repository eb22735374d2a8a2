// The parts that no operation changes: the lungs and their veins, the liver, and the heart's two chambers.
import { organ, vessel } from './parts.js';
import type { Part } from './parts.js';

// prettier-ignore
export function organs(): Part[] {
  return [
    organ('right lung', 'lung', [[15, 4.6], [18.4, 8], [18.4, 16], [17.4, 24], [15, 26.8], [9.5, 27.6], [5.6, 29], [4.2, 25], [5, 16.5], [9, 8.4]]),
    organ('left lung', 'lung', [[63, 4.6], [59.6, 8], [59.6, 16], [60.6, 23], [63.5, 26.8], [68.5, 28], [72.4, 29], [73.8, 25], [73, 16.5], [69, 8.4]]),
    organ('liver', 'liver', [[17.5, 37], [19.5, 34.6], [25, 33.8], [31, 35], [36.5, 37.2], [33, 39.5], [20, 41]]),
  ];
}

// prettier-ignore
export function pulmonaryVeins(): Part[] {
  const twig = { kind: 'twig' } as const;
  return [
    vessel('rpv', 'rpv', [[14.5, 19, 0.7], [11.5, 18.4, 0.55], [8, 18.6, 0.25]], twig),
    vessel('rpv', 'rpv', [[15, 19, 0.7], [12, 20.2, 0.55], [9.5, 22.4, 0.25]], twig),
    vessel('rpv', 'rpv', [[13.5, 19, 0.8], [17, 19, 1], [30, 19, 1]], { joins: ['atrium'] }),
    vessel('lpv', 'lpv', [[63.5, 17, 0.7], [66.5, 17.2, 0.55], [70, 18.6, 0.25]], twig),
    vessel('lpv', 'lpv', [[63, 17, 0.7], [65.6, 18.8, 0.55], [67.5, 21.6, 0.25]], twig),
    vessel('lpv', 'lpv', [[64.5, 17, 0.8], [61, 17, 1], [41, 17, 1], [36.5, 17.6, 1], [32, 20, 1.2]], { joins: ['atrium'] }),
  ];
}

/** Once the cavae are taken off it, the atrium is smaller and leaves room for the conduit. */
// prettier-ignore
export function chambers(fontan: boolean): Part[] {
  const wall = fontan ? 25 : 23;
  return [
    organ('muscle', 'muscle', [[37, 21.4], [43, 20], [48.6, 22.4], [53, 28], [54.8, 33.4], [51.4, 36.4], [43, 35.8], [35.6, 33.2], [31.6, 28.6]]),
    organ('atrium', 'atrium', [[31, 16], [35.4, 18], [36.8, 22], [35.8, 26], [31, 28.6], [wall + 1.8, 27.2], [wall, 22.6], [wall + 1.6, 17.8]]),
    organ('ventricle', 'ventricle', [[35.4, 24.2], [38.2, 24.4], [39.6, 21.6], [44.4, 22], [47.6, 24.4], [50.8, 28.6], [52.2, 32.6], [50, 34.2], [43.4, 33.6], [37, 31.2], [33.2, 27.2]], ['atrium']),
  ];
}
