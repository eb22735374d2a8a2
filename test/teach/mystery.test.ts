import { beforeAll, describe, expect, test } from 'vitest';
import { RESULT_KEYS } from '../../src/vocabulary/results.js';
import { localEngine } from '../../src/engine/host/local.js';
import {
  errorOf,
  knownResults,
  measureAll,
  presentation,
  solve,
  treat,
  whyNot,
} from '../../src/teach/bedside.js';
import { MYSTERY_KINDS } from '../../src/teach/mystery-file.js';
import { drawMystery, secretOf } from '../../src/teach/mystery.js';

const PATIENTS_A_CAUSE = Number(process.env.MYSTERY_PATIENTS ?? 6);
const SEEDS = Array.from({ length: 5000 }, (_, seed) => seed);
const seedsOf = (cause) => SEEDS.filter((seed) => secretOf(seed).cause === cause);

test('there are at least ten causes, and the first hundred seeds meet them all', () => {
  const causes = MYSTERY_KINDS.flatMap(({ causes }) => causes);
  expect(causes.length).toBeGreaterThanOrEqual(10);
  expect(causes.filter((cause) => seedsOf(cause)[0] > 100)).toEqual([]);
});

test('a seed gives one patient, and the next seed another', async () => {
  const [first, again, next] = await Promise.all([12, 12, 13].map((seed) => drawMystery(localEngine, seed)));
  expect(again).toEqual(first);
  expect(next.baseline).not.toEqual(first.baseline);
});

/** Whether one finding parts two groups of patients by more than it can be in error. */
function parts(ours, theirs) {
  if (typeof ours[0].now === 'string') return ours.every((a) => theirs.every((b) => a.now !== b.now));
  // The learner is told each value with the one from when the patient was well, so either may decide.
  return [({ now }) => now, ({ now, well }) => now - well].some((read) =>
    [1, -1].some((side) =>
      ours.every((a) => theirs.every((b) => side * (read(a) - read(b)) > Math.max(errorOf(a), errorOf(b)))),
    ),
  );
}

describe.each(MYSTERY_KINDS)('$title', (kind) => {
  const patients = new Map();
  beforeAll(async () => {
    for (const cause of kind.causes) {
      const drawn = seedsOf(cause)
        .slice(0, PATIENTS_A_CAUSE)
        .map(async (seed) => {
          const mystery = await drawMystery(localEngine, seed);
          return { mystery, findings: await measureAll(localEngine, mystery) };
        });
      patients.set(cause, await Promise.all(drawn));
    }
  }, 600_000);

  test.each(kind.causes)('$label: it presents as told, unflagged, and shows only the monitor', (cause) => {
    for (const { mystery, findings } of patients.get(cause)) {
      const { now, well } = mystery;
      expect([well.flag, now.flag]).toEqual([null, null]);
      expect(findings.filter((finding) => /trusted/.test(`${finding.now} ${finding.well}`))).toEqual([]);
      if (kind.title.includes('blue')) expect(now.results.aortaSat).toBeLessThan(well.results.aortaSat - 5);
      else expect(now.results.coi).toBeLessThan(0.85 * well.results.coi);
      expect(presentation(mystery)).toContain(`Saturation ${now.results.aortaSat.toFixed(0)}%`);
      const known = knownResults(now, []);
      expect(RESULT_KEYS.filter((key) => known[key] !== null)).toEqual([
        'hr',
        'aortaSys',
        'aortaDia',
        'aortaMean',
        'aortaSat',
      ]);
    }
  });

  test.each(kind.causes)('$label: some measurement tells it from each rival', (cause) => {
    const column = (of, at) => patients.get(of).map(({ findings }) => findings[at]);
    const [{ findings }] = patients.get(cause);
    const confused = kind.causes.filter(
      (rival) => rival !== cause && !findings.some((_, at) => parts(column(cause, at), column(rival, at))),
    );
    expect(confused.map(({ label }) => label)).toEqual([]);
  });

  test.each(kind.causes)('$label: its treatment helps, and a wrong answer is refuted', async (cause) => {
    const { result } = kind.sign;
    const helps = kind.treatments.find(({ label }) => label === cause.helps);
    for (const { mystery } of patients.get(cause).slice(0, 2)) {
      const after = await treat(localEngine, mystery, helps);
      expect(after.flag).toBeNull();
      const gains = [result, 'o2Delivery'].map((key) => after.results[key] / mystery.now.results[key]);
      expect(gains[0]).toBeGreaterThan(1);
      expect(Math.max(...gains)).toBeGreaterThan(1.04);
      expect((await solve(localEngine, mystery)).remedy).toContain(cause.helps);
    }
    const rival = kind.causes.at(kind.causes.indexOf(cause) - 1);
    const reason = await whyNot(localEngine, patients.get(cause)[0].mystery, rival, []);
    const [, expected, found] = /would be (?:about )?(.+) in this patient\. It is (.+)\.$/.exec(reason);
    expect(expected).not.toBe(found);
  });
});
