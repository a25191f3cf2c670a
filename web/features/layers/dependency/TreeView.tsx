import { select } from 'd3-selection'
import { linkVertical } from 'd3-shape'
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef } from 'react'
import { findLayer } from '../../../../core/corpus/layers/project-layers'
import type { Sentence } from '../../../../core/corpus/sentence'
import { type DependencyNode, layOutDependencyTree, NODE } from '../../../../core/drawing/dependency-tree'
import { useShown } from '../../../models/suggestions'
import { useProject } from '../../../project/corpus'
import { useCursor } from '../../../project/cursor'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { useSize } from '../../../ui/controls/use-size'
import { directionOf } from '../../../workspace/direction'
import { measureIn } from '../../../workspace/tree-figures/measure'
import { useUnfinishedArc } from './actions'
import { listenForArcs } from './arc-pointer'
import { dependencyLine } from './line'
import { t } from './messages'

const MARGIN = 10
/** A tree shrinks this far to fit its pane, and then scrolls. */
const LEAST_SCALE = 0.75
const curve = linkVertical()

function branchPath({ branch }: DependencyNode): string | null {
  return branch ? curve({ source: [branch[0].x, branch[0].y], target: [branch[1].x, branch[1].y] }) : null
}

function Tree({ sentence, room }: { sentence: Sentence; room: { width: number; height: number } }): ReactNode {
  const svg = useRef<SVGSVGElement>(null)
  const [project, suggestions] = [useProject(), useShown(({ layers }) => layers)]
  const [inHand, drag] = [useCursor(({ word }) => word), useUnfinishedArc((arc) => arc.drag)]
  const { nodes, ...size } = useMemo(() => {
    const font = (name: string): string => getComputedStyle(document.body).getPropertyValue(name)
    const measure = measureIn({ label: `560 11px ${font('--sans')}`, word: `15px ${font('--serif')}` })
    return layOutDependencyTree(sentence, { measure, direction: directionOf(sentence) })
  }, [sentence])

  useLayoutEffect(() => {
    const layer = findLayer(project, 'dependencies')
    const marks = layer && dependencyLine(project, layer, sentence, suggestions).values
    if (!marks) return
    const drawn = select(svg.current)
      .selectAll<SVGGElement, DependencyNode>('g')
      .data(nodes)
      .join((enter) => {
        const node = enter.append('g').attr('class', 'arc')
        node.append('path')
        node.append('rect').attr('rx', 4).attr('height', NODE.height)
        for (const name of ['node-relation', 'node-form']) node.append('text').attr('class', name)
        return node
      })
      .attr('data-node', ({ word }) => word)
      .attr('data-role', ({ word }) =>
        word === inHand ? 'head' : marks[word].head === inHand + 1 ? 'dependent' : null,
      )
      .attr('data-dragged', ({ word }) => word === drag?.from || word === drag?.to || null)
      .attr('data-origin', ({ word }) => marks[word].origin ?? null)
      .attr('data-doubtful', ({ word }) => marks[word].isDoubtful || null)
    drawn.select('path').attr('d', branchPath)
    drawn
      .select('rect')
      .attr('x', ({ x, width }) => x - width / 2 - 3)
      .attr('y', ({ y }) => y)
      .attr('width', ({ width }) => width + 6)
    for (const part of ['relation', 'form'] as const) {
      drawn
        .select(`.node-${part}`)
        .attr('x', ({ x }) => x)
        .attr('y', ({ y }) => y + NODE[`${part}Baseline`])
        .text((node) => node[part])
    }
  })
  useEffect(() => {
    svg.current?.querySelector('[data-role=head] rect')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [inHand, sentence.id])

  const [width, height] = [size.width + 2 * MARGIN, size.height + 2 * MARGIN]
  const scale = Math.max(LEAST_SCALE, Math.min(1, room.width / width, room.height / height))
  return (
    <svg
      ref={svg}
      role="img"
      aria-label={t('treePane')}
      width={Math.floor(width * scale)}
      height={Math.floor(height * scale)}
      viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
    />
  )
}

/** The open sentence as a tree. It shares the cursor and the keys with the words above. */
export default function TreeView(): ReactNode {
  const pane = useRef<HTMLDivElement>(null)
  const room = useSize(pane)
  const sentence = useShown((shown) => shown.sentence)
  const isOpen = room.height > 1
  useEffect(() => (pane.current ? listenForArcs(pane.current) : undefined), [])
  return (
    <div ref={pane} className="dependency-tree" tabIndex={isOpen ? 0 : undefined} onPointerUp={focusWorkArea}>
      {isOpen && sentence && <Tree sentence={sentence} room={room} />}
    </div>
  )
}
