// How exercise and forced ventilation change the resting inputs. Every figure here is ours.
import { stageOf } from '../../../case/circulations.js';
import type { Inputs } from '../../../case/inputs.js';
import { meanPleuralPressure } from '../breathing.js';
import { clamp } from '../network.js';

/** The state of a run once exercise and ventilation have had their say. At rest every factor is 1. */
export interface Workload {
  /** From 0 at rest towards 1, as the circulation's reserve is used up. */
  readonly effort: number;
  readonly hr: number;
  readonly rr: number;
  /** mmHg */
  readonly respAmplitude: number;
  /** mmHg. Hard breathing pushes out as well as pulling in, so mean pleural pressure stays as it was at rest. */
  readonly pleuralLift: number;
  readonly contractility: number;
  /** Factors on the conductance of the upper and the lower body. */
  readonly upperGain: number;
  readonly lowerGain: number;
  /** The factor on the resistance of gut, liver and kidneys, which give up flow to the legs. */
  readonly organFactor: number;
  /** Arteries stiffen as their pressure and tone rise: their compliance is divided by this. */
  readonly arterialStiffening: number;
  readonly pvrFactor: number;
  /** The factor on stressed volume, as veins constrict. */
  readonly venousTone: number;
}

const PEAK_MET = 10;
/** The METs above rest that use 63 % of the reserve. One ventricle runs out of it early, so output levels off. */
const RESERVE_METS = 2.8;
// What full effort adds to each.
const CONDUCTANCE_GAIN = 0.75;
const CONTRACTILITY_GAIN = 0.4;
const VENOUS_TONE_GAIN = 0.45;
const ORGAN_CONSTRICTION = 1;
const ARTERIAL_STIFFENING = 0.7;
/** Lungs that have no ventricle behind them recruit few vessels. */
const PVR_FALL = 0.1;
/** A ventilator stretches the lung and narrows its capillaries: the rise in PVR for each mmHg of pleural swing. */
const PVR_RISE_ON_INFLATION = 0.06;

/**
 * How far the upper body shares in the vasodilatation. The legs do the work, but before the Fontan exercise deepens
 * cyanosis, which dilates the brain's vessels; and the smallest children exercise with the whole body.
 */
function upperShare({ bsa, circulation }: Inputs): number {
  return stageOf(circulation) === 3 ? 0 : clamp((1 - bsa) / 0.4, 0.8, 1);
}

function heartRate({ hr, met, bsa }: Inputs): number {
  const peak = Math.max(hr, 190 - 20 * clamp((bsa - 0.3) / 1.45, 0, 1));
  const rise = (mets: number): number => 1 - Math.exp(-(mets - 1) / 6);
  return hr + ((peak - hr) * rise(met)) / rise(PEAK_MET);
}

/** Exercise starts from the baseline's breathing, whatever the run sets. */
function breathing(baseline: Inputs, inputs: Inputs): Pick<Workload, 'rr' | 'respAmplitude'> {
  const above = inputs.met - 1;
  if (above === 0) return { rr: inputs.rr, respAmplitude: inputs.respAmplitude };
  return {
    rr: baseline.rr + (30 * above) / (PEAK_MET - 1),
    respAmplitude: baseline.respAmplitude * (1 + 0.3 * above),
  };
}

export function workloadOf(baseline: Inputs, inputs: Inputs): Workload {
  const effort = 1 - Math.exp(-(inputs.met - 1) / RESERVE_METS);
  const { rr, respAmplitude } = breathing(baseline, inputs);
  const gain = CONDUCTANCE_GAIN * effort;
  const upperGain = gain * upperShare(inputs);
  return {
    effort,
    hr: heartRate(inputs),
    rr,
    respAmplitude,
    pleuralLift: effort > 0 ? meanPleuralPressure(baseline.respAmplitude - respAmplitude) : 0,
    contractility: inputs.contractility * (1 + CONTRACTILITY_GAIN * effort),
    upperGain: 1 + upperGain,
    lowerGain: 1 + gain + (gain - upperGain) * inputs.quQl,
    organFactor: 1 + ORGAN_CONSTRICTION * effort,
    arterialStiffening: 1 + ARTERIAL_STIFFENING * effort,
    pvrFactor: (1 - PVR_FALL * effort) * (1 + PVR_RISE_ON_INFLATION * Math.max(0, respAmplitude)),
    venousTone: 1 + VENOUS_TONE_GAIN * effort,
  };
}
