// Between a sentence and a parser. A parser sees only bare brackets over words, so whatever else a person or a file
// put in the tree (function tags, indices, empty elements, a wrapping root) is set aside here and then put back.
import { forestOf } from '../../corpus/forest'
import { isApproved, type Sentence, tagsOf, wordsOf } from '../../corpus/sentence'
import { categoryOf, type Phrase, type Tree, type TreeNode, wrapperOf } from '../../corpus/tree'
import type { LabelledSpan } from '../../corpus/values'
import { keyOf, nest, type Nested, phrasesIn, type PlacedPhrase } from './brackets'
import type { Parser, TreeAnalysis, TreePins } from './parser'
import { clearedAmong } from './pins'

function countWords(node: TreeNode): number {
  if (node.kind !== 'phrase') return node.kind === 'word' ? 1 : 0
  return node.children.reduce((sum, child) => sum + countWords(child), 0)
}

/** No parser makes function tags or empty elements, so a phrase that has them is kept even if it was suggested. */
function isKept({ origin, label, children }: Phrase): boolean {
  return origin !== 'model' || label !== categoryOf(label) || children.some((child) => countWords(child) === 0)
}

function keptPhrases({ tree }: Sentence): PlacedPhrase[] {
  const forest = tree?.forest ?? []
  return phrasesIn(wrapperOf(forest)?.children ?? forest).filter(
    ({ phrase, start, end }) => start < end && isKept(phrase),
  )
}

const bareBracket = ({ phrase, start, end }: PlacedPhrase): LabelledSpan => ({
  label: categoryOf(phrase.label),
  start,
  end,
})

function treePinsOf(sentence: Sentence): TreePins {
  const rejected = sentence.tree?.rejected?.map((span) => ({ ...span, label: categoryOf(span.label) })) ?? []
  const cleared = clearedAmong(rejected, phrasesIn(sentence.tree?.forest ?? []), sentence.tokens.length)
  return { brackets: keptPhrases(sentence).map(bareBracket), rejected, cleared }
}

/** Inserts a node with no words after the first `words` words, as high in the tree as possible. */
function insert(nodes: readonly TreeNode[], words: number, emptyNode: TreeNode): TreeNode[] {
  let seen = 0
  for (const [index, node] of nodes.entries()) {
    const size = countWords(node)
    if (size > 0 && seen === words) return nodes.toSpliced(index, 0, emptyNode)
    if (node.kind === 'phrase' && seen + size > words)
      return nodes.with(index, { ...node, children: insert(node.children, words - seen, emptyNode) })
    seen += size
  }
  return [...nodes, emptyNode]
}

function restoreEmptyNodes(old: readonly TreeNode[], nodes: readonly TreeNode[]): readonly TreeNode[] {
  let [result, seen] = [nodes, 0]
  for (const node of old) {
    const size = countWords(node)
    if (size === 0) result = insert(result, seen, node)
    seen += size
  }
  return result
}

function treeFrom(brackets: readonly LabelledSpan[], sentence: Sentence, { wrapper }: Parser): Tree {
  const keptByKey = new Map<string, Phrase[]>()
  for (const placed of keptPhrases(sentence)) {
    const key = keyOf(bareBracket(placed))
    keptByKey.set(key, [...(keptByKey.get(key) ?? []), placed.phrase])
  }
  function build(node: Nested<LabelledSpan> | number): TreeNode {
    if (typeof node === 'number') return { kind: 'word', index: node }
    const kept = keptByKey.get(keyOf(node.bracket))?.shift()
    const children = node.children.map(build)
    if (kept) return { ...kept, children: restoreEmptyNodes(kept.children, children) }
    return { kind: 'phrase', label: node.bracket.label, origin: 'model', children }
  }
  const nodes = nest(brackets, sentence.tokens.length).map(build)
  const { forest: old = [], rejected } = sentence.tree ?? {}
  const oldRoot = wrapperOf(old)
  const isWanted = wrapper !== undefined && !rejected?.some(({ label }) => label === wrapper)
  const root = oldRoot ?? (isWanted ? ({ kind: 'phrase', label: wrapper, origin: 'model' } as const) : undefined)
  const [only] = nodes
  const forest = root
    ? [{ ...root, children: restoreEmptyNodes(oldRoot?.children ?? old, nodes) }]
    : nodes.length === 1 && only.kind === 'phrase'
      ? [{ ...only, children: restoreEmptyNodes(old, only.children) }]
      : restoreEmptyNodes(old, nodes)
  return { ...sentence.tree, forest }
}

/** The sentence with the best tree that fits its pins. Returns the same object if approved or there is no parser. */
export function completeTree(parser: Parser | undefined, sentence: Sentence): Sentence {
  if (!parser || isApproved(sentence, 'tree') || sentence.tokens.length === 0) return sentence
  const brackets = parser.parse(wordsOf(sentence), tagsOf(sentence), treePinsOf(sentence))
  return brackets ? { ...sentence, tree: treeFrom(brackets, sentence, parser) } : sentence
}

/** Up to `count` trees that fit the pins, best first. If parsing is impossible, the sentence's current forest. */
export function analyseTrees(parser: Parser | undefined, sentence: Sentence, count: number): TreeAnalysis[] {
  const canParse = parser && !isApproved(sentence, 'tree') && sentence.tokens.length > 0
  const parses = canParse ? parser.analyse(wordsOf(sentence), tagsOf(sentence), treePinsOf(sentence), count) : []
  if (!parser || parses.length === 0)
    return [{ tree: sentence.tree ?? { forest: forestOf(sentence) }, probabilities: [] }]
  return parses.map(({ brackets, ...whole }) => {
    const tree = treeFrom(brackets, sentence, parser)
    const posteriors = new Map(brackets.map((bracket) => [keyOf(bracket), bracket.probability]))
    const probabilities = phrasesIn(tree.forest)
      .filter(({ start, end }) => start < end)
      .map((placed) => {
        const { phrase, start, end } = placed
        return { label: phrase.label, start, end, probability: posteriors.get(keyOf(bareBracket(placed))) ?? 1 }
      })
    return { tree, probabilities, ...whole }
  })
}
