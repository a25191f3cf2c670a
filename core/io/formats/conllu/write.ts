// What was read is written back as it was. Only what no longer agrees with the sentence is rewritten.
import { isBuiltIn, type LayerId } from '../../../corpus/layers/layer'
import { commentOf, setComment } from '../../../corpus/layers/sentence-field'
import type { Columns, Sentence, Token } from '../../../corpus/sentence'
import { onOneLine } from '../../lines'
import { rawColumnOf } from '../../raw-columns'
import { printBrackets } from '../brackets/print'
import { chunksFromLabels, labelsFromChunks } from '../chunk-labels'
import type { SentenceWriter, WriteOptions } from '../format'
import { layersWithStatus, statusesOf } from '../status'
import { statedStatuses } from '../status-comment'
import { gapsIn, withMiscAttribute, withSpacing } from './attributes'
import { withLayersInColumns } from './lower'
import { chunkLabelsIn, COLUMNS, formField, wordsAndSpacing } from './read'
import { TagColumns } from './tag-columns'

/** A token as it stands in the text: a word, or a range of words. */
interface SurfaceToken {
  readonly form: string
  readonly after: string
}

const field = (value: string | undefined): string => (value ? onOneLine(value) : '_')

/** Only FORM, LEMMA and MISC may hold spaces. */
const unspaced = (value: string | undefined): string => (value ? value.replace(/\s/g, '_') : '_')

/** Whether the file's own disagreement between `# text` and the rows is to be written back. */
function keepsSpacingAsRead({ wordsAsRead, tokens }: Sentence): boolean {
  return wordsAsRead !== undefined && wordsAsRead === wordsAndSpacing(tokens)
}

function row(id: string, columns: Partial<Columns>): string {
  let text = id
  for (let at = 1; at < COLUMNS.length; at++) text += `\t${field(columns[COLUMNS[at]])}`
  return text
}

/** The label that each word's MISC must hold, or nothing if MISC is right as it is, in whatever encoding. */
function chunkLabelsToWrite({ tokens, chunks }: Sentence): (string | undefined)[] | undefined {
  const existing = chunkLabelsIn(tokens)
  if (!chunks) return existing?.map(() => undefined)
  const wanted = labelsFromChunks(chunks, tokens.length)
  const existingAsIob2 = existing && labelsFromChunks(chunksFromLabels(existing, 'file'), tokens.length)
  return existingAsIob2?.every((label, at) => label === wanted[at]) ? undefined : wanted
}

function miscOf({ columns, fullTag, surface, form }: Token, spaced: string, xpos: string | undefined): string {
  const isInXpos = columns?.xpos && fullTag?.value === xpos && !columns.misc?.includes('FullTag=')
  const misc = withMiscAttribute(spaced, 'FullTag', isInXpos ? undefined : fullTag?.value)
  const named = withMiscAttribute(misc, 'GlosaForm', surface === undefined || surface === form ? undefined : form)
  // FORM cannot hold the line break of a phrase that runs over two lines.
  return withMiscAttribute(named, 'GlosaSurface', surface && surface !== formField(surface) ? surface : undefined)
}

function rowsOf(sentence: Sentence, tagColumns: TagColumns): { rows: string[]; written: SurfaceToken[] } {
  const { tokens, multiwords = [], emptyNodes = [], before } = sentence
  const rows: string[] = []
  const written: SurfaceToken[] = []
  const labels = chunkLabelsToWrite(sentence)
  const tags = tagColumns.of(sentence)
  const addEmptyNodes = (afterWords: number): void => {
    if (!emptyNodes.length) return
    const here = emptyNodes.filter((node) => node.afterWords === afterWords)
    here.forEach(({ columns }, at) => rows.push(row(`${afterWords}.${at + 1}`, columns)))
  }
  const spacing = keepsSpacingAsRead(sentence) ? (misc: string) => misc : withSpacing
  // What a CoNLL-U file itself had in these fields goes back as it came.
  const label = sentence.tagColumn ? field : unspaced
  let rangeEnd = 0
  tokens.forEach((token, index) => {
    addEmptyNodes(index)
    const range = multiwords.find(({ start }) => start === index)
    if (range) {
      rangeEnd = range.end
      const { after } = tokens[rangeEnd - 1]
      const misc = spacing(range.columns?.misc ?? '', after)
      rows.push(row(`${index + 1}-${rangeEnd}`, { ...range.columns, form: range.form, misc }))
      written.push({ form: field(range.form), after })
    }
    const form = token.surface ? formField(token.surface) : field(token.form)
    if (index >= rangeEnd) written.push({ form, after: token.after })
    const [upos, xpos] = tags[index]
    let misc = miscOf(token, spacing(token.columns?.misc ?? '', index < rangeEnd ? ' ' : token.after), xpos)
    if (!index) misc = withMiscAttribute(misc, 'SpacesBefore', before || undefined)
    if (labels) misc = withMiscAttribute(misc, 'Chunk', labels[index])
    const { feats = tagColumns.featuresOf(token), head, deprel, deps } = token.columns ?? {}
    const lexical = `${form}\t${field(token.lemma?.value)}\t${label(upos)}\t${label(xpos)}\t${label(feats)}`
    rows.push(`${index + 1}\t${lexical}\t${label(head)}\t${label(deprel)}\t${label(deps)}\t${field(misc)}`)
  })
  addEmptyNodes(tokens.length)
  return { rows, written }
}

function textFor(written: readonly SurfaceToken[], stated: string | undefined): string {
  const gaps =
    stated &&
    gapsIn(
      stated,
      written.map(({ form }) => form),
    )
  if (stated && gaps && gaps.every((gap, at) => !gap === !written[at].after)) return stated
  return written
    .map(({ form, after }) => (after ? `${form} ` : form))
    .join('')
    .trim()
}

function statusFor(sentence: Sentence, marksAll: boolean): string {
  const stated = statedStatuses(sentence)
  // Gold that the file did not mark needs no mark now, and what it said of columns that are still raw stays true.
  const needsMark = (id: LayerId): boolean =>
    marksAll || stated.size === 0 || stated.has(id) || sentence.approved?.[id] !== 'imported'
  const raw = [...stated].filter(([id]) => !isBuiltIn(id) && rawColumnOf(sentence, id))
  const statuses = new Map([...raw, ...statusesOf(sentence).filter(([id]) => needsMark(id))])
  const isAsStated = statuses.size === stated.size && [...stated].every(([id, status]) => statuses.get(id) === status)
  return [...(isAsStated ? stated : statuses)].map(([id, status]) => `${id}:${status}`).join(' ') || 'unannotated'
}

/** A sentence from a CoNLL-U file already says all that its file said about documents. */
function statesDocument({ comments = [], tagColumn }: Sentence): boolean {
  return comments.some((comment) => tagColumn ?? /^# *(?:text *=|newdoc)/.test(comment))
}

export function writeConllu(options: WriteOptions, sample: readonly Sentence[]): SentenceWriter {
  const tagColumns = new TagColumns(options, sample)
  const stated = (sentence: Sentence): string | undefined => commentOf(sentence.comments ?? [], 'sent_id')
  const reserved = new Set(sample.map(stated))
  /** Each id that has been written, with the last suffix given to a repeat of it. */
  const used = new Map<string, number>()
  let previousDocument: string | undefined

  function uniqueId(sentence: Sentence): string {
    // A copy, since a slice of the input would keep the whole of a streamed file in memory.
    const own = stated(sentence)?.split('').join('')
    const base = own || String(used.size + 1)
    let [id, suffix] = [base, used.get(base) ?? 1]
    while (used.has(id) || (id !== own && reserved.has(id))) id = `${base}.${++suffix}`
    if (used.has(base)) used.set(base, suffix)
    used.set(id, 1)
    return id
  }

  return {
    write(sentence) {
      const { rows, written } = rowsOf(withLayersInColumns(sentence, tagColumns.tagColumnOf(sentence)), tagColumns)
      const comments = [...(sentence.comments ?? [])]
      if (sentence.document && sentence.document !== previousDocument && !statesDocument(sentence)) {
        comments.unshift(`# newdoc id = ${onOneLine(sentence.document)}`)
      }
      previousDocument = sentence.document
      setComment(comments, 'sent_id', uniqueId(sentence))
      const text = commentOf(comments, 'text')
      if (text === undefined || !keepsSpacingAsRead(sentence)) setComment(comments, 'text', textFor(written, text))
      setComment(comments, 'glosa_tree', sentence.tree && printBrackets(sentence))
      // An existing status comment is always updated.
      if (
        options.markStatus ||
        commentOf(comments, 'glosa_status') ||
        layersWithStatus(sentence, 'unseen').length > 0
      ) {
        setComment(comments, 'glosa_status', statusFor(sentence, !!options.markStatus))
      }
      if (options.markStatus)
        setComment(comments, 'glosa_tags', tagColumns.tagColumnOf(sentence) === 'xpos' ? 'xpos' : undefined)
      return `${comments.join('\n')}\n${rows.join('\n')}\n\n`
    },
  }
}
