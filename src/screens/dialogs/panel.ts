// A question that stands beside the output. Its text scrolls, and its answers stay in sight.
import { withoutKeys } from '../../grammar/parse.js';
import { widthOf } from '../../tui/fit.js';
import { topFor, windowOf } from '../../tui/scroll.js';
import { ACCENT, BOLD, DANGER, lineWidth, MUTED, paragraph, WARNING } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import type { Size } from '../../tui/terminal.js';
import { editLine, startEdit } from '../../tui/text-edit.js';
import type { Dialog, ListDialog, Model } from '../model.js';
import { filtered } from './list.js';

/** However much text there is, this many rows of answers show. */
const LEAST_ANSWER_ROWS = 4;

export function panelOf({ dialog, panel }: Model): Dialog | undefined {
  return dialog?.beside ? dialog : panel;
}

interface Place {
  readonly width: number;
  /** Under the output, and not beside it. */
  readonly under: boolean;
}

interface Parts {
  readonly title: string;
  readonly text: readonly Line[];
  readonly answers: readonly Line[];
  /** The last row of the answer in focus. */
  readonly focus: number;
}

function optionLines(dialog: ListDialog, width: number, active: boolean): Pick<Parts, 'answers' | 'focus'> {
  const blocks = filtered(dialog).map(({ label, detail, disabled }, at): Line[] => {
    const style = at === dialog.at ? { ...ACCENT, inverse: active } : disabled ? MUTED : undefined;
    const lines = paragraph(label, width - 2, style).map((line, row): Line => [
      [at === dialog.at && row === 0 ? '› ' : '  ', ACCENT],
      ...line,
    ]);
    if (!detail) return lines;
    return lines.length === 1 && lineWidth(lines[0]) + widthOf(detail) + 2 <= width
      ? [[...lines[0], [`  ${detail}`, MUTED]]]
      : [...lines, ...paragraph(detail, width, MUTED, '    ')];
  });
  return { answers: blocks.flat(), focus: blocks.slice(0, dialog.at + 1).flat().length - 1 };
}

/** Under a plot or a table every row counts, so short answers stand side by side. */
export function answersInRow(dialog: Dialog, { width, under }: Place, active = false): Line | undefined {
  if (!under || dialog.kind !== 'list' || dialog.choice.filter) return undefined;
  const { answers } = optionLines(dialog, width, active);
  const row = answers.flatMap((line, at): Line => [[at > 0 ? '  ' : ''], ...line]);
  return answers.length === filtered(dialog).length && lineWidth(row) < width ? row : undefined;
}

function partsOf(dialog: Dialog, place: Place, active: boolean): Parts {
  const { width } = place;
  const wrapped = (text?: string): Line[] => (text ? paragraph(text, width - 1) : []);
  if (dialog.kind === 'list') {
    const { title, text } = dialog.choice;
    const row = answersInRow(dialog, place, active);
    const answers = row ? { answers: [row], focus: 0 } : optionLines(dialog, width - 1, active);
    return { title, text: wrapped(text), ...answers };
  }
  if (dialog.kind === 'prompt') {
    const { prompt, edit, error } = dialog;
    const answers: Line[] = [
      [['› ', ACCENT], ...(active ? editLine(edit, width - 2) : [[edit.text] as const])],
      ...(error ? paragraph(withoutKeys(error), width - 1, DANGER, '! ') : []),
    ];
    return { title: prompt.title, text: wrapped(prompt.text), answers, focus: 0 };
  }
  const [title, text] = dialog.kind === 'page' ? [dialog.title, dialog.lines(width - 1)] : ['Notes', []];
  return { title, text, answers: [], focus: 0 };
}

function findLines(dialog: Dialog, width: number): Line[] {
  return dialog.kind === 'list' && dialog.choice.filter
    ? [[['Find: ', MUTED], ...editLine(startEdit(dialog.filter), width - 6)]]
    : [];
}

/** The rows that would show all of it under the output. */
export function panelRows(dialog: Dialog, width: number): number {
  const { text, answers } = partsOf(dialog, { width, under: true }, false);
  const gap = Number(text.length > 0 && answers.length > 1);
  return 1 + text.length + gap + findLines(dialog, width).length + answers.length;
}

export interface PanelLayout {
  readonly lines: Line[];
  /** The rows of text in sight, and the furthest that they can scroll. */
  readonly page: number;
  readonly last: number;
}

export function panelLayout(
  dialog: Dialog,
  { width, height, under }: Size & Place,
  active: boolean,
): PanelLayout {
  const { title, text, answers, focus } = partsOf(dialog, { width, under }, active);
  const style = active ? ACCENT : BOLD;
  const head: Line[] = under
    ? [
        [
          ['─ ', MUTED],
          [title, style],
          [` ${'─'.repeat(Math.max(0, width - widthOf(title) - 3))}`, MUTED],
        ],
      ]
    : paragraph(title, width, style).slice(0, 3);
  const find = findLines(dialog, width);
  const room = height - head.length - find.length;
  const answerRows = Math.min(answers.length, Math.max(LEAST_ANSWER_ROWS, room - text.length - 1));
  const fits = text.length + answerRows <= room;
  const page = fits ? text.length : Math.max(1, room - answerRows - 1);
  const last = text.length - page;
  const top = Math.min(last, dialog.beside?.top ?? 0);
  const between: Line = top < last ? [['… PgDn shows more', WARNING]] : [];
  const lines = [
    ...head,
    ...windowOf(text, top, width, page),
    ...(page > 0 && page + answerRows < room ? [between] : []),
    ...find,
    ...windowOf(answers, topFor(focus, answers.length, answerRows), width, answerRows),
  ];
  return { lines, page, last };
}
