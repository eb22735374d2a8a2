// The text of a cell, which a workbook may keep as several runs, each in its own style.
import { InputError } from '../../../base/errors.js';
import { cleanCell } from '../sheet.js';
import type { Attributes, Visitor } from './parts.js';

const LONGEST_CELL = 1_000_000;

type Style = 'plain' | 'raised' | 'apart';

/** A workbook writes a character that XML forbids as _x000D_. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function styleOf(element: string, { val = 'true' }: Attributes): Style | undefined {
  if (element === 'strike') return val === 'true' || val === '1' ? 'apart' : undefined;
  if (element !== 'vertAlign' || val === 'baseline') return undefined;
  return val === 'superscript' ? 'raised' : 'apart';
}

interface Run {
  text: string;
  readonly style: Style;
}

/** A footnote mark or a struck-out figure must not join the number beside it. In m2, SaO2 and 1st, style is only looks. */
function joined(runs: readonly Run[]): string {
  if (runs.length < 2 || !/^[\s.,+-]*\d/.test(runs.find(({ style }) => style === 'plain')?.text ?? ''))
    return runs.map(({ text }) => text).join('');
  const shown = ({ text, style }: Run, at: number): string => {
    const followsNumber = at === 0 || /\d[\s.,]*$/.test(runs[at - 1].text.slice(-10));
    if (style === 'plain' || !followsNumber || /^(st|nd|rd|th)?$/.test(text.trim())) return text;
    return style === 'raised' ? `[^${text}]` : `[${text}]`;
  };
  return runs.map(shown).join('');
}

/** Gathers the text of each `wanted` element, without the reading aids that Japanese text has beside it. */
export function textGatherer(wanted: string): Required<Visitor> & { take(): string } {
  let runs: Run[] = [];
  let style: Style = 'plain';
  let [length, isOpen] = [0, false];
  return {
    open(name, attributes, parent) {
      isOpen = name === wanted && parent !== 'rPh';
      if (parent === 'rPr') style = styleOf(name, attributes) ?? style;
    },
    close(name) {
      isOpen = false;
      if (name === 'r') style = 'plain';
    },
    text(text) {
      if (!isOpen) return;
      if ((length += text.length) > LONGEST_CELL)
        throw new InputError(`A cell is over ${LONGEST_CELL.toLocaleString('en')} characters long.`);
      const last = runs.at(-1);
      if (last?.style === style) last.text += text;
      else runs.push({ text, style });
    },
    take() {
      if (length === 0) return '';
      const text = joined(runs);
      [runs, length] = [[], 0];
      return cleanCell(unescaped(text));
    },
  };
}
