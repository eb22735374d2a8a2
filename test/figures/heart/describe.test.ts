import { describe, expect, it } from 'vitest';
import { describeHeart } from '../../../src/figures/heart/describe.js';
import { EVERYONE, PLAIN, preview, PUMPED, WITH_LESIONS, WITH_RARER } from './patients.js';

const [mbt, sano, hybrid, glenn, child, , hlhs, banded, kawashima] = PLAIN.map((view) =>
  describeHeart(view).join(' '),
);

describe('the description of the heart', () => {
  it('is whole ASCII sentences with no abbreviation or symbol', () => {
    for (const sentence of EVERYONE.flatMap(describeHeart)) {
      expect(sentence).toMatch(/^[A-Z][A-Za-z0-9 ,.:-]+\.$/);
      expect(sentence).not.toMatch(/[A-Z]{2}|\bmm|NaN|null|undefined/);
    }
  });

  it("follows each circulation's own path", () => {
    expect(mbt).toContain(
      '3.5 millimetres across, takes blood from the innominate artery to the right pulmonary artery',
    );
    expect(sano).toContain('from the ventricle to the pulmonary arteries');
    expect(hybrid).toMatch(
      /stented arterial duct.*right pulmonary artery is banded.*left pulmonary artery is banded/,
    );
    expect(glenn).toMatch(
      /superior vena cava straight to the pulmonary arteries.*inferior vena cava to the atrium/,
    );
    expect(child).toContain('conduit outside the heart');
    expect(child).not.toMatch(/fenestration|mixes|Collateral|coarctation/);
  });

  it('follows the unoperated, the banded and the Kawashima heart', () => {
    expect(hlhs).toMatch(/^An unoperated.*open arterial duct.*backwards round the arch/);
    expect(hlhs).not.toMatch(/stent|band/);
    expect(describeHeart(preview('hlhs', { shunt: 0 })).join(' ')).toContain('duct has closed');
    expect(banded).toMatch(/through the aorta.*pulmonary trunk, where a band, [\d.]+ millimetres across/);
    expect(kawashima).toMatch(/azygos vein to the superior vena cava.*liver drain to the atrium/);
  });

  it('names the rarer lesions', () => {
    expect(describeHeart(WITH_RARER[3]).join(' ')).toMatch(
      /narrowed below the valve.*outlet valve leaks.*down to the inferior.*narrow pulmonary trunk.*without meeting air.*right lung is diseased.*restrictive septum/,
    );
  });

  it('says what is in use, and when this is', () => {
    const view = preview('glenn', { fio2: 40, milrinone: 2, response: 'adapted', grow: 30 });
    expect(describeHeart(view).slice(1, 3)).toEqual([
      'The patient is seen weeks later, and is 2.5 years older.',
      'In use: inspired oxygen 40 percent and high-dose milrinone.',
    ]);
  });

  it('names lesions and devices', () => {
    const text = describeHeart(WITH_LESIONS[4]).join(' ');
    for (const words of [
      'leaks',
      'coarctation',
      'fenestration, 4 millimetres',
      'Collateral arteries',
      'conduit is narrowed',
    ]) {
      expect(text).toContain(words);
    }
    expect(describeHeart(PUMPED).join(' ')).toContain('turning at 3000 revolutions a minute');
  });

  it('gives saturations only once there are results', () => {
    expect(mbt).toContain(`head and body, ${Math.round(PLAIN[0].results.aortaSat!)} percent saturated`);
    expect(describeHeart({ inputs: PLAIN[0].inputs }).join(' ')).not.toContain('percent');
  });
});
