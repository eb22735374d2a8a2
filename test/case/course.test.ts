import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { jsonText, parseJson } from '../../src/base/json.js';
import { LIMITS } from '../../src/base/limits.js';
import { caseFromJson, caseToJson } from '../../src/case/case-file.js';
import { eventWords, parseEvent } from '../../src/case/course.js';
import { planBaseline, planCase } from '../../src/case/patient-case.js';
import { formatTime } from '../../src/grammar/time.js';
import type { TimedEvent } from '../../src/vocabulary/course.js';

const { inputs } = planBaseline({ circulation: 'mbt', pvri: 2 });
const read = (...texts: string[]) =>
  texts.reduce<TimedEvent[]>((all, text) => [...all, parseEvent(text, inputs, all)], []);
const withCourses = (...courses: unknown[]) => ({ baseline: { circulation: 'mbt' }, courses });

test('a time and a value may hold spaces', () => {
  expect(read('at 5 minutes hb = 120 g/L, altitude=sea level over 1 min')).toEqual([
    { at: 300, over: 60, changes: { hb: 12, altitude: 0 } },
  ]);
});

test.each([
  [['1min pvri=+50%'], 3],
  [['1min pvri=4', '2min pvri=+50%'], 6],
  [['3min pvri=4', '2min pvri=+50%'], 3],
  [['1min pvri=4 over 2min', '2min pvri=+1'], 4],
  [['1min pvri=4', '2min pvri=baseline', '3min pvri=x2'], 4],
])('a relative value is from the level at its time: %j', (texts, pvri) => {
  expect(read(...texts).at(-1)?.changes).toEqual({ pvri });
});

test.each([
  ['5min', /changes nothing/],
  ['pvri=3', /does not start with a time/],
  ['5min pvri=3 over', /time is missing/],
  ['5min over 1min pvri=3', /changes nothing|comes once/],
  ['47h pvri=3 over 2h', /48 hours/],
  ['5min pvrx=3', /Did you mean/],
  ['5min fenestration=4', /5min fenestration=4.*does not go with/],
  ['5min grow=2', /not an event/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('an event is put in words', () => {
  expect(read('0 shunt=0 dopamine=0', '1s shunt=baseline bolus=10 over 5min').map(eventWords)).toEqual([
    'Shunt blocked, Dopamine off',
    'Shunt Dia back to baseline, Saline 10 ml/kg over 5min',
  ]);
});

test('random events read as they were typed, and survive a case file', () => {
  const changes = fc.record(
    {
      pvri: fc.integer({ min: 10, max: 80 }).map((tenths) => tenths / 10),
      shunt: fc.constantFrom(0, 3, 'baseline'),
      addBlood: fc.integer({ min: -30, max: 30 }),
      rhythm: fc.constantFrom('sinus', 'junctional'),
      lpaStenosis: fc.constantFrom('patent', 'mild', 3),
    },
    { requiredKeys: ['pvri'], noNullPrototype: true },
  );
  const event = fc.record({ at: fc.nat(36_000).map((n) => n / 10), over: fc.nat(600), changes });
  fc.assert(
    fc.property(fc.array(event, { maxLength: 5 }), (events) => {
      const texts = events.map(({ at, over, changes: each }) =>
        [
          formatTime(at),
          ...Object.entries(each).map((pair) => pair.join('=')),
          'over',
          formatTime(over),
        ].join(' '),
      );
      const patientCase = caseFromJson(withCourses({ for: '2h', events: texts }));
      expect(patientCase.courses?.[0].events).toEqual(
        events.toSorted((a, b) => a.at - b.at).map((each) => ({ ...each, over: each.over || undefined })),
      );
      expect(caseFromJson(JSON.parse(jsonText(caseToJson(patientCase))))).toEqual(patientCase);
    }),
    { seed: 21, numRuns: 200 },
  );
});

test('any text is an event, or is refused as bad input', () => {
  // prettier-ignore
  const piece = fc.constantFrom('5min', ' ', ' ', '=', 'pvri', ' pvri=3', ' shunt=', '+20%', '0', ' over ', 'baseline', ',', '__proto__', ' circulation=glenn');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      try {
        return read(`1min${text}`).every(({ at, changes }) => at >= 60 && Object.keys(changes).length > 0);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 21, numRuns: 1000 },
  );
});

test('only a case with a course is version 2', () => {
  expect(caseToJson(caseFromJson(withCourses()))).toEqual(expect.objectContaining({ version: 1 }));
  expect(caseToJson(caseFromJson(withCourses({ for: '1h' })))).toMatchObject({
    version: 2,
    courses: [{ for: '1h' }],
  });
});

test.each([
  [[{ events: [] }], /for" is missing/],
  [[{ for: '1h', event: [] }], /Did you mean "events"/],
  [[{ for: '1h', events: [{ at: '1min', change: {} }] }], /Did you mean "changes"/],
  [[{ for: '1h', events: [7] }], /should be text such as/],
  [[{ for: '1h', events: ['1min pvri=3', 'soon pvri=3'] }], /course "Course": event 2: "soon" is not a time/],
  [[{ for: -5 }], /before the start/],
  [Array(LIMITS.coursesInCase + 1).fill({ for: '1h' }), /The limit is 10/],
  [[{ for: '1h', events: Array(LIMITS.courseEvents + 1).fill('1min pvri=3') }], /The limit is 500/],
])('a slip in a file is named: %#', (courses, message) => {
  expect(() => caseFromJson(withCourses(...courses))).toThrow(message);
});

test('a case at every limit can be read again', () => {
  const events = Array(LIMITS.courseEvents).fill({ at: 1, over: 1, changes: { pvri: 3, hr: 120, hb: 14 } });
  const full = caseFromJson(withCourses(...Array(LIMITS.coursesInCase).fill({ for: '1h', events })));
  expect(caseFromJson(parseJson(jsonText(caseToJson(full))))).toEqual(full);
});

test('a course that no longer goes with the baseline is kept, and the baseline says why', () => {
  const file = withCourses({ name: 'Wider', for: '5min', events: ['1min shunt=4'] });
  const edited = caseFromJson(file, { overrides: [['circulation', 'glenn']] });
  expect(edited.courses).toEqual(caseFromJson(file).courses);
  expect(planCase(edited)[0].warnings.join()).toMatch(
    /"Wider" is kept.*event at 1min.*does not go with.*Glenn/,
  );
});
