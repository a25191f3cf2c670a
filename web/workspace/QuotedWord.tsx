import type { ReactNode } from 'react'
import { describeArc } from '../../core/corpus/arc-text'
import { arcOf } from '../../core/corpus/layers/dependency'
import { isBuiltIn, kindNameOf, type LayerId } from '../../core/corpus/layers/layer'
import { spansOf } from '../../core/corpus/layers/spans'
import { fieldOf } from '../../core/corpus/layers/word-field'
import type { Sentence } from '../../core/corpus/sentence'
import type { Tagset } from '../../core/corpus/tagset'
import { classOfTag } from './word-class'

interface Props {
  readonly sentence: Sentence
  readonly word: number
  readonly layers: readonly LayerId[]
  readonly tagset: Tagset
}

/** A word of a quoted passage, with the spans that open or close on it, and its value in each word field, and its arc. */
export function QuotedWord({ sentence, word, layers, tagset }: Props): ReactNode {
  const token = sentence.tokens[word]
  const spans = layers.flatMap((id) => (kindNameOf(id) === 'spans' && spansOf(sentence, id)) || [])
  const opened = spans.filter(({ start }) => start === word).map(({ label }) => `[${label} `)
  const closed = ']'.repeat(spans.filter(({ end }) => end === word + 1).length)
  const arc = layers.includes('dependencies') && arcOf(token)
  return (
    <>
      <span className="prose">
        {opened.length > 0 && <span className="hint">{opened}</span>}
        <bdi>{token.form}</bdi>
        {closed && <span className="hint">{closed}</span>}
      </span>
      {layers
        .filter((id) => kindNameOf(id) === 'word')
        .map((id) => {
          const value = fieldOf(token, id)?.value
          const isTag = isBuiltIn(id) && value === token.tag?.value
          return (
            <bdi
              key={id}
              className={isTag ? 'label' : 'hint'}
              data-class={isTag ? classOfTag(tagset, value) : undefined}
            >
              {value || '\u00a0'}
            </bdi>
          )
        })}
      {arc && <bdi className="hint">{describeArc(sentence, arc)}</bdi>}
    </>
  )
}
