// The layout of docs/architecture.md as a lint rule: a folder imports only from the rows above it.
import boundaries from 'eslint-plugin-boundaries'

const within = (parent, names) => names.split(' ').map((name) => `${parent}/${name}`)
const TASKS =
  'segmentation clustering morphology tagging disambiguation fields spans constituency dependency language-models'

/** Folders that share a row never import each other. */
const CORE = [
  ...within('core', 'base corpus ml io').map((folder) => [folder]),
  ...within('core/tasks', TASKS).map((folder) => [folder]),
  ['core/metrics'],
  ['core/pipeline'],
  within('core', 'search review team validation experiments drawing'),
]
const WEB = [
  ['web/lib'],
  ['web/ui', 'web/storage'],
  ['web/project'],
  ['web/models'],
  ['web/workspace'],
  within('web/features', 'annotate layers projects search review team resources lab'),
  ['web/app'],
]

const ofType = (types) => ({ element: { types } })
const allow = (row, above) => ({ from: ofType(row), allow: { to: ofType(above) } })
const rows = [...CORE, ...WEB]

export const layoutRules = {
  plugins: { boundaries },
  settings: {
    'import/resolver': { node: { extensions: ['.ts', '.tsx', '.js'] } },
    'boundaries/dependency-nodes': ['import', 'export', 'dynamic-import'],
    'boundaries/elements': [...rows.flat(), 'cli', 'server'].map((folder) => ({
      type: folder,
      pattern: folder,
      partialMatch: false,
    })),
    'boundaries/ignore': ['core/index.ts', 'web/main.tsx'],
  },
  rules: {
    'boundaries/no-unknown-files': 'error',
    'boundaries/dependencies': [
      'error',
      {
        default: 'disallow',
        policies: [
          ...rows.slice(1).map((row, above) => allow(row, rows.slice(0, above + 1).flat())),
          allow(['server'], CORE.flat()),
          allow(['cli'], [...CORE.flat(), 'server']),
        ],
      },
    ],
  },
}
