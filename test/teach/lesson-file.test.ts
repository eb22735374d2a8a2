import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { localEngine } from '../../src/engine/host/local.js';
import { lessonFromJson } from '../../src/teach/lesson-file.js';
import { workLesson } from '../../src/teach/lesson.js';
import { readLesson } from '../../src/teach/library.js';
import { parseProse } from '../../src/teach/prose.js';
import { sample, withStep } from './sample.js';

const work = async (file) => workLesson(localEngine, lessonFromJson(file, 'test'));

test('the numbers in the words are those of the runs, and the model picks the right answers', async () => {
  const { runs, opening, steps, closing } = await work(sample());
  const [well, anaemic] = runs.map(({ results }) => results.aortaSat.toFixed(0));
  expect(opening).toBe(`The saturation is ${well}%.`);
  expect(steps[0].ask).toContain(`from ${runs[0].inputs.hb} to 10 g/dl.`);
  expect(steps[0].explain).toBe(`It falls from ${well} to ${anaemic}%.`);
  expect(steps[1].explain).toBe(`The IVC. The IVC is, at ${runs[2].results.ivcSat.toFixed(0)}%.`);
  expect(closing).toBe(`Anaemia alone gave ${anaemic}%.`);
  expect(steps.map(({ right, against }) => [right, against])).toEqual([
    ['It falls', 'Baseline'],
    ['The IVC', 'Anaemia'],
  ]);
  expect(runs[2].inputs).toMatchObject({ hb: 10, vo2: 175 });
});

test('a change is told as a percentage, or in points, and can be compared', async () => {
  const { runs, steps } = await work(withStep({ explain: '{hb change above qs change}; {aortaSat change}' }));
  const [well, ill] = runs;
  const points = Math.round(well.results.aortaSat - ill.results.aortaSat);
  expect(steps[0].explain).toBe(
    `Aortic saturation falls. ${Math.round(100 - 1000 / well.inputs.hb)}%; ${points} points`,
  );
});

test("a step's own change replaces the one that it inherits, by any name", () => {
  const { steps } = lessonFromJson(withStep({ changes: { Haemoglobin: 8 } }, 1), 'test');
  expect(steps[1].changes).toEqual({ hb: 8 });
});

test.each([
  [{ ...sample(), titel: 'x' }, /"titel" is not a key of a lesson. Did you mean "title"/],
  [{ ...sample(), version: 2, extra: 1 }, /"version" should be 1/],
  [{ ...sample(), steps: [] }, /"steps" should hold at least one/],
  [{ ...sample(), patient: { circulation: 'glenn', hr: 999 } }, /^"patient": .*999/],
  [{ ...sample(), opening: 'It {qs falls}.' }, /^"opening": .*belongs in a step's "explain"/],
  [{ ...sample(), closing: '{qs (Nothing)}' }, /^"closing": "Nothing" is not the name/],
  [{ baseline: { circulation: 'glenn' } }, /case file, not a lesson/],
  [[], /A lesson should be an object/],
  [withStep({ ask: undefined }, 1), /^step 2, "ask" is missing/],
  [withStep({ explian: 'x' }), /"explian" is not a key of step 1. Did you mean "explain"/],
  [withStep({ name: 'Anaemia' }, 1), /^step 2: "name": "Anaemia" is taken/],
  [withStep({ after: 'Fever' }), /^step 1: "after": "Fever" is not the name of an earlier step/],
  [withStep({ changes: { fenestration: 4 } }), /^step 1: "changes": .*does not go with/],
  [withStep({ show: 'lop' }), /^step 1: "show": .*Did you mean "loop"/],
  [
    withStep({ predict: { Yes: 'qs', No: 'qs falls' } }),
    /^step 1: "predict": answer "Yes": .*claims nothing/,
  ],
  [withStep({ explain: '{aortSat falls}' }), /^step 1: "explain": .*Did you mean "aortaSat"/],
  [withStep({ explain: '{qs fals}' }), /Did you mean "falls"/],
  [withStep({ explain: '{qs above}' }), /needs a number or a name/],
  [withStep({ explain: '{qs falls' }), /brace has no partner/],
  [withStep({ explain: 'It falls, to {aortaSat}.' }), /^step 1: "explain" declares no claim/],
])('a fault in the file is named with its place: %#', (file, message) => {
  expect(() => lessonFromJson(file, 'test')).toThrow(message);
});

test.each([
  'to 75%',
  'by ７',
  '½ of it',
  'ten percent',
  'five mmHg',
  'it doubles',
  'sat75',
  'to75',
  '{qs falls: by 9}',
])('a typed number is refused: %s', (text) => expect(() => parseProse(text)).toThrow(/typed number/));

test('names with a digit, and counts in words, are no typed numbers', () => {
  const text = 'One ventricle, three causes: PaCO2, FiO2, O₂ and a double-inlet heart.';
  expect(parseProse(text)).toEqual([text]);
});

test.each([
  [
    { explain: '{aortaSat rises} {qs falls}' },
    /^step 1: "explain": \{aortaSat rises\} .* it falls from \d+ to \d+%.\nstep 1: .*\{qs falls\}/,
  ],
  [{ explain: '{aortaSat holds: stays}' }, /\{aortaSat holds\} is not true/],
  [{ explain: '{aortaSat above was aortaSat}' }, /it is \d+%, against \d+%/],
  [{ explain: '{tcpcGradient falls}' }, /^step 1: "explain": The run "Baseline" has no TCPC gradient/],
  [{ predict: { A: 'qs above 0', B: 'qp above 0' } }, /^step 1: "predict": .*bears out "A" and "B"/],
  [{ predict: { A: 'qs below 0', B: 'qp below 0' } }, /bears out none/],
])('what the model does not bear out stops the lesson: %#', async (change, message) => {
  await expect(work(withStep(change))).rejects.toThrow(message);
});

test('a flagged run says so beside its numbers', async () => {
  const { steps, closing } = await work(withStep({ changes: { hb: 5, vo2: 400 } }, 1));
  expect(steps[1].explain).toMatch(/"Fever" is flagged .* do not trust its numbers/);
  expect(closing).toContain('is flagged');
});

test("the manual's lesson is true", async () => {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync('docs/learning.md', 'utf8'));
  const { steps } = await workLesson(localEngine, await readLesson(Buffer.from(json), 'manual'));
  expect(steps[0].right).toBe('It falls');
});

const SEEDED = { seed: 7, numRuns: 300 };
const refusal = (error) => {
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).not.toMatch(/\p{Cc}/u);
};

test('damaged bytes are refused in words, or read as what they say', async () => {
  const bytes = Buffer.from(JSON.stringify(sample()));
  const damage = fc.tuple(fc.nat(bytes.length), fc.nat(6), fc.string({ maxLength: 4 }));
  await fc.assert(
    fc.asyncProperty(damage, async ([at, cut, text]) => {
      const spoilt = Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + cut)]);
      const lesson = await readLesson(spoilt, 'test').catch(refusal);
      if (!lesson) return;
      const file = JSON.parse(spoilt.toString());
      expect(lesson.title).toBe(file.title.trim());
      expect(lesson.steps.map(({ name }) => name)).toEqual(file.steps.map(({ name }) => name.trim()));
    }),
    SEEDED,
  );
});

test('any value in any place is read or refused in words', () => {
  const keys = fc.constantFrom(
    ...Object.keys(sample()),
    ...Object.keys(sample().steps[1]),
    'against',
    'sources',
  );
  fc.assert(
    fc.property(keys, fc.jsonValue({ maxDepth: 2 }), (key, value) => {
      const file =
        key in sample() || key === 'sources' ? { ...sample(), [key]: value } : withStep({ [key]: value }, 1);
      try {
        lessonFromJson(file, 'test');
      } catch (error) {
        refusal(error);
      }
    }),
    SEEDED,
  );
});

test('prose loses and gains no word', () => {
  const piece = fc.constantFrom(
    '{',
    '}',
    '{qs}',
    '{was qs}',
    '{qs falls}',
    '{qs above 1: more}',
    ' ',
    'blue',
    '.',
    '7',
    ':',
    'é',
    '\n',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const text = pieces.join('');
      let prose;
      try {
        prose = parseProse(text);
      } catch (error) {
        return refusal(error);
      }
      const written = prose.map((part) =>
        typeof part === 'string' ? part : `{${part.source}${part.words ? `: ${part.words}` : ''}}`,
      );
      expect(written.join('')).toBe(text);
    }),
    SEEDED,
  );
});
