// Which layers a file has.
import { kindOf, layersIn } from '../corpus/layers/kinds'
import { isBuiltIn, isLayerId, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { spansOf } from '../corpus/layers/spans'
import type { Sentence } from '../corpus/sentence'
import { relationsFor } from '../corpus/tagsets/relations'
import { isChunkLabel } from './formats/chunk-labels'
import { isReservedKey, miscFields } from './formats/conllu/misc-fields'
import { isNestedLabel, labelsFromSpans, spansFromLabels } from './formats/span-labels'
import { shareOf } from './lines'
import { CONLLU_FIELDS, headingOf, inColumnOrder, nameFromHeading, tableColumnsOf } from './raw-columns'
import { isChunkName, isEntityName } from './span-names'

/** A key of MISC on fewer of the words than this is a remark on some, rather than a field of all. */
const COMMON_SHARE = 0.2
const MAX_LABELS = 60
const MAX_TAGS = 2000
const ORDER = [
  'tags',
  'fullTags',
  'lemmas',
  ...CONLLU_FIELDS,
  'word',
  'chunks',
  'spans',
  'tree',
  'dependencies',
  'sentence',
]

/** What one column, key of MISC or layer holds. */
class Tally {
  readonly counts = new Map<string, number>()
  total = 0
  /** Whether a sentence has two values in the column, and whether one has a single value on all of several words. */
  varies = false
  repeats = false

  add(value: string | undefined): void {
    if (!value) return
    this.total++
    this.counts.set(value, (this.counts.get(value) ?? 0) + 1)
  }

  get values(): string[] {
    return [...this.counts.keys()].sort()
  }

  get holdsSpans(): boolean {
    return this.values.every(isChunkLabel) && this.values.some((value) => /^[BIS]-/.test(value))
  }
}

function tallyIn<Key>(tallies: Map<Key, Tally>, key: Key): Tally {
  if (!tallies.has(key)) tallies.set(key, new Tally())
  return tallies.get(key) as Tally
}

const asLabels = (names: Iterable<string>): LayerDefinition['labels'] =>
  [...new Set(names)].sort().map((name) => ({ name }))

function wordFieldFor(id: LayerId, { values, total }: Tally): LayerDefinition {
  if (id === 'word:feats' || values.every((value) => /^[^\s=|]+=[^\s=|]+(?:\|[^\s=|]+=[^\s=|]+)*$/.test(value)))
    return { id, values: 'features' }
  const isList = CONLLU_FIELDS.includes(id)
    ? values.length <= MAX_TAGS
    : !/gloss?|translit|morf|morph|mseg/i.test(id) &&
      values.length <= Math.min(MAX_LABELS, total / 3) &&
      !values.some((value) => value.includes(' '))
  return isList ? { id, labels: asLabels(values) } : { id, values: 'text' }
}

function spanLayerFor(id: LayerId, { values }: Tally): LayerDefinition {
  const names = values.flatMap((value) => spansFromLabels([value])).map(({ label }) => label)
  return { id, labels: asLabels(names), ...(values.some(isNestedLabel) && { nested: true }) }
}

function layerFor(heading: string, tally: Tally): LayerDefinition {
  const [, stated, written] = /^(?:(word|spans|sentence):(?=.))?(.*)$/s.exec(heading) ?? []
  const kind = stated ?? (tally.holdsSpans ? 'spans' : tally.repeats && !tally.varies ? 'sentence' : 'word')
  const name = nameFromHeading(written)
  const id = `${kind}:${name}` as LayerId
  const layer = kind === 'word' ? wordFieldFor(id, tally) : kind === 'spans' ? spanLayerFor(id, tally) : { id }
  return name === written ? layer : { ...layer, title: written }
}

function survey(sentences: readonly Sentence[]): { usual: LayerDefinition[]; optional: LayerDefinition[] } {
  const [held, misc, table] = [new Map<LayerId, Tally>(), new Map<string, Tally>(), new Map<string, Tally>()]
  let words = 0
  let areChunksNamed = false
  for (const sentence of sentences) {
    const { tokens, tagColumn } = sentence
    words += tokens.length
    for (const id of layersIn(sentence)) {
      const tally = tallyIn(held, id)
      const kind = kindNameOf(id)
      if (kind === 'spans')
        labelsFromSpans(spansOf(sentence, id) ?? [], tokens.length).forEach((label) => tally.add(label))
      else if (kind === 'dependency' || !isBuiltIn(id))
        kindOf(id)
          .labelsIn(sentence, id)
          .forEach((label) => tally.add(label))
    }
    for (const { columns } of tokens) {
      if (!columns) continue
      if (columns.upos && tagColumn !== 'upos') tallyIn(held, 'word:upos').add(columns.upos)
      if (columns.xpos && tagColumn !== 'xpos') tallyIn(held, 'word:xpos').add(columns.xpos)
      if (columns.feats) tallyIn(held, 'word:feats').add(columns.feats)
      for (const [key, value] of miscFields(columns.misc)) {
        areChunksNamed ||= key === 'Chunk'
        if (!isReservedKey(key) && isLayerId(`word:${key}`)) tallyIn(misc, key).add(value)
      }
    }
    for (const key of tableColumnsOf(sentence)) {
      const [tally, values] = [tallyIn(table, key), tokens.map(({ columns }) => columns?.[key])]
      values.forEach((value) => tally.add(value))
      const isConstant = values.every((value) => value === values[0])
      tally.repeats ||= values.length > 1 && (isConstant || !!values[0]?.includes(' '))
      tally.varies ||= !isConstant && values.slice(1).some(Boolean)
    }
  }

  const [usual, optional, unnamed]: [LayerDefinition[], LayerDefinition[], Tally[]] = [[], [], []]
  for (const [id, tally] of held) {
    const kind = kindNameOf(id)
    const names = id === 'chunks' ? tally.values.filter((label) => label.startsWith('B-')) : []
    if (names.length > 0 && !areChunksNamed && shareOf(names, (label) => isChunkName(label.slice(2))) < 1 / 3)
      unnamed.push(tally)
    else if (kind === 'dependency') usual.push({ id, labels: relationsFor(tally.values) })
    else if (id === 'lemmas' || id === 'fullTags') usual.push({ id, values: 'text' })
    else if (isBuiltIn(id) || kind === 'sentence') usual.push({ id })
    else usual.push(kind === 'word' ? wordFieldFor(id, tally) : spanLayerFor(id, tally))
  }
  for (const [key, tally] of misc) {
    ;(tally.holdsSpans || tally.total >= words * COMMON_SHARE ? usual : optional).push(layerFor(key, tally))
  }
  for (const key of inColumnOrder(table.keys())) {
    const tally = tallyIn(table, key)
    if (key.includes(':')) usual.push(layerFor(headingOf(key), tally))
    else if (tally.holdsSpans) unnamed.push(tally)
    else optional.push(wordFieldFor(`word:${key}`, tally))
  }
  for (const tally of unnamed) {
    const base = tally.values.some((label) => isEntityName(label.slice(2))) ? 'NER' : 'Spans'
    let id: LayerId = `spans:${base}`
    for (let count = 2; usual.some((layer) => layer.id === id); count++) id = `spans:${base}${count}`
    usual.push(spanLayerFor(id, tally))
  }
  return {
    usual: withGlossAligned(inOrder(usual)),
    optional: inOrder(optional).filter(({ id }) => !usual.some((one) => one.id === id)),
  }
}

/** Where a file has both, as in UD, `MGloss` glosses the morphemes and `Gloss` the whole word. */
function withGlossAligned(layers: LayerDefinition[]): LayerDefinition[] {
  const [morphemes, ...glosses] = ['word:MSeg', 'word:MGloss', 'word:Gloss'].map((id) =>
    layers.find((one) => one.id === id),
  )
  const gloss = glosses.find(Boolean)
  return layers.map((layer) => (morphemes && layer === gloss ? { ...layer, alignsWith: morphemes.id } : layer))
}

function inOrder(layers: readonly LayerDefinition[]): LayerDefinition[] {
  const rank = ({ id }: LayerDefinition): number => ORDER.indexOf(ORDER.includes(id) ? id : kindNameOf(id))
  return layers
    .filter(({ id }, at) => layers.findIndex((other) => other.id === id) === at)
    .sort((a, b) => rank(a) - rank(b))
}

/** The layers that the sentences have, whether as layers already or still in raw columns, each with its labels. */
export function detectLayers(sentences: readonly Sentence[]): LayerDefinition[] {
  return survey(sentences).usual
}

/** What else could become a word field: rare keys of MISC, and columns with no heading. */
export function detectOptionalLayers(sentences: readonly Sentence[]): LayerDefinition[] {
  return survey(sentences).optional
}
