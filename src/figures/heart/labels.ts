// What is written at each site of the heart.
import { CIRCULATIONS } from '../../case/circulations.js';
import { RESULTS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { fixed, signed } from '../../case/text.js';
import type { PlotKey } from '../../case/traces.js';
import { anatomyOf } from './anatomy.js';
import type { Blood } from './saturation.js';
import { spotsOf } from './spots.js';
import type { Site, Spot } from './spots.js';
import type { HeartView } from './view.js';

export interface Reading {
  readonly text: string;
  /** Left to the legend where room is short. */
  readonly unit?: 'mmHg' | 'l/min';
}

export interface HeartLabel {
  readonly id: Site;
  readonly plot: PlotKey;
  /** From the fullest to the shortest. */
  readonly names: readonly string[];
  /** None before a run. */
  readonly readings: readonly Reading[];
  /** The blood whose saturation it gives. */
  readonly blood?: Blood;
  /** Where it may point, best first. */
  readonly spots: readonly Spot[];
}

type Draft = readonly [
  id: Site,
  plot: PlotKey,
  names: string[],
  readings: (Reading | false)[],
  blood?: Blood,
];

const SHUNT_NAMES: Partial<Record<string, string[]>> = {
  mbt: ['mB-T shunt', 'Shunt'],
  sano: ['Sano conduit', 'Sano'],
  hybrid: ['Stented duct', 'Duct'],
};

/** A result as text, or its change. A result that the other run lacks, such as a closed shunt's flow, was 0. */
function figure(
  { results, changeFrom }: HeartView,
  key: ResultKey,
  decimals = RESULTS[key].decimals,
): string {
  const value = results?.[key];
  if (value === null || value === undefined || !Number.isFinite(value)) return '?';
  if (!changeFrom) return fixed(value, decimals);
  const before = changeFrom[key] ?? (['Flows', 'Gradients'].includes(RESULTS[key].group) ? 0 : NaN);
  if (!Number.isFinite(before)) return '?';
  // No change keeps a sign too, or it would read as a saturation of 0%.
  return signed(value - before, decimals).replace(/^0/, '+0');
}

/** The labels of this heart, the most important first. */
export function heartLabels(view: HeartView): HeartLabel[] {
  const has = anatomyOf(view.inputs);
  const stage = CIRCULATIONS[has.circulation].stage;
  const hybrid = has.circulation === 'hybrid';
  const measured = view.results !== undefined;

  const whole = (key: ResultKey): string => figure(view, key, 0);
  // A catheter report gives whole millimetres, but a change in a venous pressure is often less than one.
  const fine = (key: ResultKey): string => (view.changeFrom ? figure(view, key) : whole(key));
  const pressure = (text: string): Reading => ({ text, unit: 'mmHg' });
  const mean = (key: ResultKey): Reading => pressure(`(${fine(key)})`);
  const flow = (key: ResultKey): Reading => ({ text: figure(view, key), unit: 'l/min' });
  const sat = (blood: Blood): Reading => ({ text: `${whole(`${blood}Sat`)}%` });
  const narrowing = hybrid ? 'band' : 'stenosis';
  const gradient = (key: ResultKey, word = hybrid ? 'band' : 'grad'): Reading =>
    pressure(`${word} ${fine(key)}`);
  const named = (name: string, narrow: boolean, lesion: string): string[] =>
    narrow && !measured ? [`${name} ${lesion}`, lesion === 'band' ? 'Band' : name] : [name];
  const shuntNames = SHUNT_NAMES[has.circulation];

  // prettier-ignore
  const drafts: (Draft | false | undefined)[] = [
    ['ventricle', 'ventriclePressure', ['Ventricle', 'Vent'], [pressure(`${whole('ventricleSys')}/${whole('ventricleEdp')}`), sat('ventricle')], 'ventricle'],
    ['atrium', 'atriumPressure', ['Atrium', 'Atr'], [mean('atriumMean'), sat('atrium')], 'atrium'],
    ['aorta', 'aortaPressure', measured || hybrid ? ['Aorta', 'Ao'] : ['Neo-aorta', 'Aorta'], [pressure(`${whole('aortaSys')}/${whole('aortaDia')} (${whole('aortaMean')})`), sat('aorta')], 'aorta'],
    shuntNames && ['shunt', 'shuntFlow', shuntNames, [flow('shuntFlow')]],
    has.pump && ['pump', 'paPressure', ['Pump'], [gradient('tcpcGradient')]],
    measured && ['pa', 'paPressure', ['PA'], [mean('paMean'), sat('pa')], 'pa'],
    ['svc', 'svcFlow', named('SVC', has.svcStenosis, 'stenosis'), [flow('svcFlow'), (stage === 2 || has.svcStenosis) && mean('svcPressure'), sat('svc')], 'svc'],
    ['ivc', 'ivcFlow', named('IVC', has.ivcStenosis, 'stenosis'), [flow('ivcFlow'), sat('ivc')], 'ivc'],
    has.fenestration && ['fenestration', 'fenestrationFlow', ['Fenestration', 'Fenes', 'Fen'], [flow('fenestrationFlow')]],
    
    measured ? ['caval', 'cavalPressure', ['Caval'], [mean('cavalPressure')]] : stage === 3 && ['caval', 'cavalPressure', ['Conduit'], []],
    ['rpa', 'rpaFlow', named('RPA', has.rpaStenosis, narrowing), [flow('rpaFlow'), has.rpaStenosis && gradient('rpaGradient')]],
    ['lpa', 'lpaFlow', named('LPA', has.lpaStenosis, narrowing), [flow('lpaFlow'), has.lpaStenosis && gradient('lpaGradient')]],
    has.coarctation && ['coarctation', 'descendingAortaPressure', ['Coarctation', 'Coarc'], [gradient('coarctationGradient', 'grad')]],
    has.apCollateral && ['apCollateral', 'apCollateralFlow', ['A-P collateral', 'A-P coll', 'APC'], [flow('apCollateralFlow')]],
    has.svcCollateral && ['svcCollateral', 'svcCollateralFlow', ['SVC collateral', 'SVC coll', 'Coll'], [flow('svcCollateralFlow')]],
    has.ivcCollateral && ['ivcCollateral', 'ivcCollateralFlow', ['IVC collateral', 'IVC coll', 'Coll'], [flow('ivcCollateralFlow')]],
    ['liver', 'liverPressure', ['Liver'], [mean('liverPressure')]],
    ['rpv', 'rpvFlow', ['RPV'], [sat('rpv')], 'rpv'],
    ['lpv', 'lpvFlow', ['LPV'], [sat('lpv')], 'lpv'],
    measured && ['loop', 'loop', ['EF'], [{ text: `${whole('ef')}%` }]],
    has.avRegurgitation && ['regurgitation', 'inflow', ['AV regurgitation', 'AV regurg', 'AVVR'], []],
  ];
  const spots = spotsOf(has);
  return drafts
    .filter((draft) => draft !== false && draft !== undefined)
    .map(([id, plot, names, readings, blood]) => ({
      id,
      plot,
      names,
      readings: measured ? readings.filter((reading) => reading !== false) : [],
      blood: measured ? blood : undefined,
      spots: spots[id],
    }));
}
