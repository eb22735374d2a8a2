import { expect, test } from 'vitest';
import { anatomyOf } from '../../../src/figures/heart/anatomy.js';
import { conditionsOf } from '../../../src/figures/heart/conditions.js';
import { describeHeart } from '../../../src/figures/heart/describe.js';
import { figureOf } from '../../../src/figures/heart/figure.js';
import { heartLabels } from '../../../src/figures/heart/labels.js';
import { preview } from './patients.js';

// prettier-ignore
test.each([
  [{ arousal: 'crying', temperature: 39 }, 'Crying, 39 °C', 'crying and a temperature of 39 degrees Celsius'],
  [{ sepsis: 2, feeding: 1 }, 'Moderate sepsis, just fed', 'moderate sepsis and just fed'],
  [{ rhythm: 'jet', pacing: 'aai', pacedRate: 190 }, 'JET, AAI pacing at 190', 'junctional ectopic tachycardia. In use: atrial pacing at 190.'],
  [{ leftCollapse: 40, pneumothorax: 'right' }, 'Left lung 40% collapsed, right pneumothorax', 'left lung 40 percent collapsed and right pneumothorax'],
])('%j is named and spoken', (changes, named, spoken) => {
  const view = preview('glenn', changes);
  expect(conditionsOf(view).join(', ')).toBe(named);
  expect(describeHeart(view).join(' ')).toContain(spoken);
});

test('fluid is drawn round the heart, and at the base of the lung that has it', () => {
  const { shapes } = figureOf(anatomyOf(preview('glenn', { tamponade: 5, leftEffusion: 1 }).inputs));
  const fluid = shapes.filter(({ fill }) => fill === 'fluid');
  expect(fluid.map(({ name }) => name)).toEqual(['effusion', 'pericardium']);
  expect(fluid[0].outline.every(([x, y]) => x > 55 && y > 20)).toBe(true);
});

test.each(['mbt', 'sano'] as const)(
  'a blocked shunt is crossed out, labelled and told in %s',
  (circulation) => {
    const open = preview(circulation);
    const blocked = { inputs: { ...open.inputs, shunt: 0 } };
    const [before, after] = [open, blocked].map(({ inputs }) => figureOf(anatomyOf(inputs)));
    expect(after.details.map(({ kind }) => kind)).toContain('clot');
    expect(after.arrows).toHaveLength(before.arrows.length - 1);
    expect(heartLabels(blocked).find(({ id }) => id === 'shunt').names).toContain('Blocked');
    expect(describeHeart(blocked).join(' ')).toMatch(/is blocked/);
    expect(describeHeart(blocked).join(' ')).not.toMatch(/0 millimetres/);
  },
);
