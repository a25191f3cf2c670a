import { kindOf } from '../../../../core/corpus/layers/kinds'
import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import { hasLabels, labelListOf } from '../../../../core/corpus/layers/project-layers'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Tagset } from '../../../../core/corpus/tagset'

/** A tag or a chunk label that a file uses and the tagset lacks. */
export interface UnknownLabel {
  readonly kind: 'tags' | 'chunks'
  readonly name: string
  readonly count: number
  readonly example: string
}

const FIRST_SAMPLES = 1000

export class LabelCounts {
  private readonly seen = {
    tags: new Map<string, { count: number; example: string }>(),
    chunks: new Map<string, { count: number; example: string }>(),
  }
  hasAnnotation = false
  /** The indices of the first sentences, and of each with a new label: enough to infer a tagset from. */
  readonly labelSamples: number[] = []
  private added = 0
  private readonly ofLayers = new Set<string>()

  add(sentence: Sentence, layers: readonly LayerDefinition[]): void {
    const { tokens, chunks = [] } = sentence
    const size = (): number => this.seen.tags.size + this.seen.chunks.size + this.ofLayers.size
    const known = size()
    for (const layer of layers) {
      const { id } = layer
      this.hasAnnotation ||= kindOf(id).originsIn(sentence, id).length > 0
      if (hasLabels(layer) && !labelListOf(id))
        for (const label of kindOf(id).labelsIn(sentence, id)) this.ofLayers.add(`${id} ${label}`)
    }
    for (const { tag, form } of tokens) if (tag) this.count('tags', tag.value, form)
    for (const { label, end } of chunks) this.count('chunks', label, tokens[end - 1].form)
    if (this.added < FIRST_SAMPLES || size() > known) this.labelSamples.push(this.added)
    this.added++
  }

  /** The labels that the tagset lacks, commonest first. An empty list in the tagset accepts any label. */
  unknownTo(tagset: Tagset | undefined): UnknownLabel[] {
    return (['tags', 'chunks'] as const).flatMap((kind) => {
      const known = new Set(tagset?.[kind].map(({ name }) => name))
      const unknown = [...this.seen[kind]].filter(([name]) => known.size > 0 && !known.has(name))
      return unknown.map(([name, use]) => ({ kind, name, ...use })).sort((a, b) => b.count - a.count)
    })
  }

  private count(kind: UnknownLabel['kind'], name: string, example: string): void {
    const use = this.seen[kind].get(name)
    if (use) use.count++
    else this.seen[kind].set(name, { count: 1, example })
    this.hasAnnotation = true
  }
}
