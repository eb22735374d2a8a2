import { expect, test } from 'vitest';
import { whyOutdated } from '../../src/archive/outdated.js';
import { caseFromJson, caseToJson } from '../../src/case/case-file.js';
import { MODEL_VERSION, simulateCase } from '../../src/library.js';
import { svsim } from '../support/cli.js';
import { freshArchive } from './support.js';

const FILE = {
  version: 1,
  id: 'Occlusion',
  notes: '',
  baseline: { circulation: 'tcpc-child', weight: 21, height: 117, fenestration: 4, pvri: 2.4 },
  runs: [
    { name: 'Closed', changes: { fenestration: 0, svri: 21 }, measured: { aortaSat: 95 }, fitted: ['svri'] },
    { name: 'Exercise', changes: { met: 3 } },
  ],
  measured: { aortaSat: 88 },
  fitted: ['pvri'],
};
const computed = (file = FILE) => ({
  patientCase: caseFromJson(file),
  modelVersion: MODEL_VERSION,
  runs: simulateCase(file).runs,
});

test("a case file keeps a run's measurements and what was fitted", () => {
  expect(caseToJson(caseFromJson(FILE))).toStrictEqual(FILE);
});

test('an input that is overridden or gone is no longer fitted, and a slip in the list is refused', () => {
  expect(caseFromJson(FILE, { overrides: [['PVRI', '3']] }).fitted).toBeUndefined();
  expect(caseFromJson({ ...FILE, fitted: ['hb', 'pvri'] }).fitted).toEqual(['pvri']);
  expect(() => caseFromJson({ ...FILE, fitted: ['pvrii'] })).toThrow('fitted: "pvrii" is not an input');
  expect(() => caseFromJson({ ...FILE, runs: [{ name: 'A', measured: { sat: 0.9 } }] })).toThrow(
    'run "A": measured: ',
  );
});

test('the archive keeps them too, with what acted on each run, and drops them when they go', async () => {
  const { archive } = freshArchive();
  const saved = computed();
  expect(saved.runs[2].effects).toContainEqual(
    expect.objectContaining({ factors: expect.objectContaining({ rate: expect.any(Number) }) }),
  );
  const basedOn = await archive.save(saved);
  expect(await archive.load(FILE.id)).toMatchObject(saved);

  const plain = computed({
    ...FILE,
    fitted: [],
    runs: FILE.runs.map(({ name, changes }) => ({ name, changes })),
  });
  await archive.save(plain, { basedOn });
  expect((await archive.load(FILE.id))?.patientCase).toStrictEqual(plain.patientCase);
});

test('svsim run prints them as JSON', async () => {
  const { stdout } = await svsim(['run', '-', '--format', 'json'], { input: JSON.stringify(FILE) });
  const { runs } = JSON.parse(stdout);
  expect(runs.map((run) => run.measured)).toEqual([undefined, { aortaSat: 95 }, undefined]);
  expect(runs[2].effects).toContainEqual(
    expect.objectContaining({ factors: expect.objectContaining({ rate: expect.any(Number) }) }),
  );
});

test('a last digit, as another version of Node may give, does not make a case outdated', () => {
  const saved = computed();
  const scaled = (factor: number) => ({
    ...saved,
    runs: saved.runs.map((run) => ({ ...run, inputs: { ...run.inputs, bsa: run.inputs.bsa * factor } })),
  });
  expect(whyOutdated(scaled(1 + 2 * Number.EPSILON))).toBeUndefined();
  expect(whyOutdated(scaled(1.001))).toContain('BSA');
});
