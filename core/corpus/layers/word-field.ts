// A word field gives each word a label, a bundle of features or free text. The values are stored on the tokens.
import { omit, withEntry } from '../revise'
import type { Sentence, Token } from '../sentence'
import type { Decision, Origin } from '../values'
import type { LayerKind, WordChange } from './kind'
import { approvedWith, type LayerId } from './layer'

const PROPERTIES = { tags: 'tag', fullTags: 'fullTag', lemmas: 'lemma' } as const
const hasProperty = (id: LayerId): id is keyof typeof PROPERTIES => id in PROPERTIES

/** An empty value that a person set says that the word has none, which a model must respect. */
export function fieldOf(token: Token, id: LayerId): Decision | undefined {
  return hasProperty(id) ? token[PROPERTIES[id]] : token.fields?.[id]
}

export function withField(token: Token, id: LayerId, decision: Decision | undefined): Token {
  if (decision === fieldOf(token, id)) return token
  if (hasProperty(id)) return decision ? { ...token, [PROPERTIES[id]]: decision } : omit(token, PROPERTIES[id])
  const fields = withEntry(token.fields, id, decision)
  return fields ? { ...token, fields } : omit(token, 'fields')
}

/** Each word's value, with an empty string where it has none. */
export function fieldValues({ tokens }: Sentence, id: LayerId): string[] {
  return tokens.map((token) => fieldOf(token, id)?.value ?? '')
}

/** The very sentence, if no value changes. */
export function mapField(
  sentence: Sentence,
  id: LayerId,
  map: (decision: Decision | undefined, word: number) => Decision | undefined,
): Sentence {
  const tokens = sentence.tokens.map((token, word) => withField(token, id, map(fieldOf(token, id), word)))
  return tokens.every((token, word) => token === sentence.tokens[word]) ? sentence : { ...sentence, tokens }
}

function originsIn({ tokens }: Sentence, id: LayerId): Origin[] {
  return tokens.flatMap((token) => fieldOf(token, id)?.origin ?? [])
}

function mapOrigins(sentence: Sentence, id: LayerId, map: (origin: Origin) => Origin): Sentence {
  return mapField(sentence, id, (decision) => {
    const origin = decision && map(decision.origin)
    return decision && origin && origin !== decision.origin ? { value: decision.value, origin } : decision
  })
}

function mergedWordsAgree(sentence: Sentence, id: LayerId, { start, end }: WordChange): boolean {
  return new Set(fieldValues(sentence, id).slice(start, end)).size === 1
}

/** The pieces of a split word have no value. Merged words keep their head's, as a suggestion unless they agreed. */
function inheritedValue(sentence: Sentence, id: LayerId, change: WordChange): Decision | undefined {
  const decision = change.heir && fieldOf(sentence.tokens[change.heir.from], id)
  if (!decision || change.isSameWord) return decision
  if (change.count > 1 || approvedWith(id) !== id) return undefined
  return mergedWordsAgree(sentence, id, change) ? decision : { value: decision.value, origin: 'model' }
}

export const wordField: LayerKind = {
  layersIn({ tokens }) {
    const own = (['tags', 'fullTags', 'lemmas'] as const).filter((id) => tokens.some((token) => fieldOf(token, id)))
    return [...own, ...new Set(tokens.flatMap(({ fields }) => (fields ? (Object.keys(fields) as LayerId[]) : [])))]
  },
  // Every word needs a tag. Other fields may be empty, as a gloss is on punctuation.
  isComplete: ({ tokens, approved }, id) =>
    id === 'tags' ? tokens.every(({ tag }) => tag) : !!approved?.[id] || tokens.some((token) => fieldOf(token, id)),
  whyIncomplete({ tokens }, id) {
    const word = id === 'tags' && tokens.find(({ tag }) => !tag)?.form
    return word ? { en: `“${word}” has no tag yet.`, es: `«${word}» aún no tiene etiqueta.` } : undefined
  },
  isSound: () => true,
  fingerprint: (sentence, id) => JSON.stringify(fieldValues(sentence, id)),
  labelsIn: (sentence, id) => fieldValues(sentence, id).filter(Boolean),
  originsIn,
  countCorrections: (sentence, id) => originsIn(sentence, id).filter((origin) => origin === 'person').length,

  blank: (sentence, id) => mapField(sentence, id, () => undefined),
  copy: (source, id, target, targetId = id) =>
    mapField(target, targetId, (_, word) => fieldOf(source.tokens[word], id)),
  mapOrigins,
  pin: (sentence, id, pinned) => mapOrigins(sentence, id, (origin) => (origin === 'imported' ? origin : pinned)),
  withoutSuggestions: (sentence, id) =>
    mapField(sentence, id, (decision) => (decision?.origin === 'model' ? undefined : decision)),
  relabel: (sentence, id, from, to) =>
    mapField(sentence, id, (decision) =>
      decision?.value !== from ? decision : to ? { ...decision, value: to } : undefined,
    ),

  isOutdatedBy: (sentence, id, change) =>
    approvedWith(id) === id &&
    (change.count > 1 || (change.count === 1 && !change.isSameWord && !mergedWordsAgree(sentence, id, change))),
  followWords: (before, after, id, change) =>
    mapField(after, id, (decision, word) => (word === change.heir?.to ? inheritedValue(before, id, change) : decision)),
  isCutAt: () => false,
  followSplit: (_, part) => part,
  survivesJoin: true,
  followJoin: (_first, _second, joined) => joined,
}
