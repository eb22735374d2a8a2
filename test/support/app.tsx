import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink-testing-library';
import { App } from '../../src/screens/app.js';
import { Screen } from '../../src/screens/screen.js';
import { newSession } from './session.js';

/** The full-screen app without a terminal. A key is a name, such as "enter" or "ctrl+n"; `type` sends characters. */
export function newApp({ width = 80, height = 24, ...options } = {}) {
  const made = newSession(options);
  const size = { width, height };
  const host = {
    theme: { colors: 0, ascii: false },
    size: () => size,
    changed() {},
    quit: () => made.notices.push('quit'),
  };
  const app = new App(made.session, host);

  async function settle() {
    do {
      await made.session.computed();
      await new Promise((resolve) => setTimeout(resolve, 1));
    } while (app.isWorking);
    await made.session.computed();
  }
  async function press(...names) {
    for (const name of names)
      app.press(
        name === 'space' ? { name, text: ' ' } : [...name].length === 1 ? { name, text: name } : { name },
      );
    await settle();
  }
  function frame() {
    const { lastFrame, unmount } = render(<Screen scene={app.scene} />);
    const text = stripVTControlCharacters(lastFrame() ?? '');
    unmount();
    return text;
  }
  const type = (text) => press(...[...text].map((char) => (char === ' ' ? 'space' : char)));
  return { ...made, app, size, press, type, frame, settle };
}
