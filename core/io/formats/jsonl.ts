// One sentence a line, as a JSON object.
import * as v from 'valibot'
import { type Bilingual, InputError } from '../../base/errors'
import { isLayerId, type LayerId } from '../../corpus/layers/layer'
import { type Sentence, type Token, wordsOf } from '../../corpus/sentence'
import { LIMITS, TOO_MANY_WORDS } from '../limits'
import { isBlank, shareOf } from '../lines'
import { parseTreeOver } from './brackets/parse'
import { printBrackets } from './brackets/print'
import type { Format, ReadContext, SentenceDraft, Writable, WriteOptions } from './format'
import { EXPECTED_LAYERS, LAYER_ENTRIES, layerEntriesOf, withEntryLayers } from './jsonl-layers'
import { checkLength, fail, spanList, text, values } from './jsonl-values'
import { layersWithStatus } from './status'
import type { LayerStatus } from './status-comment'

const VALUES = { tags: 'tag', lemmas: 'lemma', fullTags: 'fullTag' } as const
const VALUE_KEYS = Object.keys(VALUES) as (keyof typeof VALUES)[]

const layerIds = v.nullish(v.array(v.custom<LayerId>((id) => typeof id === 'string' && isLayerId(id))))
const RECORD = v.object({
  words: v.pipe(v.array(v.pipe(text, v.regex(/[^ \t\r\n]/))), v.nonEmpty()),
  tags: values,
  lemmas: values,
  fullTags: values,
  chunks: v.nullish(spanList),
  tree: v.nullish(text),
  ...LAYER_ENTRIES,
  suggested: layerIds,
  unseen: layerIds,
})
/** Checked before the full schema, which would be slow on millions of words. */
const OVERLONG = v.object({ words: v.custom((words) => Array.isArray(words) && words.length > LIMITS.sentenceWords) })
type Entry = v.InferOutput<typeof RECORD>

const STRINGS = { en: 'a list of strings', es: 'una lista de cadenas' }
const LAYER_LIST = {
  en: 'a list of layers: tags, chunks, tree, word:NAME…',
  es: 'una lista de capas: tags, chunks, tree, word:NOMBRE…',
}
const EXPECTED: Record<keyof Entry, Bilingual> = {
  words: { en: 'a list of one or more words, none empty', es: 'una lista de una o más palabras, ninguna vacía' },
  tags: STRINGS,
  lemmas: STRINGS,
  fullTags: STRINGS,
  chunks: { en: 'a list of [label, start, end]', es: 'una lista de [etiqueta, inicio, fin]' },
  tree: { en: 'a tree in brackets', es: 'un árbol entre paréntesis' },
  ...EXPECTED_LAYERS,
  suggested: LAYER_LIST,
  unseen: LAYER_LIST,
}

function entryOf(line: string): Entry {
  let json: unknown
  try {
    json = JSON.parse(line)
  } catch {
    fail(
      'the line is not valid JSON; each sentence is one whole object on one line',
      'la línea no es JSON válido; cada oración es un objeto completo en una sola línea',
    )
  }
  if (v.is(OVERLONG, json)) fail(...TOO_MANY_WORDS)
  const result = v.safeParse(RECORD, json, { abortEarly: true })
  if (result.success) return result.output
  const key = (result.issues[0].path?.[0].key ?? 'words') as keyof Entry
  fail(`“${key}” must be ${EXPECTED[key].en}`, `«${key}» debe ser ${EXPECTED[key].es}`)
}

function draftOf(entry: Entry, context: ReadContext): SentenceDraft {
  const { origin, decide } = context
  const { words } = entry
  const parsed = entry.tree ? parseTreeOver(entry.tree, words, origin) : undefined
  const tokens = words.map((form): Writable<Token> => ({ form, after: ' ' }))
  for (const key of VALUE_KEYS) {
    const list = entry[key] ?? parsed?.tokens.map((token) => token[VALUES[key]]?.value)
    checkLength(list, key, words.length)
    list?.forEach((value, at) => value && (tokens[at][VALUES[key]] = decide(value)))
  }
  const chunks = entry.chunks
    ?.map(([label, start, end]) => ({ label, start, end, origin }))
    .sort((a, b) => a.start - b.start)
  chunks?.forEach(({ label, start, end }, at) => {
    const chunk = JSON.stringify([label, start, end])
    if (start < 0 || end <= start || end > words.length) {
      fail(
        `the chunk ${chunk} is empty or lies outside the ${words.length} words`,
        `el sintagma ${chunk} está vacío o queda fuera de las ${words.length} palabras`,
      )
    }
    if (at && start < chunks[at - 1].end) {
      fail(`the chunk ${chunk} overlaps another`, `el sintagma ${chunk} se solapa con otro`)
    }
  })
  return withEntryLayers(
    { id: '', tokens, ...(chunks && { chunks }), ...(parsed && { tree: parsed.tree }) },
    entry,
    context,
  )
}

function readLine(context: ReadContext, content: string, line: number): void {
  if (isBlank(content)) return
  let entry: Entry, draft: SentenceDraft
  try {
    entry = entryOf(content)
    draft = draftOf(entry, context)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return context.reject(line, error.faults[0].cause.en, error.faults[0].cause.es)
  }
  const statuses = new Map<LayerId, LayerStatus>([['dependencies', 'approved']])
  for (const status of ['unseen', 'suggested'] as const) for (const id of entry[status] ?? []) statuses.set(id, status)
  context.accept(draft, line, statuses)
}

function writeLine(sentence: Sentence, options: WriteOptions): string {
  const { tokens, chunks, tree } = sentence
  const [tags, lemmas, fullTags] = Object.values(VALUES).map((key) =>
    tokens.some((token) => token[key]) ? tokens.map((token) => token[key]?.value ?? null) : undefined,
  )
  const unseen = layersWithStatus(sentence, 'unseen')
  const others = layerEntriesOf(sentence, options)
  // Heads that are written with no approval must not come back as gold.
  const unapproved = others.heads && !sentence.approved?.dependencies ? ['dependencies'] : []
  const entry = {
    words: wordsOf(sentence),
    tags,
    chunks: chunks?.map(({ label, start, end }) => [label, start, end]),
    tree: tree && printBrackets(sentence),
    lemmas,
    fullTags,
    ...others,
    ...(options.markStatus && {
      approved: layersWithStatus(sentence, 'approved'),
      suggested: [...new Set([...layersWithStatus(sentence, 'suggested'), ...unapproved])],
    }),
    ...(unseen.length > 0 && { unseen }),
  }
  return `${JSON.stringify(entry)}\n`
}

export const jsonl: Format = {
  name: 'jsonl',
  title: { en: 'JSON Lines', es: 'JSON Lines' },
  extensions: ['jsonl', 'ndjson'],
  recognises: (lines) => shareOf(lines, (line) => /^[ \t]*\{[ \t]*"[^"]*"[ \t]*:/.test(line)) >= 0.5,
  read: (context) => ({ read: (content, line) => readLine(context, content, line), end() {} }),
  write: (options) => ({ write: (sentence) => writeLine(sentence, options) }),
  keeps: () => ['tags', 'fullTags', 'lemmas', 'chunks', 'tree', 'innerSpaces', 'slashesInTags', 'status'],
  keepsLayer: () => true,
}
