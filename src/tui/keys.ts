// Keys are read with Node's own decoder, which copes with bursts and split sequences. Ink's does not.
import { emitKeypressEvents } from 'node:readline';
import type { Interface, Key as Keypress } from 'node:readline';
import { PassThrough } from 'node:stream';

export interface Key {
  /** "up", "enter", "ctrl+n", "space", "paste", or the character itself. */
  readonly name: string;
  /** What it would type. */
  readonly text?: string;
}

/** How long a lone Escape waits for the rest of a sequence that the network may have split. */
const ESCAPE_MS = 200;

const ESC = '\x1b';
/** A sequence that no key sends. */
const WHOLE_ESCAPE = `${ESC}[27~`;

const NAMES: Record<string, string> = { return: 'enter' };

function keysOf(text: string | undefined, { name, ctrl, meta, shift, sequence = '' }: Keypress): Key[] {
  if (sequence === ESC || sequence === WHOLE_ESCAPE) return [{ name: 'esc' }];
  // Escape and then another key, pressed quickly, arrive looking like Alt and that key.
  if (sequence.startsWith('\x1b\x1b'))
    return [
      { name: 'esc' },
      ...keysOf(undefined, { name, ctrl, shift, meta: sequence.length === 3, sequence: sequence.slice(1) }),
    ];
  if (sequence.startsWith('\x1b') && [...sequence].length === 2) {
    const rest = sequence.slice(1);
    return [{ name: 'esc' }, ...keysOf(rest, { name, ctrl, shift, sequence: rest })];
  }
  if (text !== undefined && !meta && /^\P{Cc}+$/u.test(text))
    return [{ name: text === ' ' ? 'space' : text, text }];
  if (name === undefined || name === 'undefined') return [];
  const base = NAMES[name] ?? name;
  return [{ name: ctrl ? `ctrl+${base}` : shift ? `shift+${base}` : base }];
}

export function listenForKeys(input: NodeJS.ReadableStream, onKey: (key: Key) => void): void {
  const decoder = new PassThrough();
  emitKeypressEvents(decoder, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
  // The decoder loses its place after two Escapes in a row, so each that another follows is spelt out first.
  input.on('data', (chunk: Buffer) => {
    const spelt = chunk
      .toString('latin1')
      .split(ESC)
      .map((part, at, parts) =>
        at > 0 && part === '' && at < parts.length - 1 ? WHOLE_ESCAPE.slice(1) : part,
      );
    decoder.emit('data', Buffer.from(spelt.join(ESC), 'latin1'));
  });
  let pasted: string | undefined;
  let previous: string | undefined;
  decoder.on('keypress', (text: string | undefined, keypress: Keypress) => {
    const { name, sequence = '' } = keypress;
    const lineFeedAfterReturn = sequence === '\n' && previous === '\r';
    previous = sequence;
    if (lineFeedAfterReturn) return;
    if (name === 'paste-start') pasted = '';
    else if (pasted === undefined || sequence === '\x03') keysOf(text, keypress).forEach(onKey);
    else if (name !== 'paste-end') pasted += sequence === '\r' ? '\n' : sequence;
    else {
      const key = { name: 'paste', text: pasted };
      pasted = undefined;
      onKey(key);
    }
  });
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
