// The small steps that every edit of a sentence is made of.
import { type Refusal, refuse } from '../base/errors'
import type { Note, Sentence, Token } from './sentence'
import type { Span } from './values'

/** A copy without the keys. An absent key and an undefined one must not make two versions of one stored value. */
export function omit<Value extends object, Key extends keyof Value>(value: Value, ...keys: Key[]): Omit<Value, Key> {
  const copy = { ...value }
  for (const key of keys) Reflect.deleteProperty(copy, key)
  return copy
}

/** A copy without the keys that are undefined. */
export function compact<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value
}

export function withToken(sentence: Sentence, index: number, token: Token): Sentence {
  return { ...sentence, tokens: sentence.tokens.with(index, token) }
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end
}

export function checkSpan({ tokens }: Sentence, { start, end }: Span): Refusal | undefined {
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start < end && end <= tokens.length) return
  return refuse('Select one or more words of the sentence.', 'Selecciona una o más palabras de la oración.')
}

export function checkWord(sentence: Sentence, index: number): Refusal | undefined {
  return checkSpan(sentence, { start: index, end: index + 1 })
}

/** Several notes as one, flagged if any was. */
export function joinNotes(notes: readonly (Note | undefined)[]): Note | undefined {
  const present = notes.filter((note) => note !== undefined)
  if (present.length < 2) return present[0]
  const text = present.flatMap((note) => note.text || []).join('\n')
  return present.some(({ flagged }) => flagged) ? { text, flagged: true } : { text }
}

/** A list, or nothing in place of an empty one. */
export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined
}

/** A copy with one entry set or removed, or nothing in place of an empty record. */
export function withEntry<Key extends string, Value>(
  record: Readonly<Partial<Record<Key, Value>>> | undefined,
  key: Key,
  value: Value | undefined,
): Partial<Record<Key, Value>> | undefined {
  const entries = compact({ ...record, [key]: value }) as Partial<Record<Key, Value>>
  return Object.keys(entries).length > 0 ? entries : undefined
}
