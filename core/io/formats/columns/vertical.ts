// The vertical files of CWB, Sketch Engine and TreeTagger: a word to a line, and structure in XML tags on their own.
import { layerName } from '../../../corpus/layers/layer'
import { commentOf } from '../../../corpus/layers/sentence-field'
import type { Sentence } from '../../../corpus/sentence'
import { LIMITS } from '../../limits'
import { isBlank, onOneLine, shareOf, withoutOuterSpace } from '../../lines'
import type { Format, LineReader, ReadContext, SentenceWriter, WriteOptions } from '../format'
import { escapeAttribute, escapeText, unescapeXml } from '../xml/entities'
import { guessRoles, rolesInHeader } from './roles'
import { RowReader, splitsAtStops, wrongWidth } from './row-reader'
import { isWordOrSpanLayer, KEPT_IN_ROWS, RowWriter } from './row-writer'

const DOCUMENT_ELEMENTS = new Set(['text', 'doc', 'file'])
const DOCUMENT_NAME_ATTRIBUTES = ['id', 'name', 'title', 'file']
/** The comment with which the Language Bank of Finland names the columns. */
const DECLARATION = '<!-- #vrt positional-attributes: '

const trimmed = (line: string): string => withoutOuterSpace(line).replace(/^\t+(?=<)/, '')
const isMarkup = (line: string): boolean => /^<[/?!]?[\w-]/.test(line) && line.endsWith('>') && !line.includes('\t')
const cellsOf = (line: string): string[] =>
  line.split('\t', LIMITS.columns + 1).map((cell) => unescapeXml(withoutOuterSpace(cell)))

function attributesOf(tag: string): [name: string, value: string][] {
  const found = tag.matchAll(/ ([\w:.-]+)=(?:"([^"]*)"|'([^']*)')/g)
  return [...found].map(([, name, double, single]) => [name, unescapeXml(double ?? single)])
}

function read(context: ReadContext): LineReader {
  const lines = context.sample.map(trimmed)
  const rows = lines.filter((line) => line && !isMarkup(line)).map(cellsOf)
  const header = lines
    .find((line) => line.startsWith(DECLARATION))
    ?.slice(DECLARATION.length, -'-->'.length)
    .trim()
    .split(' ')
  // A declaration is a header even if it names no role but the word's.
  const declared = header && rolesInHeader(['sentence', ...header])?.slice(1)
  const reader = new RowReader(context, { roles: declared ?? guessRoles(rows), header: declared && header, rows })
  const width = rows.map((cells) => cells.length).sort((a, b) => a - b)[rows.length >> 1] ?? 1
  const marksSentences = lines.some((line) => /^<s[ >]/i.test(line))
  const hasGaps = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean)).includes('')
  const beforeRow = marksSentences || hasGaps ? undefined : splitsAtStops(reader, context)
  const ignored = new Set<string>()
  let comments: string[] = []
  let documentName: string | undefined
  let documentCount = 0

  /** Attributes of documents and sentences become comments, as Universal Dependencies writes them. */
  function readTag(tag: string): void {
    const [, closing, written] = /^<(\/?)([\w:.-]+)/.exec(tag) ?? []
    const name = written?.toLowerCase()
    if (!name || name === 'corpus') return
    if (name === 'g') return reader.glue()
    if (name !== 's' && name !== 'p' && !DOCUMENT_ELEMENTS.has(name))
      return void (ignored.size < 12 && ignored.add(`<${written}>`))
    reader.endSentence()
    if (closing || comments.length > LIMITS.sentenceWords) return
    const attributes = attributesOf(tag)
    if (name === 'p') comments.push('# newpar')
    if (DOCUMENT_ELEMENTS.has(name)) {
      documentCount++
      documentName = DOCUMENT_NAME_ATTRIBUTES.map((key) => new Map(attributes).get(key)).find(Boolean)
      if (documentCount > 1) documentName ??= String(documentCount)
      comments.push(documentName ? `# newdoc id = ${documentName}` : '# newdoc')
    }
    for (const [key, value] of attributes) {
      if (key !== 'id') comments.push(`# ${DOCUMENT_ELEMENTS.has(name) ? 'meta' : name}::${key} = ${value}`)
      else if (name === 's') comments.push(`# sent_id = ${value}`)
    }
  }

  return {
    read(text, line) {
      if (isBlank(text)) return marksSentences ? undefined : reader.endSentence()
      const content = trimmed(text)
      if (isMarkup(content)) return readTag(content)
      const cells = cellsOf(content)
      const row = { cells, line, fault: cells.length > width ? wrongWidth(cells.length, width) : undefined }
      beforeRow?.(row)
      reader.add(row, { ...(comments.length > 0 && { comments }), ...(documentName && { document: documentName }) })
      if (comments.length) comments = []
    },
    end() {
      reader.endSentence()
      const names = [...ignored].join(' ')
      if (names) context.remark(`this markup is left out: ${names}`, `se omiten estas marcas: ${names}`)
    },
  }
}

function recognises(all: readonly string[], named: boolean): boolean {
  const lines = all.map(trimmed)
  const rows = lines.filter((line) => !isMarkup(line))
  if (!rows.length || shareOf(rows, (line) => line.includes('\t') || !line.includes(' ')) < 0.8) return false
  if (named || lines.some((line) => /^<(?:s|p|text|doc)(?:>| .*>)$|^<g ?\/>$/i.test(line) && isMarkup(line)))
    return true
  // TreeTagger's own output has no markup.
  return rows.some((line) => /^[.?!]\t(?:SENT|FS)\t/.test(line))
}

function write(options: WriteOptions, sample: readonly Sentence[], whole: boolean): SentenceWriter {
  const writer = new RowWriter(sample, whole, options)
  const names = writer.header.map((name) => name.replace(/[^\p{L}\p{N}]+/gu, '_'))
  let open: { document?: string } | undefined
  let inParagraph = false

  function opening(tag: string, id: string | undefined, prefix: string, { comments = [] }: Sentence): string {
    const attributes = new Map(id ? [['id', id]] : [])
    for (const comment of comments) {
      const [, kind, key, value] = /^# (\w+)::([a-zA-Z_][\w.-]*) = (.*)/s.exec(comment) ?? []
      if (kind === prefix && key !== 'id') attributes.set(key, value)
    }
    return `<${tag}${[...attributes].map(([key, value]) => ` ${key}="${escapeAttribute(onOneLine(value))}"`).join('')}>\n`
  }
  const closing = (): string => (open ? `${inParagraph ? '</p>\n' : ''}</text>\n` : '')

  return {
    write(sentence) {
      const { document: name, tokens, comments = [], multiwords = [] } = sentence
      let text = open ? '' : `${DECLARATION}${names.join(' ')} -->\n`
      if (!open || open.document !== name) {
        text += closing() + opening('text', name, 'meta', sentence)
        ;[open, inParagraph] = [{ document: name }, false]
      }
      if (comments.some((comment) => /^# *newpar\b/.test(comment))) {
        text += (inParagraph ? '</p>\n' : '') + opening('p', undefined, 'p', sentence)
        inParagraph = true
      }
      text += opening('s', commentOf(comments, 'sent_id'), 's', sentence)
      writer.rowsOf(sentence, '_').forEach((cells, at) => {
        const glued = !tokens[at].after && !multiwords.some(({ start, end }) => start <= at && at < end - 1)
        text += `${cells.map((cell) => escapeText(onOneLine(cell))).join('\t')}\n${glued && at < tokens.length - 1 ? '<g/>\n' : ''}`
      })
      return `${text}</s>\n`
    },
    end: closing,
    missed: writer.missed,
  }
}

const isKeptComment = (comment: string): boolean => /^# (?:newdoc\b|newpar$|sent_id =|(?:meta|p|s)::)/.test(comment)

export const vertical: Format = {
  name: 'vertical',
  title: { en: 'Vertical (CWB, TreeTagger…)', es: 'Vertical (CWB, TreeTagger…)' },
  extensions: ['vrt', 'vert', 'tt'],
  recognises,
  read,
  write,
  keepsLayer: (id) => isWordOrSpanLayer(id) || isKeptComment(`# ${layerName(id)} =`),
  keeps: ({ tokens, comments = [] }) => [
    ...KEPT_IN_ROWS,
    ...(comments.every(isKeptComment) ? (['comments'] as const) : []),
    ...(tokens.every(({ after, surface }, at) => !surface && (/^ ?$/.test(after) || at === tokens.length - 1))
      ? (['spacing'] as const)
      : []),
  ],
}
