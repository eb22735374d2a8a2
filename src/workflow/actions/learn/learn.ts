// Lessons and mystery cases. Their code and text are loaded only when wanted.
import type { Action } from '../action.js';

export const LEARN_ACTIONS = {
  learn: {
    label: 'Learn',
    description: 'Take a lesson or a mystery case, or go on with one',
    keys: ['G'],
    words: ['learn', 'lessons', 'lesson', 'resume'],
    takes: ['lesson'],
    run: async (session, ui) => (await import('./menu.js')).learn(session, ui),
  },
  mystery: {
    label: 'Mystery Case',
    description: 'Find what is wrong with a patient; the same number gives the same case',
    keys: [],
    words: ['mystery'],
    takes: ['number'],
    run: async (session, ui) => (await import('./mystery.js')).askForMystery(session, ui),
  },
} satisfies Record<string, Action>;
