// The body's responses as a steady state: what it senses is searched for until the circulation gives just that.
import { clamp } from '../../base/maths.js';
import { RESPONSES } from '../../vocabulary/effects.js';
import type { BodyResponse, Factors } from '../../vocabulary/effects.js';
import { answers, HELD_CHANNELS, MECHANISMS, since } from '../model/control/index.js';
import { SENSORS, SIGNALS, signalsOf } from '../model/control/signals.js';
import type { Signal, Signals } from '../model/control/signals.js';
import { haemoglobinOf, withEffects } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import { bloodOf } from './gases.js';
import type { Unknowns } from './unknowns.js';
import { readingsOf } from '../model/readings.js';
import { gasesAt, gasesOf } from '../model/effects/gases.js';

/** The share of its error that a signal takes up in one pass: the stronger its loop, the less. */
// prettier-ignore
const STEPS: Record<Signal, number> = {
  pressure: 0.3, saturation: 0.7, upperPerfusion: 0.6, upperReserve: 0.7, lowerReserve: 0.7, wedge: 0.6,
  heartReserve: 0.6, coronaryNeed: 0.9, paco2: 0.8, lactate: 0.5, renal: 0.2, filling: 0.35, load: 0.6,
};
/** After weeks the baroreflex has mostly reset, and its loop is weaker. */
const LASTING_STEPS = { ...STEPS, pressure: 0.6 };
/** The most that a signal's logarithm moves in one pass. */
const LONGEST_STEP = 0.15;

/** `start` is the patient with what was done to it, and with the answers that it had at rest. */
export function regulation(
  response: 'reflex' | 'adapted',
  { patient: atRest, setPoint }: { readonly patient: Patient; readonly setPoint: Signals },
  start: Patient,
): Unknowns {
  const imposed = since(atRest, start);
  const isLasting = response === 'adapted';
  const steps = isLasting ? LASTING_STEPS : STEPS;
  const causes = (Object.keys(MECHANISMS) as BodyResponse[]).filter(
    (cause) => isLasting || RESPONSES[cause].from === 'reflex',
  );
  const read = SIGNALS.filter((signal) => causes.some((cause) => MECHANISMS[cause].reads.includes(signal)));
  const held = Object.fromEntries(
    start.held.flatMap((key) => (HELD_CHANNELS[key] ?? []).map((channel) => [channel, 1])),
  );
  const unlessHeld = (cause: BodyResponse, factors: Partial<Factors>): Partial<Factors> =>
    MECHANISMS[cause].yields ? { ...factors, ...held } : factors;
  return {
    start: read.map((signal) => (signal === 'paco2' ? Math.log(gasesOf(start).paco2 / setPoint.paco2) : 0)),
    install(values, patient) {
      const signals = signalsOf((signal) => values[read.indexOf(signal)] ?? 0);
      const gases = gasesAt(setPoint.paco2 * Math.exp(signals.paco2), start.inputs);
      const situation = {
        signals,
        setPoint,
        patient: { ...imposed, gases },
        hb: haemoglobinOf(start) / atRest.factors.haemoglobin,
        isLasting,
      };
      if (isLasting)
        situation.hb *= unlessHeld('marrow', MECHANISMS.marrow.answer(situation)).haemoglobin ?? 1;
      return withEffects({ ...patient, gases }, [
        ...patient.effects,
        ...answers(causes, situation, unlessHeld),
      ]);
    },
    improve(values, patient, cycle) {
      const readings = readingsOf(cycle, patient.inputs);
      const blood = bloodOf(readings, patient);
      return read.map((signal, n) => {
        const error =
          Math.log(SENSORS[signal](readings.figures, blood, patient) / setPoint[signal]) - values[n];
        return values[n] + clamp(steps[signal] * error, -LONGEST_STEP, LONGEST_STEP);
      });
    },
  };
}
