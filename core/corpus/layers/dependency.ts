// A dependency layer gives each word a head and a relation. They are stored in the token's HEAD and DEPREL columns,
// which dependencies.ts renumbers whenever words change, whether or not the project has this layer.
import { hasHeads } from '../dependencies'
import { omit } from '../revise'
import type { Sentence, Token } from '../sentence'
import type { Origin } from '../values'
import type { LayerKind } from './kind'

export interface DependencyArc {
  /** 0 is the root, and words count from 1. */
  readonly head: number
  readonly relation: string
  readonly origin: Origin
}

export function arcOf({ columns, arcOrigin = 'imported' }: Token): DependencyArc | undefined {
  if (columns?.head === undefined) return undefined
  return { head: Number(columns.head), relation: columns.deprel ?? '', origin: arcOrigin }
}

export function withArc(token: Token, arc: DependencyArc | undefined): Token {
  const columns = {
    ...omit(token.columns ?? {}, 'head', 'deprel'),
    ...(arc && { head: String(arc.head) }),
    ...(arc?.relation && { deprel: arc.relation }),
  }
  return {
    ...omit(token, 'columns', 'arcOrigin'),
    ...(Object.keys(columns).length > 0 && { columns }),
    ...(arc && arc.origin !== 'imported' && { arcOrigin: arc.origin }),
  }
}

/** The very sentence, if `map` returns every arc that it is given. */
export function mapArcs(
  sentence: Sentence,
  map: (arc: DependencyArc | undefined, word: number) => DependencyArc | undefined,
): Sentence {
  const tokens = sentence.tokens.map((token, word) => {
    const arc = arcOf(token)
    const mapped = map(arc, word)
    return mapped === arc ? token : withArc(token, mapped)
  })
  return tokens.every((token, word) => token === sentence.tokens[word]) ? sentence : { ...sentence, tokens }
}

const arcsIn = ({ tokens }: Sentence): DependencyArc[] => tokens.flatMap((token) => arcOf(token) ?? [])
const originsIn = (sentence: Sentence): Origin[] => arcsIn(sentence).map(({ origin }) => origin)
const isComplete = ({ tokens }: Sentence): boolean => tokens.every(arcOf)
const blank = (sentence: Sentence): Sentence => mapArcs(sentence, () => undefined)

function mapOrigins(sentence: Sentence, map: (origin: Origin, word: number) => Origin): Sentence {
  return mapArcs(sentence, (arc, word) => {
    const origin = arc && map(arc.origin, word)
    return arc && origin && origin !== arc.origin ? { ...arc, origin } : arc
  })
}

export const dependency: LayerKind = {
  layersIn: (sentence) => (hasHeads(sentence) ? ['dependencies'] : []),
  isComplete,
  whyIncomplete({ tokens }) {
    const word = tokens.find((token) => !arcOf(token))?.form
    return word ? { en: `“${word}” has no head yet.`, es: `«${word}» aún no tiene núcleo.` } : undefined
  },
  isSound: (sentence) => arcsIn(sentence).every(({ head }) => head >= 0 && head <= sentence.tokens.length),
  fingerprint: ({ tokens }) => JSON.stringify(tokens.map(({ columns }) => [columns?.head, columns?.deprel])),
  labelsIn: (sentence) => arcsIn(sentence).flatMap(({ relation }) => relation || []),
  originsIn,
  countCorrections: (sentence) => originsIn(sentence).filter((origin) => origin === 'person').length,

  blank,
  copy: (source, _, target) => mapArcs(target, (_, word) => arcOf(source.tokens[word])),
  mapOrigins: (sentence, _, map) => mapOrigins(sentence, (origin) => map(origin)),
  pin: (sentence, _, pinned) => mapOrigins(sentence, (origin) => (origin === 'imported' ? origin : pinned)),
  withoutSuggestions: (sentence) =>
    originsIn(sentence).every((origin) => origin === 'model') ? blank(sentence) : sentence,
  // Removing an arc would break the tree, so a deleted relation becomes the unspecified one, as a suggestion.
  relabel: (sentence, _, from, to) =>
    mapArcs(sentence, (arc) =>
      arc?.relation !== from ? arc : to ? { ...arc, relation: to } : { ...arc, relation: 'dep', origin: 'model' },
    ),

  isOutdatedBy: () => true,
  // The arcs of the new words, and those that led to a word that is gone, are only guesses.
  followWords(before, after, _, { start, end, count, heir, isSameWord }) {
    return mapOrigins(after, (origin, word) => {
      if (word >= start && word < start + count) {
        return heir && word === heir.to && isSameWord ? (arcOf(before.tokens[heir.from])?.origin ?? 'model') : 'model'
      }
      const head = (arcOf(before.tokens[word < start ? word : word - count + end - start])?.head ?? 0) - 1
      return head >= start && head < end && !(isSameWord && head === heir?.from) ? 'model' : origin
    })
  },
  isCutAt: () => true,
  followSplit: (whole, part, _, { start, end }) =>
    mapOrigins(part, (origin, word) => {
      const head = arcOf(whole.tokens[start + word])?.head ?? 0
      return head > 0 && (head <= start || head > end) ? 'model' : origin
    }),
  survivesJoin: false,
  followJoin: (first, second, joined) =>
    mapOrigins(joined, (origin, word) =>
      second.tokens[word - first.tokens.length]?.columns?.head === '0' ? 'model' : origin,
    ),
}
