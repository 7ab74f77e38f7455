import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each imports only from those before it. */
const AREAS = [
  'platform',
  'setup',
  'people',
  'tickets',
  'reports',
  'services',
  'knowledge',
  'equipment',
  'channels',
  'operations',
];

function importsOnlyDownwards(area, at) {
  const later = AREAS.slice(at + 1).join('|') || '$^';
  const outward = `^(\\.\\.\\u002F)+(src\\u002F)?((${later})\\u002F|(app|cli|try)\\.ts)`;
  const importing =
    ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType)';
  const selector = `${importing}[source.value=/${outward}/]`;
  const message = `The area ${area} can’t import a later one. Offer a hook that it plugs into.`;
  return {
    files: [`src/${area}/**/*.ts`],
    rules: { 'no-restricted-syntax': ['error', { selector, message }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'data', 'data-demo'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          name: 'better-sqlite3',
          allowTypeImports: true,
          message: 'Use platform/db/sqlite/driver.ts.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  AREAS.map(importsOnlyDownwards),
  { files: ['public/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['test/**', '.config/**'], languageOptions: { globals: globals.node } },
);
