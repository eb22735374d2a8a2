import type { Action } from './action.js';

export const LEARN_ACTIONS = {} satisfies Record<string, Action>;
