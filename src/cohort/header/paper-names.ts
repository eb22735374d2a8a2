// A paper's or a registry's wording of a heading, cut down to a name that the grammar knows.

/** Words that say no more than a baseline does. */
const AT_REST = '(baseline|resting|at[ _]rest|rest|basal|measured)';
const BEFORE_NAME = new RegExp(`^${AT_REST}[\\s_.:-]*`, 'i');
const AFTER_NAME = new RegExp(`[\\s_.,(-]*(at[ _])?${AT_REST}\\)?(?=\\s*([([].*)?$)`, 'i');

/** "Resting HR" and "HR at rest" as "HR". */
export function withoutRest(heading: string): string {
  return heading.slice(0, 200).replace(BEFORE_NAME, '').replace(AFTER_NAME, '');
}

const PVR = '(pvr|rp|pulmonary (vascular |arteriolar )?resistance)';
const SVR = '(svr|rs|systemic (vascular )?resistance)';
const indexed = (name: string): string => `^(indexed ${name}|i${name}|${name}(,? index(ed)?|i))`;
const ARTERIAL = '(bp|(systemic )?(blood|arterial|aortic) pressure)';
const VENTRICLE = '(((single|systemic) )?ventric(le|ular) )';

/** Applied in order, each to whole words. */
// prettier-ignore
const REWORDINGS = ([
  [' at (cath(eteri[sz]ation)?|study)', ''],
  ['(?<=\\w) (level|concentration|grade)', ''],
  ['(o2|oxygen) (sats?|saturation)', 'saturation'],
  ['^body (weight|mass(?! index))', 'weight'],
  ['^body (height|length)', 'height'],
  [indexed(PVR), 'pvri'],
  [indexed(SVR), 'svri'],
  [indexed('vo2'), 'vo2'],
  [`^(mbp|mean ${ARTERIAL}|${ARTERIAL},? mean)`, 'map'],
  [`^(sys(tolic)? ${ARTERIAL}|${ARTERIAL},? sys(tolic)?)`, 'SBP'],
  [`^(dia(stolic)? ${ARTERIAL}|${ARTERIAL},? dia(stolic)?)`, 'DBP'],
  ['^mean (?=\\w)', ''],
  ['^common atri(al|um) pressure', 'sap'],
  ['^right atrial pressure', 'RAP'],
  [`^(${VENTRICLE}|[lrs]v ?)(ef|ejection fraction)`, 'ef'],
  [`^${VENTRICLE}(edp|end.diastolic pressure)`, 'EDP'],
  ['^fenestration size', 'fenestration'],
  ['^(m?btt? )?shunt (size|diameter)', 'shunt'],
  ['^av valve (regurgitation|insufficiency)', 'avRegurgitation'],
  ['^systemic (arterial saturation|cardiac (index|output))', '$1'],
  ['^fontan (pathway|circuit|baffle|conduit) pressure', 'Fontan pressure'],
  ['^transpulmonary pressure gradient', 'tpg'],
] as const).map(([pattern, name]) => [new RegExp(`${pattern}\\b`, 'i'), name] as const);

/** "Indexed PVR (WU·m²)" as "pvri (WU·m²)". A heading that needs no rewording stays as it is, but for underscores. */
export function reworded(heading: string): string {
  return REWORDINGS.reduce(
    (text, [pattern, name]) => text.replace(pattern, name),
    withoutRest(heading).replaceAll('_', ' '),
  );
}
