// The pictures that physiology is taught with, and traces by ear and by touch.
import type { TraceKey } from '../../../vocabulary/traces.js';
import { isTrace, pictureNames } from '../../../figures/plots/names.js';
import type { PictureKey } from '../../../figures/plots/names.js';
import { availablePlots, runChart } from '../../../figures/plots/run-charts.js';
import { brailleLines, CELLS, parseCells } from '../../../figures/sound/braille.js';
import { openCaseOf } from '../../edits.js';
import { tickedRuns } from '../../select.js';
import type { Session } from '../../session.js';
import type { State } from '../../state.js';
import { answered } from '../../ui.js';
import type { Option, Ui } from '../../ui.js';
import { needsCase, needsEditable, show } from '../action.js';
import type { Action } from '../action.js';
import { fileName, saveAs } from '../files/save-as.js';
import { needsQuiet } from '../studies/study.js';

function optionOf<Key extends PictureKey>(value: Key): Option<Key> {
  return { value, ...pictureNames(value) };
}

/** Every plot of the ticked runs, whose waveforms must have been fetched. */
export function plotOptions(state: State): Option<PictureKey>[] {
  return [
    ...availablePlots(tickedRuns(state)).map(optionOf),
    optionOf('wiggers'),
    { ...optionOf('guyton'), disabled: needsQuiet(state) },
  ];
}

/** Venous return against the cardiac curve, for the baseline and the selected run. */
async function showGuyton(session: Session, ui: Ui): Promise<void> {
  const { state, effects } = session;
  const of = openCaseOf(state);
  const [{ guyton }, { guytonSheet }] = await Promise.all([
    import('../../../study/guyton.js'),
    import('../../../figures/plots/guyton.js'),
  ]);
  const curves = await session.investigate('Venous return', (control) =>
    guyton(effects.engine, of, [state.selected], control),
  );
  if (!curves) return session.notify('Cancelled.');
  await show(session, ui, { kind: 'sheet', sheet: guytonSheet(curves), of });
}

export function showPicture(session: Session, ui: Ui, plot: PictureKey): Promise<void> {
  return plot === 'guyton' ? showGuyton(session, ui) : show(session, ui, { kind: 'plot', plot });
}

/** It offers the trace that is on show. */
async function chooseTrace(session: Session, ui: Ui, title: string): Promise<TraceKey | undefined> {
  await session.traced();
  const { state } = session;
  const options = availablePlots(tickedRuns(state)).filter(isTrace).map(optionOf);
  const initial = state.view.kind === 'plot' && isTrace(state.view.plot) ? state.view.plot : undefined;
  return ui.choose({ title, options, initial, filter: true });
}

export const PICTURE_ACTIONS = {
  wiggers: {
    label: 'Wiggers diagram',
    description: 'Show one beat of the selected run: pressures, volume, flows and valves',
    keys: ['P'],
    words: ['wiggers', 'wiggers diagram', 'beat'],
    disabled: needsCase,
    run: (session, ui) => showPicture(session, ui, 'wiggers'),
  },
  guyton: {
    label: 'Venous return',
    description: 'Show venous return against the cardiac curve, for the baseline and the selected run',
    keys: ['V'],
    words: ['venous return', 'guyton', 'cardiac curve'],
    disabled: needsQuiet,
    run: showGuyton,
  },
  sound: {
    label: 'Save as sound',
    description: 'Save a trace as a WAV file, in which pitch follows its value',
    keys: ['Z'],
    words: ['sound', 'play', 'listen'],
    takes: ['trace', 'file'],
    disabled: needsEditable,
    async run(session, ui) {
      const key = await chooseTrace(session, ui, 'Trace to hear');
      if (!key) return;
      const { soundOf, wavOf } = await import('../../../figures/sound/tones.js');
      const sound = soundOf(runChart(key, tickedRuns(session.state)));
      const name = fileName([openCaseOf(session.state).id, pictureNames(key).label], 'wav');
      const [guide, file] = [sound.guide.join(' '), ui.takeAnswer?.()];
      // The range is said with the question, so it needs saying here if the file is already named.
      if (file !== undefined) session.notify(guide);
      await saveAs(
        session,
        file === undefined ? ui : answered(ui, [file]),
        'Save the sound as',
        name,
        wavOf(sound),
        guide,
      );
    },
  },
  braille: {
    label: 'Trace in braille',
    description: 'Write a trace as one line of braille cells',
    keys: [],
    words: ['braille'],
    takes: ['trace', 'cells'],
    disabled: needsEditable,
    async run(session, ui) {
      const key = await chooseTrace(session, ui, 'Trace to feel');
      const cells =
        key &&
        (await ui.ask({ title: 'Cells in the line', initial: String(CELLS.usual), parse: parseCells }));
      if (key && cells)
        await ui.read('Trace in braille', brailleLines(runChart(key, tickedRuns(session.state)), cells));
    },
  },
} satisfies Record<string, Action>;
