// The shape of every command that starts from a case.
import { Option } from 'commander';
import type { Command } from 'commander';
import { CASE_HELP, examples, globalOptions } from './options.js';
import type { Format, GlobalOptions } from './options.js';
import { gather } from './repeats.js';

export { changeOption, formatOption, jobsOption } from './options.js';

/** What was typed. `Own` are the command's options besides the usual ones, which it may or may not have. */
export interface Job<Own = object> {
  readonly name: string;
  readonly assignments: string[];
  readonly options: Own & { readonly format: Format; readonly jobs: number; readonly change?: string[] };
  readonly global: GlobalOptions;
  readonly command: Command;
}

interface CaseCommand<Own> {
  readonly description: string;
  /** The form and the help of what follows the case, if that is not just more of its baseline. */
  readonly values?: readonly [syntax: string, help: string];
  readonly options: readonly Option[];
  readonly help: readonly (string | (() => string))[];
  readonly examples: readonly string[];
  readonly run: (job: Job<Own>) => Promise<void>;
}

export const option = (flags: string, help: string): Option => new Option(flags, help);
/** One whose every use is gathered into a list. */
export const listOption = (flags: string, help: string): Option => option(flags, help).argParser(gather);

export function caseCommand<Own>(word: string, spec: CaseCommand<Own>): (program: Command) => void {
  const { description, values = ['[key=value...]', 'override baseline inputs'], help, run } = spec;
  return (program) => {
    const command = program.command(word).description(description).argument('<case>', CASE_HELP);
    command.argument(...values);
    for (const each of spec.options) command.addOption(each);
    for (const text of [...help, examples(...spec.examples)])
      command.addHelpText('after', typeof text === 'string' ? () => text : text);
    command.action((name: string, assignments: string[], options: Job<Own>['options']) =>
      run({ name, assignments, options, global: globalOptions(command), command }),
    );
  };
}
