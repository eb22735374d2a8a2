// Each change, put into words.
import { CIRCULATIONS, drainsToLungs, isFontan, isParallel } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { DRUGS } from '../../vocabulary/drugs.js';
import { INPUTS } from '../../vocabulary/inputs.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import { formatInput } from '../../grammar/parse.js';
import { compact, listOf, lowerFirst } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import { CARE_WORDS, careName, drugWords } from './care.js';
import { amount, leverOf, valuesOf } from './levers.js';
import type { Cause } from './shares.js';

const VEINS = {
  svc: 'the superior vena cava',
  ivc: 'the inferior vena cava',
  hepatic: "the liver's veins",
} as const;
const LUNG_SOURCES = {
  arch: 'a shunt from the aorta',
  ventricle: 'a conduit from the ventricle',
  trunk: 'the pulmonary trunk',
} as const;

const operationName = (key: Circulation): string => (isFontan(key) ? 'Fontan' : CIRCULATIONS[key].label);

function operationWords({ circulation: from }: Inputs, { circulation: to, fenestration }: Inputs): string {
  const [{ lungsFedBy }, label] = [CIRCULATIONS[to], operationName(to)];
  const veins = (Object.keys(VEINS) as (keyof typeof VEINS)[]).filter(
    (vein) =>
      drainsToLungs(from, vein) !== drainsToLungs(to, vein) &&
      (vein !== 'hepatic' || drainsToLungs(from, 'ivc') === drainsToLungs(to, 'ivc')),
  );
  const outlet = drainsToLungs(to, veins[0]) ? 'lungs' : 'atrium';
  const drain = veins.length > 1 || veins[0] === 'hepatic' ? 'drain' : 'drains';
  const facts = [
    ...(veins.length > 0 ? [`${listOf(veins.map((vein) => VEINS[vein]))} ${drain} to the ${outlet}`] : []),
    ...(lungsFedBy !== 'veins'
      ? [`${LUNG_SOURCES[lungsFedBy]} feeds the lungs`]
      : isParallel(from)
        ? ['the ventricle no longer pumps to them']
        : []),
  ];
  const leak =
    isFontan(to) && amount(fenestration) > 0
      ? `, while a fenestration of ${withUnit(compact(amount(fenestration)), 'mm')} lets some blood skip them`
      : '';
  return facts.length > 0
    ? `in the ${label} circulation ${listOf(facts)}${leak}`
    : `the circulation is still a ${label}`;
}

/** Short, as the subject of a sentence. */
export function causeName(cause: Cause, run: Inputs): string {
  const name = plainName(cause, run);
  return cause in DRUGS && run[cause] === 0 ? `stopping ${name.replace(/^an? /, 'the ')}` : name;
}

function plainName(cause: Cause, run: Inputs): string {
  if (cause === 'circulation') return `the change to ${operationName(run.circulation)}`;
  const named: Partial<Record<Cause, string>> = {
    grow: 'growth',
    met: 'exercise',
    peep: 'PEEP',
    bolus: 'saline',
    transfuse: 'the transfusion',
    aceInhibitor: 'an ACE inhibitor',
    addBlood: run.addBlood < 0 ? 'lost blood' : 'added blood',
  };
  return (
    named[cause] ??
    careName(cause, run) ??
    leverOf(cause, run).width ??
    lowerFirst(INPUTS[cause].spoken.replace(/ index$/, ''))
  );
}

const FACTORS: readonly Cause[] = [
  'contractility',
  'stiffness',
  'aorticCompliance',
  'venousTone',
  'ventilation',
];

/** What was done, as a clause with its numbers. */
export function causeWords(cause: Cause, baseline: Inputs, run: Inputs): string {
  if (cause === 'circulation') return operationWords(baseline, run);
  const [from, to] = valuesOf(cause, baseline, run);
  const [a, b] = [amount(from), amount(to)];
  const { width, says } = leverOf(cause, run);
  const name = plainName(cause, run);
  const sized = (value: number): string => withUnit(compact(value), INPUTS[cause].unit);
  const { unit } = INPUTS[cause];
  // A narrowing is sized by its gradient, and a factor is a multiple.
  const span = `${says && unit === 'mmHg' ? 'its gradient goes ' : ''}from ${compact(a)} to ${sized(b)}${FACTORS.includes(cause) ? ' times the usual' : ''}`;

  if (cause in DRUGS) return drugWords(cause, name, a, b);
  const care = CARE_WORDS[cause];
  if (care && from !== to) return care({ ...baseline, [cause]: from }, { ...run, [cause]: to });
  if (INPUTS[cause].wordsOnly && from === to)
    return `the ${lowerFirst(INPUTS[cause].spoken)} stays ${formatInput(cause, to)}`;
  if (a === b) return `${name} is ${b > 0 && b < Infinity ? `held at ${sized(b)}` : 'left as it was'}`;
  if (cause === 'bolus' || cause === 'transfuse')
    return `the patient is given ${sized(b)} of ${cause === 'bolus' ? 'saline' : 'packed red cells'}`;
  if (cause === 'bleed') return b === 0 ? 'the bleeding stops' : `the patient bleeds at ${sized(b)}`;
  if (cause === 'ventilation' && b === 0) return 'breathing stops';
  if (cause === 'grow') return `the patient grows for ${sized(b)}`;
  if (cause === 'tilt')
    return `the patient is tilted ${b > 0 ? 'head-up' : 'head-down'} by ${sized(Math.abs(b))}`;
  if (cause === 'altitude') return `the patient goes up to ${sized(b)}`;
  if (cause === 'met') return `the patient exercises at ${sized(b)}`;
  if (cause === 'addBlood')
    return `the patient ${b > 0 ? 'is given' : 'loses'} ${sized(Math.abs(b))} of blood`;
  if (cause === 'pumpRpm') return `a pump in the Fontan junction turns at ${sized(b)}`;
  if (!width)
    return says ? `${says[b > a ? 0 : 1]} (${span})` : `${name} is ${b > a ? 'raised' : 'lowered'} ${span}`;
  if (b === 0 || b === Infinity) return `${width} is ${b === 0 ? 'closed' : 'opened fully'}`;
  if (a === 0 || a === Infinity) return `${width} is ${a === 0 ? 'opened' : 'narrowed'} to ${sized(b)}`;
  return `${width} is ${b > a ? 'wider' : 'narrower'} (${span})`;
}
