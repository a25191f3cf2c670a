import { loadDialog } from '../../../lib/dialog'
import type { Command } from '../../../ui/commands/command'
import { focusDrawing, focusedPlace, selectNodes, useOpenTree } from './open-tree'
import { useTreePreferences } from './preferences'
import { inSeries, nodeCommand, treeCommand } from './tree-command'
import { openViewport } from './viewport'

const ZOOM_STEP = 1.25

/** On a word, folds the parent phrase. */
export function switchFold(): void {
  const place = focusedPlace()
  const id = place.children.length > 0 ? place.id : place.parent?.id
  if (!id) return
  selectNodes(id)
  const folded = new Set(useOpenTree.getState().folded)
  if (!folded.delete(id)) folded.add(id)
  useOpenTree.setState({ folded })
}

function switchText(): void {
  const showsText = !useTreePreferences.getState().showsText
  useTreePreferences.setState({ showsText })
  useOpenTree.setState({ draft: undefined })
  if (!showsText) focusDrawing()
}

export const zoomIn = nodeCommand(
  'zoomIn',
  ['+'],
  () => openViewport.current?.zoomBy(ZOOM_STEP),
  inSeries('zoomIn', '+'),
)
export const zoomOut = nodeCommand(
  'zoomOut',
  ['-'],
  () => openViewport.current?.zoomBy(1 / ZOOM_STEP),
  inSeries('zoomOut', '-'),
)
export const fit = nodeCommand('fit', ['0'], () => openViewport.current?.fit(), inSeries('fit', '0'))
export const showText = treeCommand('showText', ['Alt+x'], switchText, { whileTyping: true })
export const widen = treeCommand('wide', ['Alt+w'], () => useOpenTree.setState(({ wide }) => ({ wide: !wide })), {
  whileTyping: true,
})

export const VIEW_COMMANDS: readonly Command[] = [
  nodeCommand('fold', ['/'], switchFold),
  zoomIn,
  zoomOut,
  fit,
  showText,
  widen,
  treeCommand('export', [], () => loadDialog(async () => (await import('./ExportTreeDialog')).ExportTreeDialog)),
]
