import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import { fileArchive } from '../../src/archive/file-archive.js';
import { createEffects } from '../../src/cli/jobs/effects.js';
import { localEngine } from '../../src/engine/host/local.js';
import { runLineMode } from '../../src/reader/line-mode.js';
import { perform } from '../../src/workflow/actions/index.js';
import { Session } from '../../src/workflow/session.js';
import { matching } from '../../src/workflow/ui.js';
import { scratch } from './cli.js';

/** A session on the real engine and a real archive, whose files all go to a folder of its own. */
export function newSession({
  engine = localEngine,
  folder = scratch(),
  home = folder,
  archive = fileArchive(join(folder, 'archive.json')),
} = {}) {
  const effects = createEffects(engine, archive);
  const session = new Session({
    ...effects,
    dataFolder: () => home,
    locate: (path) =>
      effects.locate(path.startsWith(folder) ? path : join(folder, path.replaceAll('..', '_'))),
  });
  const notices = [];
  session.onNotice(({ text }) => notices.push(text));
  onTestFinished(async () => void (await session.close()));

  /** Does an action. Each answer serves one question; with none left, the user backs out. */
  async function act(id, ...answers) {
    const ui = {
      choose: async ({ options }) =>
        answers.length > 0 ? matching(options, answers.shift())[0].value : undefined,
      tick: async ({ options }) => answers.shift()?.map((name) => matching(options, name)[0].value),
      ask: async ({ parse }) => (answers.length > 0 ? parse(answers.shift()) : undefined),
      editNotes: async () => answers.shift(),
      read: async () => {},
      show: async () => {},
      quit: () => notices.push('quit'),
    };
    await perform(session, ui, id);
    await session.computed();
  }
  return { session, act, notices, folder, archive };
}

/** A session with a baseline run, on the Modify step. */
export async function tunedSession(circulation, options = {}) {
  const made = newSession(options);
  await made.act('circulation', circulation);
  await made.act('run');
  await made.act('next');
  return made;
}

/** All that the line mode says to these lines. */
export async function converse(session, lines) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  let said = '';
  output.setEncoding('utf8').on('data', (text) => (said += text));
  input.end(lines.map((line) => `${line}\n`).join(''));
  await runLineMode(session, { input, output, echo: true });
  return said;
}
