// An option that is given twice: the same value is harmless, but neither of two may win silently.
import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import { InputError, within } from '../../base/errors.js';
import { quote } from '../../base/text.js';

/** A parser for an option that collects every value that it is given. */
export function gather(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function conflict(flag: string, first: string, second: string): InputError {
  return new InputError(`${flag} is given twice, as ${quote(first)} and ${quote(second)}. Keep one.`);
}

/** The one meaning of a gathered option, for values that can be written in several ways. */
export function onlyValue<Value>(
  flag: string,
  texts: readonly string[],
  parse: (text: string) => Value,
): Value {
  const values = within(flag, () => texts.map((text) => parse(text)));
  const other = values.findIndex((value) => !isDeepStrictEqual(value, values[0]));
  if (other > 0) throw conflict(flag, texts[0], texts[other]);
  return values[0];
}

/** Guards every option of a command and its subcommands that takes one value. */
export function refuseRepeats(command: Command): void {
  for (const option of command.options.filter(({ required }) => required)) {
    let first: { text: string; value: unknown } | undefined;
    // Commander's own listener comes first, so the value is already parsed.
    command.on(`option:${option.name()}`, (text: string) => {
      const value: unknown = command.getOptionValue(option.attributeName());
      if (Array.isArray(value)) return;
      first ??= { text, value };
      if (!isDeepStrictEqual(value, first.value)) throw conflict(`--${option.name()}`, first.text, text);
    });
  }
  command.commands.forEach(refuseRepeats);
}
