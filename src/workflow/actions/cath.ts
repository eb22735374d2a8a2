import type { Action } from './action.js';

export const CATH_ACTIONS = {} satisfies Record<string, Action>;
