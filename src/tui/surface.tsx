// Ink lays out the screen. Blocks of lines then go straight to the painter, at the places that Ink gave them:
// passing a few thousand styled cells through Ink's own text handling takes tens of milliseconds.
import { Box, Text } from 'ink';
import type { BoxProps, DOMElement } from 'ink';
import { createContext, useContext, useLayoutEffect, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Grid } from './grid.js';
import type { Patch } from './painter.js';
import { lineText } from './spans.js';
import type { Line } from './spans.js';
import type { Size } from './terminal.js';
import { gridLines } from './theme.js';
import type { Theme } from './theme.js';

/** The blocks on screen. A deeper one is painted over the others. */
export type Layer = Map<DOMElement, { readonly lines: () => readonly string[]; readonly depth: number }>;

/** With no layer, blocks go through Ink like any text. */
export const Surface = createContext<{ theme: Theme; layer?: Layer }>({ theme: { colors: 0, ascii: false } });
const Depth = createContext(0);

function Block({
  lines,
  width,
  height,
}: {
  lines: () => readonly string[];
  width: number;
  height: number;
}): ReactElement {
  const { layer } = useContext(Surface);
  const depth = useContext(Depth);
  const ref = useRef<DOMElement>(null);
  useLayoutEffect(() => {
    const node = ref.current;
    if (node) layer?.set(node, { lines, depth });
    return () => void (node && layer?.delete(node));
  });
  return (
    <Box ref={ref} width={width} height={height} flexShrink={0}>
      {layer ? null : <Text>{lines().join('\n')}</Text>}
    </Box>
  );
}

export function Picture({ grid }: { grid: Grid }): ReactElement {
  const { theme } = useContext(Surface);
  const lines = gridLines(grid, theme);
  return <Block lines={() => lines} width={grid.width} height={grid.height} />;
}

/** A picture that is drawn again each time that the screen is painted, whether or not Ink has laid it out again. */
export function MovingPicture({ draw, size }: { draw: (size: Size) => Grid; size: Size }): ReactElement {
  const { theme } = useContext(Surface);
  return <Block lines={() => gridLines(draw(size), theme)} {...size} />;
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
  const texts = lines.slice(0, height).map((line) => lineText(line, width, theme));
  return <Block lines={() => texts} width={width} height={height} />;
}

/** A box over whatever has less depth. */
export function Floating({
  depth,
  children,
  ...place
}: BoxProps & { depth: number; children: ReactNode }): ReactElement {
  return (
    <Box position="absolute" {...place}>
      <Depth value={depth}>{children}</Depth>
    </Box>
  );
}

export function patchesOf(layer: Layer): Patch[] {
  return [...layer]
    .sort(([, a], [, b]) => a.depth - b.depth)
    .map(([node, { lines }]) => {
      let [x, y] = [0, 0];
      for (let at: DOMElement | undefined = node; at; at = at.parentNode) {
        x += at.yogaNode?.getComputedLeft() ?? 0;
        y += at.yogaNode?.getComputedTop() ?? 0;
      }
      return { x, y, width: node.yogaNode?.getComputedWidth() ?? 0, lines: lines() };
    });
}
