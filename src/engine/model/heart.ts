// The single ventricle, its atrium and their valves. solver/network.ts has the law of a chamber.
import type { Inputs } from '../../vocabulary/inputs.js';
import { pressureRoundHeart } from '../../vocabulary/pleura.js';
import { sinusRate } from '../../vocabulary/rhythms.js';
import { atrialActivation } from './atrium.js';
import { power } from '../../base/maths.js';
import type { Drive, Law } from '../solver/network.js';
import type { Chamber, Rhythm } from './circuit.js';
import { atRest, drivenRate, heartRateOf } from './pacemaker.js';
import type { Build, Patient } from './patient.js';

/** Ventricular activation at steps of an eighth of systole (published). */
const ACTIVATION = [
  0, 0.0196, 0.1466, 0.3568, 0.4848, 0.6061, 0.7314, 0.8615, 0.9663, 0.9774, 0.7021, 0.3294, 0.1254, 0.0328,
  0.0089, 0,
];

/**
 * Seconds of systole in a beat of T seconds: the lesser of 0.3·√T and 0.36·T, with the corner rounded (ours).
 * The second keeps relaxation out of the next beat at an infant's rate.
 */
export function systole(beat: number): number {
  return power(power(0.3 * Math.sqrt(beat), -40) + power(0.36 * beat, -40), -1 / 40);
}

/** How systole follows the beat's length when the rate rises with no sympathetic drive, as in pacing (ours). */
const PACED_EXPONENT = 0.4;
/** The most of a beat that systole can take (ours). Relaxation then runs on into the next beat. */
const LONGEST_SYSTOLE = 0.7;

/**
 * Seconds of systole in a run. A resting rate above the baseline's shortens it less than exercise or youth would,
 * so filling time runs out, and output passes a peak.
 */
export function systoleOf(patient: Patient): number {
  const [own, resting, beat] = [
    60 / Math.max(sinusRate(patient.baseline), drivenRate(atRest(patient.baseline))),
    60 / drivenRate(patient),
    60 / heartRateOf(patient),
  ];
  if (resting >= own) return systole(beat);
  const paced = systole(own) * power(resting / own, PACED_EXPONENT);
  return Math.min(LONGEST_SYSTOLE * beat, (systole(beat) * paced) / systole(resting));
}

/** The harmonic mean of the slopes on each side, which keeps a cubic from overshooting its points. */
function activationSlope(at: number): number {
  if (at === 0 || at === ACTIVATION.length - 1) return 0;
  const before = ACTIVATION[at] - ACTIVATION[at - 1];
  const after = ACTIVATION[at + 1] - ACTIVATION[at];
  return before * after > 0 ? (2 * before * after) / (before + after) : 0;
}

/** `position` counts eighths of systole from the start of a beat. */
function twitch(position: number): number {
  const at = Math.floor(position);
  if (at >= ACTIVATION.length - 1) return 0;
  const t = position - at;
  const rise = ACTIVATION[at + 1] - ACTIVATION[at];
  const bend = (1 - t) * (activationSlope(at) - rise) - t * (activationSlope(at + 1) - rise);
  return ACTIVATION[at] + t * rise + t * (1 - t) * bend;
}

function ventricularActivation(phase: number, rhythm: Rhythm): number {
  const eighths = (8 * rhythm.beat) / rhythm.systole;
  return twitch(phase * eighths) + twitch((phase + 1) * eighths);
}

/** Each from 0 to 1. A beat starts as the ventricle begins to contract. */
export function activations(rhythm: Rhythm): Drive[] {
  const { beat, systole } = rhythm;
  // prettier-ignore
  return [
    atrialActivation(rhythm),
    { name: 'ventricle', follows: 'beat', at: (phase) => ventricularActivation(phase, rhythm), parameters: [beat, systole] },
  ];
}

/** The ventricle's unstressed volume, as a share of its size (ours). */
export const UNSTRESSED_SHARE = 0.1;
/** `d·(size − v0)` of a normal ventricle (ours). */
const PASSIVE_EXPONENT = 2.2;
/** The ventricle's lag, as a share of systole (ours). It rounds the wave of ejection. */
const LAG_SHARE = 0.35;
/** The share of its strength that a paced ventricle loses, since its walls no longer contract together (ours). */
const DYSSYNCHRONY = 0.1;
/** The suction, in mmHg, that would empty a chamber. */
const FULL_RECOIL = 100;

/** Mean atrial pressure above that round the heart at baseline, in mmHg. */
export function fillingPressure(baseline: Inputs, atrialPressure: number = baseline.sap): number {
  return atrialPressure - pressureRoundHeart(baseline);
}

/** A relaxed wall that holds `pressure` at `volume`, on a curve of this exponent; or `stiffer` times as much, from the same foot. */
type Wall = Readonly<Record<'volume' | 'pressure' | 'exponent' | 'stiffer', number>>;

function chamber(
  name: Chamber['name'],
  { volume, pressure, exponent, stiffer }: Wall,
  elastance: number,
  lag: number,
): Chamber {
  const v0 = UNSTRESSED_SHARE * volume;
  const c = pressure / Math.expm1(exponent);
  const d = Math.log1p((stiffer * pressure) / c) / (volume - v0);
  return {
    kind: 'chamber',
    name,
    activation: name,
    surround: 'chest',
    elastance,
    lag,
    v0,
    c,
    d,
    recoil: FULL_RECOIL / v0 ** 2,
  };
}

function strokeVolume({ size }: Build, baseline: Inputs): number {
  return (size * baseline.ef) / 100;
}

/** The atrium's mean volume at baseline, in ml. */
export function atrialVolume(heart: Build, baseline: Inputs): number {
  return 0.9 * strokeVolume(heart, baseline);
}

/** Both chambers' mean volume at baseline, in ml. */
export function heartVolume({ build, baseline }: Patient): number {
  return atrialVolume(build, baseline) + build.size - strokeVolume(build, baseline) / 2;
}

/** Ours. */
export function chambers(patient: Patient, { conduction, systole }: Rhythm): Chamber[] {
  const { build, baseline, inputs, factors } = patient;
  const filling = fillingPressure(baseline);
  const atrium: Wall = {
    volume: atrialVolume(build, baseline) * factors.ventricleSize,
    pressure: filling,
    exponent: 1,
    stiffer: 1,
  };
  const ventricle: Wall = {
    volume: build.size * factors.ventricleSize,
    pressure: filling + 1.5,
    exponent: PASSIVE_EXPONENT * baseline.stiffness,
    stiffer: (inputs.stiffness * factors.ventricularStiffness) / baseline.stiffness,
  };
  const strength =
    inputs.contractility *
    factors.contractility *
    factors.ventricleWall *
    build.strength *
    (1 - DYSSYNCHRONY * conduction.pacedVentricle);
  return [
    chamber('atrium', atrium, (1.9 * filling) / atrium.volume, 0),
    chamber('ventricle', ventricle, strength / ventricle.volume, LAG_SHARE * systole),
  ];
}

/**
 * The outflow tract's area, against that of a ventricle that ejects 44 ml in 0.26 s. It follows the baseline's rate of
 * ejection and not BSA, since a Stage 1 ventricle pumps twice the body's flow.
 */
export function outflowArea({ build, baseline }: Patient): number {
  return strokeVolume(build, baseline) / systole(60 / drivenRate(atRest(baseline))) / (44 / 0.26);
}

export function valves(patient: Patient): { inflow: Law; outflow: Law } {
  const area = outflowArea(patient);
  const inertance = (0.0016 * systole(60 / drivenRate(atRest(patient.baseline)))) / 0.26;
  return {
    inflow: { r: 0.002 / area, k: 4.7e-5 / area ** 2, l: 1.66e-5 / Math.sqrt(area), valve: true },
    outflow: { r: 0.0085 / area, k: 2e-5 / area ** 2, l: inertance / area, valve: true },
  };
}
