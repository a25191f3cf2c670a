// The span layers of files that belong to no project, for training and scoring.
import { withoutLayers } from '../corpus/approval'
import { isBuiltIn, kindNameOf, type LayerDefinition } from '../corpus/layers/layer'
import type { Sentence } from '../corpus/sentence'
import { detectLayers, liftCorpus } from '../io/layers'

export function spanLayersIn(sentences: readonly Sentence[]): LayerDefinition[] {
  return detectLayers(sentences).filter(({ id }) => kindNameOf(id) === 'spans')
}

/**
 * Two corpora with their span layers lifted under the same names. A file's first IOB column is read as chunks, and
 * counts as another layer only if the other file has that layer apart from its chunks.
 */
export function withSameSpanLayers(
  ...corpora: [gold: readonly Sentence[], predicted: readonly Sentence[]]
): [gold: readonly Sentence[], predicted: readonly Sentence[]] {
  const found = corpora.flatMap((corpus) => spanLayersIn(corpus.map((one) => withoutLayers(one, ['chunks']))))
  const named = [...new Map(found.map((layer) => [layer.id, layer])).values()]
  if (named.length === 0) return corpora
  const [gold, predicted] = corpora.map((corpus) => {
    const own = spanLayersIn(corpus)
    const lifted = liftCorpus(corpus, [...own.filter(({ id }) => isBuiltIn(id)), ...named])
    // The chunks stay, so that they are scored as they would be without the other layers.
    return lifted.map((one, at) => ({
      ...one,
      chunks: corpus[at].chunks,
      approved: { ...corpus[at].approved, ...one.approved },
    }))
  })
  return [gold, predicted]
}
