// For each measurement, the inputs that are candidates to be freed.
import {
  byVenousReturn,
  drainsToLungs,
  hasDevice,
  isDuctFed,
  isFontan,
  isParallel,
} from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import type { Baseline, InputKey } from '../../vocabulary/inputs.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { LESION_KEYS, LESIONS } from '../../vocabulary/lesions.js';

/** The most influential first. Inputs in an inner list are freed together. */
type Candidates = readonly (InputKey | readonly InputKey[])[];

/** Results that say much the same thing, so that however many are measured, they free one input. */
export type CandidateRow = readonly [
  results: readonly ResultKey[],
  first: Candidates,
  /** Freed only if the first cannot match: a lesion that nobody mentioned, or an input that is usually known. */
  reserve?: readonly InputKey[],
];

/** The results that show how much oxygen reaches the arteries. */
export const ARTERIAL: readonly ResultKey[] = ['aortaSat', 'ventricleSat', 'atriumSat', 'pao2'];

/** The veins alone rarely bring the lungs more of the body's flow than this, so a higher Qp/Qs points to collaterals. */
const HIGHEST_RATIO = { svcAlone: 0.65, allButLiver: 0.9 };
/** Points by which the pulmonary veins must differ for each lung to get a saturation of its own. */
const UNEQUAL_VEINS = 2;
/** mmHg. A wedge reads up to this much above the atrium with nothing in between. */
const WEDGE_ERROR = 2;

/** What sets pulmonary flow where the ventricle pumps to the lungs: a device, or else the lungs themselves. */
export function flowLimiter(circulation: Circulation): InputKey[] {
  if (hasDevice(circulation, 'bands')) return ['rpaStenosis', 'lpaStenosis'];
  if (hasDevice(circulation, 'band')) return ['band'];
  return hasDevice(circulation, 'shunt') && !isDuctFed(circulation) ? ['shunt'] : ['pvri'];
}

// prettier-ignore
function pressureRows({ circulation, pulsePressure }: Baseline, measured: Measured): CandidateRow[] {
  const { aortaSys, aortaDia, atriumMean, wedgePressure, paMean, tpg } = measured;
  const isSeptal = atriumMean !== undefined && (wedgePressure ?? 0) > atriumMean + WEDGE_ERROR;
  const veins = (vein: 'svc' | 'ivc'): Candidates => {
    const isKnown = (drainsToLungs(circulation, vein) ? (paMean ?? tpg) : (atriumMean ?? wedgePressure)) !== undefined;
    return isKnown ? [] : drainsToLungs(circulation, vein) ? ['pvri', 'sap'] : ['sap'];
  };
  const isUnprotected = isParallel(circulation) && flowLimiter(circulation).includes('pvri');
  const pulse: Candidates = ['map', 'pulsePressure', 'formFactor'];
  // Once the pulse's size is known, its two ends say one thing between them.
  const isPulseSized = Math.abs((aortaSys ?? NaN) - (aortaDia ?? NaN) - Number(pulsePressure)) < 1;
  return [
    [['wedgePressure'], isSeptal ? ['atrialSeptum'] : ['sap']],
    [['ventricleEdp', 'atriumMax', 'atriumMin'], ['sap'], ['stiffness', 'avRegurgitation']],
    [['tpg'], isUnprotected ? [] : ['pvri']],
    // With nothing to protect the lungs, their pressure is the aorta's and the duct's gradient.
    [['paMean', 'paMax', 'paMin'], isUnprotected ? ['map'] : ['pvri', 'sap'], isUnprotected ? ['shunt'] : []],
    [['svcPressure'], veins('svc'), ['svcStenosis']],
    [['cavalPressure', 'liverPressure'], isFontan(circulation) && measured.svcPressure !== undefined ? [] : veins('ivc'), ['ivcStenosis']],
    [['aortaSys'], pulse, ['svri', 'hr']],
    [['aortaDia', 'coronaryPerfusion'], isPulseSized ? [] : pulse, ['aorticRegurgitation', 'svri', 'hr']],
    [['ventricleSys'], (aortaSys ?? aortaDia) === undefined ? ['map', 'pulsePressure'] : [], [isDuctFed(circulation) ? 'shunt' : 'outflowStenosis']],
  ];
}

// prettier-ignore
function flowRows({ circulation, fenestration }: Baseline, measured: Measured): CandidateRow[] {
  const byReturn = <T>(none: T, some: T, all: T): T => byVenousReturn(circulation, none, some, all);
  const sum = (a?: number, b?: number): number | undefined => (a === undefined || b === undefined ? undefined : a + b);
  const [qp, qs] = [measured.qp ?? sum(measured.rpaFlow, measured.lpaFlow), measured.qs ?? sum(measured.svcFlow, measured.ivcFlow)];
  const ratio = measured.qpQs ?? (qp && qs ? qp / qs : undefined);
  const limiter = flowLimiter(circulation);
  const highest = HIGHEST_RATIO[drainsToLungs(circulation, 'ivc') ? 'allButLiver' : 'svcAlone'];
  const ratioCandidates = byReturn<Candidates>(
    [limiter, 'svri', 'pvri'],
    [(ratio ?? 1) > highest ? 'apCollateral' : 'quQl'],
    // In a Fontan the two flows differ only by what bypasses the lungs or the body.
    [(ratio ?? 1) >= 1 ? 'apCollateral' : fenestration ? 'pvri' : 'svcCollateral'],
  );
  const ratioReserve = byReturn<InputKey[]>(['apCollateral'], ['quQl', 'apCollateral', 'svcCollateral'], ['fenestration']);
  const lungFlows: ResultKey[] = ['qp', 'rpaFlow', 'lpaFlow', ...(isDuctFed(circulation) ? [] : (['shuntFlow'] as const))];
  if (isParallel(circulation)) lungFlows.push('antegradeLungFlow');
  const isPair = (a: ResultKey, b: ResultKey, total: ResultKey): boolean =>
    [a, b, total].filter((key) => measured[key] !== undefined).length > 1;
  const lungFlow: CandidateRow[] = qs !== undefined && ratio !== undefined
    ? [[['qpQs', ...lungFlows], ratioCandidates, ratioReserve]]
    : [[['qpQs'], ratioCandidates, ratioReserve], [lungFlows, byReturn<Candidates>([limiter, 'svri', 'pvri'], ['svri', 'quQl'], ['svri']), ['apCollateral']]];
  return [
    [['qs', 'qsi', 'svcFlow', 'ivcFlow', ...(isDuctFed(circulation) ? (['shuntFlow'] as const) : [])], ['svri'], ['map']],
    [['svcFlow', 'ivcFlow'], isPair('svcFlow', 'ivcFlow', 'qs') ? ['quQl'] : [], ['quQl']],
    ...lungFlow,
    [['rpaFlow', 'lpaFlow'], isPair('rpaFlow', 'lpaFlow', 'qp') ? ['qrQl'] : [], ['qrQl']],
    [['coi'], qs !== undefined && ratio !== undefined ? [] : byReturn<Candidates>(['svri', limiter], ['svri'], ['svri']), ['map', 'apCollateral']],
  ];
}

// prettier-ignore
function oxygenRows({ circulation, fenestration }: Baseline, measured: Measured): CandidateRow[] {
  const { rpvSat, lpvSat, svcSat, ivcSat, mixedVenousSat, paSat } = measured;
  const rightLessLeft = rpvSat === undefined || lpvSat === undefined ? 0 : rpvSat - lpvSat;
  const venousPa: ResultKey[] = isParallel(circulation) ? [] : ['paSat'];
  const mixed = mixedVenousSat ?? (drainsToLungs(circulation, 'ivc') ? paSat : undefined);
  const upper = svcSat ?? (drainsToLungs(circulation, 'ivc') || isParallel(circulation) ? undefined : paSat);
  const showsSplit = [upper, ivcSat, mixed].filter((each) => each !== undefined).length > 1;
  const arterial: Candidates = isParallel(circulation)
    ? ['vo2', flowLimiter(circulation), 'lungSat']
    : isFontan(circulation)
      ? ['lungSat', ...(fenestration ? (['vo2'] as const) : [])]
      : drainsToLungs(circulation, 'ivc') ? ['lungSat', 'quQl'] : ['vo2', 'quQl', 'lungSat'];
  return [
    // The pinker vein gives both lungs their saturation, and the other then its own.
    [['lpvSat', 'rpvSat'], ['lungSat']],
    [['rpvSat'], rightLessLeft < -UNEQUAL_VEINS ? ['rightLungSat'] : [], ['rightLungSat']],
    [['lpvSat'], rightLessLeft > UNEQUAL_VEINS ? ['leftLungSat'] : [], ['leftLungSat']],
    [['svcSat', 'ivcSat', 'mixedVenousSat', 'avDifference', 'omega', ...venousPa], ['vo2', 'svri'], ['hb']],
    [['svcSat', 'ivcSat', ...venousPa], showsSplit ? ['upperExtraction'] : [], ['upperExtraction']],
    [venousPa, [], ['apCollateral']],
    [[...ARTERIAL, ...(isParallel(circulation) ? (['paSat'] as const) : [])], arterial, ['hb', ...byVenousReturn<InputKey[]>(circulation, [], ['apCollateral'], [])]],
    [['cerebralNirs', 'somaticNirs', 'lactate'], ['vo2', 'svri'], ['hb']],
    [['paco2Reached', 'etco2', 'ph'], ['paco2']],
    [['o2Delivery'], ['svri', 'hb']],
    [['hbReached'], ['hb']],
  ];
}

/** The most direct measurements come first, so that each gets its own input. */
// prettier-ignore
export function candidateTable(baseline: Baseline, measured: Measured): CandidateRow[] {
  const { circulation } = baseline;
  const direct = {
    hr: 'hr', aortaMean: 'map', ef: 'ef', o2Consumption: 'vo2', totalSvri: 'svri', atriumMean: 'sap', respAmplitude: 'respAmplitude',
  } as const satisfies Partial<Record<ResultKey, InputKey>>;
  return [
    ...Object.entries(direct).map(([result, input]): CandidateRow => [[result as ResultKey], [input]]),
    ...LESION_KEYS.flatMap((key): CandidateRow[] => (LESIONS[key].measuredBy ? [[[LESIONS[key].measuredBy], [key]]] : [])),
    [['totalPvri'], hasDevice(circulation, 'bands') ? [flowLimiter(circulation), 'pvri'] : ['pvri']],
    [['fenestrationFlow'], ['fenestration'], ['pvri']],
    ...flowRows(baseline, measured),
    ...pressureRows(baseline, measured),
    [['edv', 'edvi', 'esv'], ['ef', 'svri'], ['hr', 'avRegurgitation']],
    [['strokeWork'], ['svri'], ['map', 'hr']],
    ...oxygenRows(baseline, measured),
  ];
}

/** Where a patient responds to a change differently from the model, the input of that run that can make up the difference. */
// prettier-ignore
export const RUN_CANDIDATES: readonly (readonly [results: readonly ResultKey[], input: InputKey, reserve?: 'reserve'])[] = [
  [['hr'], 'hr'],
  [['paMean', 'paMax', 'paMin', 'tpg', 'totalPvri', 'svcPressure', 'cavalPressure', 'qp', 'qpQs'], 'pvri'],
  [['aortaMean', 'aortaSys', 'aortaDia', 'totalSvri', 'qs', 'coi', 'qpQs'], 'svri'],
  [['atriumMean', 'wedgePressure', 'ventricleEdp'], 'addBlood'],
  // With no pump behind it, the lungs' pressure follows blood volume more than their resistance.
  [['paMean', 'svcPressure', 'cavalPressure', 'aortaMean', 'qs', 'coi'], 'addBlood', 'reserve'],
  [['ef', 'edv', 'edvi', 'esv'], 'contractility'],
  [['o2Consumption', 'svcSat', 'ivcSat', 'mixedVenousSat', 'avDifference'], 'vo2'],
];
