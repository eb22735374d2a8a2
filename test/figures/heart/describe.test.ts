import { describe, expect, it } from 'vitest';
import { describeHeart } from '../../../src/figures/heart/describe.js';
import { EVERYONE, PLAIN, PUMPED, WITH_LESIONS } from './patients.js';

const [mbt, sano, hybrid, glenn, child] = PLAIN.map((view) => describeHeart(view).join(' '));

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
