// An annotator's copy of a sentence is built from a list of what it may hold, so a field that is added to `Sentence`
// later is withheld until it is named here. What is withheld stays in the gold version.
import { withChunks } from '../corpus/layers/spans'
import { compact, unlessEmpty } from '../corpus/revise'
import { type Approval, isApproved, type Layer, LAYERS, type Sentence } from '../corpus/sentence'
import type { TreeNode } from '../corpus/tree'
import type { Decision, Origin } from '../corpus/values'

export interface BlindCopyOptions {
  /** Whether approved layers go along, as when the team adds trees to gold tags. */
  readonly keepApproved: boolean
  /** Whether even the suggestions that came from a file are left out. */
  readonly unaided: boolean
}

/** Comments that only name the sentence or repeat its text. Any other may hold an analysis. */
const PLAIN_COMMENT = /^#\s*(?:(?:sent_id|text|newdoc id|newpar id)\s*=|new(?:doc|par)\s*$)/

/** The sentence as an annotator first sees it: without the annotation that they must make independently. */
export function blindCopy(sentence: Sentence, { keepApproved, unaided }: BlindCopyOptions): Sentence {
  const { id, position, document, before, tagColumn, approved = {}, chunks, tree } = sentence
  // A layer that was accepted unseen would come back as imported gold.
  const kept = LAYERS.filter((layer) => keepApproved && approved[layer] && approved[layer] !== 'unseen')
  // A suggestion from a file is an answer once its layer is approved.
  const stays = (layer: Layer, origin: Origin): boolean =>
    kept.includes(layer) || (!unaided && origin === 'file' && !isApproved(sentence, layer))
  const allowed = (given: Decision | undefined): Decision | undefined =>
    given && stays('tags', given.origin) ? { value: given.value, origin: given.origin } : undefined
  const nodeStays = (node: TreeNode): boolean =>
    node.kind === 'phrase' ? stays('tree', node.origin) && node.children.every(nodeStays) : stays('tree', 'file')
  // Notes on a sentence that has been decided are likely to give the decision away.
  const showsNotes =
    !unaided &&
    sentence.adjudicated === undefined &&
    LAYERS.every((layer) => kept.includes(layer) || !isApproved(sentence, layer))
  const tokens = sentence.tokens.map(({ form, surface, after, tag, fullTag, lemma, note }) =>
    compact({
      form,
      surface,
      after,
      tag: allowed(tag),
      fullTag: allowed(fullTag),
      lemma: allowed(lemma),
      note: showsNotes ? note : undefined,
    }),
  )
  const bare: Sentence = compact({
    id,
    position,
    document,
    before,
    tagColumn,
    tokens,
    multiwords: sentence.multiwords?.map(({ start, end, form }) => ({ start, end, form })),
    comments: unlessEmpty(sentence.comments?.filter((line) => PLAIN_COMMENT.test(line)) ?? []),
    note: showsNotes ? sentence.note : undefined,
    tree: tree?.forest.every(nodeStays) ? { forest: tree.forest } : undefined,
    approved:
      kept.length > 0 ? Object.fromEntries(kept.map((layer): [Layer, Approval] => [layer, 'imported'])) : undefined,
  })
  if (chunks && kept.includes('chunks')) return withChunks(bare, chunks, 'person')
  return chunks?.length && chunks.every(({ origin }) => stays('chunks', origin))
    ? withChunks(bare, chunks, 'file')
    : bare
}
