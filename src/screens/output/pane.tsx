import { Box } from 'ink';
import type { ReactElement } from 'react';
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { FLAGS } from '../../vocabulary/run.js';
import { compact, plural } from '../../base/text.js';
import { heartViewOf, runOnHeart, shownSheet } from '../../workflow/shown.js';
import { drawPlot } from '../../tui/plot/draw.js';
import { WHOLE_PLOT } from '../../tui/plot/view.js';
import { windowOf } from '../../tui/scroll.js';
import { ACCENT, BOLD, CHANGED, DANGER, MUTED, paragraph, spread, WARNING } from '../../tui/spans.js';
import type { Line, Span } from '../../tui/spans.js';
import { Lines, Picture } from '../../tui/surface.js';
import { staleReason, staleSheetReason, tickedRuns } from '../../workflow/select.js';
import type { State } from '../../workflow/state.js';
import { layoutOf } from '../layout.js';
import { hasOutputFocus } from '../model.js';
import type { Scene } from '../model.js';
import { contentOf, pageCount, paneHeart } from './content.js';
import type { Content } from './content.js';
import { runHeading, SummaryStrip } from './summary.js';

const WELCOME = [
  'Describe a patient in three steps, and a model of the circulation is tuned to match. Then ask "what if?".',
  'Enter takes the defaults, so pressing it at each step is enough for a first result. G opens the lessons, C a catheter sheet, and a the archive, with three examples.',
];

function heartTitle({ state }: Scene, style: Span[1]): Line {
  if (state.view.kind === 'heart' && state.view.given) return [[state.view.given.title, style]];
  const run = runOnHeart(state);
  const { inputs, changeFrom } = heartViewOf(state);
  const patient = `${CIRCULATIONS[inputs.circulation].label}, ${compact(Number(inputs.bsa.toFixed(2)))} m²`;
  if (!run) {
    const isComing = state.patientCase && !state.paused && state.step === 'modify';
    const cure = state.patientCase && state.step === 'tuning' ? ': Ctrl-G runs it' : '';
    return [
      [patient, style],
      [isComing ? '' : `  not run yet${cure}`, MUTED],
    ];
  }
  const { name, changes } = runHeading(state, run);
  const about = run.baseline ? name && (changes || 'same as the baseline') : patient;
  return [[name || changes, style], [changeFrom ? '  change from baseline' : '', CHANGED], [`  ${about}`]];
}

function titleOf(state: State, content: Exclude<Content, { kind: 'heart' }>): string {
  const { view } = state;
  const sheet = shownSheet(state);
  if (content.kind === 'page') return content.title;
  if (content.kind === 'table') return (sheet?.tableFirst ? sheet : content.table).title;
  if (view.kind === 'study') return 'Sweep';
  // A plot has a title of its own beneath this one.
  if (sheet) return sheet.title === content.plot.title ? 'Plot' : sheet.title;
  return view.kind === 'plot' && view.plot === 'wiggers'
    ? 'One beat'
    : `Plot of ${plural(tickedRuns(state).length, 'run')}`;
}

function titleLine(scene: Scene, content: Content, width: number): Line {
  const { state, model } = scene;
  const style = hasOutputFocus(model) ? ACCENT : BOLD;
  const run = runOnHeart(state);
  const sheet = content.kind === 'heart' ? undefined : shownSheet(state);
  const count = sheet ? pageCount(scene) : 1;
  const pages = count > 1 ? `page ${(model.page % count) + 1} of ${count}` : '';
  const stale = sheet ? staleSheetReason(state) : run && staleReason(state);
  const marks: Span[] = [
    ...(content.kind === 'heart' && run?.flag
      ? [[` ! ${FLAGS[run.flag].toUpperCase()} `, { ...DANGER, inverse: true }] as const]
      : []),
    ...(stale ? [[` ! ${stale} `, { ...WARNING, inverse: true }] as const] : []),
    [
      [content.kind === 'table' ? content.layout.position : '', pages]
        .filter(Boolean)
        .map((text) => `  ${text}`)
        .join(''),
      MUTED,
    ],
  ];
  if (content.kind === 'heart') return spread(heartTitle(scene, style), marks, width);
  const title = titleOf(state, content);
  const starred =
    content.kind === 'table' &&
    !sheet &&
    content.table.rows.some(({ cells }) => cells.some((cell) => cell.changed));
  return spread(
    [
      [title, style],
      [starred ? '  * differs from its baseline' : '', { color: 'changed' }],
    ],
    marks,
    width,
  );
}

function Body({ scene, content }: { scene: Scene; content: Content }): ReactElement {
  const { state, model, theme } = scene;
  const { output, summaryRows, panel } = layoutOf(scene);
  const { width, height } = output;
  if (content.kind === 'heart') {
    const run = runOnHeart(state);
    return (
      <>
        <Picture grid={paneHeart(scene).grid} />
        {run && summaryRows > 0 && (
          <SummaryStrip state={state} run={run} width={width} height={summaryRows} />
        )}
        {!run && !state.patientCase && !panel && (
          <Lines
            lines={[[], ...WELCOME.flatMap((text) => paragraph(text, width))]}
            width={width}
            height={summaryRows}
          />
        )}
      </>
    );
  }
  if (content.kind === 'plot') {
    const view = model.plotView ?? (hasOutputFocus(model) ? WHOLE_PLOT : undefined);
    return (
      <>
        <Lines lines={content.above} width={width} />
        <Picture grid={drawPlot(content.plot, { ...content.size, theme, view }).grid} />
      </>
    );
  }
  const lines =
    content.kind === 'table'
      ? content.layout.lines
      : windowOf(content.lines, model.scroll.row, width, height);
  return <Lines lines={lines} width={width} height={height} />;
}

export function OutputPane({ scene }: { scene: Scene }): ReactElement {
  const { width } = layoutOf(scene).output;
  const content = contentOf(scene);
  return (
    <Box flexDirection="column" width={width}>
      <Lines lines={[titleLine(scene, content, width)]} width={width} />
      <Body scene={scene} content={content} />
    </Box>
  );
}
