import type { ReactElement } from 'react';
import { withoutKeys } from '../../grammar/parse.js';
import { topFor, windowOf } from '../../tui/scroll.js';
import { ACCENT, clip, DANGER, lineWidth, MUTED, paragraph, spread, WARNING } from '../../tui/spans.js';
import type { Line } from '../../tui/spans.js';
import { Floating, Lines } from '../../tui/surface.js';
import type { Size } from '../../tui/terminal.js';
import { editLine, editLines } from '../../tui/text-edit.js';
import { plainLayout } from '../layout.js';
import type { Dialog, NotesDialog, PromptDialog, Scene } from '../model.js';
import { listLines } from './list.js';

const WIDEST = 86;
const NARROWEST = 62;
const TALLEST = 28;

/** The most that a dialog can hold, inside its frame. */
export function dialogRoom(size: Size): Size {
  const { output, body } = plainLayout(size);
  return { width: Math.min(WIDEST, output.width - 4), height: Math.min(TALLEST, body.height - 2) };
}

/** A short question gets a small box, which hides less of the heart. */
function wantedWidth(dialog: Dialog): number {
  if (dialog.kind === 'prompt') return NARROWEST;
  if (dialog.kind !== 'list' || dialog.choice.list === 'archive') return WIDEST;
  const long = dialog.choice.options.some(
    ({ label, detail = '', about = '', group = '' }) =>
      group.length + label.length + detail.length > NARROWEST - 10 || about.length > 2 * NARROWEST,
  );
  return long ? WIDEST : NARROWEST;
}

function promptLines({ prompt, edit, error, completions = [] }: PromptDialog, width: number): Line[] {
  return [
    ...(prompt.text ? [...paragraph(prompt.text, width), []] : []),
    [['› ', ACCENT], ...editLine(edit, width - 2)],
    ...(completions.length > 0 ? paragraph(completions.join('  '), width, MUTED).slice(0, 6) : []),
    ...(error ? [[], ...paragraph(withoutKeys(error), width, DANGER, '! ')] : []),
  ];
}

function notesLines({ edit, leaving, error }: NotesDialog, { width, height }: Size): Line[] {
  const { lines, row } = editLines(edit, width - 1);
  const shown = windowOf(lines, topFor(row, lines.length, height - 1), width, height - 1);
  const foot: Line = error
    ? [[error, DANGER]]
    : leaving
      ? [['Esc again discards your changes. Ctrl-S saves them.', WARNING]]
      : [];
  return [...Array.from({ length: height - 1 }, (_, at) => shown[at] ?? []), foot];
}

function inside(dialog: Dialog, room: Size): { title: string; lines: Line[] } {
  const { width, height } = room;
  if (dialog.kind === 'list') return { title: dialog.choice.title, lines: listLines(dialog, width, height) };
  if (dialog.kind === 'prompt')
    return { title: dialog.prompt.title, lines: promptLines(dialog, width).slice(-height) };
  if (dialog.kind === 'notes') return { title: 'Notes', lines: notesLines(dialog, room) };
  return { title: dialog.title, lines: windowOf(dialog.lines(width - 1), dialog.top, width, height) };
}

/** Lines in a frame with a title. `width` is what the frame holds. */
export function framed(title: Line, lines: readonly Line[], width: number): Line[] {
  const heading = clip(title, width - 1);
  return [
    [['╭─', MUTED], ...heading, [`${'─'.repeat(width + 1 - lineWidth(heading))}╮`, MUTED]],
    ...lines.map((line): Line => [['│ ', MUTED], ...spread(line, [], width), [' │', MUTED]]),
    [[`╰${'─'.repeat(width + 2)}╯`, MUTED]],
  ];
}

export function DialogBox({ scene, dialog }: { scene: Scene; dialog: Dialog }): ReactElement {
  const { body, output } = plainLayout(scene.size);
  const most = dialogRoom(scene.size);
  const room = { ...most, width: Math.min(most.width, wantedWidth(dialog)) };
  const { title, lines } = inside(dialog, room);
  const box = framed([[` ${title} `, ACCENT]], lines, room.width);
  const centred = body.width - output.width + Math.floor((output.width - room.width - 4) / 2);
  // The monitor's numbers are on the right, and should stay in sight.
  const left = scene.state.view.kind === 'monitor' ? 0 : centred;
  return (
    <Floating
      depth={1}
      marginLeft={left}
      marginTop={1 + Math.max(0, Math.floor((body.height - box.length) / 3))}
    >
      <Lines lines={box} width={room.width + 4} />
    </Floating>
  );
}
