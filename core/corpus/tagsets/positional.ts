// Full tags, in which each character is the value of one attribute. Their case does not matter, and is kept.
import type { Bilingual } from '../../base/errors'
import type { Attribute, AttributeValue, Category, Tagset } from '../tagset'
import { EAGLES_CATEGORIES } from './categories'

const UNSPECIFIED = '0'

export interface AttributeOfTag {
  /** The index of its character in the full tag. */
  readonly position: number
  readonly attribute: Attribute
  /** In capitals. It is `0` where the tag says nothing. */
  readonly code: string
  /** Absent for `0`, and for a code that the tagset does not define. */
  readonly value?: AttributeValue
}

/** Empty for a flat tagset. Older projects and models hold EAGLES without its categories. */
export function categoriesOf({ name, categories }: Tagset): readonly Category[] {
  return categories ?? (name === 'EAGLES' ? EAGLES_CATEGORIES : [])
}

export function tagCategoryOf(tagset: Tagset, tag: string): Category | undefined {
  const first = tag.charAt(0).toUpperCase()
  return categoriesOf(tagset).find(({ code }) => code === first)
}

const spellings = new WeakMap<Tagset, ReadonlyMap<string, string>>()

/** The current name of each tag by its name in capitals, and by the names that it used to have. */
function spellingsOf(tagset: Tagset): ReadonlyMap<string, string> {
  let known = spellings.get(tagset)
  if (known) return known
  const pairs = [...(tagset.renamed?.tags ?? []), ...tagset.tags.map(({ name }) => [name, name])]
  known = new Map(pairs.filter(([, name]) => name).map(([spelling, name]) => [spelling.toUpperCase(), name]))
  spellings.set(tagset, known)
  return known
}

/** The tag that a tagger uses for a full tag, spelled as the tagset does. A flat tag is its own short form. */
export function shortFormOf(tagset: Tagset, fullTag: string): string {
  const category = tagCategoryOf(tagset, fullTag)
  if (!category) return currentName(tagset, fullTag)
  const known = spellingsOf(tagset)
  const upper = fullTag.toUpperCase()
  const short = upper.slice(0, category.shortLength)
  // A tagset may list whole tags, or a bare category for words whose type is not specified.
  return known.get(upper) ?? known.get(short) ?? known.get(short.replace(/0+$/, '')) ?? short
}

/** An analyser goes on giving a flat tag under its old name. */
function currentName({ renamed, tags }: Tagset, tag: string): string {
  const current = renamed?.tags?.find(([old]) => old === tag)?.[1]
  return current && !tags.some(({ name }) => name === tag) ? current : tag
}

/** Every attribute of the tag's category, with the tag's value for it. */
export function attributesOf(tagset: Tagset, fullTag: string): AttributeOfTag[] {
  return (tagCategoryOf(tagset, fullTag)?.attributes ?? []).map((attribute, index) => {
    const code = (fullTag[index + 1] ?? UNSPECIFIED).toUpperCase()
    return { position: index + 1, attribute, code, value: attribute.values.find((value) => value.code === code) }
  })
}

/** "noun, common, feminine, plural". A tag without attributes has the meaning that the tagset lists, if any. */
export function describeFullTag(tagset: Tagset, fullTag: string): Bilingual | undefined {
  const category = tagCategoryOf(tagset, fullTag)
  const values = attributesOf(tagset, fullTag).flatMap(({ value }) => value ?? [])
  if (!category || values.length === 0) {
    const short = shortFormOf(tagset, fullTag)
    return tagset.tags.find(({ name }) => name === short)?.meaning ?? category?.meaning
  }
  const meanings = [category, ...values].map(({ meaning }) => meaning)
  return { en: meanings.map(({ en }) => en).join(', '), es: meanings.map(({ es }) => es).join(', ') }
}

/** Changes the character at `position`. At 0 that is the category, and the attributes that both have carry over. */
export function withTagAttribute(tagset: Tagset, fullTag: string, position: number, code: string): string {
  if (position === 0) return withShortForm(tagset, fullTag, code)
  const length = Math.max(position, tagCategoryOf(tagset, fullTag)?.attributes.length ?? 0) + 1
  const padded = fullTag.padEnd(length, UNSPECIFIED)
  return inCaseOf(fullTag, padded.slice(0, position) + code + padded.slice(position + 1))
}

/** A full tag that starts with `short`, and keeps those values of `fullTag` that still apply, such as number. */
export function withShortForm(tagset: Tagset, fullTag: string, short: string): string {
  const old = attributesOf(tagset, fullTag)
  const rest = attributesOf(tagset, short)
    .slice(short.length - 1)
    .map(({ attribute }) => {
      const meaning = old.find((other) => other.attribute.name.en === attribute.name.en)?.value?.meaning.en
      return attribute.values.find((value) => value.meaning.en === meaning)?.code ?? UNSPECIFIED
    })
  return inCaseOf(fullTag, short + rest.join(''))
}

function inCaseOf(model: string, tag: string): string {
  return model === model.toUpperCase() || model !== model.toLowerCase() ? tag : tag.toLowerCase()
}
