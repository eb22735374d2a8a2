// What the samples from a report's own sites say of the model's results. A note tells what became of each.
import { listOf } from '../../base/text.js';
import { hasDevice } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { Measured, ResultKey } from '../../vocabulary/results.js';
import { amountOf, REPORT_SITES } from './report-sites.js';
import type { SiteSample } from './report-sites.js';

/** mmHg. A smaller difference between two sites is within a catheter's error. */
const LEAST_GRADIENT = 2;
/** Percent. A left atrium this pink holds only the lungs' blood. */
const UNMIXED_FROM = 95;
/** Points. One that is bluer, and this near the aorta, holds mixed blood. */
const SAME_BLOOD = 3;

type Samples = readonly SiteSample[];

/** The sheet as it is being filled. */
interface Sheet {
  readonly measured: Measured;
  readonly notes: string[];
}

const rounded = (value: number): number => Number(value.toFixed(2));
const meanOf = (samples: Samples): number =>
  rounded(samples.reduce((sum, { value }) => sum + value, 0) / samples.length);
const named = (key: ResultKey, value: number): string => `${RESULTS[key].label} ${amountOf(key, value)}`;

function say({ notes }: Sheet, samples: Samples, what: string): void {
  if (samples.length > 0)
    notes.push(`${listOf(samples.map(({ words }) => words))} ${samples.length > 1 ? 'are' : 'is'} ${what}.`);
}

/** Those that were measured directly, if any were. */
function mostDirect(sheet: Sheet, samples: Samples): Samples {
  const direct = samples.filter(({ site }) => !site.isIndirect);
  if (direct.length === 0) return samples;
  const others = samples.filter(({ site }) => site.isIndirect);
  say(sheet, others, `not used, since the sheet has ${listOf(direct.map(({ words }) => words))}`);
  return direct;
}

/** The samples give the result, unless it was itself measured. */
function standIn(sheet: Sheet, key: ResultKey, all: Samples): void {
  if (all.length === 0) return;
  const known = sheet.measured[key];
  if (known !== undefined) return say(sheet, all, `not used, since the sheet has ${named(key, known)}`);
  const samples = mostDirect(sheet, all);
  const isLone = samples.length === 1;
  Object.assign(
    sheet.measured,
    isLone ? { ...samples[0].reading, ...sheet.measured } : { [key]: meanOf(samples) },
  );
  say(sheet, samples, `${isLone ? 'taken as' : 'averaged, to give'} ${named(key, meanOf(samples))}`);
}

/** Samples from beyond a possible narrowing give its gradient, from the pressure `before` it. */
function beyond(sheet: Sheet, samples: Samples, before: ResultKey, gradient: ResultKey): void {
  if (samples.length === 0) return;
  const upstream = sheet.measured[before] ?? NaN;
  const [drop, there] = [rounded(upstream - meanOf(samples)), named(before, upstream)];
  if (drop <= -LEAST_GRADIENT)
    return say(sheet, samples, `not used: no pressure rises downstream of ${there}. Check both`);
  if (drop < LEAST_GRADIENT) return say(sheet, samples, `taken as no gradient, beside ${there}`);
  const typed = sheet.measured[gradient];
  if (typed !== undefined)
    return say(sheet, samples, `not used, since the sheet has ${named(gradient, typed)}`);
  sheet.measured[gradient] = drop;
  say(sheet, samples, `taken as ${named(gradient, drop)}, from ${there}`);
}

function branchPressures(sheet: Sheet, all: Samples, circulation: Circulation): void {
  const isMainKnown = sheet.measured.paMean !== undefined;
  const sides = (['rpaGradient', 'lpaGradient'] as const).map((gradient) => ({
    gradient,
    samples: all.filter(({ site }) => site.gradient === gradient),
  }));
  const [right, left] = sides.map(({ samples }) => samples);
  // A Hybrid's PA pressure is that beyond its bands, and its gradients are those across them.
  const isBanded = hasDevice(circulation, 'bands');
  if (isBanded || (!isMainKnown && (right.length === 0 || left.length === 0)))
    return standIn(sheet, 'paMean', all);
  const branches = sides.map(({ gradient, samples }) => ({ gradient, samples: mostDirect(sheet, samples) }));
  const sideless = all.filter(({ site }) => !site.gradient);
  say(sheet, sideless, 'not used, since the PA has a pressure of its own');
  if (!isMainKnown) {
    const [lower, higher] = branches.toSorted((a, b) => meanOf(a.samples) - meanOf(b.samples));
    const areAlike = meanOf(higher.samples) - meanOf(lower.samples) < LEAST_GRADIENT;
    standIn(sheet, 'paMean', areAlike ? [...higher.samples, ...lower.samples] : higher.samples);
    // A pulse without its mean still needs one, to take the gradient from.
    sheet.measured.paMean ??= meanOf(higher.samples);
    if (!areAlike) beyond(sheet, lower.samples, 'paMean', lower.gradient);
  } else for (const { gradient, samples } of branches) beyond(sheet, samples, 'paMean', gradient);
}

function leftAtrialSaturation(sheet: Sheet, samples: Samples): void {
  if (samples.length === 0) return;
  const { aortaSat = NaN, rpvSat, lpvSat } = sheet.measured;
  const value = meanOf(samples);
  if (value < UNMIXED_FROM && value <= aortaSat + SAME_BLOOD) return standIn(sheet, 'atriumSat', samples);
  if ((rpvSat ?? lpvSat) !== undefined)
    return say(sheet, samples, 'not used, since a pulmonary vein was sampled');
  Object.assign(sheet.measured, { rpvSat: value, lpvSat: value });
  say(sheet, samples, 'taken as the saturation of both pulmonary veins');
}

/** The left atrium's own pressure is better than any wedge. */
function leftAtrialPressure(sheet: Sheet, all: Samples): void {
  const own = all.filter(({ site }) => site === REPORT_SITES.la);
  const wedge = sheet.measured.wedgePressure;
  if (own.length > 0) {
    sheet.measured.wedgePressure = meanOf(own);
    if (wedge !== undefined && wedge !== meanOf(own))
      say(sheet, own, `used in place of ${named('wedgePressure', wedge)}`);
    else if (own.length > 1) say(sheet, own, 'averaged');
  }
  standIn(
    sheet,
    'wedgePressure',
    all.filter((each) => !own.includes(each)),
  );
}

export function withSiteSamples(earlier: Measured, samples: Samples, circulation: Circulation): Sheet {
  const sheet: Sheet = { measured: { ...earlier }, notes: [] };
  const of = (key: ResultKey): Samples => samples.filter((each) => each.key === key);
  for (const key of ['svcPressure', 'svcSat', 'paSat', 'rpvSat', 'lpvSat', 'aortaSat'] as const)
    standIn(sheet, key, of(key));
  branchPressures(sheet, of('paMean'), circulation);
  leftAtrialPressure(sheet, of('wedgePressure'));
  leftAtrialSaturation(sheet, of('atriumSat'));
  const { aortaMean, aortaSys } = sheet.measured;
  if (aortaMean !== undefined) beyond(sheet, of('aortaMean'), 'aortaMean', 'coarctationGradient');
  else if (aortaSys === undefined) standIn(sheet, 'aortaMean', of('aortaMean'));
  else
    say(sheet, of('aortaMean'), "not used, since a gradient needs the ascending aorta's mean pressure too");
  return sheet;
}
