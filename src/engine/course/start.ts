// A course starts from the tuned baseline's own periodic state.
import { InputError } from '../../base/errors.js';
import type { CoursePlan } from '../../vocabulary/course.js';
import { sensed, signalsOf } from '../model/control/signals.js';
import { readingsOf } from '../model/readings.js';
import { solveBaseline } from '../steady/baseline.js';
import type { SolvedBaseline } from '../steady/baseline.js';
import { STEPS_PER_BEAT } from '../steady/cycle.js';
import { bloodOf } from '../steady/gases.js';
import { kineticsOf } from './kinetics.js';
import { lastBreath, namesOf, Pump } from './pump.js';
import type { CourseState, Flow } from './state.js';
import { storesOf } from './stores.js';

export function soundBaseline({ baseline }: CoursePlan): SolvedBaseline {
  const solved = solveBaseline(baseline, { stepsPerBeat: STEPS_PER_BEAT });
  if (solved.tuned.fault) throw new InputError(`A course needs a sound baseline. ${solved.tuned.fault}`);
  return solved;
}

/** The state one period before the course begins, so that there is a breath to show at time 0. */
export function firstState({ tuned, solution: { cycle, state } }: SolvedBaseline): CourseState {
  const { patient } = tuned;
  const { network: circuit, stepper, beats } = cycle;
  const readings = readingsOf(cycle, patient.inputs);
  const blood = bloodOf(readings, patient);
  const volumes = stepper.volumesOf(state);
  const stores = storesOf(readings, patient, blood, volumes);
  const flow: Flow = {
    nodes: namesOf(circuit.nodes),
    branches: namesOf(circuit.branches),
    rows: state.slice(),
    beat: circuit.rhythm.beat,
    recent: [],
  };

  // What is sensed beat by beat differs a little from a whole period's, so the body's set point is taken in the same way.
  const pump = new Pump(circuit, flow, stores);
  const stressed = volumes.reduce((total, each) => total + each);
  const breaths = Array.from({ length: 2 * beats }, () => {
    pump.march(flow, circuit, stressed, patient.inputs);
    return sensed(lastBreath(flow, circuit).figures, blood, patient);
  }).slice(beats);
  const setPoint = signalsOf((signal) => breaths.reduce((total, each) => total + each[signal] / beats, 0));
  return {
    // A hair earlier, so that rounding cannot leave the period unfinished at time 0.
    time: -beats * circuit.rhythm.beat * 1.001,
    strode: 0,
    beatsInTwoBreaths: patient.beatsInTwoBreaths,
    timeline: {
      begun: 0,
      inputs: { ...patient.inputs, response: 'reflex' },
      lesions: patient.lesions,
      ramps: [],
    },
    held: [],
    holding: { channels: [], until: 0 },
    kinetics: kineticsOf(patient.inputs),
    effectors: {},
    added: 0,
    hb: patient.inputs.hb,
    ...{ flow, stores, setPoint, signals: setPoint, atRest: readings.figures },
    decline: { pulseless: 0 },
    stride: { length: 0, marched: 0, seen: [] },
  };
}
