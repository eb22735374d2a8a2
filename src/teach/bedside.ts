// What a learner can find out about a mystery patient, and what is said once the cause is named.
import { newCase } from '../case/patient-case.js';
import type { PatientCase } from '../case/patient-case.js';
import { formatResult, RESULT_KEYS } from '../vocabulary/results.js';
import type { ResultKey, Results } from '../vocabulary/results.js';
import { FLAGS } from '../vocabulary/run.js';
import type { Run } from '../vocabulary/run.js';
import type { Engine } from '../engine/host/engine.js';
import type { Control } from '../study/control.js';
import { capitalised } from '../base/text.js';
import type { Cause, Measurement, Treatment } from './mystery-file.js';
import { modifiedRun, runWith, settingOf, sicken } from './mystery.js';
import type { Illness, Mystery, Values } from './mystery.js';
import type { Quantity } from './prose.js';
import { amountOf, directionOf, movementOf, specOf, tell, valueIn } from './telling.js';

export interface Finding {
  readonly measurement: Measurement;
  readonly name: string;
  readonly quantity: Quantity;
  readonly now: number | string;
  /** The same measurement when the patient was well. */
  readonly well: number | string;
}

/** What the monitor shows unasked. */
const MONITOR = { aortaSat: 'saturation', aortaMean: 'mean pressure', hr: 'heart rate' } as const;
const ON_MONITOR: readonly ResultKey[] = ['aortaSat', 'aortaSys', 'aortaDia', 'aortaMean', 'hr'];

/** A difference of this many errors is beyond doubt. */
const CLEAR = 2;

/** How far a real measurement may be out, by our judgement, in its own unit. */
export function errorOf({ quantity, now, well }: Finding): number {
  const size = Math.max(Math.abs(Number(now)), Math.abs(Number(well)));
  const { unit } = specOf(quantity);
  if (unit === 'percent') return 'result' in quantity && quantity.result.endsWith('Sat') ? 3 : 5;
  if (unit === 'mmHg') return Math.max(1, 0.07 * size);
  return unit === 'haemoglobin' ? 0.5 : unit === 'flow' ? Math.max(0.03, 0.15 * size) : 0.15 * size;
}

/** How many errors lie between two findings of one kind. */
function errorsApart(a: Finding, b: Finding): number {
  if (a.now === b.now) return 0;
  if (typeof a.now === 'string' || typeof b.now === 'string') return Infinity;
  return Math.abs(a.now - b.now) / Math.max(errorOf(a), errorOf(b));
}

const thenWords = (is: string, was: string): string => (is === was ? 'as before' : `was ${was}`);

export function presentation(mystery: Mystery): string {
  const { now, well, kind } = mystery;
  const both = (read: (run: Run) => string): string => `${read(now)} (${thenWords(read(now), read(well))}).`;
  const figure = (key: ResultKey, run: Run): string => formatResult(key, run.results[key]);
  return [
    `${tell(kind.story, settingOf(mystery))}\n`,
    `Saturation ${both((run) => `${figure('aortaSat', run)}%`)}`,
    `Heart rate ${both((run) => figure('hr', run))}`,
    `Blood pressure ${both((run) => `${figure('aortaSys', run)}/${figure('aortaDia', run)}`)}`,
  ].join('\n');
}

export async function measure(
  engine: Engine,
  illness: Illness,
  measurement: Measurement,
  control: Control = {},
): Promise<Finding[]> {
  const { changes: conditions, reads } = measurement;
  const [now, well] = conditions
    ? await Promise.all(
        [illness.changes, { response: 'reflex' }].map((changes) =>
          runWith(engine, illness, { ...changes, ...conditions }, control),
        ),
      )
    : [illness.now, illness.well];
  const read = (run: Run, quantity: Quantity): number | string =>
    run.flag ? `not to be trusted (${FLAGS[run.flag]})` : (valueIn(run, quantity, [illness.well]) ?? 0);
  return reads.map(({ name, quantity }) => ({
    measurement,
    name,
    quantity,
    now: read(now, quantity),
    well: read(well, quantity),
  }));
}

export async function measureAll(
  engine: Engine,
  illness: Illness,
  control: Control = {},
): Promise<Finding[]> {
  const each = illness.kind.measurements.map((measurement) => measure(engine, illness, measurement, control));
  return (await Promise.all(each)).flat();
}

export function findingsText(findings: readonly Finding[]): string {
  return findings
    .map(({ name, quantity, now, well }) => {
      const [is, was] = [amountOf(quantity, now), amountOf(quantity, well)];
      return `${capitalised(name)} ${is} (${thenWords(is, was)}).`;
    })
    .join('\n');
}

/** The results that the learner has seen. All the others are null, so that no drawing can give them away. */
export function knownResults(run: Run, findings: readonly Finding[]): Results {
  const seen = (key: ResultKey): boolean =>
    ON_MONITOR.includes(key) ||
    findings.some(
      ({ measurement, quantity }) => !measurement.changes && 'result' in quantity && quantity.result === key,
    );
  return Object.fromEntries(RESULT_KEYS.map((key) => [key, seen(key) ? run.results[key] : null])) as Results;
}

function treated({ changes: illness }: Illness, { changes = {}, mends = [] }: Treatment): Values {
  const left = Object.entries(illness).filter(([key]) => !mends.some((mended) => mended === key));
  // Fluid adds to what was lost or given before.
  const addBlood = Number(illness.addBlood ?? 0) + Number(changes.addBlood ?? 0);
  return { ...Object.fromEntries(left), ...changes, ...(addBlood !== 0 && { addBlood }) };
}

export function treat(
  engine: Engine,
  illness: Illness,
  treatment: Treatment,
  control: Control = {},
): Promise<Run> {
  return runWith(engine, illness, treated(illness, treatment), control);
}

/** What a treatment did to the monitor, and to whatever the learner has measured. */
export function responseText({ now, kind }: Illness, after: Run, findings: readonly Finding[]): string {
  // The flag's reason could name the cause.
  if (after.flag)
    return `The patient gets worse: the run is flagged "${FLAGS[after.flag]}", so it has no numbers to trust.`;
  const line = (result: ResultKey, name: string, always: boolean): string[] => {
    const [from, to] = [now.results[result] ?? 0, after.results[result] ?? 0];
    const told = always || directionOf({ result }, from, to) !== 'holds';
    return told ? [`${capitalised(name)} ${movementOf({ result }, from, to)}.`] : [];
  };
  const { result: sign } = kind.sign;
  const output = directionOf({ result: sign }, now.results[sign] ?? 0, after.results[sign] ?? 0);
  const hands = {
    rises: 'The hands warm up.',
    falls: 'The hands grow colder.',
    holds: 'The hands stay cold.',
  };
  return [
    ...(sign in MONITOR ? [] : [hands[output]]),
    ...Object.entries(MONITOR).flatMap(([key, name]) =>
      line(key as ResultKey, name, key === sign || key === 'aortaMean'),
    ),
    ...findings.flatMap(({ measurement, quantity, name }) =>
      'result' in quantity && !measurement.changes && !(quantity.result in MONITOR)
        ? line(quantity.result, name, false)
        : [],
    ),
  ].join('\n');
}

/** Gives this same patient the cause that was named, and tells of a measurement that would then read differently. */
export async function whyNot(
  engine: Engine,
  mystery: Mystery,
  named: Cause,
  seen: readonly Finding[],
  control: Control = {},
): Promise<string> {
  const rival = await sicken(engine, mystery, named, 0, control);
  if (rival.now.flag) return 'With that, this patient would be far sicker than the one before you.';
  const [found, expected] = await Promise.all(
    [mystery, rival].map((each) => measureAll(engine, each, control)),
  );
  const gaps = found.map((finding, at) => errorsApart(finding, expected[at]));
  // Best is what the learner has already seen. Next, what the named cause would have moved, which gives least away.
  const telling = [
    (at: number): boolean => seen.some(({ name }) => name === found[at].name),
    (at: number): boolean => errorsApart(expected[at], { ...expected[at], now: expected[at].well }) > CLEAR,
  ].map((suits) => gaps.findIndex((gap, at) => gap > CLEAR && suits(at)));
  const at = telling.find((each) => each >= 0) ?? gaps.indexOf(Math.max(...gaps));
  const { name, quantity, now } = found[at];
  return `If that were the cause, the ${name} would be ${typeof now === 'number' ? 'about ' : ''}${amountOf(quantity, expected[at].now)} in this patient. It is ${amountOf(quantity, now)}.`;
}

export interface Solution {
  readonly explanation: string;
  /** What the treatment that answers the cause does in the model. */
  readonly remedy: string;
  /** Well, ill and treated. */
  readonly patientCase: PatientCase;
}

export async function solve(engine: Engine, mystery: Mystery, control: Control = {}): Promise<Solution> {
  const { kind, cause, now, baseline, seed, changes } = mystery;
  const treatment = kind.treatments.find(({ label }) => label === cause.helps);
  if (!treatment) throw new Error(`"${cause.helps}" is not among the treatments of "${kind.title}".`);
  const after = await treat(engine, mystery, treatment, control);
  const moves = (result: ResultKey): string =>
    `${specOf({ result }).spoken.toLowerCase()} ${movementOf({ result }, now.results[result] ?? 0, after.results[result] ?? 0)}`;
  const outcome = after.flag
    ? `the run is flagged "${FLAGS[after.flag]}"`
    : `${moves(kind.sign.result)}, and ${moves('o2Delivery')}`;
  return {
    explanation: tell(cause.explain, settingOf(mystery)),
    remedy: `Try "${treatment.label}" in the model, and ${outcome}.`,
    patientCase: {
      ...newCase(baseline, `Mystery case ${seed}`),
      runs: [
        modifiedRun(mystery, 'Ill', changes),
        modifiedRun(mystery, 'Treated', treated(mystery, treatment)),
      ],
    },
  };
}
