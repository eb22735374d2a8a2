// A control screen, and the help for its focused row, as text.
import { withoutKeys } from '../grammar/parse.js';
import { oneLine } from '../base/text.js';
import { padEnd, padStart, truncate, widthOf } from '../tui/fit.js';
import type { Style } from '../tui/grid.js';
import { topFor, windowOf } from '../tui/scroll.js';
import { ACCENT, BOLD, CHANGED, DANGER, MUTED, paragraph, spread, WARNING } from '../tui/spans.js';
import type { Line, Span } from '../tui/spans.js';
import { editLine } from '../tui/text-edit.js';
import { PRIMARY_ROW } from './form.js';
import type { Form } from './form.js';
import type { Model } from './model.js';
import type { Row } from './rows.js';

const LABEL_WIDTH = 13;
const VALUE_WIDTH = 8;
const STYLES = {
  default: undefined,
  calculated: BOLD,
  typed: ACCENT,
  changed: CHANGED,
  fitted: BOLD,
} as const;
const MARKS = { default: ' ', calculated: '*', typed: '*', changed: '*', fitted: '~' } as const;

function fieldSpans(
  row: Row,
  form: Form,
  { edit, editError }: Model,
  active: boolean,
  width: number,
): Span[] {
  const label: Span = [padEnd(row.label, LABEL_WIDTH), row.disabled ? MUTED : active ? BOLD : undefined];
  const room = width - LABEL_WIDTH;
  if (active && edit) return [label, [editError ? '!' : ' ', DANGER], ...editLine(edit, room - 1)];
  const { source = 'default', unit = '' } = row;
  const clash = form.problem?.keys.includes(row.id);
  const text = oneLine(row.value ?? '');
  // A label that fills its column would run into a value that fills its own.
  const gap = widthOf(row.label) >= LABEL_WIDTH && widthOf(text) >= VALUE_WIDTH ? ' ' : '';
  const value =
    widthOf(text) > VALUE_WIDTH ? truncate(text, room - 1 - gap.length) : padStart(text, VALUE_WIDTH);
  const style: Style | undefined = clash ? DANGER : row.disabled && !form.locked ? MUTED : STYLES[source];
  const mark = clash || row.warning ? '!' : row.value === '-' ? ' ' : MARKS[source];
  return [
    label,
    [gap],
    [value, active ? { ...style, inverse: true } : style],
    [mark, row.warning ? WARNING : style],
    [` ${unit}`, MUTED],
  ];
}

function rowLine(row: Row, form: Form, model: Model, width: number): Line {
  const focused = row === form.focused;
  const active = focused && model.pane === 'controls';
  const pointer: Span = [focused ? '› ' : '  ', active ? ACCENT : MUTED];
  if (row.look === 'heading') return [[row.label, MUTED]];
  if (row.look === 'field') return [pointer, ...fieldSpans(row, form, model, active, width - 2)];
  const style: Style = {
    ...(row.disabled ? MUTED : row.id === PRIMARY_ROW || focused ? ACCENT : {}),
    inverse: active,
  };
  const text =
    row.look === 'button'
      ? `[ ${row.label} ]`
      : row.look === 'option'
        ? ` ${row.label.padEnd(LABEL_WIDTH)}`
        : row.label;
  const entered = row.id === PRIMARY_ROW && model.pane === 'controls' && !model.edit && !form.focused.enter;
  return [pointer, [text, style], row.value ? [` ${row.value}*`, CHANGED] : [entered ? ' Enter' : '', MUTED]];
}

/** The title, the rows that fit, and the button. */
export function formLines(form: Form, model: Model, width: number, height: number): Line[] {
  const lines = form.rows.map((row) => rowLine(row, form, model, width));
  const [rows, button] = [lines.slice(0, -1), lines[lines.length - 1]];
  // The picker has no row to spare on a small screen.
  const gap = form.focused.look === 'option' ? [] : [[]];
  const room = Math.min(rows.length, height - 2 - gap.length);
  const top = topFor(form.rows.indexOf(form.focused), rows.length, room);
  const sources = form.rows.map(({ source }) => source);
  const fitted: Line = sources.includes('fitted') ? [['~ fitted ', BOLD]] : [];
  const set: Line = sources.includes('changed')
    ? [['* changed', CHANGED]]
    : sources.includes('typed')
      ? [['* typed', { color: 'accent' }]]
      : [];
  const legend = [...fitted, ...set];
  return [
    spread(
      [
        [
          fitted.length > 0 ? form.title.replace(/:.*/, '') : form.title,
          model.pane === 'controls' ? ACCENT : BOLD,
        ],
      ],
      legend,
      width,
    ),
    ...windowOf(rows, top, width, room),
    ...gap,
    button,
  ];
}

/** What is wrong comes first, so that a short pane cuts the least needed text. */
export function helpLines({ focused, problem }: Form, { editError }: Model, width: number): Line[] {
  const { title = focused.label, help, facts = [], warning, disabled } = focused;
  const error = editError ?? problem?.message;
  return [
    ...(help && focused.look !== 'option' ? paragraph(title, width, BOLD) : []),
    ...(error ? paragraph(withoutKeys(error), width, DANGER, '! ') : []),
    ...(warning && !error ? paragraph(warning, width, WARNING, '! ') : []),
    ...(disabled && disabled !== error ? paragraph(disabled, width, WARNING) : []),
    ...facts.flatMap((fact) => paragraph(fact, width, { color: 'accent' })),
    ...(help ? paragraph(help, width) : []),
  ];
}
