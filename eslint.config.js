import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { layoutRules } from './scripts/layout.js'

const tests = ['**/*.test.ts', 'e2e/**']
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })
const platform = {
  regex: '^(node:|react|zustand|dexie|d3-)',
  message: 'core is plain TypeScript: it runs alike in a worker, the CLI and a user’s program.',
}
const node = { regex: '^node:', message: 'The app runs in a browser.' }
const dexie = { regex: '^dexie', message: 'Only web/storage knows the database library.' }
const platformGlobals = ['window', 'document', 'localStorage', 'indexedDB', 'navigator', 'process', 'Buffer', 'fetch']

export default typescript.config(
  { ignores: ['dist', 'test-results', 'playwright-report', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: [...tests, '**/*.js'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  // Playwright reads a fixture's needs from its first parameter, even when there are none.
  { files: ['e2e/**'], rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] } },
  {
    files: ['core/**'],
    ignores: tests,
    rules: {
      ...forbid(platform),
      'no-restricted-globals': ['error', ...platformGlobals],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Randomness is seeded.' }],
    },
  },
  { files: ['{core,web,cli,server}/**/*.{ts,tsx}'], ignores: [...tests, '**/testing.ts'], ...layoutRules },
  {
    files: ['web/**'],
    ignores: tests,
    plugins: { 'react-hooks': reactHooks },
    rules: {
      ...forbid(node, dexie),
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  { files: ['web/storage/**'], ignores: tests, rules: forbid(node) },
)
