import { Fragment, type ReactNode, useLayoutEffect, useRef } from 'react'
import { Group, type Layout, Panel, Separator, useGroupRef } from 'react-resizable-panels'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { setPaneClosed, setPaneSize, usePaneStates } from '../../../workspace/panes'
import { t } from './messages'

export interface SizedPane {
  readonly id: string
  readonly title: string
  /** In pixels. A closed pane has 0. */
  readonly size: number
  readonly minSize: number
  readonly content: ReactNode
}

interface Props {
  readonly orientation: 'horizontal' | 'vertical'
  /** The pixels that the panes share. */
  readonly length: number
  readonly before?: readonly SizedPane[]
  readonly after: readonly SizedPane[]
  /** Of the main pane, which holds the children and takes the room that is left. */
  readonly minSize: number
  readonly collapsible?: boolean
  readonly children: ReactNode
}

function Border({ pane: { id, title, size } }: { pane: SizedPane }): ReactNode {
  return (
    <Separator
      className="pane-border"
      aria-label={t('border', { pane: title })}
      data-closed={size === 0 || undefined}
      disableDoubleClick
      onDoubleClick={() => {
        setPaneSize(id, undefined)
        setPaneClosed(id, false)
      }}
      onKeyDown={({ key }) => key === 'Escape' && focusWorkArea()}
    />
  )
}

function SidePanel({ pane: { id, minSize, content } }: { pane: SizedPane }): ReactNode {
  return (
    <Panel id={`pane-${id}`} className="pane" style={CLIPPED} minSize={minSize} collapsible>
      <div
        className="pane"
        onFocus={() => usePaneStates.setState({ focused: id })}
        onBlur={() => usePaneStates.setState({ focused: undefined })}
      >
        {content}
      </div>
    </Panel>
  )
}

const CLIPPED = { overflow: 'clip' } as const

/** Panes in a row or column, at the sizes given. What the user drags is remembered. Remount it when the ids change. */
export function Split({ orientation, length, before = [], after, minSize, collapsible, children }: Props): ReactNode {
  const group = useGroupRef()
  const panes = [...before, ...after]
  const taken = panes.reduce((sum, { size }) => sum + size, 0)
  const percent = (size: number): number => (100 * size) / Math.max(length, taken, 1)
  const entries = (some: readonly SizedPane[]): [string, number][] =>
    some.map(({ id, size }) => [`pane-${id}`, percent(size)])
  const main = `pane-${orientation}`
  const wanted = JSON.stringify(Object.fromEntries([...entries(before), [main, 100 - percent(taken)], ...entries(after)]))
  const first = useRef<Layout>(JSON.parse(wanted))
  useLayoutEffect(() => {
    // The group has no layout until its panels have registered, and then takes the default.
    if (Object.keys(group.current?.getLayout() ?? {}).length > 0) group.current?.setLayout(JSON.parse(wanted))
  }, [group, wanted])

  const remember = (layout: Layout): void => {
    for (const { id, size } of panes) {
      const now = Math.round((layout[`pane-${id}`] * length) / 100)
      if (Math.abs(now - size) < 2) continue
      if (now > 0) setPaneSize(id, now)
      setPaneClosed(id, now === 0)
    }
  }
  return (
    <Group
      groupRef={group}
      orientation={orientation}
      defaultLayout={first.current}
      resizeTargetMinimumSize={{ coarse: 20, fine: 7 }}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && remember(layout)}
    >
      {before.map((pane) => (
        <Fragment key={pane.id}>
          <SidePanel pane={pane} />
          <Border pane={pane} />
        </Fragment>
      ))}
      <Panel id={main} className="pane" style={CLIPPED} minSize={minSize} collapsible={collapsible}>
        {children}
      </Panel>
      {after.map((pane) => (
        <Fragment key={pane.id}>
          <Border pane={pane} />
          <SidePanel pane={pane} />
        </Fragment>
      ))}
    </Group>
  )
}
