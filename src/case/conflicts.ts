// States and treatments that cannot go together, or that can do nothing in this patient.
import { InputError } from '../base/errors.js';
import { inputName } from '../grammar/parse.js';
import { hasDevice, isUnoperated } from '../vocabulary/circulations.js';
import type { Inputs, Settings } from '../vocabulary/inputs.js';
import { captures } from '../vocabulary/rhythms.js';
import { stated } from './overlay.js';

/** m². No smaller patient is taken to be of an age for it. */
const LEAST_PREGNANT_BSA = 1.2;

/** The input that keeps this patient from breathing unaided, if one does. */
export function stopsBreathing({
  arousal,
  sternum,
}: Pick<Settings, 'arousal' | 'sternum'>): 'arousal' | 'sternum' | undefined {
  return arousal === 'paralysed' ? 'arousal' : sternum === 'open' ? 'sternum' : undefined;
}

export function checkStates(inputs: Inputs): void {
  const { arousal, respAmplitude, met, pregnancy, sex, bsa } = inputs;
  const needy = stopsBreathing(inputs);
  if (needy && respAmplitude <= 0)
    throw new InputError(
      `${stated(needy, inputs[needy])} needs the ventilator. Set ${inputName('respAmplitude')} above 0 too, such as 4.`,
      [needy, 'respAmplitude'],
    );
  const still = arousal !== 'awake' && arousal !== 'crying' ? 'arousal' : needy;
  if (still && met > 1)
    throw new InputError(`${stated(still, inputs[still])} does not go with exercise.`, [still, 'met']);
  if (pregnancy > 0 && (sex === 'male' || bsa < LEAST_PREGNANT_BSA))
    throw new InputError(
      `${stated('pregnancy', pregnancy)} does not go with ${sex === 'male' ? 'a male patient' : `a child: it needs a BSA of ${LEAST_PREGNANT_BSA} m² or more`}.`,
      ['pregnancy'],
    );
}

/** A sentence for each treatment that cannot do what it is for. */
export function idleTreatments(inputs: Inputs): string[] {
  const { circulation, prostaglandin, pacing, pacedRate, rhythm } = inputs;
  return [
    prostaglandin > 0 &&
      !isUnoperated(circulation) &&
      `${hasDevice(circulation, 'bands') ? 'The duct is held by a stent' : 'This patient has no duct'}, so prostaglandin only opens the vessels a little.`,
    pacing !== 'off' &&
      !captures(inputs) &&
      `AAI pacing does nothing in ${rhythm === 'block' ? 'complete block, since no beat passes from atrium to ventricle' : 'flutter, since the atrium is already faster than it'}.`,
    pacing === 'off' && pacedRate !== null && `Paced Rate does nothing while ${inputName('pacing')} is off.`,
  ].filter((sentence) => sentence !== false);
}
