// Schemas of an archive's files. They only validate: the parsed value is kept as it is, unknown fields included.
// They refuse what the workbench could not show, and no more, since a backup that will not open is lost work.
import * as v from 'valibot'
import { kindOf, layersIn } from '../../corpus/layers/kinds'
import { isLayerId, type LayerDefinition, type LayerId } from '../../corpus/layers/layer'
import type { Sentence } from '../../corpus/sentence'
import { LABEL_LISTS } from '../../corpus/tagset'
import { ORIGINS, type Span } from '../../corpus/values'

export const PATHS = { manifest: 'glosa.json', tagset: 'tagset.json', history: 'history.jsonl' } as const

const text = v.string()
const maybeText = v.optional(text)
const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const time = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15))
const id = v.pipe(text, v.nonEmpty())
const bilingual = v.object({ en: text, es: text })
const origin = v.picklist(ORIGINS)
const pinnedOrigin = v.picklist(ORIGINS.filter((name) => name !== 'model'))
const layerId = v.pipe(text, v.check(isLayerId))
const listId = v.union([v.picklist(LABEL_LISTS), v.custom<LayerId>((id) => typeof id === 'string' && isLayerId(id))])
const layerOfKind = (kind: string): v.GenericSchema<string> => v.pipe(layerId, v.startsWith(`${kind}:`))
const decision = v.optional(v.object({ value: text, origin }))
const columns = v.record(text, text)
const note = v.optional(v.object({ text, flagged: v.optional(v.boolean()) }))
const approval = v.optional(v.picklist(['read', 'imported', 'unseen']))
const span = { start: count, end: count }
const labelledSpans = v.array(v.object({ ...span, label: text, origin }))

const token = v.object({
  form: text,
  surface: maybeText,
  after: text,
  tag: decision,
  fullTag: decision,
  lemma: decision,
  fields: v.optional(v.record(layerOfKind('word'), decision)),
  arcOrigin: v.optional(origin),
  outsideChunks: v.optional(pinnedOrigin),
  columns: v.optional(columns),
  note,
})

const treeNode: v.GenericSchema = v.variant('kind', [
  v.object({ kind: v.literal('word'), index: count }),
  v.object({ kind: v.literal('phrase'), label: text, origin, children: v.array(v.lazy(() => treeNode)) }),
  v.object({ kind: v.literal('empty'), tag: text, form: text }),
])

export const SENTENCE = v.object({
  id,
  position: maybeText,
  document: maybeText,
  tokens: v.pipe(v.array(token), v.nonEmpty()),
  before: maybeText,
  multiwords: v.optional(v.array(v.object({ ...span, form: text, columns: v.optional(columns) }))),
  emptyNodes: v.optional(v.array(v.object({ afterWords: count, columns }))),
  comments: v.optional(v.array(text)),
  resegmented: v.optional(v.boolean()),
  wordsAsRead: maybeText,
  tagColumn: v.optional(v.picklist(['upos', 'xpos'])),
  chunks: v.optional(labelledSpans),
  spanLayers: v.optional(
    v.record(
      layerOfKind('spans'),
      v.object({ spans: labelledSpans, outside: v.optional(v.array(v.object({ ...span, origin: pinnedOrigin }))) }),
    ),
  ),
  tree: v.optional(
    v.object({ forest: v.array(treeNode), rejected: v.optional(v.array(v.object({ ...span, label: text }))) }),
  ),
  approved: v.optional(v.record(layerId, approval)),
  effort: v.optional(
    v.object({
      approvedAt: v.number(),
      corrections: v.number(),
      byLayer: v.optional(v.record(layerId, count)),
      unaided: v.optional(v.boolean()),
    }),
  ),
  adjudicated: v.optional(v.number()),
  editedAt: v.optional(time),
  mergeStamp: v.optional(v.object({ id, edits: count, editedAt: time, combined: v.optional(v.array(time)) })),
  dismissed: v.optional(v.array(text)),
  note,
})

/** The first layer whose spans or leaves do not fit the sentence's words. */
export function misalignedLayerIn(sentence: Sentence): string | undefined {
  const { tokens, multiwords = [] } = sentence
  const fits = ({ start, end }: Span, at: number): boolean =>
    start >= (multiwords[at - 1]?.end ?? 0) && start < end && end <= tokens.length
  if (!multiwords.every(fits)) return 'multiwords'
  // Release 0.1.0 stored HEAD as it came, right or wrong.
  return layersIn(sentence).find((layer) => layer !== 'dependencies' && !kindOf(layer).isSound(sentence, layer))
}

const label = { name: text, meaning: v.optional(bilingual), key: maybeText }
const labels = v.array(v.object(label))

const layer = v.object({
  id: layerId,
  title: maybeText,
  values: v.optional(v.picklist(['label', 'features', 'text'])),
  labels: v.optional(labels),
  closed: v.optional(v.boolean()),
  nested: v.optional(v.boolean()),
  alignsWith: v.optional(layerId),
  hidden: v.optional(v.boolean()),
})
const layers = v.custom<readonly LayerDefinition[]>(
  (all) => v.is(v.array(layer), all) && new Set(all.map((one) => one.id)).size === all.length,
)

const attributeValue = v.object({ code: text, meaning: bilingual })
const category = v.object({
  ...attributeValue.entries,
  shortLength: count,
  attributes: v.array(v.object({ name: bilingual, values: v.array(attributeValue) })),
})

export const TAGSET = v.object({
  name: text,
  tags: v.array(v.object({ ...label, upos: maybeText, closed: v.optional(v.boolean()) })),
  chunks: labels,
  phrases: labels,
  roles: labels,
  closedLists: v.optional(v.array(v.picklist(['tags', 'chunks', 'phrases', 'roles']))),
  categories: v.optional(v.array(category)),
  renamed: v.optional(v.record(text, v.optional(v.array(v.tuple([text, text]))))),
  relabellings: v.optional(v.array(v.object({ list: listId, from: text, to: text, isMerge: v.boolean() }))),
})

export const HISTORY_ENTRY = v.object({
  at: time,
  annotator: text,
  by: maybeText,
  label: bilingual,
  undone: v.boolean(),
  sentences: v.array(text),
})

/** What every version of the manifest starts with. */
export const MANIFEST_HEADER = v.object({ format: v.literal('glosa'), version: v.pipe(count, v.minValue(1)) })

const method = v.optional(
  v.object({ method: text, options: v.optional(v.record(text, v.union([text, v.number(), v.boolean()]))) }),
)

export const MANIFEST = v.object({
  ...MANIFEST_HEADER.entries,
  savedAt: time,
  project: v.object({
    // The id becomes part of the page's URL.
    id: v.pipe(text, v.regex(/^[\w-]+$/)),
    name: text,
    createdAt: time,
    language: text,
    annotator: text,
    starter: maybeText,
    layers: v.optional(layers),
    methods: v.optional(v.object({ tag: method, chunk: method, parse: method })),
    segmentation: v.optional(
      v.object({
        language: maybeText,
        spacesOnly: v.optional(v.boolean()),
        sentencePerLine: v.optional(v.boolean()),
        letters: maybeText,
        abbreviations: v.optional(v.pipe(v.array(text), v.readonly())),
        spanish: v.optional(v.picklist(['ancora', 'ud'])),
      }),
    ),
    settings: v.optional(v.record(text, v.unknown())),
  }),
  versions: v.array(v.object({ annotator: text, sentences: count, paths: v.array(text) })),
  resources: v.array(v.object({ kind: text, path: text, draftPath: maybeText })),
  files: v.array(v.object({ key: text, path: text, details: v.optional(v.unknown()) })),
})

export type Manifest = v.InferOutput<typeof MANIFEST>
