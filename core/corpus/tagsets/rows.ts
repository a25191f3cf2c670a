// The built-in tagsets are written as tables, one row for each tag or label.
import type { Bilingual } from '../../base/errors'
import type { Attribute, Category, LabelDefinition, TagDefinition, Tagset } from '../tagset'

type TagRow = readonly [name: string, upos: string, en: string, es: string, example: string, closed?: 'closed']
type LabelRow = readonly [name: string, en: string, es: string, key?: string]

/** Example words by language, under the tag's name and English meaning. */
const EXAMPLES = new Map<string, Readonly<Record<string, string | undefined>>>()

/** Release 0.1.0 wrote the examples into the meanings. Gives the plain meaning for each such text. */
const PLAIN_MEANINGS = new Map<string, string>()

/** A row's examples are in the `languages` given, separated by `|`. */
export function defineTags(languages: readonly string[], rows: readonly TagRow[]): TagDefinition[] {
  return rows.map(([name, upos, en, es, example, closed]) => {
    const parts = example.split('|')
    EXAMPLES.set(`${name} ${en}`, Object.fromEntries(languages.map((language, at) => [language, parts[at]])))
    for (const meaning of [en, es]) PLAIN_MEANINGS.set(`${meaning} (${parts.join(', ')})`, meaning)
    return { name, upos, meaning: { en, es }, ...(closed && { closed: true }) }
  })
}

/** Example words for a built-in tag, if Glosa has any in this language. */
export function examplesOf({ name, meaning }: LabelDefinition, language: string): string | undefined {
  return EXAMPLES.get(`${name} ${meaning?.en}`)?.[language.split('-')[0]] || undefined
}

/** Takes the examples out of built-in meanings that an earlier release stored. With none, it is the same object. */
export function withPlainMeanings(tagset: Tagset): Tagset {
  const plain = (text: string): string => PLAIN_MEANINGS.get(text) ?? text
  const tags = tagset.tags.map((tag) => {
    const { en = '', es = '' } = tag.meaning ?? {}
    return plain(en) === en && plain(es) === es ? tag : { ...tag, meaning: { en: plain(en), es: plain(es) } }
  })
  return tags.every((tag, at) => tag === tagset.tags[at]) ? tagset : { ...tagset, tags }
}

export function defineLabels(rows: readonly LabelRow[]): LabelDefinition[] {
  return rows.map(([name, en, es, key]) => ({ name, meaning: { en, es }, ...(key && { key }) }))
}

/** Each text is `English|Spanish`, and each value starts with its code: `M masculine|masculino`. */
export function defineAttribute(name: string, ...values: string[]): Attribute {
  return { name: inBoth(name), values: values.map((value) => ({ code: value[0], meaning: inBoth(value.slice(2)) })) }
}

export function defineCategory(head: string, shortLength: number, ...attributes: Attribute[]): Category {
  return { code: head[0], meaning: inBoth(head.slice(2)), shortLength, attributes }
}

function inBoth(text: string): Bilingual {
  const [en, es = en] = text.split('|')
  return { en, es }
}
