import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Screen } from '../../src/screens/screen.js';
import { Display } from '../../src/tui/display.js';
import { newApp } from '../support/app.js';

// Left out: deleting a case (Ctrl-D), and the long studies (f, F, B, S, y), which have tests of their own.
const KEYS = [
  ...[
    'enter',
    'enter',
    'enter',
    'esc',
    'esc',
    'tab',
    'up',
    'down',
    'down',
    'down',
    'left',
    'right',
    'right',
    'end',
    'pagedown',
  ],
  ...[
    'space',
    'backspace',
    'delete',
    'shift+left',
    'ctrl+n',
    'ctrl+s',
    'ctrl+u',
    'ctrl+r',
    'ctrl+g',
    'f1',
    '心',
  ],
  ...'0135.-+<>[]?hstipvkdnlurmgxeabcoqMKLRAE',
];
const SIZES = [
  [60, 20],
  [80, 24],
  [120, 20],
  [140, 40],
];

test('no sequence of keys crashes the app, shows a broken number, or loses an archived case', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...KEYS), { minLength: 60, maxLength: 60 }),
      fc.constantFrom(...SIZES),
      fc.nat(5),
      async (keys, [width, height], type) => {
        const { app, press, session, archive, notices } = newApp({ width, height });
        await press(...Array(type).fill('down'), 'enter', 'enter', 'enter', 'b', 'K', 'enter');
        const display = new Display(app.theme);
        for (const key of keys) {
          await press(key);
          display.reset();
          expect(display.draw(<Screen scene={app.scene} />, app.size)).not.toMatch(
            /NaN|undefined|Infinity|\[object/,
          );
        }
        expect(notices.join('\n')).not.toMatch(
          /Cannot read prop|is not a function|is not iterable|undefined/,
        );
        await session.saved();
        const { cases, problems } = await archive.list();
        expect(problems).toEqual([]);
        expect(cases.filter(({ example }) => !example)).not.toEqual([]);
        const { archiving, patientCase } = session.state;
        if (archiving) expect((await archive.load(archiving.id)).patientCase).toEqual(patientCase);
      },
    ),
    { seed: Number(process.env.SEED ?? 8), numRuns: Number(process.env.RUNS ?? 12), endOnFailure: true },
  );
}, 600_000);
