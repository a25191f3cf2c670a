// The built-in tagsets are written as tables, one row for each tag or label.
import type { Bilingual } from '../../base/errors'
import type { Attribute, Category, LabelDefinition, TagDefinition } from '../tagset'

type TagRow = readonly [name: string, upos: string, en: string, es: string, example: string, closed?: 'closed']
type LabelRow = readonly [name: string, en: string, es: string, key?: string]

export function defineTags(rows: readonly TagRow[]): TagDefinition[] {
  return rows.map(([name, upos, en, es, example, closed]) => {
    const shown = example && ` (${example})`
    return { name, upos, meaning: { en: en + shown, es: es + shown }, ...(closed && { closed: true }) }
  })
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
