// The vessels that differ between patients. Every list runs from the back of the chest to the front.
import { CIRCULATIONS } from '../../case/circulations.js';
import type { Anatomy } from './anatomy.js';
import type { Knot, Point } from './curves.js';
import { vessel } from './parts.js';
import type { Part } from './parts.js';

type Narrowing = 'coarctation' | 'rpaStenosis' | 'lpaStenosis' | 'svcStenosis' | 'ivcStenosis';

/** Where a narrowing lies when there is one. A Hybrid's bands sit close to the trunk. */
export function narrowingSite({ circulation }: Anatomy, narrowing: Narrowing): Point {
  const hybrid = circulation === 'hybrid';
  const sites: Record<Narrowing, Point> = {
    coarctation: hybrid ? [53.6, 4.4] : [54.4, 6.6],
    rpaStenosis: hybrid ? [33.5, 12] : [20.5, 12],
    lpaStenosis: [51, 12],
    svcStenosis: [27, 7],
    ivcStenosis: CIRCULATIONS[circulation].stage === 3 ? [23.2, 28.8] : [27, 31],
  };
  return sites[narrowing];
}

function narrowed(anatomy: Anatomy, narrowing: Narrowing): Point[] {
  return anatomy[narrowing] ? [narrowingSite(anatomy, narrowing)] : [];
}

/** The arch and its three head vessels. A Hybrid keeps its own ascending aorta, a thread that fills backwards. */
// prettier-ignore
export function arch({ circulation }: Anatomy): Part[] {
  const hybrid = circulation === 'hybrid';
  const ascending: Knot[] = hybrid
    ? [[38.5, 22, 0.05], [38.5, 21.6, 0.65], [38.5, 20.9, 0.85], [38.5, 19.4, 0.55], [38.5, 11, 0.6], [40.6, 5.6, 1.1], [46, 3.4, 1.25], [48.6, 3.4, 1.25]]
    : [[41.5, 23, 2.3], [41.5, 19, 2.6], [41.5, 16, 2.5], [41.5, 10.4, 2.5], [43.4, 6.4, 2.2], [48, 4.8, 2], [48.6, 4.8, 2]];
  return [
    vessel('aorta', 'aorta', [hybrid ? [40.8, 5.4, 1] : [42.6, 7, 1.2], [38.6, 3, 1.1], [34, 1, 1], [31.6, -1.5, 1]]),
    vessel('aorta', 'aorta', [[46, 4, 1], [46, -1, 1]]),
    vessel('aorta', 'aorta', [[51, 4, 1], [51, -1, 1]]),
    vessel('aorta', 'aorta', ascending, { joins: hybrid ? [] : ['ventricle'] }),
  ];
}

/** It is drawn to the side of the heart, not behind it, so that it can be followed all the way down. */
// prettier-ignore
export function descendingAorta(anatomy: Anatomy): Part {
  const isthmus: Knot[] = anatomy.circulation === 'hybrid'
    ? [[48.6, 3.4, 1.25], [50, 3.4, 1.25], [54.3, 4.8, 1.4], [56, 9, 2]]
    : [[48.6, 4.8, 2], [49.2, 4.8, 2], [53.8, 6, 1.9], [56, 10, 2]];
  return vessel('aorta', 'aorta', [...isthmus, [56, 14, 2], [56, 39, 2]], { narrowings: narrowed(anatomy, 'coarctation') });
}

// prettier-ignore
export function rightPulmonaryArtery(anatomy: Anatomy): Part[] {
  const twig = { kind: 'twig' } as const;
  return [
    vessel('pa', 'pa', [[16, 11.6, 1], [12.6, 10.9, 0.65], [9.4, 10.3, 0.25]], twig),
    vessel('pa', 'pa', [[15, 12, 1], [11.5, 12.5, 0.65], [7.6, 13.2, 0.25]], twig),
    vessel('pa', 'pa', [[16, 12.4, 1], [13.2, 14.2, 0.7], [10.6, 16.2, 0.25]], twig),
    vessel('pa', 'pa', [[46, 12, 2], [18, 12, 2], [13.6, 12, 1.1]], { narrowings: narrowed(anatomy, 'rpaStenosis') }),
  ];
}

// prettier-ignore
export function leftPulmonaryArtery(anatomy: Anatomy): Part[] {
  const twig = { kind: 'twig' } as const;
  return [
    vessel('pa', 'pa', [[62, 11.6, 1], [65.4, 10.9, 0.65], [68.6, 10.3, 0.25]], twig),
    vessel('pa', 'pa', [[63, 12, 1], [66.5, 12.3, 0.65], [70.4, 13, 0.25]], twig),
    vessel('pa', 'pa', [[62, 12.4, 1], [65.4, 13.8, 0.7], [68.6, 15.4, 0.25]], twig),
    vessel('pa', 'pa', [[46, 12, 2], [60, 12, 2], [64.4, 12, 1.1]], { narrowings: narrowed(anatomy, 'lpaStenosis') }),
  ];
}

export function superiorCava(anatomy: Anatomy): Part {
  const toAtrium = CIRCULATIONS[anatomy.circulation].stage === 1;
  // prettier-ignore
  return vessel('svc', 'svc', [[27, -1, 2], [27, toAtrium ? 21 : 11, 2]], {
    joins: [toAtrium ? 'atrium' : 'pa'],
    narrowings: narrowed(anatomy, 'svcStenosis'),
  });
}

/** A conduit is put in at adult size, so it is wide and slack in a child, and looks narrow and taut once grown into. */
// prettier-ignore
export function inferiorCava(anatomy: Anatomy): Part[] {
  const narrowings = narrowed(anatomy, 'ivcStenosis');
  const hepaticVeins = [
    vessel('ivc', 'ivc', [[26.4, 34.6, 0.7], [23.4, 35.8, 0.55], [21, 37.4, 0.3]], { kind: 'twig' }),
    vessel('ivc', 'ivc', [[27.6, 34.8, 0.7], [30.4, 36.2, 0.55], [32.6, 37.6, 0.3]], { kind: 'twig' }),
  ];
  if (CIRCULATIONS[anatomy.circulation].stage < 3) {
    return [...hepaticVeins, vessel('ivc', 'ivc', [[27, 39, 2], [27, 25, 2]], { joins: ['atrium'], narrowings })];
  }
  const conduit: Knot[] = anatomy.circulation === 'tcpc-child'
    ? [[23.2, 28.8, 2.1], [20.5, 24, 2.2], [20.5, 21, 2.2], [23, 16.4, 2.1], [26, 12.6, 2]]
    : [[23.2, 28.8, 1.5], [21.5, 24, 1.5], [21.5, 21, 1.5], [23.4, 16.4, 1.5], [26, 12.6, 1.5]];
  return [
    ...hepaticVeins,
    vessel('ivc', 'ivc', [[27, 39, 2], [27, 35, 2], [26.2, 32.4, 2], ...conduit], { joins: ['pa'], narrowings, kind: 'graft' }),
  ];
}

// prettier-ignore
export function fenestration(anatomy: Anatomy): Part[] {
  if (!anatomy.fenestration) return [];
  return [vessel('fenestration', 'ivc', [[21.5, 23, 1], [26.2, 23, 1]], { joins: ['ivc', 'atrium'] })];
}

/** What feeds the lungs in Stage 1; in a Hybrid, the body too. */
// prettier-ignore
export function shunt({ circulation }: Anatomy): Part[] {
  switch (circulation) {
    case 'mbt':
      return [vessel('shunt', 'aorta', [[35, 1.4, 1], [34, 5, 1], [34, 10.8, 1]], { joins: ['aorta', 'pa'], kind: 'graft' })];
    case 'sano':
      return [vessel('shunt', 'ventricle', [[46.6, 25, 1.2], [48.5, 20.4, 1.4], [48.5, 17, 1.4], [47.4, 13, 1.4]], { joins: ['ventricle', 'pa'], kind: 'graft' })];
    case 'hybrid':
      return [vessel('trunk', 'ventricle', [[43, 23.6, 2.7], [44, 19, 3], [44, 14, 3], [45.2, 10, 2], [50, 7.4, 1.2], [55.6, 8.2, 1.2]], { joins: ['ventricle', 'pa', 'aorta'] })];
    default:
      return [];
  }
}

// prettier-ignore
export function collaterals(anatomy: Anatomy): Part[] {
  const winding = (name: string, fill: 'aorta' | 'svc' | 'ivc', into: string, points: Point[]): Part =>
    vessel(name, fill, points.map(([x, y]) => [x, y, 0.45]), { joins: [fill, into], kind: 'collateral' });
  return [
    anatomy.apCollateral && winding('apCollateral', 'aorta', 'pa', [[57, 23.4], [60.4, 22.6], [60.2, 20], [61.8, 18], [60.6, 15.4], [61, 13]]),
    anatomy.svcCollateral && winding('svcCollateral', 'svc', 'rpv', [[26, 3.2], [22.6, 4.4], [22.4, 7], [18.6, 9], [17.2, 13], [18, 15.8], [16.6, 18.6]]),
    anatomy.ivcCollateral && winding('ivcCollateral', 'ivc', 'rpv', [[26, 33], [21.4, 32.4], [19.4, 29.6], [16.4, 28], [16.6, 24.6], [15, 22], [15.6, 19.4]]),
  ].filter((part) => part !== false);
}
