// A run is named after its change, until the user gives it a name.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { Changes, InputKey, Response } from '../vocabulary/inputs.js';
import { formatInput } from '../grammar/parse.js';
import { nextRunName, runNames } from '../case/patient-case.js';
import type { ModifiedRun, PatientCase } from '../case/patient-case.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import { capitalised, plural } from '../base/text.js';
import { fittingResponse, WHEN } from '../study/responses.js';
import { runId } from './select.js';
import type { State } from './state.js';
import { VENTILATED } from './ventilator.js';

const CHANGES_NAMED = 3;

/** One word for the pair of changes that Ventilate or Extubate makes. */
function breathingName({ respAmplitude, peep }: Changes): string | undefined {
  if (respAmplitude === VENTILATED.respAmplitude && peep === VENTILATED.peep) return 'Ventilated';
  return respAmplitude === INPUTS.respAmplitude.default && peep === 0 ? 'Extubated' : undefined;
}

function changeName(key: InputKey, changes: Changes): string {
  const text = formatInput(key, changes[key]);
  if (key === 'grow' && typeof changes.grow === 'number') return `${plural(changes.grow, 'month')} on`;
  if (key === 'arousal') return capitalised(text);
  if (key === 'met') return `${text} MET`;
  return INPUTS[key].unit === 'dose' && text === 'usual' ? INPUTS[key].label : `${INPUTS[key].label} ${text}`;
}

/** "Glenn, PVRI 3": what a run sets, with its response if that is not the usual one. Empty if it sets nothing. */
export function changesName(changes: Changes, most = Infinity): string {
  const breathing = breathingName(changes);
  const told: InputKey[] = breathing ? ['response', 'respAmplitude', 'peep'] : ['response'];
  const parts = [
    ...(changes.circulation ? [CIRCULATIONS[changes.circulation].label] : []),
    ...(breathing ? [breathing] : []),
    ...INPUT_KEYS.filter((key) => key in changes && !told.includes(key)).map((key) =>
      changeName(key, changes),
    ),
  ];
  const named =
    parts.slice(0, most).join(', ') + (parts.length > most ? ` and ${parts.length - most} more` : '');
  const { response } = changes;
  return named && response && response !== fittingResponse(changes)
    ? `${named}, ${WHEN[response as Response]}`
    : named;
}

/** A free name for a run with these changes. */
export function nameFor(changes: Changes, taken: readonly string[]): string {
  const wanted = changesName(changes, CHANGES_NAMED);
  if (wanted === '') return nextRunName(taken);
  let name = wanted;
  for (let n = 2; taken.includes(name); n++) name = `${wanted} (${n})`;
  return name;
}

/** Whether its name is one that `nameFor` gives. A "Modified1" that came from a file with its changes keeps its name. */
export function isSelfNamed({ name, changes }: ModifiedRun): boolean {
  const wanted = changesName(changes, CHANGES_NAMED);
  return wanted === '' ? /^Modified\d+$/.test(name) : name.replace(/ \(\d+\)$/, '') === wanted;
}

/** "Modified1", "Modified2"… for each modified run. A script goes on calling a run so, whatever is renamed or deleted. */
export function madeNames({ patientCase, madeAs }: State): string[] {
  const made = [BASELINE_NAME];
  for (const at of patientCase?.runs.keys() ?? []) made.push(madeAs[at] ?? nextRunName(made));
  return made.slice(1);
}

/** The new name of each run that has kept its place and changed its name. */
export function renamings(from?: PatientCase, to?: PatientCase): Map<string, string> {
  if (!from || !to || from.runs.length !== to.runs.length) return new Map();
  const [old, now] = [runNames(from), runNames(to)];
  return new Map(old.flatMap((name, at) => (name === now[at] ? [] : [[name, now[at]] as const])));
}

/** Carries results, ticks and the selection over to the names that the runs have taken since `before`. */
export function followNames(state: State, before: PatientCase | undefined): State {
  const names = renamings(before, state.patientCase);
  if (names.size === 0) return state;
  const id = (name: string): string => runId({ name, compared: false });
  const ids = new Map([...names].map(([from, to]) => [id(from), id(to)]));
  const fresh = [...names.values()];
  return {
    ...state,
    runs: state.runs
      .filter(({ name }) => names.has(name) || !fresh.includes(name))
      .map((run) => (names.has(run.name) ? { ...run, name: names.get(run.name) ?? run.name } : run)),
    hidden: state.hidden.map((each) => ids.get(each) ?? each),
    selected: names.get(state.selected) ?? state.selected,
  };
}
