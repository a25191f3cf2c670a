import type { ReactNode } from 'react'
import type { SentenceChange } from '../../../../core/corpus/edit'
import { hasLayer } from '../../../../core/corpus/layers/kinds'
import { omit } from '../../../../core/corpus/revise'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import { extendTagset } from '../../../../core/corpus/tagsets'
import { withSuggestedChunks } from '../../../../core/ml/pins'
import { GRAMMAR } from '../../../../core/tasks/spans/grammar/chunker'
import { closeDialog } from '../../../lib/dialog'
import { notify } from '../../../lib/notices'
import type { TaskControls } from '../../../lib/workers/job'
import { useTask } from '../../../lib/workers/use-task'
import { withTags } from '../../../models/ask-model'
import type { ChunkGrammar, GrammarOutput } from '../../../models/rules.worker'
import { runRules } from '../../../models/run-rules'
import { currentProject, perform, sentencesOf, useCorpus } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { inBatches } from '../../../ui/editor/use-live-result'
import { t } from './messages'

interface OutputUse {
  appliesTo(sentence: Sentence): boolean
  apply(output: GrammarOutput, sentence: Sentence): Sentence
}

const USES: Record<'trees' | 'lessons', OutputUse> = {
  trees: {
    appliesTo: ({ tree }) => !tree,
    apply: ({ forest }, sentence) => ({ ...sentence, tree: { forest } }),
  },
  // Section 6.8 of Pla (2000) trains a chunker on APOLN's output in this way.
  lessons: {
    appliesTo: (sentence) => !isApproved(sentence, 'chunks'),
    apply: ({ chunks }, sentence) => ({
      ...withSuggestedChunks(sentence, chunks),
      approved: { ...sentence.approved, chunks: 'unseen' },
    }),
  },
}

/** Writes the grammar's output into the corpus, as one edit. */
export function ApplyDialog({ grammar, use }: { grammar: ChunkGrammar; use: keyof typeof USES }): ReactNode {
  const task = useTask()
  const open = useCorpus(sentencesOf).filter(USES[use].appliesTo)

  async function apply(controls: TaskControls): Promise<void> {
    const changes: Required<SentenceChange>[] = []
    await inBatches(open, controls, async (batch) => {
      const tagged = await withTags(batch, controls.signal)
      const outputs = await runRules((api) => api.applyGrammar(grammar, tagged, { keepsPins: true }))
      for (const [at, sentence] of tagged.entries()) {
        if (hasLayer(sentence, 'tags'))
          changes.push({ before: batch[at], after: USES[use].apply(outputs[at], sentence) })
      }
    })
    const before = currentProject()
    const tagset = extendTagset(
      before.tagset,
      changes.map(({ after }) => after),
    )
    const stopsUsingGrammar = use === 'lessons' && before.methods?.chunk?.method === GRAMMAR
    const methods = stopsUsingGrammar ? omit(before.methods ?? {}, 'chunk') : before.methods
    const isApplied = perform({
      label: t.both(`${use}Title`),
      sentences: changes,
      recoverable: true,
      project: { before, after: { ...before, tagset, methods } },
    })
    if (!isApplied) return
    closeDialog()
    notify({ text: t('applied', { count: changes.length }) })
  }

  return (
    <Dialog
      title={t(`${use}Title`)}
      footer={<TaskStatus task={task} label={t('applying')} />}
      action={{
        title: t('apply'),
        disabled: open.length === 0 || task.progress !== undefined,
        run: () => task.start(apply),
      }}
    >
      <p>{t(`${use}About`, { count: open.length })}</p>
      <p className="hint">{t('undoable')}</p>
    </Dialog>
  )
}
