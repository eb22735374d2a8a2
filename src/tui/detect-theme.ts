import type { Theme } from './theme.js';

export interface ThemeChoices {
  readonly ascii?: boolean;
  /** False under --no-color. */
  readonly color?: boolean;
}

function colorsOf(env: NodeJS.ProcessEnv): Theme['colors'] {
  const term = env.TERM ?? '';
  if (env.NO_COLOR || term === 'dumb' || /^vt\d+|-mono$|-m$/.test(term)) return 0;
  if (
    /^(truecolor|24bit)$/i.test(env.COLORTERM ?? '') ||
    /-direct|kitty|ghostty|alacritty/.test(term) ||
    env.WT_SESSION
  ) {
    return 'truecolor';
  }
  return term.includes('256') ? 256 : 16;
}

function isUtf8(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): boolean {
  return platform === 'win32' || /utf-?8/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || '');
}

export function detectTheme(choices: ThemeChoices, env: NodeJS.ProcessEnv = process.env): Theme {
  return {
    colors: choices.color === false ? 0 : colorsOf(env),
    ascii: choices.ascii === true || !isUtf8(env, process.platform),
  };
}
