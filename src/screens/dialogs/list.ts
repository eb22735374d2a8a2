import { fold, oneLine } from '../../base/text.js';
import { padEnd, shortened, widthOf } from '../../tui/fit.js';
import { topFor, windowOf } from '../../tui/scroll.js';
import { ACCENT, BOLD, MUTED, paragraph, WARNING } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import { editLine, startEdit } from '../../tui/text-edit.js';
import { matching } from '../../workflow/ui.js';
import type { Option } from '../../workflow/ui.js';
import type { ListDialog } from '../model.js';

const ABOUT_ROWS = 3;

/** The options that pass the filter: the best matches by name, then those with every word in their label, or anywhere. */
export function filtered({ choice: { options }, filter }: ListDialog): readonly Option<unknown>[] {
  if (filter.trim() === '') return options.filter(({ unlisted }) => !unlisted);
  const words = filter.toLowerCase().split(' ');
  const holdsAll = ({ label, detail = '', about = '', group = '', names = [] }: Option<unknown>): boolean => {
    const text = [label, detail, about, group, ...names].join(' ').toLowerCase();
    return words.every(
      (word) => text.includes(word) || (fold(word) !== '' && fold(label).includes(fold(word))),
    );
  };
  const inLabel = options.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
  return [...new Set([...matching(options, filter), ...inLabel, ...options.filter(holdsAll)])];
}

/** The height does not depend on the filter or the focus, so that the box stays still. */
export function listLines(dialog: ListDialog, width: number, height: number): Line[] {
  const { choice, at, ticked } = dialog;
  const options = filtered(dialog);
  const text = choice.text ? [...paragraph(choice.text, width).slice(0, Math.max(1, height - 6)), []] : [];
  const filter: Line[] = choice.filter
    ? [[['Find: ', MUTED], ...editLine(startEdit(dialog.filter), width - 6)]]
    : [];
  const groups = [...new Set(choice.options.map(({ group }) => group ?? ''))];
  // A treatment's help ends with what a study found, so a grouped list gives it more room.
  const wanted = choice.options.some(({ about }) => about) ? ABOUT_ROWS + Number(groups.length > 1) : 0;
  const aboutRows = height - text.length >= 10 ? wanted : 0;
  const room = Math.max(
    1,
    Math.min(choice.options.length, height - text.length - filter.length - (aboutRows && aboutRows + 1)),
  );
  const groupWidth = Math.max(...groups.map((group) => (group ? widthOf(group) + 1 : 0)), 0);
  const detailed = choice.options.some(({ detail }) => detail);
  const longest = choice.options.reduce(
    (most, { label, unlisted }) => Math.max(most, unlisted && !dialog.filter ? 0 : widthOf(label)),
    0,
  );
  const labelWidth = Math.min(longest, detailed ? Math.floor(width * 0.55) : width - 8);
  const top = topFor(at, options.length, room);
  const rows = options.map(({ label, detail = '', value, group = '', disabled }, index): Line => [
    [padEnd(index === top || group !== options[index - 1]?.group ? group : '', groupWidth), BOLD],
    [index === at ? '› ' : '  ', ACCENT],
    [ticked ? (ticked.includes(value) ? '[x] ' : '[ ] ') : ''],
    // Only the rows near the focus are in sight, and there may be thousands.
    [
      Math.abs(index - at) > room ? '' : padEnd(shortened(oneLine(label), labelWidth), labelWidth),
      index === at ? { ...ACCENT, inverse: true } : disabled ? MUTED : undefined,
    ],
    [`  ${detail || (disabled ? '(not now)' : '')}`, MUTED],
  ]);
  const shown =
    rows.length > 0 ? windowOf(rows, top, width, room) : [[['  Nothing matches.', MUTED] as const]];
  const filled = (lines: readonly Line[], count: number): Line[] =>
    Array.from({ length: count }, (_, row) => lines[row] ?? []);
  const { about = '', disabled } = options.at(at) ?? {};
  const help = [...(disabled ? paragraph(disabled, width, WARNING) : []), ...paragraph(about, width)];
  return [
    ...text,
    ...filter,
    ...filled(shown, room),
    ...(aboutRows > 0 ? [[], ...filled(help, aboutRows)] : []),
  ];
}
