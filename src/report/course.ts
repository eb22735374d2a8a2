// A course on the worksheet: how it ended, its trends and its flowsheet.
import { panelAxes } from '../figures/chart.js';
import type { Chart } from '../figures/chart.js';
import { flowsheet } from '../figures/course/flowsheet.js';
import { trendsChart } from '../figures/course/trends.js';
import { actionsTaken, actionWords, courseFindings } from '../figures/course/words.js';
import { describePlot } from '../figures/plots/describe.js';
import type { Table } from '../figures/table.js';
import { clockTime } from '../grammar/time.js';
import type { Followed, Refused } from '../study/course/follow.js';
import type { Circulation } from '../vocabulary/circulations.js';
import { row, strongIf, table, unitNote } from './cells.js';
import { chartSvg } from './chart-svg.js';
import { markup } from './html.js';
import type { Content, Markup } from './html.js';

const STRIP = { width: 700, height: 108 };
/** As many as a page is wide. */
const MOST_COLUMNS = 8;

function trendsFigure(chart: Chart): Markup {
  const strips = panelAxes(chart).map((y, at, all) => {
    const series = chart.series.filter(({ axis }) => axis === y);
    const strip = {
      ...chart,
      title: `${y.spoken} in time`,
      y: { ...y, label: series[0].part?.label ?? '' },
      series,
    };
    return chartSvg(strip, { ...STRIP, hasNoTitle: at < all.length - 1 }, () => 0);
  });
  const isFailing = chart.series[0].states?.some((state) => state !== 'stable');
  const paragraphs = describePlot(chart).map((text) => markup`<p class="unseen">${text}</p>`);
  return markup`<figure>${strips}<figcaption><p>${chart.caption?.about} ${isFailing && 'Shading marks when the patient is failing.'}</p>${paragraphs}</figcaption></figure>`;
}

function flowsheetTables({ title, corner, columns, rows }: Table): Markup[] {
  return Array.from({ length: Math.ceil(columns.length / MOST_COLUMNS) }, (_, block) => {
    const part = <T>(all: readonly T[]): T[] => all.slice(block * MOST_COLUMNS, (block + 1) * MOST_COLUMNS);
    const body = rows.map(({ key, label, unit, cells }) =>
      row(
        [label, unitNote(unit)],
        part(cells).map(({ text, changed }) => strongIf(!key && changed, text)),
      ),
    );
    return table(title, [corner, ...part(columns).map(({ name }) => name)], body);
  });
}

export function courseContent(followed: Followed | Refused, circulation: Circulation): Content {
  if ('problem' in followed)
    return markup`<p class="flag">This course cannot be followed: ${followed.problem}</p>`;
  const [outcome, ...findings] = courseFindings(followed);
  const actions = actionsTaken(followed).map(
    (action, n) => markup`<li><b>${n + 1}.</b> At ${clockTime(action.at)}, ${actionWords(action)}</li>`,
  );
  const warnings = followed.warnings.map((warning) => markup`<li>${warning}</li>`);
  return [
    markup`<p class="${followed.trend.at(-1)?.state === 'stable' ? 'conditions' : 'flag'}">${outcome}</p><p class="outcome">${findings.join(' ')}</p>`,
    actions.length > 0 && markup`<h3>Actions</h3><ul class="actions">${actions}</ul>`,
    markup`<div class="trends"><h3>Trends</h3>${trendsFigure(trendsChart([followed]))}</div>`,
    markup`<h3>Flowsheet</h3><div class="flowsheet">${flowsheetTables(flowsheet(followed, circulation))}</div>`,
    warnings.length > 0 && markup`<h3>Warnings</h3><ul class="warnings">${warnings}</ul>`,
  ];
}
