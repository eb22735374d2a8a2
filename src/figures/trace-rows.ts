import type { CsvValue } from '../base/csv.js';
import type { Run } from '../vocabulary/run.js';
import { TRACE_KEYS } from '../vocabulary/traces.js';

/** Every waveform of the runs, a row for each sample. Time is in s; the rest is in mmHg, l/min and ml. */
export function traceRows(runs: readonly Run[]): CsvValue[][] {
  const keys = TRACE_KEYS.filter((key) => runs.some((run) => run.traces?.series[key]));
  const round = (value: number | undefined): CsvValue =>
    value === undefined ? null : Number(value.toPrecision(7));
  return [
    ['run', 'time', 'inspiration', ...keys, 'flag'],
    ...runs.flatMap(({ name, flag, traces }) =>
      traces
        ? Array.from(traces.time, (time, at) => [
            name,
            round(time),
            traces.inspiration[at],
            ...keys.map((key) => round(traces.series[key]?.[at])),
            flag,
          ])
        : [],
    ),
  ];
}
