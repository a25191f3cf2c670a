import type { Plugin } from '../../workspace/plugin'
import { dependencyEditor } from './dependency/editor'
import { sentenceFieldEditor } from './sentence-field/editor'
import { spansEditor } from './spans/editor'
import { wordFieldEditor } from './word-field/editor'
import { trackWordUses } from './word-uses'

export default {
  editors: [
    {
      word: wordFieldEditor,
      spans: spansEditor,
      sentence: sentenceFieldEditor,
      // The tree has a pane of its own, which is loaded when it is first shown.
      constituency: { approve: async () => (await import('./constituency/actions')).approveTree() },
      dependency: dependencyEditor,
    },
  ],
  services: [trackWordUses],
} satisfies Plugin
