import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** Each folder of src/ may import only from the folders before it. So may each folder of src/engine/. */
const LAYERS =
  'base vocabulary grammar case engine study cohort figures answers teach archive workflow tui screens reader report cli'.split(
    ' ',
  );
const ENGINE_LAYERS = 'solver model steady findings course host'.split(' ');
const TERMINAL_LAYERS = ['tui', 'screens', 'cli'];

const before = (layer, layers) =>
  layers.slice(layers.indexOf(layer) + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `${layer}/ comes before ${later}/; see docs/code.md.`,
  }));

function importRule(folder, layer, ...more) {
  const patterns = [
    ...before(layer, LAYERS),
    ...(TERMINAL_LAYERS.includes(layer)
      ? []
      : [{ regex: '^(ink|react)($|[-/])', message: `${layer}/ knows no full-screen terminal.` }]),
    { regex: '^(node:)?(https?|http2|net|tls|dgram|dns)$', message: 'Patient data stays on this machine.' },
    ...more,
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const layerRules = [
  ...LAYERS.map((layer) => importRule(layer, layer)),
  ...ENGINE_LAYERS.map((inner) => importRule(`engine/${inner}`, 'engine', ...before(inner, ENGINE_LAYERS))),
  importRule('engine/solver', 'base', ...before('solver', ENGINE_LAYERS)),
  importRule('cohort/spreadsheet', 'base'),
];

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
