// Starting from a patient who is already described.
import { caseFromJson } from '../../../case/case-file.js';
import { READY_KEYS, READY_PATIENTS } from '../../../vocabulary/ready-patients.js';
import type { ReadyKey } from '../../../vocabulary/ready-patients.js';
import { openFromFile } from '../../open.js';
import type { Option } from '../../ui.js';
import { show } from '../action.js';
import type { Action } from '../action.js';
import { mayLeave } from '../files/leave.js';

export const READY_OPTIONS: readonly Option<ReadyKey>[] = READY_KEYS.map((key) => {
  const { id, notes } = READY_PATIENTS[key];
  return { value: key, label: id, about: notes.split('\n')[0], names: [key] };
});

export const READY_ACTIONS = {
  readyPatient: {
    label: 'Ready patients',
    description: 'Open a typical patient, from the first night after a Norwood to a failing Fontan',
    keys: [],
    words: ['ready patient', 'ready patients', 'patients'],
    takes: ['name'],
    async run(session, ui) {
      const key = await ui.choose({ title: 'Ready patients', options: READY_OPTIONS });
      if (!key || !(await mayLeave(session, ui, 'Open'))) return;
      session.cancel();
      session.update((state) => openFromFile(state, caseFromJson(READY_PATIENTS[key])));
      session.notify(
        `${READY_PATIENTS[key].id}: a composite, not a real patient. The notes say what to try.`,
      );
      await show(session, ui, { kind: 'heart' });
    },
  },
} satisfies Record<string, Action>;
