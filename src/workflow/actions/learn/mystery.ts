// A mystery case. Its patient never becomes the open case before the answer, so no form or table can give it away.
import { plural } from '../../../base/text.js';
import { effectiveInputs } from '../../../case/resolve-run.js';
import type { Run } from '../../../vocabulary/run.js';
import type { Control } from '../../../study/control.js';
import {
  findingsText,
  knownResults,
  measure,
  presentation,
  responseText,
  solve,
  treat,
  whyNot,
} from '../../../teach/bedside.js';
import type { Cause, Measurement } from '../../../teach/mystery-file.js';
import { drawMystery } from '../../../teach/mystery.js';
import { anySeed, parseSeed } from '../../../teach/seed.js';
import { openFromFile } from '../../open.js';
import type { Session } from '../../session.js';
import { answered } from '../../ui.js';
import type { Option, Ui } from '../../ui.js';
import { mayLeave } from '../files/leave.js';
import { deskOf, TO_GO_ON } from './desk.js';
import type { OpenMystery } from './desk.js';

type Deed = 'measure' | 'treat' | 'name' | 'chart';
/** A deed with the answer to its own question. */
type ShortCut = readonly [deed: Deed, answer: string];

/** What the panel says next. */
interface News {
  readonly title: string;
  readonly text: string;
  /** A run to draw in place of the patient as found. */
  readonly treated?: Run;
}

const thinking = <T>(session: Session, work: (control: Control) => Promise<T>): Promise<T | undefined> =>
  session.investigate('Running', work);

/** The anatomy of the well patient, with only what has been measured. */
function drawBedside(session: Session, { mystery, findings }: OpenMystery, treated?: Run): void {
  const title = `Mystery case ${mystery.seed}${treated ? ', treated' : ''}`;
  const results = knownResults(treated ?? mystery.now, findings);
  session.patch({
    view: { kind: 'heart', given: { title, inputs: mystery.well.inputs, results, sparse: true } },
  });
}

function unmeasured({ mystery, findings }: OpenMystery): Measurement[] {
  return mystery.kind.measurements.filter(
    (each) => !findings.some(({ measurement }) => measurement === each),
  );
}

function chart({ mystery, findings, tried, ruledOut }: OpenMystery): News {
  const lines = [
    presentation(mystery),
    ...(findings.length > 0 ? [findingsText(findings)] : []),
    ...[...tried].map(([{ label }, response]) => `${label}:\n${response}`),
    ...ruledOut.map(({ label }) => `Ruled out: ${label}.`),
  ];
  return { title: mystery.kind.title, text: lines.join('\n\n') };
}

async function measuring(session: Session, ui: Ui, open: OpenMystery): Promise<News | undefined> {
  const { mystery, findings } = open;
  const left = unmeasured(open);
  const options = mystery.kind.measurements.map((value) => ({
    value,
    label: value.label,
    detail: left.includes(value) ? undefined : 'done',
  }));
  const wanted = await ui.choose({ title: 'Measure', options, initial: left.at(0), beside: true });
  const found =
    wanted &&
    (await thinking(session, (control) => measure(session.effects.engine, mystery, wanted, control)));
  if (!wanted || !found) return undefined;
  if (left.includes(wanted)) findings.push(...found);
  return { title: wanted.label, text: findingsText(found) };
}

async function treating(
  session: Session,
  ui: Ui,
  { mystery, findings, tried }: OpenMystery,
): Promise<News | undefined> {
  const options = mystery.kind.treatments.map((value) => ({
    value,
    label: value.label,
    detail: tried.has(value) ? 'tried' : undefined,
  }));
  const wanted = await ui.choose({ title: 'Try a treatment', options, beside: true });
  const after =
    wanted && (await thinking(session, (control) => treat(session.effects.engine, mystery, wanted, control)));
  if (!wanted || !after) return undefined;
  const response = responseText(mystery, after, findings);
  tried.set(wanted, response);
  return {
    title: wanted.label,
    text: `${response}\n\nThe trial is then undone.`,
    treated: after.flag ? undefined : after,
  };
}

async function reveal(session: Session, ui: Ui, open: OpenMystery, solved: boolean): Promise<void> {
  const { mystery, tried, ruledOut } = open;
  const { cause, now, well, kind, seed } = mystery;
  const { explanation, remedy, patientCase } = await solve(session.effects.engine, mystery);
  (await deskOf(session)).mystery = undefined;
  const given = {
    title: `Mystery case ${seed}`,
    inputs: effectiveInputs(now.inputs, well.inputs),
    results: now.results,
  };
  session.patch({ view: { kind: 'heart', given } });
  const effort = `You took ${plural(kind.measurements.length - unmeasured(open).length, 'measurement')}, ${plural(tried.size, 'trial')} and ${plural(ruledOut.length + 1, 'answer')}.`;
  const next = await ui.choose({
    title: solved ? 'Solved' : 'The answer',
    text: [`${cause.label}. ${explanation}`, remedy, ...(solved ? [effort] : [])].join('\n\n'),
    options: [
      { value: 'finish', label: 'Finish' },
      { value: 'open', label: 'Explore this patient' },
      { value: 'another', label: 'Another case' },
    ],
    beside: true,
  });
  if (next === 'another') return startMystery(session, ui, anySeed());
  if (next === 'open' && (await mayLeave(session, ui, 'Open the patient'))) {
    session.update((state) => ({ ...openFromFile(state, patientCase), selected: patientCase.runs[0].name }));
    await ui.show();
  } else session.notify(`That was mystery case ${seed}. Learn has more.`);
}

/** Undefined if the learner backs out, and null if they give up. */
function naming(ui: Ui, { mystery, ruledOut }: OpenMystery): Promise<Cause | null | undefined> {
  const options: Option<Cause | null>[] = [
    { value: null, label: 'Tell me', names: ['give up'] },
    ...mystery.kind.causes.map((value) => ({
      value,
      label: value.label,
      detail: ruledOut.includes(value) ? 'ruled out' : undefined,
    })),
  ];
  return ui.choose({ title: 'What is the cause?', options, beside: true });
}

const DEEDS: readonly Option<Deed>[] = [
  { value: 'measure', label: 'Measure something', names: ['measure'] },
  { value: 'treat', label: 'Try a treatment', names: ['treat', 'try', 'give'] },
  { value: 'name', label: 'Name the cause', names: ['answer', 'diagnose'] },
  { value: 'chart', label: 'Read the chart', names: ['chart'] },
];

/** Typed by name, a measurement, a treatment or a cause needs no menu of its own. */
function shortCuts({ mystery: { kind } }: OpenMystery): Option<ShortCut>[] {
  const each = (deed: Deed, verb: string, items: readonly { label: string }[]): Option<ShortCut>[] =>
    items.map(({ label }) => ({ value: [deed, label], label, names: [`${verb} ${label}`], unlisted: true }));
  return [
    ...each('measure', 'measure', kind.measurements),
    ...each('treat', 'try', kind.treatments),
    ...each('name', 'diagnose', kind.causes),
  ];
}

async function rounds(session: Session, ui: Ui, open: OpenMystery): Promise<void> {
  const { mystery, ruledOut } = open;
  for (let news = chart(open); ;) {
    const { title, text, treated } = news;
    drawBedside(session, open, treated);
    const initial = unmeasured(open).length > 0 ? 'measure' : 'name';
    const options = [...DEEDS, ...shortCuts(open)];
    const chosen = await ui.choose<Deed | ShortCut>({ title, text, options, initial, beside: true });
    if (chosen === undefined) return session.notify(`Mystery case ${mystery.seed} waits. ${TO_GO_ON}`);
    const [deed, ...answers] = typeof chosen === 'string' ? [chosen] : chosen;
    const asker = answered(ui, answers);
    drawBedside(session, open);
    if (deed === 'chart') news = chart(open);
    else if (deed !== 'name')
      news = (await (deed === 'measure' ? measuring : treating)(session, asker, open)) ?? news;
    else {
      const named = await naming(asker, open);
      if (named === null || named === mystery.cause) return reveal(session, ui, open, named !== null);
      const reason =
        named &&
        (await thinking(session, (control) =>
          whyNot(session.effects.engine, mystery, named, open.findings, control),
        ));
      if (!named || !reason) continue;
      if (!ruledOut.includes(named)) ruledOut.push(named);
      news = { title: 'Not that', text: `${named.label}? ${reason}` };
    }
  }
}

/** Goes on with a case until it is solved or put aside. The open case is then in view again, untouched. */
export async function examine(session: Session, ui: Ui, open: OpenMystery): Promise<void> {
  (await deskOf(session)).mystery = open;
  const { view, patientCase } = session.state;
  try {
    await rounds(session, ui, open);
  } finally {
    if (session.state.patientCase === patientCase)
      session.patch({ view: view.kind === 'heart' ? { kind: 'heart' } : view });
  }
}

export async function startMystery(session: Session, ui: Ui, seed: number): Promise<void> {
  const mystery = await session.investigate('Finding a patient', (control) =>
    drawMystery(session.effects.engine, seed, control),
  );
  if (mystery) await examine(session, ui, { mystery, findings: [], tried: new Map(), ruledOut: [] });
}

export async function askForMystery(session: Session, ui: Ui): Promise<void> {
  const seed = await ui.ask({
    title: 'Case number',
    text: 'Any number will do. The same number gives everyone the same patient.',
    initial: String(anySeed()),
    parse: (typed) => parseSeed('Case number', typed),
  });
  if (seed !== undefined) await startMystery(session, ui, seed);
}
