import type { ReactNode } from 'react'
import type { Sentence } from '../../../../core/corpus/sentence'

const MOST_WORDS = 30

/** The start of a sentence as it was read: tags under words, and chunks in brackets. */
export function SampleSentence({ sentence: { tokens, chunks = [] } }: { sentence: Sentence }): ReactNode {
  return (
    <p className="sample-sentence" dir="auto">
      {tokens.slice(0, MOST_WORDS).map(({ form, tag }, index) => {
        const opened = chunks.find(({ start }) => start === index)
        return (
          <span key={index}>
            {opened && <span className="hint">[{opened.label}</span>}
            <span className="sample-word">
              <bdi>{form}</bdi>
              {tag && <span className="label">{tag.value}</span>}
            </span>
            {chunks.some(({ end }) => end === index + 1) && <span className="hint">]</span>}
          </span>
        )
      })}
    </p>
  )
}
