import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** Each folder of src/ may import only from the folders before it. */
const LAYERS =
  'case spreadsheet engine study figures teach archive workflow tui screens reader report cli'.split(' ');
const TERMINAL_LAYERS = ['tui', 'screens', 'cli'];

const layerRules = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...LAYERS.slice(index + 1).map((later) => ({
            regex: `^(\\.\\./)+${later}/`,
            message: `${layer}/ comes before ${later}/; see docs/code.md.`,
          })),
          ...(TERMINAL_LAYERS.includes(layer)
            ? []
            : [{ regex: '^(ink|react)($|[-/])', message: `${layer}/ knows no full-screen terminal.` }]),
          {
            regex: '^(node:)?(https?|http2|net|tls|dgram|dns)$',
            message: 'Patient data stays on this machine.',
          },
        ],
      },
    ],
  },
}));

export default tseslint.config(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  ...tseslint.configs.strict,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  ...layerRules,
);
