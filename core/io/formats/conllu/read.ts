import { excerpt, InputError } from '../../../base/errors'
import { commentOf } from '../../../corpus/layers/sentence-field'
import type { Columns, EmptyNode, Multiword, Token } from '../../../corpus/sentence'
import { withoutTrailingSpace } from '../../lines'
import { blockReader } from '../blocks'
import { parseTreeOver } from '../brackets/parse'
import { chunksFromLabels, isChunkLabel } from '../chunk-labels'
import { tagNameIn } from '../fit-tags'
import type { Cause, LineReader, ReadContext, SentenceDraft, TagColumn, Writable } from '../format'
import { statedStatuses } from '../status-comment'
import { attributeOf, gapsIn, spacingIn } from './attributes'

export const COLUMNS = ['id', 'form', 'lemma', 'upos', 'xpos', 'feats', 'head', 'deprel', 'deps', 'misc'] as const
const [FORM, LEMMA, UPOS, XPOS, HEAD, MISC] = [1, 2, 3, 4, 6, 9]
const MAX_LINES_IN_WARNING = 5

/** The chunk labels in MISC, if every word has one. */
export function chunkLabelsIn(tokens: readonly Token[]): string[] | undefined {
  const labelOf = ({ columns }: Token): string => attributeOf(columns?.misc, 'Chunk') ?? ''
  return tokens.every((token) => isChunkLabel(labelOf(token))) ? tokens.map(labelOf) : undefined
}

/** FORM cannot hold a tab, a line break or a run of spaces. */
export function formField(surface: string): string {
  return surface.replace(/\s{2,}|[\t\r\n]/g, ' ')
}

function columnsOf(fields: readonly string[], from: number, except = -1): Columns | undefined {
  let columns: Record<string, string> | undefined
  for (let at = from; at < COLUMNS.length; at++) {
    if (at !== except && fields[at] !== '_') (columns ??= {})[COLUMNS[at]] = fields[at]
  }
  return columns
}

function faultInFields(fields: readonly string[]): Cause | undefined {
  if (fields.length !== COLUMNS.length) {
    return fields[0][0] === '#'
      ? [
          'a comment must come before the words of its sentence',
          'un comentario debe ir antes de las palabras de su oración',
        ]
      : [
          `expected 10 fields separated by tabs, but found ${fields.length}`,
          `se esperaban 10 campos separados por tabuladores, pero hay ${fields.length}`,
        ]
  }
  const empty = COLUMNS[fields.findIndex((field) => !field || field === ' ')]?.toUpperCase()
  if (empty) return [`${empty} is empty; write _ for no value`, `${empty} está vacío; escribe _ si no tiene valor`]
}

/** The rows of one sentence. */
class Rows {
  readonly tokens: Writable<Token>[] = []
  readonly multiwords: Multiword[] = []
  readonly emptyNodes: EmptyNode[] = []
  /** Rows that name a word further on, which must turn out to exist. */
  private readonly references: { word: number; line: number; what: string }[] = []
  /** The id of the last word. After a wrong row it is unknown, so that one mistake gives one fault. */
  private lastId: number | undefined = 0
  private emptyCount = 0
  private valid = true

  constructor(
    private readonly context: ReadContext,
    private readonly tagField: number,
  ) {}

  add(text: string, line: number): void {
    const fields = withoutTrailingSpace(text).split('\t')
    const fault = faultInFields(fields) ?? this.addFields(fields, line)
    if (!fault) return
    this.context.reject(line, ...fault)
    this.valid = false
    this.lastId = undefined
  }

  /** Whether the sentence is valid. */
  finish(first: number): boolean {
    if (!this.valid) return false
    const count = this.tokens.length
    if (!count) this.context.reject(first, 'the sentence has no words', 'la oración no tiene palabras')
    const dangling = this.references.filter(({ word }) => word > count)
    for (const { line, what } of dangling) {
      this.context.reject(
        line,
        `${what} points past the last word, ${count}`,
        `${what} va más allá de la última palabra, ${count}`,
      )
    }
    return count > 0 && !dangling.length
  }

  private addFields(fields: string[], line: number): Cause | undefined {
    const [id] = fields
    const last = this.lastId
    if (/^[1-9]\d*$/.test(id)) {
      this.lastId = Number(id)
      if (last === undefined || this.lastId === last + 1) return this.addWord(fields, line)
      return id === '1'
        ? ['a blank line is missing before this sentence', 'falta una línea en blanco antes de esta oración']
        : [
            `expected word ${last + 1}, but found ${excerpt(id)}`,
            `se esperaba la palabra ${last + 1}, pero aparece ${excerpt(id)}`,
          ]
    }
    const [, from, mark, to] = /^(\d+)([-.])(\d+)$/.exec(id) ?? []
    if (!mark) return [`“${excerpt(id)}” is not a word id`, `«${excerpt(id)}» no es un número de palabra`]
    if (last === undefined) return
    const [start, end] = [Number(from) - 1, Number(to)]
    if (mark === '.' && id === `${last}.${++this.emptyCount}`) {
      this.emptyNodes.push({ afterWords: last, columns: columnsOf(fields, FORM) ?? {} })
    } else if (mark === '-' && start === last && end > start + 1 && start >= (this.multiwords.at(-1)?.end ?? 0)) {
      const columns = columnsOf(fields, LEMMA)
      this.multiwords.push({ start, end, form: fields[FORM], ...(columns && { columns }) })
      this.references.push({ word: end, line, what: `ID ${excerpt(id)}` })
    } else {
      return [
        `${excerpt(id)} is out of place after word ${last}`,
        `${excerpt(id)} está fuera de lugar tras la palabra ${last}`,
      ]
    }
  }

  private addWord(fields: string[], line: number): Cause | undefined {
    const { decide } = this.context
    // Most fields repeat, and sharing them saves much memory.
    for (let at = FORM; at < fields.length; at++) if (fields[at] !== '_') fields[at] = decide(fields[at]).value
    const [head, misc] = [fields[HEAD], fields[MISC]]
    if (head !== '_' && !/^\d+$/.test(head)) {
      return [
        `HEAD must be a number or _, not “${excerpt(head)}”`,
        `HEAD debe ser un número o _, no «${excerpt(head)}»`,
      ]
    }
    if (Number(head) > this.tokens.length)
      this.references.push({ word: Number(head), line, what: `HEAD ${excerpt(head)}` })
    const token: Writable<Token> = { form: fields[FORM], after: spacingIn(misc) }
    if (fields[this.tagField] !== '_') token.tag = decide(fields[this.tagField])
    if (fields[LEMMA] !== '_') token.lemma = decide(fields[LEMMA])
    const columns = columnsOf(fields, UPOS, this.tagField)
    if (columns) token.columns = columns
    const [fullTag, form] = [attributeOf(misc, 'FullTag'), attributeOf(misc, 'GlosaForm')]
    if (fullTag) token.fullTag = decide(fullTag)
    if (form) [token.surface, token.form] = [attributeOf(misc, 'GlosaSurface') ?? token.form, form]
    this.tokens.push(token)
    this.emptyCount = 0
  }
}

/** The value of `Sentence.wordsAsRead`. */
export function wordsAndSpacing(tokens: readonly Token[]): string {
  return tokens.map(({ form, after }) => form + after).join('\t')
}

/**
 * Sets each word's spacing, and tells whether `# text` agrees with the rows. A range holds the spacing of its last
 * word. Where `# text` has no space between two tokens and MISC lacks SpaceAfter=No, the text wins.
 */
function resolveSpacing({ tokens, multiwords }: Rows, text: string | undefined): boolean {
  const forms: string[] = []
  const lastWords: Writable<Token>[] = []
  for (let index = 0, next = 0; index < tokens.length; index++) {
    const range = multiwords[next]?.start === index ? multiwords[next++] : undefined
    if (range) tokens[(index = range.end - 1)].after = spacingIn(range.columns?.misc)
    const { form, surface } = tokens[index]
    forms.push(range?.form ?? (surface ? formField(surface) : form))
    lastWords.push(tokens[index])
  }
  if (text === undefined) return true
  const gaps = gapsIn(text, forms)
  if (!gaps) return false
  const agrees = gaps.every((gap, at) => !gap === !lastWords[at].after)
  gaps.forEach((gap, at) => gap || (lastWords[at].after = ''))
  return agrees
}

/** XPOS if more of its tags belong to the tagset, or if it alone is filled. */
function fittingColumn({ sample, tagset }: ReadContext): 'xpos' | undefined {
  const rows = sample.map((line) => line.split('\t')).filter((fields) => fields.length === COLUMNS.length)
  const [upos, xpos] = [UPOS, XPOS].map((at) => rows.map((fields) => fields[at]).filter((tag) => tag !== '_'))
  if (xpos.length && !upos.length) return 'xpos'
  const nameFor = tagset && tagNameIn(tagset)
  return nameFor && xpos.filter(nameFor).length > upos.filter(nameFor).length ? 'xpos' : undefined
}

function warnOfText(context: ReadContext, lines: readonly number[]): void {
  const list =
    lines.slice(0, MAX_LINES_IN_WARNING).join(', ') + (lines.length > MAX_LINES_IN_WARNING ? `… (${lines.length})` : '')
  const [en, es] = lines.length > 1 ? ['lines', 'las líneas'] : ['line', 'la línea']
  context.remark(
    `# text disagrees with the words or their SpaceAfter at ${en} ${list}; both are kept as written`,
    `# text no coincide con las palabras o su SpaceAfter en ${es} ${list}; ambos se conservan tal cual`,
  )
}

export function readConllu(context: ReadContext): LineReader {
  const fitting = fittingColumn(context)
  const marked = context.sample.some((line) => /^# *glosa_tags *= *xpos/.test(line))
  context.describe({ column: context.column ?? (marked ? 'xpos' : (fitting ?? 'upos')) })
  let comments: string[] = []
  let commentsLine = 0
  let documentName: string | undefined
  let documentCount = 0
  /** The first row of each sentence whose `# text` disagrees with its rows. */
  const disagreeing: number[] = []

  function readSentence(lines: readonly string[], first: number, own: readonly string[]): void {
    if (own.some((comment) => /^# *newdoc\b/.test(comment))) {
      documentCount++
      documentName = commentOf(own, 'newdoc id') || String(documentCount)
    }
    const stated = context.column ?? (commentOf(own, 'glosa_tags') === 'xpos' ? 'xpos' : fitting)
    const column: TagColumn = stated ?? 'upos'
    const rows = new Rows(context, column === 'upos' ? UPOS : XPOS)
    lines.forEach((text, at) => rows.add(text, first + at))
    if (!rows.finish(first)) return
    const textAgrees = resolveSpacing(rows, commentOf(own, 'text'))
    const { tokens, multiwords, emptyNodes } = rows
    const draft: SentenceDraft = { tokens }
    if (!textAgrees) {
      draft.wordsAsRead = wordsAndSpacing(tokens)
      disagreeing.push(first)
    }
    // A sentence with no tags at all leaves the column open, so that Penn tags given later go to XPOS.
    if (stated || tokens.some(({ tag, columns }) => tag ?? columns?.xpos)) draft.tagColumn = column
    if (own.length) draft.comments = own
    if (multiwords.length) draft.multiwords = multiwords
    if (emptyNodes.length) draft.emptyNodes = emptyNodes
    if (documentName) draft.document = documentName
    const before = attributeOf(tokens[0].columns?.misc, 'SpacesBefore')
    if (before) draft.before = before
    const labels = chunkLabelsIn(tokens)
    if (labels) draft.chunks = chunksFromLabels(labels, context.origin)
    try {
      const tree = commentOf(own, 'glosa_tree')
      if (tree)
        draft.tree = parseTreeOver(
          tree,
          tokens.map(({ form }) => form),
          context.origin,
        ).tree
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      const { en, es } = error.faults[0].cause
      return context.reject(commentsLine + own.findIndex((comment) => comment.includes('glosa_tree')), en, es)
    }
    context.accept(draft, first, statedStatuses(draft))
  }

  const blocks = blockReader(context, (lines, first) => {
    if (!comments.length) commentsLine = first
    let count = 0
    while (lines[count]?.[0] === '#') comments.push(lines[count++])
    // Comments cut off by a stray blank line go with the sentence after them.
    if (count === lines.length) return
    readSentence(lines.slice(count), first + count, comments)
    comments = []
  })
  return {
    read: blocks.read,
    end() {
      blocks.end()
      if (disagreeing.length) warnOfText(context, disagreeing)
      if (!comments.length) return
      context.reject(
        commentsLine,
        'these comments have no sentence after them',
        'tras estos comentarios no hay ninguna oración',
      )
    },
  }
}
