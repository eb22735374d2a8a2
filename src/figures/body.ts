// What the patient's own body did about a change, from the factors that each of its responses gave.
import { combined, isFailure, RESPONSES } from '../vocabulary/effects.js';
import type { Effect } from '../vocabulary/effects.js';
import { captures } from '../vocabulary/rhythms.js';
import type { Run } from '../vocabulary/run.js';
import { fixed, listOf } from '../base/text.js';

type Responding = Pick<Run, 'inputs' | 'results' | 'effects'>;

interface Deed {
  readonly short: string;
  /** A clause, fit to be read aloud. */
  readonly spoken: string;
}

/** A factor nearer to 1 than this is not worth a word. */
const NOTICEABLE = 0.02;
/** In ml for each m². */
const NOTICEABLE_VOLUME = 10;

function deedsOf({ inputs, results, effects = [] }: Responding): Deed[] {
  const own = effects.filter(({ cause }) => cause in RESPONSES);
  const by = (test: (cause: Effect['cause']) => boolean): ReturnType<typeof combined> =>
    combined(own.filter(({ cause }) => test(cause)));
  const all = by((cause) => !isFailure(cause));
  // Thick blood raises every resistance, but no vessel has tightened; and tissues may open what the nerves close.
  const nerves = by((cause) => cause !== 'viscosity' && cause !== 'autoregulation' && !isFailure(cause));
  const tissues = by((cause) => cause === 'autoregulation');
  const beds = ['upperResistance', 'legResistance', 'organResistance'] as const;
  const overBeds = (factors: typeof all): number =>
    Math.cbrt(beds.reduce((product, bed) => product * factors[bed], 1));

  const either = (factor: number, up: string, down: string, least = NOTICEABLE): Deed[] => {
    const text = factor > 1 ? up : down;
    return Math.abs(factor - 1) < least ? [] : [{ short: text, spoken: `the ${text}` }];
  };
  const step = (
    short: string,
    spoken: string,
    now: number | null,
    factor: number,
    decimals: number,
  ): Deed[] => {
    const size = fixed(Math.abs((now ?? 0) * (1 - 1 / factor)), decimals);
    const [sign, verb] = factor > 1 ? ['+', 'rose'] : ['-', 'fell'];
    return Math.abs(factor - 1) < NOTICEABLE
      ? []
      : [{ short: `${short} ${sign}${size}`, spoken: `${spoken} ${verb} by ${size}` }];
  };
  const resized = `${Math.round(Math.abs(all.ventricleSize - 1) * 100)}%${inputs.grow > 0 ? ' relative to the body' : ''}`;
  const retained = results.volumeRetained ?? 0;
  const [volume, fate] = [`${fixed(Math.abs(retained), 0)} ml`, retained > 0 ? 'retained' : 'shed'];
  const weakened = (cause: string, why: string): Deed[] =>
    by((each) => each === cause).contractility < 1 - NOTICEABLE
      ? [{ short: `heart weakened by ${why}`, spoken: `the heart was weakened by ${why}` }]
      : [];
  return [
    ...weakened('ischaemia', 'lack of oxygen'),
    ...weakened('acid', 'acid'),
    // The nerves move the heart's own rate, which a pacemaker may hide.
    ...(captures(inputs) ? [] : step('HR', 'heart rate', results.hr, all.rate, 0)),
    ...either(all.contractility, 'beat strengthened', 'beat softened'),
    ...either(overBeds(nerves), 'arteries tightened', 'arteries relaxed'),
    ...either(all.venousTone, 'veins tightened', 'veins relaxed'),
    ...either(
      overBeds(tissues),
      'tissues narrowed their own vessels',
      'tissues opened their own vessels',
      3 * NOTICEABLE,
    ),
    ...either(nerves.lungResistance, "lungs' vessels tightened", "lungs' vessels relaxed"),
    ...(Math.abs(retained) < NOTICEABLE_VOLUME * inputs.bsa
      ? []
      : [{ short: `${volume} ${fate}`, spoken: `the kidneys ${fate} ${volume}` }]),
    ...either(all.ventricleSize, `ventricle grew ${resized}`, `ventricle shrank ${resized}`),
    ...either(all.ventricleWall, 'wall thickened', 'wall thinned'),
    ...step('Hb', 'haemoglobin', results.hbReached, all.haemoglobin, 1),
  ];
}

/** Growth moves the rate, the blood volume and the heart by itself. What the body did counts from there, not from the baseline. */
const counted = (lead: string, { inputs }: Responding): string =>
  inputs.grow > 0 ? `${lead}, beyond growth itself` : lead;

/**
 * "Reflexes: HR +7, veins tightened." The lead keeps it from being read as what a drug did. Empty if the body did
 * nothing of note.
 */
export function bodyLine(run: Responding): string {
  const deeds = deedsOf(run).map(({ short }) => short);
  const lead = run.inputs.response === 'adapted' ? 'Adaptation' : 'Reflexes';
  return deeds.length > 0 ? `${counted(lead, run)}: ${deeds.join(', ')}.` : '';
}

/** "In response, heart rate rose by 7 and the veins tightened." Empty if the body did nothing of note. */
export function bodySentence(run: Responding, lead = 'In response'): string {
  const clauses = deedsOf(run).map(({ spoken }) => spoken);
  return clauses.length > 0 ? `${counted(lead, run)}, ${listOf(clauses)}.` : '';
}
