import type { Chart, HeatMap } from './chart.js';
import type { Table } from './table.js';

/** The answer of a study, for any medium. */
export interface Sheet {
  readonly title: string;
  /** Whole sentences, the answer first. */
  readonly findings: readonly string[];
  /** Reasons to doubt it. */
  readonly warnings: readonly string[];
  readonly plot?: Chart | HeatMap;
  readonly tables: readonly Table[];
  /** Its one table is the answer, and the findings follow it. */
  readonly tableFirst?: boolean;
}
