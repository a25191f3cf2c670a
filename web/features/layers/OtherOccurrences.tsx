import { memo, type ReactNode } from 'react'
import type { LayerId } from '../../../core/corpus/layers/layer'
import { formatNumber } from '../../lib/i18n/numbers'
import { useProject } from '../../project/corpus'
import { revealSentence, storedSentence } from '../../project/cursor'
import { directionOf } from '../../workspace/direction'
import { wordsIn } from '../../workspace/open-sentence'
import { classOfLabel } from '../../workspace/word-class'
import { t } from './messages'
import { useCounts, usesOf } from './word-uses'

const VALUES = 12
const EXAMPLES = 2
const CONTEXT = 3

interface Props {
  readonly layer: LayerId
  readonly text: string
  /** The id of the open sentence. */
  readonly except: string
}

/** How people have annotated the same words in the project's other sentences. */
export const OtherOccurrences = memo(function OtherOccurrences({ layer, text, except }: Props): ReactNode {
  const project = useProject()
  useCounts(layer)
  const open = storedSentence()
  const uses = open?.id === except ? usesOf(layer, text, open) : undefined
  return (
    <section className="elsewhere" data-testid="elsewhere">
      <h3 className="eyebrow">{t('elsewhere')}</h3>
      {uses?.length === 0 && <p className="hint">{t('nowhereElse')}</p>}
      {uses?.slice(0, VALUES).map(({ value, count, examples }) => (
        <div key={value} data-class={classOfLabel(project, layer, value)}>
          <bdi className="label">{value}</bdi> <span className="hint">× {formatNumber(count)}</span>
          {examples.slice(0, EXAMPLES).map(({ sentence, start, end }) => (
            <button
              key={`${sentence.id} ${start}`}
              className="example clipped"
              dir={directionOf(sentence)}
              lang={project.language}
              onClick={() => revealSentence(sentence.id, start)}
            >
              {wordsIn(sentence, { start: Math.max(0, start - CONTEXT), end: start })}{' '}
              <b>{wordsIn(sentence, { start, end })}</b> {wordsIn(sentence, { start: end, end: end + 2 * CONTEXT })}
            </button>
          ))}
        </div>
      ))}
    </section>
  )
})
