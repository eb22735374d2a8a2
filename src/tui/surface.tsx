// Ink lays out the screen and draws its text. Pictures go straight to the painter instead: Ink takes
// tens of milliseconds to pass a few thousand coloured cells through.
import { Box, Text } from 'ink';
import type { BoxProps, DOMElement } from 'ink';
import { createContext, useContext, useLayoutEffect, useRef } from 'react';
import type { ReactElement, ReactNode, RefObject } from 'react';
import type { Grid } from './grid.js';
import type { Patch } from './painter.js';
import { lineText } from './spans.js';
import type { Line } from './spans.js';
import { gridLines } from './theme.js';
import type { Theme } from './theme.js';

/** The pictures on screen, and the boxes that float over them, which have no grid. */
export type Layer = Map<DOMElement, Grid | undefined>;

/** With no layer, pictures go through Ink like any text. */
export const Surface = createContext<{ theme: Theme; layer?: Layer }>({ theme: { colors: 0, ascii: false } });

function useLayer(grid?: Grid): RefObject<DOMElement | null> {
  const { layer } = useContext(Surface);
  const ref = useRef<DOMElement>(null);
  useLayoutEffect(() => {
    const node = ref.current;
    if (node) layer?.set(node, grid);
    return () => void (node && layer?.delete(node));
  }, [layer, grid]);
  return ref;
}

export function Picture({ grid }: { grid: Grid }): ReactElement {
  const { theme, layer } = useContext(Surface);
  return (
    <Box ref={useLayer(grid)} width={grid.width} height={grid.height} flexShrink={0}>
      {layer ? null : <Text>{gridLines(grid, theme).join('\n')}</Text>}
    </Box>
  );
}

/** A box over whatever is beneath it. Its children must fill it. */
export function Floating(props: BoxProps & { children: ReactNode }): ReactElement {
  return <Box ref={useLayer()} position="absolute" flexDirection="column" {...props} />;
}

/** Lines of text, each cut to the width. */
export function Lines({
  lines,
  width,
  height = lines.length,
}: {
  lines: readonly Line[];
  width: number;
  height?: number;
}): ReactElement {
  const { theme } = useContext(Surface);
  const text = lines.slice(0, height).map((line) => lineText(line, width, theme));
  return (
    <Box width={width} height={height} flexShrink={0}>
      <Text>{text.join('\n')}</Text>
    </Box>
  );
}

export function patchesOf(layer: Layer, theme: Theme): Patch[] {
  const patches = [...layer].map(([node, grid]): Patch => {
    let [x, y] = [0, 0];
    for (let at: DOMElement | undefined = node; at; at = at.parentNode) {
      x += at.yogaNode?.getComputedLeft() ?? 0;
      y += at.yogaNode?.getComputedTop() ?? 0;
    }
    const [width, height] = [node.yogaNode?.getComputedWidth() ?? 0, node.yogaNode?.getComputedHeight() ?? 0];
    return { x, y, width, height, lines: grid && gridLines(grid, theme) };
  });
  return patches.sort((a, b) => Number(!a.lines) - Number(!b.lines));
}
