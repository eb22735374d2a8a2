import { expect, test } from 'vitest';
import { why } from '../../../src/study/why/index.js';
import { formulaEngine } from '../support.js';

async function sharesIn(baseline, changes, formula) {
  const engine = formulaEngine(formula);
  const seen = [];
  const counting = { ...engine, simulate: (scenario) => (seen.push(scenario), engine.simulate(scenario)) };
  const answer = await why(counting, { baseline }, { name: 'Run', changes }, { result: 'aortaMean' });
  const shares = Object.fromEntries(answer.causes.map(({ input, effect }) => [input, effect]));
  return { ...answer, shares, seen };
}

const GLENN = { circulation: 'glenn', hr: 100, hb: 10, svri: 10 };
const near = (shares) =>
  Object.fromEntries(Object.entries(shares).map(([key, value]) => [key, expect.closeTo(value, 9)]));

test('what two changes do together is halved between them, in whatever order they are typed', async () => {
  const formula = ({ hr, hb, svri }) => ({ aortaMean: hr * hb + svri });
  const one = await sharesIn(GLENN, { hr: 120, hb: 14, svri: 17 }, formula);
  expect(one.shares).toEqual(near({ hr: 20 * 12, hb: 4 * 110, svri: 7 }));
  expect(one.change).toBe(687);
  expect(one.seen).toHaveLength(8);
  const other = await sharesIn(GLENN, { svri: 17, hb: 14, hr: 120 }, formula);
  expect([other.causes, other.sentences]).toEqual([one.causes, one.sentences]);
});

test('the response is no cause, and every run on the way has it', async () => {
  const changes = { response: 'reflex', hr: 120, hb: 14 };
  const { shares, seen } = await sharesIn(GLENN, changes, ({ hr, hb }) => ({ aortaMean: hr + hb }));
  expect(shares).toEqual(near({ hr: 20, hb: 4 }));
  expect(seen.flatMap(({ run }) => run?.response ?? [])).toEqual(['reflex', 'reflex', 'reflex']);
});

test("an operation's own part is changed after the operation", async () => {
  const { shares } = await sharesIn(
    GLENN,
    { fenestration: 6, circulation: 'tcpc-child', hr: 101 },
    ({ fenestration, hr }) => ({
      aortaMean: hr + (fenestration === null ? 0 : 50 - fenestration),
    }),
  );
  expect(shares).toEqual(near({ circulation: 46, hr: 1, fenestration: -2 }));
});

test('many changes take a bounded number of runs, and their shares still add up', async () => {
  const changes = {
    hr: 120,
    hb: 14,
    svri: 17,
    pvri: 3,
    vo2: 150,
    ino: 1,
    milrinone: 1,
    peep: 5,
    fio2: 40,
    tilt: 10,
    stiffness: 1.2,
    addBlood: 20,
  };
  const { shares, change, seen, warnings } = await sharesIn(GLENN, changes, ({ hr, hb, peep }) => ({
    aortaMean: hr * hb + peep,
  }));
  expect(seen.length).toBeLessThanOrEqual(100);
  expect(shares).toMatchObject(near({ hr: 240, hb: 440, peep: 5, ino: 0 }));
  expect(Object.values(shares).reduce((a, b) => a + b)).toBeCloseTo(change, 9);
  expect(warnings.join()).toContain('not all');
});

test('a flagged run on the way is named, and one with no result is stepped over', async () => {
  const { shares, sentences, warnings } = await sharesIn(GLENN, { hr: 120, hb: 14 }, ({ hr, hb }) =>
    hr === 120 && hb === 10 ? { aortaMean: null, flag: 'unsurvivable' } : { aortaMean: hr * hb },
  );
  expect(shares).toEqual(near({ hr: 280, hb: 400 }));
  expect(sentences[0]).toMatch(/only heart rate is flagged "not survivable"/);
  expect(warnings).toHaveLength(1);
});

test('a run with no result has no change and no shares, and says why', async () => {
  const { change, causes, sentences } = await sharesIn(GLENN, { hr: 120 }, ({ hr }) =>
    hr === 120 ? { aortaMean: null, flag: 'unsurvivable' } : {},
  );
  expect([change, causes]).toEqual([null, []]);
  expect(sentences.slice(0, 2)).toEqual([
    expect.stringContaining('cannot be trusted'),
    'The formula says so.',
  ]);
});
