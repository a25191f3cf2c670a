// Finds the mentions of labels in each kind of resource. Words, lemmas and comments are never mentions.
import type { LabelList } from '../../corpus/tagset'
import { CLASS_TAGS } from '../../tasks/clustering/class-lists'
import { readConstraints } from '../../tasks/disambiguation/constraint-syntax'
import { mpsLexemesOf } from '../../tasks/disambiguation/mps-syntax'
import { notationLinesOf as inflectionLinesOf } from '../../tasks/morphology/inflection/notation'
import { readDescription } from '../../tasks/morphology/two-level/notation'
import { CHUNK_RULES, escape as escapeInRule } from '../../tasks/spans/rules/text'
import { TAG_DICTIONARY } from '../../tasks/tagging/lexical/dictionary'

/** Part of a line. Lines and columns count from 1. */
export interface SourceRange {
  readonly line: number
  readonly column: number
  readonly length: number
}

export interface Replacement extends SourceRange {
  readonly text: string
}

export interface Mention extends SourceRange {
  readonly list: LabelList
  readonly name: string
  /** Escapes a new name for this position. Undefined if the notation cannot express the name. */
  readonly spell: (name: string) => string | undefined
}

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/)

export function withReplacements(text: string, replacements: readonly Replacement[]): string {
  const parts = text.split(/(\r\n?|\n)/)
  for (const { line, column, length, text } of replacements.toSorted((a, b) => b.column - a.column)) {
    const old = parts[2 * (line - 1)]
    parts[2 * (line - 1)] = old.slice(0, column - 1) + text + old.slice(column - 1 + length)
  }
  return parts.join('')
}

/** The source range of a name, counting the backslashes that the parser removed. */
export function sourceRangeOf(
  lines: readonly string[],
  { line, column, text }: Omit<Replacement, 'length'>,
): SourceRange {
  let end = column - 1
  for (let left = text.length; left > 0; left--) end += lines[line - 1][end] === '\\' ? 2 : 1
  return { line, column, length: end - column + 1 }
}

const unescaped = (name: string): string => name

function tagAt(line: number, index: number, name: string, spell: Mention['spell'] = unescaped): Mention {
  return { line, column: index + 1, length: name.length, list: 'tags', name, spell }
}

const fieldsOf = (line: string): RegExpExecArray[] => [...line.matchAll(/\S+/g)]

function inChunkRules(text: string): Mention[] {
  return linesOf(text).flatMap((written, at) => {
    const pieces = [...written.matchAll(/#.*|(?:\\.|[^\s#])+/g)].filter(([piece]) => !piece.startsWith('#'))
    if (!['->', '→'].includes(pieces[1]?.[0])) return []
    return pieces.flatMap(({ 0: piece, index }, place): Mention[] => {
      if (place === 1) return []
      const word = place === 0 ? '' : (/^(?:\\.|[^\\/])+\//.exec(piece)?.[0] ?? '')
      const mention = tagAt(at + 1, index + word.length, piece.slice(word.length), escapeInRule)
      return [{ ...mention, list: place === 0 ? 'chunks' : 'tags', name: mention.name.replace(/\\(.)/g, '$1') }]
    })
  })
}

function inConstraints(text: string): Mention[] {
  const lines = linesOf(text)
  const spell = (name: string): string => name.replace(/[();\\]|^["#*^!/<]/g, '\\$&')
  return readConstraints(text).symbols.map((piece) => ({
    ...sourceRangeOf(lines, piece),
    list: 'tags',
    name: piece.text,
    spell,
  }))
}

/** In `[lemma, 'attribute', 'value', …]`, only the values. */
function inMps(text: string): Mention[] {
  const spell = (name: string): string => `'${name.replaceAll("'", "''")}'`
  let commas = 0
  return mpsLexemesOf(text).flatMap(({ text: piece, line, column }) => {
    if (piece === '[' || piece === ']') commas = 0
    if (piece === ',') commas++
    if (commas === 0 || commas % 2 === 1 || !/^'.+'$/u.test(piece)) return []
    return { ...tagAt(line, column - 1, piece, spell), name: piece.slice(1, -1).replaceAll("''", "'") }
  })
}

/** Each line has a word or a class, and then its tags. */
function inTagLists(text: string): Mention[] {
  return linesOf(text).flatMap((line, at) => {
    const fields = fieldsOf(line)
    const hasTab = line.trim().includes('\t')
    if (fields.length === 0 || (!hasTab && fields[0][0].startsWith('#'))) return []
    const end = hasTab ? line.indexOf('\t', fields[0].index) : fields[0].index
    return fields.filter(({ index }) => index > end).map(({ 0: name, index }) => tagAt(at + 1, index, name))
  })
}

function inDictionary(text: string): Mention[] {
  const spellPart = (name: string): string | undefined => (name.includes('+') ? undefined : name)
  let holdsEntries = true
  return linesOf(text).flatMap((line, at) => {
    const section = /^<(\/?)(\w+)>$/.exec(line.trim())
    if (section) holdsEntries = section[1] === '/' || section[2] === 'Entries'
    if (!holdsEntries || line.trimStart().startsWith('##')) return []
    return fieldsOf(line).flatMap(({ 0: tag, index }, place, fields) => {
      if (place === 0 || place % 2 === 1) return []
      const parts = [...tag.matchAll(/[^+]+/g)]
      const isContraction = parts.length > 1 && parts.length === fields[place - 1][0].split('+').length
      if (!isContraction) return tagAt(at + 1, index, tag)
      return parts.map((part) => tagAt(at + 1, index + part.index, part[0], spellPart))
    })
  })
}

/** The tag of an ending or of a single word. Where none is given, its features serve as the tag. */
function inInflection(text: string, firstLine = 1): Mention[] {
  const lines = text.split('\n')
  const spell = (name: string): string | undefined => (/^[#!]|^\.$/.test(name) ? undefined : name)
  return inflectionLinesOf(text, firstLine).flatMap(({ line, fields }) => {
    const [first = ''] = fields
    const isEnding = first.startsWith('+')
    const features = isEnding ? 1 : fields.findIndex((field, place) => place > 0 && /^[@/]/.test(field))
    if (/^[@&]/.test(first) || !fields[features] || (!isEnding && fields[features].startsWith('@'))) return []
    const place = Math.min(features + 1, fields.length - 1)
    const slash = Number(!isEnding && place === features)
    return tagAt(line, fieldsOf(lines[line - firstLine])[place].index + slash, fields[place].slice(slash), spell)
  })
}

function inTwoLevel(text: string): Mention[] {
  const { lexicon } = readDescription(text)
  return lexicon ? inInflection(lexicon.text, lexicon.line) : []
}

/** By kind of resource. The two grammars need more than a list of mentions, and have files of their own. */
export const MENTIONS = new Map<string, (text: string) => Mention[]>([
  [CHUNK_RULES, inChunkRules],
  ['constraints', inConstraints],
  ['mps', inMps],
  [TAG_DICTIONARY, inTagLists],
  [CLASS_TAGS, inTagLists],
  ['dictionary', inDictionary],
  ['inflection', inInflection],
  ['two-level', inTwoLevel],
])
