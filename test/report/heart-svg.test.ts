import { describe, expect, it } from 'vitest';
import { heartLabels } from '../../src/figures/heart/labels.js';
import { saturationColour } from '../../src/figures/heart/saturation.js';
import { heartSvg } from '../../src/report/heart-svg.js';
import { EVERYONE, PLAIN } from '../figures/heart/patients.js';

describe('the heart as SVG', () => {
  it('is a titled image that shares nothing with the rest of a page', () => {
    for (const view of EVERYONE) {
      const svg = heartSvg(view);
      expect(svg).toMatch(/^<svg [^>]*role="img"[^>]*><title>The heart[^<]+<\/title>.*<\/svg>$/);
      expect(svg).not.toMatch(/\bid=|href|url\(|<style|<script|NaN|undefined|d="M?"/);
    }
  });

  it('writes every label, and keeps those in a margin apart', () => {
    for (const view of EVERYONE) {
      const svg = heartSvg(view);
      for (const { names, readings } of heartLabels(view)) {
        for (const text of [names[0], ...readings.map((reading) => reading.text)])
          expect(svg).toContain(text);
      }
      for (const anchor of ['start', 'end']) {
        const found = svg.matchAll(
          new RegExp(`<g text-anchor="${anchor}"><text x="[\\d.]+" y="([\\d.]+)"`, 'g'),
        );
        const heights = [...found].map((match) => Number(match[1]));
        expect(heights.length).toBeGreaterThan(3);
        heights.slice(1).forEach((height, at) => expect(height - heights[at]).toBeGreaterThan(32));
      }
    }
  });

  it('colours the blood by its saturation', () => {
    const [view] = PLAIN;
    const fill = `Z" fill="rgb(${saturationColour(61).join(',')})"`;
    expect(heartSvg(view)).not.toContain(fill);
    expect(heartSvg({ ...view, results: { ...view.results, svcSat: 61 } })).toContain(fill);
  });
});
