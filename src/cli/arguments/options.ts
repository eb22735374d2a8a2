// Options that several commands share.
import { availableParallelism } from 'node:os';
import { Option } from 'commander';
import type { Command } from 'commander';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/text.js';
import { gather } from './repeats.js';
import { READY_KEYS } from '../../vocabulary/ready-patients.js';

export type Format = 'table' | 'json' | 'csv';

/** Accepted by every command, before or after its name. */
export interface GlobalOptions {
  readonly archive?: string;
  readonly ascii?: boolean;
  readonly color: boolean;
  readonly motion?: boolean;
  readonly screenReader?: boolean;
}

export const CASE_HELP = `a case file, - for standard input, a circulation name, an archived ID, or a ready patient (${READY_KEYS.join(', ')})`;

export function globalOptions(command: Command): GlobalOptions {
  return command.optsWithGlobals<GlobalOptions>();
}

export function formatOption(byDefault: Format = 'table'): Option {
  return new Option('--format <format>', 'how to print the results')
    .choices(['table', 'json', 'csv'])
    .default(byDefault);
}

/** Gathers every `--change` into a list. */
export function changeOption(description: string): Option {
  return new Option('--change <key=value>', `${description} (repeatable)`).argParser(gather);
}

/** A parser for an option that takes a whole number. */
export function wholeNumber(flag: string, low: number, high: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= low && value <= high) return value;
    throw new InputError(
      `${flag}: ${quote(text)} is not allowed. Allowed: a whole number from ${low} to ${high}.`,
    );
  };
}

export function jobsOption(): Option {
  return new Option('--jobs <count>', 'how many worker threads to use')
    .argParser(wholeNumber('--jobs', 1, 256))
    .default(availableParallelism(), 'one for each core');
}

/** Ends a command's help with examples. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

const isOn = (value = ''): boolean => /^(1|true|yes|on)$/i.test(value);

/** Whether nothing may move until the user says so. */
export function wantsNoMotion({ motion }: GlobalOptions, env: NodeJS.ProcessEnv = process.env): boolean {
  return motion === false || isOn(env.SVSIM_NO_MOTION);
}

/** Whether the user wants plain lines only: no redrawing, drawing or colour. */
export function wantsPlainLines(
  { screenReader }: GlobalOptions,
  env: NodeJS.ProcessEnv = process.env,
): boolean {
  return (
    screenReader === true ||
    isOn(env.SVSIM_SCREEN_READER) ||
    isOn(env.INK_SCREEN_READER) ||
    env.TERM === 'dumb'
  );
}
