// Text fitted to a count of terminal cells. Wide characters take two.
import stringWidth from 'fast-string-width';

const NARROW =
  /^[ -~\u00a1-\u00ac\u00ae-\u02ff\u2010-\u2027\u2039\u203a\u2190-\u2193\u2500-\u25fc\u2800-\u28ff]*$/;
let graphemes: Intl.Segmenter | undefined;

/** Whether each character is sure to take one cell. */
export function isNarrow(text: string): boolean {
  return NARROW.test(text);
}

export function widthOf(text: string): number {
  return isNarrow(text) ? text.length : stringWidth(text.replace(/\p{Cf}(?<!\u200d)/gu, ''));
}

/** What a reader would call the characters of a text. */
export function charactersOf(text: string): string[] {
  if (isNarrow(text)) return [...text];
  graphemes ??= new Intl.Segmenter();
  return Array.from(graphemes.segment(text), (each) => each.segment);
}

/** The longest start of the text that fits. */
function head(text: string, width: number): string {
  let used = 0;
  let kept = '';
  for (const char of charactersOf(text.slice(0, 8 * Math.max(width, 1)))) {
    used += widthOf(char);
    if (used > width) break;
    kept += char;
  }
  return kept;
}

export function truncate(text: string, width: number): string {
  if (width <= 0) return '';
  return widthOf(text) <= width ? text : `${head(text, width - 1)}…`;
}

/** The names of runs often differ only at the end, so the middle is what goes. */
export function shortened(name: string, width: number): string {
  if (widthOf(name) <= width || width < 6) return truncate(name, width);
  const tail = charactersOf(name)
    .slice(-Math.floor(width / 3))
    .join('');
  return truncate(name, width - widthOf(tail)) + tail;
}

/** A compared run is named "case: run", and the case gives way first. */
export function shortenedRun(name: string, isCompared: boolean, width: number): string {
  const at = isCompared && widthOf(name) > width ? name.lastIndexOf(': ') : -1;
  if (at < 0 || width < 12) return shortened(name, width);
  const run = shortened(name.slice(at + 2), width - 6);
  const [caseName] = name.split(': ');
  return `${truncate(caseName, width - 2 - widthOf(run))}: ${run}`;
}

export function padEnd(text: string, width: number): string {
  const cut = truncate(text, width);
  return cut + ' '.repeat(Math.max(0, width - widthOf(cut)));
}

export function padStart(text: string, width: number): string {
  const cut = truncate(text, width);
  return ' '.repeat(Math.max(0, width - widthOf(cut))) + cut;
}

/** Lines of at most `width` cells, broken between words where possible. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    let line = '';
    for (let word of paragraph.split(' ')) {
      if (line !== '' && widthOf(line) + 1 + widthOf(word) <= width) {
        line += ` ${word}`;
        continue;
      }
      if (line !== '') lines.push(line);
      for (let part = head(word, width); part !== word && part !== ''; part = head(word, width)) {
        lines.push(part);
        word = word.slice(part.length);
      }
      line = word;
    }
    return [...lines, line];
  });
}
