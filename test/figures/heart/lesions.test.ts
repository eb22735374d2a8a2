// A lesion's one row must reach the heart, why, the fit and sweeps.
import { expect, test } from 'vitest';
import { newCase } from '../../../src/case/patient-case.js';
import { resolveBaseline } from '../../../src/case/resolve.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { anatomyOf } from '../../../src/figures/heart/anatomy.js';
import { describeHeart } from '../../../src/figures/heart/describe.js';
import { figureOf } from '../../../src/figures/heart/figure.js';
import { heartLabels } from '../../../src/figures/heart/labels.js';
import { fit } from '../../../src/study/fit/fit.js';
import { why } from '../../../src/study/why/index.js';
import { CIRCULATION_KEYS } from '../../../src/vocabulary/circulations.js';
import { appliesTo } from '../../../src/vocabulary/inputs.js';
import { LESION_KEYS } from '../../../src/vocabulary/lesions.js';
import { run } from '../../../validation/scenarios.js';

const inputsOf = (baseline) => resolveBaseline(baseline).inputs;

test.each(LESION_KEYS)('%s is drawn, told and explained', async (key) => {
  const circulation = ['glenn', ...CIRCULATION_KEYS].find((each) => appliesTo(key, each));
  const changes = { [key]: key.endsWith('Stenosis') ? 4 : 10 };
  const [without, having] = [{}, changes].map((each) => inputsOf({ circulation, ...each }));
  expect(figureOf(anatomyOf(having))).not.toEqual(figureOf(anatomyOf(without)));
  expect(
    describeHeart({ inputs: having }).filter((each) => !describeHeart({ inputs: without }).includes(each)),
  ).not.toEqual([]);
  const { sentences } = await why(localEngine, newCase({ circulation }), { name: 'Run', changes });
  expect(sentences.join(' ')).not.toMatch(/Infinity|undefined|NaN/);
});

test('a narrowed pulmonary vein is labelled, explained and fitted', async () => {
  const patient = { circulation: 'glenn', lpvStenosis: 3.2 };
  const results = run(patient);
  const label = heartLabels({ inputs: inputsOf(patient), results }).find(({ id }) => id === 'lpv');
  expect(label.readings.at(-1).text).toBe(`grad ${Math.round(results.lpvGradient)}`);

  const glenn = newCase({ circulation: 'glenn' });
  const { sentences } = await why(
    localEngine,
    glenn,
    { name: 'Run', changes: { lpvStenosis: 3.2 } },
    { result: 'svcPressure' },
  );
  expect(sentences[0]).toContain('The left pulmonary vein is narrowed to 3.2 mm');

  const { fitted } = await fit(localEngine, { ...glenn, measured: { lpvGradient: results.lpvGradient } });
  expect(fitted.baseline.lpvStenosis).toBeCloseTo(3.2, 1);
});
