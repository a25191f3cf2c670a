import { type KindName, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { attributesOf } from './attributes'
import { literally } from './cql-syntax'

/** What is typed for the word and for each layer. `*` stands for any characters, and `|` separates alternatives. */
export type SimpleQuery = Readonly<Partial<Record<'word' | LayerId, string>>>

function patternOf(typed: string): string {
  if (typed === '|') return literally(typed)
  return typed.replace(/[^*|]+|\*/g, (piece) => (piece === '*' ? '.*' : literally(piece)))
}

/** The same query in CQL. Several values in a word field, with spaces between, are those of successive words. */
export function toCql(query: SimpleQuery, layers: readonly LayerDefinition[]): string {
  const filled = attributesOf(layers).flatMap(({ name, layer }) => {
    const typed = query[layer.id]?.trim()
    // Capitals count in labels, and in no other text.
    const isText = layer.values === 'text' && layer.id !== 'fullTags'
    return typed ? { name, typed, kind: kindNameOf(layer.id), flags: isText ? '%c' : '', values: layer.values } : []
  })
  const ofKind = (...kinds: KindName[]): typeof filled => filled.filter(({ kind }) => kinds.includes(kind))
  const ofWords = [
    { name: 'word', typed: query.word ?? '', flags: '%c', values: 'text' },
    ...ofKind('word', 'dependency'),
  ].map(({ name, typed, flags, values }) =>
    (typed.match(/\S+/g) ?? []).map((value) =>
      values === 'features'
        ? `${name}="(.*\\|)?(.*=)?(${patternOf(value)})(\\|.*)?"`
        : `${name}="${patternOf(value)}"${flags}`,
    ),
  )
  const ofSpans = ofKind('spans').map(({ name, typed }) => `${name}="${typed === '*' ? '.+' : patternOf(typed)}"`)
  const ofSentence = ofKind('sentence').map(
    ({ name, typed }) => `${name}=".*(${typed === '*' ? '.' : patternOf(typed)}).*"%c`,
  )
  const length = Math.max(...ofWords.map((tests) => tests.length))
  if (length === 0 && ofSpans.length === 0) return ofSentence.length > 0 ? `<s ${ofSentence.join(' & ')}/>` : ''
  if (length === 0 && ofSpans.length === 1) return `<${[...ofSpans, ...ofSentence].join(' & ')}/>`
  return Array.from({ length: length || 1 }, (_, at) => {
    return `[${[...ofWords.flatMap((tests) => tests[at] ?? []), ...ofSpans, ...ofSentence].join(' & ')}]`
  }).join(' ')
}
