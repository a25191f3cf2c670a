import './tree.css'
import { lazy, type ReactNode, type RefObject, Suspense, useEffect, useLayoutEffect, useMemo, useRef } from 'react'
import type { Sentence } from '../../../../core/corpus/sentence'
import { useAfterPaint } from '../../../lib/after-paint'
import { type ShownSentence, useShown } from '../../../models/suggestions'
import { useProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { useCommands } from '../../../ui/commands/command'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { usePaneStates } from '../../../workspace/panes'
import { completeOnArrival } from './completion'
import { EDIT_COMMANDS, phraseLabelCommands } from './edit-commands'
import { LabelPicker } from './LabelPicker'
import { treeLabels } from './labels'
import { t } from './messages'
import { WALK_COMMANDS } from './navigation-commands'
import { enterTree, focusDrawing, inTree, syncTree, useOpenTree } from './open-tree'
import { useTreePreferences } from './preferences'
import { TreeDrawing } from './TreeDrawing'
import { TreeFooter } from './TreeFooter'
import { TreeTools } from './TreeTools'
import { VIEW_COMMANDS } from './view-commands'

const TreeText = lazy(() => import('./TreeText'))
const PANE = 'constituency'
const COMMANDS = [...WALK_COMMANDS, ...EDIT_COMMANDS, ...VIEW_COMMANDS]
const sentenceOf = ({ sentence }: ShownSentence): Sentence | undefined => sentence

/** Syncs the tree with the sentence: at once while the tree has focus, and otherwise after the words are painted. */
function TreeSync(): null {
  const sentence = useAfterPaint(useShown, sentenceOf)
  useEffect(syncTree, [sentence])
  useEffect(() => useShown.subscribe(() => inTree() && syncTree()), [])
  useEffect(completeOnArrival, [])
  return null
}

/** Enlarges the panel while the tree is active, and restores the layout and the focus on return to the words. */
function useActiveLayout(panel: RefObject<HTMLElement | null>, isActive: boolean, isPressed: RefObject<boolean>): void {
  const isWide = useOpenTree(({ wide }) => wide) && isActive
  useLayoutEffect(() => {
    if (!isWide) return
    usePaneStates.setState({ maximised: PANE })
    return () => usePaneStates.setState({ maximised: undefined })
  }, [isWide])
  useEffect(() => () => useOpenTree.setState({ wide: false }), [])
  useEffect(() => {
    if (!isActive) return
    const waiting = new AbortController()
    const grow = (): void => void (waiting.signal.aborted || usePaneStates.setState({ active: PANE }))
    // Nothing may move under a pointer that is still pressed.
    if (!isPressed.current) grow()
    else addEventListener('pointerup', () => setTimeout(grow), { signal: waiting.signal, once: true })
    return () => {
      waiting.abort()
      usePaneStates.setState({ active: undefined })
    }
  }, [isActive, isPressed])
  useEffect(() => {
    if (isActive) return
    useOpenTree.setState({ wide: false, linking: undefined })
    if (panel.current?.contains(document.activeElement)) focusWorkArea()
  }, [panel, isActive])
}

function OpenPicker(): ReactNode {
  const kind = useOpenTree(({ picker }) => picker)
  return kind && <LabelPicker key={kind} kind={kind} />
}

export default function TreePanel(): ReactNode {
  const labels = treeLabels(useProject().tagset).phrases
  const isActive = useCursor(({ region }) => region === 'tree')
  const showsText = useTreePreferences((preferences) => preferences.showsText)
  const isEnlarged = usePaneStates(({ active }) => active === PANE)
  const panel = useRef<HTMLElement>(null)
  const isPressed = useRef(false)
  useCommands(COMMANDS)
  useCommands(useMemo(() => phraseLabelCommands(labels), [labels]))
  useActiveLayout(panel, isActive, isPressed)
  return (
    <section
      ref={panel}
      className="tree-panel"
      aria-label={t('tree')}
      data-active={isActive || undefined}
      data-enlarged={isEnlarged || undefined}
      onFocus={enterTree}
      onPointerDownCapture={() => {
        if (inTree()) return
        isPressed.current = true
        addEventListener('pointerup', () => (isPressed.current = false), { once: true })
        focusDrawing()
      }}
    >
      <TreeSync />
      <TreeTools />
      <div className="tree-body">
        <TreeDrawing />
        {showsText && (
          <Suspense>
            <TreeText />
          </Suspense>
        )}
        <OpenPicker />
      </div>
      <TreeFooter />
    </section>
  )
}
