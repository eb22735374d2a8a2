// The header, the status line and the footer.
import { EDUCATIONAL_NOTICE } from '../vocabulary/run.js';
import { oneLine, plural } from '../base/text.js';
import { runOnHeart } from '../workflow/shown.js';
import { truncate } from '../tui/fit.js';
import { keyLabel } from '../tui/keys.js';
import { ACCENT, BOLD, DANGER, lineWidth, MUTED, spread, WARNING } from '../tui/spans.js';
import type { Line, Span } from '../tui/spans.js';
import { ACTIONS } from '../workflow/actions/index.js';
import type { ActionId } from '../workflow/actions/index.js';
import { offersAsChange } from '../workflow/actions/runs/lesion.js';
import { saveStatus } from '../workflow/select.js';
import { STEPS } from '../workflow/state.js';
import type { Notice } from '../workflow/store.js';
import type { Binding } from './bindings/binding.js';
import { activeBindings, isShortcut, keyFor } from './bindings/index.js';
import { panelOf } from './dialogs/panel.js';
import { shownKeys } from './keys-page.js';
import { layoutOf } from './layout.js';
import type { Scene } from './model.js';
import { contentOf } from './output/content.js';
import { headlines } from './output/summary.js';

const STEP_NAMES = { type: 'Type', bsa: 'BSA', tuning: 'Tuning', modify: 'Modify' };
const SAVE_STYLES = {
  'not archived': MUTED,
  saving: MUTED,
  saved: { color: 'good' },
  'not saved': { ...DANGER, inverse: true },
} as const;
const BAR_CELLS = 20;

export const NOTICE_STYLES = {
  info: undefined,
  error: DANGER,
  alert: { ...WARNING, bold: true },
} as const satisfies Record<Notice['tone'], unknown>;

export function headerLine({ state, size: { width } }: Scene): Line {
  const steps = STEPS.flatMap((step, at): Span[] => [
    [at > 0 ? ' › ' : '', MUTED],
    step === state.step ? [`[${STEP_NAMES[step]}]`, ACCENT] : [STEP_NAMES[step], MUTED],
  ]);
  const trail: Line = state.bedside ? [['[Bedside]', ACCENT], [` ${state.attempt}`]] : steps;
  const left: Line = [['svsim  ', BOLD], ...trail];
  const room = width - lineWidth(left) - 2;
  const { patientCase, compare } = state;
  if (!patientCase) {
    const pointers = [
      'With a screen reader: svsim --screen-reader',
      'Line mode: svsim --screen-reader',
      'Or --screen-reader',
    ];
    return spread(left, [[pointers.find((text) => text.length <= room) ?? '', MUTED]], width);
  }
  const status = saveStatus(state);
  const mark = status === 'not saved' ? ' NOT SAVED ' : status;
  const names = oneLine(patientCase.id + (compare ? ` vs ${compare.id}` : ''));
  return spread(
    left,
    [[truncate(names, room - mark.length - 2), BOLD], ['  '], [mark, SAVE_STYLES[status]]],
    width,
  );
}

/** Whether a notice needs more room than the status line has. */
export function isLong({ text, tone }: Notice, width: number): boolean {
  return tone === 'alert' || text.includes('\n') || lineWidth([[text]]) + 2 > width;
}

export function statusLine(scene: Scene): Line {
  const { state, model, size } = scene;
  const { notice } = model;
  if (notice && !isLong(notice, size.width))
    return [[(notice.tone === 'error' ? '! ' : '') + notice.text, NOTICE_STYLES[notice.tone]]];
  if (state.busy) {
    const done = Math.round(state.busy.share * BAR_CELLS);
    return [
      [`${state.busy.label} `, BOLD],
      ['█'.repeat(done), ACCENT],
      ['░'.repeat(BAR_CELLS - done), MUTED],
      [` ${Math.round(state.busy.share * 100)}%`],
    ];
  }
  if (state.paused)
    return [['Stopped before the results were ready. Run (r or Ctrl-G) starts again.', WARNING]];
  if (state.outdated)
    return [['These results are as saved; svsim has changed since. s says how, r runs again.', WARNING]];
  if (state.lesson && !panelOf(model)) return [[state.lesson, ACCENT]];
  const run = runOnHeart(state);
  const { wide, summaryRows } = layoutOf(scene);
  const onHeart = contentOf(scene).kind === 'heart';
  const stripShows = summaryRows > 0 && onHeart && (wide || model.pane === 'output');
  if (!run || state.step === 'type' || stripShows || state.bedside) return [[EDUCATIONAL_NOTICE, MUTED]];
  if (run.flag) return [[`! ${run.name}: ${run.warnings[0]}`, DANGER]];
  const notes: Line = onHeart && state.patientCase?.notes ? [['Summary has notes', MUTED]] : [];
  const end: Line =
    run.warnings.length > 0 ? [[`! ${plural(run.warnings.length, 'warning')} in Summary`, WARNING]] : notes;
  const items = onHeart && (model.pane === 'output' || panelOf(model)) ? headlines(run) : [];
  // A number cut short would read as another number.
  while (items.join('   ').length > size.width - lineWidth(end) - 2) items.pop();
  return spread([[items.join('   ')]], end, size.width);
}

type Hint = readonly [action: ActionId, label: string];

/** The actions worth a place in the footer, the most useful first. */
function suggested(scene: Scene): Hint[] {
  const { state, model } = scene;
  if (model.dialog?.beside && model.looking)
    return [
      ['heart', 'heart'],
      ['summary', 'summary'],
      ['results', 'table'],
      ['plots', 'plots'],
    ];
  if (model.dialog ?? model.edit) return [];
  if (state.bedside) return [['csv', 'CSV']];
  if (model.pane === 'controls') {
    if (state.step === 'type')
      return [
        ['learn', 'learn'],
        ['cath', 'cath'],
        ['archive', 'archive'],
        ['newPatient', 'new patient'],
        ['quit', 'quit'],
        ['about', 'about'],
      ];
    const after: Hint[] = [
      ['results', 'table'],
      ['plots', 'plots'],
      ['beginArchiving', 'archive it'],
    ];
    return state.step === 'modify'
      ? [['newRun', 'new run'], ['treat', 'treat'], ['undo', 'undo'], ...after]
      : [...after, ['quit', 'quit']];
  }
  const { kind } = contentOf(scene);
  const whatIf: Hint[] = runOnHeart(state)?.baseline
    ? [
        ['why', 'why'],
        ['responses', 'responses'],
      ]
    : [];
  if (state.view.kind === 'sheet') return [['csv', 'CSV']];
  if (state.view.kind === 'study' && kind !== 'heart')
    return [
      ['sweepResult', 'other result'],
      ['csv', 'CSV'],
    ];
  if (kind === 'plot')
    return [
      ['plots', 'plots'],
      ['selectRuns', 'runs shown'],
      ['csv', 'CSV'],
    ];
  if (kind !== 'heart')
    return [
      ...whatIf,
      ['differences', 'differences'],
      ['selectRuns', 'runs shown'],
      ['inputs', 'inputs table'],
      ['results', 'results table'],
      ['compare', 'compare'],
      ['csv', 'CSV'],
    ];
  return [
    ...(offersAsChange(state) ? [['asChange', 'as a change'] as const] : []),
    ...(whatIf.length > 0 ? [whatIf[0], ['summary', 'summary'] as const] : []),
    ['newRun', 'what if?'],
    ['treat', 'treat'],
    ['results', 'table'],
    ...(whatIf.length > 0 ? whatIf.slice(1) : [['summary', 'summary'] as const]),
    ['journey', 'journey'],
    ['loops', 'loops'],
    ['nextRun', 'next run'],
    ['differences', 'differences'],
    ['compare', 'compare'],
    ['quit', 'quit'],
  ];
}

const hint = (keys: string, label: string): Line => [[keys, ACCENT], [` ${label}  `]];
const MENU_AND_KEYS: Line = [...hint('/', 'menu'), ['?', ACCENT], [' keys']];

/** The monitor has more keys than one line holds, so the rest take the status line while that is free. */
export function monitorFooter(scene: Scene): Line[] {
  const { model, state, size } = scene;
  const hasStatus = state.busy !== undefined || (model.notice && !isLong(model.notice, size.width));
  if (model.dialog) return [hasStatus ? statusLine(scene) : [], footerLine(scene)];
  const hints = activeBindings(scene).flatMap((binding): Line[] => {
    const label = typeof binding.hint === 'function' ? binding.hint(scene) : binding.hint;
    return label ? [hint(shownKeys(binding), label)] : [];
  });
  const take = (room: number): Line => {
    const over = hints.findIndex((line) => (room -= lineWidth(line)) < -2);
    return hints.splice(0, over < 0 ? hints.length : over).flat();
  };
  const main = spread(take(size.width - lineWidth(MENU_AND_KEYS) - 3), MENU_AND_KEYS, size.width);
  return [hasStatus ? statusLine(scene) : take(size.width - 2), main];
}

export function footerLine(scene: Scene): Line {
  const bindings = activeBindings(scene);
  // The way out comes straight after the main keys, so that it is never what gets cut.
  const rank = (binding: Binding): number =>
    binding.keys[0] === 'enter' || binding.keys.includes('up') ? 0 : binding.keys[0] === 'esc' ? 1 : 2;
  const own = bindings
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((binding): Line[] => {
      const label = typeof binding.hint === 'function' ? binding.hint(scene) : binding.hint;
      const hidden = bindings
        .slice(0, bindings.indexOf(binding))
        .some(({ keys }) => keys[0] === binding.keys[0]);
      return label && !hidden ? [hint(shownKeys(binding), label)] : [];
    });
  const actions = suggested(scene).flatMap(([id, label]): Line[] => {
    const key =
      ACTIONS[id].disabled?.(scene.state) ||
      id === scene.state.view.kind ||
      (id === 'beginArchiving' && saveStatus(scene.state) === 'saved')
        ? undefined
        : keyFor(scene, id, bindings);
    return key ? [hint(keyLabel(key), label)] : [];
  });
  const idle = !scene.model.dialog && !scene.model.edit;
  const end: Line =
    idle && isShortcut(scene, '?', bindings) ? MENU_AND_KEYS : idle ? [['F1', ACCENT], [' keys']] : [];
  let room = scene.size.width - lineWidth(end);
  const fitting = [...own, ...actions]
    .filter((line) => lineWidth(line) <= room && (room -= lineWidth(line)) >= 0)
    .flat();
  const trimmed = fitting.map((span, at): Span => (at === fitting.length - 1 ? [span[0].trimEnd()] : span));
  return spread(trimmed, end, scene.size.width);
}
