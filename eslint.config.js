import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Each layer may import those before it. The names in one list may not import each other.
const LAYERS = [
  ['text'],
  ['java', 'kotlin'],
  ['rules'],
  ['convert'],
  ['project'],
  ['lint'],
  ['report'],
  ['commands'],
  ['cli'],
];
const CONVERTER_LAYERS = [
  ['program'],
  ['jdk'],
  ['frameworks'],
  ['exposure'],
  ['interop'],
  ['analysis', 'comments'],
  ['lombok'],
  ['infer'],
  ['translate'],
];

const notBefore = (layers, name) =>
  layers
    .slice(layers.findIndex((layer) => layer.includes(name)))
    .flat()
    .filter((other) => other !== name);

const src = resolve(import.meta.dirname, 'src');

/** Why `from` may not import `to`, if it may not. Both are lists of the folders below src. */
function layerFault(from, to) {
  if (LAYERS.flat().includes(from[0]) && notBefore(LAYERS, from[0]).includes(to[0]))
    return `src/${from[0]} may not import src/${to[0]}.`;
  if (from[0] === 'rules' && to[0] === 'java') return 'Rules know no Java.';
  if (from[0] !== to[0]) return undefined;
  const isStage = from[0] === 'convert' && CONVERTER_LAYERS.flat().includes(from[1]);
  if (isStage && notBefore(CONVERTER_LAYERS, from[1]).includes(to[1]))
    return `convert/${from[1]} may not import convert/${to[1]}.`;
  if (from[1] === 'analysis' && ['frameworks', 'exposure'].includes(to[1]))
    return 'The analysis is told of frameworks through program/exposure.ts.';
  const isBehindIndex = to[1] === 'engine' && to.length > 3 && to[3] !== 'index.js';
  return isBehindIndex && from[1] !== 'engine' ? `Ask engine/${to[2]}/index.js.` : undefined;
}

const layers = {
  create(context) {
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const target = resolve(dirname(context.filename), source.value);
      const [from, to] = [context.filename, target].map((path) => relative(src, path).split(sep));
      const message = layerFault(from, to);
      if (message) context.report({ node: source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check,
    };
  },
};

export default defineConfig(
  { ignores: ['dist', '.corpus', '.cache', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'bench/**/*.ts', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ObjectExpression:has(> SpreadElement) > Property[kind!="init"]',
          message: 'The build turns a spread into Object.assign, which copies no accessor.',
        },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { ktify: { rules: { layers } } },
    rules: { 'ktify/layers': 'error' },
  },
);
