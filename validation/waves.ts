// The shape of a beat, against one measured in a child with a Fontan: Aramburu et al., Heliyon 2024, e30404, as
// processed in the repository buresjan/closed_loop_fontan (MIT licence). BSA is assumed.
import { parseBaseline } from '../src/case/settings.js';
import type { Baseline } from '../src/vocabulary/inputs.js';
import type { TraceKey } from '../src/vocabulary/traces.js';
import { simulate } from '../src/engine/simulate.js';
import { NORWOOD_A } from './bands.js';
import { row, value } from './row.js';
import type { Band } from './row.js';
import { run, scenarioOf } from './scenarios.js';

// prettier-ignore
export const MEASURED_CHILD: Baseline = { circulation: 'tcpc-child', bsa: 1, hr: 70, map: 50.4, sap: 6, ef: 49.5, svri: 16.6, pvri: 0.99, quQl: 1.09, qrQl: 1.45 };

/** A trace averaged over its beats, and the ms between its samples. */
export function meanBeat(key: TraceKey, baseline: Baseline = MEASURED_CHILD): { beat: number[]; ms: number } {
  const { traces } = simulate(scenarioOf(baseline), { traces: true });
  const series = traces?.series[key];
  if (!traces || !series) throw new Error(`There is no ${key}.`);
  const length = series.length / traces.beats;
  const beat = new Array<number>(length).fill(0);
  series.forEach((each, n) => (beat[n % length] += each / traces.beats));
  return { beat, ms: 1000 * traces.time[1] };
}

const mean = (values: number[]): number => values.reduce((total, each) => total + each) / values.length;
const span = (values: number[]): number => Math.max(...values) - Math.min(...values);

/** Where the peak lies, between samples. */
function peakAt(beat: number[]): number {
  const at = beat.indexOf(Math.max(...beat));
  const [before, after] = [beat[at] - beat[at - 1], beat[at] - beat[at + 1]];
  return at + (before - after) / (2 * (before + after));
}

/** ms from the last sample at the wave's lowest, before it rises, to its peak. */
function riseTime(key: TraceKey): number {
  const { beat, ms } = meanBeat(key);
  const rise = beat.slice(0, Math.floor(peakAt(beat)));
  return ms * (peakAt(beat) - rise.lastIndexOf(Math.min(...rise)));
}

/** mmHg by which pressure climbs again after its dip at the end of ejection. */
export function notchDepth(baseline?: Baseline): number {
  const { beat } = meanBeat('aortaPressure', baseline);
  const fall = beat.slice(Math.ceil(peakAt(beat)), Math.round(0.85 * beat.length));
  return Math.max(...fall.map((each, n) => each - Math.min(...fall.slice(0, n + 1))));
}

function formFactor(): number {
  const { beat } = meanBeat('aortaPressure');
  return (mean(beat) - Math.min(...beat)) / span(beat);
}

const BEAT = 'The measured beat';
const ARAMBURU = 'Heliyon 2024, e30404';
const TYPED = parseBaseline(Object.entries({ circulation: 'tcpc-adult', map: '120/80' }));

// prettier-ignore
export const WAVES: readonly Band[] = [
  row(BEAT, 'aortic pressure, foot to peak, ms', () => riseTime('aortaPressure'), [90, 175], ARAMBURU, '122'),
  row(BEAT, '(mean − diastolic) / pulse pressure', formFactor, [0.3, 0.42], ARAMBURU, '0.35'),
  row(BEAT, 'dicrotic notch, rebound in mmHg', () => notchDepth(), [1, 6], ARAMBURU, '3.4'),
  row(BEAT, 'peak outflow, ml/s', () => Math.max(...meanBeat('outflow').beat) / 0.06, [140, 200], ARAMBURU, '169'),
  row(BEAT, 'outflow, onset to peak, ms', () => riseTime('outflow'), [80, 160], ARAMBURU, '128'),
  row(BEAT, 'SVC flow, (max − min) / mean', () => span(meanBeat('svcFlow').beat) / mean(meanBeat('svcFlow').beat), [0.55, 1.3], ARAMBURU, '0.93'),
  row('Norwood A', 'PA max − min, mmHg', () => run(NORWOOD_A).paMax - run(NORWOOD_A).paMin, [4, 16], 'desResLab/tulip', '13.4'),
  row('TCPC adult typed as 120/80', 'systolic, mmHg', value('aortaSys', TYPED), [118, 122], 'intended behaviour'),
  row('TCPC adult typed as 120/80', 'diastolic, mmHg', value('aortaDia', TYPED), [78, 82], 'intended behaviour'),
];
