// Tagging accuracy by tag, by kind of word and by ambiguity class: the set of tags that a word has in training.
import { type Sentence, tagsOf } from '../corpus/sentence'
import { type Accuracy, type Proportion, proportionOf, scoreValues } from './accuracy'
import { type LabelScore, precisionRecall } from './spans'

/** Each word of a training corpus, exactly as written, with its tags in order. */
export type Vocabulary = ReadonlyMap<string, readonly string[]>

/** For each sentence and each of its words, the tags that it had in training: none if it is unknown. */
export type AmbiguityClasses = readonly (readonly (readonly string[])[])[]

export const WORD_KINDS = {
  known: (tags) => tags.length > 0,
  unambiguous: (tags) => tags.length === 1,
  ambiguous: (tags) => tags.length > 1,
  unknown: (tags) => tags.length === 0,
} satisfies Record<string, (tags: readonly string[]) => boolean>

export type WordKind = keyof typeof WORD_KINDS

export interface ClassScore extends Proportion {
  readonly tags: readonly string[]
}

export interface TagScore extends Accuracy {
  /** Commonest first. */
  readonly byTag: readonly LabelScore[]
  /** `words` and `byClass` need the training vocabulary. */
  readonly words?: Readonly<Record<WordKind, Proportion>>
  /** The classes of ambiguous words, those with most errors first. */
  readonly byClass?: readonly ClassScore[]
}

const UNKNOWN: readonly string[] = []

export function vocabularyOf(training: readonly Sentence[]): Vocabulary {
  const vocabulary = new Map<string, readonly string[]>()
  for (const { tokens } of training) {
    for (const { form, tag } of tokens) {
      const tags = vocabulary.get(form) ?? UNKNOWN
      if (tag && !tags.includes(tag.value)) vocabulary.set(form, [...tags, tag.value].sort())
    }
  }
  return vocabulary
}

export function ambiguityClassesIn({ tokens }: Sentence, vocabulary: Vocabulary): (readonly string[])[] {
  return tokens.map(({ form }) => vocabulary.get(form) ?? UNKNOWN)
}

function scoreEachTag(wanted: readonly string[], given: readonly string[]): LabelScore[] {
  const counts = new Map<string, { right: number; missed: number; wrong: number }>()
  const count = (tag: string, kind: 'right' | 'missed' | 'wrong'): void => {
    const entry = counts.get(tag) ?? { right: 0, missed: 0, wrong: 0 }
    entry[kind]++
    counts.set(tag, entry)
  }
  wanted.forEach((tag, index) => {
    if (!tag) return
    count(tag, tag === given[index] ? 'right' : 'missed')
    if (given[index] && tag !== given[index]) count(given[index], 'wrong')
  })
  const scores = [...counts].map(([label, { right, missed, wrong }]) => ({
    label,
    ...precisionRecall(right, missed, wrong),
  }))
  return scores.sort((a, b) => b.gold - a.gold)
}

function scoreEachClass(wanted: readonly string[], given: readonly string[], classes: AmbiguityClasses): ClassScore[] {
  const counts = new Map<string, { tags: readonly string[]; correct: number; total: number }>()
  classes.flat().forEach((tags, index) => {
    if (!wanted[index]) return
    const key = tags.join('\n')
    const entry = counts.get(key) ?? { tags, correct: 0, total: 0 }
    entry.total++
    if (wanted[index] === given[index]) entry.correct++
    counts.set(key, entry)
  })
  const scores = [...counts.values()].map(({ tags, correct, total }) => ({ tags, ...proportionOf(correct, total) }))
  return scores.sort((a, b) => b.total - b.correct - (a.total - a.correct) || b.total - a.total)
}

/** The two corpora must have the same words. */
export function scoreTags(
  gold: readonly Sentence[],
  predicted: readonly Sentence[],
  classes?: AmbiguityClasses,
): TagScore {
  const [wanted, given] = [gold, predicted].map((corpus) => corpus.flatMap(tagsOf))
  const score = { ...scoreValues(wanted, given), byTag: scoreEachTag(wanted, given) }
  if (!classes) return score
  const all = scoreEachClass(wanted, given, classes)
  const among = (kind: WordKind): Proportion => {
    const members = all.filter(({ tags }) => WORD_KINDS[kind](tags))
    const sum = (key: 'correct' | 'total'): number => members.reduce((total, member) => total + member[key], 0)
    return proportionOf(sum('correct'), sum('total'))
  }
  return {
    ...score,
    words: {
      known: among('known'),
      unambiguous: among('unambiguous'),
      ambiguous: among('ambiguous'),
      unknown: among('unknown'),
    },
    byClass: all.filter(({ tags }) => WORD_KINDS.ambiguous(tags)),
  }
}
