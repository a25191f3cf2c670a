import { type ReactNode, useCallback } from 'react'
import { countWords } from '../../../../core/corpus/gold'
import type { LayerId } from '../../../../core/corpus/layers/layer'
import type { Sentence } from '../../../../core/corpus/sentence'
import { proportionInterval } from '../../../../core/metrics/intervals'
import { formatNumber } from '../../../lib/i18n/numbers'
import type { TaskControls } from '../../../lib/workers/job'
import { withSuggestions } from '../../../models/tagging-model'
import { useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { Button } from '../../../ui/controls/Button'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { QuotedWord } from '../../../workspace/QuotedWord'
import { t } from './messages'

/** The words marked as wrongly annotated, by sentence id. A sentence with none has no entry. */
export type WrongWordMarks = ReadonlyMap<string, readonly number[]>

function toggled(marks: WrongWordMarks, id: string, word: number): WrongWordMarks {
  const before = marks.get(id) ?? []
  const after = before.includes(word) ? before.filter((other) => other !== word) : [...before, word]
  const changed = new Map(marks).set(id, after)
  if (after.length === 0) changed.delete(id)
  return changed
}

function describeFindings(sample: readonly Sentence[], marks: WrongWordMarks): string {
  const words = countWords(sample)
  const wrong = sample.reduce((sum, { id }) => sum + (marks.get(id)?.length ?? 0), 0)
  const { low, high } = proportionInterval(wrong, words)
  const [rate, least, most] = [(1000 * wrong) / words, 10 * low, 10 * high].map((figure) => formatNumber(figure, 0))
  return t(wrong > 0 ? 'found' : 'noneFound', { wrong, words, rate, least, most })
}

interface Props {
  readonly sample: readonly Sentence[]
  readonly layers: readonly LayerId[]
  readonly marks: WrongWordMarks
  onMark(marks: WrongWordMarks): void
}

/** Shows sentences with the values that would be accepted, for the user to mark the wrong ones. */
export function SpotCheck({ sample, layers, marks, onMark }: Props): ReactNode {
  const { tagset } = useProject()
  const [suggested, task] = useLiveResult(
    useCallback((controls: TaskControls) => withSuggestions(sample, controls), [sample]),
  )
  if (!suggested || task.error) return <TaskStatus task={task} label={t('assessing')} />
  if (suggested.length === 0) return null
  return (
    <div className="stack">
      <p className="row">
        <span className="hint grow">{t('spotCheckHint', { count: suggested.length })}</span>
        <b role="status">{describeFindings(suggested, marks)}</b>
      </p>
      <ol className="spot-check">
        {suggested.map(({ id, tokens }, place) => (
          <li key={id}>
            <div className="grow" dir="auto">
              {tokens.map((_, word) => (
                <button
                  key={word}
                  type="button"
                  aria-pressed={marks.get(id)?.includes(word) ?? false}
                  onClick={() => onMark(toggled(marks, id, word))}
                >
                  <QuotedWord sentence={suggested[place]} word={word} layers={layers} tagset={tagset} />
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
