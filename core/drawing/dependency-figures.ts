// A sentence's dependencies as a figure for print: arcs over one row of words, a tree, or tikz-dependency.
import { normalised } from '../base/combining-marks'
import { arcOf } from '../corpus/layers/dependency'
import type { Sentence } from '../corpus/sentence'
import { arrowAt, HEAD_OFFSET, layOutArcs, withRoundCorners } from './arcs'
import { type DependencyLayoutOptions, layOutDependencyTree, NODE } from './dependency-tree'
import type { Figure } from './figure'
import { escapeLatex, latexDocument } from './latex'
import { type Point, rounded, type TextStyle } from './layout'

const MARGIN = 8
const WORD_GAP = 14
const SPACING = { first: 14, level: 21, textHeight: 0 }
const BASELINES = { relation: -4, form: 16, tag: 32 }
const LABEL_ROOM = 16

interface Text extends Point {
  readonly text: string
  readonly style: TextStyle
}

function framed(
  { lines, texts, top, ...size }: Omit<Figure, 'texts'> & { texts: readonly Text[]; top: number },
  { measure }: DependencyLayoutOptions,
): Figure {
  const onPage = ({ x, y }: Point): Point => ({ x: rounded(x + MARGIN), y: rounded(y - top + MARGIN) })
  return {
    width: Math.ceil(size.width + 2 * MARGIN),
    height: Math.ceil(size.height + 2 * MARGIN),
    lines: lines.map((line) => line.map(onPage)),
    texts: texts
      .filter(({ text }) => text)
      .map(({ text, style, ...at }) => ({ ...onPage(at), text: normalised(text), style, width: measure(text, style) })),
  }
}

/** The words' centres, far enough apart for each arc to hold its relation. */
function placeWords(
  { tokens }: Sentence,
  { measure, direction }: DependencyLayoutOptions,
): { xs: number[]; width: number } {
  const arcs = tokens.map((token) => arcOf(token))
  const xs: number[] = []
  let width = -WORD_GAP
  tokens.forEach(({ form, tag }, word) => {
    const own = arcs[word]
    const stubLabel = own && (own.head === 0 || own.head === word + 1) ? own.relation : ''
    const half = Math.max(measure(form, 'word'), measure(tag?.value ?? '', 'label'), measure(stubLabel, 'label')) / 2
    let x = width + WORD_GAP + half
    arcs.forEach((arc, dependent) => {
      if (!arc?.head || Math.max(dependent, arc.head - 1) !== word || dependent === arc.head - 1) return
      x = Math.max(x, xs[Math.min(dependent, arc.head - 1)] + measure(arc.relation, 'label') + 2 * HEAD_OFFSET)
    })
    xs.push(x)
    width = x + half
  })
  return { xs: direction === 'rtl' ? xs.map((x) => width - x) : xs, width }
}

export function arcFigure(sentence: Sentence, options: DependencyLayoutOptions): Figure {
  const { tokens } = sentence
  const { xs, width } = placeWords(sentence, options)
  const ends = tokens.flatMap((token, word) => {
    const arc = arcOf(token)
    const textWidth = options.measure(arc?.relation ?? '', 'label')
    return arc ? { word, x: xs[word], headX: arc.head === word + 1 ? undefined : xs[arc.head - 1], textWidth } : []
  })
  const { paths, height } = layOutArcs(ends, SPACING)
  const texts = [
    ...paths.map(({ word, top: { x, y } }): Text => ({
      text: arcOf(tokens[word])?.relation ?? '',
      style: 'label',
      x,
      y: y + BASELINES.relation,
    })),
    ...tokens.flatMap(({ form, tag }, word): Text[] => [
      { text: form, style: 'word', x: xs[word], y: BASELINES.form },
      { text: tag?.value ?? '', style: 'label', x: xs[word], y: BASELINES.tag },
    ]),
  ]
  const lines = paths.flatMap(({ word, points }) => [withRoundCorners(points), arrowAt({ x: xs[word], y: 0 })])
  const top = -height - LABEL_ROOM
  return framed({ lines, texts, top, width, height: BASELINES.tag - top }, options)
}

export function dependencyTreeFigure(sentence: Sentence, options: DependencyLayoutOptions): Figure {
  const { nodes, width, height } = layOutDependencyTree(sentence, options)
  const texts = nodes.flatMap(({ x, y, form, relation }): Text[] => [
    { text: relation, style: 'label', x, y: y + NODE.relationBaseline },
    { text: form, style: 'word', x, y: y + NODE.formBaseline },
  ])
  const lines = nodes.flatMap(({ branch }) => (branch ? [branch] : []))
  return framed({ lines, texts, top: 0, width, height }, options)
}

/** `\&` separates the columns of `deptext`, so an ampersand in a word is written by its code. */
const escapeCell = (text: string): string => `{${escapeLatex(text).replaceAll('\\&', '\\symbol{38}')}}`

/** The `dependency` environment alone. Its columns run from left to right, so right-to-left words are reversed. */
export function writeTikzDependency({ tokens }: Sentence, direction: 'ltr' | 'rtl' = 'ltr'): string {
  const column = (id: number): number => (direction === 'rtl' ? tokens.length + 1 - id : id)
  const shown = direction === 'rtl' ? tokens.toReversed() : tokens
  const rows = [shown.map(({ form }) => form), shown.map(({ tag }) => tag?.value ?? '')]
  const edges = tokens.flatMap((token, word) => {
    const arc = arcOf(token)
    if (!arc) return []
    const rest = `{${column(word + 1)}}{${escapeLatex(arc.relation)}}`
    return arc.head === 0 ? `  \\deproot${rest}` : `  \\depedge{${column(arc.head)}}${rest}`
  })
  return [
    '\\begin{dependency}',
    '  \\begin{deptext}[column sep=1em]',
    ...rows.filter((row) => row.some(Boolean)).map((row) => `    ${row.map(escapeCell).join(' \\& ')} \\\\`),
    '  \\end{deptext}',
    ...edges,
    '\\end{dependency}\n',
  ].join('\n')
}

export function writeTikzDocument(sentence: Sentence, direction?: 'ltr' | 'rtl'): string {
  return latexDocument('\\usepackage{tikz-dependency}', writeTikzDependency(sentence, direction))
}
