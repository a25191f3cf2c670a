import './navigator.css'
import { lazy, memo, type ReactNode, Suspense, useMemo } from 'react'
import { isApproved } from '../../../../core/corpus/sentence'
import { useAfterPaint } from '../../../lib/after-paint'
import { formatPercent } from '../../../lib/i18n/numbers'
import { sentencesOf, useCorpus } from '../../../project/corpus'
import { Filters } from './Filters'
import { t } from './messages'
import { SentenceTable } from './SentenceTable'

const EffortChart = lazy(() => import('./EffortChart'))

function Progress(): ReactNode {
  const sentences = useAfterPaint(useCorpus, sentencesOf)
  const approved = useMemo(() => sentences.filter((sentence) => isApproved(sentence, 'tags')), [sentences])
  const fraction = approved.length / Math.max(1, sentences.length)
  const summary = t('progress', { done: approved.length, total: sentences.length })
  return (
    <div className="navigator-progress">
      <p className="row">
        <span className="grow" data-testid="progress">
          {summary}
        </span>
        <span className="hint">{formatPercent(Math.floor(fraction * 100) / 100)}</span>
      </p>
      <progress value={fraction} aria-label={summary} />
      <figure className="effort">
        <Suspense>
          <EffortChart sentences={approved} />
        </Suspense>
      </figure>
    </div>
  )
}

export const Navigator = memo(function Navigator(): ReactNode {
  return (
    <section className="navigator" aria-label={t('navigator')}>
      <Filters />
      <SentenceTable />
      <Progress />
    </section>
  )
})
