import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Painter } from '../../src/tui/painter.js';
import { lineText } from '../../src/tui/spans.js';

const [WIDTH, HEIGHT] = [16, 3];
const THEME = { colors: 'truecolor', ascii: false };

/** What a terminal shows after these writes. */
async function shown(writes) {
  const terminal = new xterm.Terminal({ cols: WIDTH, rows: HEIGHT, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(`\x1b[?7l${writes.join('')}`, resolve));
  return Array.from({ length: HEIGHT * WIDTH }, (_, at) => {
    const cell = terminal.buffer.active.getLine(Math.floor(at / WIDTH)).getCell(at % WIDTH);
    const char = cell.getChars() || ' ';
    const ink =
      char === ' ' && !cell.isInverse() ? [] : [cell.getFgColor(), !!cell.isBold(), !!cell.isInverse()];
    return cell.getWidth() === 0 ? '' : [char, cell.getBgColor(), ...ink].join();
  });
}

const style = fc.constantFrom(
  undefined,
  { bold: true },
  { inverse: true },
  { color: 'accent' },
  { color: [200, 0, 0], background: [0, 0, 200] },
);
const span = fc.tuple(
  fc.string({ unit: fc.constantFrom('a', 'b', ' ', ' ', '▀', '心'), maxLength: 7 }),
  style,
);
const frame = fc
  .array(fc.array(span, { maxLength: 4 }), { minLength: HEIGHT, maxLength: HEIGHT })
  .map((lines) => lines.map((line) => lineText(line, WIDTH, THEME)));

test('painting only the changes leaves the same screen as writing the last frame whole', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(frame, { minLength: 2, maxLength: 4 }), async (frames) => {
      const painter = new Painter(false);
      const writes = frames.map((lines) => painter.paint(lines.join('\n'), [], WIDTH, HEIGHT));
      expect(await shown(writes)).toEqual(await shown([frames.at(-1).join('\r\n')]));
    }),
    { seed: 5, numRuns: 150 },
  );
});

test('an unchanged frame writes nothing', () => {
  const painter = new Painter(false);
  painter.paint('one\ntwo', [], WIDTH, HEIGHT);
  expect(painter.paint('one\ntwo', [], WIDTH, HEIGHT)).toBe('');
});

test('a later patch covers an earlier one, and half a wide character is blanked', async () => {
  const picture = { x: 0, y: 0, width: 8, lines: ['#心#####'] };
  const text = new Painter(false).paint(
    'under it all',
    [picture, { x: 2, y: 0, width: 4, lines: ['box'] }],
    WIDTH,
    HEIGHT,
  );
  expect(await shown([text])).toEqual(await shown(['# box ## all']));
});

test('ASCII keeps every column in place', () => {
  expect(new Painter(true).paint('é心 m² │→', [], WIDTH, HEIGHT)).toContain('e?? m2 |>');
});
