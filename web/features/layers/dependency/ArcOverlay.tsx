import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { useCursor, useLayerInHand } from '../../../project/cursor'
import { useSize } from '../../../ui/controls/use-size'
import { useFoldedLines } from '../../../workspace/folded-lines'
import type { OverlayProps, ValueMark } from '../../../workspace/layer-editor'
import { type ArcDrag, type HeadChoice, useUnfinishedArc } from './actions'
import { listenForArcs } from './arc-pointer'
import { headNumber } from './head-numbers'
import { type ArcGeometry, cellsIn, measureArcs } from './measure-arcs'
import { type Link, type NumberTag, paintArcs } from './paint-arcs'
import { useHeadKeys } from './use-head-keys'
import { useMovedWords } from './use-moved-words'

function numbersFor({ word: dependent, typed }: HeadChoice, count: number): NumberTag[] {
  return Array.from({ length: count }, (_, word) => ({ word, text: headNumber(word + 1, count) })).filter(
    ({ word, text }) => word !== dependent && text.startsWith(typed),
  )
}

/** The word's arcs to and from other rows. */
function linksOf(inHand: number, marks: readonly ValueMark[], { boxes }: ArcGeometry): Link[] {
  return marks.flatMap(({ head = 0 }, to): Link[] => {
    const from = head - 1
    if ((from !== inHand && to !== inHand) || !boxes[from] || boxes[from].row === boxes[to].row) return []
    return [{ from, to, role: to === inHand ? 'head' : 'dependent' }]
  })
}

const dragLinks = ({ from, to = from }: ArcDrag): Link[] => (from === to ? [] : [{ from, to, role: 'drag' }])

/** Counts the fonts that have arrived, since each moves the words. */
function useLoadedFonts(): number {
  const [count, setCount] = useState(0)
  useEffect(() => {
    const listener = (): void => setCount((old) => old + 1)
    document.fonts.addEventListener('loadingdone', listener)
    return () => document.fonts.removeEventListener('loadingdone', listener)
  }, [])
  return count
}

/** The arcs over the words. Screen readers get each head from the word's own label instead. */
export function ArcOverlay({ line, sentence, wrapping }: OverlayProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null)
  const geometry = useRef<ArcGeometry>(undefined)
  const word = useCursor((cursor) => cursor.word)
  const isInHand = useLayerInHand() === line.layer.id
  const isFolded = useFoldedLines((lines) => lines.isFolded) && isInHand
  const { choice, drag } = useUnfinishedArc()
  const [{ width }, fonts, moved] = [useSize(svg), useLoadedFonts(), useMovedWords(sentence)]
  useHeadKeys()

  useEffect(() => {
    const container = svg.current?.parentElement
    if (!container) return
    const stop = listenForArcs(container)
    return () => {
      stop()
      for (const cell of cellsIn(container)) cell.style.removeProperty('--above')
    }
  }, [])
  useLayoutEffect(() => {
    const container = svg.current?.parentElement
    if (container) geometry.current = measureArcs(container, sentence, line.values ?? [], geometry.current)
  }, [sentence, line, wrapping, width, fonts, isFolded])
  useLayoutEffect(() => {
    if (!svg.current || !geometry.current) return
    const marks = line.values ?? []
    const links = drag ? dragLinks(drag) : isInHand && !choice ? linksOf(word, marks, geometry.current) : []
    const numbers = choice ? numbersFor(choice, marks.length) : []
    paintArcs(svg.current, geometry.current, { marks, word, moved, links, numbers })
  })
  useEffect(() => {
    svg.current?.parentElement?.children[useCursor.getState().word]?.scrollIntoView({ block: 'nearest' })
  }, [isFolded])

  return (
    <svg
      ref={svg}
      className="arcs"
      aria-hidden
      data-in-hand={isInHand || undefined}
      data-folded={isFolded || undefined}
      data-choosing={choice && ''}
    >
      <g className="arc-paths" />
      <g className="arc-links" />
      <g className="arc-numbers" />
    </svg>
  )
}
