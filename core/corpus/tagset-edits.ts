// Changes to a tagset that reach into the corpus. Each is one edit, so one undo takes all of it back.
import { withdraw, withdrawKeepingValues } from './approval'
import type { SentenceChange } from './edit'
import { relabelRole, rolesIn } from './layers/constituency'
import { kindOf } from './layers/kinds'
import { omit } from './revise'
import type { Sentence, Token } from './sentence'
import { LABEL_LISTS, type LabelList, type PastRelabelling, type Relabelling, type Tagset } from './tagset'
import { LabelTranslation, relabellingsOf } from './tagset-renames'
import { tagCategoryOf, withShortForm } from './tagsets/positional'

const LAYER_OF_LIST = { tags: 'tags', chunks: 'chunks', phrases: 'tree', roles: 'tree' } as const

/** How many words carry each tag, and how many chunks or phrases each label or role. */
export function countUses(sentences: readonly Sentence[], list: LabelList): Map<string, number> {
  const counts = new Map<string, number>()
  const id = LAYER_OF_LIST[list]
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
  const id = LAYER_OF_LIST[list]
  const result = kindOf(id).relabel(sentence, id, from, to)
  const hasLostRoot = (result.tree?.forest.length ?? 0) > (sentence.tree?.forest.length ?? 0)
  return hasLostRoot ? withdraw(result, [id]) : result
}

export function relabel(
  tagset: Tagset,
  sentences: readonly Sentence[],
  change: Relabelling,
): { tagset: Tagset; sentences: SentenceChange[] } {
  const { list, from, to } = change
  if (from === to) return { tagset, sentences: [] }
  const isMerge = tagset[list].some(({ name }) => name === to)
  const labels = tagset[list].flatMap((label) =>
    label.name !== from ? label : to && !isMerge ? { ...label, name: to } : [],
  )
  const renamed = { ...tagset.renamed, [list]: new LabelTranslation(tagset, list).after(from, to, isMerge) }
  // A label that the corpus has and the tagset lacks is merged with too, so that the step is never reversed.
  const step = { list, from, to, isMerge: isMerge || countUses(sentences, list).has(to) }
  return {
    tagset: { ...tagset, [list]: labels, renamed, relabellings: [...relabellingsOf(tagset), step] },
    sentences: sentences
      .map((before) => ({ before, after: relabelSentence(before, tagset, step) }))
      .filter(({ before, after }) => before !== after),
  }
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
    { ...next, ...(tagset.renamed && { renamed: tagset.renamed, relabellings: relabellingsOf(tagset) }) },
  )
}
