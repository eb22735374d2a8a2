// Typing a catheter sheet beside the heart, and making a patient of it.
import { CIRCULATION_KEYS, CIRCULATIONS } from '../../../vocabulary/circulations.js';
import { InputError } from '../../../base/errors.js';
import { appliesTo, INPUT_KEYS, inputKeysOf } from '../../../vocabulary/inputs.js';
import { namesOfInput, namesOfResult } from '../../../grammar/names.js';
import { newCase } from '../../../case/patient-case.js';
import type { PatientCase } from '../../../case/patient-case.js';
import { RESULT_KEYS } from '../../../vocabulary/results.js';
import { withUnit } from '../../../vocabulary/units.js';
import type { Cath } from '../../../study/cath/cath.js';
import { unfitted } from '../../../study/fit/parameters.js';
import { baselineOf, draftOf } from '../../draft.js';
import { closed } from '../../open.js';
import type { Session } from '../../session.js';
import type { Option, Ui } from '../../ui.js';
import { needsEditable, showSheet } from '../action.js';
import { inputField, resultField, sheetFields, siteFields } from './cath-fields.js';
import type { SheetField } from './cath-fields.js';
import { askField, sheetOf, showHeart, typedFor } from './cath-form.js';
import type { Form } from './cath-form.js';
import { chooseAlternative, withFitted } from '../studies/fit.js';
import { mayLeave } from '../files/leave.js';
import { CATH } from '../../../answers/cath.js';

/** A sheet that was put down half-typed, so that a stray Escape loses nothing. */
const unfinished = new WeakMap<Session, Form>();

async function newForm(session: Session, ui: Ui): Promise<Form | undefined> {
  const { draft, patientCase } = session.state;
  const options = CIRCULATION_KEYS.map((key) => {
    const { label, spoken, summary, aliases } = CIRCULATIONS[key];
    return { value: key, label, spoken, about: summary, names: [key, ...aliases] };
  });
  const circulation = await ui.choose({
    title: 'Catheter sheet: which circulation?',
    options,
    initial: draft.circulation,
  });
  if (!circulation) return undefined;
  // What has been typed on the way to a first run is the same patient's.
  return {
    base: patientCase ? newCase({ circulation }) : newCase(baselineOf({ ...draft, circulation }), draft.id),
    answers: [],
  };
}

async function startForm(session: Session, ui: Ui): Promise<Form | undefined> {
  const { patientCase } = session.state;
  if (!patientCase || needsEditable(session.state)) return newForm(session, ui);
  const whose = await ui.choose({
    title: 'Whose catheter sheet?',
    options: [
      { value: 'this', label: 'This patient', detail: 'keeps the runs' },
      { value: 'new', label: 'A new patient' },
    ],
  });
  if (whose !== 'this') return whose ? newForm(session, ui) : undefined;
  return { base: unfitted(patientCase, () => true), corrects: patientCase, answers: [] };
}

/** Site by site, from the first. False if the user backs out before the end. */
async function goThrough(session: Session, ui: Ui, form: Form): Promise<boolean> {
  for (let at = 0; ;) {
    const fields = sheetFields(sheetOf(form));
    if (at >= fields.length) return true;
    const move = await askField(session, ui, form, fields[at], `${at + 1} of ${fields.length}`, at > 0);
    if (!move || move === 'done') return move === 'done';
    at += move === 'back' ? -1 : 1;
  }
}

/** The sheet's own questions, then every other result, input and site. */
function everyField(form: Form): Option<SheetField>[] {
  const sheet = sheetOf(form);
  const own = sheetFields(sheet);
  const isAsked = (key: string): boolean =>
    own.some(
      ({ name, keys, shown }) =>
        name === key || (name !== 'pvSat' && keys.includes(key) && shown(sheet) !== ''),
    );
  const inputs = inputKeysOf('baseline').filter(
    (key) => appliesTo(key, sheet.baseline.circulation) && !['map', 'sap', 'ef'].includes(key),
  );
  const option = (value: SheetField, names: string[] = []): Option<SheetField> => ({
    value,
    label: value.title,
    names: [value.name, ...names],
  });
  return [
    ...own.map((field) => option(field)),
    ...RESULT_KEYS.filter(
      (key) => !isAsked(key) && !INPUT_KEYS.some((input) => input === key && input !== 'ef'),
    ).map((key) => option(resultField(key), namesOfResult(key))),
    ...inputs.filter((key) => !isAsked(key)).map((key) => option(inputField(key), namesOfInput(key))),
    ...siteFields().map(({ field, names }) => option(field, names)),
  ];
}

/** Lists what has been typed, for correction. */
async function review(session: Session, ui: Ui, form: Form): Promise<'work' | 'discard' | undefined> {
  for (;;) {
    showHeart(session, form);
    const all = everyField(form);
    const hasBoth = all.some(({ value }) => value.name === 'pvSat' && typedFor(form, value) !== '');
    const typed = all.flatMap((option) => {
      const { name, unit } = option.value;
      const text = hasBoth && /^[rl]pvSat$/.test(name) ? '' : typedFor(form, option.value);
      const label = name === 'hb' && text.endsWith('%') ? 'Haematocrit' : option.label;
      const detail = /[\d)]$/.test(text) ? withUnit(text, unit) : text;
      return text ? { ...option, label, detail, group: 'Correct' } : [];
    });
    const next = await ui.choose<SheetField | 'work' | 'add' | 'through' | 'discard'>({
      title: 'Catheter sheet',
      beside: true,
      options: [
        { value: 'work', label: 'Work it out' },
        {
          value: 'add',
          label: 'Add a flow or other value',
          about: 'Such as Qp by MRI, EDV, each branch PA or pulmonary vein, or a lesion.',
        },
        { value: 'through', label: 'Go through the sites' },
        { value: 'discard', label: 'Discard this sheet' },
        ...typed,
      ],
    });
    if (next === undefined || next === 'work' || next === 'discard') return next;
    if (next === 'through') await goThrough(session, ui, form);
    else {
      const field =
        next === 'add' ? await ui.choose({ title: 'What else is known?', options: all, filter: true }) : next;
      if (field) await askField(session, ui, form, field);
    }
  }
}

/** Undefined if the user cancels. */
async function workOut(session: Session, ui: Ui, sheet: PatientCase): Promise<Cath | undefined> {
  const fitted = (each: PatientCase): Promise<Cath | undefined> =>
    session.investigate(CATH.doing, (control) => CATH.run(session.effects.engine, each, undefined, control));
  const found = await fitted(sheet);
  const chosen = found && (await chooseAlternative(ui, found.fit));
  if (!found || !chosen) return undefined;
  const causes = found.fit.alternatives.slice(1).find((each) => each.fitted === chosen)?.inputs;
  return causes
    ? fitted({
        ...sheet,
        baseline: { ...sheet.baseline, ...causes },
        fitted: INPUT_KEYS.filter((key) => key in causes),
      })
    : found;
}

/** Whether the sheet became a patient. */
async function finish(session: Session, ui: Ui, form: Form): Promise<boolean> {
  const found = await workOut(session, ui, sheetOf(form));
  if (!found) return false;
  const { fitted } = found.fit;
  // The user may have opened another case while the fit ran.
  if (form.corrects && form.corrects === session.state.patientCase)
    session.update((state) => withFitted(state, fitted));
  else {
    // What is at stake now is the case that is open, and not the sheet.
    session.patch({ unfinished: undefined });
    if (session.state.patientCase && !(await mayLeave(session, ui, 'Go on'))) return false;
    session.cancel();
    session.update((state) => ({
      ...closed(state),
      step: 'modify',
      draft: draftOf(fitted),
      patientCase: fitted,
    }));
  }
  unfinished.delete(session);
  await showSheet(session, ui, CATH.sheet(found));
  session.notify('This patient is now the baseline, ready for a what-if.');
  return true;
}

async function typeSheet(session: Session, ui: Ui): Promise<void> {
  const kept = unfinished.get(session);
  const resumed =
    kept && (kept.corrects ?? session.state.patientCase) === session.state.patientCase ? kept : undefined;
  if (!resumed) unfinished.delete(session);
  const form = resumed ?? (await startForm(session, ui));
  if (!form) return;
  const isFresh = !resumed && Object.keys(form.base.measured).length === 0;
  if (isFresh && !(await goThrough(session, ui, form)) && form.answers.length === 0) return;
  unfinished.set(session, form);
  for (;;) {
    const wish = await review(session, ui, form);
    if (wish !== 'work') {
      if (wish === 'discard' || form.answers.length === 0) unfinished.delete(session);
      else session.notify('The sheet is kept as it is. Catheter sheet takes it up again.');
      return;
    }
    try {
      if (await finish(session, ui, form)) return;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      session.notify(error.message, 'alert');
    }
  }
}

export async function fillSheet(session: Session, ui: Ui): Promise<void> {
  try {
    await typeSheet(session, ui);
  } finally {
    session.patch({ unfinished: unfinished.has(session) ? 'The catheter sheet' : undefined });
  }
}
