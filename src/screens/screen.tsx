// The whole frame, as a function of the scene.
import { Box } from 'ink';
import type { ReactElement } from 'react';
import { paragraph } from '../tui/spans.js';
import { Floating, Lines, MovingPicture } from '../tui/surface.js';
import { hasUnsavedWork } from '../workflow/select.js';
import type { Notice } from '../workflow/store.js';
import { footerLine, headerLine, isLong, monitorFooter, NOTICE_STYLES, statusLine } from './bars.js';
import { Divider, NarrowControls, StackedControls } from './controls-pane.js';
import { DialogBox, framed } from './dialogs/dialog.js';
import { panelLayout, panelOf } from './dialogs/panel.js';
import { layoutOf, SMALLEST } from './layout.js';
import type { Scene } from './model.js';
import { OutputPane } from './output/pane.js';

function NoticeBox({ notice, scene }: { notice: Notice; scene: Scene }): ReactElement {
  const { width, height } = scene.size;
  const lines = paragraph(notice.text, width - 4, NOTICE_STYLES[notice.tone]).slice(0, height - 6);
  const box = framed([[notice.tone === 'alert' ? ' Esc closes this ' : '']], lines, width - 4);
  return (
    <Floating depth={2} marginTop={height - 1 - box.length}>
      <Lines lines={box} width={width} />
    </Floating>
  );
}

function Panes({ scene }: { scene: Scene }): ReactElement | null {
  const { wide, body, panel } = layoutOf(scene);
  const { model } = scene;
  const beside = panelOf(model);
  const popup = model.dialog !== undefined && model.dialog !== beside;
  // A popup spans a narrow screen, and the slices left above and below it would only be noise.
  if (!wide && popup) return null;
  const question = beside && panel && (
    <Lines
      lines={panelLayout(beside, panel, beside === model.dialog && !model.looking).lines}
      width={panel.width}
      height={panel.height}
    />
  );
  if (panel?.under)
    return (
      <Box flexDirection="column">
        <Box height={body.height - panel.height}>
          <OutputPane scene={scene} />
        </Box>
        {question}
      </Box>
    );
  if (!wide && !panel)
    return model.pane === 'controls' ? <NarrowControls scene={scene} /> : <OutputPane scene={scene} />;
  return (
    <>
      {question ?? <StackedControls scene={scene} />}
      <Divider height={body.height} />
      <Box paddingLeft={1}>
        <OutputPane scene={scene} />
      </Box>
    </>
  );
}

function Monitor({ scene }: { scene: Scene }): ReactElement {
  const { width, height } = scene.size;
  const { bedside } = scene.model;
  return (
    <>
      <Box height={height - 2}>
        {bedside && (
          <MovingPicture draw={(size) => bedside.draw(scene, size)} size={{ width, height: height - 2 }} />
        )}
      </Box>
      <Lines lines={monitorFooter(scene)} width={width} />
    </>
  );
}

function Steady({ scene }: { scene: Scene }): ReactElement {
  const { width } = scene.size;
  return (
    <>
      <Lines lines={[headerLine(scene)]} width={width} />
      <Box height={layoutOf(scene).body.height}>
        <Panes scene={scene} />
      </Box>
      <Lines lines={[statusLine(scene), footerLine(scene)]} width={width} />
    </>
  );
}

export function isTooSmall({ size }: Scene): boolean {
  return size.width < SMALLEST.width || size.height < SMALLEST.height;
}

export function Screen({ scene }: { scene: Scene }): ReactElement {
  const { width, height } = scene.size;
  if (isTooSmall(scene)) {
    const text = `The window is too small: ${width} x ${height}. svsim needs ${SMALLEST.width} x ${SMALLEST.height}. Your work is kept. ${hasUnsavedWork(scene.state) ? 'It is not saved, so it takes Ctrl-C twice to quit.' : 'Ctrl-C quits.'}`;
    return <Lines lines={paragraph(text, width)} width={width} height={height} />;
  }
  const { dialog, notice } = scene.model;
  return (
    <Box flexDirection="column" width={width} height={height}>
      {scene.state.view.kind === 'monitor' ? <Monitor scene={scene} /> : <Steady scene={scene} />}
      {dialog && !dialog.beside && <DialogBox scene={scene} dialog={dialog} />}
      {notice && isLong(notice, width) && <NoticeBox notice={notice} scene={scene} />}
    </Box>
  );
}
