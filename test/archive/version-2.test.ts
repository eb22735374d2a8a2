// The first files with courses. Every later release must open them, so the fixtures are never edited.
import { copyFileSync, createReadStream, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCase } from '../../src/case/case-file.js';
import { simulateCase } from '../../src/library.js';
import { sample } from './sample.js';
import { freshArchive } from './support.js';

const fixture = (name: string) => new URL(`../fixtures/${name}`, import.meta.url);

const COURSES = [
  {
    name: 'Rescue',
    for: 300,
    events: [
      { at: 60, changes: { shunt: 0 } },
      { at: 90, over: 10, changes: { shunt: 'baseline', bolus: 10 } },
    ],
  },
  {
    name: 'By hand',
    for: 120,
    events: [
      { at: 30, changes: { pvri: 4 } },
      { at: 60, over: 30, changes: { pvri: 6 } },
    ],
  },
];

test('a version 2 case file reads the same', async () => {
  expect((await readCase(createReadStream(fixture('case-v2.json')))).courses).toEqual(COURSES);
});

test('an archived case keeps its courses, also after a save', async () => {
  const { path, archive } = freshArchive();
  copyFileSync(fixture('archive-courses.json'), path);
  await archive.save(sample('New'));
  expect((await archive.load('Fixture shunt'))?.patientCase.courses).toEqual(COURSES);
});

test('the library follows them, and says why if it cannot', () => {
  const file = JSON.parse(readFileSync(fixture('case-v2.json'), 'utf8'));
  expect(simulateCase(file).courses).toMatchObject([
    { name: 'Rescue', outcome: 'alive' },
    { name: 'By hand', samples: { length: 121 } },
  ]);
  const courses = [{ for: '1min', events: ['0 shunt=4'] }];
  expect(simulateCase({ baseline: { circulation: 'glenn' }, courses }).courses).toEqual([
    { name: 'Course', problem: expect.stringContaining('does not go with') },
  ]);
});
