import { type ReactNode, useEffect, useRef } from 'react'
import { isRefusal } from '../../../core/base/errors'
import { CHUNKS } from '../../../core/corpus/layers/layer'
import { moveSpanEdge } from '../../../core/corpus/span-edits'
import { useShown } from '../../models/suggestions'
import { useProject } from '../../project/corpus'
import { selectionOf, useCursor } from '../../project/cursor'
import { runCommand } from '../../ui/commands/command'
import { directionOf } from '../../workspace/direction'
import { editTheWord } from '../../workspace/segmentation-commands'
import { classOfTag } from '../../workspace/word-class'
import { isChunkDoubtful, isTagDoubtful } from './doubt'
import { t } from './messages'
import { useModelChanges } from './use-model-changes'
import { useWordPointer } from './use-word-pointer'
import { WordCell } from './WordCell'

/** The sentence, with tags under its words and brackets around its chunks. */
export function WordRow(): ReactNode {
  const shown = useShown()
  const cursor = useCursor()
  const { tagset, language } = useProject()
  const changes = useModelChanges(shown.sentence)
  const { drag, handlers } = useWordPointer(shown.sentence)
  const row = useRef<HTMLDivElement>(null)

  useEffect(() => row.current?.focus(), [])
  useEffect(() => {
    row.current?.children[cursor.word]?.scrollIntoView({ block: 'nearest' })
  }, [cursor.word, cursor.sentence])

  const { sentence } = shown
  if (!sentence) return null
  const preview = drag && moveSpanEdge(sentence, CHUNKS, drag.chunk, drag.edge, drag.to)
  const { chunks = [] } = preview && !isRefusal(preview) ? preview : sentence
  const selection = selectionOf(cursor)
  return (
    <div
      {...handlers}
      ref={row}
      className="word-row"
      role="listbox"
      aria-label={t('sentenceRegion')}
      aria-orientation="horizontal"
      aria-multiselectable
      aria-activedescendant={`word-${cursor.word}`}
      aria-busy={shown.waiting}
      tabIndex={0}
      dir={directionOf(sentence)}
      lang={language}
      data-home-focus={cursor.region === 'words' || undefined}
      data-chunked={sentence.chunks !== undefined}
      onFocus={() => useCursor.setState({ region: 'words' })}
      onDoubleClick={() => void runCommand(editTheWord)}
    >
      {sentence.tokens.map((token, word) => {
        const index = chunks.findIndex(({ start, end }) => start <= word && word < end)
        return (
          <WordCell
            key={word}
            word={word}
            token={token}
            tagClass={classOfTag(tagset, token.tag?.value)}
            tagDoubtful={isTagDoubtful(shown, word)}
            tagChanges={changes.tags[word] ?? 0}
            chunk={chunks[index]}
            chunkDoubtful={index >= 0 && !drag && isChunkDoubtful(shown, index)}
            chunkChanges={changes.chunks[word] ?? 0}
            current={word === cursor.word && cursor.region === 'words'}
            selected={selection !== undefined && selection.start <= word && word < selection.end}
          />
        )
      })}
    </div>
  )
}
