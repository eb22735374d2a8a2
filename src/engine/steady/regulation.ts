// The body's responses as a steady state: what it senses is searched for until the circulation gives just that.
import { combined } from '../../vocabulary/effects.js';
import type { Effect } from '../../vocabulary/effects.js';
import { clamp, power } from '../../base/maths.js';
import { endDiastolicPressure, meanPeak } from '../model/beats.js';
import { meanPleuralPressure } from '../model/breathing.js';
import { adaptation } from '../model/effects/adaptation.js';
import { reflexes } from '../model/effects/reflexes.js';
import type { Signals } from '../model/effects/signals.js';
import { tissues } from '../model/effects/tissues.js';
import { oxygenOf } from '../model/oxygen.js';
import type { Oxygen } from '../model/oxygen.js';
import { withEffects } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import type { Cycle } from '../solver/cycle.js';
import type { Unknowns } from './unknowns.js';

/** A figure that must stay positive for its logarithm, in its own unit. */
const positive = (value: number): number => (value + Math.sqrt(value ** 2 + 1)) / 2;

export function sensed(cycle: Cycle, { content, upper, lower }: Oxygen): Signals {
  const pressure = positive(cycle.meanPressure('arch'));
  const delivery = positive(cycle.meanFlow('renalArteries') * content('arch'));
  const pleural = meanPleuralPressure(cycle.network.rhythm);
  return {
    pressure,
    saturation: content('arch'),
    upperPerfusion: positive(pressure - cycle.meanPressure('svc')),
    upperReserve: 0.1 + upper.available / upper.demand,
    lowerReserve: 0.1 + lower.available / lower.demand,
    wedge: positive(cycle.meanPressure('leftAtrium') - pleural),
    renal:
      power(positive(cycle.meanPressure('thoracicAorta')), 0.45) *
      power(pressure, 0.35) *
      power(delivery, 0.2),
    // A wall that is hardly stretched senses little.
    filling: Math.sqrt(positive(endDiastolicPressure(cycle) - pleural) ** 2 + 6),
    load: positive(meanPeak(cycle.pressure('ventricle'), cycle) - pleural),
  };
}

/** The share of its error that a signal takes up in one pass: the stronger its loop, the less. */
const STEPS = {
  reflex: {
    pressure: 0.3,
    saturation: 0.7,
    upperPerfusion: 0.6,
    upperReserve: 0.7,
    lowerReserve: 0.7,
    wedge: 0.6,
  },
  adapted: {
    pressure: 0.6,
    saturation: 0.7,
    upperPerfusion: 0.6,
    upperReserve: 0.7,
    lowerReserve: 0.7,
    wedge: 0.6,
    renal: 0.2,
    filling: 0.35,
    load: 0.6,
  },
} satisfies Record<string, Partial<Signals>>;

const AT_SET_POINT: Signals = {
  pressure: 0,
  saturation: 0,
  upperPerfusion: 0,
  upperReserve: 0,
  lowerReserve: 0,
  wedge: 0,
  renal: 0,
  filling: 0,
  load: 0,
};
/** The share of the reflexes that has not reset after weeks. */
const LASTING = 0.25;
/** The most that a signal's logarithm moves in one pass. */
const LONGEST_STEP = 0.15;

/** The patient as its body sees it: whatever acted at `rest` has been answered, and only what is new counts. */
function since(rest: Patient, patient: Patient): Patient {
  const { setPressure, organDemand } = patient.factors;
  const factors = {
    ...patient.factors,
    setPressure: setPressure / rest.factors.setPressure,
    organDemand: organDemand / rest.factors.organDemand,
  };
  return { ...patient, baseline: rest.inputs, factors };
}

/** `start` is the patient with what was done to it, and with the answers that it had at rest. */
export function regulation(
  response: keyof typeof STEPS,
  { patient: atRest, setPoint }: { readonly patient: Patient; readonly setPoint: Signals },
  start: Patient,
): Unknowns {
  const imposed = since(atRest, start);
  const steps = Object.entries(STEPS[response]) as [keyof Signals, number][];
  const answers = (signals: Signals): Effect[] => {
    const lasting = response === 'adapted' ? adaptation(signals, imposed) : [];
    const hb = imposed.inputs.hb * combined(lasting).haemoglobin;
    return [
      ...reflexes(signals, setPoint, imposed, response === 'adapted' ? LASTING : 1),
      ...tissues(signals, setPoint, imposed, { hb, isLasting: response === 'adapted' }),
      ...lasting,
    ];
  };
  return {
    start: steps.map(() => 0),
    install(values, patient) {
      const signals = { ...AT_SET_POINT };
      steps.forEach(([key], n) => (signals[key] = values[n]));
      return withEffects(patient, [...patient.effects, ...answers(signals)]);
    },
    improve(values, patient, cycle) {
      const now = sensed(cycle, oxygenOf(cycle, patient));
      return steps.map(
        ([key, step], n) =>
          values[n] +
          clamp(step * (Math.log(now[key] / setPoint[key]) - values[n]), -LONGEST_STEP, LONGEST_STEP),
      );
    },
  };
}
