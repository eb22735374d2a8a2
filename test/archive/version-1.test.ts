// What the first release wrote. Every later release must open it, so the fixtures are never edited.
import { createReadStream, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readCase } from '../../src/case/case-file.js';
import { planCase } from '../../src/case/patient-case.js';
import { sample } from './sample.js';
import { freshArchive, ownIds, readJson } from './support.js';

const fixture = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

test('a version 1 archive opens whole, with its saved numbers, also after a save', async () => {
  const { path, archive } = freshArchive();
  writeFileSync(path, readFileSync(fixture('archive-v1.json')));
  const { cases } = readJson(path);
  expect(await ownIds(archive)).toEqual(['__proto__', 'Fixture adult', 'Fixture Glenn', 'My lesson']);
  await archive.save(sample('New'));
  const listing = await archive.list();
  expect(listing.problems).toEqual([]);
  expect(listing.cases.filter((each) => /^Example [13]:/.test(each.id))).toEqual([]);
  for (const { id, notes, baseline, runs, measured, modelVersion, computed } of cases) {
    const loaded = (await archive.load(id))!;
    expect(loaded.patientCase).toEqual({ id, notes, baseline, runs, measured });
    expect(loaded).toMatchObject({ modelVersion, runs: computed });
    for (const { results } of loaded.runs) expect([results.tpg, results.omega]).toEqual([null, null]);
  }
});

test('a version 1 case file reads the same', async () => {
  const patientCase = await readCase(createReadStream(fixture('case-v1.json')));
  expect(patientCase).toEqual({
    id: 'Fixture Glenn',
    notes: 'A made-up patient.\nSecond line: café, 心臓.',
    baseline: { circulation: 'glenn', weight: 13, height: 92, pvri: 2.4, apCollateral: 30, lpaStenosis: 5 },
    runs: [
      { name: 'Fontan', changes: { circulation: 'tcpc-child', apCollateral: 0, lpaStenosis: 'patent' } },
      { name: 'Pump', changes: { circulation: 'tcpc-child', pumpRpm: 3000 } },
    ],
    measured: { aortaSat: 83, paMean: 11 },
  });
  expect(planCase(patientCase)).toHaveLength(3);
});
