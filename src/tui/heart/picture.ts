// The heart as cells, before it is given a patient's colours and labels.
import type { Shape } from '../../figures/heart/shapes.js';
import type { Fit } from './fit.js';

export interface Ink {
  readonly fill: Shape['fill'] | 'valve' | 'device' | 'graft' | 'symbol';
  /** The darker line where one vessel crosses another. */
  readonly edge?: boolean;
}

export interface Mark {
  readonly char: string;
  /** Left out, they are the terminal's own background. */
  readonly ink?: Ink;
  readonly paper?: Ink;
  /** A label may cover an organ's outline, and sit in the clear of its own chamber, but never on anything else. */
  readonly ground: 'organ' | 'atrium' | 'ventricle' | 'vessel';
}

export class Picture {
  readonly fit: Fit;
  private readonly marks: (Mark | undefined)[];

  constructor(fit: Fit) {
    this.fit = fit;
    this.marks = new Array<Mark | undefined>(fit.width * fit.height).fill(undefined);
  }

  private holds(x: number, y: number): boolean {
    return x >= 0 && x < this.fit.width && y >= this.fit.top && y < this.fit.bottom;
  }

  at(x: number, y: number): Mark | undefined {
    return this.holds(x, y) ? this.marks[y * this.fit.width + x] : undefined;
  }

  /** Anything outside the figure's rows is dropped. */
  set(x: number, y: number, mark: Mark): void {
    if (this.holds(x, y)) this.marks[y * this.fit.width + x] = mark;
  }
}

/** What lies under a cell that is wholly within a shape. */
export function groundOf(fill: Ink['fill']): Mark['ground'] {
  if (fill === 'atrium' || fill === 'ventricle') return fill;
  return fill === 'lung' || fill === 'fluid' ? 'organ' : 'vessel';
}
