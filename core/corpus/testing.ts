// Sentences in one line, and a check of everything that the data model promises. For tests.
import { isRefusal, type Refusal } from '../base/errors'
import { approvedLayers, hasLayer } from './layers/kinds'
import type { Chunk, Sentence, Token } from './sentence'
import type { TreeNode } from './tree'
import type { Origin, Span } from './values'

const MARKS: Readonly<Record<Origin, string>> = { model: '', person: '!', imported: '!', file: '?' }

function unmark(text: string): { value: string; origin: Origin } {
  const origin = text.length < 2 ? 'model' : text.endsWith('!') ? 'person' : text.endsWith('?') ? 'file' : 'model'
  return { value: origin === 'model' ? text : text.slice(0, -1), origin }
}

/**
 * Builds a sentence from `[NP the/DT cat/NN] sat/VBD`. Values are a model's, unless the tag or label ends in `!` (a
 * person's) or `?` (a file's). `~` before a word pins it outside chunks. With no bracket, there is no chunk layer.
 */
export function sentenceOf(line: string, rest: Partial<Sentence> = {}): Sentence {
  const tokens: Token[] = []
  const chunks: Chunk[] = []
  let open: Omit<Chunk, 'end'> | undefined
  for (const piece of line.split(' ')) {
    if (/^\[\w/.test(piece)) {
      const { value, origin } = unmark(piece.slice(1))
      open = { label: value, origin, start: tokens.length }
      continue
    }
    const closes = open && piece.endsWith(']')
    const [, outside, form, tag] = /^(~?)(.+?)(?:\/([^/]+))?$/.exec(closes ? piece.slice(0, -1) : piece) ?? []
    tokens.push({ form, after: ' ', ...(tag && { tag: unmark(tag) }), ...(outside && { outsideChunks: 'person' }) })
    if (open && closes) {
      chunks.push({ ...open, end: tokens.length })
      open = undefined
    }
  }
  return { id: 's1', tokens, ...(chunks.length > 0 && { chunks }), ...rest }
}

/** The inverse of `sentenceOf`. */
export function lineOf(result: Sentence | Refusal): string {
  const { tokens, chunks = [] } = accepted(result)
  const words = tokens.map(
    ({ form, tag, outsideChunks }) =>
      (outsideChunks ? '~' : '') + form + (tag ? `/${tag.value}${MARKS[tag.origin]}` : ''),
  )
  for (const { label, origin, start, end } of chunks) {
    words[start] = `[${label}${MARKS[origin]} ${words[start]}`
    words[end - 1] += ']'
  }
  return words.join(' ')
}

/** Builds a sentence from `(S (NP owls/NNS) (VP hunt/VBP *T*))`. A word that starts with `*` is an empty element. */
export function treeSentenceOf(line: string, rest: Partial<Sentence> = {}): Sentence {
  const words: string[] = []
  const levels: TreeNode[][] = [[]]
  for (const piece of line.match(/\([^ ()]*|\)|[^ ()]+/g) ?? []) {
    const siblings = levels[levels.length - 1]
    if (piece === ')') levels.pop()
    else if (piece.startsWith('*')) siblings.push({ kind: 'empty', tag: '-NONE-', form: piece })
    else if (!piece.startsWith('(')) siblings.push({ kind: 'word', index: words.push(piece) - 1 })
    else {
      const { value, origin } = unmark(piece.slice(1))
      const children: TreeNode[] = []
      siblings.push({ kind: 'phrase', label: value, origin, children })
      levels.push(children)
    }
  }
  return sentenceOf(words.join(' '), { tree: { forest: levels[0] }, ...rest })
}

/** The tree in the notation of `treeSentenceOf`, without tags. */
export function treeLineOf(result: Sentence | Refusal): string {
  const { tree, tokens } = accepted(result)
  const write = (node: TreeNode): string => {
    if (node.kind !== 'phrase') return node.kind === 'word' ? tokens[node.index].form : node.form
    return `(${node.label}${MARKS[node.origin]} ${node.children.map(write).join(' ')})`
  }
  return tree?.forest.map(write).join(' ') ?? ''
}

/** The result of an edit that the test expects to succeed. */
export function accepted<Result>(result: Result | Refusal): Result {
  if (isRefusal(result)) throw new Error(`The edit was refused: ${result.refused.en}`)
  return result
}

/** What is wrong with a sentence. A valid one gives an empty list. */
export function invariantsBrokenBy(sentence: Sentence): string[] {
  const { tokens, chunks = [], multiwords = [], emptyNodes = [], tree } = sentence
  const fits = ({ start, end }: Span): boolean => start >= 0 && start < end && end <= tokens.length
  const inOrder = (spans: readonly Span[]): boolean =>
    spans.every((span, index) => fits(span) && span.start >= (spans[index - 1]?.end ?? 0))
  const leaves = (node: TreeNode): number[] => {
    if (node.kind !== 'phrase') return node.kind === 'word' ? [node.index] : []
    return node.children.length > 0 ? node.children.flatMap(leaves) : [-1]
  }
  const checks = {
    'a word or the sentence is empty': tokens.length > 0 && tokens.every(({ form }) => form !== ''),
    'chunks overlap or overflow': inOrder(chunks),
    'a chunk holds a word pinned outside': chunks.every(({ start, end }) =>
      tokens.slice(start, end).every((token) => !token.outsideChunks),
    ),
    'multiwords overlap or have one word': inOrder(multiwords) && multiwords.every(({ start, end }) => end - start > 1),
    'empty nodes are out of order': emptyNodes.every(
      ({ afterWords }, index) => afterWords <= tokens.length && afterWords >= (emptyNodes[index - 1]?.afterWords ?? 0),
    ),
    'the leaves are not the words': !tree || tree.forest.flatMap(leaves).join() === [...tokens.keys()].join(),
    'a rejected bracket overflows': tree?.rejected?.every(fits) ?? true,
    'an approved layer lacks values': approvedLayers(sentence).every((layer) => hasLayer(sentence, layer)),
    'the heads are not one tree': headsFormTree(tokens),
    'DEPS dangle, loop or are unsorted': depsAreSound(sentence),
  }
  return Object.entries(checks).flatMap(([flaw, holds]) => (holds ? [] : [flaw]))
}

function headsFormTree(tokens: readonly Token[]): boolean {
  if (tokens.every(({ columns }) => columns?.head === undefined)) return true
  const heads = tokens.map(({ columns }) => Number(columns?.head))
  const reachesRoot = (id: number, steps: number): boolean =>
    id === 0 || (steps > 0 && reachesRoot(heads[id - 1], steps - 1))
  return heads.filter((head) => head === 0).length === 1 && heads.every((head) => reachesRoot(head, heads.length))
}

function depsAreSound({ tokens, emptyNodes = [] }: Sentence): boolean {
  const rows = [{ id: '0', deps: '' }]
  for (let word = 0; word <= tokens.length; word++) {
    if (word > 0) rows.push({ id: `${word}`, deps: tokens[word - 1].columns?.deps ?? '' })
    const here = emptyNodes.filter(({ afterWords }) => afterWords === word)
    rows.push(...here.map(({ columns }, index) => ({ id: `${word}.${index + 1}`, deps: columns.deps ?? '' })))
  }
  return rows.every(({ deps }, own) => {
    const edges = deps ? deps.split('|') : []
    const places = edges.map((edge) => rows.findIndex(({ id }) => id === edge.split(':')[0]))
    return (
      new Set(edges).size === edges.length &&
      places.every((place, index) => place !== own && place >= (places[index - 1] ?? 0))
    )
  })
}
