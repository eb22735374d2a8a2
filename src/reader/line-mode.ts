// The whole workflow as plain lines, for screen readers, dumb terminals and pipes.
import { InputError, messageOf } from '../case/errors.js';
import { EDUCATIONAL_NOTICE } from '../case/run.js';
import { fold } from '../case/text.js';
import { ACTION_GROUPS, ACTIONS, perform } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { hasUnsavedWork } from '../workflow/select.js';
import type { Session } from '../workflow/session.js';
import { answered } from '../workflow/ui.js';
import type { Ui } from '../workflow/ui.js';
import { announcement, welcomeLines } from './announce.js';
import { parseCommand, READ_AS_TABLES, shorthand } from './commands.js';
import type { ReaderWord } from './commands.js';
import { helpLines } from './help.js';
import { inputEntries, menuOf } from './menus.js';
import { Questions, Redirect } from './questions.js';
import { SITES } from './sites.js';
import { currentRunLines, heartLines, showLines, viewLines } from './views.js';
import { EndOfInput, Voice } from './voice.js';
import type { Streams } from './voice.js';

class Quit extends Error {}

/** Something to do in place of the first menu, such as a lesson. */
export type Begin = (session: Session, ui: Ui) => Promise<void>;

/** Long work is mentioned this often, and no more. */
const PROGRESS_MS = 5000;

class LineMode {
  readonly #session: Session;
  readonly #voice: Voice;
  readonly #questions: Questions;
  /** The command under way has already told its outcome. */
  #told = false;
  #quitting = false;
  #progressAt = 0;

  constructor(session: Session, streams: Streams) {
    this.#session = session;
    this.#voice = new Voice(streams);
    // A second quit, at the question that the first one raised, means yes.
    this.#questions = new Questions(this.#voice, () =>
      this.#quitting ? Promise.reject(new Quit()) : this.#act('quit', []),
    );
    session.onNotice(({ text, tone }) =>
      this.#voice.say({ info: '', error: 'Error. ', alert: 'Attention. ' }[tone] + text),
    );
    session.onChange(() => this.#tellProgress());
    // Piped lines arrive ahead of their turn, so only a person's quit or help is meant for the work under way.
    this.#voice.intercept = (line) => this.#interrupt(line.trim().toLowerCase(), !streams.echo);
  }

  /** Handles a line that is typed during long work. Returns false to leave it for the next prompt. */
  #interrupt(word: string, live: boolean): boolean {
    const { studying, busy } = this.#session.state;
    if (!studying && !busy) return false;
    const stops = word === 'stop' || word === 'cancel' || (live && word === 'back');
    if (stops || (live && word === 'quit')) this.#session.cancel();
    if (!live || (word !== 'help' && word !== 'repeat')) return stops;
    this.#voice.say(`${Math.round((busy?.share ?? 0) * 100)} out of 100 done. Type stop to cancel.`);
    return true;
  }

  async run(begin?: Begin): Promise<void> {
    const [session, voice] = [this.#session, this.#voice];
    voice.say(
      `svsim, in line mode for screen readers. ${EDUCATIONAL_NOTICE}`,
      'Enter takes the default. help, back, repeat and quit work everywhere.',
    );
    await session.computed();
    for (let first = true; ; first = false) {
      try {
        if (first) await this.#open(begin);
        else await this.#turn(await voice.ask(menuOf(session.state).prompt));
      } catch (error) {
        if (error instanceof EndOfInput) await session.saved();
        if (error instanceof EndOfInput && hasUnsavedWork(session.state))
          voice.say('The input ended. This case was not saved.');
        if (error instanceof EndOfInput || error instanceof Quit) return;
        voice.say(`Error. ${messageOf(error)}`);
      }
    }
  }

  async #open(begin?: Begin): Promise<void> {
    const session = this.#session;
    await begin?.(
      session,
      this.#ui(() => this.#show()),
    );
    if (!session.state.patientCase) this.#readMenu();
    else if (!begin) this.#voice.say(...currentRunLines(session.state), ...welcomeLines(session.state));
  }

  async #turn(line: string): Promise<void> {
    const session = this.#session;
    const before = session.state;
    const { entries, byDefault } = menuOf(before);
    const typed = line.trim();
    const picked =
      typed === '' ? entries[byDefault ?? -1] : /^\d+$/.test(typed) ? entries[Number(typed) - 1] : undefined;
    if (!picked && /^\d+$/.test(typed))
      throw new InputError(`There is no number ${typed.slice(0, 9)}. Type 1 to ${entries.length}, or menu.`);
    this.#told = false;
    for (const command of picked?.commands ?? shorthand(typed, before)) await this.#command(command);
    await session.computed();
    if (!this.#told) this.#sayAny(announcement(before, session.state));
    // Any trouble in saving is then heard before the next prompt.
    if (!session.state.archiving?.failure) await session.saved();
    const { step } = session.state;
    if (step !== before.step && step !== 'modify') this.#readMenu();
    else if (
      session.state.past.length === 0 &&
      session.state.patientCase?.baseline !== before.patientCase?.baseline
    )
      this.#sayAny(welcomeLines(session.state));
    // Silence would leave the user guessing.
    if (this.#voice.said.length === 0)
      this.#voice.say(step === before.step ? 'Nothing has changed.' : menuOf(session.state).heading);
  }

  async #command(line: string): Promise<void> {
    const command = parseCommand(line, this.#session.state);
    try {
      await (command.kind === 'action'
        ? this.#act(command.id, command.answers)
        : this.#own(command.word, command.rest));
    } catch (error) {
      if (!(error instanceof Redirect)) throw error;
      await this.#command(error.line);
    }
  }

  #ui(show: () => Promise<void> = async () => {}): Ui {
    const questions = this.#questions;
    return {
      choose: (choice) => questions.choose(choice),
      tick: (ticks) => questions.tick(ticks),
      ask: (prompt) => questions.ask(prompt),
      editNotes: (notes, onEdit) => questions.editNotes(notes, onEdit),
      read: (title, paragraphs) => questions.read(title, paragraphs),
      show,
      quit() {
        throw new Quit();
      },
    };
  }

  /** Says the state's view, as the action `id` left it. */
  async #show(id?: ActionId, answers: readonly string[] = []): Promise<void> {
    const session = this.#session;
    // With no second pane to look at, a finished baseline leads straight on to what if.
    if ((id === 'run' || id === 'next') && session.state.step === 'tuning') session.patch({ step: 'modify' });
    await session.computed();
    const reading = answered(this.#ui(), id && READ_AS_TABLES.includes(id) ? answers : []);
    this.#sayAny(
      id === 'heart'
        ? heartLines(session.state)
        : await viewLines(session.state, reading, this.#voice.terse, id === 'lastStudy'),
    );
    this.#told = true;
  }

  async #act(id: ActionId, answers: readonly string[]): Promise<void> {
    this.#quitting = id === 'quit';
    try {
      await perform(
        this.#session,
        this.#ui(() => this.#show(id, answers)),
        id,
        answers,
      );
    } finally {
      this.#quitting = false;
    }
  }

  async #own(word: ReaderWord, rest: string): Promise<void> {
    const [{ state }, voice] = [this.#session, this.#voice];
    if (word === 'repeat') voice.repeat();
    else if (word === 'help') voice.say(...helpLines(state, rest));
    else if (word === 'stop') voice.say('Nothing is under way.');
    else if (word === 'terse' || word === 'verbose') {
      voice.terse = word === 'terse' && rest !== 'off';
      voice.say(voice.terse ? 'Terse: units are left out.' : 'Verbose: units are said.');
    } else if (word === 'show') {
      const options = Object.entries(SITES).map(([value, { name }]) => ({
        value,
        label: name,
        names: [value],
      }));
      const name = rest || (await this.#questions.choose({ title: 'Site', options }));
      if (name) voice.say(...showLines(state, name));
    } else if (word === 'more') {
      const entries = inputEntries(
        state,
        state.step === 'modify' ? ['main', 'more', 'advanced'] : ['more', 'advanced'],
      );
      await this.#submenu(
        'Input',
        entries.map(({ text, commands }) => ({
          value: commands[0],
          label: text,
          names: [commands[0].slice(4)],
        })),
      );
    } else {
      const group = ACTION_GROUPS.find(({ title }) => fold(title) === fold(rest));
      if (!group) return this.#readMenu();
      // What cannot be done now keeps its place, so that a number always means the same.
      const { ids } = group;
      await this.#submenu(
        group.title,
        ids.map((id) => ({
          value: ACTIONS[id].words[0],
          label: ACTIONS[id].label,
          detail: ACTIONS[id].disabled?.(state) && 'not now',
          about: ACTIONS[id].description,
          names: ACTIONS[id].words,
        })),
      );
    }
  }

  async #submenu(title: string, options: { value: string; label: string }[]): Promise<void> {
    const command = await this.#questions.choose({ title, options });
    if (command) await this.#command(command);
  }

  #sayAny(lines: readonly string[]): void {
    if (lines.length > 0) this.#voice.say(lines.join('\n'));
  }

  #readMenu(): void {
    const { heading, entries } = menuOf(this.#session.state);
    this.#voice.say(heading, ...entries.map(({ text }, at) => `${at + 1}. ${text}`));
  }

  #tellProgress(): void {
    const { busy, studying } = this.#session.state;
    if (!busy) this.#progressAt = 0;
    else if (this.#progressAt === 0) {
      this.#progressAt = Date.now();
      if (studying) this.#voice.say(`${busy.label}. Type stop to cancel.`);
    } else if (Date.now() - this.#progressAt > PROGRESS_MS) {
      this.#progressAt = Date.now();
      this.#voice.say(`${Math.round(busy.share * 100)} out of 100 done.`);
    }
  }
}

/** Resolves when the user quits or the input ends. */
export function runLineMode(session: Session, streams: Streams, begin?: Begin): Promise<void> {
  return new LineMode(session, streams).run(begin);
}
