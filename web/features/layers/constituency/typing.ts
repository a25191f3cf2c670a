// Text mode. Each keystroke that leaves a valid tree is an edit. Otherwise the last valid tree stays.
import { InputError } from '../../../../core/base/errors'
import { isClosed } from '../../../../core/corpus/new-labels'
import type { Sentence } from '../../../../core/corpus/sentence'
import { setTag } from '../../../../core/corpus/tag-edits'
import { countUses } from '../../../../core/corpus/tagset-edits'
import { replaceForest } from '../../../../core/corpus/tree-edits'
import { type Notation, type ParsedTreeText, readTree, writtenTags } from '../../../../core/drawing/tree-text'
import { printBrackets } from '../../../../core/io/formats/brackets/print'
import { currentProject } from '../../../project/corpus'
import { checkNotRefused } from '../../../workspace/open-sentence'
import { storeTree } from './actions'
import { suggestCompletion } from './completion'
import { t } from './messages'
import { type OpenTree, treeSentence, type TreeTextDraft, useOpenTree } from './open-tree'

export function liveDraft({ draft, key }: OpenTree): TreeTextDraft | undefined {
  return draft?.key === key ? draft : undefined
}

/** Only tags in the tagset are accepted, or every half-typed tag would be added to the tagset. */
function withTypedTags(sentence: Sentence, reading: ParsedTreeText, before: readonly string[]): Sentence {
  const { tags } = currentProject().tagset
  return reading.tags.reduce((tagged, tag, word) => {
    if (tag === before[word]) return tagged
    if (tag === '_' && !tagged.tokens[word].tag) return tagged
    const { en, es } = t.both('unknownTag', { tag })
    if (!tags.some(({ name }) => name === tag)) reading.failAtTag(word, en, es)
    const result = setTag(tagged, word, tag)
    return checkNotRefused(result) ? result : tagged
  }, sentence)
}

function checkClosedLists(before: Sentence, after: Sentence): void {
  const { tagset } = currentProject()
  for (const list of (['phrases', 'roles'] as const).filter((one) => isClosed(tagset, one))) {
    const known = new Set(['', ...tagset[list].map(({ name }) => name), ...countUses([before], list).keys()])
    const tag = [...countUses([after], list).keys()].find((name) => !known.has(name))
    if (tag) throw new InputError({ cause: t.both('unknownTag', { tag }) })
  }
}

export function typeTree(text: string, notation: Notation): void {
  const sentence = treeSentence()
  const { base, tags } = liveDraft(useOpenTree.getState()) ?? { base: sentence, tags: writtenTags(sentence, notation) }
  const keep = (rest: Pick<TreeTextDraft, 'tags' | 'faults'>): void =>
    useOpenTree.setState(({ key }) => ({ draft: { text, key, base, ...rest } }))
  try {
    const reading = readTree(text, notation, sentence)
    const tagged = withTypedTags(sentence, reading, tags)
    const rewritten = replaceForest(base, reading.forest)
    if (!checkNotRefused(rewritten)) return
    const after = { ...tagged, tree: rewritten.tree }
    checkClosedLists(sentence, after)
    if (printBrackets(after) !== printBrackets(sentence)) storeTree(t.both('typed'), after)
    keep({ tags: reading.tags })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    keep({ tags, faults: error.faults })
  }
}

export function discardDraft(): void {
  useOpenTree.setState({ draft: undefined })
}

/** Reformats the text and resumes completion, unless the text still has an error. */
export function finishTyping(): void {
  const state = useOpenTree.getState()
  if (!state.draft || liveDraft(state)?.faults) return
  discardDraft()
  suggestCompletion()
}
