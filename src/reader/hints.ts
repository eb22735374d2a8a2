// A synthesiser says neither quotes nor type faces. So a command always follows "type:", and ends its sentence.
import type { State } from '../workflow/state.js';

/** "To hear one site, type: show aorta." */
export function hint(purpose: string, command: string): string {
  return `To ${purpose}, type: ${command}.`;
}

/** The app shows the way out of these errors on its screen. A listener has to be told. */
export function withWayOut(message: string, state: State): string {
  if (state.step === 'modify' || message.includes('type: ')) return message;
  const missing = /needs (Height|Weight)\b/.exec(message)?.[1].toLowerCase();
  if (missing) return `${message} ${hint('give it', `set ${missing}`)}`;
  return /modified run|baseline first/.test(message)
    ? `${message} ${hint('run the baseline', 'run')}`
    : message;
}
