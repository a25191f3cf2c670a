import { Fragment, memo, type ReactNode } from 'react'
import { writtenTokens } from '../../../../core/corpus/running-text'
import type { Sentence } from '../../../../core/corpus/sentence'

export const PlainSentence = memo(function PlainSentence({ sentence }: { sentence: Sentence }): ReactNode {
  return writtenTokens(sentence).map(({ start, text, spaceAfter }) => (
    <Fragment key={start}>
      <span data-word={start}>{text}</span>
      {spaceAfter && ' '}
    </Fragment>
  ))
})
