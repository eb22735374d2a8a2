import { isatty } from 'node:tty';

/** Under nohup no stream is a terminal, and long work must go on. Node undoes nohup's own setting as it starts. */
export function outliveTerminal(): void {
  if (![0, 1, 2].some(isatty)) process.on('SIGHUP', () => {});
}
