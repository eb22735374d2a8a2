// The patient of one beat: what has been done to them by now, and how far the body has got with its answers.
import type { PlannedEvent } from '../../vocabulary/course.js';
import { RESPONSES } from '../../vocabulary/effects.js';
import type { BodyResponse, Channel, Effect } from '../../vocabulary/effects.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { answers, GAS_LAG, HELD_CHANNELS, MECHANISMS } from '../model/control/index.js';
import { signalsOf } from '../model/control/signals.js';
import { effectOf } from '../model/effects/cause.js';
import { DRUG_KEYS } from '../../vocabulary/drugs.js';
import { STATE_KEYS } from '../model/effects/states.js';
import { fluidEffects } from '../model/effects/fluids.js';
import { bodyEffects, settingEffects } from '../model/effects/index.js';
import { haemoglobinOf, withEffects } from '../model/patient.js';
import type { Patient } from '../model/patient.js';
import { follow, release } from './effectors.js';
import { fluidsIn, rebounds } from './kinetics.js';
import type { CourseState } from './state.js';
import { settingsAt } from './timeline.js';

/** s. The settings whose effects take time (ours). The rest act at once. */
// prettier-ignore
const LAGS: Partial<Record<InputKey, number>> = {
  paco2: GAS_LAG, ventilation: GAS_LAG, fio2: GAS_LAG, altitude: GAS_LAG, tilt: 8, venousTone: 5, hr: 60, peep: 4, respAmplitude: 4,
  rhythm: 60, pacing: 60, arousal: 20, temperature: 60, baseExcess: 30, calcium: 20, sepsis: 120, feeding: 200, pregnancy: 120,
};
const LAGGED = Object.keys(LAGS) as InputKey[];
/** A drug's level has a lag of its own. */
const THROUGH_BODY = [...STATE_KEYS, ...DRUG_KEYS];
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

  const fixedRate = held.filter((channel) => channel === 'rate');
  const lagging = (
    asked: readonly Effect[],
    keys: readonly InputKey[],
    prefix: string,
    holds: Channel[],
  ): Effect[] =>
    keys.flatMap((key) => {
      const factors = asked.find(({ cause }) => cause === key)?.factors;
      if (!factors && !effectors[prefix + key]) return [];
      // A new rhythm has its rate at once, and strains the muscle only over minutes.
      const lag = (channel: Channel): number =>
        channel === 'rate' && (key === 'rhythm' || key === 'pacing') ? 0 : (LAGS[key] ?? 0);
      return effectOf(key, follow(effectors, prefix + key, factors ?? {}, seconds, { lag, held: holds }));
    });
  const asked = settingEffects(given);
  const imposed = withEffects({ ...given, gases: { paco2: stores.paco2, po2: stores.alveoli.po2 } }, [
    ...asked.filter(({ cause }) => !(cause in LAGS)),
    ...lagging(asked, LAGGED, 'set ', []),
    ...lagging(bodyEffects(given), THROUGH_BODY, '', fixedRate),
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
