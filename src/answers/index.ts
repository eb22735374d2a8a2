// The one table of studies. Each loads when it is first asked for.
import type { Study } from './study.js';

const TABLE = {
  fit: async () => (await import('./fit.js')).FIT,
  cath: async () => (await import('./cath.js')).CATH,
  solve: async () => (await import('./solve.js')).SOLVE,
  sweep: async () => (await import('./sweep.js')).SWEEP,
  uncertainty: async () => (await import('./uncertainty.js')).UNCERTAINTY,
  course: async () => (await import('./course.js')).COURSE,
  whyBetween: async () => (await import('./why-between.js')).WHY_BETWEEN,
  why: async () => (await import('./why.js')).WHY,
};

export type StudyKind = keyof typeof TABLE;
type Run<Kind extends StudyKind> = Awaited<ReturnType<(typeof TABLE)[Kind]>>['run'];
export type RequestOf<Kind extends StudyKind> = Parameters<Run<Kind>>[2];
export type FoundBy<Kind extends StudyKind> = Awaited<ReturnType<Run<Kind>>>;

export const STUDIES: { [Kind in StudyKind]: () => Promise<Study<RequestOf<Kind>, FoundBy<Kind>>> } = TABLE;
