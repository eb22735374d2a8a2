// What is written at each site of the heart.
import { RESULTS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { fixed, signed } from '../../case/text.js';
import type { PlotKey } from '../../case/traces.js';
import { anatomyOf } from './anatomy.js';
import { figureOf } from './figure.js';
import type { Blood } from './saturation.js';
import type { Site, Spot } from './shapes.js';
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

type Draft = readonly [plot: PlotKey, names: string[], readings: (Reading | false)[], blood?: Blood];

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
  const measured = view.results !== undefined;

  const whole = (key: ResultKey): string => figure(view, key, 0);
  // A catheter report gives whole millimetres, but a change in a venous pressure is often less than one.
  const fine = (key: ResultKey): string => (view.changeFrom ? figure(view, key) : whole(key));
  const pressure = (text: string): Reading => ({ text, unit: 'mmHg' });
  const mean = (key: ResultKey): Reading => pressure(`(${fine(key)})`);
  const flow = (key: ResultKey): Reading => ({ text: figure(view, key), unit: 'l/min' });
  const sat = (blood: Blood): Reading => ({ text: `${whole(`${blood}Sat`)}%` });
  const narrowing = has.branchBands ? 'band' : 'stenosis';
  const gradient = (key: ResultKey, word = has.branchBands ? 'band' : 'grad'): Reading =>
    pressure(`${word} ${fine(key)}`);
  const named = (name: string, narrow: boolean, lesion: string): string[] =>
    narrow && !measured ? [`${name} ${lesion}`, lesion === 'band' ? 'Band' : name] : [name];
  const shuntNames = has.duct
    ? ['Stented duct', 'Duct']
    : has.archShunt
      ? ['mB-T shunt', 'Shunt']
      : ['Sano conduit', 'Sano'];

  // prettier-ignore
  const drafts: Partial<Record<Site, Draft | false>> = {
    ventricle: ['ventriclePressure', ['Ventricle', 'Vent'], [pressure(`${whole('ventricleSys')}/${whole('ventricleEdp')}`), sat('ventricle')], 'ventricle'],
    atrium: ['atriumPressure', ['Atrium', 'Atr'], [mean('atriumMean'), sat('atrium')], 'atrium'],
    aorta: ['aortaPressure', measured || has.duct ? ['Aorta', 'Ao'] : ['Neo-aorta', 'Aorta'], [pressure(`${whole('aortaSys')}/${whole('aortaDia')} (${whole('aortaMean')})`), sat('aorta')], 'aorta'],
    shunt: ['shuntFlow', shuntNames, [flow('shuntFlow')]],
    pump: ['paPressure', ['Pump'], [gradient('tcpcGradient')]],
    pa: measured && ['paPressure', ['PA'], [mean('paMean'), sat('pa')], 'pa'],
    svc: ['svcFlow', named('SVC', has.svcStenosis, 'stenosis'), [flow('svcFlow'), ((has.svcToLungs && !has.conduit) || has.svcStenosis) && mean('svcPressure'), sat('svc')], 'svc'],
    ivc: ['ivcFlow', named('IVC', has.ivcStenosis, 'stenosis'), [flow('ivcFlow'), sat('ivc')], 'ivc'],
    fenestration: ['fenestrationFlow', ['Fenestration', 'Fenes', 'Fen'], [flow('fenestrationFlow')]],
    caval: (measured || has.conduit) && ['cavalPressure', [measured ? 'Caval' : 'Conduit'], [mean('cavalPressure')]],
    rpa: ['rpaFlow', named('RPA', has.rpaStenosis, narrowing), [flow('rpaFlow'), has.rpaStenosis && gradient('rpaGradient')]],
    lpa: ['lpaFlow', named('LPA', has.lpaStenosis, narrowing), [flow('lpaFlow'), has.lpaStenosis && gradient('lpaGradient')]],
    coarctation: has.coarctation && ['descendingAortaPressure', ['Coarctation', 'Coarc'], [gradient('coarctationGradient', 'grad')]],
    apCollateral: ['apCollateralFlow', ['A-P collateral', 'A-P coll', 'APC'], [flow('apCollateralFlow')]],
    svcCollateral: ['svcCollateralFlow', ['SVC collateral', 'SVC coll', 'Coll'], [flow('svcCollateralFlow')]],
    ivcCollateral: ['ivcCollateralFlow', ['IVC collateral', 'IVC coll', 'Coll'], [flow('ivcCollateralFlow')]],
    liver: ['liverPressure', ['Liver'], [mean('liverPressure')]],
    rpv: ['rpvFlow', ['RPV'], [sat('rpv')], 'rpv'],
    lpv: ['lpvFlow', ['LPV'], [sat('lpv')], 'lpv'],
    loop: measured && ['loop', ['EF'], [{ text: `${whole('ef')}%` }]],
    avRegurgitation: ['inflow', ['AV regurgitation', 'AV regurg', 'AVVR'], []],
  };
  const drawn = figureOf(has);
  // A label comes with the part that gives it a spot.
  return (Object.keys(drafts) as Site[]).flatMap((id) => {
    const [draft, spots] = [drafts[id], drawn.spots[id]];
    if (!draft || !spots) return [];
    const [plot, names, all, blood] = draft;
    const readings = measured ? all.filter((reading) => reading !== false) : [];
    return { id, plot, names, readings, blood: measured ? blood : undefined, spots };
  });
}
