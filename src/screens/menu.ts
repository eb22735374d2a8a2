// The / menu: every action by name and, once something is typed, every circulation, input, treatment and result.
import { CIRCULATION_KEYS, CIRCULATIONS } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey } from '../vocabulary/inputs.js';
import { namesOfInput, namesOfResult } from '../grammar/names.js';
import { RESULT_KEYS, RESULTS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import { keyLabel } from '../tui/keys.js';
import { ACTION_IDS, ACTIONS, perform } from '../workflow/actions/index.js';
import { resultText } from '../figures/studies/words.js';
import { READY_OPTIONS } from '../workflow/actions/patient/ready.js';
import { treatedState, treatmentOptions } from '../workflow/actions/runs/treatments.js';
import { focusRun } from '../workflow/select.js';
import type { Option } from '../workflow/ui.js';
import type { Controls } from './model.js';
import { contentOf } from './output/content.js';
import { foldOf } from './rows.js';

type Entry = Option<() => Promise<void>>;

function actionEntries(app: Controls): Entry[] {
  return ACTION_IDS.map((id) => {
    const { label, description, keys, words, disabled, atBedside } = ACTIONS[id];
    const reason = disabled?.(app.state);
    return {
      value: async () => app.act(id),
      label,
      detail: [keys.map(keyLabel).join(' or '), reason && '(not now)'].filter(Boolean).join('  '),
      about: `${description}.\n${reason ?? ''}`,
      names: words,
      unlisted: atBedside && reason !== undefined,
      reason,
    };
  }).sort((a, b) => Number(a.reason !== undefined) - Number(b.reason !== undefined));
}

/** Goes to the form that has the input, puts the focus on its row, and asks for its value. */
async function setAnywhere(app: Controls, key: InputKey): Promise<void> {
  const { session, ui } = app;
  if (app.state.bedside) return perform(session, ui, 'set', [key]);
  const { only, section } = INPUTS[key];
  if (only === 'run') await perform(session, ui, 'modify');
  else if (only === 'baseline' || app.state.step !== 'modify')
    session.patch({ step: section === 'size' || section === 'age' ? 'bsa' : 'tuning' });
  await perform(session, ui, key === 'response' ? 'response' : 'set', key === 'response' ? [] : [key]);
  const { focus, unfolded } = app.model;
  app.set({ focus: { ...focus, [app.state.step]: key }, unfolded: [...unfolded, foldOf(key) ?? ''] });
}

/** Opens Full Results with the result's row marked and in sight. */
async function showResult(app: Controls, key: ResultKey): Promise<void> {
  await perform(app.session, app.ui, 'results');
  await app.session.computed();
  const content = contentOf(app);
  const line = content.kind === 'table' ? content.layout.lineOf.get(key) : undefined;
  if (line === undefined) throw new InputError(`${RESULTS[key].spoken} does not apply to the runs on show.`);
  app.set({ scroll: { row: line - 1 }, marked: key });
}

function otherEntries(app: Controls): Entry[] {
  const { state, session, ui } = app;
  const results = focusRun(state)?.results;
  const entries = [
    ...CIRCULATION_KEYS.map((key): Entry => {
      const { label, spoken, summary, aliases } = CIRCULATIONS[key];
      const value = async (): Promise<void> => {
        session.update((now) => (now.step === 'type' ? now : treatedState(now)));
        await perform(session, ui, 'circulation', [key]);
      };
      return { value, label, detail: 'circulation', about: summary, names: [key, spoken, ...aliases] };
    }),
    ...READY_OPTIONS.map((option): Entry => ({
      ...option,
      value: () => perform(session, ui, 'readyPatient', [option.value]),
      detail: 'ready patient',
    })),
    ...treatmentOptions(treatedState(state))
      .filter(({ value }) => value !== 'ventilate' && value !== 'extubate')
      .map(({ label, about, names, group = '' }): Entry => ({
        value: () => perform(session, ui, 'treat', [label]),
        label,
        detail: `treatment: ${group.toLowerCase()}`,
        about,
        names,
      })),
    ...INPUT_KEYS.filter((key) => !INPUTS[key].treats).map((key): Entry => ({
      value: () => setAnywhere(app, key),
      label: INPUTS[key].spoken,
      detail: 'input',
      about: INPUTS[key].help,
      names: namesOfInput(key),
    })),
    ...RESULT_KEYS.map((key): Entry => {
      const value = results?.[key];
      return {
        value: () => showResult(app, key),
        label: RESULTS[key].spoken,
        detail:
          typeof value === 'number' && !focusRun(state)?.flag
            ? `result: ${resultText(key, value)}`
            : 'result',
        about: RESULTS[key].note,
        names: namesOfResult(key),
      };
    }),
  ];
  return entries.map((entry) => ({ ...entry, unlisted: true }));
}

export function openMenu(app: Controls): void {
  const options = [...actionEntries(app), ...otherEntries(app)];
  app.start(async () => {
    const chosen = await app.ui.choose({ title: 'Menu', options, filter: true });
    await chosen?.();
  });
}
