// The lessons that come with svsim, and those in a teacher's files.
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import tooPink from '../../data/lessons/too-pink.json' with { type: 'json' };
import venousSaturation from '../../data/lessons/venous-saturation.json' with { type: 'json' };
import balancingANorwood from '../../data/lessons/balancing-a-norwood.json' with { type: 'json' };
import blueNorwood from '../../data/lessons/blue-norwood.json' with { type: 'json' };
import shuntAndSeptum from '../../data/lessons/shunt-and-septum.json' with { type: 'json' };
import mbtOrSano from '../../data/lessons/mbt-or-sano.json' with { type: 'json' };
import outgrowingTheShunt from '../../data/lessons/outgrowing-the-shunt.json' with { type: 'json' };
import glennAndCo2 from '../../data/lessons/glenn-and-co2.json' with { type: 'json' };
import blueGlenn from '../../data/lessons/blue-glenn.json' with { type: 'json' };
import fontanOutput from '../../data/lessons/fontan-output.json' with { type: 'json' };
import fontanBreathing from '../../data/lessons/fontan-breathing.json' with { type: 'json' };
import fontanLowOutput from '../../data/lessons/fontan-low-output.json' with { type: 'json' };
import fenestration from '../../data/lessons/fenestration.json' with { type: 'json' };
import failingFontan from '../../data/lessons/failing-fontan.json' with { type: 'json' };
import fontanUnderStress from '../../data/lessons/fontan-under-stress.json' with { type: 'json' };
import { decodeText } from '../base/decode.js';
import { codeOf, fileFault, InputError } from '../base/errors.js';
import { parseJson } from '../base/json.js';
import { oneLine } from '../base/text.js';
import { lessonFromJson } from './lesson-file.js';
import type { Lesson } from './lesson-file.js';

const MOST_BYTES = 1_000_000;

/** In the order of the course. Kept progress records these IDs, so they never change. */
const FILES: Record<string, { readonly title: string; readonly about: string }> = {
  'too-pink': tooPink,
  'venous-saturation': venousSaturation,
  'balancing-a-norwood': balancingANorwood,
  'blue-norwood': blueNorwood,
  'shunt-and-septum': shuntAndSeptum,
  'mbt-or-sano': mbtOrSano,
  'outgrowing-the-shunt': outgrowingTheShunt,
  'glenn-and-co2': glennAndCo2,
  'blue-glenn': blueGlenn,
  'fontan-output': fontanOutput,
  'fontan-breathing': fontanBreathing,
  'fontan-low-output': fontanLowOutput,
  fenestration: fenestration,
  'failing-fontan': failingFontan,
  'fontan-under-stress': fontanUnderStress,
};

export const LESSON_LIST = Object.entries(FILES).map(([id, { title, about }]) => ({ id, title, about }));

export function bundledLesson(id: string): Lesson {
  return lessonFromJson(FILES[id], id);
}

export async function readLesson(bytes: Uint8Array, id: string): Promise<Lesson> {
  if (bytes.length > MOST_BYTES)
    throw new InputError(`The file is over ${MOST_BYTES / 1e6} MB, the limit for a lesson.`);
  return lessonFromJson(parseJson(await decodeText(bytes)), id);
}

/** Errors name the file. Its ID can be no bundled lesson's. */
export async function readLessonFile(path: string): Promise<Lesson> {
  try {
    return await readLesson(await buffer(createReadStream(path, { end: MOST_BYTES })), `file:${path}`);
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${oneLine(path)}: ${error.message}`);
    throw codeOf(error) ? new InputError(`Cannot read ${oneLine(path)}: ${fileFault(error)}.`) : error;
  }
}
