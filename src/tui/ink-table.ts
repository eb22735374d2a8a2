// ink-table is CommonJS and requires Ink, which is an ES module with top-level await. It only loads if
// the Ink and React that are already running are put where `require` will find them.
// This serves the tests and `npm run dev`; scripts/build.js does the same for the bundle.
import { createRequire } from 'node:module';
import { Box, Text } from 'ink';
import { Component, createElement } from 'react';
import type { ComponentType, ReactNode } from 'react';

interface InkTableProps {
  data: Record<string, string>[];
  columns: string[];
  header: ComponentType<{ children?: ReactNode; column?: number }>;
  cell: ComponentType<{ children?: ReactNode; column?: number }>;
  skeleton: ComponentType<{ children?: ReactNode }>;
}

let loaded: ComponentType<InkTableProps> | undefined;

export function inkTable(): ComponentType<InkTableProps> {
  if (loaded) return loaded;
  const load = createRequire(createRequire(import.meta.url).resolve('ink-table'));
  const running = { ink: { Box, Text }, react: { Component, createElement } };
  for (const [name, exports] of Object.entries(running)) {
    const id = load.resolve(name);
    load.cache[id] ??= { id, filename: id, loaded: true, exports } as NodeJS.Module;
  }
  loaded = (load('./index.js') as { default: ComponentType<InkTableProps> }).default;
  return loaded;
}
