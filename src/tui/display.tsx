// Joins Ink to the painter. Ink's own output rewrites every line for each key, and can wipe the scrollback.
import { EventEmitter } from 'node:events';
import { render } from 'ink';
import type { Instance } from 'ink';
import { Component } from 'react';
import type { ReactNode } from 'react';
import { Painter } from './painter.js';
import { patchesOf, Surface } from './surface.js';
import type { Layer } from './surface.js';
import type { Size } from './terminal.js';
import type { Theme } from './theme.js';

/** Stands in for the terminal, and keeps the last frame that Ink wrote. */
class FrameSink extends EventEmitter {
  frame = '';
  columns = 80;
  rows = 24;

  write(frame: string): boolean {
    this.frame = frame;
    return true;
  }
}

/** Hands on a fault in drawing. Ink would draw its stack trace. */
class Guard extends Component<
  { onFault: (error: unknown) => void; children: ReactNode },
  { failed: boolean }
> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onFault(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

export class Display {
  readonly #surface: { theme: Theme; layer: Layer };
  readonly #painter: Painter;
  readonly #sink = new FrameSink();
  #ink: Instance | undefined;

  constructor(theme: Theme) {
    this.#surface = { theme, layer: new Map() };
    this.#painter = new Painter(theme.ascii);
  }

  reset(): void {
    this.#painter.reset();
  }

  /** The text that brings the terminal up to date with `screen`. */
  draw(screen: ReactNode, { width, height }: Size): string {
    const faults: unknown[] = [];
    Object.assign(this.#sink, { columns: width, rows: height });
    const tree = (
      <Surface value={this.#surface}>
        <Guard onFault={(error) => faults.push(error)}>{screen}</Guard>
      </Surface>
    );
    if (this.#ink) this.#ink.rerender(tree);
    else {
      const stdout = this.#sink as unknown as NodeJS.WriteStream;
      this.#ink = render(tree, {
        stdout,
        debug: true,
        patchConsole: false,
        exitOnCtrlC: false,
        isScreenReaderEnabled: false,
      });
    }
    if (faults.length > 0) throw faults[0];
    return this.refresh();
  }

  /** The same for the moving pictures alone, in the layout of the last frame. */
  refresh(): string {
    const { frame, columns, rows } = this.#sink;
    return this.#painter.paint(frame, patchesOf(this.#surface.layer), columns, rows);
  }
}
