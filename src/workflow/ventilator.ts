// Putting a patient on the ventilator, by itself or because something else needs it.
import { stopsBreathing } from '../case/conflicts.js';
import type { Inputs, Settings } from '../vocabulary/inputs.js';

/** Ours: breaths that push as hard as natural ones pull (mmHg), and a common PEEP (cmH2O). */
export const VENTILATED = { respAmplitude: 4, peep: 5 } as const;

export const ventilating = ({ peep }: Inputs): Settings => ({ ...VENTILATED, peep: peep || VENTILATED.peep });

/** What keeps this patient from breathing unaided, if anything does. */
export function needOfVentilator(settings: Pick<Settings, 'arousal' | 'sternum'>): string | undefined {
  const key = stopsBreathing(settings);
  return key && { arousal: 'Paralysis', sternum: 'An open chest' }[key];
}

/** The settings, with the ventilator if they need it and the patient is not on it. */
export function withVentilator<T extends Settings>(settings: T, now: Inputs): T {
  return needOfVentilator(settings) && now.respAmplitude <= 0
    ? { ...ventilating(now), ...settings }
    : settings;
}

/** What to tell the user, if `withVentilator` adds it. */
export function ventilatorNote(settings: Settings, now: Inputs): string | undefined {
  return withVentilator(settings, now) === settings
    ? undefined
    : `${needOfVentilator(settings)} needs the ventilator, so the patient is now ventilated.`;
}
