// A catheter sheet as it is being typed, and one question of it.
import { CIRCULATIONS } from '../../../vocabulary/circulations.js';
import { INPUTS } from '../../../vocabulary/inputs.js';
import { isBlank } from '../../../grammar/parse.js';
import type { PatientCase } from '../../../case/patient-case.js';
import { uncheckedBaseline } from '../../../case/resolve.js';
import { checkSize } from '../../../case/size.js';
import { UNITS } from '../../../vocabulary/units.js';
import { worksheetsOf } from '../../../study/cath/case-worksheets.js';
import { describesPatient, withEntries } from '../../../study/cath/entries.js';
import type { Entry } from '../../../study/cath/report-sites.js';
import type { Session } from '../../session.js';
import type { Ui } from '../../ui.js';
import type { SheetField } from './cath-fields.js';

type Move = 'next' | 'back' | 'done';

export interface Form {
  /** What was known before anything was typed. */
  readonly base: PatientCase;
  /** The open case that it corrects, if it is not a new patient. */
  readonly corrects?: PatientCase;
  /** Kept as typed, so that a value in ml/kg follows a corrected weight. */
  answers: readonly (readonly [field: SheetField, typed: string])[];
}

interface Replayed {
  /** Before the samples from a report's own sites are read into it. */
  readonly asTyped: PatientCase;
  readonly sheet: PatientCase;
  /** What became of those samples. */
  readonly siteNotes: readonly string[];
}

/** An answer first empties all that its field fills, since 58 after 85/45 (58) leaves no pulse. */
function replay({ base, answers }: Form): Replayed {
  const isSize = ([{ name }]: Form['answers'][number]): boolean => describesPatient([name, '']);
  const own = answers.filter(([{ keys }]) => keys.length > 0);
  const asTyped = [...own.filter(isSize), ...own.filter((each) => !isSize(each))].reduce(
    (sheet, [{ name, keys }, typed]) =>
      withEntries(
        withEntries(
          sheet,
          keys.map((key): Entry => [key, '']),
        ),
        isBlank(typed) ? [] : [[name, typed]],
      ),
    base,
  );
  const samples = answers.flatMap(([{ name, keys }, typed]): Entry[] =>
    keys.length > 0 || isBlank(typed) ? [] : [[name, typed]],
  );
  const siteNotes: string[] = [];
  const sheet = samples.length > 0 ? withEntries(asTyped, samples, (note) => siteNotes.push(note)) : asTyped;
  return { asTyped, sheet, siteNotes };
}

const replays = new WeakMap<Form['answers'], Replayed>();

function replayed(form: Form): Replayed {
  const found = replays.get(form.answers) ?? replay(form);
  replays.set(form.answers, found);
  return found;
}

export function sheetOf(form: Form): PatientCase {
  return replayed(form).sheet;
}

export function typedFor(form: Form, field: SheetField): string {
  return form.answers.find(([{ name }]) => name === field.name)?.[1] ?? field.shown(replayed(form).asTyped);
}

export function showHeart(session: Session, form: Form, focus?: string): void {
  const { baseline, measured } = sheetOf(form);
  const title = `Catheter sheet: ${CIRCULATIONS[baseline.circulation].label}`;
  session.patch({
    unfinished: form.answers.length > 0 ? 'The catheter sheet' : undefined,
    view: { kind: 'heart', given: { title, inputs: uncheckedBaseline(baseline), sampled: measured, focus } },
  });
}

/** Throws InputError, and leaves the form as it was, if the answer cannot be read or cannot be true. */
function answer(session: Session, form: Form, field: SheetField, typed: string): void {
  const isEmptied =
    isBlank(typed) ||
    /^\s*(-|skip)\s*$/i.test(typed) ||
    (!(field.name in INPUTS) && /^\s*none\s*$/i.test(typed));
  const others = form.answers.filter(([{ name }]) => name !== field.name);
  const answers = [...others, [field, isEmptied ? '' : typed.trim()] as const];
  const before = replayed(form);
  const { sheet, siteNotes } = replayed({ ...form, answers });
  const notes = siteNotes.filter((note) => !before.siteNotes.includes(note));
  if (!isEmptied) {
    // A reading speaks for itself; a conversion is worth confirming.
    if (field.keys.length > 0 && (field.unit !== 'mmHg' || !typed.includes('/')))
      withEntries(sheet, [[field.name, typed]], (note) => notes.push(note));
    if (sheet.baseline.weight !== undefined) checkSize(sheet.baseline);
    const known = worksheetsOf(before.sheet).worksheet.doubts;
    notes.push(...worksheetsOf(sheet).worksheet.doubts.filter((doubt) => !known.includes(doubt)));
  }
  form.answers = answers;
  // As one notice, since the app shows only the last.
  if (notes.length > 0) session.notify(notes.join(' '));
}

/** `place` is such as "3 of 21", on the way through the sheet. Undefined if the user backs out. */
export function askField(
  session: Session,
  ui: Ui,
  form: Form,
  field: SheetField,
  place?: string,
  canGoBack = false,
): Promise<Move | undefined> {
  showHeart(session, form, field.focus);
  const initial = typedFor(form, field);
  const { symbol } = UNITS[field.unit];
  const how = initial ? 'Enter keeps it; a dash takes it out.' : 'Enter skips it.';
  return ui.ask<Move>({
    title: symbol ? `${field.title} (${symbol})` : field.title,
    text: `${field.hint}\n\n${place ? `${place}. ` : ''}${how}${place && !canGoBack ? ' Type done to skip the rest.' : ''}`.trim(),
    beside: true,
    initial,
    ...(canGoBack && { back: 'back' as const }),
    parse(typed, offered) {
      if (/^\s*done\s*$/i.test(typed)) return 'done';
      if (!offered && typed !== initial) answer(session, form, field, typed);
      return 'next';
    },
  });
}
