// Which sentences an export holds, and which of their values.
import { hasLayer } from '../corpus/layers/kinds'
import { omit } from '../corpus/revise'
import { isApproved, LAYERS, type Sentence, type Token } from '../corpus/sentence'
import type { TreeNode } from '../corpus/tree'
import { isUnseen, withoutUnseen } from '../corpus/unseen'
import { isSettled } from '../corpus/values'

/** `all` adds the model's suggestions to what is stored. */
export type ExportScope = 'approved' | 'stored' | 'all'

const VALUES = ['tag', 'fullTag', 'lemma'] as const

const isAllFromModel = (node: TreeNode): boolean =>
  node.kind !== 'phrase' || (node.origin === 'model' && node.children.every(isAllFromModel))

/** Removes unapproved model suggestions, which every edit stores along with the person's change. */
export function withoutSuggestions(sentence: Sentence): Sentence {
  const { tokens, chunks, tree, approved = {} } = sentence
  const suggestedIn = (token: Token): (typeof VALUES)[number][] =>
    VALUES.filter((key) => token[key]?.origin === 'model')
  let kept = sentence
  // An imported approval covers what the file held, and not a lemma that was suggested since.
  if (
    (approved.tags ?? 'imported') === 'imported' &&
    tokens.some((token) => VALUES.some((key) => token[key]?.origin === 'model'))
  ) {
    const own = (token: Token): Token => ({
      ...omit(token, ...suggestedIn(token)),
      ...(approved.tags && { tag: token.tag }),
    })
    kept = { ...kept, tokens: tokens.map(own) }
  }
  const chunksAreFromModel =
    chunks?.every(({ origin }) => origin === 'model') && !tokens.some((token) => token.outsideChunks)
  if (!approved.chunks && chunksAreFromModel) kept = omit(kept, 'chunks')
  return !approved.tree && tree?.forest.every(isAllFromModel) ? omit(kept, 'tree') : kept
}

const isSuggested = (sentence: Sentence, layer: (typeof LAYERS)[number]): boolean =>
  hasLayer(sentence, layer) && !isApproved(sentence, layer)

/** The sentences whose tags are approved, without the layers that are only suggested. */
export function approvedOnly(sentences: readonly Sentence[]): Sentence[] {
  return sentences
    .filter((sentence) => isApproved(sentence, 'tags'))
    .map((sentence) => {
      const suggested = (['chunks', 'tree'] as const).filter((layer) => isSuggested(sentence, layer))
      return suggested.length > 0 ? omit(sentence, ...suggested) : sentence
    })
}

/** Leaves out the sentences whose tags were accepted unseen, and the unseen chunks and trees of the others. */
export function withoutUnseenLayers(sentences: readonly Sentence[]): Sentence[] {
  return sentences
    .filter((sentence) => !isUnseen(sentence, 'tags'))
    .map((sentence) => withoutUnseen(withoutUnseen(sentence, 'chunks'), 'tree'))
}

/** A sentence of a gold CoNLL-U file stays unapproved if a word lacks its tag, or if the file says that it is. */
function isUnapprovedByItsFile(sentence: Sentence): boolean {
  const { tagColumn, tokens, comments } = sentence
  if (comments?.some((line) => line.startsWith('# glosa_status'))) return true
  return tagColumn !== undefined && tokens.every(({ tag }) => !tag || isSettled(tag))
}

/** The default scope, given the sentences without suggestions. For an imported gold file, that scope exports the whole file. */
export function defaultExportScope(stored: readonly Sentence[]): ExportScope {
  const pending = stored.filter(
    (sentence) => !isApproved(sentence, 'tags') || LAYERS.some((layer) => isSuggested(sentence, layer)),
  )
  const hasApproved = stored.some((sentence) => isApproved(sentence, 'tags'))
  const hasOnlyGaps = pending.length > 0 && pending.every(isUnapprovedByItsFile)
  return hasOnlyGaps ? 'stored' : hasApproved ? 'approved' : 'all'
}
