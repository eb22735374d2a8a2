import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Kawashima. The IVC continues as the azygos vein, and joins the SVC at the lungs. The liver drains to the atrium. */
export function kawashima({ inputs }: Anatomy): Plumbing {
  return { branches: [svcTo('pa', inputs), ivcTo('pa', inputs)] };
}
