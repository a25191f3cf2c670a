// As renaming.ts does for tags, lets a model of a layer with its own labels work after those labels are renamed.
import { kindNameOf, type LayerDefinition } from '../corpus/layers/layer'
import { findLayer, withLayerChanged } from '../corpus/layers/project-layers'
import { spansOf, storeSpans } from '../corpus/layers/spans'
import { mapField } from '../corpus/layers/word-field'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import { LabelTranslation } from '../corpus/tagset-renames'
import type { Trained } from '../ml/method'
import type { FieldPredictor } from '../tasks/fields/predictor'
import type { SpanLabeller } from '../tasks/spans/labeller/labeller'
import { relabelled, translatedTagging, wrapModel } from './renaming'

/** Undefined if none of the layer's labels has been renamed. */
export function layerRenamingFor(setup: Setup, layer: LayerDefinition): LayerRenaming | undefined {
  return setup.tagset.renamed?.[layer.id] ? new LayerRenaming(setup, layer) : undefined
}

class LayerRenaming {
  private readonly labels: LabelTranslation
  private readonly isOnWords: boolean

  constructor(
    { tagset }: Setup,
    private readonly layer: LayerDefinition,
  ) {
    this.labels = new LabelTranslation(tagset, layer.id, layer.labels)
    this.isOnWords = kindNameOf(layer.id) === 'word'
  }

  readonly modelSetup = (setup: Setup): Setup => {
    const { id } = this.layer
    const labels = findLayer(setup, id)?.labels?.flatMap(({ name }) => this.labels.modelNames(name))
    return withLayerChanged(setup, id, { labels: labels?.map((name) => ({ name })) })
  }

  readonly toModel = (sentence: Sentence): Sentence => {
    const { id } = this.layer
    const { toModel } = this.labels
    if (this.isOnWords)
      return mapField(sentence, id, (one) => (one?.value ? { ...one, value: toModel(one.value) } : one))
    const spans = spansOf(sentence, id)
    return spans ? storeSpans(sentence, id, relabelled(spans, toModel)) : sentence
  }

  translate<Model extends Trained>(_task: string, model: Model): Model {
    const inner: Trained = model
    const predictors = this.isOnWords ? this.field(inner as FieldPredictor) : this.spans(inner as SpanLabeller)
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
