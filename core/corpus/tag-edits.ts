import { type Refusal, refuse } from '../base/errors'
import { checkWord, omit, withToken } from './revise'
import { isApproved, type Sentence, type Token } from './sentence'
import type { TreeNode } from './tree'
import type { Origin } from './values'

/** Pins a tag. A full tag or lemma that was suggested for another tag goes, for the model to suggest again. */
export function setTag(sentence: Sentence, index: number, tag: string): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  if (!/^\S+$/.test(tag)) {
    return refuse('A tag cannot be empty or have spaces.', 'Una etiqueta no puede estar vacía ni llevar espacios.')
  }
  const token = sentence.tokens[index]
  // A full tag that contradicts the new short tag is dropped, whatever its origin.
  const stale = token.tag?.value !== tag && !token.fullTag?.value.toUpperCase().startsWith(tag.toUpperCase())
  const kept = stale || (token.tag?.value !== tag && token.fullTag?.origin === 'model') ? omit(token, 'fullTag') : token
  const rest = token.tag?.value !== tag && token.lemma?.origin === 'model' ? omit(kept, 'lemma') : kept
  return withToken(sentence, index, { ...rest, tag: { value: tag, origin: 'person' } })
}

/** Unpins a tag, so that the model may change it. */
export function releaseTag(sentence: Sentence, index: number): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  if (isApproved(sentence, 'tags')) {
    return refuse(
      'The tags are approved. Withdraw the approval first.',
      'Las etiquetas están aprobadas. Retira antes la aprobación.',
    )
  }
  const token = sentence.tokens[index]
  if (!token.tag || token.tag.origin === 'model') return sentence
  return withToken(sentence, index, { ...token, tag: { value: token.tag.value, origin: 'model' } })
}

/** Lets the model replace every suggestion that came from a file, in all layers. */
export function releaseImported(sentence: Sentence): Sentence {
  const { tokens, chunks, tree } = sentence
  return {
    ...sentence,
    tokens: tokens.map(releaseToken),
    ...(chunks && { chunks: chunks.map(release) }),
    ...(tree && { tree: { ...tree, forest: tree.forest.map(releaseNode) } }),
  }
}

function release<Value extends { readonly origin: Origin }>(value: Value): Value {
  return value.origin === 'file' ? { ...value, origin: 'model' } : value
}

function releaseToken(token: Token): Token {
  const { tag, fullTag, lemma, outsideChunks } = token
  return {
    ...(outsideChunks === 'file' ? omit(token, 'outsideChunks') : token),
    ...(tag && { tag: release(tag) }),
    ...(fullTag && { fullTag: release(fullTag) }),
    ...(lemma && { lemma: release(lemma) }),
  }
}

function releaseNode(node: TreeNode): TreeNode {
  return node.kind === 'phrase' ? { ...release(node), children: node.children.map(releaseNode) } : node
}
