// Where the values of a layer stand among the columns that came with a file: in a CoNLL-U column, MISC or a table's column.
import { type LayerId, layerName } from '../corpus/layers/layer'
import { omit, withEntry } from '../corpus/revise'
import type { Sentence, Token } from '../corpus/sentence'
import { miscField, miscKeyOf, withoutMiscField } from './formats/conllu/misc-fields'

/** The word fields that have a column of their own in CoNLL-U. */
export const CONLLU_FIELDS: readonly LayerId[] = ['word:upos', 'word:xpos', 'word:feats']

/** The heading in a key such as `column4:gloss`, or else the key itself. */
export const headingOf = (key: string): string => key.slice(key.indexOf(':') + 1)

/** A layer's name has no spaces, bars or equals signs. */
export const nameFromHeading = (heading: string): string => heading.replace(/[\s=|]+/g, '_')

export function withColumn(token: Token, key: string, value: string | undefined): Token {
  if (token.columns?.[key] === value) return token
  const columns = withEntry(token.columns, key, value) as Token['columns']
  return columns ? { ...token, columns } : omit(token, 'columns')
}

export interface RawColumn {
  readonly values: readonly (string | undefined)[]
  /** Gives a word that no longer holds its raw value. */
  readonly clear: (token: Token) => Token
}

export function columnAt({ tokens }: Sentence, key: string): RawColumn {
  return { values: tokens.map(({ columns }) => columns?.[key]), clear: (token) => withColumn(token, key, undefined) }
}

export function tableColumnsOf({ tokens }: Sentence): string[] {
  const keys = new Set<string>()
  for (const { columns } of tokens) for (const key in columns) if (key.startsWith('column')) keys.add(key)
  return [...keys]
}

export function inColumnOrder(keys: Iterable<string>): string[] {
  const columnNumber = (key: string): number => parseInt(key.slice('column'.length))
  return [...keys].sort((a, b) => columnNumber(a) - columnNumber(b))
}

export function tableColumnOf(sentence: Sentence, id: LayerId): RawColumn | undefined {
  const names = [nameFromHeading(id), nameFromHeading(layerName(id))]
  const key = tableColumnsOf(sentence).find((one) => names.includes(nameFromHeading(headingOf(one))))
  return key ? columnAt(sentence, key) : undefined
}

/** The raw column of the layer's name, if any word has a value there. */
export function rawColumnOf(sentence: Sentence, id: LayerId): RawColumn | undefined {
  const name = layerName(id)
  if (CONLLU_FIELDS.includes(id) && name !== sentence.tagColumn) {
    const own = columnAt(sentence, name)
    if (own.values.some(Boolean)) return own
  }
  const key = miscKeyOf(id)
  const values = sentence.tokens.map(({ columns }) => miscField(columns?.misc, key))
  if (!values.some(Boolean)) return tableColumnOf(sentence, id)
  return {
    values,
    clear: (token) => withColumn(token, 'misc', withoutMiscField(token.columns?.misc ?? '', key) || undefined),
  }
}
