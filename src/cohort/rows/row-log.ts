// What is wrong or doubtful in one row, and where.
import { InputError } from '../../base/errors.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { listOf, quote } from '../../base/text.js';
import { likelyCirculations } from '../../vocabulary/circulations.js';
import { asCode, isUnknownCode } from '../header/codes.js';
import { columnHint, columnName } from '../header/column.js';
import type { Column, KnownColumn } from '../header/column.js';
import type { ColumnKey } from '../header/heading.js';
import type { RowRules } from './rules.js';

export interface Findings {
  /** What is wrong, in words that do not depend on how the file was saved. Empty for a good row. */
  readonly error: string;
  /** The same, one message a fault, each with its line, column and value. */
  readonly faults: readonly string[];
  /** How a doubtful or converted cell was read, with its place. */
  readonly remarks: readonly string[];
}

export interface RowLog {
  fault(columns: readonly Column[], message: string, error: string): void;
  remark(columns: readonly Column[], message: string): void;
  /** Makes the row bad. `cell` is the text at fault. */
  refuse(error: unknown, cell?: string): void;
  /** The same for whatever `work` refuses. */
  attempt<T>(work: () => T, cell?: string): T | undefined;
  /** Says why cells of the user's own columns are left out. */
  unused(columns: readonly Column[], error: unknown, cell?: string): void;
  findings(): Findings;
}

const CELL_HINTS: readonly [pattern: RegExp, hint: string][] = [
  [/^(#[\p{L}/0_ ]+[!?]?|Err:\d+)$/u, 'It is an error left by a spreadsheet formula.'],
  [
    /^=/,
    'It is a formula without its value; open the file in a spreadsheet, recalculate it and save it again.',
  ],
  [
    /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}( [\d:]+)?|\d\d?[-. ]+\p{L}{3,4}\.?([- ]\d+)?|\p{L}{3,4}[-.] ?\d\d)$/u,
    'If a spreadsheet turned a number into this date, type the number again.',
  ],
  [/^\d+:\d\d:\d\d$/, 'If a spreadsheet turned a number into this time, type the number again.'],
];

const NOT_KNOWN = /^(n\/?[adk]|nan|null|unk(nown)?|missing|not \p{L}+|\.[a-z]|[-?.–—]+)$/iu;

function hintFor(cell: string): string {
  const hint = CELL_HINTS.find(([pattern]) => pattern.test(cell))?.[1];
  if (hint) return ` ${hint}`;
  if (NOT_KNOWN.test(cell)) return ` For the default, leave the cell empty, or add --missing ${quote(cell)}.`;
  const code = asCode(cell);
  return typeof code === 'number' && isUnknownCode(code)
    ? ` If it means "not known", add --missing "${code}".`
    : '';
}

/** The flag that would mend a cell if it is the column that was misread. */
function flagFor(column: KnownColumn | undefined, cell: string, message: string): string {
  if (!column || cell === '' || NOT_KNOWN.test(cell)) return '';
  if (column.key === 'circulation') {
    const [meant = 'CIRCULATION'] = likelyCirculations(cell);
    return ` To say what it is, add --codes ${quote(`${column.heading}: ${cell}=${meant}`)}.`;
  }
  if (column.readAs || cell.startsWith('-') || !message.includes('out of range')) return '';
  // To an anaesthetist, SAP is the systolic arterial pressure.
  return column.key === 'sap'
    ? ` If the column is systolic pressure, add ${columnHint(column, 'aortaSys')}.`
    : ` If the column has another meaning or unit, add ${columnHint(column, 'KEY (UNIT)')}.`;
}

/** 99,5 as 99.5. With three digits the comma might mark thousands, so it stays. */
export function withPoint(text: string): string {
  return text.replace(/^([+-]?\d+),(?!\d{3}(?!\d))(?=\d+(?![\d.,]))/, '$1.');
}

function messageIn(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

export function rowLog(line: number, id: string | undefined, { known, unitColumns }: RowRules): RowLog {
  const [errors, faults, remarks]: string[][] = [[], [], []];
  const placeOf = (columns: readonly Column[]): string =>
    `line ${line}${id ? ` (patient ${quote(id)})` : ''}${columns.length > 0 ? `, ${listOf(columns.map(columnName))}` : ''}`;
  const log: RowLog = {
    fault(columns, message, error) {
      faults.push(`${placeOf(columns)}: ${message}`);
      errors.push(error);
    },
    remark: (columns, message) => void remarks.push(`${placeOf(columns)}: ${message}`),
    refuse(error, cell = '') {
      const message = messageIn(error);
      const columns = (error as InputError).keys
        .flatMap((key) => [known.get(key as ColumnKey), unitColumns.get(key as InputKey)?.column])
        .filter((column) => column !== undefined);
      const plain = message.replace(quote(cell), () => quote(withPoint(cell)));
      // The output cannot show that a formula had no value, so its error says so too.
      const flag = flagFor(known.get((error as InputError).keys[0] as ColumnKey), cell, message);
      log.fault(
        columns,
        message + flag + hintFor(cell),
        cell.startsWith('=') ? plain + hintFor(cell) : plain,
      );
    },
    attempt(work, cell) {
      try {
        return work();
      } catch (error) {
        return void log.refuse(error, cell);
      }
    },
    unused: (columns, error, cell = '') =>
      log.remark(columns, `${messageIn(error)}${hintFor(cell)} The row runs without it.`),
    findings: () => ({ error: errors.join(' '), faults, remarks }),
  };
  return log;
}
