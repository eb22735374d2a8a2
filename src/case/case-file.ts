import * as z from 'zod/mini';
import { decodeText } from '../base/decode.js';
import { InputError, within } from '../base/errors.js';
import type { InputKey, Inputs, Scope, Settings } from '../vocabulary/inputs.js';
import { parseJson } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import { findInput, findInputKey, findResultKey, parseInputKey, unitIn } from '../grammar/names.js';
import { checkNotes, checkRunCount, DEFAULT_ID, freeName, nextRunName, parseName } from './patient-case.js';
import type { ModifiedRun, PatientCase } from './patient-case.js';
import { uncheckedBaseline } from './resolve.js';
import type { Measured } from '../vocabulary/results.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import { distinctEntries, parseBaseline, parseChanges, parseMeasured, runContext } from './settings.js';
import type { Entries, Notify } from './settings.js';
import { quote, suggest } from '../base/text.js';
import { COURSE, coursesFromJson, coursesShape, courseToJson, EVENT } from './course-file.js';
import { list, text, values } from './shapes.js';

/** A case is written in the earliest that can hold it, so that one with no course still opens in every release. */
const VERSIONS = { plain: 1, withCourses: 2 };

const TEXT_KEYS = ['id', 'notes', 'name'];
const names = z.nullish(
  z.array(z.string({ error: 'should be the key of an input, in quotes' }), {
    error: 'should be a list of inputs, written in square brackets',
  }),
);
const RUN = { name: text, changes: z.nullish(values), measured: z.nullish(values), fitted: names };
const CASE = {
  version: z.nullish(z.unknown()),
  id: text,
  notes: text,
  baseline: values,
  runs: list(z.strictObject(RUN, { error: 'should be an object with "name" and "changes"' })),
  measured: z.nullish(values),
  fitted: names,
  courses: coursesShape,
};
const caseSchema = z.strictObject(CASE, { error: 'should be an object with at least "baseline"' });

function checkShape(data: unknown): z.infer<typeof caseSchema> {
  const checked = caseSchema.safeParse(data, { reportInput: true });
  if (checked.success) return checked.data;
  const { issues } = checked.error;
  const issue = issues.find((each) => each.code === 'unrecognized_keys') ?? issues[0];
  const place = issue.path
    .map((step) => (typeof step === 'number' ? `item ${step + 1}` : String(step)))
    .join(', ');
  const inCourse = issue.path[0] === 'courses';
  if (issue.code === 'unrecognized_keys') {
    const [key] = issue.keys;
    const known = inCourse ? (issue.path.includes('events') ? EVENT : COURSE) : place ? RUN : CASE;
    throw new InputError(
      `${quote(key)} is not a key of ${place || 'a case file'}.${suggest(key, Object.keys(known))}`,
    );
  }
  if (issue.input === undefined && inCourse)
    throw new InputError(
      `"${place}" is missing. A course is like { "for": "10min", "events": ["1min pvri=6"] }.`,
    );
  if (issue.input === undefined)
    throw new InputError(
      `"${place}" is missing. The least a case needs is { "baseline": { "circulation": "glenn" } }.`,
    );
  throw new InputError(`${place || 'A case file'} ${issue.message}, not ${quote(issue.input)}.`);
}

/** The checks that come before the shape, since a newer file may have another, and a huge one is slow to check. */
function checkHead(data: unknown): void {
  if (typeof data !== 'object' || data === null) return;
  if ('runs' in data && Array.isArray(data.runs)) checkRunCount(data.runs.length);
  const version = 'version' in data ? (data.version ?? VERSIONS.plain) : VERSIONS.plain;
  const number = typeof version === 'number' || typeof version === 'string' ? Number(version) : NaN;
  const known = Object.values(VERSIONS);
  if (known.includes(number)) return;
  const advice = number > Math.max(...known) ? ' A newer svsim wrote it; update to open it.' : '';
  throw new InputError(`version ${quote(version)} is not known. Allowed: ${known.join(' or ')}.${advice}`);
}

export interface ReadOptions {
  /** For a file with no ID of its own. */
  readonly id?: string;
  /** Baseline inputs that replace the file's. */
  readonly overrides?: Entries;
  readonly notify?: Notify;
}

function measuredOf(values: object, patient: Inputs, notify?: Notify): Measured {
  return within('measured', () => parseMeasured(distinctEntries(values, findResultKey), patient, notify));
}

/** The inputs that a fit found. One that is no longer set, after an edit by hand, has nothing to mark. */
function fittedOf(names: readonly string[] | null | undefined, settings: Settings, scope: Scope): InputKey[] {
  const keys = within('fitted', () => (names ?? []).map((name) => parseInputKey(name, scope)));
  return [...new Set(keys)].filter((key) => settings[key] !== undefined);
}

/** A run without its empty parts, so that a case that uses none of them still opens in an earlier release. */
export function runToJson({ name, changes, measured = {}, fitted = [] }: ModifiedRun): ModifiedRun {
  return {
    name,
    changes,
    ...(Object.keys(measured).length > 0 && { measured }),
    ...(fitted.length > 0 && { fitted }),
  };
}

/** A case from the parsed JSON of a case file. Each value is checked; `planCase` checks them against each other. */
export function caseFromJson(
  data: unknown,
  { id = DEFAULT_ID, overrides = [], notify }: ReadOptions = {},
): PatientCase {
  checkHead(data);
  const file = checkShape(data);
  const overriding = [...overrides];
  const baseline = parseBaseline(distinctEntries(file.baseline, findInputKey), notify, overriding);
  const inputs = uncheckedBaseline(baseline);
  const taken = [BASELINE_NAME];
  const runs = (file.runs ?? []).map((run): ModifiedRun => {
    const given = String(run.name ?? '').trim();
    const name = given === '' ? nextRunName(taken) : freeName(parseName('Run name', given), taken);
    if (given !== '' && name !== given)
      notify?.(`Two runs are named ${quote(given)}; the second is now ${quote(name)}.`);
    taken.push(name);
    return within(`run ${quote(name)}`, () => {
      const changes = parseChanges(distinctEntries(run.changes ?? {}, findInputKey), inputs, notify);
      const measured = run.measured ? measuredOf(run.measured, runContext(inputs, changes), notify) : {};
      return runToJson({ name, changes, measured, fitted: fittedOf(run.fitted, changes, 'run') });
    });
  });
  // An input that was overridden is typed, whatever found the value that it replaces.
  const fitted = fittedOf(file.fitted, baseline, 'baseline').filter(
    (key) => !overriding.some(([name, raw]) => findInput(name, unitIn(raw))?.key === key),
  );
  const courses = coursesFromJson(file.courses, inputs, notify);
  return {
    id: parseName('Patient ID', String(file.id ?? '').trim() || id),
    notes: checkNotes(String(file.notes ?? '')),
    baseline,
    runs,
    measured: measuredOf(file.measured ?? {}, inputs, notify),
    ...(fitted.length > 0 && { fitted }),
    ...(courses.length > 0 && { courses }),
  };
}

/** Collects a stream's bytes, and stops as soon as they pass the limit for a case file. */
async function readCapped(source: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > LIMITS.caseFileBytes)
      throw new InputError(`The file is over ${LIMITS.caseFileBytes / 1e6} MB, the limit for a case file.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readCase(
  source: AsyncIterable<Uint8Array>,
  options?: ReadOptions,
): Promise<PatientCase> {
  const json = await decodeText(await readCapped(source), options?.notify);
  return caseFromJson(parseJson(json, TEXT_KEYS), options);
}

/** A case as the JSON of its file. */
export function caseToJson({
  id,
  notes,
  baseline,
  runs,
  measured,
  fitted = [],
  courses = [],
}: PatientCase): object {
  return {
    version: courses.length > 0 ? VERSIONS.withCourses : VERSIONS.plain,
    id,
    notes,
    baseline,
    runs: runs.map(runToJson),
    ...(Object.keys(measured).length > 0 && { measured }),
    ...(fitted.length > 0 && { fitted }),
    ...(courses.length > 0 && { courses: courses.map(courseToJson) }),
  };
}
