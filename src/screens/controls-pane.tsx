import { Box } from 'ink';
import type { ReactElement } from 'react';
import { heartViewOf, runOnHeart } from '../workflow/shown.js';
import { drawHeart } from '../tui/heart/draw.js';
import { clip, lineWidth, MUTED } from '../tui/spans.js';
import type { Line } from '../tui/spans.js';
import { Lines, Picture } from '../tui/surface.js';
import { formLines, helpLines } from './form-lines.js';
import { formOf } from './form.js';
import { FORM_WIDTH, layoutOf, PREVIEW_WIDTH } from './layout.js';
import type { Scene } from './model.js';
import { bodyLines, SummaryColumn } from './output/summary.js';

const HELP_ROWS = 10;
const SUMMARY_ROWS = 11;
const BODY_ROWS = 4;

/** The lines that fit. If some do not, the last one says so. */
function upTo(lines: readonly Line[], rows: number, width: number): Line[] {
  if (lines.length <= rows) return [...lines];
  const last = lines[rows - 1];
  return [...lines.slice(0, rows - 1), lineWidth(last) < width ? [...last, ['…']] : clip(last, width - 1)];
}

export function Divider({ height }: { height: number }): ReactElement {
  return <Lines lines={new Array<Line>(height).fill([['│', MUTED]])} width={1} />;
}

/** The form with its help beneath it. */
export function StackedControls({ scene }: { scene: Scene }): ReactElement {
  const { height } = layoutOf(scene).body;
  const form = formOf(scene);
  const width = FORM_WIDTH - 1;
  const rows = formLines(
    form,
    scene.model,
    width,
    Math.max(9, height - HELP_ROWS - 1, scene.state.step === 'type' ? form.rows.length + 1 : 0),
  );
  const lines = [...rows, [['─'.repeat(width), MUTED] as const], ...helpLines(form, scene.model, width)];
  return <Lines lines={upTo(lines, height, width)} width={FORM_WIDTH} height={height} />;
}

/** A narrow screen's controls. Beside the form goes what matters most at that step. */
export function NarrowControls({ scene }: { scene: Scene }): ReactElement {
  const { state, model, theme } = scene;
  const { body } = layoutOf(scene);
  const width = body.width - FORM_WIDTH - 1;
  if (state.step === 'type' && width >= PREVIEW_WIDTH) {
    return (
      <>
        <StackedControls scene={scene} />
        <Divider height={body.height} />
        <Picture
          grid={drawHeart({ inputs: heartViewOf(state).inputs }, { width, height: body.height, theme }).grid}
        />
      </>
    );
  }
  const form = formOf(scene);
  const run = state.step === 'modify' && !model.editError ? runOnHeart(state) : undefined;
  const did =
    run && form.focused.id !== 'response' ? upTo(bodyLines(run, width - 1), BODY_ROWS, width - 1) : [];
  const summaryRows = run ? Math.min(SUMMARY_ROWS, Math.ceil(body.height / 2)) : 0;
  const helpRows = body.height - (run ? summaryRows + 1 : 0);
  return (
    <>
      <Lines
        lines={formLines(form, model, FORM_WIDTH - 1, body.height)}
        width={FORM_WIDTH}
        height={body.height}
      />
      <Divider height={body.height} />
      <Box flexDirection="column" paddingLeft={1}>
        {run && (
          <Box height={summaryRows + 1}>
            <SummaryColumn run={run} width={width - 1} height={summaryRows} />
          </Box>
        )}
        <Lines
          lines={upTo([...did, ...helpLines(form, model, width - 1)], helpRows, width - 1)}
          width={width - 1}
          height={helpRows}
        />
      </Box>
    </>
  );
}
