import type { ReactNode } from 'react'
import { isRefusal } from '../../../../core/base/errors'
import { editLossesOf } from '../../../../core/corpus/losses'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Span } from '../../../../core/corpus/values'
import { fix } from '../../../../core/review/fix'
import type { Suspect } from '../../../../core/review/suspect'
import { say } from '../../../lib/i18n/messages'
import { formatNumber, formatPercent } from '../../../lib/i18n/numbers'
import { useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { directionOf } from '../../../workspace/direction'
import { LossWarning } from '../../../workspace/LossWarning'
import { TaggedWord } from '../../../workspace/TaggedWord'
import { classOfPhrase, classOfTag } from '../../../workspace/word-class'
import { t } from './messages'
import { type QueueEntry, useProofreading } from './suspects'

const CONTEXT = 9

function Passage({ sentence, span, chunked }: { sentence: Sentence; span: Span; chunked: boolean }): ReactNode {
  const { tagset, language } = useProject()
  const first = Math.max(0, span.start - CONTEXT)
  const chunks = (chunked && sentence.chunks) || []
  return (
    <span className="passage" dir={directionOf(sentence)} lang={language}>
      {sentence.tokens.slice(first, span.end + CONTEXT).map((token, offset) => {
        const word = first + offset
        const Word = span.start <= word && word < span.end ? 'mark' : 'span'
        return (
          <Word key={word}>
            <TaggedWord token={token} word={word} chunks={chunks} tagset={tagset} />
          </Word>
        )
      })}
    </span>
  )
}

function Value({ title, layer, name }: { title: string; layer: Suspect['layer']; name?: string }): ReactNode {
  const { tagset } = useProject()
  const labels = { tags: tagset.tags, chunks: tagset.chunks, tree: tagset.phrases }[layer]
  const meaning = labels.find((label) => label.name === name)?.meaning
  return (
    <div data-class={name && (layer === 'tags' ? classOfTag(tagset, name) : classOfPhrase(name))}>
      <dt className="eyebrow">{title}</dt>
      <dd>
        {name ? <bdi className="label">{name}</bdi> : t('nothing')} {meaning && say(meaning)}
      </dd>
    </div>
  )
}

/** A suspect in its sentence, with the reasons to doubt it. */
export function Evidence({ suspect, sentence, index }: QueueEntry): ReactNode {
  const { layer, given, suggested, probability, elsewhere, start, end } = suspect
  const { example } = elsewhere
  const other = useProofreading(({ read }) => example && read[example.sentence])
  const fixed = fix(sentence, suspect)
  return (
    <>
      <h2 className="eyebrow">
        {t('sentenceNumber', { number: formatNumber(index + 1) })} · {t(layer)}
      </h2>
      <Passage sentence={sentence} span={suspect} chunked={layer === 'chunks'} />
      <dl className="columns">
        <Value title={t('given')} layer={layer} name={given} />
        <Value title={t('suggested')} layer={layer} name={suggested} />
      </dl>
      <p>
        {suggested ? t('byModel', { label: suggested, probability: formatPercent(probability) }) : t('leftOut')}{' '}
        {elsewhere.given + elsewhere.suggested > 0
          ? t('contexts', { given: formatNumber(elsewhere.given), suggested: formatNumber(elsewhere.suggested) })
          : t('noContexts')}
      </p>
      {example && other && (
        <button className="other-passage" onClick={() => revealSentence(other.id, example.start)}>
          <Passage
            sentence={other}
            span={{ start: example.start, end: example.start + end - start }}
            chunked={layer === 'chunks'}
          />
        </button>
      )}
      {!isRefusal(fixed) && <LossWarning losses={editLossesOf(sentence, fixed, suspect)} />}
    </>
  )
}
