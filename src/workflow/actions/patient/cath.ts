import type { Action } from '../action.js';

export const CATH_ACTIONS = {
  cath: {
    label: 'Catheter sheet',
    description: 'Type what a catheterization measured, for a Fick worksheet and a patient who meets it',
    keys: ['C'],
    words: ['cath', 'catheter'],
    takes: ['circulation'],
    disabled: ({ studying }) => (studying ? 'A study is under way. Wait for it, or cancel it.' : undefined),
    run: async (session, ui) => (await import('./cath-sheet.js')).fillSheet(session, ui),
  },
} satisfies Record<string, Action>;
