// Applies the correction suggested for a suspected annotation error.
import type { Refusal } from '../base/errors'
import { setArc } from '../corpus/arc-edits'
import { setField } from '../corpus/field-edits'
import { arcOf } from '../corpus/layers/dependency'
import { kindNameOf } from '../corpus/layers/layer'
import { findLayer } from '../corpus/layers/project-layers'
import { spansOf, storeSpans } from '../corpus/layers/spans'
import type { Setup } from '../corpus/project'
import { overlap } from '../corpus/revise'
import { isApproved, type Sentence } from '../corpus/sentence'
import { removeSpan, setSpan } from '../corpus/span-edits'
import { categoryOf, type Phrase, type TreeNode } from '../corpus/tree'
import type { LabelledSpan, Span } from '../corpus/values'
import { phrasesIn } from '../tasks/constituency/brackets'
import { isSameArc } from '../tasks/dependency/parser'
import { setFullTag } from '../tasks/morphology/edits'
import { keepsOtherArcs } from './arc-errors'
import { containsSpan, detectorOf, sameWords, spansCross } from './error-detectors'
import { isDismissed, type Suspect } from './suspect'

type Correction = Omit<Suspect, 'sentence'>

/** Whether the sentence still has the decision in question, approved and not dismissed. */
export function isOpen(sentence: Sentence, suspect: Correction): boolean {
  const { layer, given, suggested, start, end, heads } = suspect
  if (!isApproved(sentence, layer) || end > sentence.tokens.length || isDismissed(sentence, suspect)) return false
  if (heads) {
    // Another fix may have moved the suggested head below this word.
    const isSame = isSameArc(arcOf(sentence.tokens[start]), { head: heads.given, relation: given ?? '' })
    return isSame && keepsOtherArcs(sentence, start, { head: heads.suggested, relation: suggested ?? '' })
  }
  const here =
    detectorOf(layer)
      ?.decisionsOf(sentence, layer)
      .filter((span) => sameWords(span, suspect)) ?? []
  const has = (wanted: string | undefined): boolean => here.some(({ label }) => label === wanted)
  return (given === undefined || has(given)) && !has(suggested)
}

/** Groups the nodes over the bracket's words. No phrase may cross it. */
function grouped(nodes: readonly TreeNode[], bracket: LabelledSpan): TreeNode[] {
  const spans = new Map<TreeNode, Span>(phrasesIn(nodes).map((placed) => [placed.phrase, placed]))
  const spanOf = (node: TreeNode): Span | undefined =>
    node.kind === 'word' ? { start: node.index, end: node.index + 1 } : spans.get(node)
  const isInside = (node: TreeNode): boolean => {
    const span = spanOf(node)
    return span !== undefined && span.start < span.end && containsSpan(bracket, span)
  }
  const visit = (siblings: readonly TreeNode[]): TreeNode[] => {
    const [first, last] = [siblings.findIndex(isInside), siblings.findLastIndex(isInside)]
    if (first < 0)
      return siblings.map((node) => (node.kind === 'phrase' ? { ...node, children: visit(node.children) } : node))
    const children = siblings.slice(first, last + 1)
    return siblings.toSpliced(first, children.length, {
      kind: 'phrase',
      label: bracket.label,
      origin: 'person',
      children,
    })
  }
  return visit(nodes)
}

function fixedForest(forest: readonly TreeNode[], { start, end, given, suggested }: Correction): TreeNode[] {
  const placed = phrasesIn(forest)
  const target = placed.find((one) => sameWords(one, { start, end }) && categoryOf(one.phrase.label) === given)?.phrase
  const crossing = new Set(placed.filter((one) => spansCross(one, { start, end })).map(({ phrase }) => phrase))
  const rebuild = (node: TreeNode): TreeNode | TreeNode[] => {
    if (node.kind !== 'phrase') return node
    const phrase: Phrase = { ...node, children: node.children.flatMap(rebuild) }
    if (node !== target) return crossing.has(node) ? [...phrase.children] : phrase
    if (suggested === undefined) return [...phrase.children]
    // Function tags and indices stay.
    return { ...phrase, label: suggested + node.label.slice(given?.length), origin: 'person' }
  }
  const rebuilt = forest.flatMap(rebuild)
  return target || suggested === undefined ? rebuilt : grouped(rebuilt, { label: suggested, start, end })
}

/** Applies the suggestion, removing whole the spans or brackets that clash with it. The sentence stays approved. */
export function fix(sentence: Sentence, suspect: Correction, setup: Setup): Sentence | Refusal {
  const { layer: id, start, suggested } = suspect
  if (suspect.heads) return setArc(sentence, start, suspect.heads.suggested, suggested ?? '')
  if (kindNameOf(id) === 'constituency')
    return { ...sentence, tree: { ...sentence.tree, forest: fixedForest(sentence.tree?.forest ?? [], suspect) } }
  if (id === 'fullTags' && suggested) return setFullTag(sentence, start, setup.tagset, suggested)
  const layer = findLayer(setup, id) ?? { id }
  if (kindNameOf(id) === 'word') return setField(sentence, layer, start, suggested ?? '')
  if (suggested !== undefined) {
    const kept = spansOf(sentence, id)?.filter((span) => !(layer.nested ? spansCross : overlap)(span, suspect))
    return setSpan(storeSpans(sentence, id, kept), layer, suspect, suggested)
  }
  return removeSpan(sentence, layer, spansOf(sentence, id)?.findIndex((span) => sameWords(span, suspect)) ?? -1)
}
