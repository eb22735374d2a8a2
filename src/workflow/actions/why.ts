import type { Action } from './action.js';

export const WHY_ACTIONS = {} satisfies Record<string, Action>;
