// A course as an intensive care unit charts it: a column for the start, each action and the end.
import { oneLine } from '../../base/text.js';
import { changeWords } from '../../case/course.js';
import { clockTime, formatTime, spokenTime } from '../../grammar/time.js';
import type { Followed, Observation } from '../../study/course/follow.js';
import { byVenousReturn } from '../../vocabulary/circulations.js';
import type { Circulation } from '../../vocabulary/circulations.js';
import { RESULTS } from '../../vocabulary/results.js';
import type { ResultKey } from '../../vocabulary/results.js';
import { UNITS } from '../../vocabulary/units.js';
import { plainColumns, resultCell } from '../studies/words.js';
import type { Table, TableCell, TableRow } from '../table.js';
import { actionsTaken, actionWords } from './words.js';

/** A longer action is known by its number alone. */
const LONGEST_HEADING = 18;

interface Column {
  readonly name: string;
  readonly spoken: string;
  readonly seen: Observation;
}

function chartedFor(circulation: Circulation, { trend }: Followed): Record<string, readonly ResultKey[]> {
  const veins = byVenousReturn<ResultKey[]>(circulation, [], ['svcPressure'], ['cavalPressure']);
  const sac: ResultKey[] = trend.some(({ results }) => results.pericardialPressure)
    ? ['pericardialPressure']
    : [];
  return {
    Circulation: [
      'hr',
      'aortaSys',
      'aortaDia',
      'aortaMean',
      ...veins,
      'atriumMean',
      ...sac,
      'qsi',
      'qpQs',
      'urineOutput',
    ],
    Oxygen: ['aortaSat', 'mixedVenousSat', 'cerebralNirs', 'somaticNirs', 'o2Delivery', 'myocardialO2'],
    'Blood gas': ['ph', 'paco2Reached', 'etco2', 'lactate', 'baseExcessReached', 'hbReached'],
  };
}

function columnsOf(followed: Followed): Column[] {
  const { trend, arrest } = followed;
  const last = trend[trend.length - 1];
  const actions = actionsTaken(followed).flatMap((action, n): Column[] => {
    // An action that is overtaken by the arrest is seen while there is still a pulse: half-way there.
    const time = arrest && action.seenAt >= arrest.time ? (action.at + arrest.time) / 2 : action.seenAt;
    const seen = trend.find((each) => each.time >= time);
    if (!seen || seen.state === 'arrest' || seen.time === action.at) return [];
    const words = actionWords(action);
    const name = words.length > LONGEST_HEADING ? `After ${n + 1}` : `${n + 1}. ${words}`;
    return [{ name, spoken: `After ${words}`, seen }];
  });
  const end = arrest ? 'Arrest' : 'End';
  return [
    { name: 'Start', spoken: 'Start', seen: trend[0] },
    ...actions,
    { name: end, spoken: end, seen: last },
  ];
}

const stateCell = ({ state }: Observation): TableCell => ({ text: state, changed: state !== 'stable' });

export function flowsheet(followed: Followed, circulation: Circulation): Table {
  const columns = columnsOf(followed);
  const plain = (label: string, cellOf: (seen: Observation) => TableCell): TableRow => ({
    label,
    spoken: label,
    unit: 'none',
    cells: columns.map(({ seen }) => cellOf(seen)),
  });
  const results = Object.entries(chartedFor(circulation, followed)).flatMap(([group, keys]) =>
    keys.map((key): TableRow => {
      const { label, spoken, unit } = RESULTS[key];
      const cells = columns.map(({ seen }) => resultCell(key, seen.results[key]));
      const marked = cells.map((cell) => ({ ...cell, changed: cell.text !== cells[0].text }));
      return { key, label, spoken, unit, group, cells: marked };
    }),
  );
  return {
    title: `Flowsheet: ${oneLine(followed.course.name)}`,
    corner: 'Result',
    columns: columns.map(({ name, spoken }) => ({ name, spoken, flag: null })),
    rows: [plain('Time', ({ time }) => ({ text: clockTime(time) })), plain('State', stateCell), ...results],
  };
}

/** The key to the numbers on the flowsheet and the trends. Each change has a row, so that none is cut short. */
export function actionsTable(followed: Followed): Table {
  const rows = actionsTaken(followed).flatMap(({ events }, n) =>
    events.flatMap((event) =>
      changeWords(event).map((words): TableRow => ({
        label: `${n + 1}. ${words}`,
        spoken: words,
        unit: 'none',
        cells: [{ text: clockTime(event.at) }, { text: event.over ? formatTime(event.over) : 'at once' }],
      })),
    ),
  );
  return {
    title: `Actions: ${oneLine(followed.course.name)}`,
    corner: 'Action',
    columns: plainColumns('At', 'Over'),
    rows,
  };
}

/** A row for each sample. */
export function samplesTable(
  { course, samples }: Followed,
  keys: readonly ResultKey[],
  every: number,
): Table {
  return {
    title: `Every ${formatTime(every)}: ${oneLine(course.name)}`,
    corner: 'Time',
    columns: [
      ...keys.map((key) => {
        const { label, spoken, unit } = RESULTS[key];
        return { name: label, spoken: `${spoken} ${UNITS[unit].spoken}`.trim(), flag: null };
      }),
      ...plainColumns('State'),
    ],
    rows: samples.map((sample) => ({
      label: clockTime(sample.time),
      spoken: spokenTime(sample.time),
      unit: 'none',
      cells: [...keys.map((key) => resultCell(key, sample.results[key])), stateCell(sample)],
    })),
  };
}
