import { ivcTo, svcTo } from './plumbing.js';
import type { Anatomy, Plumbing } from './plumbing.js';

/** Bidirectional Glenn. Only the upper body's blood passes through the lungs. */
export function glenn({ inputs }: Anatomy): Plumbing {
  return {
    branches: [svcTo('pa', inputs), ivcTo('atrium', inputs)],
  };
}
