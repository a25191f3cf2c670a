// Adding, arranging and removing a project's layers, and changing their labels. Each is one edit.
import { type Refusal, refuse } from '../base/errors'
import type { Edit, SentenceChange } from '../corpus/edit'
import { approvedWith, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { withLayersAdded } from '../corpus/layers/presets'
import { extendLabels, findLayer, layersOf } from '../corpus/layers/project-layers'
import type { Project } from '../corpus/project'
import { omit } from '../corpus/revise'
import type { Sentence } from '../corpus/sentence'
import { isTagsetList, type ListId, type Relabelling } from '../corpus/tagset'
import { relabelSetup } from '../corpus/tagset-edits'
import { relabellingsOf } from '../corpus/tagset-renames'
import { UPOS } from '../corpus/tagsets'
import { liftCorpus } from '../io/layers'
import { removalOf, withoutLayer } from '../pipeline/relabelling/layer-removal'
import { type Corpus, relabelProject, withUpdatedFingerprints } from './relabel-project'

type Change = Omit<Edit, 'label'>

/** Chunkers and parsers read the tags. */
const BUILT_ON_TAGS: readonly LayerId[] = ['chunks', 'tree']

function changesOf(before: readonly Sentence[], after: readonly Sentence[]): SentenceChange[] {
  return before.flatMap((sentence, at) => (sentence === after[at] ? [] : { before: sentence, after: after[at] }))
}

/** Gives the tags and the chunks the usual labels, if they are new to the project and have none. */
function withUsualLabels(project: Project, added: readonly LayerId[]): Project {
  return (['tags', 'chunks'] as const)
    .filter((list) => added.includes(list) && project.tagset[list].length === 0)
    .reduce((result, list) => ({ ...result, tagset: { ...result.tagset, [list]: UPOS[list] } }), project)
}

/** Adds the layer, with the values that the sentences' raw columns have for it. */
export function addLayer(project: Project, sentences: readonly Sentence[], layer: LayerDefinition): Change {
  const needed: LayerDefinition[] = BUILT_ON_TAGS.includes(layer.id) ? [{ id: 'tags' }] : []
  const layers = withLayersAdded(layersOf(project), [...needed, layer])
  const added = layers.filter(({ id }) => !findLayer(project, id))
  const lifted = liftCorpus(sentences, added)
  const after = withUsualLabels(
    extendLabels({ ...project, layers }, lifted),
    added.map(({ id }) => id),
  )
  return { sentences: changesOf(sentences, lifted), project: { before: project, after } }
}

/** The layer, and those that are approved with it. */
export function withDependants(project: Project, id: LayerId): LayerDefinition[] {
  return layersOf(project).filter((layer) => layer.id === id || approvedWith(layer.id) === id)
}

export function whyNotRemovable(project: Project, id: LayerId): Refusal | undefined {
  if (id === 'tags' && BUILT_ON_TAGS.some((other) => findLayer(project, other))) {
    return refuse(
      'Chunks and trees are built on the tags. Remove them first.',
      'Los sintagmas y los árboles se basan en las etiquetas. Quítalos antes.',
    )
  }
  if (withDependants(project, id).length < layersOf(project).length) return undefined
  return refuse(
    'A project needs at least one layer. Add another first.',
    'Un proyecto necesita al menos una capa. Añade otra antes.',
  )
}

/** Removes the layer and blanks its values. Other versions follow when they are read. */
export function removeLayer(corpus: Corpus, id: LayerId): Change {
  const { project, sentences } = corpus
  const gone = withDependants(project, id).map((layer) => layer.id)
  const layers = layersOf(project)
    .filter((layer) => !gone.includes(layer.id))
    .map((layer) => (layer.alignsWith === id ? omit(layer, 'alignsWith') : layer))
  const tagset = { ...project.tagset, relabellings: [...relabellingsOf(project.tagset), ...gone.map(removalOf)] }
  const blank = sentences.map((sentence) => gone.reduce(withoutLayer, sentence))
  const after = { ...project, layers, tagset }
  return {
    sentences: withUpdatedFingerprints(corpus, changesOf(sentences, blank), tagset),
    project: { before: project, after },
    recoverable: true,
  }
}

/** Lemmas and full tags are approved with the tags, so they are hidden with them, and cannot be shown without them. */
export function withLayerHidden(project: Project, id: LayerId, hidden: boolean): LayerDefinition[] {
  const follows = (other: LayerId): boolean =>
    other === id || approvedWith(other) === id || (!hidden && other === approvedWith(id))
  return layersOf(project).map((layer) =>
    !follows(layer.id) ? layer : hidden ? { ...layer, hidden } : omit(layer, 'hidden'),
  )
}

/** Renames, merges or deletes a label of any list. `edited` may hold other changes to it, still under its old name. */
export function relabelList(corpus: Corpus, change: Relabelling<ListId>, edited = corpus.project): Change {
  const { list } = change
  if (isTagsetList(list)) return relabelProject(corpus, { ...change, list }, edited.tagset)
  const { setup: after, sentences } = relabelSetup(edited, corpus.sentences, change)
  return {
    sentences: withUpdatedFingerprints(corpus, sentences, after.tagset),
    project: { before: corpus.project, after },
    recoverable: true,
  }
}
