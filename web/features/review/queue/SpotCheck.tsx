import { type ReactNode, useCallback } from 'react'
import { countWords } from '../../../../core/corpus/gold'
import type { Sentence } from '../../../../core/corpus/sentence'
import { proportionInterval } from '../../../../core/metrics/intervals'
import { formatNumber } from '../../../lib/i18n/numbers'
import type { TaskControls } from '../../../lib/workers/job'
import { withSuggestions } from '../../../models/tagging-model'
import { revealSentence } from '../../../project/cursor'
import { Button } from '../../../ui/controls/Button'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { t } from './messages'

/** The words marked as wrongly tagged, by sentence id. A sentence with none has no entry. */
export type WrongTagMarks = ReadonlyMap<string, readonly number[]>

function toggled(marks: WrongTagMarks, id: string, word: number): WrongTagMarks {
  const before = marks.get(id) ?? []
  const after = before.includes(word) ? before.filter((other) => other !== word) : [...before, word]
  const changed = new Map(marks).set(id, after)
  if (after.length === 0) changed.delete(id)
  return changed
}

function describeFindings(sample: readonly Sentence[], marks: WrongTagMarks): string {
  const words = countWords(sample)
  const wrong = sample.reduce((sum, { id }) => sum + (marks.get(id)?.length ?? 0), 0)
  const { low, high } = proportionInterval(wrong, words)
  const [rate, least, most] = [(1000 * wrong) / words, 10 * low, 10 * high].map((figure) => formatNumber(figure, 0))
  return t(wrong > 0 ? 'found' : 'noneFound', { wrong, words, rate, least, most })
}

interface Props {
  readonly sample: readonly Sentence[]
  readonly marks: WrongTagMarks
  onMark(marks: WrongTagMarks): void
}

/** Shows sentences with the tags that would be accepted, for the user to mark the wrong tags. */
export function SpotCheck({ sample, marks, onMark }: Props): ReactNode {
  const [tagged, task] = useLiveResult(
    useCallback((controls: TaskControls) => withSuggestions(sample, controls), [sample]),
  )
  if (!tagged || task.error) return <TaskStatus task={task} label={t('assessing')} />
  if (tagged.length === 0) return null
  return (
    <div className="stack">
      <p className="row">
        <span className="hint grow">{t('spotCheckHint', { count: tagged.length })}</span>
        <b role="status">{describeFindings(tagged, marks)}</b>
      </p>
      <ol className="spot-check">
        {tagged.map(({ id, tokens }, place) => (
          <li key={id}>
            <div className="grow" dir="auto">
              {tokens.map(({ form, tag }, word) => (
                <button
                  key={word}
                  type="button"
                  aria-pressed={marks.get(id)?.includes(word) ?? false}
                  onClick={() => onMark(toggled(marks, id, word))}
                >
                  <bdi>{form}</bdi> <bdi className="hint">{tag?.value}</bdi>
                </button>
              ))}
            </div>
            <Button look="link" aria-label={t('openNumber', { number: place + 1 })} onPress={() => revealSentence(id)}>
              {t('open')}
            </Button>
          </li>
        ))}
      </ol>
    </div>
  )
}
