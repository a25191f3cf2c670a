import type { ReactNode } from 'react'
import { isRefusal } from '../../../../core/base/errors'
import { kindNameOf, type LayerId, layerTitle } from '../../../../core/corpus/layers/layer'
import { findLayer, labelListOf, labelsOf, shownLayers } from '../../../../core/corpus/layers/project-layers'
import { editLossesOf } from '../../../../core/corpus/losses'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Span } from '../../../../core/corpus/values'
import { fix } from '../../../../core/review/fix'
import { describeValue } from '../../../../core/review/suspect'
import { say } from '../../../lib/i18n/messages'
import { formatNumber, formatPercent } from '../../../lib/i18n/numbers'
import { useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { directionOf } from '../../../workspace/direction'
import { LossWarning } from '../../../workspace/LossWarning'
import { QuotedWord } from '../../../workspace/QuotedWord'
import { classOfPhrase, classOfTag } from '../../../workspace/word-class'
import { t } from './messages'
import { type QueueEntry, useProofreading } from './suspects'

const CONTEXT = 9

/** Shows the layer in question, and the project's first word field if that is a list of labels, such as tags. */
function Passage({ sentence, span, layer }: { sentence: Sentence; span: Span; layer: LayerId }): ReactNode {
  const project = useProject()
  const { tagset, language } = project
  const first = Math.max(0, span.start - CONTEXT)
  const field = shownLayers(project).find(({ id }) => kindNameOf(id) === 'word')
  const layers = [...new Set([...(field && (field.values ?? 'label') === 'label' ? [field.id] : []), layer])]
  return (
    <span className="passage" dir={directionOf(sentence)} lang={language}>
      {sentence.tokens.slice(first, span.end + CONTEXT).map((_, offset) => {
        const word = first + offset
        const Word = span.start <= word && word < span.end ? 'mark' : 'span'
        return (
          <Word key={word}>
            <QuotedWord sentence={sentence} word={word} layers={layers} tagset={tagset} />
          </Word>
        )
      })}
    </span>
  )
}

function Value({ sentence, suspect, side }: Omit<QueueEntry, 'index'> & { side: 'given' | 'suggested' }): ReactNode {
  const { layer, [side]: name } = suspect
  const project = useProject()
  const meaning = labelsOf(project, layer).find((label) => label.name === name)?.meaning
  const colour =
    kindNameOf(layer) === 'word' ? classOfTag(project.tagset, labelListOf(layer) && name) : classOfPhrase(name ?? '')
  return (
    <div data-class={name && colour}>
      <dt className="eyebrow">{t(side)}</dt>
      <dd>
        {name ? <bdi className="label">{describeValue(sentence, suspect, side)}</bdi> : t('nothing')}{' '}
        {meaning && say(meaning)}
      </dd>
    </div>
  )
}

/** A suspect in its sentence, with the reasons to doubt it. */
export function Evidence({ suspect, sentence, index }: QueueEntry): ReactNode {
  const { layer, probability, elsewhere, start, end } = suspect
  const suggested = describeValue(sentence, suspect, 'suggested')
  const { example } = elsewhere
  const other = useProofreading(({ read }) => example && read[example.sentence])
  const project = useProject()
  const fixed = fix(sentence, suspect, project)
  return (
    <>
      <h2 className="eyebrow">
        {t('sentenceNumber', { number: formatNumber(index + 1) })} ·{' '}
        {say(layerTitle(findLayer(project, layer) ?? { id: layer }))}
      </h2>
      <Passage sentence={sentence} span={suspect} layer={layer} />
      <dl className="columns">
        <Value sentence={sentence} suspect={suspect} side="given" />
        <Value sentence={sentence} suspect={suspect} side="suggested" />
      </dl>
      <p>
        {suggested !== undefined
          ? t('byModel', { label: suggested || t('noValue'), probability: formatPercent(probability) })
          : t('leftOut')}{' '}
        {elsewhere.given + elsewhere.suggested > 0
          ? t('contexts', { given: formatNumber(elsewhere.given), suggested: formatNumber(elsewhere.suggested) })
          : t('noContexts')}
      </p>
      {example && other && (
        <button className="other-passage" onClick={() => revealSentence(other.id, example.start)}>
          <Passage sentence={other} span={{ start: example.start, end: example.start + end - start }} layer={layer} />
        </button>
      )}
      {!isRefusal(fixed) && <LossWarning losses={editLossesOf(sentence, fixed, suspect)} />}
    </>
  )
}
