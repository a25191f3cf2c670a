import { Flag, MessageSquare } from 'lucide-react'
import { memo, type ReactNode } from 'react'
import type { Chunk, Token } from '../../../core/corpus/sentence'
import { classOfPhrase, type ColourClass } from '../../workspace/word-class'
import { t } from './messages'

interface Props {
  readonly word: number
  readonly token: Token
  readonly tagClass: ColourClass
  readonly tagDoubtful: boolean
  readonly tagChanges: number
  readonly chunk?: Chunk
  readonly chunkDoubtful: boolean
  readonly chunkChanges: number
  readonly current: boolean
  readonly selected: boolean
}

export const WordCell = memo(function WordCell(props: Props): ReactNode {
  const { word, token, chunk, tagDoubtful, chunkDoubtful, tagChanges, chunkChanges } = props
  const opens = chunk?.start === word
  const NoteIcon = token.note?.flagged ? Flag : MessageSquare
  return (
    <div
      id={`word-${word}`}
      className="cell"
      role="option"
      aria-selected={props.selected || props.current}
      aria-label={[
        opens && `[${chunk.label}`,
        token.form,
        token.tag?.value,
        tagDoubtful && t('doubtful'),
        token.note && t(token.note.flagged ? 'flagged' : 'noted'),
      ]
        .filter(Boolean)
        .join(' ')}
      data-word={word}
      data-class={chunk && classOfPhrase(chunk.label)}
      data-chunk={chunk?.origin}
      data-chunk-doubtful={chunkDoubtful || undefined}
    >
      {chunkChanges > 0 && <span key={chunkChanges} className="changed" />}
      {opens && <span className="bracket" data-edge="start" title={t('dragEdge')} />}
      <span className="cell-body">
        <span className="chunk-label label" data-chunk-label={opens ? chunk.label : undefined}>
          {opens && chunk.label}
        </span>
        <span className="word" data-current={props.current || undefined} data-selected={props.selected || undefined}>
          <bdi className="form">{token.form}</bdi>
          <bdi
            className="tag label"
            data-class={props.tagClass}
            data-origin={token.tag?.origin}
            data-doubtful={tagDoubtful || undefined}
          >
            {tagChanges > 0 && <span key={tagChanges} className="changed" />}
            {token.tag?.value}
          </bdi>
          {token.note && <NoteIcon className="word-note" aria-hidden />}
        </span>
      </span>
      {chunk?.end === word + 1 && <span className="bracket" data-edge="end" title={t('dragEdge')} />}
    </div>
  )
})
