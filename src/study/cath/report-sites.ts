// Sites that a catheter report has and the model has no result for, such as each branch PA.
import { InputError } from '../../base/errors.js';
import { compact, fold, quote } from '../../base/text.js';
import { readMeasurement } from '../../grammar/measurements.js';
import { resultsNamed, unitIn } from '../../grammar/names.js';
import { isBlank } from '../../grammar/parse.js';
import { parseResult } from '../../grammar/result-value.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { findConversion, withUnit } from '../../vocabulary/units.js';

export type Entry = readonly [name: string, raw: string];
export type Kind = 'pressure' | 'saturation';

export interface ReportSite {
  /** The first is its label. */
  readonly names: readonly string[];
  /** The results that its samples speak for. */
  readonly pressure?: ResultKey;
  readonly saturation?: ResultKey;
  /** For a branch PA, the result that its pressure gives beside the main PA's. */
  readonly gradient?: ResultKey;
  /** It only stands in for a direct measurement. */
  readonly isIndirect?: true;
  /** Its saturation is one of the model's results, and is read as that. */
  readonly hasOwnSaturation?: true;
}

// prettier-ignore
export const REPORT_SITES = {
  rpa: { names: ['RPA', 'right PA', 'right pulmonary artery'], pressure: 'paMean', saturation: 'paSat', gradient: 'rpaGradient' },
  lpa: { names: ['LPA', 'left PA', 'left pulmonary artery'], pressure: 'paMean', saturation: 'paSat', gradient: 'lpaGradient' },
  pvw: { names: ['Pulmonary venous wedge', 'pulmonary vein wedge', 'PV wedge', 'PVW'], pressure: 'paMean', isIndirect: true },
  rpvw: { names: ['Right pulmonary venous wedge', 'right pulmonary vein wedge', 'RPV wedge', 'RPVW'], pressure: 'paMean', gradient: 'rpaGradient', isIndirect: true },
  lpvw: { names: ['Left pulmonary venous wedge', 'left pulmonary vein wedge', 'LPV wedge', 'LPVW'], pressure: 'paMean', gradient: 'lpaGradient', isIndirect: true },
  rpcw: { names: ['Right PA wedge', 'right wedge', 'RPA wedge', 'RPCW', 'RPAW'], pressure: 'wedgePressure' },
  lpcw: { names: ['Left PA wedge', 'left wedge', 'LPA wedge', 'LPCW', 'LPAW'], pressure: 'wedgePressure' },
  la: { names: ['LA', 'left atrium', 'left atrial', 'pulmonary venous atrium'], pressure: 'wedgePressure', saturation: 'atriumSat' },
  pv: { names: ['Pulmonary vein', 'PV'], pressure: 'wedgePressure', hasOwnSaturation: true },
  rpv: { names: ['RPV', 'right pulmonary vein'], pressure: 'wedgePressure', hasOwnSaturation: true },
  lpv: { names: ['LPV', 'left pulmonary vein'], pressure: 'wedgePressure', hasOwnSaturation: true },
  rupv: { names: ['RUPV', 'right upper pulmonary vein'], pressure: 'wedgePressure', saturation: 'rpvSat' },
  rlpv: { names: ['RLPV', 'right lower pulmonary vein'], pressure: 'wedgePressure', saturation: 'rpvSat' },
  lupv: { names: ['LUPV', 'left upper pulmonary vein'], pressure: 'wedgePressure', saturation: 'lpvSat' },
  llpv: { names: ['LLPV', 'left lower pulmonary vein'], pressure: 'wedgePressure', saturation: 'lpvSat' },
  highSvc: { names: ['High SVC'], pressure: 'svcPressure', saturation: 'svcSat' },
  lowSvc: { names: ['Low SVC'], pressure: 'svcPressure', saturation: 'svcSat' },
  rsvc: { names: ['Right SVC', 'RSVC'], pressure: 'svcPressure', saturation: 'svcSat' },
  lsvc: { names: ['Left SVC', 'LSVC'], pressure: 'svcPressure', saturation: 'svcSat' },
  innominate: { names: ['Innominate vein', 'innominate'], pressure: 'svcPressure', saturation: 'svcSat', isIndirect: true },
  dao: { names: ['Descending aorta', 'DAo', 'femoral artery', 'FA'], pressure: 'aortaMean', saturation: 'aortaSat' },
} as const satisfies Record<string, ReportSite>;

export interface SiteSample {
  readonly site: ReportSite;
  /** The result that it speaks for. */
  readonly key: ResultKey;
  /** A saturation, or a mean pressure. */
  readonly value: number;
  /** All that was typed, which may be a whole pulse. */
  readonly reading: Measured;
  /** "LPA 9 mmHg" */
  readonly words: string;
}

/** mmHg. No mean pressure in a vein, an atrium or a protected PA is higher, and no saturation there as low. */
export const HIGHEST_MEAN = 25;
/** Percent. No vein or atrium holds as many mmHg. */
export const LOWEST_SATURATION = 40;
/** mmHg. A smaller number in a PA may be a flow. */
export const LOWEST_PA_MEAN = 5;

const FORMS: readonly (readonly [Kind | undefined, RegExp])[] = [
  [undefined, /^(.+)$/],
  ['pressure', /^(?:mean)?(.+?)(?:mean)?(?:pressure|p)?$/],
  ['saturation', /^(.+?)(?:(?:o2|oxygen)?(?:sats?|saturation)|so2)$/],
];

function siteNamed(name: string): { site: ReportSite; kind?: Kind } | undefined {
  for (const [kind, form] of FORMS) {
    const stem = form.exec(fold(name.slice(0, 100)))?.[1];
    const site = Object.values(REPORT_SITES).find(({ names }) => names.some((each) => fold(each) === stem));
    if (site) return { site, kind };
  }
  return undefined;
}

/** What the value says that it is, by its unit or else by its size. */
function kindOf(
  { saturation, hasOwnSaturation, gradient, pressure }: ReportSite,
  raw: string,
): Kind | undefined {
  const unit = unitIn(raw);
  if (!(saturation ?? hasOwnSaturation) || /\d\s*\/\s*\d/.test(raw)) return 'pressure';
  if (unit !== '')
    return findConversion('percent', unit) ? 'saturation' : findConversion('mmHg', unit) && 'pressure';
  const value = Number(raw.replace(',', '.'));
  if (gradient) return value >= LOWEST_PA_MEAN && value <= HIGHEST_MEAN ? 'pressure' : undefined;
  if (pressure === 'aortaMean') return undefined;
  // A saturation may be typed as a fraction.
  return value >= LOWEST_SATURATION || (value > 0 && value < 1) ? 'saturation' : 'pressure';
}

/** Undefined for an entry that is no sample from one of these sites, such as the LPA's flow. */
export function readSiteSample([name, raw]: Entry): SiteSample | undefined {
  const named = siteNamed(name);
  if (!named || isBlank(raw)) return undefined;
  const { site, kind = kindOf(site, raw) } = named;
  const key = kind && site[kind];
  if (!key) {
    if (site.hasOwnSaturation || resultsNamed(name).length > 0) return undefined;
    throw new InputError(
      `${quote(name)} takes a pressure in mmHg${site.saturation ? ' or a saturation in %' : ''}. Give the unit with ${quote(raw)}.`,
    );
  }
  const { value } = parseResult(key, raw);
  const whole = key === 'paMean' ? 'PA pressure' : key === 'aortaMean' ? 'aortic pressure' : undefined;
  const reading = whole ? readMeasurement(whole, raw).measured : { [key]: value };
  return { site, key, value, reading, words: `${site.names[0]} ${amountOf(key, value)}` };
}

export function amountOf(key: ResultKey, value: number): string {
  return withUnit(compact(Number(value.toFixed(1))), RESULTS[key].unit);
}
