import { EDUCATIONAL_NOTICE, MODEL_VERSION } from '../../vocabulary/run.js';
import type { Action } from './action.js';
import { mayLeave } from './files/leave.js';

const ABOUT = [
  'svsim simulates the circulation of a person born with one working ventricle, through the three stages of surgery: a shunt, the Glenn and the Fontan.',
  'Describe a patient at rest, and a model is tuned to match. Then ask "what if?": change a resistance, a shunt or the whole operation, and compare the runs.',
  'The model is a closed loop of vessels with a beating heart, breathing and oxygen transport. It shows how a circulation tends to behave. It cannot predict what will happen to one patient, and it says so at a run where it is known to err.',
  EDUCATIONAL_NOTICE,
  'Patient data stays on this machine. Nothing is written until you archive or save it.',
  `The iOS app Single Ventricle Circulation was the inspiration. svsim is separate work with a model of its own (version ${MODEL_VERSION}), so its numbers differ. The manual is in the docs folder that comes with svsim.`,
];

export const GENERAL_ACTIONS = {
  about: {
    label: 'About',
    description: 'What svsim is, and what it is not',
    keys: ['A'],
    words: ['about'],
    run: (_, ui) => ui.read('About svsim', ABOUT),
  },
  quit: {
    label: 'Quit',
    description: 'Leave svsim; it asks first if work would be lost',
    keys: ['q'],
    words: ['quit', 'exit', 'q'],
    async run(session, ui) {
      if (await mayLeave(session, ui, 'Quit')) ui.quit();
    },
  },
} satisfies Record<string, Action>;
