import type { ReactNode } from 'react'
import type { Chunk, Token } from '../../core/corpus/sentence'
import type { Tagset } from '../../core/corpus/tagset'
import { classOfTag } from './word-class'

interface Props {
  readonly token: Token
  readonly word: number
  readonly chunks: readonly Chunk[]
  readonly tagset: Tagset
}

/** A word of a quoted passage, with its tag and any bracket that opens or closes on it. */
export function TaggedWord({ token: { form, tag }, word, chunks, tagset }: Props): ReactNode {
  const opened = chunks.find(({ start }) => start === word)
  return (
    <>
      <span className="prose">
        {opened && <span className="hint">[{opened.label} </span>}
        <bdi>{form}</bdi>
        {chunks.some(({ end }) => end === word + 1) && <span className="hint">]</span>}
      </span>
      <bdi className="label" data-class={classOfTag(tagset, tag?.value)}>
        {tag?.value}
      </bdi>
    </>
  )
}
