// The strings that a grammar is tried on or learns from: a corpus's sentences, or lines of terminals.
import { type Fault, InputError } from '../../../base/errors'
import { isPinned, type Sentence, tagsOf, wordsOf } from '../../../corpus/sentence'
import { wrapperOf } from '../../../corpus/tree'
import type { Span } from '../../../corpus/values'
import { outermostFirst, phrasesIn } from '../brackets'
import type { Pcfg } from '../grammar/pcfg'
import { tagToParse } from '../tags'
import type { Sample } from './estimation'

export const TERMINAL_KINDS = ['tags', 'words'] as const
export type TerminalKind = (typeof TERMINAL_KINDS)[number]

export function terminalsOf(sentence: Sentence, kind: TerminalKind): string[] {
  return kind === 'words' ? wordsOf(sentence) : tagsOf(sentence).map(tagToParse)
}

export function terminalsIn({ rules }: Pcfg): Set<string> {
  return new Set(rules.flatMap(({ right }) => right.filter(({ terminal }) => terminal).map(({ name }) => name)))
}

/** Maps each word to a terminal: the word or its lower case if the grammar has that, and otherwise its tag. */
export function terminalMapperFor(grammar: Pcfg, sentences: readonly Sentence[]): (sentence: Sentence) => string[] {
  const known = terminalsIn(grammar)
  const tags = new Set(sentences.flatMap(tagsOf))
  return ({ tokens }) =>
    tokens.map(({ form, tag: { value } = { value: '' } }) => {
      // The noun “CD” is not the tag CD.
      const words = tags.has(form) ? [] : [form, form.toLowerCase()]
      return [...words, value, tagToParse(value)].find((name) => known.has(name)) ?? form
    })
}

/** The spans of the phrases that a person set or approved, or that a file gave. */
export function fixedBrackets(sentence: Sentence): Span[] {
  const forest = sentence.tree?.forest ?? []
  return phrasesIn(wrapperOf(forest)?.children ?? forest)
    .filter(({ phrase, start, end }) => start < end && isPinned(sentence, 'tree', phrase))
    .map(({ start, end }) => ({ start, end }))
}

export interface LocatedSample extends Sample {
  readonly line: number
}

const UNOPENED = { en: 'this bracket was never opened', es: 'este paréntesis no se abrió' }
const UNCLOSED = { en: 'this bracket is never closed', es: 'falta cerrar este paréntesis' }
const EMPTY = { en: 'these brackets hold nothing', es: 'estos paréntesis están vacíos' }

function readBracketed(text: string, line: number): LocatedSample | Fault {
  const terminals: string[] = []
  const brackets: Span[] = []
  const open: { start: number; column: number }[] = []
  for (const { 0: token, index } of text.matchAll(/[()[\]]|[^\s()[\]]+/g)) {
    if (token === '(' || token === '[') open.push({ start: terminals.length, column: index + 1 })
    else if (token !== ')' && token !== ']') terminals.push(token)
    else {
      const start = open.pop()?.start
      if (start === undefined || start === terminals.length)
        return { line, column: index + 1, cause: start === undefined ? UNOPENED : EMPTY }
      brackets.push({ start, end: terminals.length })
    }
  }
  if (open.length > 0) return { line, column: open[0].column, cause: UNCLOSED }
  return { line, terminals, brackets: brackets.sort(outermostFirst) }
}

/** A string to a line, its terminals parted by spaces, and perhaps in unlabelled brackets: `((a + a) + a)`. */
export function readSamples(text: string, withBrackets: boolean, file?: string): LocatedSample[] {
  const read = text.split(/\r\n?|\n/).flatMap((written, index) => {
    const line = index + 1
    if (!written.trim()) return []
    return withBrackets ? readBracketed(written, line) : { line, terminals: written.trim().split(/\s+/) }
  })
  const faults = read.filter((one) => 'cause' in one)
  if (faults.length > 0) throw new InputError(faults.map((fault) => ({ ...fault, file })))
  return read.filter((one) => 'terminals' in one)
}
