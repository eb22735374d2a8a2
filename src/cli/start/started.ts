/** The event on `process` by which a long session says that its start-up is over, so that its compiled code can be kept. */
export const STARTED = 'svsim:started';
