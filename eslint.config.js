import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const PIERCING = ':matches(Literal[value=/>>>/], TemplateLiteral:has(TemplateElement[value.raw=/>>>/]))';

// Only with `visible` or `hidden` does Puppeteer look on each frame. Otherwise it looks when the document changes,
// and misses a change inside a shadow root.
const BLIND_WAITS = [
  {
    selector: `CallExpression[callee.property.name=waitForSelector]:not(:has(Property[key.name=/^(visible|hidden)$/])) > ${PIERCING}`,
    message: 'This wait misses changes inside a shadow root. Add { visible: true } or { hidden: true }.',
  },
  {
    selector: `CallExpression[callee.property.name=locator] > ${PIERCING}`,
    message: 'A locator misses changes inside a shadow root. Use clickWhenShown() of test/harness.',
  },
];

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'prefer-const': 'error',
    },
  },
  {
    // Tests and scripts hold code for the page beside code for Node.
    files: ['**/*.{js,cjs,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, ...globals.jest },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    rules: { 'no-restricted-syntax': ['error', ...BLIND_WAITS] },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^(h|Fragment)$', argsIgnorePattern: '^_' }],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: "The caller's text stays text." }],
    },
  },
);
