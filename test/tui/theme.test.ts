import { expect, test } from 'vitest';
import { styleCodes } from '../../src/tui/theme.js';

/** xterm's own palette: the eight basic colours, then their bright forms, which it also uses for bold. */
// prettier-ignore
const XTERM = ['000000', 'cd0000', '00cd00', 'cdcd00', '0000ee', 'cd00cd', '00cdcd', 'e5e5e5', '7f7f7f', 'ff0000', '00ff00', 'ffff00', '5c5cff', 'ff00ff', '00ffff', 'ffffff'];

/** As WCAG defines it. */
function luminance(hex) {
  const [red, green, blue] = [...Buffer.from(hex, 'hex')].map((byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const codeOf = (color) => Number(/\d+/.exec(styleCodes({ color }, { colors: 16, ascii: false }))[0]);

test.each(['accent', 'muted', 'changed', 'warning', 'danger'])(
  'in 16 colours, %s has a contrast of 3 to 1 on both white and black',
  (tone) => {
    const code = codeOf(tone);
    for (const hex of code >= 90 ? [XTERM[code - 82]] : [XTERM[code - 30], XTERM[code - 22]]) {
      expect(1.05 / (luminance(hex) + 0.05)).toBeGreaterThan(3);
      expect((luminance(hex) + 0.05) / 0.05).toBeGreaterThan(3);
    }
  },
);

test("no green has that, so good news is in the terminal's own colour", () => {
  expect(codeOf('good')).toBe(39);
});
