// Real time for the bedside's clock. No timer runs while it is paused or out of sight.
import type { Session } from '../../workflow/session.js';

const FRAME_MS = 100;
/** A longer gap was a suspended or blocked program, and the patient waits for the user. */
const LONGEST_GAP_MS = 1000;

/** Calls `onFrame` with the real time in ms, each time that the clock has been moved. */
export function tickWhilePlaying(session: Session, onFrame: (now: number) => void): void {
  let timer: NodeJS.Timeout | undefined;
  let last = 0;
  const tick = (): void => {
    const now = performance.now();
    session.clock?.advance(Math.min(LONGEST_GAP_MS, now - last) / 1000);
    last = now;
    onFrame(now);
  };
  session.onChange(() => {
    const { bedside, view } = session.state;
    if (bedside?.playing !== true || view.kind !== 'monitor') {
      clearInterval(timer);
      timer = undefined;
    } else if (!timer) {
      last = performance.now();
      timer = setInterval(tick, FRAME_MS);
    }
  });
}
