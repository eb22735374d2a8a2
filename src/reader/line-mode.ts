// The whole workflow as plain lines, for screen readers, dumb terminals and pipes.
import { InputError, messageOf } from '../base/errors.js';
import type { Monitor } from '../figures/bedside/monitor.js';
import { EDUCATIONAL_NOTICE } from '../vocabulary/run.js';
import { perform } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { hasUnsavedWork } from '../workflow/select.js';
import type { Session } from '../workflow/session.js';
import type { State } from '../workflow/state.js';
import { answered } from '../workflow/ui.js';
import type { Ui } from '../workflow/ui.js';
import { announcement, welcomeLines } from './announce.js';
import type { BedsideNews } from './bedside.js';
import { parseCommand, READ_AS_TABLES } from './commands.js';
import { hint, withWayOut } from './hints.js';
import { parseWatched } from './listener.js';
import { meaningOf } from './meanings.js';
import { menuLines, menuOf } from './menus.js';
import { ownCommand } from './own-commands.js';
import { commandsOf } from './phrases.js';
import { Questions, Redirect } from './questions.js';
import { withSpokenNames } from './run-names.js';
import { currentRunLines, heartLines, journeyLines, viewLines } from './views.js';
import { EndOfInput, Voice } from './voice.js';
import type { Streams } from './voice.js';

class Quit extends Error {}

/** Something to do in place of the first menu, such as a lesson. */
export type Begin = (session: Session, ui: Ui) => Promise<void>;

/** Long work is mentioned this often, and no more. */
const PROGRESS_MS = 5000;
const TO_CANCEL = hint('cancel', 'stop');

class LineMode {
  readonly #session: Session;
  readonly #voice: Voice;
  readonly #questions: Questions;
  /** The state as it was last told. Only what differs from it is announced. */
  #told: State;
  /** Set while the user is at the bedside. */
  #news: BedsideNews | undefined;
  #quitting = false;
  #progressAt = 0;

  constructor(session: Session, streams: Streams) {
    this.#session = session;
    this.#told = session.state;
    this.#voice = new Voice(streams);
    this.#voice.rename = (text) => withSpokenNames(text, session.state);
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
    // Ctrl-C and Ctrl-D ask as quit does. Pressed again at that question, they end the program.
    const mustAsk = (): boolean => !this.#quitting && hasUnsavedWork(session.state);
    this.#voice.mayAskAtEnd = mustAsk;
    streams.onInterrupt?.(() => {
      if (!mustAsk()) return false;
      if (session.state.studying) session.cancel();
      this.#voice.interject('quit');
      return true;
    });
  }

  /** Handles a line that is typed during long work. Returns false to leave it for the next prompt. */
  #interrupt(word: string, live: boolean): boolean {
    const { studying, busy } = this.#session.state;
    if (!studying && !busy) return false;
    const stops = word === 'stop' || word === 'cancel' || (live && word === 'back');
    if (stops || (live && word === 'quit')) this.#session.cancel();
    if (!live || (word !== 'help' && word !== 'repeat')) return stops;
    this.#voice.say(`${Math.round((busy?.share ?? 0) * 100)} out of 100 done. ${TO_CANCEL}`);
    return true;
  }

  async run(begin?: Begin): Promise<void> {
    const [session, voice] = [this.#session, this.#voice];
    voice.say(
      `svsim, in line mode for screen readers. ${EDUCATIONAL_NOTICE}`,
      'Enter takes the default. Four commands work everywhere: help, back, repeat, quit.',
    );
    this.#readPreference();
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
        // Of several changes on one line, those before the bad one were made.
        await this.#announce();
        voice.say(`Error. ${withWayOut(messageOf(error), session.state)}`);
      }
    }
  }

  #readPreference(): void {
    try {
      if (process.env.SVSIM_WATCH) this.#voice.watched = parseWatched(process.env.SVSIM_WATCH);
    } catch (error) {
      this.#voice.say(`SVSIM_WATCH is ignored. ${messageOf(error)}`);
    }
  }

  async #open(begin?: Begin): Promise<void> {
    const [session, voice] = [this.#session, this.#voice];
    await begin?.(
      session,
      this.#ui(() => this.#show('learn')),
    );
    this.#told = session.state;
    if (!session.state.patientCase) voice.say(...menuLines(session.state));
    else if (!begin)
      voice.say(...currentRunLines(session.state, voice.watched), ...welcomeLines(session.state));
  }

  async #announce(): Promise<void> {
    await this.#session.computed();
    const { watched } = this.#voice;
    const bedside = await this.#bedside();
    this.#sayAny(
      bedside
        ? bedside.news.since(bedside.monitor, watched)
        : announcement(this.#told, this.#session.state, watched),
    );
    this.#told = this.#session.state;
  }

  async #bedside(): Promise<{ news: BedsideNews; monitor: Monitor } | undefined> {
    const { clock, state } = this.#session;
    await clock?.settled();
    const monitor = state.bedside && clock?.monitor;
    this.#news = monitor && (this.#news ?? new (await import('./bedside.js')).BedsideNews());
    return monitor && this.#news && { news: this.#news, monitor };
  }

  async #turn(line: string): Promise<void> {
    const session = this.#session;
    const before = (this.#told = session.state);
    const { entries, byDefault } = menuOf(before);
    const typed = line.trim();
    const picked =
      typed === '' ? byDefault : /^\d+$/.test(typed) ? entries[Number(typed) - 1]?.commands : undefined;
    if (!picked && /^\d+$/.test(typed))
      throw new InputError(
        `There is no number ${typed.slice(0, 9)}. The menu has 1 to ${entries.length}. ${hint('hear it', 'menu')}`,
      );
    const commands = picked ?? commandsOf(typed, before);
    for (const command of commands) await this.#command(command);
    await this.#announce();
    // Any trouble in saving is then heard before the next prompt.
    if (!session.state.archiving?.failure) await session.saved();
    const { step, past, patientCase } = session.state;
    if (step !== before.step && step !== 'modify') this.#voice.say(...menuLines(session.state));
    else if (past.length === 0 && patientCase?.baseline !== before.patientCase?.baseline)
      this.#sayAny(welcomeLines(session.state));
    // Silence would leave the user guessing.
    if (this.#voice.said.length === 0)
      this.#voice.say(step === before.step ? 'Nothing has changed.' : menuOf(session.state).heading);
  }

  async #command(line: string): Promise<void> {
    const session = this.#session;
    try {
      for (const command of await meaningOf(parseCommand(line, session.state), session)) {
        if (command.kind === 'action') await this.#act(command.id, command.answers);
        else {
          const next = await ownCommand(command.word, command.rest, session, this.#voice, this.#ui());
          for (const each of next ? commandsOf(next, session.state) : []) await this.#command(each);
        }
      }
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
    const [{ state }, voice] = [session, this.#voice];
    const bedside = state.view.kind === 'monitor' && (await this.#bedside());
    if (bedside) this.#sayAny(bedside.news.view(state, bedside.monitor));
    else if (id === 'heart') this.#sayAny(heartLines(state));
    else if (id === 'journey') this.#sayAny(journeyLines(state, voice.watched));
    else {
      const lines = await viewLines(state, reading, voice, id === 'lastStudy');
      // A lesson's own menu comes next, and takes no command.
      this.#sayAny(id === 'learn' ? lines.filter((line) => !line.includes(', type: ')) : lines);
    }
    this.#told = session.state;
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
      // A lesson has told what it did, in its own order.
      if (id === 'learn' || id === 'mystery') this.#told = this.#session.state;
    }
  }

  #sayAny(lines: readonly string[]): void {
    if (lines.length > 0) this.#voice.say(lines.join('\n'));
  }

  #tellProgress(): void {
    const { busy, studying, bedside } = this.#session.state;
    if (!busy) this.#progressAt = 0;
    else if (this.#progressAt === 0) {
      this.#progressAt = Date.now();
      // At the bedside an alarm must be the first thing that is heard.
      if (studying && !bedside) this.#voice.say(`${busy.label}. ${TO_CANCEL}`);
    } else if (Date.now() - this.#progressAt > PROGRESS_MS) {
      this.#progressAt = Date.now();
      this.#voice.say(`${Math.round(busy.share * 100)} out of 100 done.${bedside ? ` ${TO_CANCEL}` : ''}`);
    }
  }
}

/** Resolves when the user quits or the input ends. */
export function runLineMode(session: Session, streams: Streams, begin?: Begin): Promise<void> {
  return new LineMode(session, streams).run(begin);
}
