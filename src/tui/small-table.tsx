import { Text } from 'ink';
import { memo, useContext } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { inkTable } from './ink-table.js';
import { lineText, lineWidth, spread } from './spans.js';
import type { Line } from './spans.js';
import { Surface } from './surface.js';

/** ink-table pads by string length, which styles and wide characters upset, so cells come ready padded. */
const END = '\u2063';

function Cell({ children }: { children?: ReactNode }): ReactElement {
  return <Text>{String(children).slice(1).split(END)[0]}</Text>;
}

/** A rule between each pair of rows would halve what fits on a small screen. */
function NoRules(): null {
  return null;
}

const Fitted = memo(function Fitted({ json }: { json: string }): ReactElement {
  const Table = inkTable();
  const [columns, ...rows] = JSON.parse(json) as string[][];
  const data = rows.map((row) => Object.fromEntries(row.map((text, at) => [columns[at], text])));
  return <Table columns={columns} data={data} header={Cell} cell={Cell} skeleton={NoRules} />;
});

/** A table that needs no scrolling. The first row is its header; columns that do not fit are left out. */
export function SmallTable({
  rows,
  width,
}: {
  rows: readonly (readonly Line[])[];
  width: number;
}): ReactElement {
  const { theme } = useContext(Surface);
  const widths = rows[0].map(
    (_, at) => Math.max(...rows.map((row) => lineWidth(row[at]))) + (at > 0 ? 2 : 0),
  );
  const count = widths.filter((_, at) => widths.slice(0, at + 1).reduce((a, b) => a + b) <= width).length;
  const cells = rows.map((row) =>
    row
      .slice(0, count)
      .map(
        (line, at) =>
          `${lineText(at > 0 ? spread([], line, widths[at]) : line, widths[at], theme)}${END}${at}`,
      ),
  );
  return <Fitted json={JSON.stringify(cells)} />;
}
