import { type Sentence, tagsOf, type Token } from '../../../corpus/sentence'
import { categoriesOf, EAGLES_SHORT, inferTagset, shortTag, UPOS } from '../../../corpus/tagsets'
import { featuresOfFullTag } from '../../../corpus/tagsets/full-tag-features'
import { shareOf } from '../../lines'
import type { TagColumn, WriteOptions } from '../format'

const UNIVERSAL = new Set(UPOS.tags.map(({ name }) => name))
const EAGLES = new Map(EAGLES_SHORT.tags.map(({ name, upos }) => [name, upos]))
const SAMPLE_SENTENCES = 2000

/** Decides what goes in UPOS and XPOS, given that a token has one tag and UPOS takes only the 17 universal ones. */
export class TagColumns {
  private readonly universalOf: Map<string, string | undefined>
  private readonly positional: boolean
  private readonly defaultColumn: TagColumn

  constructor(
    private readonly options: WriteOptions,
    sample: readonly Sentence[],
  ) {
    const tagged = sample.filter(({ tokens }) => tokens.some(({ tag }) => tag)).slice(0, SAMPLE_SENTENCES)
    const { tags } = options.tagset ?? inferTagset(tagged)
    this.universalOf = new Map(tags.map(({ name, upos }) => [name, upos]))
    const used = tagged.flatMap(tagsOf).filter(Boolean)
    this.positional = areFullEaglesTags(used)
    // The tagset decides, or else the majority of the words, so that one stray tag moves no other word's tag.
    const names = options.tagset?.tags.length ? tags.map(({ name }) => name) : used
    const isUniversal = (name: string): boolean => UNIVERSAL.has(name)
    const listsAllUniversal = new Set(names.filter(isUniversal)).size === UNIVERSAL.size
    const fitsUpos = (options.tagset && listsAllUniversal) || !names.length || shareOf(names, isUniversal) > 0.5
    this.defaultColumn = options.column ?? (fitsUpos ? 'upos' : 'xpos')
  }

  /** The column that holds the sentence's own tags. */
  tagColumnOf(sentence: Sentence): TagColumn {
    return sentence.tagColumn ?? this.defaultColumn
  }

  of(sentence: Sentence): [upos?: string, xpos?: string][] {
    const column = this.tagColumnOf(sentence)
    // A file that left UPOS empty gets it back empty.
    const fillsUpos =
      !sentence.tagColumn || (this.options.tagset && sentence.tokens.some(({ columns }) => columns?.upos))
    return sentence.tokens.map((token) => {
      const { tag, columns = {} } = token
      const { upos, xpos } = columns
      if (!tag) return [upos, column === 'upos' || token.fields?.['word:xpos'] ? xpos : undefined]
      const suggested = tag.origin === 'model'
      if (column === 'xpos')
        return [upos ?? (fillsUpos || suggested ? this.universal(tag.value) : undefined), xposOf(token, tag.value)]
      if (UNIVERSAL.has(tag.value) || (sentence.tagColumn && !suggested)) return [tag.value, xpos]
      return [this.universal(tag.value), xpos ?? tag.value]
    })
  }

  /** The features that the word's positional tag implies, if they were asked for. */
  featuresOf({ tag, fullTag }: Token): string | undefined {
    const { featuresFromTags, tagset } = this.options
    if (!featuresFromTags) return undefined
    const own = tagset && categoriesOf(tagset).length > 0 ? tagset : undefined
    const positional = fullTag ?? (own || this.positional ? tag : undefined)
    return positional && featuresOfFullTag(own ?? EAGLES_SHORT, positional.value)
  }

  private universal(tag: string): string {
    const mapped = this.universalOf.get(tag) ?? (this.positional ? EAGLES.get(shortTag(tag)) : undefined)
    return mapped ?? (UNIVERSAL.has(tag) ? tag : 'X')
  }
}

/** Where XPOS was read as a full tag and shortened, writes the full tag back unless the short tag has been changed. */
function xposOf({ columns, fullTag }: Token, tag: string): string {
  return columns?.xpos && fullTag && shortTag(fullTag.value) === tag ? fullTag.value : tag
}

export function areFullEaglesTags(tags: readonly string[]): boolean {
  return tags.some((tag) => tag.includes('0')) && shareOf(tags, (tag) => EAGLES.has(shortTag(tag))) > 0.9
}
