// The patient of one beat: what has been done to them by now, and how far the body has got with its answers.
import type { PlannedEvent } from '../../vocabulary/course.js';
import { RESPONSES } from '../../vocabulary/effects.js';
import type { BodyResponse, Channel, Effect } from '../../vocabulary/effects.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { answers, GAS_LAG, HELD_CHANNELS, MECHANISMS } from '../model/control/index.js';
import { signalsOf } from '../model/control/signals.js';
import { effectOf } from '../model/effects/cause.js';
import { drugs } from '../model/effects/drugs.js';
import { fluidEffects } from '../model/effects/fluids.js';
import { settingEffects } from '../model/effects/index.js';
import { haemoglobinOf, withEffects } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import { follow, release } from './effectors.js';
import { fluidsIn, rebounds } from './kinetics.js';
import type { CourseState } from './state.js';
import { settingsAt } from './timeline.js';

/** s. The settings whose effects take time (ours). The rest act at once. */
// prettier-ignore
const SETTING_LAGS: Partial<Record<InputKey, number>> = {
  paco2: GAS_LAG, ventilation: GAS_LAG, fio2: GAS_LAG, altitude: GAS_LAG, tilt: 8, venousTone: 5, hr: 60, peep: 4, respAmplitude: 4,
};
const IN_TIME = (Object.keys(RESPONSES) as BodyResponse[])
  .filter((cause) => MECHANISMS[cause].lag)
  .sort((a, b) => Number(b === 'bloodGases') - Number(a === 'bloodGases'));

/** s for which the body leaves alone what an event has set, unless another comes first. The patient has settled by then. */
const HOLD = 600;

/** An event that sets a rate or a resistance gives the value at which the patient settles, as a held input does in a steady run. */
export function noteEvents(state: CourseState, events: readonly PlannedEvent[]): void {
  const channelsOf = (isWanted: (value: unknown) => boolean): Channel[] =>
    events.flatMap(({ changes }) =>
      (Object.keys(HELD_CHANNELS) as InputKey[]).flatMap((key) =>
        isWanted(changes[key]) ? (HELD_CHANNELS[key] ?? []) : [],
      ),
    );
  release(
    state.effectors,
    channelsOf((value) => value === 'baseline'),
  );
  const ramping = state.timeline.ramps.flatMap(({ key }) => HELD_CHANNELS[key] ?? []);
  const ends = [...events.map(({ at }) => at), ...state.timeline.ramps.map(({ end }) => end)];
  state.holding = {
    channels: [...channelsOf((value) => typeof value === 'number'), ...ramping],
    until: Math.max(...ends) + HOLD,
  };
  state.held = events[events.length - 1].held;
}

/** `seconds` says how long has passed for something with a given lag. */
export function patientNow(state: CourseState, rest: Patient, seconds: (lag: number) => number): Patient {
  const { timeline, time, kinetics, effectors, holding, signals, setPoint, stores } = state;
  const { inputs: set, lesions } = settingsAt(timeline, time);
  const inputs = { ...set, ...kinetics.levels };
  const given = { ...rest, inputs, lesions, held: state.held, beatsInTwoBreaths: state.beatsInTwoBreaths };
  const held = time < holding.until ? holding.channels : [];

  const asked = settingEffects(given);
  const lagged = (Object.keys(SETTING_LAGS) as InputKey[]).flatMap((key): Effect[] => {
    const factors = asked.find(({ cause }) => cause === key)?.factors;
    if (!factors && !effectors[key]) return [];
    return effectOf(
      key,
      follow(effectors, key, factors ?? {}, seconds, { lag: () => SETTING_LAGS[key] ?? 0 }),
    );
  });
  const paced = { lag: () => 0, held: held.filter((channel) => channel === 'rate') };
  const imposed = withEffects({ ...given, gases: { paco2: stores.paco2, po2: stores.alveoli.po2 } }, [
    ...asked.filter(({ cause }) => !(cause in SETTING_LAGS)),
    ...lagged,
    ...drugs(inputs).flatMap(({ cause, factors }) =>
      effectOf(cause, follow(effectors, cause, factors, seconds, paced)),
    ),
    ...rebounds(kinetics),
    ...fluidEffects(inputs, fluidsIn(kinetics)),
  ]);

  const situation = {
    signals: signalsOf((signal) => Math.log(signals[signal] / setPoint[signal])),
    setPoint,
    // Only a pacemaker holds a rate against a failing heart.
    patient: { ...imposed, held: state.held.filter((key) => key !== 'hr') },
    hb: haemoglobinOf(imposed),
    isLasting: false,
  };
  const answered = answers(IN_TIME, situation, (cause, factors) => {
    const { lag = () => 0, yields } = MECHANISMS[cause];
    return follow(effectors, cause, factors, seconds, { lag, held: yields && held });
  });
  return withEffects(imposed, [...imposed.effects, ...answered]);
}
