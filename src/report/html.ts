// Markup that is safe by construction: whatever is put into a template is text, unless it is markup itself.
import { safeLines } from '../base/text.js';

export interface Markup {
  readonly source: string;
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content === false || content === null || content === undefined) return '';
  if (typeof content !== 'object') {
    return safeLines(String(content)).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
  }
  return 'source' in content ? content.source : content.map(sourceOf).join('');
}

/** A template tag. It is not called `html`, since Prettier would then add spaces to the page. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return { source: parts.reduce((source, part, at) => source + sourceOf(contents[at - 1]) + part) };
}

/** Markup of our own making, which holds nothing that a user wrote. */
export function trusted(source: string): Markup {
  return { source };
}
