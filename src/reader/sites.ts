// Results for the ear, a sentence for each site.
import { formatResult, RESULT_KEYS, RESULTS } from '../vocabulary/results.js';
import type { ResultGroup, ResultKey, Results } from '../vocabulary/results.js';
import { fold, lowerFirst } from '../base/text.js';
import { amount } from './speech.js';

export interface Site {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Each result, and what it is called within the site. Left blank, it goes by its own name. */
  readonly parts: Partial<Record<ResultKey, string>>;
}

function wholeGroup(name: string, group: ResultGroup): Site {
  return {
    name,
    parts: Object.fromEntries(
      RESULT_KEYS.filter((key) => RESULTS[key].group === group).map((key) => [key, '']),
    ),
  };
}

export const SITES = {
  aorta: {
    name: 'Aorta',
    aliases: ['spo2', 'sao2', 'blood pressure'],
    parts: { aortaSys: 'systolic', aortaDia: 'diastolic', aortaMean: 'mean', aortaSat: 'saturation' },
  },
  output: { name: 'Output', parts: { coi: '', qs: '', qpQs: '', o2Delivery: '' } },
  pa: {
    name: 'Pulmonary artery',
    parts: { paMax: 'highest', paMin: 'lowest', paMean: 'mean', paSat: 'saturation' },
  },
  atrium: {
    name: 'Atrium',
    parts: { atriumMax: 'highest', atriumMin: 'lowest', atriumMean: 'mean', atriumSat: 'saturation' },
  },
  ventricle: {
    name: 'Ventricle',
    parts: {
      ventricleSys: 'systolic',
      ventricleEdp: 'end-diastolic',
      ventricleSat: 'saturation',
      ef: '',
      edv: '',
      edvi: '',
      esv: '',
      strokeWork: '',
      outflowGradient: '',
    },
  },
  svc: {
    name: 'Superior vena cava',
    parts: { svcPressure: 'pressure', svcFlow: 'flow', svcSat: 'saturation' },
  },
  ivc: {
    name: 'Inferior vena cava',
    aliases: ['caval', 'cvp'],
    parts: { cavalPressure: '', ivcFlow: 'flow', ivcSat: 'saturation' },
  },
  liver: { name: 'Liver', parts: { liverPressure: 'pressure' } },
  lungs: {
    name: 'Lungs',
    aliases: ['pulmonary veins'],
    parts: {
      rpaFlow: '',
      lpaFlow: '',
      antegradeLungFlow: '',
      rpvSat: '',
      lpvSat: '',
      tpg: '',
      wedgePressure: '',
    },
  },
  shunt: { name: 'Shunt', aliases: ['duct'], parts: { shuntFlow: 'flow' } },
  fenestration: { name: 'Fenestration', parts: { fenestrationFlow: 'flow' } },
  collaterals: {
    name: 'Collaterals',
    parts: { apCollateralFlow: '', svcCollateralFlow: '', ivcCollateralFlow: '', cavalCollateralFlow: '' },
  },
  gradients: wholeGroup('Gradients', 'Gradients'),
  oxygen: wholeGroup('Oxygen', 'Oxygen'),
  body: wholeGroup('Whole body', 'Whole body'),
  veins: {
    name: 'Veins',
    parts: { svcPressure: '', cavalPressure: '', mixedVenousSat: '', avDifference: '' },
  },
  coronaries: {
    name: 'Coronaries',
    aliases: ['coronary'],
    parts: { coronaryPerfusion: 'perfusion pressure' },
  },
} satisfies Record<string, Site>;

export function findSpokenSite(name: string): Site | undefined {
  const sites: [string, Site][] = Object.entries(SITES);
  return sites.find(([key, { name: full, aliases = [] }]) =>
    [key, full, ...aliases].some((each) => fold(each) === fold(name)),
  )?.[1];
}

/** "Aorta: systolic 78, diastolic 31, mean 55 millimetres of mercury; saturation 74 percent." */
export function siteSentence({ name, parts }: Site, results: Results): string {
  const keys = (Object.keys(parts) as ResultKey[]).filter((key) => results[key] !== null);
  if (keys.length === 0) return `${name}: none in this circulation.`;
  const clauses = keys.map((key, at) => {
    const { spoken, unit } = RESULTS[key];
    const clause = `${parts[key] || lowerFirst(spoken)} ${formatResult(key, results[key])}`;
    // Neighbours in one unit say it once.
    const next = keys.at(at + 1);
    return next && RESULTS[next].unit === unit ? `${clause},` : amount(clause, unit) + (next ? ';' : '.');
  });
  return `${name}: ${clauses.join(' ')}`;
}
