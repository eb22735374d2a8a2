// How long after a change the patient is looked at: minutes, weeks, or years of growth.
import { InputError } from '../../../base/errors.js';
import { ageOf } from '../../../vocabulary/growth.js';
import { INPUTS } from '../../../vocabulary/inputs.js';
import type { Response } from '../../../vocabulary/inputs.js';
import { BASELINE_NAME } from '../../../vocabulary/run.js';
import { capitalised, plural } from '../../../base/text.js';
import { ageText, journeyRuns } from '../../../study/journey.js';
import { RESPONSE_KEYS, responseRuns, WHEN } from '../../../study/responses.js';
import { addRuns, openCaseOf, setInput } from '../../edits.js';
import { baselineInputs, formInputs } from '../../fields.js';
import { changesName } from '../../naming.js';
import { selectedRun } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import type { Ui } from '../../ui.js';
import { needsEditable, show, showSheet } from '../action.js';
import type { Action } from '../action.js';
import { askInput, inModifiedRun } from '../input.js';
import { needsQuiet } from '../studies/study.js';

/** What has happened by then. */
export const RESPONSE_HELP: Readonly<Record<Response, string>> = {
  fixed: 'Nothing has resisted the change: rate, resistances and blood volume are as they were tuned.',
  reflex:
    'Nerves have answered with rate, strength and the tone of the vessels, and tissues guard their oxygen.',
  adapted:
    'The kidneys have also moved blood volume, the ventricle has remodelled, and haemoglobin has followed saturation.',
};

function needsChange(state: State): string | undefined {
  const run = state.step === 'modify' ? selectedRun(state) : undefined;
  return run && changesName(run.changes) ? undefined : 'Make a modified run with a change first.';
}

async function threeResponses(session: Session, ui: Ui): Promise<void> {
  const patientCase = {
    ...openCaseOf(session.state),
    runs: responseRuns(selectedRun(session.state)?.changes ?? {}),
  };
  const [{ runCase }, { responsesSheet }] = await Promise.all([
    import('../../../engine/host/run-case.js'),
    import('../../../figures/responses.js'),
  ]);
  const computed = await session.investigate('Running', ({ signal }) =>
    runCase(session.effects.engine, patientCase, { signal }),
  );
  if (computed) await showSheet(session, ui, responsesSheet(computed.runs));
  else session.notify('Cancelled.');
}

async function journey(session: Session, ui: Ui): Promise<void> {
  const baseline = baselineInputs(session.state);
  const stops = journeyRuns(baseline);
  if (stops.length === 0) throw new InputError('This patient is grown up, and has had the last operation.');
  const made = openCaseOf(session.state).runs.map(({ changes }) => changesName(changes));
  const fresh = stops.filter(({ changes }) => !made.includes(changesName(changes)));
  if (fresh.length > 0) session.update((state) => addRuns(state, fresh));
  session.patch({ step: 'modify', selected: BASELINE_NAME });
  const age = `${ageText(ageOf(baseline))}${baseline.age === null ? ', judged by size' : ''}`;
  session.notify(
    fresh.length > 0
      ? `Added ${plural(fresh.length, 'run')}, from an age of ${age}.`
      : 'The case has these runs already.',
  );
  await show(session, ui, { kind: 'summary' });
}

export const TIME_ACTIONS = {
  response: {
    label: 'Response',
    description: 'Choose when a run is looked at: at once, minutes later or weeks later',
    keys: [],
    words: ['response', 'when'],
    takes: ['time'],
    disabled: needsEditable,
    async run(session, ui) {
      const options = RESPONSE_KEYS.map((value) => ({
        value,
        label: capitalised(WHEN[value]),
        detail: value,
        about: RESPONSE_HELP[value],
        names: [value],
      }));
      const initial = formInputs({ ...session.state, step: 'modify' }).response;
      const text = 'Whatever the run sets itself is held.';
      const response = await ui.choose({ title: INPUTS.response.label, text, options, initial });
      if (!response) return;
      session.patch({ step: 'modify' });
      inModifiedRun(session, () => session.update((state) => setInput(state, 'response', response)));
    },
  },
  responses: {
    label: 'Three responses',
    description: "Show the run's change at once, minutes later and weeks later, side by side",
    keys: ['3'],
    words: ['responses', 'three responses'],
    disabled: (state) => needsQuiet(state) ?? needsChange(state),
    run: threeResponses,
  },
  grow: {
    label: 'Grow',
    description: 'Let months pass in a modified run: the child grows, and devices do not',
    keys: [],
    words: ['grow'],
    takes: ['months'],
    disabled: needsEditable,
    async run(session, ui) {
      session.patch({ step: 'modify' });
      await askInput(session, ui, 'grow');
    },
  },
  journey: {
    label: 'Journey',
    description: 'Add runs for each later operation at its usual age, and for the child just before it',
    keys: ['J'],
    words: ['journey'],
    disabled: needsEditable,
    run: journey,
  },
} satisfies Record<string, Action>;
