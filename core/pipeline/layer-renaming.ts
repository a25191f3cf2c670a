// As renaming.ts does for tags, lets a model of a layer with its own labels work after those labels are renamed.
import { mapArcs } from '../corpus/layers/dependency'
import { type KindName, kindNameOf, type LayerDefinition } from '../corpus/layers/layer'
import { findLayer, withLayerChanged } from '../corpus/layers/project-layers'
import { spansOf, storeSpans } from '../corpus/layers/spans'
import { mapField } from '../corpus/layers/word-field'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import { LabelTranslation } from '../corpus/tagset-renames'
import type { Trained } from '../ml/method'
import type { Arc, ArcCandidate, ArcPins, DependencyParser } from '../tasks/dependency/parser'
import type { FieldPredictor } from '../tasks/fields/predictor'
import type { SpanLabeller } from '../tasks/spans/labeller/labeller'
import { relabelled, renamingFor, translatedTagging, wrapModel } from './renaming'

/** Undefined if none of the layer's labels has been renamed, nor for a parser, any of the tags that it reads. */
export function layerRenamingFor(setup: Setup, layer: LayerDefinition): LayerRenaming | undefined {
  const { renamed } = setup.tagset
  return renamed?.[layer.id] || (layer.id === 'dependencies' && renamed?.tags)
    ? new LayerRenaming(setup, layer)
    : undefined
}

class LayerRenaming {
  private readonly labels: LabelTranslation
  private readonly kind: KindName
  private readonly withOldTags?: (sentence: Sentence) => Sentence

  constructor(
    { tagset }: Setup,
    private readonly layer: LayerDefinition,
  ) {
    this.labels = new LabelTranslation(tagset, layer.id, layer.labels)
    this.kind = kindNameOf(layer.id)
    this.withOldTags = renamingFor(tagset)?.toModel
  }

  readonly modelSetup = (setup: Setup): Setup => {
    const { id } = this.layer
    const labels = findLayer(setup, id)?.labels?.flatMap(({ name }) => this.labels.modelNames(name))
    return withLayerChanged(setup, id, { labels: labels?.map((name) => ({ name })) })
  }

  readonly toModel = (sentence: Sentence): Sentence => {
    const { id } = this.layer
    const { toModel } = this.labels
    if (this.kind === 'dependency')
      return mapArcs(this.withOldTags?.(sentence) ?? sentence, (arc) => arc && this.arcToModel(arc))
    if (this.kind === 'word')
      return mapField(sentence, id, (one) => (one?.value ? { ...one, value: toModel(one.value) } : one))
    const spans = spansOf(sentence, id)
    return spans ? storeSpans(sentence, id, relabelled(spans, toModel)) : sentence
  }

  translate<Model extends Trained>(_task: string, model: Model): Model {
    const inner: Trained = model
    if (this.kind === 'dependency') return wrapModel(model, this.dependencies(inner as DependencyParser), this)
    const predictors = this.kind === 'word' ? this.field(inner as FieldPredictor) : this.spans(inner as SpanLabeller)
    return wrapModel(model, predictors, this)
  }

  private field(inner: FieldPredictor): Omit<FieldPredictor, keyof Trained> {
    const { toModel, fromModel } = this.labels
    return {
      analyse: (sentence, pins) =>
        translatedTagging(
          inner.analyse(
            sentence,
            pins?.map((pin) => pin && toModel(pin)),
          ),
          fromModel,
        ),
    }
  }

  private arcToModel<Given extends Arc>(arc: Given): Given {
    return arc.relation ? { ...arc, relation: this.labels.toModel(arc.relation) } : arc
  }

  private dependencies(inner: DependencyParser): Omit<DependencyParser, keyof Trained> {
    const pinsOf = (pins?: ArcPins): ArcPins | undefined => pins?.map((pin) => pin && this.arcToModel(pin))
    const current = (arc: Arc): Arc => ({ head: arc.head, relation: this.labels.fromModel(arc.relation) || 'dep' })
    const merged = (own: readonly ArcCandidate[]): ArcCandidate[] => {
      const sums = new Map<string, ArcCandidate>()
      for (const candidate of own) {
        const arc = current(candidate)
        const key = `${arc.head} ${arc.relation}`
        sums.set(key, { ...arc, probability: candidate.probability + (sums.get(key)?.probability ?? 0) })
      }
      return [...sums.values()].sort((a, b) => b.probability - a.probability)
    }
    return {
      parse: (sentence, pins) => inner.parse(this.toModel(sentence), pinsOf(pins)).map(current),
      analyse: (sentence, pins) => {
        const { arcs, candidates } = inner.analyse(this.toModel(sentence), pinsOf(pins))
        return { arcs: arcs.map(current), candidates: candidates.map(merged) }
      },
    }
  }

  private spans(inner: SpanLabeller): Omit<SpanLabeller, keyof Trained> {
    const { fromModel } = this.labels
    return {
      label: (sentence) => relabelled(inner.label(this.toModel(sentence)), fromModel),
      analyse: (sentence) => {
        const analysis = inner.analyse(this.toModel(sentence))
        return { ...analysis, spans: relabelled(analysis.spans, fromModel) }
      },
    }
  }
}
