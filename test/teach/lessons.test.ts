// The bundled lessons against the model. A change to the model that makes one untrue fails here.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { localEngine } from '../../src/engine/host/local.js';
import { lessonHandout, workLesson } from '../../src/teach/lesson.js';
import { bundledLesson, LESSON_LIST } from '../../src/teach/library.js';

const IDS = LESSON_LIST.map(({ id }) => id);

test('every file is in the course', () => {
  expect(readdirSync('data/lessons').sort()).toEqual(IDS.map((id) => `${id}.json`).sort());
});

test.each(IDS)('%s: every claim is true, and no run is flagged', async (id) => {
  const lesson = await workLesson(localEngine, bundledLesson(id));
  expect(lesson.runs.filter(({ flag }) => flag)).toEqual([]);
  // About five minutes, with time to think.
  const words = lessonHandout(lesson).join(' ').split(/\s+/).length;
  expect(words).toBeGreaterThan(350);
  expect(words).toBeLessThan(750);
  expect(new Set(lesson.steps.map(({ answers, right }) => answers.indexOf(right))).size).toBeGreaterThan(1);
});

test.each(IDS)('%s: no explanation says that something rises or falls, but by a claim', (id) => {
  const words = bundledLesson(id).steps.flatMap(({ explain }) =>
    explain.filter((part) => typeof part === 'string'),
  );
  expect(words.join(' ')).not.toMatch(/\b(rises|falls|rose|fell|increases|decreases)\b/);
});
