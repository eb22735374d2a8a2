/** Work shorter than this shows no bar. */
const QUIET_MS = 300;
const REDRAW_MS = 100;
const BAR_CELLS = 24;

export interface ProgressBar {
  /** `share` runs from 0 to 1. */
  update(share: number, detail?: string): void;
  /** Wipes the bar, so that other text can be printed. The next update brings it back. */
  clear(): void;
}

/** A bar on standard error. It stays silent in a log, on a dumb terminal and for a screen reader. */
export function progressBar(label: string, screenReader: boolean): ProgressBar {
  const live = process.stderr.isTTY && !screenReader;
  let nextAt = Date.now() + QUIET_MS;
  let shown = false;
  return {
    update(share, detail = '') {
      if (!live || Date.now() < nextAt) return;
      nextAt = Date.now() + REDRAW_MS;
      const bar = '#'.repeat(Math.round(Math.min(1, share) * BAR_CELLS)).padEnd(BAR_CELLS, '.');
      const line = `${label} [${bar}] ${Math.floor(share * 100)}% ${detail}`;
      process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
      shown = true;
    },
    clear() {
      if (shown) process.stderr.write('\r\x1b[K');
      shown = false;
    },
  };
}
