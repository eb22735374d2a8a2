// Files that a command writes, and what they must never replace.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/text.js';
import type { Content } from '../../base/write-file.js';
import type { Format } from '../arguments/options.js';
import { tell } from './output.js';

/** What a command writes. A case is JSON that svsim can open again. */
export type Holds = 'html' | 'csv' | 'json' | 'case' | 'wav' | 'text';

const ARCHIVE_HEAD_BYTES = 200;

interface Kind {
  readonly name: string;
  readonly extensions: readonly string[];
  /** How to get what another extension promises. */
  readonly instead: readonly [extensions: RegExp, how: string][];
}

const IN_A_SPREADSHEET: Kind['instead'][number] = [
  /^(xls[xmb]?|ods|numbers|tsv)$/,
  'Name it .csv, open that in a spreadsheet, and save it from there.',
];
const TABLES = /^(csv|tsv|xls[xmb]?|ods)$/;
const PICTURES = /^(pdf|png|jpe?g|gif|svg|tiff?|e?ps)$/;

const KINDS: Record<Holds, Kind> = {
  html: {
    name: 'HTML',
    extensions: ['html', 'htm'],
    instead: [
      [PICTURES, 'Name it .html, open that in a browser, and print it to PDF.'],
      [/^(docx?|odt|rtf|pptx?)$/, 'Name it .html, open that in a browser, and copy from there.'],
      [/^json$/, 'For JSON, use svsim run with --format json.'],
      [TABLES, 'For a table, use svsim run with --format csv.'],
      [/^(txt|md)$/, 'For plain text, use svsim run.'],
    ],
  },
  csv: {
    name: 'CSV',
    extensions: ['csv', 'txt'],
    instead: [
      IN_A_SPREADSHEET,
      [/^(jsonl?|ndjson)$/, 'Name it .csv. For results as JSON, use --format json.'],
      [/^(pdf|png|jpe?g|svg|html?)$/, 'Name it .csv. For a page with plots, use svsim report.'],
      [/^(wav|mp3)$/, 'Name it .csv. For sound, use svsim run with --sound.'],
    ],
  },
  json: { name: 'JSON', extensions: ['json'], instead: [[TABLES, 'For a table, use --format csv.']] },
  case: {
    name: 'a case file, in JSON',
    extensions: ['json'],
    instead: [
      [TABLES, 'For a table, add --format csv and redirect the output with >.'],
      [/^(pdf|html?|docx?)$/, 'For a page to print, give the case to svsim report.'],
    ],
  },
  text: {
    name: 'a table in plain text',
    extensions: ['txt', 'md'],
    instead: [
      [TABLES, 'For a spreadsheet, use --format csv.'],
      [/^(jsonl?|ndjson)$/, 'For JSON, use --format json.'],
    ],
  },
  wav: {
    name: 'WAV sound',
    extensions: ['wav', 'wave'],
    instead: [[/^(mp3|m4a|aac|ogg|opus|flac|aiff?)$/, 'Name it .wav, and convert that with a sound editor.']],
  },
};
/** Extensions that promise a format. Any other, such as .out or .v2, promises nothing. */
const PROMISING =
  /^(pdf|png|jpe?g|gif|svg|tiff?|e?ps|docx?|odt|rtf|pptx?|md|html?|xml|ya?ml|jsonl?|ndjson|csv|tsv|xls[xmb]?|ods|numbers|parquet|sav|dta|rds|mat|zip|gz|wav|mp[34]|m4a|aac|ogg|opus|flac|aiff?)$/;

/** What to say when a file's name promises another format than it will hold. */
export function formatNote(path: string, holds: Holds): string | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  const { name, extensions, instead } = KINDS[holds];
  const how = instead.find(([pattern]) => pattern.test(extension))?.[1];
  if (extensions.includes(extension) || !(how ?? PROMISING.test(extension))) return undefined;
  return `${quote(path)} will hold ${name}, not ${extension.toUpperCase()}. ${how ?? `Name it .${extensions[0]}.`}`;
}

function isSameFile(path: string, casePath: string): boolean {
  try {
    const [output, input] = [statSync(path), casePath === '-' ? fstatSync(0) : statSync(casePath)];
    return output.isFile() && output.dev === input.dev && output.ino === input.ino;
  } catch {
    return false;
  }
}

/** The start of a file, as far as it is ASCII in any encoding. */
function headOf(path: string, bytes: number): string {
  try {
    if (!statSync(path).isFile()) return '';
    const [file, head] = [openSync(path, 'r'), Buffer.alloc(bytes)];
    const size = readSync(file, head);
    closeSync(file);
    return head.toString('latin1', 0, size).replaceAll('\0', '');
  } catch {
    return '';
  }
}

/** By its look, and not by parsing, so that a case with a slip in it is safe too. */
function looksLikeCase(text: string): boolean {
  return /^[\s\xef\xbb\xbf\xfe\xff]*\{/.test(text) && /"baseline"\s*:\s*\{/.test(text);
}

/** Goes by what the file holds, so that a link to an archive, a backup and a colleague's are all safe. */
function refuseArchive(path: string): void {
  if (!/"format"\s*:\s*"svsim-archive"/.test(headOf(path, ARCHIVE_HEAD_BYTES))) return;
  throw new InputError(`${quote(path)} is an archive of cases, which would be lost. Give another name.`);
}

function refuseCase(path: string): void {
  if (!looksLikeCase(headOf(path, LIMITS.caseFileBytes))) return;
  throw new InputError(`${quote(path)} is a case file, which would be lost. Give another name.`);
}

/**
 * Refuses a bad name for an output before any work is done, and remarks on a misleading one.
 * "-" is standard output, even beside a file of that name.
 */
export function checkOutputFile(
  flag: string,
  path: string | undefined,
  casePath: string | undefined,
  holds: Holds,
): void {
  if (path === undefined || path === '-') return;
  if (path === '') throw new InputError(`${flag} is empty. Name a file, or - for standard output.`);
  if (casePath !== undefined && isSameFile(path, casePath))
    throw new InputError(
      `${flag} ${quote(path)} is the case file itself, which would be lost. Give another name.`,
    );
  refuseArchive(path);
  if (holds !== 'case') refuseCase(path);
  const note = formatNote(path, holds);
  if (note) tell(note);
}

/** Standard output holds one thing, so an output that is sent there rules out any other format. */
export function refuseOtherFormat(command: Command, flag: string, printed: Format): void {
  const { format } = command.opts<{ format: Format }>();
  if (format === printed || command.getOptionValueSource('format') === 'default') return;
  throw new InputError(
    `${flag} - prints ${printed.toUpperCase()} in place of the results, so it does not go with --format ${format}. Name a file.`,
  );
}

export async function writeOutputFile(path: string, content: Content): Promise<void> {
  refuseArchive(path);
  if (typeof content !== 'string' || !looksLikeCase(content)) refuseCase(path);
  // Loaded late, since most runs write no file.
  await (await import('../../base/write-file.js')).writeWhole(path, content);
}
