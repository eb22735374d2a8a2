// Warnings and notes, which can be of any length, on a sheet that has room for a few lines.
import { safeLines } from '../base/text.js';
import { markup } from './html.js';
import type { Content, Markup } from './html.js';

const CHARACTERS_IN_LINE = 135;

/** On the high side: capitals count for more, and anything beyond Latin letters as a full square. */
function linesOf(text: string): number {
  return safeLines(text)
    .split('\n')
    .reduce((sum, line) => {
      const wide = line.match(/[MWmw@%]|[^ -\u024f]/gu)?.length ?? 0;
      const capitals = line.match(/[A-Z]/g)?.length ?? 0;
      return sum + Math.max(1, Math.ceil((line.length + wide + capitals / 2) / CHARACTERS_IN_LINE));
    }, 0);
}

export interface Remarks {
  readonly onSheet: Content;
  /** For the pages after the sheet. False if everything fits. */
  readonly overflow: Markup | false;
}

function warningList(warnings: readonly string[]): Markup {
  return markup`<ul class="warnings">${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul>`;
}

function block(heading: string, content: Content): Markup {
  return markup`<div class="remark"><h3>${heading}</h3><div>${content}</div></div>`;
}

/** Warnings have first call on the `lines` that the sheet has to spare. Notes move on as a whole, since a break would split a thought. */
export function remarksOf(
  warnings: readonly string[],
  rawNotes: string,
  lines: number,
  anchor: string,
): Remarks {
  const notes = rawNotes.trim();
  const linesIn = (texts: readonly string[]): number => texts.reduce((sum, text) => sum + linesOf(text), 0);
  const room = lines - (notes ? 1 : 0);
  let count = warnings.length;
  if (linesIn(warnings) > room) while (linesIn(warnings.slice(0, count)) > room - 1) count--;
  const [kept, moved] = [warnings.slice(0, count), warnings.slice(count)];
  const notesFit = notes === '' || (moved.length === 0 && linesIn([...kept, notes]) <= lines);
  const notesText = markup`<p class="notes" dir="auto">${notes}</p>`;
  const pointer = (text: string): Markup => markup`<p><a href="#${anchor}">${text}</a></p>`;
  return {
    onSheet: [
      warnings.length > 0 &&
        block('Warnings', [
          kept.length > 0 && warningList(kept),
          moved.length > 0 && pointer(`${moved.length} more on the next page.`),
        ]),
      notes !== '' && block('Notes', notesFit ? notesText : pointer('The notes follow this sheet.')),
    ],
    overflow:
      (moved.length > 0 || !notesFit) &&
      markup`${moved.length > 0 && [markup`<h3>More warnings</h3>`, warningList(moved)]}${!notesFit && [markup`<h3>Notes</h3>`, notesText]}`,
  };
}
