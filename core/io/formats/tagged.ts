// Tagged text, as `word/TAG` or `word_TAG`. It is written a sentence to a line.
import { excerpt } from '../../base/errors'
import type { Token } from '../../corpus/sentence'
import { LIMITS } from '../limits'
import { shareOf, splitAtSpaces, withUnderscores } from '../lines'
import { withoutBackslashes } from './brackets/escapes'
import type { Format, LineReader, ReadContext, SentenceWriter, Writable } from './format'
import { isClosingMark, isFullStop, SPLIT_AT_STOPS } from './plausibility'
import {
  isPennLayout,
  isPennRule,
  isSquareBracket,
  type Item,
  sentenceEndsIn,
  separatorIn,
  splitterFor,
  tagSeparatorIndex,
} from './tagged-layout'

/** Other layouts are guesses, which naming the format turns off, so that Glosa's own export reads back as written. */
const A_SENTENCE_A_LINE = { line: true, blankLine: true, fullStop: false }

function itemsIn(line: string, isPenn: boolean): string[] {
  if (!isPenn) return splitAtSpaces(line)
  return isPennRule(line) ? [] : splitAtSpaces(line).filter((item) => !isSquareBracket(item))
}

function recognises(lines: readonly string[]): boolean {
  const isPenn = isPennLayout(lines)
  const items = lines.flatMap((line) => itemsIn(line, isPenn))
  const separator = separatorIn(items)
  const split = splitterFor(items, separator)
  const tags = items.flatMap((item) => {
    const cut = tagSeparatorIndex(item, separator)
    return cut > 0 && !/^\w+:\/\/[^/]*$/.test(item.slice(0, cut + 2)) ? (split(item)?.tag ?? []) : []
  })
  const plausible = tags.filter((tag) => tag.length <= 20 && !/^\d|\w\.\w/.test(tag))
  // Lower-case tags look like "and/or" or "snake_case", so they count only when no word goes without.
  const unlikeWords = shareOf(plausible, (tag) => !/^\p{Ll}+[.,]?$/u.test(tag)) > 0.5
  const hasTaggedStop = items.some((item) => item.startsWith(`.${separator}`))
  const share = plausible.length / items.length
  return unlikeWords ? share > 0.6 : share > 0.9 && items.length > 2 && (items.length > lines.length || hasTaggedStop)
}

function tokenOf({ form, tag, lemma, extra }: Item, { decide }: ReadContext): Token {
  const token: Writable<Token> = { form: withoutBackslashes(form), after: ' ' }
  if (tag !== '_') token.tag = decide(tag)
  if (lemma) token.lemma = decide(withoutBackslashes(lemma))
  if (extra) token.columns = { column3: extra }
  return token
}

function read(context: ReadContext, stated?: string): LineReader {
  const isPenn = isPennLayout(context.sample)
  const sample = context.sample.flatMap((line) => itemsIn(line, isPenn))
  const separator = stated ?? separatorIn(sample)
  const split = splitterFor(sample, separator)
  // Penn's files have blank lines inside sentences too.
  const ends = isPenn
    ? { line: false, blankLine: false, fullStop: true }
    : context.formatIsStated
      ? A_SENTENCE_A_LINE
      : sentenceEndsIn(context.sample, split)
  if (isPenn && context.sample.some((line) => line.includes('[ '))) {
    context.remark(
      'the square brackets around noun phrases are left out',
      'se omiten los corchetes que rodean los sintagmas nominales',
    )
  }
  let tokens: Token[] = []
  let [first, valid, stopped] = [0, true, false]

  function end(): void {
    if (valid && tokens.length) context.accept({ tokens }, first)
    ;[tokens, first, valid, stopped] = [[], 0, true, false]
  }

  function add(written: string, line: number): void {
    const item = split(written)
    const form = item?.form ?? written
    // A quoted question may be followed by the clause that reports it.
    if (isClosingMark(tokens.at(-1)?.form ?? '') && /^[\p{Ll},]/u.test(form)) stopped = false
    if (stopped && !isFullStop(form) && !isClosingMark(form)) {
      context.remark(...SPLIT_AT_STOPS)
      end()
    }
    first ||= line
    stopped ||= ends.fullStop && isFullStop(form)
    if (item && tokens.length <= LIMITS.sentenceWords) tokens.push(tokenOf(item, context))
    if (item || !valid) return
    valid = false
    context.reject(
      line,
      `“${excerpt(written)}” is not a word and a tag, as in word${separator}TAG`,
      `«${excerpt(written)}» no es una palabra con su etiqueta, como en palabra${separator}ETIQUETA`,
    )
  }

  return {
    read(text, line) {
      const items = itemsIn(text, isPenn)
      for (const item of items) add(item, line)
      if (ends.line || (!items.length && (ends.blankLine || stopped || isPennRule(text)))) end()
    },
    end,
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
  read: (context) => read(context),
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
