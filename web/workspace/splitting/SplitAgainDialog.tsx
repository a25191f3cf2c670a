import './splitting.css'
import { Fragment, type ReactNode, useEffect, useState } from 'react'
import { type Sentence, wordsOf } from '../../../core/corpus/sentence'
import { changesFor } from '../../../core/corpus/split-again'
import { segmentationLanguage, segmentationOf } from '../../../core/io/tokenising/settings'
import { closeDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { newId } from '../../lib/new-id'
import { notify } from '../../lib/notices'
import { runJob } from '../../lib/workers/run-job'
import { useTask } from '../../lib/workers/use-task'
import { learnSegmenter } from '../../models/segmenter'
import { currentProject, perform, useCorpus } from '../../project/corpus'
import { Button } from '../../ui/controls/Button'
import { Dialog } from '../../ui/controls/Dialog'
import { TaskStatus } from '../../ui/controls/ProgressBar'
import { t } from './messages'
import type { Proposal } from './split-again.job'

const PAGE = 50
const CONTEXT_WORDS = 4
const BOUNDARY = '‖'

const wordsAndBoundaries = (sentences: readonly Sentence[]): string[] =>
  sentences.flatMap((sentence, index) => (index > 0 ? [BOUNDARY, ...wordsOf(sentence)] : wordsOf(sentence)))

/** The stretch of `words` that differs from `other`, with a few words around it. Words that `other` lacks are marked. */
function Difference({ words, other }: { words: string[]; other: string[] }): ReactNode {
  const shortest = Math.min(words.length, other.length)
  let [head, tail] = [0, 0]
  while (head < shortest && words[head] === other[head]) head++
  while (tail < shortest - head && words.at(-1 - tail) === other.at(-1 - tail)) tail++
  const shared = new Set(other.slice(head, other.length - tail))
  const [start, end] = [Math.max(0, head - CONTEXT_WORDS), words.length - tail + CONTEXT_WORDS]
  const isNew = (at: number): boolean => at >= head && at < words.length - tail && !shared.has(words[at])
  return (
    <td className="words" dir="auto">
      {start > 0 && '… '}
      {words.slice(start, end).map((word, index) => (
        <Fragment key={index}>{isNew(start + index) ? <mark>{word}</mark> : word} </Fragment>
      ))}
      {end < words.length && '…'}
    </td>
  )
}

export function SplitAgainDialog(): ReactNode {
  const [{ sentences }] = useState(useCorpus.getState)
  const [proposal, setProposal] = useState<Proposal>()
  const [declined, setDeclined] = useState<readonly number[]>([])
  const [shown, setShown] = useState(PAGE)
  const task = useTask()
  const { start: startTask } = task

  useEffect(() => {
    const project = currentProject()
    const [language, choices] = [segmentationLanguage(project), segmentationOf(project)]
    void startTask(async ({ signal, progress }) => {
      const segmenter = await learnSegmenter(project, sentences, { signal, progress: (done) => progress(done / 2) })
      const request = { project: project.id, language, choices, segmenter }
      return runJob('splitting/split-again', request, {
        sentences,
        signal,
        progress: (done) => progress((1 + done) / 2),
      })
    }).then(setProposal)
  }, [sentences, startTask])

  const all = proposal?.replacements ?? []
  const chosen = all.filter(({ start }) => !declined.includes(start))

  function apply(): void {
    const label = t.both('applied', { count: chosen.length })
    if (!perform({ label, sentences: changesFor(sentences, chosen, newId), recoverable: true })) return
    closeDialog()
    notify({ text: say(label) })
  }

  return (
    <Dialog
      title={t('againTitle')}
      size="wide"
      action={{ title: t('apply'), disabled: chosen.length === 0, run: apply }}
      footer={<TaskStatus task={task} label={t('learning')} />}
    >
      <p className="hint">{t('againHint')}</p>
      <p role="status">
        {proposal && (chosen.length > 0 ? t('wouldChange', { count: chosen.length }) : t('nothing'))}{' '}
        {!!proposal?.withAnnotators && t('withAnnotators', { count: proposal.withAnnotators })}
      </p>
      {all.length > 0 && (
        <table className="table split-again">
          <thead>
            <tr>
              <th>{t('sentence')}</th>
              <th>{t('now')}</th>
              <th>{t('then')}</th>
            </tr>
          </thead>
          <tbody>
            {all.slice(0, shown).map(({ start, end, sentences: fresh }) => {
              const [before, after] = [sentences.slice(start, end), fresh].map(wordsAndBoundaries)
              return (
                <tr key={start}>
                  <td>
                    <label className="check">
                      <input
                        type="checkbox"
                        aria-label={t('include', { number: start + 1 })}
                        checked={!declined.includes(start)}
                        onChange={({ target }) =>
                          setDeclined(target.checked ? declined.filter((at) => at !== start) : [...declined, start])
                        }
                      />
                      {start + 1}
                    </label>
                  </td>
                  <Difference words={before} other={after} />
                  <Difference words={after} other={before} />
                </tr>
              )
            })}
          </tbody>
        </table>
      )}
      {all.length > shown && <Button onPress={() => setShown(shown + PAGE)}>{t('more')}</Button>}
    </Dialog>
  )
}
