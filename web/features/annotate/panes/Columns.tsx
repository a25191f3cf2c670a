import { type ReactNode, useEffect, useRef } from 'react'
import { say } from '../../../lib/i18n/messages'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { useSize } from '../../../ui/controls/use-size'
import { usePaneChoices, usePaneStates } from '../../../workspace/panes'
import { LazySplit } from './LazySplit'
import { focusNextBorder, isClosed, NAVIGATOR, type PaneName, WORD_PANEL } from './pane-commands'
import type { SizedPane } from './Split'

const MIN_WIDTH = { side: 208, centre: 320 }
const isOnBorder = (): boolean => document.activeElement?.matches('.pane-border') ?? false

/** Notices lie over a side pane, or take a strip of their own, so that they never cover the words. */
function useNoticePlace(left: number, right: number): void {
  useEffect(() => {
    const { dataset, style } = document.documentElement
    dataset.notices = left ? 'left' : right ? 'right' : 'below'
    const notices = document.querySelector<HTMLElement>('.notices')?.style ?? style
    notices.setProperty('--pane-width', `${left || right}px`)
    return () => void delete dataset.notices
  }, [left, right])
}

/** A drag takes the focus, and the library then drops it. Capturing the release comes before that. */
function useFocusAfterDrag(): void {
  useEffect(() => {
    const restore = (): void => void (isOnBorder() && setTimeout(focusWorkArea))
    addEventListener('pointerup', restore, true)
    return () => removeEventListener('pointerup', restore, true)
  }, [])
}

/** The library's own F6 stays among the borders of one row or column. */
function visitBorders(event: React.KeyboardEvent): void {
  if (event.key !== 'F6' || !isOnBorder()) return
  event.preventDefault()
  event.stopPropagation()
  focusNextBorder()
}

/** An element that is removed while it has the focus sends no blur event. */
function forgetFocusedPane(): void {
  if (usePaneStates.getState().focused) usePaneStates.setState({ focused: undefined })
}

interface Props {
  readonly navigator: ReactNode
  readonly wordPanel?: ReactNode
  readonly children: ReactNode
}

export function Columns({ navigator, wordPanel, children }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const width = useSize(frame).width || innerWidth
  const { closed, sizes } = usePaneChoices()
  const maximised = usePaneStates((states) => states.maximised)
  const revealed = usePaneStates(({ focused }) => (focused && isClosed(focused, closed) ? focused : undefined))
  const sized = ({ id, title }: PaneName, content: ReactNode, usual: number): SizedPane => {
    const isShown = revealed === id || (!maximised && !isClosed(id, closed))
    const size = Math.max(MIN_WIDTH.side, Math.min(sizes[id] ?? usual, width - MIN_WIDTH.centre - MIN_WIDTH.side))
    return { id, title: say(title), content, minSize: MIN_WIDTH.side, size: isShown ? size : 0 }
  }
  const left = sized(NAVIGATOR, navigator, Math.min(Math.max(256, 0.225 * width), 400))
  const right = wordPanel ? [sized(WORD_PANEL, wordPanel, Math.min(Math.max(240, 0.205 * width), 352))] : []
  useNoticePlace(left.size, right.at(0)?.size ?? 0)
  useFocusAfterDrag()
  return (
    <div ref={frame} className="annotate" onKeyDownCapture={visitBorders} onFocusCapture={forgetFocusedPane}>
      <LazySplit
        key={right.length}
        orientation="horizontal"
        length={width}
        before={[left]}
        after={right}
        minSize={MIN_WIDTH.centre}
      >
        {children}
      </LazySplit>
    </div>
  )
}
