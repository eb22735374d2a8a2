import { describe, expect, it } from 'vitest';
import type { Circulation } from '../../../src/vocabulary/circulations.js';
import type { Baseline } from '../../../src/vocabulary/inputs.js';
import { resolveBaseline } from '../../../src/case/resolve.js';
import { anatomyOf } from '../../../src/figures/heart/anatomy.js';
import { insideOf } from '../../../src/figures/heart/curves.js';
import { figureOf } from '../../../src/figures/heart/figure.js';
import { heartLabels } from '../../../src/figures/heart/labels.js';
import type { Shape } from '../../../src/figures/heart/shapes.js';
import { saturationColour } from '../../../src/figures/heart/saturation.js';
import { EVERYONE } from './patients.js';

function overlap(a: Shape, b: Shape): boolean {
  return a.outline.some(insideOf(b.outline));
}

/** The shapes that a vessel is drawn opening into. */
function openings(baseline: Baseline, name: string): string[] {
  const { shapes } = figureOf(anatomyOf(resolveBaseline(baseline).inputs));
  return [...new Set(shapes.filter((shape) => shape.name === name).flatMap((shape) => shape.joins))].sort();
}

describe('the figure', () => {
  it.each<[Circulation, string, string[]]>([
    ['mbt', 'shunt', ['aorta', 'pa']],
    ['mbt', 'svc', ['atrium']],
    ['sano', 'shunt', ['pa', 'ventricle']],
    ['hybrid', 'trunk', ['aorta', 'pa', 'ventricle']],
    ['hybrid', 'aorta', []],
    ['glenn', 'svc', ['pa']],
    ['glenn', 'ivc', ['atrium']],
    ['glenn', 'shunt', []],
    ['tcpc-child', 'ivc', ['pa']],
    ['tcpc-adult', 'aorta', ['ventricle']],
    ['hlhs', 'trunk', ['aorta', 'pa', 'ventricle']],
    ['pa-band', 'trunk', ['pa', 'ventricle']],
    ['pa-band', 'aorta', ['ventricle']],
    ['kawashima', 'azygos', ['svc']],
    ['kawashima', 'hepatic', ['atrium']],
    ['kawashima', 'ivc', []],
  ])('in %s, opens the %s into %j', (circulation, name, expected) => {
    expect(openings({ circulation }, name)).toEqual(expected);
  });

  it('cuts the trunk off from the aorta when the duct has closed', () => {
    expect(openings({ circulation: 'hlhs', shunt: 0 }, 'trunk')).toEqual(['pa', 'ventricle']);
  });

  it('sends the blood of the lungs through the hole in a restrictive septum', () => {
    const baseline = { circulation: 'mbt', atrialSeptum: 6 } as const;
    expect(['lpv', 'rpv', 'septal hole'].map((name) => openings(baseline, name))).toEqual([
      ['left atrium'],
      [],
      ['atrium', 'left atrium'],
    ]);
  });

  it('shades only a diseased lung, and not a healthy one that breathes thin air', () => {
    const shaded = (settings: object): boolean[] => {
      const has = anatomyOf(resolveBaseline({ circulation: 'mbt', ...settings }).inputs);
      return [has.rightLungDisease, has.leftLungDisease];
    };
    expect(shaded({ leftLungSat: 85 })).toEqual([false, true]);
    expect(shaded({ lungSat: 85, leftLungSat: 97 })).toEqual([true, false]);
    expect(shaded({ fio2: 15 })).toEqual([false, false]);
  });

  it('makes every vessel reach what it opens into', () => {
    for (const { inputs } of EVERYONE) {
      const { shapes } = figureOf(anatomyOf(inputs));
      for (const shape of shapes) {
        const missed = shape.joins.filter(
          (name) => !shapes.some((other) => other.name === name && overlap(shape, other)),
        );
        expect(missed, `${inputs.circulation} ${shape.name}`).toEqual([]);
      }
    }
  });

  it('points each label at a shape', () => {
    for (const view of EVERYONE) {
      const { shapes } = figureOf(anatomyOf(view.inputs));
      const solid = shapes.filter(({ fill }) => fill !== 'lung').map(({ outline }) => insideOf(outline));
      const adrift = heartLabels(view).filter(({ spots: [[x, y]] }) => !solid.some((holds) => holds([x, y])));
      expect(
        adrift.map(({ id }) => id),
        view.inputs.circulation,
      ).toEqual([]);
    }
  });
});

describe('the colour of blood', () => {
  it('runs from blue to red, and holds beyond the scale', () => {
    const warmth = [40, 50, 60, 70, 80, 90, 100].map(saturationColour).map(([red, , blue]) => red - blue);
    expect(warmth).toEqual(warmth.toSorted((a, b) => a - b));
    expect(warmth[0]).toBeLessThan(-100);
    expect(warmth[6]).toBeGreaterThan(100);
    expect(saturationColour(20)).toEqual(saturationColour(40));
  });
});
