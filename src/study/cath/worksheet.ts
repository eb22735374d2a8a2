// The Fick worksheet, as it would be done by hand. No model takes part.
import { ROOM_AIR } from '../../vocabulary/blood.js';
import type { Inputs, Settings } from '../../vocabulary/inputs.js';
import { RESULT_KEYS, RESULTS } from '../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { compact, listOf } from '../../base/text.js';
import { bloodsOf } from './bloods.js';
import type { Blood } from './bloods.js';
import type { Estimate } from './oxygen-use.js';
import { pressuresOf } from './pressures.js';
import { amountOf } from './report-sites.js';
import {
  completed,
  differencesOf,
  disagreements,
  flowsByFick,
  measuredFlows,
  NAMES,
  resistances,
  short,
  two,
} from './steps.js';
import type { Fick, Step, Steps } from './steps.js';

export interface Worksheet {
  readonly fick: Fick;
  readonly steps: readonly Step[];
  /** Those that the steps use. */
  readonly bloods: readonly Blood[];
  /** g/dl */
  readonly hb: number;
  /** Whole sentences. */
  readonly assumptions: readonly string[];
  readonly doubts: readonly string[];
}

function calculate(inputs: Inputs, typed: Settings, measured: Measured, estimate: Estimate): Worksheet {
  const { circulation, hb, fio2 } = inputs;
  const doubts: string[] = [];
  const bloods = bloodsOf(inputs, typed, measured);
  const differences = differencesOf(bloods, hb, doubts);
  const otherwise = completed(measuredFlows(inputs, measured));

  const given = measured.o2Consumption ?? (typed.vo2 === undefined ? undefined : inputs.vo2);
  const forEachMl = flowsByFick(inputs, 1, differences);
  const [backwards] = (['qsi', 'qpi'] as const).flatMap((key) => {
    const [flow, share] = [otherwise[key]?.value, forEachMl[key]?.value];
    return flow && share
      ? {
          formula: `${NAMES[key]} x O2 a litre`,
          working: `${two(flow)} x ${short(1 / share)}`,
          value: flow / share,
        }
      : [];
  });
  const vo2 =
    given === undefined
      ? (backwards ?? { working: 'assumed', value: estimate.value })
      : { working: 'measured', value: given };

  const byFick = flowsByFick(inputs, vo2.value, differences);
  // Measured flows fill in what the saturations do not give. The ratio must be that of the two flows shown.
  const flows = completed({
    qpi: byFick.qpi ?? otherwise.qpi,
    qsi: byFick.qsi ?? otherwise.qsi,
    qpQs: byFick.qpQs ?? (byFick.qpi && otherwise.qsi ? undefined : otherwise.qpQs),
  });
  const known = { aortaMean: typed.map, atriumMean: typed.sap };
  const pressures = pressuresOf(
    circulation,
    {
      ...Object.fromEntries(Object.entries(known).filter(([, value]) => typeof value === 'number')),
      ...measured,
    },
    flows.qpQs?.value,
  );
  const all: Steps = { vo2, ...flows, ...resistances(pressures, measured, flows, doubts) };

  const { aorta, pulmonaryVein, toLungs, venous } = bloods;
  const usesBloods = differences.some(Boolean);
  const used = usesBloods
    ? [
        ...new Map(
          [pulmonaryVein, aorta, toLungs, venous].flatMap((each) => (each ? [[each.name, each]] : [])),
        ).values(),
      ]
    : [];
  const usedPressures = [
    ...(all.tpg?.formula ? [pressures.pa, pressures.leftAtrium] : []),
    ...(all.svri ? [pressures.aorta, pressures.systemicVeins] : []),
  ];
  const assumptions = [
    vo2.working === 'assumed' && estimate.words,
    vo2.working === 'assumed' && (byFick.qpi ?? byFick.qsi) && estimate.caveat,
    usesBloods && typed.hb === undefined && `Hb is assumed to be ${compact(hb)} g/dl.`,
    ...[...used, ...usedPressures].map((each) => each?.assumption),
    usesBloods &&
      (fio2 > ROOM_AIR
        ? `On ${compact(fio2)}% oxygen, dissolved oxygen counts. Each PO2${measured.pao2 ? " but the aorta's" : ''} is assumed from its saturation, up to that of the air in the lungs.`
        : 'In room air, dissolved oxygen is left out.'),
  ];
  const keys = ['vo2', 'qpi', 'qsi', 'qpQs', 'tpg', 'pvri', 'svri'] as const;
  // The ratio comes before a flow that is worked out from it.
  const order = all.qsi?.formula?.includes('Qp/Qs') ? keys.with(2, 'qpQs').with(3, 'qsi') : keys;
  return {
    fick: Object.fromEntries(keys.map((key) => [key, all[key]?.value ?? null])) as Fick,
    steps: order.flatMap((key) => (all[key] ? { key, ...all[key] } : [])),
    bloods: used,
    hb,
    assumptions: [...new Set(assumptions.filter((each) => typeof each === 'string'))],
    doubts: [...new Set([...doubts, ...disagreements(inputs, byFick, otherwise)])],
  };
}

// prettier-ignore
const MEAN_PRESSURES: readonly ResultKey[] = ['aortaMean', 'paMean', 'atriumMean', 'wedgePressure', 'svcPressure', 'cavalPressure', 'liverPressure'];
const NUDGE = 1e-4;

/** `typed` are the inputs that someone set. `estimate` serves if VO2 was not measured, and no measured flow gives it. */
export function workOut(inputs: Inputs, typed: Settings, measured: Measured, estimate: Estimate): Worksheet {
  const worksheet = calculate(inputs, typed, measured, estimate);
  // A sample is unused if no answer moves with it, which stays true whatever the formulas become.
  const unused = RESULT_KEYS.flatMap((key) => {
    const [value, { group, label }] = [measured[key], RESULTS[key]];
    if (value === undefined || (group !== 'Saturations' && !MEAN_PRESSURES.includes(key))) return [];
    const { steps } = calculate(inputs, typed, { ...measured, [key]: value + NUDGE }, estimate);
    const isUnused = worksheet.steps.every((step, at) => step.value === steps[at]?.value);
    return isUnused ? `${label} ${amountOf(key, value)}` : [];
  });
  if (unused.length === 0) return worksheet;
  const [are, them] = unused.length > 1 ? ['are', 'them'] : ['is', 'it'];
  const note = `${listOf(unused)} ${are} not used in the worksheet. Only the simulated patient is matched to ${them}.`;
  return { ...worksheet, assumptions: [...worksheet.assumptions, note] };
}
