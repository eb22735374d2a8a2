// Whatever was decided about the columns that the user might not expect.
import { INPUTS } from '../vocabulary/inputs.js';
import { findResultKey } from '../grammar/names.js';
import { inputName } from '../grammar/parse.js';
import { listOf, plural, quote } from '../base/text.js';
import { findConversion, UNITS } from '../vocabulary/units.js';
import { codesAdvice } from './header/codes.js';
import { columnHint, columnName, passHint, setsInput } from './header/column.js';
import type { Column, InputColumn } from './header/column.js';
import type { Layout } from './header/layout.js';
import { ownNearMiss, mentionedInput } from './header/near-miss.js';
import type { RowRules } from './rows/rules.js';
import type { Survey } from './rows/survey.js';
import { allowedUnits, factorOf } from './units/unit-text.js';

type Remark = string | false | undefined;

const headingsOf = (columns: readonly Column[]): string =>
  listOf(columns.map(({ heading }) => quote(heading)));

function onUnit({ key, unit, heading, everyCell }: InputColumn): Remark[] {
  const conversion = unit ? findConversion(INPUTS[key].unit, unit) : undefined;
  if (!unit || !conversion || everyCell !== undefined) return [];
  const by = conversion.by ? `, as ${conversion.by}` : '';
  return [
    factorOf(key, unit) !== 1 &&
      `Column ${quote(heading)} is converted from ${unit} to ${UNITS[INPUTS[key].unit].symbol}${by}.`,
    conversion.unindexed &&
      `Column ${quote(heading)} is in ${unit}, which is taken as indexed; if it is not, multiply it by BSA.`,
  ];
}

function onOwnInput(column: InputColumn, { inputs }: RowRules): string {
  const { key, scope, unit, unknownUnit, unitColumn } = column;
  const heading = quote(column.heading);
  if (unknownUnit !== undefined && INPUTS[key].unit === 'dose')
    return `Column ${heading} is not used: a drug is none, low, usual or high, and never a dose with a unit.`;
  if (unknownUnit !== undefined)
    return `Column ${heading} is not used: ${quote(unknownUnit)} is not a unit of ${inputName(key)}. Allowed: ${allowedUnits(key)}.`;
  if (!inputs.includes(column)) {
    const other = inputs.find((each) => each.key === key && each.scope === scope);
    return `Column ${heading} is not used, since ${!other ? '--change' : other.everyCell === undefined ? columnName(other) : quote(other.heading)} gives ${key}.`;
  }
  const { symbol } = UNITS[INPUTS[key].unit];
  const units = unitColumn
    ? `, with any units in ${columnName(unitColumn)}`
    : !unit && symbol && `, in ${symbol} where a cell has no unit`;
  return `Column ${heading} is used as ${inputName(key)}${units || ''}.`;
}

function onMeasured({ measured }: Layout, isFitted: boolean): Remark[] {
  const usable = measured.filter(({ unknownUnit }) => unknownUnit === undefined);
  if (!isFitted) return [usable.length > 0 && `To fit each patient to ${headingsOf(usable)}, add --fit.`];
  return [
    `Each patient is fitted to ${headingsOf(usable)}.`,
    ...measured.map(
      ({ heading, unknownUnit }) =>
        unknownUnit !== undefined &&
        `Column ${quote(heading)} is not fitted to: ${quote(unknownUnit)} is not one of its units.`,
    ),
  ];
}

export function remarksOn(
  layout: Layout,
  survey: Survey,
  rules: RowRules,
  names: readonly string[],
): string[] {
  const { stale, ownInputs, pressures, header } = layout;
  const { extras, inputs } = rules;
  const isAmong = (columns: readonly Column[], { at }: Column): boolean =>
    columns.some((each) => each.at === at);
  const used = [...inputs, ...(pressures ?? [])];
  const unitColumns = [
    ...[...survey.unitColumns.values()].map(({ column }) => column),
    ...[...used, ...rules.measured].flatMap(({ unitColumn }) => (unitColumn?.heading ? unitColumn : [])),
  ];
  const systemic = layout.measured.filter(({ name }) => /^aorta(Sys|Dia)$/.test(findResultKey(name) ?? ''));
  const kind = layout.known.get('circulation');
  const passed = extras.flatMap((column, at) => {
    const { heading } = column;
    if (isAmong(used, column) || isAmong(unitColumns, column)) return [];
    return heading === names[at]
      ? quote(heading)
      : `${heading ? quote(heading) : columnName(column)} as ${quote(names[at])}`;
  });
  const unread = extras.map((column) => {
    if (
      isAmong([...used, ...ownInputs, ...layout.measured], column) ||
      column.readAs ||
      isAmong(layout.forced, column)
    )
      return false;
    const key = mentionedInput(column.heading) ?? ownNearMiss(column.heading);
    const isUnread = key && !inputs.some((each) => each.key === key);
    return (
      isUnread &&
      `To use ${columnName(column)} as an input, head it "${key}" or add ${columnHint(column, key)}; for now ${key} takes its default.`
    );
  });
  const example = inputs.find(({ isOwn }) => isOwn) ?? pressures?.[0];
  const ofRun = inputs.filter(({ scope }) => scope === 'run').map(({ key }) => key);
  const either = ofRun.find((key) => !INPUTS[key].only);
  return [
    !layout.isFirstRow &&
      `The header is on line ${header.line}; what stands above it is skipped${layout.hasUnitsAbove ? ', except for units' : ''}.`,
    kind?.readAs && `Column ${quote(kind.heading)} is used as the circulation.`,
    ...layout.replaced.map(
      ({ heading, key }) =>
        `Column ${quote(heading)} is not used, since the command line gives every row its ${key}.`,
    ),
    passed.length > 0 && `Passed through, not used as inputs: ${passed.join(', ')}.`,
    ...unread,
    ...ownInputs.filter(setsInput).map((column) => onOwnInput(column, rules)),
    pressures && `Columns ${headingsOf(pressures)} give the pulse pressure, and MAP where a row has none.`,
    systemic.length === 1 &&
      `Column ${headingsOf(systemic)} gives the pulse pressure and MAP only with its partner. If there is one, name it, as in --column "HEADING=${findResultKey(systemic[0].name) === 'aortaSys' ? 'aortaDia' : 'aortaSys'}".`,
    example && `Such a column also passes through. To leave it unused, name it, as in ${passHint(example)}.`,
    ...inputs.flatMap(onUnit),
    ofRun.length > 0 &&
      `Each patient's ${listOf(ofRun.map(inputName), 'or')} goes into a modified run.` +
        (either ? ` For the baseline's, head the column "Baseline ${either}".` : ''),
    ...onMeasured(layout, rules.measured.length > 0),
    stale.length > 0 &&
      `This is earlier output of svsim; its ${plural(stale.length, 'column')} of results are left out.`,
    ...[...survey.unitColumns].map(
      ([key, { column }]) => `The units in ${columnName(column)} are applied to ${key}.`,
    ),
    ...survey.unitDoubts,
    survey.doubtfulCommas.length > 0 &&
      `The commas in ${listOf(survey.doubtfulCommas.map(columnName))} may not be decimal marks, so they are kept.`,
    ...[...survey.suspects].map(([column, suspicion]) => codesAdvice(column, suspicion)),
  ].filter((remark) => typeof remark === 'string');
}
