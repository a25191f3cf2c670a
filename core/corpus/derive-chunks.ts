// Each word goes to the chunk of the lowest phrase above it, unless that phrase only continues a chunk further up, as
// an adjective phrase does before a noun. docs/text.md states the rules of each treebank.
import { ANCORA_CHUNKS } from './chunk-schemes/ancora'
import { PENN_CHUNKS } from './chunk-schemes/penn'
import { type ChunkScheme, symbolOf } from './chunk-schemes/scheme'
import type { Sentence, Token } from './sentence'
import type { Phrase, TreeNode } from './tree'
import type { LabelledSpan } from './values'

/** A chunk being built. Its words need not be adjacent: each run of them becomes a chunk. */
interface Group {
  readonly label: string
  last?: number
}

/** The flat chunks of the sentence's tree. Penn and AnCora trees are told by their labels; others give their lowest phrases. */
export function deriveChunks({ tree, tokens }: Sentence): LabelledSpan[] {
  const forest = simplify(tree?.forest ?? [])
  const phrases = phrasesOf(forest)
  const fit = ({ chunks }: ChunkScheme): number => phrases.filter(({ label }) => chunks.has(label)).length
  const scheme = fit(ANCORA_CHUNKS) > fit(PENN_CHUNKS) ? ANCORA_CHUNKS : PENN_CHUNKS
  const telling = phrases.filter(({ label }) => !CLAUSE.test(label))
  if (2 * fit(scheme) < telling.length) return lowestPhrases(telling)
  return spansOf(groupWords(forest, tokens, scheme), tokens, scheme)
}

const CLAUSE = /^(?:|ROOT|TOP|S|SQ|SINV|SBARQ|FRAG|PRN|RRC|X|sentence|inc)$/

/** The forest without empty elements, the phrases that they leave empty, function tags and indices. */
function simplify(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.flatMap((node): TreeNode[] => {
    if (node.kind !== 'phrase') return node.kind === 'word' ? [node] : []
    const children = simplify(node.children)
    return children.length > 0 ? [{ ...node, label: node.label.replace(/(?<=.)[-=|].*/, ''), children }] : []
  })
}

function phrasesOf(nodes: readonly TreeNode[]): Phrase[] {
  return nodes.flatMap((node) => (node.kind === 'phrase' ? [node, ...phrasesOf(node.children)] : []))
}

function lowestPhrases(phrases: readonly Phrase[]): LabelledSpan[] {
  return phrases.flatMap(({ label, children }) => {
    const words = children.filter((child) => child.kind === 'word')
    return words.length === children.length
      ? [{ label, start: words[0].index, end: words[0].index + words.length }]
      : []
  })
}

function groupWords(forest: readonly TreeNode[], tokens: readonly Token[], scheme: ChunkScheme): (Group | undefined)[] {
  const groups: (Group | undefined)[] = []
  const isOpen = ({ last }: Group): boolean => last === undefined || last === groups.length - 1

  function visit(nodes: readonly TreeNode[], group?: Group, above?: Group): void {
    let leaning: Group | undefined
    for (const [index, node] of nodes.entries()) {
      if (node.kind === 'word') {
        const tag = tokens[node.index].tag?.value ?? ''
        const movesUp = index === nodes.length - 1 && scheme.movesUp?.(tag) && above?.label === group?.label
        const owner = movesUp ? above : group
        const stranded = owner && !isOpen(owner) && scheme.isLoose(tag, owner.label, 'start')
        if (owner && !stranded) owner.last = groups.length
        groups.push(stranded ? undefined : owner)
      } else if (node.kind === 'phrase') {
        const place = { phrase: node, before: nodes.slice(0, index), after: nodes.slice(index + 1), tokens }
        const leans = scheme.leans?.(place)
        const label = scheme.chunks.get(leans ? symbolOf(nodes[index + 1], tokens) : node.label)
        const continued = group && isOpen(group) && scheme.continues(group.label, place) ? group : undefined
        const own = continued ?? leaning ?? (label === undefined ? undefined : { label })
        visit(node.children, own, group)
        leaning = leans ? own : undefined
      }
    }
  }

  visit(forest)
  return groups
}

function spansOf(
  groups: readonly (Group | undefined)[],
  tokens: readonly Token[],
  scheme: ChunkScheme,
): LabelledSpan[] {
  const spans: LabelledSpan[] = []
  for (let next = 0; next < groups.length;) {
    let start = next
    const group = groups[start]
    while (next < groups.length && groups[next] === group) next++
    if (!group) continue
    let end = next
    while (start < end && scheme.isLoose(tokens[start].tag?.value ?? '', group.label, 'start')) start++
    while (start < end && scheme.isLoose(tokens[end - 1].tag?.value ?? '', group.label, 'end')) end--
    if (start < end) spans.push({ label: group.label, start, end })
  }
  return spans
}
