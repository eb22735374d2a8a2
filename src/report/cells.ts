// What the worksheet's tables are made of.
import { UNITS } from '../vocabulary/units.js';
import type { UnitKey } from '../vocabulary/units.js';
import { markup } from './html.js';
import type { Content, Markup } from './html.js';

export function unitNote(unit: UnitKey): Content {
  return UNITS[unit].symbol !== '' && markup` <small>${UNITS[unit].symbol}</small>`;
}

export function row(label: Content, cells: readonly Content[]): Markup {
  return markup`<tr><th scope="row">${label}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
}

export function table(caption: string, heads: readonly Content[], rows: readonly Markup[]): Markup {
  const head = heads.map((each) => markup`<th scope="col">${each}</th>`);
  return markup`<table><caption class="unseen">${caption}</caption><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`;
}

export const strongIf = (isStrong: boolean | undefined, text: string): Content =>
  isStrong ? markup`<b>${text}</b>` : text;
