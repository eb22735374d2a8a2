import { closeSync } from 'node:fs';
import { isatty } from 'node:tty';

/** Prepares for the terminal to go away. */
export function outliveTerminal(): void {
  const terminals = [0, 1, 2].filter((fd) => isatty(fd));
  // Under nohup no stream is a terminal, and long work must go on. Node undoes nohup's own setting as it starts.
  if (terminals.length === 0) process.on('SIGHUP', () => {});
  // As it ends, Node restores each terminal that is still open, and aborts if that one has hung up.
  process.on('exit', () => {
    for (const fd of terminals) if (!isatty(fd)) closeSync(fd);
  });
}
