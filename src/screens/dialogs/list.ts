import { fold, oneLine } from '../../case/text.js';
import { padEnd, shortened, widthOf } from '../../tui/fit.js';
import { topFor, windowOf } from '../../tui/scroll.js';
import { ACCENT, MUTED, paragraph } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import { editLine, startEdit } from '../../tui/text-edit.js';
import { matching } from '../../workflow/ui.js';
import type { Option } from '../../workflow/ui.js';
import type { ListDialog } from '../model.js';

const ABOUT_ROWS = 3;

/** The options that pass the filter: the best matches by name, then any that hold every word. */
export function filtered({ choice: { options }, filter }: ListDialog): readonly Option<unknown>[] {
  if (filter.trim() === '') return options;
  const words = filter.toLowerCase().split(' ');
  const holdsAll = ({ label, detail = '', about = '', names = [] }: Option<unknown>): boolean => {
    const text = [label, detail, about, ...names].join(' ').toLowerCase();
    return words.every(
      (word) => text.includes(word) || (fold(word) !== '' && fold(label).includes(fold(word))),
    );
  };
  return [...new Set([...matching(options, filter), ...options.filter(holdsAll)])];
}

/** The height does not depend on the filter or the focus, so that the box stays still. */
export function listLines(dialog: ListDialog, width: number, height: number): Line[] {
  const { choice, at, ticked } = dialog;
  const options = filtered(dialog);
  const text = choice.text ? [...paragraph(choice.text, width).slice(0, Math.max(1, height - 6)), []] : [];
  const filter: Line[] = choice.filter
    ? [[['Find: ', MUTED], ...editLine(startEdit(dialog.filter), width - 6)]]
    : [];
  const aboutRows = choice.options.some(({ about }) => about) && height - text.length >= 10 ? ABOUT_ROWS : 0;
  const room = Math.max(
    1,
    Math.min(choice.options.length, height - text.length - filter.length - (aboutRows && aboutRows + 1)),
  );
  const detailed = choice.options.some(({ detail }) => detail);
  const longest = choice.options.reduce((most, { label }) => Math.max(most, widthOf(label)), 0);
  const labelWidth = Math.min(longest, detailed ? Math.floor(width * 0.55) : width - 8);
  const rows = options.map(({ label, detail = '', value }, index): Line => [
    [index === at ? '› ' : '  ', ACCENT],
    [ticked ? (ticked.includes(value) ? '[x] ' : '[ ] ') : ''],
    // Only the rows near the focus are in sight, and there may be thousands.
    [
      Math.abs(index - at) > room ? '' : padEnd(shortened(oneLine(label), labelWidth), labelWidth),
      index === at ? { ...ACCENT, inverse: true } : undefined,
    ],
    [`  ${detail}`, MUTED],
  ]);
  const shown =
    rows.length > 0
      ? windowOf(rows, topFor(at, rows.length, room), width, room)
      : [[['  Nothing matches.', MUTED] as const]];
  const filled = (lines: readonly Line[], count: number): Line[] =>
    Array.from({ length: count }, (_, row) => lines[row] ?? []);
  const about = aboutRows > 0 ? [[], ...filled(paragraph(options[at]?.about ?? '', width), aboutRows)] : [];
  return [...text, ...filter, ...filled(shown, room), ...about];
}
