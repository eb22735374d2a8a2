import { describe, expect, it } from 'vitest';
import { heartLabels } from '../../../src/figures/heart/labels.js';
import type { HeartView } from '../../../src/figures/heart/view.js';
import { drawHeart } from '../../../src/tui/heart/draw.js';
import { pictureOf } from '../../../src/tui/heart/pictures.js';
import { placeLabels } from '../../../src/tui/heart/place.js';
import { gridLines } from '../../../src/tui/theme.js';
import type { Theme } from '../../../src/tui/theme.js';
import {
  EVERYONE,
  lesionsOf,
  PLAIN,
  preview,
  PUMPED,
  rarerLesionsOf,
  WITH_LESIONS,
  WITH_RARER,
} from '../../figures/heart/patients.js';

const COLOUR: Theme = { colors: 'truecolor', ascii: false };
const NO_COLOUR: Theme = { colors: 0, ascii: false };
const ASCII: Theme = { colors: 0, ascii: true };
const THEMES = [COLOUR, NO_COLOUR, ASCII];
const SIZES = [
  [60, 16],
  [80, 20],
  [84, 24],
  [104, 28],
  [130, 48],
] as const;

function linesOf(view: HeartView, theme: Theme, focus?: string): string[] {
  return gridLines(drawHeart(view, { width: 80, height: 20, theme, focus }).grid, theme);
}

function dropped(view: HeartView, width: number, height: number, theme: Theme): string[] {
  const shown = drawHeart(view, { width, height, theme }).labels.map(({ id }) => id);
  return heartLabels(view).flatMap(({ id }) =>
    shown.includes(id) ? [] : [`${view.inputs.circulation} ${width}x${height} ${id}`],
  );
}

describe.each(THEMES)('the heart with %j', (theme) => {
  it('keeps every label whole, off the vessels and off the others, at any size', () => {
    for (let trial = 0; trial < 78; trial++) {
      const patient = EVERYONE[trial % EVERYONE.length];
      const view = [patient, { inputs: patient.inputs }, { ...patient, changeFrom: PLAIN[0].results }][
        trial % 3
      ];
      const [width, height] = [44 + ((trial * 37) % 87), 16 + ((trial * 7) % 33)];
      const picture = pictureOf(view, width, height - 1, theme);
      const rows = drawHeart(view, { width, height, theme }).grid.toString().split('\n');
      const used = new Set<string>();
      const faults: string[] = [];
      for (const { label, lines, x, y, width: span, side } of placeLabels(
        picture,
        heartLabels(view),
        theme,
      )) {
        lines.forEach((line, row) => {
          if (!rows[y + row].slice(x, x + span).includes(line)) faults.push(`${label.id} is clipped`);
          for (let column = x; column < x + span; column++) {
            const ground = picture.at(column, y + row)?.ground ?? 'organ';
            if (side === 'inside' ? ground === 'vessel' : ground !== 'organ')
              faults.push(`${label.id} covers a vessel`);
            if (used.has(`${column},${y + row}`)) faults.push(`${label.id} overlaps`);
            used.add(`${column},${y + row}`);
          }
        });
      }
      expect(faults, `${width}x${height}`).toEqual([]);
    }
  });

  it('has room for every label of a usual patient, even in the smallest pane', () => {
    const lost = SIZES.flatMap(([width, height]) =>
      [...PLAIN, PUMPED].flatMap((view) => dropped(view, width, height, theme)),
    );
    expect(lost).toEqual([]);
  });

  it('has room for every label of a patient with every lesion, from 80 by 20', () => {
    const lost = SIZES.slice(1).flatMap(([width, height]) =>
      [...WITH_LESIONS, ...WITH_RARER].flatMap((view) => dropped(view, width, height, theme)),
    );
    expect(lost).toEqual([]);
  });

  it('names every part in the preview, where the circulations all differ', () => {
    const previews = PLAIN.map(({ inputs }) => ({ inputs }));
    expect(previews.flatMap((view) => dropped(view, 44, 20, theme))).toEqual([]);
    const drawings = previews.map((view) =>
      drawHeart(view, { width: 44, height: 20, theme }).grid.toString(),
    );
    expect(new Set(drawings).size).toBe(PLAIN.length);
  });

  it('draws each lesion, and not only its label', () => {
    const { inputs } = PLAIN[4];
    const shapeOf = (changes: object): string =>
      JSON.stringify(pictureOf({ inputs: { ...inputs, ...changes } }, 80, 19, theme));
    for (const [key, value] of Object.entries({ ...lesionsOf('tcpc-child'), pumpRpm: 0 })) {
      expect(shapeOf({ [key]: value }) === shapeOf({}), key).toBe(false);
    }
  });

  it('draws each rarer lesion, and each state of a duct', () => {
    const views = [
      ...[
        {},
        ...Object.entries({ ...rarerLesionsOf('glenn'), leftLungSat: 88 }).map(([key, value]) => ({
          [key]: value,
        })),
      ].map((changes) => preview('glenn', changes)),
      ...[7, 2, 0].map((shunt) => preview('hlhs', { shunt })),
    ];
    expect(new Set(views.map((view) => JSON.stringify(pictureOf(view, 80, 19, theme)))).size).toBe(
      views.length,
    );
  });

  it('names the treatments under the heart, and counts those that it has no room for', () => {
    expect(linesOf(preview('glenn', { ino: 1, response: 'reflex' }), theme).at(-1)).toMatch(
      /Minutes later, nitric oxide.*(typical|front)/,
    );
    const many = preview('glenn', {
      fio2: 40,
      peep: 5,
      ino: 1,
      sildenafil: 2,
      milrinone: 2,
      dobutamine: 2,
      dopamine: 2,
      adrenaline: 2,
    });
    expect(drawHeart(many, { width: 44, height: 20, theme }).grid.toString()).toMatch(
      /FiO2 40%, PEEP 5 cmH2O, nitric oxide *\n *high-dose sildenafil, 4 more/,
    );
  });

  it('has room for every sample beside a catheter sheet', () => {
    const sampled = {
      aortaSys: 85,
      aortaDia: 45,
      aortaMean: 58,
      aortaSat: 76,
      svcSat: 55,
      svcPressure: 12,
      ivcSat: 60,
      cavalPressure: 7,
      atriumMean: 6,
      paMean: 12,
      paSat: 55,
      wedgePressure: 7,
      rpvSat: 97,
      lpvSat: 96,
      ventricleSys: 85,
      ventricleEdp: 7,
    };
    const lost = PLAIN.flatMap(({ inputs }) => dropped({ inputs, sampled }, 44, 20, theme));
    expect(lost.filter((name) => / (aorta|svc|ivc|caval|atrium|pa|rpv|lpv|ventricle)$/.test(name))).toEqual(
      [],
    );
  });

  it('shows the focus in inverse, and changes no row but those of its label', () => {
    const view = WITH_LESIONS[4];
    const unfocused = linesOf(view, theme);
    for (const { id, x, y } of drawHeart(view, { width: 80, height: 20, theme }).labels) {
      const { grid } = drawHeart(view, { width: 80, height: 20, theme, focus: id });
      const changed = gridLines(grid, theme).flatMap((line, row) => (line === unfocused[row] ? [] : [row]));
      expect(changed).toContain(y);
      expect(
        changed.every((row) => Math.abs(row - y) <= 1),
        id,
      ).toBe(true);
      expect(grid.rows[y][x], id).toMatchObject({ inverse: true, bold: true });
    }
  });

  it('survives a pane too small to use', () => {
    for (const [width, height] of [
      [0, 0],
      [1, 1],
      [12, 3],
      [36, 12],
      [200, 12],
      [36, 60],
    ]) {
      for (const view of WITH_LESIONS)
        expect(drawHeart(view, { width, height, theme }).grid.rows).toHaveLength(height);
    }
  });
});

describe('the heart', () => {
  it('is only ASCII when it must be', () => {
    for (const view of EVERYONE) {
      const { grid } = drawHeart(view, { width: 80, height: 20, theme: { colors: 256, ascii: true } });
      expect(grid.toString()).toMatch(/^[ -~\n]+$/);
    }
  });

  it.each([16, 256, 'truecolor'] as const)('recolours blood with new results in %s colours', (colors) => {
    const view = PLAIN[4];
    const colourAt = (ventricleSat: number): readonly number[] => {
      const results = { ...view.results, ventricleSat };
      const { grid, labels } = drawHeart(
        { ...view, results },
        { width: 80, height: 20, theme: { colors, ascii: false } },
      );
      const { x, y } = labels.find(({ id }) => id === 'ventricle')!;
      return grid.rows[y][x].background!;
    };
    const [arterial, venous] = [colourAt(97), colourAt(50)];
    expect(arterial[0]).toBeGreaterThan(arterial[2]);
    expect(venous[2]).toBeGreaterThan(venous[0]);
  });

  it('states the units, and says when figures are changes', () => {
    expect(linesOf(PLAIN[0], ASCII).at(-1)).toMatch(/mmHg.*l\/min/);
    expect(linesOf({ ...PLAIN[0], changeFrom: PLAIN[1].results }, COLOUR).at(-1)).toContain('changes');
  });
});
