// Finds where the first sequence of the input ends, by the grammar of ECMA-48, so that an unknown one is dropped whole.
// The input is bytes, one to a character: a mouse report is not UTF-8.
/* eslint-disable no-control-regex */
import { ALT, characterKey, csiKey, ss3Key } from './sequences.js';
import type { Key } from './sequences.js';

export const ESC = '\x1b';

export interface Token {
  readonly length: number;
  /** Left out where the bytes are no key that is known. */
  readonly key?: Key;
}

/** `begun` matches all that the sequence may start with, and `end` what must come next. */
interface Form {
  readonly begun: RegExp;
  readonly end: RegExp;
  readonly key?: (parameters: string, final: string, alt: number) => Key | undefined;
}

/** What may follow Escape. The first that matches decides. */
const FORMS: readonly Form[] = [
  // The oldest mouse report: a button, a column and a row.
  { begun: /^\[M([^\x00-\x1f]{0,2})/, end: /^[^\x01-\x1f]/ },
  { begun: /^\[(\d+)(?=\$)/, end: /^\$/, key: csiKey },
  { begun: /^\[(\[?[ -?]*)/, end: /^[@-~]/, key: csiKey },
  { begun: /^O([\d;]*)/, end: /^[ -~]/, key: ss3Key },
  // A terminal's replies: OSC, DCS, APC, PM and SOS.
  { begun: /^[\]P_^X]([^\x00-\x1f]*)/, end: /^(\x07|\x1b\\)/ },
];

export function fromUtf8(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}

function character(bytes: string, alt: number): Token | undefined {
  const lead = bytes.charCodeAt(0);
  const wanted = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc2 ? 2 : 1;
  let length = 1;
  while (length < wanted && (bytes.charCodeAt(length) & 0xc0) === 0x80) length++;
  if (length < wanted) return length === bytes.length ? undefined : { length };
  return { length, key: characterKey(fromUtf8(bytes.slice(0, length)), alt) };
}

/** What follows an Escape. */
function escaped(bytes: string, alt: number): Token | undefined {
  for (const { begun, end, key } of FORMS) {
    const start = begun.exec(bytes);
    if (!start) continue;
    const rest = bytes.slice(start[0].length);
    const final = end.exec(rest)?.[0];
    if (final) return { length: start[0].length + final.length, key: key?.(start[1], final, alt) };
    // A control character breaks a sequence off, and then counts as itself.
    return rest === '' || rest === ESC ? undefined : { length: start[0].length };
  }
  // Ctrl-C always gets through.
  return bytes[0] === '\x03' ? { length: 0 } : character(bytes, ALT);
}

/** The first key or sequence of `bytes`, or undefined while more of it may come. */
export function scan(bytes: string): Token | undefined {
  if (bytes[0] !== ESC) return character(bytes, 0);
  // rxvt, PuTTY and iTerm2 send Alt with an arrow as Escape and the arrow's sequence.
  const escapes = bytes[1] === ESC ? 2 : 1;
  if (bytes.length === escapes) return undefined;
  if (escapes === 2 && !'[O'.includes(bytes[2])) return { length: 1, key: characterKey(ESC) };
  const token = escaped(bytes.slice(escapes), escapes === 2 ? ALT : 0);
  return token && { ...token, length: token.length + escapes };
}
