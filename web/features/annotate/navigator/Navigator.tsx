import './navigator.css'
import { lazy, memo, type ReactNode, Suspense, useMemo } from 'react'
import { mainLayer } from '../../../../core/corpus/layers/project-layers'
import { isApproved } from '../../../../core/corpus/sentence'
import { useAfterPaint } from '../../../lib/after-paint'
import { formatPercent } from '../../../lib/i18n/numbers'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { Filters } from './Filters'
import { t } from './messages'
import { SentenceTable } from './SentenceTable'
import { useListedLayer } from './status-layer'

const EffortChart = lazy(() => import('./EffortChart'))

function Progress(): ReactNode {
  const sentences = useAfterPaint(useCorpus, sentencesOf)
  const { layer, title } = useListedLayer()
  const isMain = mainLayer(useProject()) === layer
  const approved = useMemo(() => sentences.filter((one) => layer && isApproved(one, layer)), [sentences, layer])
  if (!layer) return null
  const fraction = approved.length / Math.max(1, sentences.length)
  const summary = t('progress', { done: approved.length, total: sentences.length })
  return (
    <div className="navigator-progress">
      <p className="row">
        <b className="clipped" data-testid="progress-layer">
          {title}
        </b>
        <span className="grow" data-testid="progress">
          {summary}
        </span>
        <span className="hint">{formatPercent(Math.floor(fraction * 100) / 100)}</span>
      </p>
      <progress value={fraction} aria-label={t('inLayer', { layer: title, text: summary })} />
      <figure className="effort">
        <Suspense>
          <EffortChart sentences={approved} layer={layer} isMain={isMain} />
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
