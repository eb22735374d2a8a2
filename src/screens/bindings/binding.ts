import type { Key } from '../../tui/keys.js';
import type { Controls, Scene } from '../model.js';

/** Stands for any key that types something. */
export const TEXT = 'text';

export interface Binding {
  readonly keys: readonly string[];
  readonly description: string;
  /** What the footer calls it. Left out, only the list of keys has it. */
  readonly hint?: string | ((scene: Scene) => string);
  /** How the footer writes its keys, where the first alone would not do. */
  readonly shown?: string;
  when?(scene: Scene): boolean;
  run(app: Controls, key: Key): void;
}

/** The keys of one part of the screen. */
export interface Context {
  readonly title: string;
  readonly bindings: readonly Binding[];
}

export const VERTICAL = ['up', 'down', 'pageup', 'pagedown', 'home', 'end'];
