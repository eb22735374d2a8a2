// A lesson as a teacher writes it: its shape, and everything that can be checked before the model runs.
import * as z from 'zod/mini';
import { InputError, within } from '../base/errors.js';
import type { Baseline, Changes } from '../vocabulary/inputs.js';
import { findInputKey } from '../grammar/names.js';
import { parseName, planBaseline, planRun } from '../case/patient-case.js';
import { BASELINE_NAME } from '../vocabulary/run.js';
import { distinctEntries, parseBaseline, parseChanges } from '../case/settings.js';
import { fold, oneLine, quote, safeLines, suggest } from '../base/text.js';
import { parsePicture } from '../figures/plots/names.js';
import type { PictureKey } from '../figures/plots/names.js';
import {
  isClaim,
  parseClaim,
  parseProse,
  parseQuantity,
  phrasesOf,
  refuseNumbers,
  termsOf,
} from './prose.js';
import type { Phrase, Prose, Quantity } from './prose.js';

const LESSON_VERSION = 1;
const MOST = { steps: 30, answers: 6, characters: 2000, label: 60 } as const;

const VIEWS = ['heart', 'summary'] as const;
export type Picture = (typeof VIEWS)[number] | PictureKey;

export interface Step {
  readonly name: string;
  /** From the baseline, with those of the step that it comes `after`. */
  readonly changes: Changes;
  /** The name of the run that it is compared with. */
  readonly against: string;
  readonly ask: Prose;
  /** Which way a quantity goes; or which of some answers is right, each with the claim that decides it. */
  readonly predict: Quantity | readonly { readonly label: string; readonly claim: Phrase }[];
  readonly show: Picture;
  readonly explain: Prose;
}

export interface Lesson {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly patient: Baseline;
  readonly opening: Prose;
  readonly steps: readonly Step[];
  readonly closing: Prose;
  readonly sources: readonly string[];
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const inputs = z.custom<object>(isObject, { error: 'should be an object, written in braces' });
const textUpTo = (most: number): z.ZodMiniString<string> =>
  z
    .string({ error: 'should be text, in quotes' })
    .check(
      z.trim(),
      z.minLength(1, { error: 'should have some words' }),
      z.maxLength(most, { error: `should have at most ${most} characters` }),
    );
const [label, text] = [textUpTo(MOST.label), textUpTo(MOST.characters)];
const LIST = { error: 'should be a list, written in square brackets' };

const STEP = {
  name: label,
  after: z.optional(label),
  against: z.optional(label),
  changes: inputs,
  ask: text,
  predict: z.union([z.string(), inputs], { error: "should be a result's name, or an object of answers" }),
  show: z.optional(label),
  explain: text,
};
const LESSON = {
  version: z.optional(z.literal(LESSON_VERSION, { error: `should be ${LESSON_VERSION} for this svsim` })),
  title: label,
  about: z.optional(text),
  patient: inputs,
  opening: text,
  steps: z
    .array(z.strictObject(STEP, { error: 'should be an object, written in braces' }), LIST)
    .check(
      z.minLength(1, { error: 'should hold at least one step' }),
      z.maxLength(MOST.steps, { error: `should hold at most ${MOST.steps} steps` }),
    ),
  closing: text,
  sources: z.optional(z.array(text, LIST)),
};
const lessonSchema = z.strictObject(LESSON, { error: 'should be an object, written in braces' });
type StepFile = z.infer<typeof lessonSchema>['steps'][number];

function checkShape(data: unknown): z.infer<typeof lessonSchema> {
  const checked = lessonSchema.safeParse(data, { reportInput: true });
  if (checked.success) return checked.data;
  const { issues } = checked.error;
  if (isObject(data) && 'baseline' in data && !('steps' in data))
    throw new InputError('This is a case file, not a lesson. Open it with svsim FILE.');
  // A misspelt key is the cause, and the missing one only its effect.
  const issue =
    issues.find(({ path }) => path[0] === 'version') ??
    issues.find(({ code }) => code === 'unrecognized_keys') ??
    issues[0];
  const [list, at, key] = issue.path;
  const item = `${list === 'steps' ? 'step' : 'source'} ${Number(at) + 1}`;
  const place = at === undefined ? list && quote(list) : key === undefined ? item : `${item}, ${quote(key)}`;
  if (issue.code === 'unrecognized_keys') {
    const [unknown] = issue.keys;
    throw new InputError(
      `${quote(unknown)} is not a key of ${place ?? 'a lesson'}.${suggest(unknown, Object.keys(place ? STEP : LESSON))}`,
    );
  }
  throw new InputError(`${place ?? 'A lesson'} ${issue.input === undefined ? 'is missing' : issue.message}.`);
}

function knownRun(name: string, names: readonly string[]): string {
  if (names.includes(name)) return name;
  throw new InputError(`${quote(name)} is not the name of an earlier step.${suggest(name, names)}`);
}

function checkNames(phrases: readonly Phrase[], names: readonly string[]): void {
  for (const { run } of phrases.flatMap(termsOf)) if (run !== undefined) knownRun(run, names);
}

/** `names` are the runs that the text may speak of. */
function proseOf(typed: string, names: readonly string[], place: 'ask' | 'explain' | 'outside'): Prose {
  const prose = parseProse(safeLines(typed));
  checkNames(phrasesOf(prose), names);
  // A direction would give the answer away in a question, and outside a step nothing has changed.
  const stray = phrasesOf(prose).find((phrase) =>
    phrase.verb && !('bound' in phrase)
      ? place !== 'explain'
      : place === 'outside' && termsOf(phrase).some(({ change }) => change),
  );
  if (stray) throw new InputError(`{${stray.source}} belongs in a step's "explain", after the run.`);
  return prose;
}

function predictionOf(predict: StepFile['predict'], names: readonly string[]): Step['predict'] {
  if (typeof predict === 'string') return parseQuantity(predict.trim());
  const answers = Object.entries(predict);
  if (answers.length < 2 || answers.length > MOST.answers)
    throw new InputError(`It has ${answers.length} answers. Allowed: 2 to ${MOST.answers}.`);
  return answers.map(([answer, claim]: [string, unknown]) =>
    within(`answer ${quote(answer)}`, () => {
      if (!label.safeParse(answer).success)
        throw new InputError(`It should have 1 to ${MOST.label} characters.`);
      if (typeof claim !== 'string' || claim.length > MOST.characters)
        throw new InputError('It needs a claim in quotes, such as "qpQs above 1".');
      const phrase = parseClaim(claim);
      checkNames([phrase], names);
      return { label: refuseNumbers(oneLine(answer)), claim: phrase };
    }),
  );
}

function stepOf(file: StepFile, patient: Baseline, earlier: readonly Step[]): Step {
  const before = [BASELINE_NAME, ...earlier.map((step) => step.name)];
  const part = <T>(key: keyof StepFile, read: () => T): T => within(quote(key), read);
  const name = part('name', () => {
    if (/[(){}:]/.test(file.name)) throw new InputError('It may hold no round brackets, braces or colons.');
    if (before.includes(file.name)) throw new InputError(`${quote(file.name)} is taken. Choose another.`);
    return refuseNumbers(parseName('Run name', oneLine(file.name)));
  });
  const names = [...before, name];
  const { show = 'heart' } = file;
  const after = part('after', () => knownRun(file.after ?? BASELINE_NAME, before));
  const changes = part('changes', () => {
    const { inputs: baseline } = planBaseline(patient);
    const own = [...distinctEntries(file.changes, findInputKey)];
    const replaced = own.map(([key]) => findInputKey(key) ?? fold(key));
    const kept = Object.entries(earlier.find((step) => step.name === after)?.changes ?? {});
    const all = parseChanges([...kept.filter(([key]) => !replaced.includes(key)), ...own], baseline);
    planRun(baseline, { name, changes: all });
    return all;
  });
  const step = {
    name,
    changes,
    against: part('against', () => knownRun(file.against ?? after, before)),
    ask: part('ask', () => proseOf(file.ask, names, 'ask')),
    predict: part('predict', () => predictionOf(file.predict, names)),
    show: part('show', () => VIEWS.find((view) => view === fold(show)) ?? parsePicture(show)),
    explain: part('explain', () => proseOf(file.explain, names, 'explain')),
  };
  if (phrasesOf(step.explain).some(isClaim)) return step;
  throw new InputError(
    '"explain" declares no claim. Say what happens in braces, such as {o2Delivery falls}.',
  );
}

export function lessonFromJson(data: unknown, id: string): Lesson {
  const file = checkShape(data);
  const patient = within('"patient"', () => {
    const baseline = parseBaseline(distinctEntries(file.patient, findInputKey));
    planBaseline(baseline);
    return baseline;
  });
  const opening = within('"opening"', () => proseOf(file.opening, [BASELINE_NAME], 'outside'));
  const steps: Step[] = [];
  for (const step of file.steps)
    steps.push(within(`step ${steps.length + 1}`, () => stepOf(step, patient, steps)));
  const names = [BASELINE_NAME, ...steps.map(({ name }) => name)];
  return {
    id,
    title: within('"title"', () => refuseNumbers(oneLine(file.title))),
    about: within('"about"', () => refuseNumbers(oneLine(file.about ?? ''))),
    patient,
    opening,
    steps,
    closing: within('"closing"', () => proseOf(file.closing, names, 'outside')),
    sources: (file.sources ?? []).map(oneLine),
  };
}
