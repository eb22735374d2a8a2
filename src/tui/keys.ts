// The one decoder of keys. Ink's loses keys that arrive together, and Node's types the tail of a sequence that it does not know.
import { ESC, fromUtf8, scan } from './keys/scan.js';
import type { Key } from './keys/sequences.js';

export type { Key };

/** A letter this soon after Escape was sent with it, by Alt. Any later, they are two keys. */
const ALT_MS = 40;
/** How long a lone Escape waits for the rest of a sequence that the network may have split. */
const ESCAPE_MS = 200;
/** How long a sequence that has surely begun waits for its end, before it is dropped. */
const SEQUENCE_MS = 1000;

const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;
const CSI = new RegExp(`${ESC}\\[[\\d;]*`, 'g');

export function listenForKeys(input: NodeJS.ReadableStream, onKey: (key: Key) => void): void {
  let held = '';
  let heldAt = 0;
  let pasted: string[] | undefined;
  let previous = '';
  let timer: NodeJS.Timeout | undefined;

  const holdsEscape = (): boolean => !pasted && (held === ESC || held === ESC + ESC);

  function giveUp(): void {
    const escapes = holdsEscape() ? held.length : 0;
    held = '';
    for (let n = 0; n < escapes; n++) onKey({ name: 'esc' });
  }

  /** Moves what is held into the paste, and says whether that has ended. */
  function paste(parts: string[]): boolean {
    const end = held.indexOf(PASTE_END);
    // The end's own sequence may be split.
    const taken = end >= 0 ? end : Math.max(0, held.length - PASTE_END.length);
    parts.push(held.slice(0, taken));
    held = held.slice(end >= 0 ? end + PASTE_END.length : taken);
    if (end < 0) return false;
    pasted = undefined;
    onKey({ name: 'paste', text: fromUtf8(parts.join('')).replace(/\r\n?/g, '\n') });
    return true;
  }

  function decode(): void {
    while (held !== '' && (!pasted || paste(pasted))) {
      const token = held === '' ? undefined : scan(held);
      if (!token) return;
      const bytes = held.slice(0, token.length);
      held = held.slice(token.length);
      const endsReturn = previous === '\r' && bytes === '\n';
      previous = bytes;
      if (bytes === ESC + PASTE_START) onKey({ name: 'esc' });
      if (bytes.endsWith(PASTE_START)) pasted = [];
      else if (token.key && !endsReturn) onKey(token.key);
    }
  }

  input.on('data', (chunk: Buffer | string) => {
    clearTimeout(timer);
    const bytes = Buffer.from(chunk).toString('latin1');
    // Ctrl-C by itself is a person, and the way out of a paste whose end was lost.
    if (pasted && bytes === '\x03') [pasted, held] = [undefined, ''];
    if (holdsEscape() && performance.now() - heldAt > ALT_MS && !/^[[O]/.test(bytes)) giveUp();
    held += bytes;
    decode();
    heldAt = performance.now();
    if (held !== '' && !pasted) timer = setTimeout(giveUp, holdsEscape() ? ESCAPE_MS : SEQUENCE_MS).unref();
  });
}

/** A finished line without the sequences in it. Here an Escape before a letter was a key of its own. */
export function plainLine(line: string): string {
  // The line mode sets no keypad mode, so this may be End or the keypad's 7. It is End for one who types plain digits.
  const hasPlainDigit = /\d/.test(line.replace(CSI, ''));
  const typed = hasPlainDigit ? line : line.replaceAll(`${ESC}Ow`, '7');
  let [rest, kept] = [Buffer.from(typed).toString('latin1'), ''];
  for (let at = rest.indexOf(ESC); at >= 0; at = rest.indexOf(ESC)) {
    kept += rest.slice(0, at);
    rest = rest.slice(at);
    const token = /^([[O]|\]\d|P[\d>!])/.test(rest.slice(1, 3)) ? scan(rest) : undefined;
    kept += Buffer.from(token?.key?.text ?? '').toString('latin1');
    rest = rest.slice(token?.length ?? 1);
  }
  return fromUtf8(kept + rest);
}

const SHOWN: Record<string, string> = {
  up: '↑',
  down: '↓',
  left: '←',
  right: '→',
  pageup: 'PgUp',
  pagedown: 'PgDn',
  delete: 'Del',
};

/** A key as the footer and the manual write it. */
export function keyLabel(name: string): string {
  if (name.length === 1) return name;
  const parts = name.split('+');
  return parts.map((part) => SHOWN[part] ?? part[0].toUpperCase() + part.slice(1)).join('-');
}
