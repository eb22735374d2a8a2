// A lesson's patient as the open case. What the learner adds to it is theirs, and stays.
import { freeName } from '../../../case/patient-case.js';
import type { ModifiedRun, PatientCase } from '../../../case/patient-case.js';
import { BASELINE_NAME } from '../../../vocabulary/run.js';
import type { WorkedLesson } from '../../../teach/lesson.js';
import { addRun, NEW_CHANGES } from '../../edits.js';
import { openFromFile } from '../../open.js';
import { hasUnsavedWork, isTuned, planOf, runId, selectedRun } from '../../select.js';
import type { State } from '../../state.js';

const YOUR_TURN = 'Your turn';

/** Whether the open case is still this lesson's patient. Once archived, it is the user's own case. */
export function holds(state: State, { patientCase }: WorkedLesson): boolean {
  return state.patientCase?.baseline === patientCase.baseline && !state.archiving && isTuned(state);
}

/** The learner's own runs: all but those that only repeat one of the lesson's. */
function ownRuns(open: PatientCase, lesson: PatientCase): ModifiedRun[] {
  const given = [NEW_CHANGES, ...lesson.runs.map(({ changes }) => changes)].map((changes) =>
    JSON.stringify(changes),
  );
  const taken = lesson.runs.map(({ name }) => name);
  const isGiven = ({ name, changes, measured }: ModifiedRun): boolean =>
    !measured &&
    (taken.includes(name) || name.startsWith(YOUR_TURN)) &&
    given.includes(JSON.stringify(changes));
  const all = [...taken, ...open.runs.map(({ name }) => name)];
  return open.runs
    .filter((run) => !isGiven(run))
    .map((run) => (taken.includes(run.name) ? { ...run, name: freeName(run.name, all) } : run));
}

/** Opens the lesson's patient with its first `count` runs. Only those `shown` are ticked, and the last of them is selected. */
export function staged(state: State, lesson: WorkedLesson, count: number, shown: readonly string[]): State {
  const open = holds(state, lesson) ? state.patientCase : undefined;
  const own = open ? ownRuns(open, lesson.patientCase) : [];
  const patientCase = {
    ...(open ?? lesson.patientCase),
    runs: [...lesson.patientCase.runs.slice(0, count), ...own],
  };
  const plan = planOf(patientCase);
  const runs = plan.flatMap(({ name, key, scenario }) => {
    const computed = lesson.runs.find((run) => run.name === name);
    const held = open && state.runs.find((run) => run.name === name && run.key === key);
    return held ?? (computed ? { ...computed, key, scenario, traced: false } : []);
  });
  return {
    ...openFromFile(state, patientCase),
    onFile: open && hasUnsavedWork(state) ? undefined : patientCase,
    runs,
    compare: undefined,
    showChange: false,
    selected: shown.at(-1) ?? BASELINE_NAME,
    hidden: plan
      .filter(({ name }) => !shown.includes(name))
      .map(({ name }) => runId({ name, compared: false })),
  };
}

/** Gives the learner a copy of the run on show to change. Until they do, there is nothing to lose. */
export function handedOver(state: State): State {
  const next = addRun(state, selectedRun(state)?.changes, YOUR_TURN);
  return {
    ...next,
    view: { kind: 'heart' },
    past: [],
    onFile: hasUnsavedWork(state) ? undefined : next.patientCase,
  };
}
