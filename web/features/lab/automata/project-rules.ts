import type { LabelDefinition } from '../../../../core/corpus/tagset'
import { ruleChunker } from '../../../../core/tasks/spans/rules/chunker'
import type { ChunkRule } from '../../../../core/tasks/spans/rules/rule'
import { CHUNK_RULES, writeRules } from '../../../../core/tasks/spans/rules/text'
import { notify } from '../../../lib/notices'
import { showScreen } from '../../../lib/route'
import { changeProject, currentProject } from '../../../project/corpus'
import { t } from './messages'

/** The distinct names that `labels` does not define. */
export function unknownLabels(names: readonly string[], labels: readonly LabelDefinition[]): string[] {
  return [...new Set(names)].filter((name) => !labels.some((label) => label.name === name))
}

/** Makes the rules the project's chunker, in one undo step, and opens their editor. */
export function adoptRules(rules: readonly ChunkRule[]): void {
  const { resources, methods, tagset } = currentProject()
  const added = unknownLabels(
    rules.map(({ label }) => label),
    tagset.chunks,
  )
  changeProject(t.both('adoptEdit'), {
    resources: { ...resources, [CHUNK_RULES]: { text: writeRules(rules) } },
    methods: { ...methods, chunk: { method: ruleChunker.name } },
    tagset: { ...tagset, chunks: [...tagset.chunks, ...added.map((name) => ({ name }))] },
  })
  const notes = [
    t(resources?.[CHUNK_RULES] ? 'replaced' : 'adopted'),
    added.length > 0 && t('labelsAdded', { labels: added.join(' ') }),
  ]
  notify({ text: notes.filter(Boolean).join(' ') })
  showScreen('resources/chunk-rules')
}
