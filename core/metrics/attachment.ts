// The scores of the CoNLL 2018 shared task (Zeman et al., 2018), for corpora with the same words.
import { arcOf } from '../corpus/layers/dependency'
import { hasLayer } from '../corpus/layers/kinds'
import { fieldOf } from '../corpus/layers/word-field'
import type { Sentence, Token } from '../corpus/sentence'
import { type Proportion, proportionOf } from './accuracy'

/** Every word counts, punctuation too, and an empty value is a value like any other. */
export interface AttachmentScores {
  readonly uas: Proportion
  /** Subtypes are ignored. */
  readonly las: Proportion
  readonly upos: Proportion
  readonly xpos: Proportion
  /** Only the universal features count, in any order. */
  readonly ufeats: Proportion
  /** Where the gold has no lemma, any is right. */
  readonly lemmas: Proportion
}

const UNIVERSAL_FEATURES = new Set(
  `PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree VerbForm Mood Tense Aspect Voice
  Evident Polarity Person Polite`.split(/\s+/),
)

type Row = Record<keyof AttachmentScores, string>

function rowOf(token: Token, { tagColumn = 'upos' }: Sentence): Row {
  const column = (name: 'upos' | 'xpos' | 'feats'): string =>
    (name === tagColumn ? token.tag?.value : (fieldOf(token, `word:${name}`)?.value ?? token.columns?.[name])) ?? ''
  const arc = arcOf(token)
  const features = column('feats').split('|')
  return {
    uas: String(arc?.head),
    las: `${arc?.head} ${arc?.relation.split(':')[0]}`,
    upos: column('upos'),
    xpos: column('xpos'),
    ufeats: String(features.filter((feature) => UNIVERSAL_FEATURES.has(feature.split('=')[0])).sort()),
    lemmas: token.lemma?.value ?? '',
  }
}

/** Scores the sentences in which the gold has a head for every word. Undefined if there are none, or no predicted arcs. */
export function scoreAttachment(
  gold: readonly Sentence[],
  predicted: readonly Sentence[],
): AttachmentScores | undefined {
  if (!predicted.some(({ tokens }) => tokens.some(arcOf))) return undefined
  const pairs = gold.flatMap((sentence, at) =>
    hasLayer(sentence, 'dependencies')
      ? sentence.tokens.map((token, word) => [rowOf(token, sentence), rowOf(predicted[at].tokens[word], predicted[at])])
      : [],
  )
  if (pairs.length === 0) return undefined
  const score = (key: keyof Row): Proportion => {
    const right = pairs.filter(([wanted, given]) => wanted[key] === given[key] || (key === 'lemmas' && !wanted.lemmas))
    return proportionOf(right.length, pairs.length)
  }
  return {
    uas: score('uas'),
    las: score('las'),
    upos: score('upos'),
    xpos: score('xpos'),
    ufeats: score('ufeats'),
    lemmas: score('lemmas'),
  }
}
