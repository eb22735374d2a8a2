// What listing, saving, renaming and deleting mean, as functions of the archive's contents. No disk here.
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { freeName, parseName } from '../case/patient-case.js';
import type { ComputedCase, PatientCase } from '../case/patient-case.js';
import { MODEL_VERSION } from '../vocabulary/run.js';
import { nearest, quote } from '../base/text.js';
import { ArchiveError } from './archive.js';
import type { ArchivedCase, CaseSummary, Listing, Revision, Saved, SaveOptions } from './archive.js';
import { openEntry, revisionOf, summarise, writeEntry } from './entry.js';
import type { Entry } from './entry.js';
import { EXAMPLES } from './examples.js';
import type { Contents } from './format.js';
import { idKey } from './id.js';

/** The contents after a change, which are the same object if there is nothing to write, and its answer. */
export type Changed<T> = readonly [Contents, T];

interface Example {
  readonly key: string;
  readonly patientCase: PatientCase;
}

/** What an ID stands for. */
type Found = { entry: Entry; example?: undefined } | { entry?: undefined; example: Example };

function storedIds({ entries }: Contents): string[] {
  return entries.flatMap((entry) => entry.id ?? []);
}

function labelled(id: string, label: string, taken: readonly string[]): string {
  const keys = taken.map(idKey);
  if (!keys.includes(idKey(id))) return id;
  return freeName(`${idKey(id).slice(0, LIMITS.nameCharacters - 20)} (${label})`, keys);
}

/** An example gives way to a case of the user's that has its ID. */
function shownExamples(contents: Contents): Example[] {
  const taken = storedIds(contents);
  return [...EXAMPLES]
    .filter(([key]) => !contents.hiddenExamples.includes(key))
    .map(([key, each]) => ({ key, patientCase: { ...each, id: labelled(each.id, 'original', taken) } }));
}

function takenIds(contents: Contents): string[] {
  return [...storedIds(contents), ...shownExamples(contents).map((example) => example.patientCase.id)];
}

function find(contents: Contents, id: string): Found | undefined {
  const key = idKey(id);
  // An older archive may hold both spellings, and each must stay within reach.
  const entry =
    contents.entries.find((each) => each.id === id) ??
    contents.entries.find((each) => each.id !== undefined && idKey(each.id) === key);
  if (entry) return { entry };
  const example = shownExamples(contents).find((each) => idKey(each.patientCase.id) === key);
  return example && { example };
}

function revisionOfFound({ entry, example }: Found): string {
  return entry ? revisionOf(entry) : `example:${example.key}`;
}

function without(contents: Contents, found: Found | undefined): Contents {
  if (!found) return contents;
  if (found.entry) return { ...contents, entries: contents.entries.filter((each) => each !== found.entry) };
  return { ...contents, hiddenExamples: [...contents.hiddenExamples, found.example.key] };
}

function withId(computed: ComputedCase, id: string): ComputedCase {
  return { ...computed, patientCase: { ...computed.patientCase, id } };
}

/** Stores `entry` in the place of `old`. */
function put(contents: Contents, id: string, entry: Entry, old?: Found): Changed<Revision> {
  const saved = { id, revision: revisionOf(entry) };
  if (entry === old?.entry) return [contents, saved];
  const entries = old?.entry
    ? contents.entries.map((each) => (each === old.entry ? entry : each))
    : [...contents.entries, entry];
  return [{ ...without(contents, old), entries }, saved];
}

function takenError(id: string): InputError {
  return new InputError(`Patient ID ${quote(id)} is already in the archive. Choose another ID.`, ['id']);
}

function missingError(contents: Contents, id: string): InputError {
  const near = nearest(id, takenIds(contents));
  const hint = near === undefined ? '' : ` Did you mean ${quote(near)}?`;
  return new InputError(`No archived case has the ID ${quote(id)}.${hint}`, ['id']);
}

export function listCases(contents: Contents): Listing {
  const cases = new Map<string, CaseSummary>();
  const seen = new Set<string | undefined>();
  const problems: string[] = [];
  contents.entries.forEach(({ id, summary, problem }, at) => {
    const name = id === undefined ? `Case number ${at + 1}` : `Case ${quote(id)}`;
    if (!summary) problems.push(`${name} cannot be read, and is kept as it is: ${problem}`);
    else if (seen.has(id)) problems.push(`${name} is there twice; rename it, and the second one appears.`);
    else cases.set(summary.id, summary);
    seen.add(id);
  });
  // Loading a collator takes longer than listing a small archive.
  const own = [...cases.values()];
  if (own.length > 1) {
    const { compare } = new Intl.Collator('en', { numeric: true });
    own.sort((a, b) => compare(a.id, b.id));
  }
  const examples = shownExamples(contents).map((example) => summarise(example.patientCase, null));
  return { cases: [...own, ...examples], problems };
}

export function loadFrom(contents: Contents, id: string): ArchivedCase | undefined {
  const found = find(contents, id.trim());
  if (!found) return undefined;
  const { entry, example } = found;
  const revision = revisionOfFound(found);
  if (example)
    return {
      patientCase: example.patientCase,
      modelVersion: MODEL_VERSION,
      runs: [],
      revision,
      example: true,
    };
  if (entry.summary) return { ...openEntry(entry), revision, example: false };
  throw new ArchiveError(
    'unreadable',
    `Case ${quote(id)} cannot be read, and is kept as it is: ${entry.problem}`,
  );
}

export function demandFrom(contents: Contents, id: string): ArchivedCase {
  const archived = loadFrom(contents, id);
  if (archived) return archived;
  throw missingError(contents, id);
}

/** Someone else got there first, so ours goes beside theirs. */
function saveBeside(contents: Contents, computed: ComputedCase, oldId: string): Changed<Saved> {
  const theirs = find(contents, oldId)?.entry;
  const written = writeEntry(computed, theirs);
  if (theirs && written === theirs) return put(contents, oldId, theirs, { entry: theirs });
  const id = labelled(computed.patientCase.id, 'copy', takenIds(contents));
  const [changed, saved] = put(contents, id, writeEntry(withId(computed, id), theirs));
  const what = theirs ? 'changed elsewhere, and that version is kept' : 'renamed or deleted elsewhere';
  return [changed, { ...saved, notice: `${quote(oldId)} was ${what}. Yours is saved as ${quote(id)}.` }];
}

export function saveInto(
  contents: Contents,
  given: ComputedCase,
  { basedOn, replace = false }: SaveOptions = {},
): Changed<Saved> {
  const id = parseName('Patient ID', given.patientCase.id);
  const computed = withId(given, id);
  const old = basedOn && find(contents, basedOn.id);
  if (basedOn && (!old || revisionOfFound(old) !== basedOn.revision))
    return saveBeside(contents, computed, basedOn.id);
  // Running an example is not editing it.
  if (old?.example && isDeepStrictEqual(old.example.patientCase, computed.patientCase))
    return [contents, { id, revision: revisionOfFound(old) }];
  const holder = id === basedOn?.id ? undefined : find(contents, id);
  const rival = holder?.entry && holder.entry === old?.entry ? undefined : holder;
  if (rival && !replace) throw takenError(id);
  return put(without(contents, rival), id, writeEntry(computed, old?.entry), old);
}

export function renameIn(contents: Contents, id: string, newId: string): Changed<Revision> {
  const archived = demandFrom(contents, id);
  const basedOn = { id: archived.patientCase.id, revision: archived.revision };
  return saveInto(contents, withId(archived, newId), { basedOn });
}

export function deleteFrom(contents: Contents, id: string): Changed<void> {
  const found = find(contents, id) ?? find(contents, id.trim());
  if (!found) throw missingError(contents, id);
  return [without(contents, found), undefined];
}

export function restoreExamplesIn(contents: Contents): Changed<string[]> {
  const restored = {
    ...contents,
    hiddenExamples: contents.hiddenExamples.filter((key) => !EXAMPLES.has(key)),
  };
  const ids = shownExamples(restored)
    .filter((example) => contents.hiddenExamples.includes(example.key))
    .map((example) => example.patientCase.id);
  return [ids.length > 0 ? restored : contents, ids];
}
