// Where each label may point.
import { CIRCULATIONS } from '../../case/circulations.js';
import type { Anatomy } from './anatomy.js';
import type { Direction } from './parts.js';

/** A point on a part, and which way from it the label lies. A chamber can hold its own label. */
export type Spot = readonly [x: number, y: number, side: Direction | 'inside'];

export type Site =
  | 'aorta'
  | 'ventricle'
  | 'atrium'
  | 'pa'
  | 'svc'
  | 'ivc'
  | 'caval'
  | 'liver'
  | 'rpa'
  | 'lpa'
  | 'rpv'
  | 'lpv'
  | 'shunt'
  | 'fenestration'
  | 'pump'
  | 'coarctation'
  | 'apCollateral'
  | 'svcCollateral'
  | 'ivcCollateral'
  | 'regurgitation'
  | 'loop';

// prettier-ignore
export function spotsOf({ circulation }: Anatomy): Record<Site, Spot[]> {
  const fontan = CIRCULATIONS[circulation].stage === 3;
  const shunt: Partial<Record<string, Spot[]>> = {
    mbt: [[34.2, 3.8, 'left'], [34, 5, 'left'], [34, 7, 'left']],
    sano: [[48.5, 21, 'right'], [48.5, 19, 'right'], [47.6, 23, 'right'], [46.8, 24.6, 'right'], [48.5, 15, 'right']],
    hybrid: [[53, 7.6, 'right'], [53, 8.4, 'right']],
  };
  return {
    ventricle: [[44, 28.6, 'inside'], [50, 31, 'right'], [50, 29, 'right']],
    atrium: [[fontan ? 31 : 30, 22, 'inside'], [28, 25, 'left'], [28, 23, 'left'], [30, 27, 'left']],
    aorta: circulation === 'hybrid' ? [[49.4, 2.8, 'right'], [51, 1, 'right']] : [[49.4, 3.6, 'right'], [51, 1, 'right']],
    shunt: shunt[circulation] ?? [],
    pa: [[30.4, 11, 'up'], [22, 11, 'up'], [60, 11, 'up'], [22, 13, 'down'], [62, 13, 'right']],
    svc: [[27, 1, 'left'], [27, 3, 'left']],
    ivc: [[26.5, 33, 'left'], [27, 35, 'left'], [27, 37, 'left']],
    caval: fontan ? [[24.4, 30.6, 'left'], [22, 27, 'left'], [21, 25, 'left']] : [[27, 31, 'left'], [27, 29, 'left'], [27, 33, 'left']],
    liver: [[20, 37, 'left'], [33, 37, 'right'], [21, 35, 'left']],
    rpa: [[18.4, 13, 'up'], [15, 11, 'up'], [14, 12, 'left'], [19, 13, 'down'], [14, 13, 'down']],
    lpa: [[61, 13, 'up'], [64, 11, 'up'], [64, 12, 'right'], [62, 13, 'down']],
    rpv: [[15, 19, 'down'], [15, 19, 'up'], [14, 19, 'left']],
    lpv: [[62, 17, 'down'], [64, 17, 'right'], [51, 17, 'down']],
    fenestration: [[24, 23, 'left'], [24, 23, 'down']],
    pump: [[26.8, 12, 'up'], [31, 11, 'up'], [24, 11, 'up'], [26.6, 13, 'left']],
    coarctation: circulation === 'hybrid' ? [[53.6, 4.4, 'right'], [55, 5.6, 'right']] : [[54.4, 6.6, 'right'], [54, 5, 'right'], [55.6, 8.6, 'right']],
    apCollateral: [[60.4, 22.6, 'right'], [60, 23, 'down'], [60.2, 20.4, 'right']],
    svcCollateral: [[22.6, 4.6, 'left'], [22.4, 6.6, 'left'], [24, 3.4, 'left'], [17.8, 15.4, 'left']],
    ivcCollateral: [[16.4, 27.4, 'left'], [19.4, 29.6, 'left'], [16.6, 25, 'left']],
    regurgitation: [[32.4, 25.4, 'left'], [29.4, 25.4, 'inside'], [34, 27, 'down']],
    loop: [[53, 33, 'right'], [53, 35, 'right'], [52, 31, 'right'], [52, 28, 'right']],
  };
}
