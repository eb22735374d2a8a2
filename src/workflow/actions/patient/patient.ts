// Describing the patient, and changing a run's inputs.
import {
  CIRCULATION_KEYS,
  CIRCULATIONS,
  findCirculation,
  isFontan,
} from '../../../vocabulary/circulations.js';
import { keepingNumbers } from '../../../vocabulary/columns.js';
import { inputKeysOf, INPUTS } from '../../../vocabulary/inputs.js';
import { checkNotes } from '../../../case/patient-case.js';
import { calculatedBsa } from '../../../case/size.js';
import { editCase, editDraft, openCaseOf, setInput } from '../../edits.js';
import { formInputs, scopeOf } from '../../fields.js';
import { closed } from '../../open.js';
import { hasUnsavedWork } from '../../select.js';
import { typeId } from '../../typing.js';
import { needsCase, needsEditable } from '../action.js';
import type { Action } from '../action.js';
import { askInput, convert, inModifiedRun, unlessOutdated } from '../input.js';
import { mayLeave } from '../files/leave.js';
import { inputOptions } from '../options.js';
import { checkDraft } from './steps.js';

export const PATIENT_ACTIONS = {
  set: {
    label: 'Set an input',
    description: 'Choose an input, and give it a value',
    keys: [],
    words: ['set'],
    takes: ['input', 'value'],
    disabled: unlessOutdated,
    async run(session, ui) {
      const scope = scopeOf(session.state);
      const options = inputOptions(session.state, keepingNumbers(inputKeysOf(scope), scope), true);
      const key = await ui.choose({ title: 'Input', options, filter: true });
      if (key) await askInput(session, ui, key);
    },
  },
  circulation: {
    label: 'Circulation',
    description: "Choose the patient's circulation or, in a modified run, another operation",
    keys: ['g'],
    words: ['circulation', 'convert', 'type'],
    takes: ['name'],
    disabled: unlessOutdated,
    async run(session, ui) {
      const { state } = session;
      const fontan = findCirculation('fontan', formInputs(state).bsa);
      const options = CIRCULATION_KEYS.map((key) => {
        const { label, spoken, stage, summary, aliases } = CIRCULATIONS[key];
        const names = [key, ...aliases, ...(key === fontan ? ['fontan', 'tcpc'] : [])];
        return {
          value: key,
          label,
          spoken,
          detail: stage > 0 ? `stage ${stage}` : 'unoperated',
          about: summary,
          names,
        };
      });
      const text =
        state.step === 'modify'
          ? 'Another operation for the same patient.'
          : state.step === 'tuning' && state.patientCase
            ? 'This changes the baseline itself. For an operation, make a modified run first.'
            : undefined;
      const chosen = await ui.choose({
        title: 'Circulation',
        text,
        options,
        initial: formInputs(state).circulation,
      });
      if (chosen && chosen !== formInputs(session.state).circulation) convert(session, chosen);
    },
  },
  exercise: {
    label: 'Exercise',
    description: 'Choose a level of exercise for a modified run',
    keys: ['x'],
    words: ['exercise'],
    takes: ['level'],
    disabled: needsEditable,
    async run(session, ui) {
      const efforts = [
        'rest',
        'very light',
        'light',
        'moderate',
        'moderate',
        'brisk',
        'hard',
        'hard',
        'very hard',
        'very hard',
      ];
      const options = efforts.map((detail, at) => ({
        value: at + 1,
        label: `${at + 1} MET`,
        detail,
      }));
      const met = await ui.choose({
        title: 'Exercise',
        text: INPUTS.met.help,
        options,
        initial: formInputs(session.state).met,
      });
      if (met === undefined) return;
      session.patch({ step: 'modify' });
      inModifiedRun(session, () =>
        session.update((state) => setInput(state, 'met', met === 1 ? undefined : met)),
      );
    },
  },
  haycock: {
    label: 'Apply Haycock',
    description: 'Take BSA from weight and height',
    keys: [],
    words: ['haycock'],
    disabled: ({ step, draft }) =>
      step === 'modify'
        ? 'Size belongs to the baseline.'
        : calculatedBsa(draft.settings)
          ? undefined
          : 'Give both weight and height first.',
    run(session) {
      session.update((state) => setInput(state, 'bsa', undefined));
      checkDraft(session.state, true);
      session.notify(`BSA is ${formInputs(session.state).bsa.toFixed(2)} m² by the Haycock formula.`);
    },
  },
  fenestration: {
    label: 'Fenestration',
    description: "Switch the baseline's fenestration on or off",
    keys: [],
    words: ['fenestrate'],
    disabled: ({ step, draft }) =>
      step === 'modify'
        ? 'In a modified run, set its diameter.'
        : isFontan(draft.circulation)
          ? undefined
          : INPUTS.fenestration.applies?.otherwise,
    run: (session) => session.update((state) => editDraft(state, { fenestrated: !state.draft.fenestrated })),
  },
  id: {
    label: 'Patient ID',
    description: 'Name the case',
    keys: [],
    words: ['id'],
    takes: ['ID'],
    disabled: ({ step, archiving }) =>
      step === 'modify' && archiving ? 'An archived case is renamed in the archive.' : undefined,
    async run(session, ui) {
      await ui.ask({
        title: 'Patient ID',
        initial: session.state.draft.id,
        parse: (typed) => typeId(session, typed),
      });
    },
  },
  notes: {
    label: 'Notes',
    description: "Read and edit the case's notes",
    keys: ['e'],
    words: ['notes'],
    disabled: needsCase,
    async run(session, ui) {
      const notes = await ui.editNotes(openCaseOf(session.state).notes, (unfinishedNotes) =>
        session.patch({ unfinishedNotes }),
      );
      session.patch({ unfinishedNotes: undefined });
      if (notes === undefined || notes === openCaseOf(session.state).notes) return;
      session.update((state) => editCase(state, { notes: checkNotes(notes) }));
      session.notify('The notes are kept with the case.');
    },
  },
  newPatient: {
    label: 'New patient',
    description: 'Close this case, and start another',
    keys: ['N'],
    disabled: (state) =>
      state.patientCase || hasUnsavedWork(state) ? undefined : 'This is a new patient already.',
    words: ['new patient', 'new case'],
    async run(session, ui) {
      if (!(await mayLeave(session, ui, 'Start again'))) return;
      session.cancel();
      session.update((state) => ({ ...closed(state), compare: undefined }));
      session.notify('The case is closed.');
    },
  },
} satisfies Record<string, Action>;
