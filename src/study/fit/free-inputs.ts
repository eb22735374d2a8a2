// Which inputs a fit may adjust, and which it chooses.
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { InputError } from '../../base/errors.js';
import { appliesTo, inputKeysOf, INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey, Settings } from '../../vocabulary/inputs.js';
import { inputName } from '../../grammar/parse.js';
import type { ModifiedRun, PatientCase } from '../../case/patient-case.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { quote } from '../../base/text.js';
import { candidateTable } from './candidates.js';

/** Why no fit can adjust an input, if none can. */
function neverFitted(key: InputKey): string | undefined {
  const { wordsOnly, section } = INPUTS[key];
  if (wordsOnly) return 'It is a choice, not a number.';
  if (section === 'size') return "The patient's size is taken as known.";
  return section === 'age' || key === 'grow' ? "The patient's age is taken as known." : undefined;
}

/** Every input of the baseline that a fit of this case can adjust. */
export function fittableInputs({ baseline }: PatientCase): InputKey[] {
  return inputKeysOf('baseline').filter((key) => !neverFitted(key) && appliesTo(key, baseline.circulation));
}

function fittableInRun({ baseline }: PatientCase, { changes }: ModifiedRun): InputKey[] {
  const circulation = changes.circulation ?? baseline.circulation;
  return inputKeysOf('run').filter((key) => !neverFitted(key) && appliesTo(key, circulation));
}

/** Nobody typed it: it is at its default, or an earlier fit found it. */
export function isUntyped(key: InputKey, settings: Settings, fitted: readonly InputKey[] = []): boolean {
  return settings[key] === undefined || fitted.includes(key);
}

export function untypedInputs(patientCase: PatientCase): InputKey[] {
  return fittableInputs(patientCase).filter((key) =>
    isUntyped(key, patientCase.baseline, patientCase.fitted),
  );
}

export function measuredRuns({ runs }: PatientCase): ModifiedRun[] {
  return runs.filter(({ measured = {} }) => Object.keys(measured).length > 0);
}

/** What was measured at any time. It all describes the same patient. */
export function allMeasured({ runs, measured }: PatientCase): Measured {
  return runs.reduce<Measured>((all, run) => ({ ...run.measured, ...all }), measured);
}

/** The inputs that move a result in this case, typed or not, the most influential first. */
export function candidatesFor(result: ResultKey, patientCase: PatientCase, withReserve = true): InputKey[] {
  const fittable = fittableInputs(patientCase);
  const rows = candidateTable(patientCase.baseline, allMeasured(patientCase)).filter(([results]) =>
    results.includes(result),
  );
  const candidates = [
    ...rows.flatMap(([, first]) => first.flat()),
    ...(withReserve ? rows.flatMap(([, , reserve = []]) => reserve) : []),
  ];
  return [...new Set(candidates)].filter((key) => fittable.includes(key));
}

/** What a measured run closes or relieves, as in a test occlusion. The baseline must have had it. */
export function closedInRuns(patientCase: PatientCase): InputKey[] {
  return fittableInputs(patientCase).filter((key) =>
    measuredRuns(patientCase).some(
      ({ changes }) =>
        INPUTS[key].section !== 'treatment' &&
        changes[key] === INPUTS[key].default &&
        (changes[key] === 0 || changes[key] === 'patent'),
    ),
  );
}

/** For each thing that was measured, the most influential input that nobody typed and that is not yet taken. */
export function chooseFree(patientCase: PatientCase, measured = allMeasured(patientCase)): InputKey[] {
  const open = untypedInputs(patientCase);
  const chosen = new Set(closedInRuns(patientCase));
  for (const [results, candidates] of candidateTable(patientCase.baseline, measured)) {
    if (results.every((result) => measured[result] === undefined)) continue;
    const choices = candidates.map((candidate) =>
      [candidate].flat().filter((key) => open.includes(key) && !chosen.has(key)),
    );
    choices.find((keys) => keys.length > 0)?.forEach((key) => chosen.add(key));
  }
  return open.filter((key) => chosen.has(key));
}

/** Refuses an input that cannot be adjusted in the baseline, or in this run. */
export function checkFree(key: InputKey, patientCase: PatientCase, run?: ModifiedRun): void {
  const allowed = run ? fittableInRun(patientCase, run) : fittableInputs(patientCase);
  if (allowed.includes(key)) return;
  const circulation = run?.changes.circulation ?? patientCase.baseline.circulation;
  const { only, applies } = INPUTS[key];
  const reason =
    neverFitted(key) ??
    (only === 'run' && !run
      ? 'It belongs to modified runs, and a fit adjusts the baseline.'
      : only === 'baseline' && run
        ? 'It belongs to the baseline.'
        : `The circulation is ${CIRCULATIONS[circulation].label}. ${applies?.otherwise}`);
  throw new InputError(
    `${inputName(key)} cannot be fitted${run ? ` in ${quote(run.name)}` : ''}. ${reason} Allowed: ${allowed.join(', ')}.`,
    [key],
  );
}
