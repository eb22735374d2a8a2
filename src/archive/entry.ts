// One case in the archive file: its schema, and the way to and from a ComputedCase.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod/mini';
import { caseFromJson, runToJson } from '../case/case-file.js';
import { courseToJson } from '../case/course-file.js';
import { CIRCULATION_KEYS } from '../vocabulary/circulations.js';
import { defaultBsa, defaultOf } from '../vocabulary/defaults.js';
import type { Effect } from '../vocabulary/effects.js';
import { InputError } from '../base/errors.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { Baseline, InputKey, Inputs } from '../vocabulary/inputs.js';
import { runNames } from '../case/patient-case.js';
import type { ComputedCase, PatientCase } from '../case/patient-case.js';
import { statedBsa } from '../case/size.js';
import { RESULT_KEYS } from '../vocabulary/results.js';
import type { Results } from '../vocabulary/results.js';
import { BASELINE_NAME, FLAGS, plainRun } from '../vocabulary/run.js';
import type { Flag, Run } from '../vocabulary/run.js';
import { oneLine } from '../base/text.js';
import type { CaseSummary } from './archive.js';

/** A case is held as the bytes of its line, so that a save copies the other cases exactly, and cheaply. */
export interface Entry {
  readonly bytes: Buffer;
  readonly id: string | undefined;
  /** Either the summary, or why the case cannot be read. */
  readonly summary?: CaseSummary;
  readonly problem?: string;
}

type Fields = Record<string, unknown>;

const SUMMARY_FIELDS = ['id', 'savedAt', 'bsa', 'notes', 'baseline', 'runs'];
const SUMMARY_LINES = 3;
const SUMMARY_CHARACTERS = 300;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fitsInput(key: InputKey, value: unknown): boolean {
  if (value === undefined || Number.isFinite(value)) return true;
  if (value === null) return INPUTS[key].optional ?? INPUTS[key].applies !== undefined;
  return Object.values(INPUTS[key].words ?? {}).some((word) => word === value);
}

function isEffect(effect: unknown): boolean {
  return (
    isFields(effect) &&
    typeof effect.cause === 'string' &&
    isFields(effect.factors) &&
    Object.values(effect.factors).every(Number.isFinite)
  );
}

// An input or a result may be missing, if an earlier release saved it, or unknown, if a later one did.
// Plain loops check them, since a large archive has half a million of these values.
const savedRun = z.object({
  name: z.string(),
  inputs: z.custom<Partial<Inputs> & Pick<Inputs, 'circulation'>>(
    (inputs) =>
      isFields(inputs) &&
      CIRCULATION_KEYS.some((key) => key === inputs.circulation) &&
      INPUT_KEYS.every((key) => fitsInput(key, inputs[key])),
  ),
  results: z.custom<Partial<Results>>(
    (results) => isFields(results) && RESULT_KEYS.every((key) => Number.isFinite(results[key] ?? 0)),
  ),
  settled: z.boolean(),
  flag: z.nullable(z.enum(Object.keys(FLAGS) as Flag[])),
  warnings: z.array(z.string()),
  effects: z.optional(z.custom<Effect[]>((effects) => Array.isArray(effects) && effects.every(isEffect))),
});

const savedCase = z.object({
  id: z.string().check(z.refine((id) => id !== '' && id === id.trim())),
  savedAt: z.iso.datetime(),
  bsa: z.number(),
  notes: z.string(),
  baseline: z.custom<Fields>(isFields),
  runs: z.array(
    z.object({
      name: z.string(),
      changes: z.custom<Fields>(isFields),
      measured: z.optional(z.custom<Fields>(isFields)),
      fitted: z.optional(z.array(z.string())),
    }),
  ),
  measured: z.custom<Fields>(isFields),
  fitted: z.optional(z.array(z.string())),
  courses: z.optional(z.array(z.unknown())),
  modelVersion: z.int(),
  computed: z.array(savedRun),
});

type SavedCase = z.infer<typeof savedCase>;
type SavedRun = z.infer<typeof savedRun>;

function check(data: unknown): { saved: SavedCase; patientCase: PatientCase } {
  const checked = savedCase.safeParse(data);
  if (!checked.success) {
    const place = checked.error.issues[0].path.join('.');
    throw new InputError(place ? `its field "${place}" is missing or wrong.` : 'it is not a case.');
  }
  const { id, notes, baseline, runs, measured, fitted, courses } = checked.data;
  return {
    saved: checked.data,
    patientCase: caseFromJson({ id, notes, baseline, runs, measured, fitted, courses }),
  };
}

function bsaOf(baseline: Baseline): number {
  return statedBsa(baseline) ?? defaultBsa(baseline.circulation);
}

export function summarise(
  { id, notes, baseline, runs }: PatientCase,
  savedAt: string | null,
  bsa: number = bsaOf(baseline),
): CaseSummary {
  const lines = notes
    .trimStart()
    .slice(0, SUMMARY_CHARACTERS)
    .split(/[\r\n]+/, SUMMARY_LINES);
  return {
    id,
    circulation: baseline.circulation,
    bsa,
    notes: lines
      .join('\n')
      .replace(/\p{Surrogate}$/u, '')
      .trimEnd(),
    runCount: runs.length,
    example: savedAt === null,
    savedAt,
  };
}

/** `data` is what `bytes` parse to. */
export function entryOf(bytes: Buffer, data: unknown): Entry {
  const id = isFields(data) && typeof data.id === 'string' ? data.id : undefined;
  try {
    const { saved, patientCase } = check(data);
    return { bytes, id, summary: summarise(patientCase, saved.savedAt, saved.bsa) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The list of what is allowed helps someone who is typing, but not here.
    return { bytes, id, problem: oneLine(error.message).replace(/ Allowed: .*| Did you mean .*/, '') };
  }
}

/** The entry of a line that this release has checked before. Its results, most of its bytes, are not parsed. */
export function checkedEntryOf(bytes: Buffer): Entry {
  type Start = PatientCase & Pick<SavedCase, 'savedAt' | 'bsa'>;
  let start: Partial<Start> = {};
  try {
    start = JSON.parse(`${bytes.toString('utf8', 0, bytes.indexOf(',"computed":['))}}`) as Partial<Start>;
  } catch {
    // Another program has put the fields in another order, so the whole line is needed.
  }
  const enough = SUMMARY_FIELDS.every((field) => field in start);
  const saved = (enough ? start : JSON.parse(bytes.toString())) as Start;
  return { bytes, id: saved.id, summary: summarise(saved, saved.savedAt, saved.bsa) };
}

/** It follows the content, so that an edit made by hand counts too. */
export function revisionOf({ bytes }: Entry): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 20);
}

function fieldsOf({ bytes }: Entry): Fields {
  return JSON.parse(bytes.toString()) as Fields;
}

function completeRun({ inputs, results, ...outcome }: SavedRun, bsa: number): Run {
  const { circulation } = inputs;
  const input = (key: InputKey): unknown =>
    inputs[key] === undefined ? defaultOf(key, circulation, bsa) : inputs[key];
  return {
    ...outcome,
    inputs: { circulation, ...Object.fromEntries(INPUT_KEYS.map((key) => [key, input(key)])) } as Inputs,
    results: Object.fromEntries(RESULT_KEYS.map((key) => [key, results[key] ?? null])) as Results,
  };
}

/** The case of an entry that has a summary. */
export function openEntry(entry: Entry): ComputedCase {
  const { saved, patientCase } = check(fieldsOf(entry));
  const runs = runNames(patientCase)
    .flatMap((name) => saved.computed.find((run) => run.name === name) ?? [])
    .map((run) => completeRun(run, saved.bsa));
  return { patientCase, modelVersion: saved.modelVersion, runs };
}

function entryFrom(fields: Fields): Entry {
  const text = JSON.stringify(fields);
  const entry = entryOf(Buffer.from(text), JSON.parse(text));
  if (entry.problem) throw new InputError(`The case cannot be saved: ${entry.problem}`);
  return entry;
}

/**
 * A case as an entry. Whatever a later release put in the `earlier` entry is carried over, but for the
 * results of a run that has been computed again. If nothing has changed, `earlier` itself comes back.
 */
export function writeEntry({ patientCase, modelVersion, runs }: ComputedCase, earlier?: Entry): Entry {
  const before = earlier?.summary && { fields: fieldsOf(earlier), runs: openEntry(earlier).runs };
  const kept = (list: 'runs' | 'computed', name: string): Fields | undefined =>
    (before?.fields[list] as Fields[] | undefined)?.find((run) => run.name === name);
  const names = runNames(patientCase);
  const fields = {
    id: patientCase.id,
    savedAt: before?.fields.savedAt,
    bsa: runs.find((run) => run.name === BASELINE_NAME)?.inputs.bsa ?? bsaOf(patientCase.baseline),
    notes: patientCase.notes,
    baseline: patientCase.baseline,
    runs: patientCase.runs.map((run) => {
      const { name, changes, measured, fitted } = runToJson(run);
      return { ...kept('runs', name), name, changes, measured, fitted };
    }),
    measured: patientCase.measured,
    fitted: patientCase.fitted?.length ? patientCase.fitted : undefined,
    courses: patientCase.courses?.length ? patientCase.courses.map(courseToJson) : undefined,
    modelVersion,
    computed: runs
      .filter((run) => names.includes(run.name))
      .map(plainRun)
      .map((run) => {
        const { name } = run;
        const same = before?.runs.find((old) => isDeepStrictEqual({ ...old, name }, run));
        return same ? { ...kept('computed', same.name), name } : run;
      }),
  };
  const merged = { ...before?.fields, ...fields };
  if (earlier && before && isDeepStrictEqual(JSON.parse(JSON.stringify(merged)), before.fields))
    return earlier;
  return entryFrom({ ...merged, savedAt: new Date().toISOString() });
}
