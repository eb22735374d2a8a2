import { expect, test } from 'vitest';
import { csvText } from '../../src/base/csv.js';
import type { CohortOptions } from '../../src/cohort/cohort.js';
import { headColumns } from '../../src/cohort/output-columns.js';
import { checkFinished } from '../../src/cohort/resume.js';
import { inChunks, read, recordsOf } from './read.js';

const FILE = 'id,circulation,pvri,note\nZoë,glenn,2,"two\n""lines"""\n=B,sano,99,\nC,mbt,3,x';
const { cohort, patients } = await read(FILE);
const RECORDS = recordsOf(cohort, patients).map((record, at) => (at ? record : `\ufeff${record}`));
const OUTPUT = Buffer.from(RECORDS.join(''));

async function resume(output: Buffer | string, job = cohort) {
  const bad: boolean[] = [];
  const rest = job.patients();
  const kept = await checkFinished(inChunks(output, 100)(), job, rest, ({ isBad }) => bad.push(isBad));
  return { kept, bad, next: (await rest.next()).value?.id };
}

test('an output cut at any byte keeps exactly its whole rows', async () => {
  const ends = RECORDS.map((_, at) => Buffer.byteLength(RECORDS.slice(0, at + 1).join('')));
  for (let cut = 0; cut <= OUTPUT.length; cut += cut < 5 || cut > ends[0] - 5 ? 1 : 50) {
    const whole = ends.filter((end) => end <= cut);
    const rows = Math.max(0, whole.length - 1);
    expect(await resume(OUTPUT.subarray(0, cut))).toEqual({
      kept: whole.at(-1) ?? 0,
      bad: [false, true, false].slice(0, rows),
      next: patients[rows]?.id,
    });
  }
});

test('patients added at the end are simply run', async () => {
  expect(await resume(OUTPUT, (await read(`${FILE}\nD,glenn,2,`)).cohort)).toMatchObject({
    kept: OUTPUT.length,
    next: 'D',
  });
});

test('another job, another model or another file is refused', async () => {
  const job = async (file: string, options = {}) => (await read(file, options)).cohort;
  await expect(resume(OUTPUT, await job(FILE.replace('mbt,3', 'mbt,4')))).rejects.toThrow(
    'row 3 has "3" under "pvri", where this job has "4"',
  );
  await expect(resume(OUTPUT, await job(FILE.replace(/\nC.*/, '')))).rejects.toThrow('more rows');
  await expect(resume(OUTPUT, await job(FILE, { changes: [['met', '3']] }))).rejects.toThrow(
    'columns are not',
  );
  await expect(resume(OUTPUT.toString().replace(/patent,patent,\d+,,/, 'patent,patent,0,,'))).rejects.toThrow(
    'another version of svsim',
  );
  await expect(resume(`${RECORDS[0]}Zoë\n`)).rejects.toThrow('row 1 is damaged');
  await expect(resume('my thesis')).rejects.toThrow('columns are not');
});

test('an output that the first release began says why it cannot go on', async () => {
  const header = csvText([headColumns(cohort).map(({ name }) => name)]);
  await expect(resume(`${header}Zoë,`)).rejects.toThrow(/another version of svsim.*leave out --resume/);
});

test('a BSA that another Node worked out, a last digit apart, is the same patient', async () => {
  const { cohort: job, csv, inputs } = await read('circulation,weight,height\nglenn,12.3,87');
  const nudged = (by: number) => csv.replace(`,${inputs[0].bsa},`, `,${inputs[0].bsa * (1 + by)},`);
  expect(nudged(4e-16)).not.toBe(csv);
  expect((await resume(nudged(4e-16), job)).bad).toEqual([false]);
  await expect(resume(nudged(1e-6), job)).rejects.toThrow('under "bsa"');
});

test.each([
  [{}, { free: ['pvri'] }, 'only one of the two has --free'],
  [{ free: ['pvri'] }, {}, 'only one of the two has --free'],
  [{ free: ['pvri'] }, { free: ['pvri', 'vo2'] }, 'under "fitFree"'],
  [{}, { fit: false }, 'only one of the two has --fit'],
  [{}, { values: [['hb', '12']] }, 'under "hb"'],
  [{}, { missing: [] }, 'under "fitMeasured"'],
  [{ changes: [['pumpRpm', '3000']] }, { changes: [['shunt', '4']] }, 'under "error"'],
] as const)('a job begun with %j does not go on with %j', async (first, second, cause) => {
  const job = (options: CohortOptions) =>
    read('circulation,SaO2\nglenn,88', { fit: true, missing: ['88'], ...options });
  const begun = await job(first);
  expect((await resume(begun.csv, begun.cohort)).kept).toBe(Buffer.byteLength(begun.csv));
  await expect(resume(begun.csv, (await job(second)).cohort)).rejects.toThrow(cause);
});

test('a row keeps the value that its fit started from, which the fitted one replaces', async () => {
  const { csv } = await read('circulation,pvri,SaO2\nglenn,3,80', { fit: true, free: ['vo2', 'pvri'] });
  expect(csv).toMatch(/,fitFree\b.*\n.*,pvri=3 vo2\b/);
});
