// What is written at each site of the heart.
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { fixed, signed } from '../../base/text.js';
import type { PlotKey } from '../../vocabulary/traces.js';
import { anatomyOf } from './anatomy.js';
import type { Anatomy } from './anatomy.js';
import { figureOf } from './figure.js';
import type { Blood } from './saturation.js';
import type { Site, Spot } from './shapes.js';
import type { HeartView } from './view.js';
import { DRAWINGS, lesionsIn, pinchOf } from './lesions.js';
import type { NarrowedVessel } from './lesions.js';
import { LESIONS } from '../../vocabulary/lesions.js';
import type { LesionKey } from '../../vocabulary/lesions.js';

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

type Draft = readonly [plot: PlotKey, names: readonly string[], readings: (Reading | false)[], blood?: Blood];

/** A result as text, or its change. A result that the other run lacks, such as a closed shunt's flow, was 0. */
function figure({ results, sampled, changeFrom }: HeartView, key: ResultKey, decimals: number): string {
  const value = (results ?? sampled)?.[key];
  if (value === null || value === undefined || !Number.isFinite(value)) return '?';
  if (!changeFrom) return fixed(value, decimals);
  const before = changeFrom[key] ?? (['Flows', 'Gradients'].includes(RESULTS[key].group) ? 0 : NaN);
  if (!Number.isFinite(before)) return '?';
  // No change keeps a sign too, or it would read as a saturation of 0%.
  return signed(value - before, decimals).replace(/^0/, '+0');
}

function shuntNames(has: Anatomy): string[] {
  if (has.blockedShunt) return [`Blocked ${has.archShunt ? 'shunt' : 'conduit'}`, 'Blocked'];
  if (has.archShunt) return ['mB-T shunt', 'Shunt'];
  if (has.ventricleShunt) return ['Sano conduit', 'Sano'];
  if (has.closedDuct) return ['Closed duct', 'Closed'];
  return has.stent ? ['Stented duct', 'Duct'] : ['Duct'];
}

/** The labels of this heart, the most important first. */
export function heartLabels(view: HeartView): HeartLabel[] {
  const has = anatomyOf(view.inputs);
  const measured = view.results !== undefined;
  const sparse = view.sparse === true || !measured;
  const hasFigures = measured || view.sampled !== undefined;

  const whole = (key: ResultKey): string => figure(view, key, 0);
  const exact = (key: ResultKey): string => figure(view, key, RESULTS[key].decimals);
  // A catheter report gives whole millimetres, but a change in a venous pressure is often less than one.
  const fine = (key: ResultKey): string => (view.changeFrom ? exact(key) : whole(key));
  const pressure = (text: string): Reading => ({ text, unit: 'mmHg' });
  const mean = (key: ResultKey): Reading => pressure(`(${fine(key)})`);
  const flow = (key: ResultKey): Reading => ({ text: exact(key), unit: 'l/min' });
  const sat = (blood: Blood): Reading => ({ text: `${whole(`${blood}Sat`)}%` });
  const gradient = (key: ResultKey, word = has.branchBands ? 'band' : 'grad'): Reading =>
    pressure(`${word} ${fine(key)}`);
  const sizeOf = (key?: LesionKey, word?: string): Reading | false => {
    const result = key && LESIONS[key].measuredBy;
    if (result && RESULTS[result].group === 'Pressures') return mean(result);
    return !!result && (RESULTS[result].group === 'Flows' ? flow(result) : gradient(result, word));
  };
  const named = (name: string, vessel: NarrowedVessel, lesion = 'stenosis'): string[] =>
    pinchOf(vessel, has) && !measured ? [`${name} ${lesion}`, lesion === 'band' ? 'Band' : name] : [name];
  const narrowing = has.branchBands ? 'band' : 'stenosis';
  /** The lesions that have a label of their own, with a figure in it or with none. */
  const lesions = (withFigure: boolean): Partial<Record<Site, Draft>> =>
    Object.fromEntries(
      lesionsIn(has).flatMap((key) => {
        const [{ shown }, size] = [DRAWINGS[key], sizeOf(key, 'grad')];
        if (typeof shown === 'string' || 'pinches' in shown || withFigure !== (size !== false)) return [];
        const behind = key === 'atrialSeptum' && pressure(`LA (${fine('wedgePressure')})`);
        return [[key, [shown.plot, (!measured && shown.unmeasured) || shown.names, [size, behind]]]];
      }),
    );
  // Samples come one at a time, so the mean may be known without the pulse.
  const pulse = [`${whole('aortaSys')}/${whole('aortaDia')}`, `(${whole('aortaMean')})`];
  const arterial = pressure(pulse.filter((text) => !sparse || /\d/.test(text)).join(' '));
  // IVC flow counts the liver's, which an azygos vein does not carry.
  const ivcReadings = has.azygos
    ? [sat('ivc'), { ...flow('ivcFlow'), text: `with liver ${exact('ivcFlow')}` }]
    : [flow('ivcFlow'), sat('ivc')];
  const rebuilt = has.aorta && !has.bandedTrunk && !has.azygos;

  // prettier-ignore
  const drafts: Partial<Record<Site, Draft | false>> = {
    ventricle: ['ventriclePressure', ['Ventricle', 'Vent'], [pressure(`${whole('ventricleSys')}/${whole('ventricleEdp')}`), sat('ventricle')], 'ventricle'],
    atrium: ['atriumPressure', ['Atrium', 'Atr'], [mean('atriumMean'), sat('atrium')], 'atrium'],
    aorta: ['aortaPressure', hasFigures || !rebuilt ? ['Aorta', 'Ao'] : ['Neo-aorta', 'Aorta'], [arterial, sat('aorta')], 'aorta'],
    shunt: [has.closedDuct ? 'descendingAortaPressure' : 'shuntFlow', shuntNames(has), [!has.closedDuct && !has.blockedShunt && flow('shuntFlow')]],
    trunk: ['antegradeLungFlow', has.bandedTrunk ? ['PA band', 'Band'] : ['Antegrade flow', 'Antegrade', 'MPA'], [flow('antegradeLungFlow')]],
    pump: ['paPressure', ['Pump'], [gradient('tcpcGradient')]],
    pa: hasFigures && ['paPressure', ['PA'], [mean('paMean'), sat('pa')], 'pa'],
    svc: ['svcFlow', named('SVC', 'svc'), [flow('svcFlow'), (sparse || (has.svcToLungs && !has.conduit) || has.svcStenosis) && mean('svcPressure'), sat('svc')], 'svc'],
    ivc: ['ivcFlow', [...(has.azygos ? named('Azygos', 'ivc') : []), ...named('IVC', 'ivc')], ivcReadings, 'ivc'],
    fenestration: ['fenestrationFlow', ['Fenestration', 'Fenes', 'Fen'], [flow('fenestrationFlow')]],
    caval: (hasFigures || has.conduit) && ['cavalPressure', hasFigures ? ['Caval', 'Cav'] : ['Conduit'], [mean('cavalPressure')]],
    rpa: ['rpaFlow', named('RPA', 'rpa', narrowing), [flow('rpaFlow'), sizeOf(pinchOf('rpa', has)?.key)]],
    lpa: ['lpaFlow', named('LPA', 'lpa', narrowing), [flow('lpaFlow'), sizeOf(pinchOf('lpa', has)?.key), sparse && !has.atrialSeptum && gradient('wedgePressure', 'wedge')]],
    ...lesions(true),
    liver: ['liverPressure', ['Liver'], [mean('liverPressure')]],
    rpv: ['rpvFlow', named('RPV', 'rpv'), [sat('rpv'), sizeOf(pinchOf('rpv', has)?.key, 'grad')], 'rpv'],
    lpv: ['lpvFlow', named('LPV', 'lpv'), [sat('lpv'), sizeOf(pinchOf('lpv', has)?.key, 'grad')], 'lpv'],
    loop: measured && ['loop', ['EF'], [{ text: `${whole('ef')}%` }]],
    ...lesions(false),
  };
  const drawn = figureOf(has);
  // A label comes with the part that gives it a spot.
  const labels = (Object.keys(drafts) as Site[]).flatMap((id) => {
    const [draft, spots] = [drafts[id], drawn.spots[id]];
    if (!draft || !spots) return [];
    const [plot, names, all, blood] = draft;
    const readings = all.filter((each) => each !== false).filter(({ text }) => !sparse || /\d/.test(text));
    return {
      id,
      plot,
      names,
      readings,
      blood: readings.some(({ unit }) => !unit) ? blood : undefined,
      spots,
    };
  });
  // Among samples, a bare name gives way to a figure.
  const isBare = ({ readings }: HeartLabel): number => Number(sparse && readings.length === 0);
  return labels.sort((a, b) => isBare(a) - isBare(b));
}
