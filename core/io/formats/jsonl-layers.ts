// The fields of a JSON Lines record for features, dependencies and the layers that users define.
import * as v from 'valibot'
import { type Bilingual, excerpt } from '../../base/errors'
import { arcOf, mapArcs } from '../../corpus/layers/dependency'
import { kindOf, layersIn } from '../../corpus/layers/kinds'
import { isLayerId, type LayerId, layerName } from '../../corpus/layers/layer'
import { sentenceFieldOf, withSentenceField } from '../../corpus/layers/sentence-field'
import { inSpanOrder, spansOf, withSpans } from '../../corpus/layers/spans'
import { fieldValues, mapField } from '../../corpus/layers/word-field'
import type { Sentence } from '../../corpus/sentence'
import type { ReadContext, WriteOptions } from './format'
import { checkLength, fail, index, spanList, text, values } from './jsonl-values'
import { statusesOf } from './status'
import { sentenceFieldsIn } from './written-layers'

const FEATURES = 'word:feats'

/** An object as pairs of a layer's id and its value. `v.record` would drop a layer named `constructor`. */
function byLayer<Value>(
  kind: string,
  value: v.GenericSchema<unknown, Value>,
): v.GenericSchema<unknown, [LayerId, Value][]> {
  return v.pipe(
    v.custom<object>((input) => typeof input === 'object' && input !== null && !Array.isArray(input)),
    v.transform((input) => Object.entries(input).map(([name, inner]): unknown => [`${kind}:${name}`, inner])),
    v.array(v.tuple([v.custom<LayerId>((id) => isLayerId(String(id))), value])),
  )
}

export const LAYER_ENTRIES = {
  features: values,
  heads: v.nullish(v.array(v.nullable(index))),
  relations: values,
  wordFields: v.nullish(byLayer('word', values)),
  spanLayers: v.nullish(byLayer('spans', spanList)),
  sentenceFields: v.nullish(byLayer('sentence', text)),
}
type Entry = v.InferOutput<v.ObjectSchema<typeof LAYER_ENTRIES, undefined>>

const STRINGS = { en: 'a list of strings', es: 'una lista de cadenas' }
const byName = (en: string, es: string): Bilingual => ({
  en: `an object that gives each name, without spaces, “=” or “|”, ${en}`,
  es: `un objeto que dé a cada nombre, sin espacios, «=» ni «|», ${es}`,
})

export const EXPECTED_LAYERS: Record<keyof Entry, Bilingual> = {
  features: STRINGS,
  heads: { en: 'a list of whole numbers', es: 'una lista de números enteros' },
  relations: STRINGS,
  wordFields: byName(STRINGS.en, STRINGS.es),
  spanLayers: byName('a list of [label, start, end]', 'una lista de [etiqueta, inicio, fin]'),
  sentenceFields: byName('a string', 'una cadena'),
}

function withArcs(sentence: Sentence, { heads, relations }: Entry, { origin }: ReadContext): Sentence {
  const { length } = sentence.tokens
  checkLength(heads, 'heads', length)
  checkLength(relations, 'relations', length)
  if (!heads) return relations ? fail('“relations” needs “heads”', '«relations» necesita «heads»') : sentence
  return mapArcs(sentence, (_, word) => {
    const head = heads[word]
    if (head === null) return undefined
    if (head >= 0 && head <= length) return { head, relation: relations?.[word] ?? '', origin }
    return fail(`the head ${head} is not between 0 and ${length}`, `el núcleo ${head} no está entre 0 y ${length}`)
  })
}

export function withEntryLayers(given: Sentence, entry: Entry, context: ReadContext): Sentence {
  let sentence = withArcs(given, entry, context)
  const features = entry.features?.map((value) => (value === '_' ? null : value))
  checkLength(features, 'features', given.tokens.length)
  for (const [id, list] of [[FEATURES, features] as const, ...(entry.wordFields ?? [])]) {
    if (!list) continue
    checkLength(list, layerName(id), given.tokens.length)
    sentence = mapField(sentence, id, (_, word) => (list[word] ? context.decide(list[word]) : undefined))
    // A field that is listed with no value is known to be empty.
    sentence = { ...sentence, approved: { ...sentence.approved, [id]: 'imported' } }
  }
  for (const [id, list] of entry.spanLayers ?? []) {
    const spans = list.map(([label, start, end]) => ({ label, start, end })).sort(inSpanOrder)
    sentence = withSpans(sentence, id, spans, context.origin)
    if (spans.every(({ start }) => start >= 0) && kindOf(id).isSound(sentence, id)) continue
    const name = excerpt(layerName(id))
    fail(
      `a span of “${name}” is empty, lies outside the words, or crosses or repeats another`,
      `un tramo de «${name}» está vacío, queda fuera de las palabras, o cruza o repite otro`,
    )
  }
  for (const [id, value] of entry.sentenceFields ?? []) sentence = withSentenceField(sentence, id, value)
  return sentence
}

/** Heads that are still raw columns are left out, as are raw features, since release 0.1.0 wrote neither. */
function writesArcs(sentence: Sentence, { layers = [] }: WriteOptions): boolean {
  return layers.some(({ id }) => id === 'dependencies') || statusesOf(sentence).some(([id]) => id === 'dependencies')
}

export function layerEntriesOf(sentence: Sentence, options: WriteOptions): Record<keyof Entry, unknown> {
  const { tokens } = sentence
  const present = layersIn(sentence)
  const named = (ids: readonly LayerId[], kind: string, valueOf: (id: LayerId) => unknown): object | undefined => {
    const own = ids.filter((id) => id.startsWith(`${kind}:`) && id !== FEATURES && present.includes(id))
    return own.length > 0 ? Object.fromEntries(own.map((id) => [layerName(id), valueOf(id)])) : undefined
  }
  const arcs = writesArcs(sentence, options) ? tokens.map(arcOf) : []
  return {
    features: present.includes(FEATURES) ? fieldValues(sentence, FEATURES).map((value) => value || '_') : undefined,
    heads: arcs.some(Boolean) ? arcs.map((arc) => arc?.head ?? null) : undefined,
    relations: arcs.some((arc) => arc?.relation) ? arcs.map((arc) => arc?.relation || null) : undefined,
    wordFields: named(present, 'word', (id) => fieldValues(sentence, id).map((value) => value || null)),
    spanLayers: named(present, 'spans', (id) =>
      spansOf(sentence, id)?.map(({ label, start, end }) => [label, start, end]),
    ),
    sentenceFields: named(sentenceFieldsIn(options), 'sentence', (id) => sentenceFieldOf(sentence, id)),
  }
}
