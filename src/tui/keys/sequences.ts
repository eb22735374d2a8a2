// What each whole sequence means, in xterm, kitty, rxvt, PuTTY, the Linux console and macOS terminals.

export interface Key {
  /** "up", "enter", "ctrl+n", "alt+left", "space", "paste", or the character itself. */
  readonly name: string;
  /** What it would type. */
  readonly text?: string;
}

// The bits of xterm's modifier parameter, less one. Meta, Super and Hyper count as Alt; the locks above them as nothing.
const SHIFT = 1;
export const ALT = 2;
const CTRL = 4;
const ANY_ALT = ALT | 8 | 16 | 32;

type Names = Readonly<Partial<Record<string, string>>>;

const BY_LETTER: Names = { A: 'up', B: 'down', C: 'right', D: 'left', H: 'home', F: 'end', P: 'f1' };
// prettier-ignore
const BY_NUMBER: Names = { 1: 'home', 2: 'insert', 3: 'delete', 4: 'end', 5: 'pageup', 6: 'pagedown', 7: 'home', 8: 'end', 11: 'f1' };
/** rxvt ends a numbered key with its modifier. */
const RXVT_ENDINGS: Readonly<Record<string, number>> = { '~': 0, $: SHIFT, '^': CTRL, '@': CTRL | SHIFT };
// prettier-ignore
const CONTROLS: Names = { '\r': 'enter', '\n': 'enter', '\t': 'tab', '\b': 'backspace', '\x7f': 'backspace', '\x1b': 'esc' };
/** Readline's word keys, which macOS sends for Option with an arrow. */
const WORD_KEYS: Names = { b: 'left', f: 'right', d: 'delete' };

const PUTTY_KEYPAD: Names = { Q: '/', R: '*', S: '-', l: '+' };

/** kitty numbers the keypad from here. */
const KITTY_KEYPAD_FROM = 57399;
const KITTY_KEYPAD = [
  ...'0123456789./*-+\r=,',
  ...'left right up down pageup pagedown home end insert delete'.split(' '),
];
const KITTY_RELEASE = 3;

function named(name: string | undefined, modifiers: number): Key | undefined {
  if (name === undefined) return undefined;
  const prefix = modifiers & CTRL ? 'ctrl+' : modifiers & SHIFT ? 'shift+' : '';
  return { name: `${modifiers & ANY_ALT ? 'alt+' : ''}${prefix}${name}` };
}

/** The key that sent one character. */
export function characterKey(char: string, modifiers = 0): Key | undefined {
  if (CONTROLS[char]) return named(CONTROLS[char], modifiers);
  if (char >= '\x01' && char <= '\x1a')
    return named(String.fromCharCode(char.charCodeAt(0) + 96), modifiers | CTRL);
  if (/[\p{Cc}\p{Co}\p{Cs}\ufffd]/u.test(char)) return undefined;
  const name = char === ' ' ? 'space' : char;
  if (modifiers & CTRL) return named(name.toLowerCase(), modifiers);
  if (modifiers & ANY_ALT) return named(WORD_KEYS[char] ?? name, ALT);
  return { name, text: char };
}

/** A key sent as its code point, by xterm's modifyOtherKeys or kitty's protocol. */
function codeKey(code: number, modifiers: number, shifted?: number): Key | undefined {
  const keypad = KITTY_KEYPAD.at(code < KITTY_KEYPAD_FROM ? Infinity : code - KITTY_KEYPAD_FROM);
  if (keypad) return keypad.length === 1 ? characterKey(keypad, modifiers) : named(keypad, modifiers);
  const point = (modifiers & SHIFT && shifted) || code;
  if (point > 0x10ffff) return undefined;
  const char = String.fromCodePoint(point);
  return characterKey(modifiers & SHIFT && /[a-z]/.test(char) ? char.toUpperCase() : char, modifiers);
}

/** The key of `ESC [ parameters final`. A report of the mouse, the focus or the cursor is none. */
export function csiKey(parameters: string, final: string, alt: number): Key | undefined {
  // The Linux console's F1, and PuTTY's page keys.
  if (parameters.startsWith('['))
    return named(
      parameters + final === '[A' ? 'f1' : final === '~' ? BY_NUMBER[parameters.slice(1)] : undefined,
      alt,
    );
  if (!/^[\d:;]*$/.test(parameters)) return undefined;
  const [[first, shifted], [state, event] = [], [third] = []] = parameters
    .split(';')
    .map((parameter) => parameter.split(':').map(Number));
  if (event === KITTY_RELEASE) return undefined;
  const modifiers = ((state || 1) - 1) | alt;
  if (final === 'u') return codeKey(first, modifiers, shifted);
  if (final === '~' && first === 27) return third ? codeKey(third, modifiers) : undefined;
  if (third !== undefined) return undefined;
  if (final in RXVT_ENDINGS) return named(BY_NUMBER[first], modifiers | RXVT_ENDINGS[final]);
  if (first > 1) return undefined;
  if (final === 'Z') return named('tab', modifiers | SHIFT);
  if (/[a-d]/.test(final)) return named(BY_LETTER[final.toUpperCase()], modifiers | SHIFT);
  return named(BY_LETTER[final], modifiers);
}

/** The key of `ESC O parameters final`. */
export function ss3Key(parameters: string, final: string, alt: number): Key | undefined {
  const modifiers = ((Number(parameters.split(';').at(-1)) || 1) - 1) | alt;
  // PuTTY's End. It is also the keypad's 7, but only in the mode that the app turns off.
  if (final === 'w') return named('end', modifiers);
  // PuTTY's keypad has a VT100's layout. A sign that was dropped would turn a fall into a rise.
  if (parameters === '' && PUTTY_KEYPAD[final]) return characterKey(PUTTY_KEYPAD[final], modifiers);
  // In application mode the keypad sends each of its characters 64 places on.
  if (/[j-yMI]/.test(final)) return characterKey(String.fromCharCode(final.charCodeAt(0) - 64), modifiers);
  if (final === 'X') return characterKey('=', modifiers);
  if (/[a-d]/.test(final)) return named(BY_LETTER[final.toUpperCase()], modifiers | CTRL);
  return named(BY_LETTER[final], modifiers);
}
