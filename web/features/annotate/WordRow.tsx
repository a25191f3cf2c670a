import './interlinear.css'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import { isRefusal } from '../../../core/base/errors'
import type { Sentence } from '../../../core/corpus/sentence'
import { moveSpanEdge } from '../../../core/corpus/span-edits'
import { useShown } from '../../models/suggestions'
import { useProject } from '../../project/corpus'
import { selectionOf, useCursor, useLayerInHand } from '../../project/cursor'
import { directionOf } from '../../workspace/direction'
import { problemsIn } from '../../workspace/problems'
import { editorOf, layerForSelection, shownEditors } from '../../workspace/shown-layers'
import { columnsOf } from './columns'
import { LineNames } from './LineNames'
import { linesOf } from './lines'
import { t } from './messages'
import { useModelChanges } from './use-model-changes'
import { useWordPointer } from './use-word-pointer'
import { useWrappedRows } from './use-wrapped-rows'
import { WordCell } from './WordCell'

function Words({ sentence }: { sentence: Sentence }): ReactNode {
  const { layers: suggestions, waiting } = useShown()
  const [cursor, project, inHand] = [useCursor(), useProject(), useLayerInHand()]
  const row = useRef<HTMLDivElement>(null)
  const cells = useRef<HTMLDivElement>(null)
  const lines = useMemo(() => linesOf(project, sentence, suggestions), [project, sentence, suggestions])
  const changes = useModelChanges(sentence, lines)
  const { drag, handlers } = useWordPointer(lines)
  const drawn = useMemo(() => {
    const preview = drag && moveSpanEdge(sentence, drag.layer, drag.span.index, drag.edge, drag.to)
    return preview && !isRefusal(preview) ? linesOf(project, preview, undefined) : lines
  }, [project, sentence, lines, drag])
  const columns = useMemo(
    () => columnsOf(sentence, drawn, changes, problemsIn(project, sentence)),
    [project, sentence, drawn, changes],
  )
  const rows = useWrappedRows(cells, columns)

  useEffect(() => row.current?.focus(), [])
  useEffect(() => {
    cells.current?.children[cursor.word]?.scrollIntoView({ block: 'nearest' })
  }, [cursor.word, cursor.sentence])

  const selection = selectionOf(cursor)
  const isActive = cursor.region === 'words'
  const line = (selection && layerForSelection()?.id) ?? inHand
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
      aria-busy={waiting}
      tabIndex={0}
      dir={directionOf(sentence)}
      lang={project.language}
      data-home-focus={isActive || undefined}
      data-ruled={drawn.filter(({ spans }) => spans).length > 1 || drawn.some(({ layer }) => layer.nested) || undefined}
      onFocus={() => useCursor.setState({ region: 'words' })}
    >
      <LineNames lines={drawn} rows={rows} hasMultiwords={!!sentence.multiwords?.length} inHand={line} />
      <div ref={cells} className="cells">
        {columns.map((column, word) => {
          const current = isActive && word === cursor.word
          return (
            <WordCell
              key={word}
              column={column}
              current={current}
              line={current && !selection ? line : undefined}
              selected={selection !== undefined && selection.start <= word && word < selection.end}
            />
          )
        })}
        {lines.map((one) => {
          const { Overlay } = editorOf(one.layer.id)
          return Overlay && <Overlay key={one.layer.id} line={one} sentence={sentence} wrapping={rows} />
        })}
      </div>
    </div>
  )
}

/** The sentence as interlinear text: a column for each word, a line for each layer, and its own fields underneath. */
export function WordRow(): ReactNode {
  const sentence = useShown((shown) => shown.sentence)
  const project = useProject()
  if (!sentence) return null
  return (
    <>
      <Words sentence={sentence} />
      {shownEditors(project).map(
        ({ editor: { Footer }, layers }) => Footer && <Footer key={layers[0].id} layers={layers} sentence={sentence} />,
      )}
    </>
  )
}
