import { InputError } from '../../base/errors'
import { type Sentence, textOf } from '../../corpus/sentence'
import { LIMITS } from '../limits'
import { isBlank } from '../lines'
import type { Format, LineReader, ReadContext, SentenceWriter } from './format'
import { splitterFor } from './text-splitter'

/** The most characters that are split at a time, so that a text with no blank lines streams like any other. */
const WINDOW = 32_768
const LOOKAHEAD_SENTENCES = 3

function lengthOf(sentence: Sentence): number {
  return (sentence.before?.length ?? 0) + textOf(sentence).length + (sentence.tokens.at(-1)?.after.length ?? 0)
}

/** A blank line always ends a sentence, so each paragraph is split on its own, with the blank lines that follow it. */
function read(context: ReadContext): LineReader {
  const split = splitterFor(context)
  let paragraph = ''
  let first = 1
  let lastLine = 0
  let hasWords = false
  let closed = false

  let window = WINDOW

  function accept(sentences: readonly Sentence[]): void {
    for (const sentence of sentences) {
      first += lineBreaksIn(sentence.before ?? '')
      context.accept(sentence, first)
      for (const { after, surface = '' } of sentence.tokens) first += lineBreaksIn(surface + after)
    }
  }

  const end = (): void => accept(split(paragraph))

  /** Emits a long paragraph's first sentences. The last few are kept, since later text may move their boundaries. */
  function flushLongParagraph(): void {
    while (paragraph.length > window) {
      const sentences = split(paragraph.slice(0, window))
      const ready = sentences.slice(0, -LOOKAHEAD_SENTENCES)
      // Cuts after a space if there is one, so that the remaining text is tokenised the same way.
      const settled = ready.slice(0, ready.findLastIndex(({ tokens }) => tokens.at(-1)?.after) + 1 || undefined)
      accept(settled)
      paragraph = paragraph.slice(settled.reduce((length, sentence) => length + lengthOf(sentence), 0))
      window = settled.length ? WINDOW : 2 * window
    }
  }

  function add(text: string, line: number, isPart: boolean): void {
    const isWholeLine = line > lastLine && !isPart
    if (line > Math.max(1, lastLine)) paragraph += '\n'
    lastLine = line
    const filled = /\S/.test(text)
    if (closed && filled) {
      // The indent belongs to the spacing after the previous word.
      const words = text.trimStart()
      paragraph += text.slice(0, -words.length)
      end()
      ;[paragraph, first, closed] = [words, line, false]
    } else paragraph += text
    closed ||= hasWords && isWholeLine && isBlank(text)
    hasWords ||= filled
    flushLongParagraph()
    if (paragraph.length <= LIMITS.lineLength) return
    throw new InputError({
      line: first,
      cause: {
        en: `the paragraph is longer than ${LIMITS.lineLength} characters; separate paragraphs with blank lines`,
        es: `el párrafo tiene más de ${LIMITS.lineLength} caracteres; separa los párrafos con líneas en blanco`,
      },
    })
  }

  return { read: (text, line) => add(text, line, false), readPart: (text, line) => add(text, line, true), end }
}

function lineBreaksIn(text: string): number {
  return text.includes('\n') ? text.split('\n').length - 1 : 0
}

/** Sentences from a file of bare tokens have no spacing of their own, and are clearest one to a line. */
function spacingAfter({ tokens }: Sentence): string {
  const bare = tokens.every(({ after, tag }) => after === ' ' && tag && tag.origin !== 'model')
  return bare ? '\n' : tokens[tokens.length - 1].after
}

function write(): SentenceWriter {
  let previous: Sentence | undefined
  return {
    write(sentence) {
      let gap = (previous ? spacingAfter(previous) : '') + (sentence.before ?? '')
      const opensParagraph =
        sentence.document !== previous?.document || sentence.comments?.some((line) => /^# *new(doc|par)\b/.test(line))
      if (previous && opensParagraph && lineBreaksIn(gap) < 2) gap = '\n\n'
      previous = sentence
      return gap + textOf(sentence)
    },
    end() {
      const last = previous ? spacingAfter(previous) : ''
      return last === ' ' ? '\n' : last
    },
  }
}

export const text: Format = {
  name: 'text',
  title: { en: 'Plain text', es: 'Texto sin formato' },
  extensions: ['txt'],
  // Text is what is left when no other format fits.
  recognises: () => false,
  read,
  write,
  keeps: () => ['spacing', 'multiwords', 'innerSpaces', 'slashesInTags'],
}
