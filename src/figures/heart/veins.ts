// The veins, and what a surgeon adds to them.
import type { Anatomy } from './anatomy.js';
import type { Knot, Point } from './curves.js';
import { collateral, detail, twigs, vessel } from './shapes.js';
import type { Figure, Layer, Shape, Spot } from './shapes.js';
import { pinchOf } from './lesions.js';

// prettier-ignore
const IVC_SPOTS: Spot[] = [[26.5, 33, 'left'], [27, 35, 'left'], [27, 37, 'left']];

// prettier-ignore
const hepaticVeins = (): Shape[] => twigs('ivc', [[26.4, 34.6, 0.7], [23.4, 35.8, 0.55], [21, 37.4, 0.3]], [[27.6, 34.8, 0.7], [30.4, 36.2, 0.55], [32.6, 37.6, 0.3]]);

// prettier-ignore
const superiorCava = (into: string, foot: number) => (has: Anatomy): Partial<Figure> => ({
  shapes: [vessel('svc', 'svc', [[27, -1, 2], [27, foot, 2]], { joins: [into], narrowing: pinchOf('svc', has)?.at })],
  arrows: [[27, 2.6, 'down']],
  spots: { svc: [[27, 1, 'left'], [27, 3, 'left']] },
});

// prettier-ignore
export const DEEP_VEINS: Layer = {
  svcCollateral: ({ azygos }) => azygos ? {
    shapes: [collateral('svcCollateral', 'svc', 'rpv', [[26, 2.4], [22.6, 2.6], [20, 3], [17.4, 6], [16.6, 9], [15.6, 13], [16.4, 15.8], [15.6, 18.6]])],
    spots: { svcCollateral: [[19.4, 3.4, 'left'], [17.8, 5.4, 'left'], [16.4, 15.4, 'left']] },
  } : {
    shapes: [collateral('svcCollateral', 'svc', 'rpv', [[26, 3.2], [22.6, 4.4], [22.4, 7], [18.6, 9], [17.2, 13], [18, 15.8], [16.6, 18.6]])],
    spots: { svcCollateral: [[22.6, 4.6, 'left'], [22.4, 6.6, 'left'], [24, 3.4, 'left'], [17.8, 15.4, 'left']] },
  },
  ivcCollateral: () => ({
    shapes: [collateral('ivcCollateral', 'ivc', 'rpv', [[26, 33], [21.4, 32.4], [19.4, 29.6], [16.4, 28], [16.6, 24.6], [15, 22], [15.6, 19.4]])],
    spots: { ivcCollateral: [[16.4, 27.4, 'left'], [19.4, 29.6, 'left'], [16.6, 25, 'left']] },
  }),
  cavalCollateral: () => ({
    shapes: [collateral('cavalCollateral', 'svc', 'ivc', [[26, 8.6], [23.4, 9], [22.6, 12], [22.4, 15], [20.6, 17.4], [21.2, 21], [20, 24.4], [21.6, 27.6], [21.6, 30.4], [26, 32.6]])],
    spots: { cavalCollateral: [[20, 24.4, 'left'], [21.6, 29, 'left'], [21.4, 27, 'left'], [21, 22, 'left']] },
  }),
  // The IVC stops short of the liver. Its blood climbs behind the heart, and arches over the right lung's root.
  azygos: (has) => ({
    shapes: [
      vessel('azygos', 'ivc', [[19.5, 39, 1.5], [19.5, 10, 1.5], [21.4, 6, 1.4], [26, 5, 1.3]], { joins: ['svc'], narrowing: pinchOf('ivc', has)?.at }),
      ...[-1, 1].map((side) => vessel('hepatic', 'ivc', [[27 + 4.2 * side, 37.6, 0.4], [27 + 2.2 * side, 35.6, 0.8], [27, 33, 1]])),
      vessel('hepatic', 'ivc', [[27, 34.6, 1.3], [27, 32, 1.5], [27, 25, 1.5]], { joins: ['atrium'] }),
    ],
    arrows: [[19.5, 25, 'up'], [19.5, 37, 'up'], [27, 31, 'up']],
    spots: {
      ivc: [[19.5, 31, 'left'], [19.5, 29, 'left'], [19.5, 33, 'left']],
      caval: [[19.5, 33, 'left'], [19.5, 35, 'left'], [19.5, 37, 'left'], [19.5, 29, 'left'], [19.5, 25, 'left']],
      liver: [[34, 37.4, 'right'], [23, 37, 'left']],
    },
  }),
  pulmonaryVeins: (has, { atrialSeptum, bandedTrunk, antegradeFlow } = has) => ({
    shapes: [
      ...twigs('rpv', [[14.5, 19, 0.7], [11.5, 18.4, 0.55], [8, 18.6, 0.25]], [[15, 19, 0.7], [12, 20.2, 0.55], [9.5, 22.4, 0.25]]),
      // Where there is a left atrium, the right vein reaches it out of sight.
      vessel('rpv', 'rpv', [[13.5, 19, 0.8], [17, 19, 1], [30, 19, 1]], { joins: atrialSeptum ? [] : ['atrium'], narrowing: pinchOf('rpv', has)?.at }),
      ...twigs('lpv', [[63.5, 17, 0.7], [66.5, 17.2, 0.55], [70, 18.6, 0.25]], [[63, 17, 0.7], [65.6, 18.8, 0.55], [67.5, 21.6, 0.25]]),
      vessel('lpv', 'lpv', [[64.5, 17, 0.8], [61, 17, 1], [41, 17, 1], [36.5, 17.6, 1], atrialSeptum ? [34, 17.6, 1] : [32, 20, 1.2]], { joins: [atrialSeptum ? 'left atrium' : 'atrium'], narrowing: pinchOf('lpv', has)?.at }),
    ],
    spots: {
      rpv: [[15, 19, 'down'], [15, 19, 'up'], [14, 19, 'left'], [11, 22, 'down'], [11, 25, 'down']],
      lpv: [[62, 17, 'down'], [64, 17, 'right'], ...(bandedTrunk || antegradeFlow ? [] : [[51, 17, 'down'] as const]), [67, 22, 'down'], [67, 25, 'down'], [67, 27, 'down']],
    },
  }),
  svcToLungs: superiorCava('pa', 11),
  conduit: (has) => {
    const graft: Knot[] = has.slackConduit
      ? [[23.2, 28.8, 2.1], [20.5, 24, 2.2], [20.5, 21, 2.2], [23, 16.4, 2.1], [26, 12.6, 2]]
      : [[23.2, 28.8, 1.5], [21.5, 24, 1.5], [21.5, 21, 1.5], [23.4, 16.4, 1.5], [26, 12.6, 1.5]];
    return {
      shapes: [...hepaticVeins(), vessel('ivc', 'ivc', [[27, 39, 2], [27, 35, 2], [26.2, 32.4, 2], ...graft], { joins: ['pa'], narrowing: pinchOf('ivc', has)?.at, kind: 'graft' })],
      arrows: [[27, 37, 'up'], [21.2, 21, 'up']],
      spots: { ivc: IVC_SPOTS, caval: [[24.4, 30.6, 'left'], [22, 27, 'left'], [21, 25, 'left']] },
    };
  },
};

// prettier-ignore
export const CAVAE_TO_ATRIUM: Layer = {
  svcToAtrium: superiorCava('atrium', 21),
  ivcToAtrium: (has) => ({
    shapes: [...hepaticVeins(), vessel('ivc', 'ivc', [[27, 39, 2], [27, 25, 2]], { joins: ['atrium'], narrowing: pinchOf('ivc', has)?.at })],
    arrows: [[27, 37, 'up']],
    spots: { ivc: IVC_SPOTS, caval: [[27, 31, 'left'], [27, 29, 'left'], [27, 33, 'left']] },
  }),
};

// prettier-ignore
const BLADES = [90, 210, 330].map((degrees) =>
  [[0, 0], [1.3, -24], [2, 0], [1.3, 24], [0, 0]].map(([reach, turn]): Point => {
    const angle = ((degrees + turn) * Math.PI) / 180;
    return [1.25 * reach * Math.cos(angle), -reach * Math.sin(angle)];
  }),
);

// prettier-ignore
export const FONTAN_DEVICES: Layer = {
  fenestration: () => ({
    shapes: [vessel('fenestration', 'ivc', [[21.5, 23, 1], [26.2, 23, 1]], { joins: ['ivc', 'atrium'] })],
    arrows: [[24, 23, 'right']],
    spots: { fenestration: [[24, 23, 'left'], [24, 23, 'down']] },
  }),
  pump: () => ({
    details: [detail('impeller', [26.8, 12.1], BLADES)],
    spots: { pump: [[26.8, 12, 'up'], [31, 11, 'up'], [24, 11, 'up'], [26.6, 13, 'left']] },
  }),
};
