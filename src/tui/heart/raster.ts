import { crossings } from '../../figures/heart/curves.js';
import type { Point } from '../../figures/heart/curves.js';
import type { Fit } from './fit.js';

/** A bitmap with several pixels to each cell. A pixel holds a small number, and 0 where nothing is drawn. */
export class Raster {
  private readonly fit: Fit;
  private readonly across: number;
  private readonly down: number;
  private readonly pixels: Uint8Array;

  constructor(fit: Fit, across: number, down: number) {
    this.fit = fit;
    this.across = across;
    this.down = down;
    this.pixels = new Uint8Array(fit.width * across * fit.height * down);
  }

  private place(point: Point): Point {
    const placed = this.fit.place(point);
    return [placed[0] * this.across, placed[1] * this.down];
  }

  private holds(x: number, y: number): boolean {
    return x >= 0 && x < this.fit.width * this.across && y >= 0 && y < this.fit.height * this.down;
  }

  get(x: number, y: number): number {
    return this.holds(x, y) ? this.pixels[y * this.fit.width * this.across + x] : 0;
  }

  set(x: number, y: number, value: number): void {
    if (this.holds(x, y)) this.pixels[y * this.fit.width * this.across + x] = value;
  }

  /** One cell's pixels, row by row. */
  cell(column: number, row: number): number[] {
    const found: number[] = [];
    for (let y = 0; y < this.down; y++) {
      for (let x = 0; x < this.across; x++)
        found.push(this.get(column * this.across + x, row * this.down + y));
    }
    return found;
  }

  fill(outline: readonly Point[], value: number): void {
    const polygon = outline.map((point) => this.place(point));
    const ys = polygon.map((point) => point[1]);
    for (let y = Math.floor(Math.min(...ys)), end = Math.max(...ys); y < end; y++) {
      const xs = crossings(polygon, y + 0.5);
      for (let pair = 0; pair < xs.length; pair += 2) {
        for (let x = Math.round(xs[pair]); x < Math.round(xs[pair + 1]); x++) this.set(x, y, value);
      }
    }
  }

  /** The pixels along a line, one pixel thick, with no doubled corners. */
  trace(line: readonly Point[]): Point[] {
    const placed = line.map((point) => this.place(point));
    const path: Point[] = [];
    const gap = (a: Point | undefined, b: Point): number =>
      a ? Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) : Infinity;
    // The nudge keeps a wall that lies on the edge of a pixel to one side of it.
    const along = (from: number, to: number, step: number, steps: number): number =>
      Math.floor(from + ((to - from) * step) / steps + 0.01);
    placed.forEach((to, index) => {
      const from = placed[Math.max(0, index - 1)];
      const steps = Math.max(1, Math.ceil(2 * Math.hypot(to[0] - from[0], to[1] - from[1])));
      for (let step = 1; step <= steps; step++) {
        const next: Point = [along(from[0], to[0], step, steps), along(from[1], to[1], step, steps)];
        if (gap(path.at(-1), next) === 0) continue;
        if (gap(path.at(-2), next) <= 1) path.pop();
        path.push(next);
      }
    });
    return path;
  }
}
