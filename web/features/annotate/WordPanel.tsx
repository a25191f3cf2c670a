import { memo, type ReactNode, useMemo } from 'react'
import { withImportedOrigins } from '../../../core/corpus/imported-origins'
import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import type { Project } from '../../../core/corpus/project'
import { useValueAfterPaint } from '../../lib/after-paint'
import { type ShownSentence, useShown } from '../../models/suggestions'
import { useProject } from '../../project/corpus'
import { type Cursor, selectionOf, useCursor } from '../../project/cursor'
import { definitionInHand, editorOf, layerForSelection, lineLayers, shownOfKind } from '../../workspace/shown-layers'
import { Widgets } from '../../workspace/Widgets'
import { t } from './messages'

interface Props {
  readonly shown: ShownSentence
  readonly cursor: Cursor
  readonly layer?: LayerDefinition
}

const Panel = memo(function Panel({ shown, cursor, layer }: Props): ReactNode {
  if (!shown.sentence?.tokens[cursor.word] || !layer) return null
  const { Candidates, Elsewhere } = editorOf(layer.id)
  const props = { layer, cursor, sentence: withImportedOrigins(shown.sentence) }
  return (
    <>
      {Candidates && <Candidates key={layer.id} {...props} />}
      <div className="word-panel-rest stack">
        <Widgets kind="wordPanels" />
        {Elsewhere && <Elsewhere {...props} />}
      </div>
    </>
  )
})

/** While another pane is in hand, the panel stays with the first word field. */
function panelLayer(project: Project, cursor: Cursor): LayerDefinition | undefined {
  const layer = (selectionOf(cursor) && layerForSelection()) ?? definitionInHand()
  return layer && editorOf(layer.id).Candidates
    ? layer
    : (shownOfKind(project, 'word').at(0) ?? lineLayers(project).at(0))
}

/** The candidates for the line in hand, or the span labels for a selection. */
export function WordPanel(): ReactNode {
  const [shown, cursor, project] = [useShown(), useCursor(), useProject()]
  const now = useMemo(() => ({ shown, cursor, layer: panelLayer(project, cursor) }), [shown, cursor, project])
  const late = useValueAfterPaint(now)
  // Another layer has another search field, which the very next key may need.
  const drawn = now.layer === late.layer ? late : now
  return (
    <aside className="word-panel" aria-label={t('wordPanel')} aria-busy={drawn !== now}>
      <Panel {...drawn} />
    </aside>
  )
}
