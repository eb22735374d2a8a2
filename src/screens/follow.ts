// Keeps the focus and the scrolling in step with what the workflow is showing.
import { INPUTS } from '../vocabulary/inputs.js';
import { firstDifference } from '../workflow/history.js';
import { selectedRun } from '../workflow/select.js';
import type { State } from '../workflow/state.js';
import { layoutOf } from './layout.js';
import { INITIAL_MODEL } from './model.js';
import type { Controls } from './model.js';

const runCount = ({ patientCase }: State): number => patientCase?.runs.length ?? 0;

/** The input that has just been changed becomes the knob, and a new treatment's row takes the focus. */
function followKnob(app: Controls, before: State): void {
  const now = app.state;
  if (now.patientCase?.baseline !== before.patientCase?.baseline) return app.set({ knob: undefined });
  const is = selectedRun(now);
  const was = is && before.patientCase?.runs[now.patientCase?.runs.indexOf(is) ?? -1];
  if (!is || !was || runCount(now) !== runCount(before) || was.changes.circulation !== is.changes.circulation)
    return;
  const knob = firstDifference(was.changes, is.changes);
  if (!knob) return;
  const { focus } = app.model;
  const fromTreat = INPUTS[knob].treats !== undefined && is.changes[knob] !== undefined;
  app.set({ knob, focus: fromTreat ? { ...focus, modify: knob } : focus });
}

/** The heart has no place for a second case, so unless the summary stands under it, the Summary opens. */
function followCompare(app: Controls): void {
  const { wide, summaryRows } = layoutOf(app);
  const { kind } = app.state.view;
  const shows = kind === 'heart' ? summaryRows > 0 : kind !== 'study' && kind !== 'sheet';
  if (!shows) app.session.patch({ view: { kind: 'summary' } });
  if (!wide) app.set({ pane: 'output' });
}

export function follow(app: Controls, before: State): void {
  const now = app.state;
  if (now.view !== before.view)
    app.set({ scroll: INITIAL_MODEL.scroll, plotView: undefined, page: 0, marked: undefined });
  const madeRun = runCount(now) > runCount(before) && now.selected !== before.selected;
  if ((now.step !== before.step && !now.bedside) || madeRun) app.set({ pane: 'controls' });
  if (madeRun && !now.future.length) app.set({ focus: { ...app.model.focus, modify: 'circulation' } });
  if (before.archiving?.failure && !now.archiving?.failure) app.set({ notice: undefined });
  followKnob(app, before);
  if (now.compare && now.compare.id !== before.compare?.id && now.archiveCursor === before.archiveCursor)
    followCompare(app);
  const { kind } = now.view;
  if (now.step === 'type' && kind !== 'heart' && (kind !== 'sheet' || before.step !== 'type'))
    app.session.patch({ view: { kind: 'heart' } });
}
