// How much of each lung is airless, and the pericardium. The figures are ours.
import { interpolate } from '../../vocabulary/defaults.js';
import type { Inputs } from '../../vocabulary/inputs.js';
import type { Sac } from '../solver/network.js';
import type { Recording } from './circuit.js';
import type { Given } from './patient.js';

export const SIDES = ['right', 'left'] as const;
type Side = (typeof SIDES)[number];

/** cmH2O of further PEEP that reopens 63 % of a collapse. */
const REOPENING = 8;
/** Airless lung keeps this share of its vessels' conductance: they are kinked, and tighten for lack of oxygen. */
const STILL_PERFUSED = 0.35;

/** What is left of a collapse, as a multiple of what there is at the baseline's PEEP. */
export const unopened = ({ baseline, inputs }: Given): number =>
  Math.exp((baseline.peep - inputs.peep) / REOPENING);

/** The share of a ventilated lung that sinks for want of PEEP. */
const sunk = ({ peep }: Inputs): number => 0.14 * Math.exp(-peep / 3.5);

function airless(given: Given, side: Side): number {
  const { baseline, inputs } = given;
  const isVentilated = inputs.respAmplitude > 0;
  const shares = [
    Math.min(1, (inputs[`${side}Collapse`] / 100) * unopened(given)),
    interpolate([0, 1, 2, 3], [0, 0.12, 0.3, 0.55], inputs[`${side}Effusion`]) *
      Math.sqrt(Math.min(2, unopened(given))),
    inputs.pneumothorax === side ? 0.7 : 0,
    inputs.diaphragmPalsy === side ? (isVentilated ? 0.05 : 0.3) : 0,
    isVentilated && baseline.respAmplitude > 0 ? Math.max(0, sunk(inputs) - sunk(baseline)) : 0,
  ];
  return 1 - shares.reduce((aired, share) => aired * (1 - share), 1);
}

/** Right and left, as a share of what each would have with air throughout. */
export function lungConductances(given: Given): number[] {
  return SIDES.map((side) => 1 - (1 - STILL_PERFUSED) * airless(given, side));
}

/** Right and left: the share of each lung's blood that meets air. */
export function aeratedFlows(given: Given): number[] {
  return SIDES.map((side) => {
    const lost = airless(given, side);
    return ((1 - given.inputs.lungShunt / 100) * (1 - lost)) / (1 - (1 - STILL_PERFUSED) * lost);
  });
}

/** A tense pericardium's pressure grows by a factor of e for each this share of the heart's usual volume. */
const SAC_GIVE = 0.25;
/** An open chest leaves this share of a tamponade. */
const LEFT_WHEN_OPEN = 0.06;

/** `pressure` is the mmHg that it would have round a heart of its usual `volume`, in ml. */
export function sacOf({ inputs }: Given, pressure: number, volume: number): Sac {
  return {
    c: pressure * (inputs.sternum === 'open' ? LEFT_WHEN_OPEN : 1),
    d: 1 / (SAC_GIVE * volume),
    v0: volume,
  };
}

/** The mean, in mmHg above the pleura's. */
export function pericardialPressure(recording: Recording): number {
  const { sac } = recording.network;
  if (!sac) return 0;
  const [atrium, ventricle] = [recording.volume('atrium'), recording.volume('ventricle')];
  const total = atrium.reduce(
    (all, volume, n) => all + Math.exp(sac.d * (volume + ventricle[n] - sac.v0)),
    0,
  );
  return (sac.c * total) / recording.steps;
}
