import './reading.css'
import { memo, type ReactNode, useRef } from 'react'
import { paragraphsOf, sentencesBeside } from '../../../../core/corpus/running-text'
import { useAfterPaint } from '../../../lib/after-paint'
import { sentencesOf, useCorpus } from '../../../project/corpus'
import { type Cursor, useCursor } from '../../../project/cursor'
import { useSize } from '../../../ui/controls/use-size'
import { directionOf } from '../../../workspace/direction'
import { PlainSentence } from './PlainSentence'
import { openClickedWord } from './reading-state'

/** Less than a word takes, in square pixels, so that the text fills its room. */
const WORD_AREA = 900
const openIndexOf = ({ sentence }: Cursor): number => sentence

/** The text before or after the open sentence, as much as fits. Screen readers have it in the navigator. */
export const Neighbours = memo(function Neighbours({ step }: { step: 1 | -1 }): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const { width, height } = useSize(frame)
  const sentences = useAfterPaint(useCorpus, sentencesOf)
  const open = useAfterPaint(useCursor, openIndexOf)
  const language = useCorpus(({ project }) => project?.language)
  const paragraphs = paragraphsOf(sentences, sentencesBeside(sentences, open, step, (width * height) / WORD_AREA))
  return (
    <div
      ref={frame}
      className="neighbours running-text"
      data-side={step < 0 ? 'before' : 'after'}
      data-empty={!sentences[open + step] || undefined}
      aria-hidden
      lang={language}
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => openClickedWord(event)}
    >
      <div>
        {paragraphs.map((indices, at) => {
          const { document } = sentences[indices[0]]
          const startsDocument = indices[0] > 0 && sentences[indices[0] - 1].document !== document
          return (
            <p key={at} dir={directionOf(sentences[indices[0]])} data-new={at > 0 || undefined}>
              {startsDocument && document && (
                <span className="eyebrow">
                  <bdi>{document}</bdi>
                </span>
              )}
              {indices.map((index) => (
                <span key={sentences[index].id} data-sentence={index}>
                  <PlainSentence sentence={sentences[index]} />
                </span>
              ))}
            </p>
          )
        })}
      </div>
    </div>
  )
})
