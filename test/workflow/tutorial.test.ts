import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { converse, newSession } from '../support/session.js';

const parts = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8')
  .match(/^Line mode: .*/gm)
  .map((line) => [...line.matchAll(/`(.+?)`/g)].map(([, command]) => command));

/** The results of each run, once these lines have been typed. */
async function after(lines) {
  const { session } = newSession();
  await converse(session, lines);
  return session.state.runs.map(({ results }) => results);
}

test('a larger shunt is pinker and delivers less, and milrinone wins the flow back', async () => {
  const [baseline, wide] = await after([...parts[0], ...parts[1].slice(0, -1)]);
  const [, treated, glenn] = await after(parts.slice(0, 3).flat());
  expect(Math.abs(baseline.aortaSat - 75)).toBeLessThan(2);
  expect(wide.aortaSat).toBeGreaterThan(baseline.aortaSat + 3);
  expect(wide.o2Delivery).toBeLessThan(0.95 * baseline.o2Delivery);
  expect(treated.qs).toBeGreaterThan(baseline.qs);
  expect(Math.abs(treated.aortaSat - wide.aortaSat)).toBeLessThan(2);
  expect(treated.aortaMean).toBeLessThan(wide.aortaMean);
  expect(glenn.edv).toBeLessThan(0.8 * baseline.edv);
});

test('the Fontan and the closing of its fenestration cost what the tutorial says', async () => {
  const before = [...parts[0], parts[1][0]];
  const [glenn, open] = await after([...before, ...parts[3].slice(0, -1)]);
  const [, closed] = await after([...before, ...parts[3]]);
  expect(open.volumeRetained).toBeGreaterThan(0);
  for (const [from, to] of [
    [glenn, open],
    [open, closed],
  ]) {
    expect(to.aortaSat).toBeGreaterThan(from.aortaSat);
    expect(to.cavalPressure).toBeGreaterThan(from.cavalPressure);
    expect(to.coi).toBeLessThan(from.coi);
  }
  // The coronary sinus still misses the lungs, which are at 97 %.
  expect(closed.aortaSat).toBeCloseTo(95, 0);
});
