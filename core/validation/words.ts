// A sentence as the rules read it: CoNLL-U's columns, whether or not they have been lifted into layers.
import { arcOf } from '../corpus/layers/dependency'
import { fieldOf } from '../corpus/layers/word-field'
import type { Sentence } from '../corpus/sentence'
import { type Conventions, withoutSubtype } from './conventions'

export const ROOT = -1

export interface Word {
  readonly index: number
  readonly form: string
  /** Each of these is empty where the word has no value. */
  readonly lemma: string
  readonly upos: string
  readonly feats: string
  readonly relation: string
  /** The relation without its subtype. */
  readonly type: string
  /** An index, or `ROOT`. */
  readonly head?: number
  readonly children: Word[]
}

export function readWords({ tokens, tagColumn }: Sentence, conventions: Conventions): Word[] {
  const tagsAreUpos = conventions.hasUniversalTags && tagColumn !== 'xpos'
  const words = tokens.map((token, index): Word => {
    const arc = conventions.hasDependencies ? arcOf(token) : undefined
    return {
      index,
      form: token.form,
      lemma: token.lemma?.value ?? '',
      upos: fieldOf(token, 'word:upos')?.value ?? (tagsAreUpos ? token.tag?.value : token.columns?.upos) ?? '',
      feats: fieldOf(token, 'word:feats')?.value ?? token.columns?.feats ?? '',
      relation: arc?.relation ?? '',
      type: withoutSubtype(arc?.relation ?? ''),
      head: arc && arc.head - 1,
      children: [],
    }
  })
  for (const word of words) headOf(words, word)?.children.push(word)
  return words
}

export function headOf(words: readonly Word[], { head }: Word): Word | undefined {
  return head === undefined ? undefined : words[head]
}

export function featureOf({ feats }: Word, name: string): string | undefined {
  return feats
    .split('|')
    .find((feature) => feature.startsWith(`${name}=`))
    ?.slice(name.length + 1)
}

export const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' ').filter(Boolean))
