// Changes to a tagset that reach into the corpus. Each is one edit, so one undo takes all of it back.
import { withdraw, withdrawKeepingValues } from './approval'
import type { SentenceChange } from './edit'
import { labelsInList, withLabelsInList } from './label-lists'
import { relabelRole, rolesIn } from './layers/constituency'
import { kindOf } from './layers/kinds'
import { kindNameOf, type LayerId } from './layers/layer'
import type { Setup } from './project'
import { omit } from './revise'
import type { Sentence, Token } from './sentence'
import { LABEL_LISTS, type ListId, type PastRelabelling, type Relabelling, type Tagset } from './tagset'
import { LabelTranslation, relabellingsOf } from './tagset-renames'
import { tagCategoryOf, withShortForm } from './tagsets/positional'

export const layerOfList = (list: ListId): LayerId => (list === 'phrases' || list === 'roles' ? 'tree' : list)

/** How many words carry each tag, and how many chunks or phrases each label or role. */
export function countUses(sentences: readonly Sentence[], list: ListId): Map<string, number> {
  const counts = new Map<string, number>()
  const id = layerOfList(list)
  for (const sentence of sentences) {
    const names = list === 'roles' ? rolesIn(sentence) : kindOf(id).labelsIn(sentence, id)
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  return counts
}

export type { Relabelling }

function retag(sentence: Sentence, tagset: Tagset, { from, to, isMerge }: PastRelabelling): Sentence {
  const retagged = (token: Token): Token => {
    const { tag, fullTag } = token
    if (tag?.value !== from) return token
    if (!to) return omit(token, 'tag', 'fullTag')
    const renamed = { ...token, tag: { ...tag, value: to } }
    if (!isMerge || !fullTag || !tagCategoryOf(tagset, fullTag.value)) return renamed
    return { ...renamed, fullTag: { ...fullTag, value: withShortForm(tagset, fullTag.value, to) } }
  }
  // A sentence with a word untagged is no longer approved, but its other tags stay a person's.
  const open = to ? sentence : withdrawKeepingValues(sentence, ['tags'])
  return { ...open, tokens: open.tokens.map(retagged) }
}

/** The very sentence, if it does not use the label. */
export function relabelSentence(sentence: Sentence, tagset: Tagset, change: PastRelabelling): Sentence {
  const { list, from, to } = change
  if (!countUses([sentence], list).has(from)) return sentence
  if (list === 'tags') return retag(sentence, tagset, change)
  if (list === 'roles') return relabelRole(sentence, from, to)
  const id = layerOfList(list)
  // A word that loses its value must be checked again. A span that goes leaves nothing open.
  const leavesGap = !to && ['word', 'dependency'].includes(kindNameOf(id))
  const result = kindOf(id).relabel(leavesGap ? withdrawKeepingValues(sentence, [id]) : sentence, id, from, to)
  const hasLostRoot = (result.tree?.forest.length ?? 0) > (sentence.tree?.forest.length ?? 0)
  return hasLostRoot ? withdraw(result, [id]) : result
}

/** Renames, merges or deletes a label in its list and in the sentences. */
export function relabelSetup<Given extends Setup>(
  setup: Given,
  sentences: readonly Sentence[],
  { list, from, to }: Relabelling<ListId>,
): { setup: Given; sentences: SentenceChange[] } {
  if (from === to) return { setup, sentences: [] }
  const { tagset } = setup
  const old = labelsInList(setup, list)
  const isMerge = old.some(({ name }) => name === to)
  const labels = old.flatMap((label) => (label.name !== from ? label : to && !isMerge ? { ...label, name: to } : []))
  const renamed = { ...tagset.renamed, [list]: new LabelTranslation(tagset, list, old).after(from, to, isMerge) }
  // A label that the corpus has and the list lacks is merged with too, so that the step is never reversed.
  const step = { list, from, to, isMerge: isMerge || countUses(sentences, list).has(to) }
  const relabellings = [...relabellingsOf(tagset), step]
  return {
    setup: withLabelsInList({ ...setup, tagset: { ...tagset, renamed, relabellings } }, list, labels),
    sentences: sentences
      .map((before) => ({ before, after: relabelSentence(before, tagset, step) }))
      .filter(({ before, after }) => before !== after),
  }
}

/** `relabelSetup` for a list of the tagset. */
export function relabel(
  tagset: Tagset,
  sentences: readonly Sentence[],
  change: Relabelling,
): { tagset: Tagset; sentences: SentenceChange[] } {
  const result = relabelSetup({ language: 'und', tagset }, sentences, change)
  return { tagset: result.setup.tagset, sentences: result.sentences }
}

/** `next` in place of the tagset. A label that it lacks stays if the corpus uses it, and is otherwise deleted. */
export function replaceTagset(tagset: Tagset, next: Tagset, sentences: readonly Sentence[]): Tagset {
  return LABEL_LISTS.reduce<Tagset>(
    (result, list) => {
      const uses = countUses(sentences, list)
      const lacking = tagset[list].filter(({ name }) => !next[list].some((other) => other.name === name))
      const kept = lacking.filter(({ name }) => uses.has(name)).map((label) => omit(label, 'key'))
      const { renamed } = lacking
        .filter(({ name }) => !uses.has(name))
        .reduce<Tagset>((rest, { name }) => relabel(rest, [], { list, from: name, to: '' }).tagset, {
          ...result,
          [list]: tagset[list],
        })
      return { ...result, [list]: [...next[list], ...kept], ...(renamed && { renamed }) }
    },
    {
      ...next,
      ...(tagset.renamed && { renamed: tagset.renamed }),
      ...((tagset.renamed ?? tagset.relabellings) && { relabellings: relabellingsOf(tagset) }),
    },
  )
}
