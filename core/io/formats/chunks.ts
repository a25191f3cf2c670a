// Chunks in square brackets, a sentence to a line, as in Pla (2000): `[NP The/DT owl/NN] [VP hunts/VBZ] ./.`
import { excerpt } from '../../base/errors'
import type { Chunk, Sentence, Token } from '../../corpus/sentence'
import { LIMITS, TOO_MANY_WORDS } from '../limits'
import { isBlank, shareOf, splitAtSpaces, withUnderscores } from '../lines'
import { withoutBackslashes } from './brackets/escapes'
import type { Format, LineReader, ReadContext, SentenceDraft } from './format'
import { withSlash } from './tagged'
import { isPennLayout, tagSeparatorIndex } from './tagged-layout'

const escape = (value: string): string => value.replaceAll('[', '-LSB-').replaceAll(']', '-RSB-')
const unescape = (value: string): string => value.replaceAll('-LSB-', '[').replaceAll('-RSB-', ']')

/** Whether the item opens a chunk. `[/(` does not: it is the word "[" with its tag. */
const opens = (item: string): boolean => item[0] === '[' && item[1] !== '/'

function readSentence(
  text: string,
  hasTags: boolean,
  { decide, origin }: ReadContext,
): SentenceDraft | [en: string, es: string] {
  const tokens: Token[] = []
  const chunks: Chunk[] = []
  let open: { label: string; start: number } | undefined
  for (const item of splitAtSpaces(text.replaceAll('][', '] ['))) {
    if (opens(item)) {
      if (open)
        return [`“${excerpt(item)}” opens a chunk inside another`, `«${excerpt(item)}» abre un sintagma dentro de otro`]
      if (item.endsWith(']'))
        return [`“${excerpt(item)}” lacks a label or a word`, `a «${excerpt(item)}» le falta la etiqueta o la palabra`]
      // Files with noun phrases alone leave the label out.
      open = { label: unescape(item.slice(1)) || 'NP', start: tokens.length }
      continue
    }
    const closes = item.endsWith(']') && !(item.endsWith('/]') && hasTags)
    const word = closes ? item.slice(0, -1) : item
    const cut = hasTags ? tagSeparatorIndex(word, '/') : word.length
    if (word && cut < 1) {
      return [
        `“${excerpt(word)}” is not a word and a tag, as in word/TAG`,
        `«${excerpt(word)}» no es una palabra con su etiqueta, como en palabra/ETIQUETA`,
      ]
    }
    const [form, tag] = [withoutBackslashes(unescape(word.slice(0, cut))), unescape(word.slice(cut + 1))]
    if (word) tokens.push(tag && tag !== '_' ? { form, after: ' ', tag: decide(tag) } : { form, after: ' ' })
    if (tokens.length > LIMITS.sentenceWords) return [...TOO_MANY_WORDS]
    if (!closes) continue
    if (!open) return ['there is one closing bracket too many', 'sobra un corchete de cierre']
    if (open.start === tokens.length) return ['a chunk has no words', 'hay un sintagma sin palabras']
    chunks.push({ ...open, end: tokens.length, origin })
    open = undefined
  }
  if (!open) return { tokens, chunks }
  const label = excerpt(open.label)
  return [`the chunk ${label} is not closed on this line`, `el sintagma ${label} no se cierra en esta línea`]
}

function read(context: ReadContext): LineReader {
  const words = context.sample.flatMap(splitAtSpaces).filter((item) => !opens(item) && item !== ']')
  const hasTags = shareOf(words, (item) => tagSeparatorIndex(item, '/') > 0) > 0.5
  return {
    read(text, line) {
      if (isBlank(text)) return
      const result = readSentence(text, hasTags, context)
      if (Array.isArray(result)) context.reject(line, ...result)
      else context.accept(result, line)
    },
    end() {},
  }
}

function recognises(lines: readonly string[], named: boolean): boolean {
  if (!named && isPennLayout(lines)) return false
  const items = lines.flatMap(splitAtSpaces)
  const labelled = items.filter((item) => /^\[[A-Z][A-Z\d.-]{1,11}$/.test(item)).length
  const opened = items.filter((item) => /^\[[^\]/]*$/.test(item)).length
  const isTagged = shareOf(items, (item) => /^[[\]]|.\/[^/]/.test(item)) > 0.9
  // Prose has the odd "[NB see below]". A chunked text has a bracket every few words, on most lines.
  const isDense = labelled > items.length / 10 && shareOf(lines, (line) => line.includes('[')) > 0.5
  return opened > 0 && (named || (isTagged && opened > items.length / 50) || (isDense && labelled > 1))
}

function write({ tokens, chunks = [] }: Sentence): string {
  const items = tokens.map((token) => escape(withSlash(token)))
  for (const { label, start, end } of chunks) {
    items[start] = `[${escape(withUnderscores(label)).replace(/^\//, '|')} ${items[start]}`
    items[end - 1] += ']'
  }
  return `${items.join(' ')}\n`
}

const NOT_CHUNKED = {
  en: 'the difference between a sentence with no chunks and one not yet chunked',
  es: 'la diferencia entre una oración sin sintagmas y otra aún sin analizar',
}

export const chunks: Format = {
  name: 'chunks',
  title: { en: 'Bracketed chunks', es: 'Sintagmas entre corchetes' },
  extensions: ['chunks', 'chk'],
  recognises,
  read,
  write: () => ({ write }),
  keeps: () => ['tags', 'chunks'],
  loses: (sentence) => (sentence.chunks ? undefined : NOT_CHUNKED),
}
