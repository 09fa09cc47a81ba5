import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const noServices = { regex: '(^|/)services/', message: 'Packages never import services.' };
const noOtherService = {
  regex: '^(\\.\\./)+(services/)?(api|enricher|account-monitor|attack-monitor|notifier|web)/src/',
  message: 'Services never import each other.',
};
const noDeepImport = {
  regex: '^(\\.\\./)+(packages/)?[a-z-]+/src/',
  message: 'Import another package by its name, such as #events.',
};
const noPg = { regex: '^pg(-|$)', message: 'Only the store knows pg.' };
const noKafka = { regex: '^kafkajs', message: 'Only the bus knows kafkajs.' };
const noIo = {
  regex: '^#(store|bus|runtime|host|accounts|delivery)$',
  message: 'This package is pure: no database, broker or clock.',
};

const restrict = (files, ...patterns) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['**/dist/', '**/target/', '**/.venv/', '.porchlight/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/src/**/*.ts', 'services/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['**/*.test.ts', 'test/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  { files: ['**/assets/*.js'], languageOptions: { globals: globals.browser } },
  restrict(['packages/*/src/**'], noServices, noDeepImport, noPg, noKafka),
  restrict(['packages/store/src/**'], noServices, noDeepImport, noKafka),
  restrict(['packages/{bus,sdk}/src/**'], noServices, noDeepImport, noPg),
  restrict(
    ['packages/{events,fingerprint,detection,rules}/src/**'],
    noServices,
    noDeepImport,
    noPg,
    noKafka,
    noIo,
  ),
  restrict(['services/*/src/**'], noOtherService, noDeepImport, noPg, noKafka),
);
