import type { Store } from './store.js';
import type { Control } from '../study/control.js';

/** Work shorter than this shows no progress. */
const QUIET_MS = 250;
/** Progress moves in steps of this size, to spare a slow line. */
const PROGRESS_STEP = 0.02;

/** Does long work with its progress in the state. */
export async function withProgress<T>(
  store: Store,
  label: string,
  signal: AbortSignal,
  work: (control: Required<Control>) => Promise<T>,
): Promise<T> {
  let share = 0;
  let running = true;
  const mine = (): boolean => store.state.busy?.label === label;
  const timer = setTimeout(() => store.state.busy ?? store.patch({ busy: { label, share } }), QUIET_MS);
  const onProgress = (next: number): void => {
    if (!running || Math.abs(next - share) < PROGRESS_STEP) return;
    share = Math.min(1, Math.max(0, next));
    if (mine()) store.patch({ busy: { label, share } });
  };
  try {
    return await work({ signal, onProgress });
  } finally {
    running = false;
    clearTimeout(timer);
    if (mine()) store.patch({ busy: undefined });
  }
}
