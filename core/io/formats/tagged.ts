// One sentence a line, as `word/TAG` or `word_TAG`.
import { excerpt } from '../../base/errors'
import type { Token } from '../../corpus/sentence'
import { shareOf, splitAtSpaces, withUnderscores } from '../lines'
import type { Format, LineReader, ReadContext, SentenceWriter } from './format'

/** The index of the last separator that is not the last character: `a__` is the word "a" with the tag `_`. */
export const tagSeparatorIndex = (item: string, separator: string): number =>
  item.lastIndexOf(separator, item.length - 2)

function separatorIn(items: readonly string[]): string {
  const shareWith = (separator: string): number => shareOf(items, (item) => tagSeparatorIndex(item, separator) > 0)
  return shareWith('_') > shareWith('/') ? '_' : '/'
}

function recognises(lines: readonly string[]): boolean {
  const items = lines.flatMap(splitAtSpaces)
  const separator = separatorIn(items)
  const tags = items.flatMap((item) => {
    const cut = tagSeparatorIndex(item, separator)
    return cut > 0 && !/^\w+:\/\/[^/]*$/.test(item.slice(0, cut + 2)) ? item.slice(cut + 1) : []
  })
  const plausible = tags.filter((tag) => tag.length <= 20 && !/^\d|\w\.\w/.test(tag))
  // Lower-case tags look like "and/or" or "snake_case", so they count only when no word goes without.
  const unlikeWords = shareOf(plausible, (tag) => !/^\p{Ll}+[.,]?$/u.test(tag)) > 0.5
  const share = plausible.length / items.length
  return unlikeWords ? share > 0.6 : share > 0.9 && items.length > 2 && items.length > lines.length
}

function read(context: ReadContext, separator = separatorIn(context.sample.flatMap(splitAtSpaces))): LineReader {
  return {
    read(text, line) {
      const items = splitAtSpaces(text)
      const untagged = items.find((item) => tagSeparatorIndex(item, separator) < 1)
      if (untagged) {
        return context.reject(
          line,
          `“${excerpt(untagged)}” is not a word and a tag, as in word${separator}TAG`,
          `«${excerpt(untagged)}» no es una palabra con su etiqueta, como en palabra${separator}ETIQUETA`,
        )
      }
      const tokens = items.map((item): Token => {
        const cut = tagSeparatorIndex(item, separator)
        const [form, tag] = [item.slice(0, cut), item.slice(cut + 1)]
        return tag === '_' ? { form, after: ' ' } : { form, after: ' ', tag: context.decide(tag) }
      })
      if (tokens.length) context.accept({ tokens }, line)
    },
    end() {},
  }
}

export function withSlash({ form, tag }: Token): string {
  const value = tag?.value ?? '_'
  return `${withUnderscores(form)}/${withUnderscores(value.includes('/') ? value.replaceAll('/', '|') : value)}`
}

function withUnderscore({ form, tag }: Token): string {
  return `${withUnderscores(form)}_${tag?.value.replace(/[_ \t\r\n]/g, '-') ?? '_'}`
}

const writerOf = (item: (token: Token) => string) => (): SentenceWriter => ({
  write: ({ tokens }) => `${tokens.map(item).join(' ')}\n`,
})

export const tagged: Format = {
  name: 'tagged',
  title: { en: 'word/TAG', es: 'palabra/ETIQUETA' },
  extensions: ['pos', 'tagged'],
  recognises,
  read,
  write: writerOf(withSlash),
  keeps: () => ['tags'],
}

const MARKS_IN_TAGS = {
  en: 'underscores and spaces inside tags, which become “-”',
  es: 'los guiones bajos y espacios dentro de las etiquetas, que pasan a ser «-»',
}

export const underscored: Format = {
  ...tagged,
  name: 'underscored',
  title: { en: 'word_TAG', es: 'palabra_ETIQUETA' },
  variantOf: 'tagged',
  read: (context) => read(context, '_'),
  write: writerOf(withUnderscore),
  keeps: () => ['tags', 'slashesInTags'],
  loses: ({ tokens }) => (tokens.some(({ tag }) => tag && /[_ ]/.test(tag.value)) ? MARKS_IN_TAGS : undefined),
}
