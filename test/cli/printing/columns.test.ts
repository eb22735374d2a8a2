// Scripts cut by position, so every released column stays where it was. The fixture is what 44207ac wrote.
import { expect, test } from 'vitest';
import RELEASED from '../../fixtures/columns-44207ac.json' with { type: 'json' };
import { svsim } from '../../support/cli.js';

test.each(RELEASED)(
  'svsim $command starts its CSV with the released columns',
  async ({ command, input, header }) => {
    const { stdout } = await svsim(command.split(' '), { input });
    const [columns, expected] = [stdout.split(/\r?\n/)[0].split(','), header.split(',')];
    expect(columns.slice(0, expected.length)).toEqual(expected);
    expect(new Set(columns).size).toBe(columns.length);
  },
);
