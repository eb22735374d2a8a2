import type { Action } from './action.js';

export const PICTURE_ACTIONS = {} satisfies Record<string, Action>;
