import type { ReadStream } from 'node:tty';
import { Display } from '../tui/display.js';
import { listenForKeys } from '../tui/keys.js';
import { Pace } from '../tui/pace.js';
import { Terminal } from '../tui/terminal.js';
import type { Theme } from '../tui/theme.js';
import type { Session } from '../workflow/session.js';
import type { Ui } from '../workflow/ui.js';
import { App } from './app.js';
import { tickWhilePlaying } from './bedside/ticker.js';
import { Screen } from './screen.js';

export interface FullScreenOptions {
  readonly input: ReadStream;
  readonly theme: Theme;
  /** Asked to end the program. */
  quit(): void;
  /** What to do first, as if the user had asked for it. */
  begin?(session: Session, ui: Ui): Promise<void>;
}

/** Starts the full-screen app. Returns what gives the terminal back. */
export function startFullScreen(
  session: Session,
  { input, theme, quit, begin }: FullScreenOptions,
): () => void {
  const display = new Display(theme);
  let scheduled = false;
  // One frame for a whole burst of keys, and none while nothing changes.
  const changed = (): void => {
    if (scheduled) return;
    scheduled = true;
    setImmediate(() => {
      scheduled = false;
      terminal.write(display.draw(<Screen scene={app.scene} />, terminal.size));
    });
  };
  const repaint = (): void => {
    display.reset();
    changed();
  };
  const terminal = new Terminal(input, process.stdout, repaint);
  const pace = new Pace(input);
  let leaving = false;
  const leave = (go: () => void): void => {
    leaving = true;
    pace.whenAnswered(() => {
      leaving = false;
      go();
    });
  };
  const app = new App(session, { theme, size: () => terminal.size, changed, quit: () => leave(quit) });
  tickWhilePlaying(session, (now) => {
    if (scheduled || leaving || pace.isBehind(now) || process.stdout.writableLength > 0) return;
    const frame = display.refresh();
    terminal.write(frame && frame + pace.question(now));
  });
  if (session.state.patientCase) void app.ui.show();
  if (begin) app.start(() => begin(session, app.ui));

  terminal.take();
  listenForKeys(input, (key) => {
    if (key.name === 'ctrl+z') leave(terminal.suspend);
    else if (key.name === 'ctrl+l') repaint();
    else app.press(key);
  });
  changed();
  return () => terminal.giveBack();
}
