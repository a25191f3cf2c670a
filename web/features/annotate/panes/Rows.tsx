import { type ReactNode, Suspense, useMemo, useRef } from 'react'
import { say } from '../../../lib/i18n/messages'
import { useSize } from '../../../ui/controls/use-size'
import { ErrorBoundary } from '../../../workspace/ErrorBoundary'
import { usePaneChoices, usePaneStates } from '../../../workspace/panes'
import type { Pane } from '../../../workspace/plugin'
import { Neighbours } from '../reading/Neighbours'
import { LazySplit } from './LazySplit'
import { isClosed } from './pane-commands'
import type { SizedPane } from './Split'

const MIN_HEIGHT = { sentence: 72, pane: 140 }
/** The share of the height that the lower panes take until the user resizes them. */
const SHARE = { usual: 0.5, active: 0.72 }
const ACTIVE_HEIGHT = 480

interface Props {
  readonly panes: readonly Pane[]
  /** The open sentence. */
  readonly children: ReactNode
}

/** The sentence among its neighbours, over the plug-ins' panes. Those give way so that the sentence is whole. */
export function Rows({ panes, children }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const sentence = useRef<HTMLDivElement>(null)
  const height = useSize(frame).height || innerHeight
  const sentenceHeight = Math.ceil(useSize(sentence).height) + 2
  const { closed, sizes } = usePaneChoices()
  const { active, maximised } = usePaneStates()
  const contents = useMemo(
    () =>
      panes.map(({ id, Component }) => (
        <ErrorBoundary key={id}>
          <Suspense>
            <Component />
          </Suspense>
        </ErrorBoundary>
      )),
    [panes],
  )
  const open = panes.filter(({ id }) => id === active || !isClosed(id, closed)).map(({ id }) => id)
  const sizeOf = (id: string): number => {
    if (maximised || !open.includes(id)) return maximised === id ? height : 0
    // A pane that the user had to open is wanted, and does not give way.
    const free = panes.some((pane) => pane.id === id && pane.startsClosed) ? height : height - sentenceHeight
    const spare = Math.min(SHARE.usual * height, free) / open.length
    const usual = id === active ? Math.max(spare, Math.min(ACTIVE_HEIGHT, SHARE.active * height)) : spare
    const most = id === active ? height : height - MIN_HEIGHT.sentence - 2
    return Math.max(MIN_HEIGHT.pane, Math.min(sizes[id] ?? usual, most))
  }
  const after = panes.map(({ id, title }, at): SizedPane => ({
    id,
    title: say(title),
    content: contents[at],
    minSize: MIN_HEIGHT.pane,
    size: sizeOf(id),
  }))
  return (
    <div ref={frame} className="pane">
      <LazySplit orientation="vertical" length={height} after={after} minSize={MIN_HEIGHT.sentence} collapsible>
        <div className="sentence-pane">
          <Neighbours step={-1} />
          <div ref={sentence} className="open-sentence">
            {children}
          </div>
          <Neighbours step={1} />
        </div>
      </LazySplit>
    </div>
  )
}
