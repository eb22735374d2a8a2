import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch, svsim } from '../../support/cli.js';

const GLENN = 'cath glenn bsa=0.55 hb=15 vo2=160 aortaSat=82 svcSat=62 ivcSat=65 pvSat=97 paMean=12 sap=6';
const run = (line, ...more) => svsim([...line.split(' '), ...more]);

test('prints the worksheet with its working, and measured beside simulated', async () => {
  const { stdout, code } = await run(GLENN);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Qp\/Qs = \(Ao - IVC\) \/ \(PV - IVC\) +\(82 - 65\) \/ \(97 - 65\) +0.53/);
  expect(stdout).toMatch(/Measured +Simulated/);
  for (const line of stdout.split('\n')) expect(line.length).toBeLessThanOrEqual(80);
});

test('gives fick and a case, which svsim run runs to the same results', async () => {
  const file = join(scratch(), 'patient.json');
  const printed = JSON.parse((await run(`${GLENN} --format json -o`, file)).stdout);
  expect(Object.keys(printed.fick)).toEqual(['vo2', 'qpi', 'qsi', 'qpQs', 'tpg', 'pvri', 'svri']);
  expect(printed.fick).toMatchObject({ vo2: 160, tpg: 6, pvri: expect.closeTo(2.68, 2), svri: null });
  expect(printed.case.fitted).toContain('pvri');
  expect(JSON.parse((await svsim(['run', file, '--format', 'json'])).stdout).runs).toEqual(printed.runs);
});

test('refuses samples that cannot be true together', async () => {
  expect(await run('cath mbt aortaSat=97 pvSat=90')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/aortaSat.*rpvSat/),
  });
});

describe.each(['cath fontan SaO2=86', 'fit fontan --measured SaO2=86'])(
  '%s takes a test occlusion',
  (line) => {
    const occluded = async (after: number) => {
      const { stdout, code } = await run(
        `${line} --change fenestration=0 --after SaO2=${after} --format json`,
      );
      const { runs, alternatives, tellApart, case: file } = JSON.parse(stdout);
      expect(code).toBe(0);
      expect(runs.map(({ results }) => Math.round(results.aortaSat))).toEqual([86, after]);
      expect(file.runs[0].measured).toEqual({ aortaSat: after });
      return { alternatives, tellApart };
    };

    test('that leaves nothing to explain at 93 %, where a closed Fontan rests', async () => {
      expect(await occluded(93)).toEqual({ alternatives: [], tellApart: [] });
      expect((await run(`${line} --after SaO2=93`)).stderr).toContain('--after needs --change');
    });

    test('that leaves other causes to tell apart at 90 %', async () => {
      const { alternatives, tellApart } = await occluded(90);
      expect(tellApart[0].values).toHaveLength(alternatives.length);
    });
  },
);

test('uses the pressure of each branch, and gives the patient a narrowed one', async () => {
  const { code, stdout, stderr } = await run(
    'cath glenn aortaSat=82 svcSat=62 wedge=6 lpa=9 rpa=14 --format json',
  );
  const { fick, runs } = JSON.parse(stdout);
  expect([code, fick.tpg]).toEqual([0, 5.5]);
  expect(runs[0].results).toMatchObject({ paMean: expect.closeTo(14, 0), lpaGradient: expect.closeTo(5, 0) });
  expect(stderr).toContain('LPA 9 mmHg is taken as LPA gradient 5 mmHg');
});
